import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { removeAccents } from '../../shared/vietnam/text.ts'
import { useAction } from '../ui/action.ts'
import { Button, Field, Form, TextField } from '../ui/form.tsx'
import { t } from '../ui/language.ts'
import { useLoad } from '../ui/load.tsx'
import { Card, Facts } from '../ui/page.tsx'
import { request } from './api.ts'
import { pay, refund as words } from './result-messages.ts'

/** Where someone who is owed money wants it. Without `onChange`, HR is looking. */
export function RefundAccount({
  view,
  onChange,
}: {
  view: EmployeeView
  onChange?(view: EmployeeView): void
}): VNode | null {
  const { refundAccount: given, payment } = view
  const [isChanging, setChanging] = useState(false)
  if (!payment?.refundOwed || !(given || onChange)) {
    return null
  }
  return (
    <Card title={t(words.title)}>
      {onChange && (isChanging || !given) ? (
        <AccountForm
          holder={removeAccents(view.person.name).toUpperCase()}
          onSaved={(saved) => {
            setChanging(false)
            onChange(saved)
          }}
        />
      ) : (
        <>
          <Facts
            facts={[
              [t(pay.bank), given?.bank],
              [t(pay.account), given?.number],
              [t(words.holder), given?.name],
            ]}
          />
          {onChange && <Button onClick={() => setChanging(true)}>{t(words.change)}</Button>}
        </>
      )}
    </Card>
  )
}

function AccountForm({
  holder,
  onSaved,
}: {
  holder: string
  onSaved(view: EmployeeView): void
}): VNode {
  const [account, setAccount] = useState({ bankBin: '', accountNumber: '', accountName: holder })
  const banks = useLoad(() => import('../../shared/vietnam/banks.ts'), []).data?.BANKS ?? []
  const action = useAction()
  const save = async (): Promise<void> =>
    onSaved(await (await request('PUT', '/refund-account', account)).json())
  return (
    <Form action={action} onSubmit={save}>
      <p class="small">{t(words.lead)}</p>
      <Field
        name="bankBin"
        label={t(pay.bank)}
        control={(attributes) => (
          <select
            {...attributes}
            onChange={(event) => setAccount({ ...account, bankBin: event.currentTarget.value })}
          >
            <option value="">—</option>
            {banks.map(({ bin, shortName }) => (
              <option key={bin} value={bin}>
                {shortName}
              </option>
            ))}
          </select>
        )}
      />
      <TextField
        name="accountNumber"
        label={t(pay.account)}
        value={account.accountNumber}
        onInput={(accountNumber) => setAccount({ ...account, accountNumber })}
      />
      <TextField
        name="accountName"
        label={t(words.holder)}
        value={account.accountName}
        onInput={(accountName) => setAccount({ ...account, accountName })}
      />
      <Button busy={action.busy}>{t(words.save)}</Button>
    </Form>
  )
}
