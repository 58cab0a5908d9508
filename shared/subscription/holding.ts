import { confirmedShares, cost } from '../ledger/account.ts'
import type { RegisterEvent } from '../register/events.ts'
import type { Records } from '../register/register.ts'
import { holdersOn, registerDate } from '../register/register.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import type { Participation } from './subscription.ts'
import type { EmployeeView } from './view-schema.ts'

/** The register of one person alone. `events` are theirs, and those that concern everyone. */
export function ownRecords(
  { programme, participant }: Participation,
  events: readonly RegisterEvent[],
): Records {
  const { id: personId, name } = participant
  const purchase = {
    personId,
    name,
    shares: confirmedShares(participant),
    cost: cost(participant),
    tier: participant.details.tier ?? null,
  }
  return { programme, purchases: purchase.shares > 0 ? [purchase] : [], events }
}

/** Null until the issuance has ended, and for someone who bought nothing. */
export function ownHolding(records: Records, today: IsoDate): EmployeeView['holding'] {
  const { completion } = records.programme
  const on = registerDate(records.programme, today)
  const [holder] = holdersOn(records, on)
  const [purchase] = records.purchases
  if (!completion || !holder || !purchase) {
    return null
  }
  const bought = { shares: purchase.shares, cost: purchase.cost }
  return { ...holder.holdingOn(on), endedOn: completion.endedOn, bought }
}
