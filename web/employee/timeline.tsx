import type { VNode } from 'preact'
import type { Text } from '../../shared/core/language.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { dateInVietnam, formatDate } from '../../shared/vietnam/dates.ts'
import { t } from '../ui/language.ts'
import { Card } from '../ui/page.tsx'
import { CalendarLink } from './files.tsx'
import { timeline as words } from './result-messages.ts'

type Step = [label: Text, isDone: boolean] | false | undefined

function stepsOf({ programme, subscription, payment, holding, today }: EmployeeView): Step[] {
  const isIssued = programme.status === 'completed'
  const issuedOn = formatDate(programme.endsOn ?? today)
  const kept = subscription?.confirmedShares !== 0
  const nextRelease = (holding?.releases ?? programme.unlocks).find(({ on }) => on > today)?.on
  return [
    subscription !== null && [
      words.received({ date: formatDate(dateInVietnam(new Date(subscription.submittedAt))) }),
      true,
    ],
    payment !== null &&
      payment.amountDue > 0 &&
      payment.amountPaid > 0 && [words.paidPart({ amount: payment.amountPaid }), true],
    payment !== null &&
      payment.cost > 0 &&
      (payment.amountDue > 0
        ? [words.toPay({ amount: payment.amountDue, date: formatDate(payment.endsOn) }), false]
        : [words.paid({ amount: payment.cost }), true]),
    kept && [
      isIssued ? words.issued({ date: issuedOn }) : words.toIssue({ date: issuedOn }),
      isIssued,
    ],
    payment !== null &&
      payment.refundOwed + payment.refunded > 0 &&
      (payment.refundOwed > 0
        ? [words.toRefund({ amount: payment.refundOwed }), false]
        : [words.refunded({ amount: payment.refunded }), true]),
    kept &&
      nextRelease !== undefined && [
        (isIssued ? words.release : words.expectedRelease)({ date: formatDate(nextRelease) }),
        false,
      ],
    holding !== null && holding.shares > 0 && holding.locked === 0 && [words.released, true],
  ]
}

/** Where things stand, from the form to the release. */
export function Timeline({ view }: { view: EmployeeView }): VNode {
  return (
    <Card title={t(words.title)}>
      <ol class="timeline">
        {stepsOf(view).map(
          (step) =>
            step && (
              <li key={step[0].en} class={step[1] ? 'done' : undefined}>
                {t(step[0])}
              </li>
            ),
        )}
      </ol>
      {view.programme.status === 'open' && view.subscription && view.holdings.length === 0 && (
        <CalendarLink />
      )}
    </Card>
  )
}
