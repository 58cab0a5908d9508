import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { type AnyFinding, useAction } from '../ui/action.ts'
import { Button, Form, TextField } from '../ui/form.tsx'
import { t } from '../ui/language.ts'
import { Notice, Title } from '../ui/page.tsx'
import { type LinkCompany, signIn } from './api.ts'
import { access } from './messages.ts'

export function IdCheck({
  company,
  notices,
  onSignedIn,
}: {
  company: LinkCompany | undefined
  notices: AnyFinding[]
  onSignedIn(view: EmployeeView): void
}): VNode {
  const [check, setCheck] = useState('')
  const action = useAction()
  // Someone who types their whole number has given its last four too.
  const lastFour = check.replace(/[^\dA-Za-z]/g, '').slice(-4)
  return (
    <>
      <Title>{t(access.title)}</Title>
      {notices.map(({ code, message }) => (
        <Notice key={code}>{t(message)}</Notice>
      ))}
      <div class="card">
        <Form action={action} onSubmit={async () => onSignedIn(await signIn(lastFour))}>
          <TextField
            name="check"
            label={t(access.label)}
            hint={t(access.hint)}
            value={check}
            onInput={setCheck}
          />
          <Button busy={action.busy}>{t(access.continue)}</Button>
        </Form>
      </div>
      {company && (
        <div class="tight small">
          {company.name && <p>{t(access.sentBy({ company: company.name }))}</p>}
          <p>{t(access.contact({ contact: company.contact ?? access.hr }))}</p>
        </div>
      )}
    </>
  )
}
