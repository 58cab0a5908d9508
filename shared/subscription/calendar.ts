import type { Text } from '../core/language.ts'
import { splitIntoTranches } from '../core/portions.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { calendarWords as words } from './messages.ts'
import type { EmployeeView } from './view-schema.ts'

/** The days that an employee must not miss, or looks forward to. */
export function daysToRemember({
  programme,
  offer,
  payment,
  subscription,
  holdings,
  today,
}: EmployeeView): { id: string; on: IsoDate; label: Text }[] {
  const about = { programme: programme.name }
  const payBy = offer
    ? offer.price > 0 && offer.round === 0 && programme.schedule?.paymentEndsOn
    : Boolean(payment?.amountDue) && payment?.endsOn
  const parts = splitIntoTranches(
    programme.status === 'open' ? (subscription?.confirmedShares ?? 0) : 0,
    programme.unlocks,
  )
  return [
    ...(offer
      ? [{ id: `${programme.id}-answer`, on: offer.endsOn, label: words.answer(about) }]
      : []),
    ...(payBy ? [{ id: `${programme.id}-pay`, on: payBy, label: words.pay(about) }] : []),
    ...programme.unlocks.flatMap(({ on }, index) => {
      const shares = parts[index]
      return shares
        ? { id: `${programme.id}-${on}`, on, label: words.expected({ ...about, shares }) }
        : []
    }),
    ...holdings.flatMap((holding) =>
      holding.releases.map(({ on, shares }) => ({
        id: `${holding.programmeId}-${on}`,
        on,
        label: words.release({ programme: holding.programme, shares }),
      })),
    ),
  ].filter(({ on }) => on >= today)
}
