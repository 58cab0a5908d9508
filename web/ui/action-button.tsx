import type { VNode } from 'preact'
import { useAction } from './action.ts'
import { Button, ErrorSummary } from './form.tsx'

/** A button that does one thing, and says so beside itself if that fails. */
export function ActionButton({
  work,
  ...button
}: Omit<Parameters<typeof Button>[0], 'onClick' | 'busy'> & { work(): Promise<unknown> }): VNode {
  const action = useAction()
  return (
    <>
      <Button {...button} busy={action.busy} onClick={() => action.run(work)} />
      <ErrorSummary findings={action.findings} />
    </>
  )
}
