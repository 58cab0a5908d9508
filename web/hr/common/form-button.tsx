import { type ComponentChildren, isValidElement, type VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Contract } from '../../../shared/api/contract.ts'
import { randomToken } from '../../../shared/core/bytes.ts'
import type { Text } from '../../../shared/core/language.ts'
import type { AnyFinding } from '../../ui/action.ts'
import { useAction } from '../../ui/action.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Button, Form, TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { useCan, useWorkspace } from './context.ts'
import { type Fields, useFields } from './fields.ts'
import { general } from './messages.ts'

interface FormButtonProps<Values> {
  /** The button appears only for roles that may call it. */
  route: Contract
  label: Text
  /** For the form's own button, where `label` offers a choice of actions. */
  submitLabel?: Text
  about?: string
  look?: Parameters<typeof Button>[0]['look']
  /** What will happen, in a sentence or two. */
  note?: Text
  initial: Values
  /** The answer's warnings are shown in place of the form. */
  showsFindings?: boolean
  /** May give something to show in place of the form, such as a link that is seen only once. */
  submit(values: Values, idempotencyKey: string): Promise<VNode | object>
  /** Says what would happen. The form is sent only once this has been seen for its values. */
  preview?(values: Values): Promise<VNode>
  children?(fields: Fields<Values>): ComponentChildren
}

/** A button that opens a small form, whose own button names the action. */
export function FormButton<Values extends object>(props: FormButtonProps<Values>): VNode | null {
  const [isOpen, setOpen] = useState(false)
  if (!useCan()(props.route)) {
    return null
  }
  return (
    <>
      <Button look={props.look} about={props.about} onClick={() => setOpen(true)}>
        {t(props.label)}
      </Button>
      {isOpen && <FormDialog {...props} onClose={() => setOpen(false)} />}
    </>
  )
}

function FormDialog<Values extends object>({
  label,
  submitLabel = label,
  about,
  look,
  note,
  initial,
  submit,
  preview,
  showsFindings,
  children,
  onClose,
}: FormButtonProps<Values> & { onClose(): void }): VNode {
  const { refresh } = useWorkspace()
  const fields = useFields(initial)
  const action = useAction()
  const [shown, setShown] = useState<VNode>()
  const [seen, setSeen] = useState<{ values: Values; effect: VNode }>()
  const effect = seen?.values === fields.values ? seen.effect : undefined
  const needsPreview = preview && !effect
  // The same values sent again after a dropped connection are the same request.
  const idempotencyKey = useMemo(() => randomToken(), [fields.values])

  function finish(): void {
    onClose()
    refresh()
  }
  async function send(): Promise<void> {
    if (needsPreview) {
      setSeen({ values: fields.values, effect: await preview(fields.values) })
      return
    }
    const result = await submit(fields.values, idempotencyKey)
    if (isValidElement(result)) {
      setShown(result)
    } else if (
      showsFindings &&
      'findings' in result &&
      (result.findings as AnyFinding[]).length > 0
    ) {
      setShown(<Findings findings={result.findings as AnyFinding[]} />)
    } else {
      finish()
    }
  }
  return (
    <Dialog title={[t(label), about].filter(Boolean).join(': ')} onClose={shown ? finish : onClose}>
      {shown ?? (
        <Form action={action} onSubmit={send}>
          {note && <p>{t(note)}</p>}
          {children?.(fields)}
          {preview && (
            <div class="stack" role="status">
              {effect}
            </div>
          )}
          <Button look={look === 'destructive' ? look : 'primary'} busy={action.busy}>
            {t(needsPreview ? general.preview : submitLabel)}
          </Button>
        </Form>
      )}
    </Dialog>
  )
}

/** For an action that needs nothing but its reason. */
export function ReasonButton({
  submit,
  ...props
}: Omit<FormButtonProps<object>, 'initial' | 'submit' | 'preview' | 'children'> & {
  submit(body: { reason: string }): Promise<object>
}): VNode {
  return (
    <FormButton {...props} initial={{ reason: '' }} submit={submit}>
      {({ bind }) => <TextField {...bind('reason', general.reason)} />}
    </FormButton>
  )
}
