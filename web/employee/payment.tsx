import type { VNode } from 'preact'
import { useContext, useMemo, useState } from 'preact/hooks'
import type { Payment } from '../../shared/payments/payment-schema.ts'
import { formatDate, type IsoDate } from '../../shared/vietnam/dates.ts'
import { Copyable } from '../ui/copyable.tsx'
import { Field } from '../ui/form.tsx'
import { dong, t } from '../ui/language.ts'
import { Card, Notice } from '../ui/page.tsx'
import { qrImage } from '../ui/qr.ts'
import { FileLink, Files, SavingHelp } from './files.tsx'
import { pay as words } from './result-messages.ts'

const CHECKSUM_LENGTH = 4

/** How to pay what is still due. */
export function PaymentInstructions({
  payment,
  today,
}: {
  payment: Payment
  today: IsoDate
}): VNode | null {
  const { transfers, amountDue } = payment
  const [chosen, setChosen] = useState(0)
  const transfer = transfers[chosen] ?? transfers[0]
  const drawn = useMemo(() => transfer && qrImage(transfer.qr), [transfer?.qr])
  const { urlOf } = useContext(Files)
  const [failedUrl, setFailedUrl] = useState<string>()
  if (!transfer) {
    return null
  }

  const date = formatDate(payment.endsOn)
  const count = transfers.length
  const query = { code: transfer.qr.slice(-CHECKSUM_LENGTH) }
  const url = urlOf?.('qr.png', query)
  if (today > payment.endsOn) {
    return <Notice tone="warning">{t(words.late({ date }))}</Notice>
  }
  return (
    <Card title={t(payment.amountPaid > 0 ? words.restTitle : words.title)}>
      <p>{t(words.lead({ amount: amountDue, date }))}</p>
      {count > 1 && (
        <Field
          label={t(words.which)}
          hint={t(words.split({ count }))}
          control={(attributes) => (
            <select
              {...attributes}
              onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
            >
              {transfers.map(({ amount }, index) => (
                <option key={index}>{t(words.part({ number: index + 1, count, amount }))}</option>
              ))}
            </select>
          )}
        />
      )}
      <img
        class="qr"
        src={url === failedUrl ? drawn : url}
        alt={t(words.qr(transfer))}
        onError={() => setFailedUrl(url)}
      />
      <FileLink name="qr.png" query={query} look="primary">
        {t(words.saveQr)}
      </FileLink>
      <p class="muted small">{t(words.qrHint)}</p>
      <SavingHelp />
      <Notice>{t(words.sameBeneficiary({ name: payment.accountName }))}</Notice>
      <div>
        <Copyable label={t(words.beneficiary)} value={payment.accountName} />
        <Copyable label={t(words.bank)} value={payment.bankName} />
        <Copyable label={t(words.account)} value={payment.accountNumber} />
        <Copyable
          label={t(words.amount)}
          value={dong(transfer.amount)}
          plain={String(transfer.amount)}
        />
        {count > 1 && (
          <Copyable label={t(words.total)} value={dong(amountDue)} plain={String(amountDue)} />
        )}
        <Copyable label={t(words.deadline)} value={date} />
        <Copyable label={t(words.memo)} value={payment.memo} />
      </div>
      <Notice tone="warning">{t(words.memoHint)}</Notice>
      <p class="muted small">{t(words.delay)}</p>
    </Card>
  )
}
