import type { VNode } from 'preact'
import type { Text } from '../../shared/core/language.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate, formatInstant } from '../../shared/vietnam/dates.ts'
import { shares, t } from '../ui/language.ts'
import { Card, Facts, Notice } from '../ui/page.tsx'
import { FileLink, SavingHelp } from './files.tsx'
import { Portfolio } from './holding.tsx'
import { AccountChanged, Conditions, Greeting, Why } from './offer.tsx'
import { PaymentInstructions } from './payment.tsx'
import { PaymentSummary } from './payment-summary.tsx'
import { RefundAccount } from './refund-account.tsx'
import { holding, result as words } from './result-messages.ts'
import { Timeline } from './timeline.tsx'

export interface ResultPageProps {
  view: EmployeeView
  /** Left out when HR looks at the page. */
  onChange?(view: EmployeeView): void
}

/** What someone sees when no offer awaits their answer. */
export function ResultPage({ view, onChange }: ResultPageProps): VNode {
  const { stage, subscription, payment } = view
  if (stage === 'subscribed' && subscription) {
    return <Receipt view={view} onChange={onChange} subscription={subscription} />
  }
  if (stage === 'awarded') {
    return <Award view={view} />
  }
  if (stage === 'holder') {
    return (
      <>
        <Greeting view={view} title={t(holding.pastTitle)} />
        <Portfolio view={view} />
        <Conditions view={view} />
      </>
    )
  }
  const hasEnded = view.programme.status === 'completed'
  const outcome =
    stage === 'declined' || stage === 'expired' || stage === 'cancelled' ? stage : 'excluded'
  const advice = hasEnded && outcome === 'expired' ? words.endedAdvice : words[`${outcome}Advice`]
  return (
    <>
      <Greeting view={view} title={t(words[outcome])} />
      <p>{t(advice)}</p>
      {payment && <PaymentSummary payment={payment} />}
      <RefundAccount view={view} onChange={onChange} />
      <Portfolio view={view} />
      {view.explanation.some(({ kind }) => kind === 'exclusion') && (
        <Card>
          <Why view={view} />
        </Card>
      )}
    </>
  )
}

/** Free shares that came without a form. */
function Award({ view }: ResultPageProps): VNode {
  const { programme, entitlement } = view
  return (
    <>
      <Greeting view={view} title={t(words.awarded({ shares: entitlement }))} />
      <Card>
        <p>{t(words.free)}</p>
        <Why view={view} />
      </Card>
      <Timeline view={view} />
      <Portfolio view={view} />
      <Conditions view={view} extra={programme.status === 'open' ? t(words.next) : undefined} />
    </>
  )
}

function titleOf({ programme, payment, subscription }: EmployeeView): Text {
  if (programme.status === 'completed') {
    return words.completedTitle
  }
  if (subscription?.forfeitedShares) {
    return words.settledTitle
  }
  return payment && payment.cost > 0 && payment.amountDue === 0 ? words.paidTitle : words.title
}

function Receipt({
  view,
  onChange,
  subscription,
}: ResultPageProps & { subscription: NonNullable<EmployeeView['subscription']> }): VNode {
  const { programme, payment } = view
  const { forfeitedShares } = subscription
  const excess = subscription.shares - subscription.confirmedShares - forfeitedShares
  const { schedule, phase } = programme
  const isPaying = programme.status === 'open'
  return (
    <>
      <Greeting view={view} title={t(titleOf(view))} />
      <AccountChanged view={view} />
      {programme.status === 'completed' && payment && payment.amountDue > 0 && (
        <Notice tone="warning">{t(words.wentBack({ amount: payment.amountDue }))}</Notice>
      )}
      <Card>
        <Facts
          facts={[
            [t(words.reference), subscription.reference],
            [t(words.submittedAt), formatInstant(new Date(subscription.submittedAt))],
            subscription.signedOn !== null && [
              t(words.signedOn),
              formatDate(subscription.signedOn),
            ],
            [t(words.requested), shares(subscription.shares)],
            [t(words.confirmed), shares(subscription.confirmedShares)],
          ]}
        />
        {excess > 0 && (
          <Notice>
            {t(
              phase === 'registration' && schedule
                ? words.excessPending({
                    shares: excess,
                    date: formatDate(schedule.registrationEndsOn),
                  })
                : words.oversubscribed({ shares: excess }),
            )}
          </Notice>
        )}
        {excess > 0 && phase === 'registration' && payment && (
          <p>
            {t(
              words.payForConfirmed({ amount: payment.cost, shares: subscription.confirmedShares }),
            )}
          </p>
        )}
        {forfeitedShares > 0 && <Notice>{t(words.forfeited({ shares: forfeitedShares }))}</Notice>}
        {!payment && <p>{t(words.free)}</p>}
      </Card>
      {!isPaying && <Portfolio view={view} />}
      {payment && <PaymentSummary payment={payment} />}
      <RefundAccount view={view} onChange={onChange} />
      {payment && <PaymentInstructions payment={payment} today={view.today} />}
      <Timeline view={view} />
      {isPaying && <Portfolio view={view} />}
      <Card title={t(words.copy)}>
        <FileLink name="subscription.pdf">{t(words.download)}</FileLink>
        <p class="muted small">{t(words.downloadHint)}</p>
        <SavingHelp />
        <Why view={view} />
      </Card>
      <Conditions view={view} extra={programme.status === 'open' ? t(words.next) : undefined} />
    </>
  )
}
