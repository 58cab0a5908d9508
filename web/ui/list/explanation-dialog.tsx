import type { VNode } from 'preact'
import { explain } from '../../../shared/allocation/explain.ts'
import { compileRules } from '../../../shared/rules/compile.ts'
import { Dialog } from '../dialog.tsx'
import { Explanation } from '../explanation.tsx'
import type { Calculation } from './use-calculation.ts'

/** Why one person of a calculated list gets what they do. */
export function ExplanationDialog({
  calculation: { job, result },
  id,
  onClose,
}: {
  calculation: Calculation
  id: string | undefined
  onClose(): void
}): VNode | null {
  const person = id === undefined ? undefined : result?.people.find((each) => each.id === id)
  if (!job || !result?.complete || !person) {
    return null
  }
  return (
    <Dialog title={person.name} onClose={onClose}>
      <Explanation lines={explain(compileRules(job.rules), person, result.basis).lines} />
    </Dialog>
  )
}
