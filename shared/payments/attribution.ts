import { Conflict, refuseErrors } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import type { Account } from '../ledger/account.ts'
import { amountDue, confirmedShares, lotsOf } from '../ledger/account.ts'
import { reinstatements } from '../ledger/settle.ts'
import type { PersonEntry, Standing } from '../ledger/standing.ts'
import { asEntriesOf } from '../ledger/standing.ts'
import { requireSchedule } from '../programme/deadlines.ts'
import { faults as programmeFaults } from '../programme/messages.ts'
import type { Programme } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { faults } from './messages.ts'
import type { Part } from './movement.ts'

/** What putting money to people depends on. */
export interface Attribution {
  programme: Programme
  /** Of the people whom the money is put to. */
  standings: readonly Standing[]
  /** Offered in the open round, and not yet confirmed to anyone. */
  sharesOnOffer: number
}

export function peopleIn(parts: readonly Part[]): string[] {
  return [...new Set(parts.flatMap(({ personId }) => personId ?? []))]
}

export function requireOnRoster(parts: readonly Part[], standings: readonly Standing[]): void {
  refuseErrors(
    peopleIn(parts)
      .filter((id) => !standings.some((standing) => standing.id === id))
      .map((id) => programmeFaults.unknownPerson({ id }, { field: 'personId' })),
  )
}

/** Whether a payment was made in time for shares since forfeited, and not for a later round. */
export function isForForfeitedShares(
  { schedule, rounds }: Pick<Programme, 'schedule' | 'rounds'>,
  account: Account,
  { date, amount }: { date: IsoDate; amount: number },
): boolean {
  const round = rounds.at(-1)
  const isOnTime = date <= requireSchedule(schedule).paymentEndsOn
  const fitsRound = amount <= amountDue(account) && (!round || date >= round.resolutionDate)
  return isOnTime && !fitsRound && lotsOf(account).some(({ forfeited }) => forfeited > 0)
}

/** Accepts new money for shares, and gives back the forfeited shares that it pays for. */
export function acceptPayments(
  { programme, standings, sharesOnOffer }: Attribution,
  payments: readonly Part[],
  date: IsoDate,
): PersonEntry[] {
  if (payments.length === 0) {
    return []
  }
  const paidBy = (id: string): number =>
    sum(payments.filter(({ personId }) => personId === id).map(({ amount }) => amount))
  if (programme.status !== 'open') {
    // A reversal can leave issued shares unpaid, and only that can still be made good.
    if (standings.some((standing) => paidBy(standing.id) > 0 && amountDue(standing) === 0)) {
      throw new Conflict(faults.sharesFixed({}))
    }
    return []
  }
  refuseErrors(
    standings
      .filter(({ id, eligible }) => !eligible && paidBy(id) > 0)
      .map(({ id }) => faults.cannotBuy({ id }, { field: 'personId' })),
  )

  const { pool, shortPayment } = programme.terms
  let available = pool - programme.confirmed - sharesOnOffer
  return standings
    .filter(({ excluded }) => !excluded)
    .flatMap((standing) => {
      const amount = paidBy(standing.id)
      // Money for the first offer is not held back for what a round has yet to collect.
      const isForFirstOffer = isForForfeitedShares(programme, standing, { date, amount })
      const paid = standing.paid + amount + (isForFirstOffer ? amountDue(standing) : 0)
      const account = { ...standing, paid }
      const entries = reinstatements(account, shortPayment, available)
      available -= confirmedShares({ entries })
      return asEntriesOf(standing, entries)
    })
}
