import { found } from '../core/not-found.ts'
import { spread } from '../core/portions.ts'
import type { ProgrammeFacts } from '../programme/programme.ts'
import type { DetailedPurchase, Purchase } from '../register/events.ts'
import type { Heir } from '../register/heirs.ts'
import { releaseDates } from '../register/lock-up.ts'
import { sharesIn } from '../register/parcels.ts'
import { holdersOn, type Records } from '../register/register.ts'
import { addDays, daysBetween, type IsoDate } from '../vietnam/dates.ts'

/** What one holder has released from one programme. */
export interface Released<Bought = DetailedPurchase> {
  purchase: Bought
  shares: number
  heirs: Heir[]
}

export function releaseDatesOf(programme: ProgrammeFacts): IsoDate[] {
  const endedOn = programme.completion?.endedOn
  return endedOn
    ? [...releaseDates(programme, endedOn).values()].filter((date) => date > endedOn)
    : []
}

/** Shares that are owed back are left out, until the day that they are waived. */
export function releasedOn<Bought extends Purchase>(
  records: Records<Bought>,
  date: IsoDate,
): Released<Bought>[] {
  const eve = addDays(date, -1)
  const claims = Map.groupBy(
    holdersOn(records, date).flatMap(({ buyBacks }) => buyBacks),
    ({ personId }) => personId,
  )
  return holdersOn(records, eve).flatMap((holder, index) => {
    const { personId, releases, heirs, shares: held } = holder.holdingOn(eve)
    const waived = (claims.get(personId) ?? []).flatMap((buyBack) => buyBack.freed ?? [])
    const shares = sharesIn([...releases, ...waived].filter(({ on }) => on === date))
    if (shares === 0) {
      return []
    }
    const parts = spread(shares, [...heirs.map((heir) => heir.shares), held - sharesIn(heirs)])
    return {
      purchase: found(records.purchases[index]),
      shares,
      heirs: heirs.map(({ name }, at) => ({ name, shares: parts[at] ?? 0 })),
    }
  })
}

/** HR is reminded this many days before a release: in time to file, and once more. */
const REMINDERS = [7, 30] as const
export const DAYS_OF_NOTICE = REMINDERS[1]

/** One for each company and date, however many of its programmes release then. */
export function dueReleaseReminders(
  programmes: readonly ProgrammeFacts[],
  today: IsoDate,
): { programmeId: string; occasion: string }[] {
  const due = programmes.flatMap((programme) =>
    releaseDatesOf(programme).flatMap((date) => {
      const days = REMINDERS.find((most) => date > today && daysBetween(today, date) <= most)
      return days
        ? [
            [
              `${programme.companyId} ${date}`,
              { programmeId: programme.id, occasion: `${date} ${days}` },
            ] as const,
          ]
        : []
    }),
  )
  return [...new Map(due).values()]
}
