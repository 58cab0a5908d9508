import type { VNode } from 'preact'
import type { EmployeeView } from '../../shared/api/employee.ts'
import type { Text } from '../../shared/language.ts'
import { formatDate, formatInstant } from '../../shared/vietnam/dates.ts'
import { ActionButton } from '../ui/action-button.tsx'
import { shares, t } from '../ui/language.ts'
import { Card, Facts, Notice } from '../ui/page.tsx'
import { HoldingCards } from './holding.tsx'
import { result as words } from './messages.ts'
import { MoneySummary } from './money-summary.tsx'
import { Conditions, Greeting, Why } from './offer.tsx'
import { PaymentInstructions } from './payment.tsx'

export interface ResultPageProps {
  view: EmployeeView
  download(file: 'subscription.pdf' | 'holding.pdf'): Promise<void>
}

/** What someone sees when no offer awaits their answer. */
export function ResultPage({ view, download }: ResultPageProps): VNode {
  const { stage, subscription, payment } = view
  if (stage === 'subscribed' && subscription)
    return <Receipt view={view} download={download} subscription={subscription} />
  const outcome = stage === 'declined' || stage === 'expired' || stage === 'cancelled' ? stage : 'excluded'
  return (
    <>
      <Greeting view={view} title={t(words[outcome])} />
      <p>{t(words[`${outcome}Advice`])}</p>
      {payment && <MoneySummary payment={payment} />}
      {view.explanation.some(({ kind }) => kind === 'exclusion') && (
        <Card>
          <Why view={view} />
        </Card>
      )}
    </>
  )
}

function titleOf({ programme, payment }: EmployeeView): Text {
  if (programme.status === 'completed') return words.completedTitle
  return payment && payment.cost > 0 && payment.amountDue === 0 ? words.paidTitle : words.title
}

function Receipt({
  view,
  download,
  subscription,
}: ResultPageProps & { subscription: NonNullable<EmployeeView['subscription']> }): VNode {
  const { programme, payment } = view
  const shortfall = subscription.shares - subscription.confirmedShares
  const date = formatDate(programme.schedule?.registrationEndsOn ?? '')
  return (
    <>
      <Greeting view={view} title={t(titleOf(view))} />
      <Card>
        <Facts
          facts={[
            [t(words.reference), subscription.reference],
            [t(words.submittedAt), formatInstant(new Date(subscription.submittedAt))],
            [t(words.requested), shares(subscription.shares)],
            [t(words.confirmed), shares(subscription.confirmedShares)],
          ]}
        />
        {shortfall > 0 && (
          <Notice>
            {t(
              programme.phase === 'registration'
                ? words.excessPending({ shares: shortfall, date })
                : words.fewer,
            )}
          </Notice>
        )}
        {!payment && <p>{t(words.free)}</p>}
      </Card>
      {view.holding && <HoldingCards holding={view.holding} par={programme.par} download={download} />}
      {payment && <MoneySummary payment={payment} />}
      {payment && <PaymentInstructions payment={payment} today={view.today} />}
      <Card title={t(words.copy)}>
        <ActionButton work={() => download('subscription.pdf')}>{t(words.download)}</ActionButton>
        <p class="muted small">{t(words.downloadHint)}</p>
        <Why view={view} />
      </Card>
      <Conditions view={view} extra={programme.status === 'open' ? t(words.next) : undefined} />
    </>
  )
}
