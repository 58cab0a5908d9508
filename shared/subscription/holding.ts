import { sum } from '../core/sum.ts'
import { lotsOf } from '../ledger/account.ts'
import type { RegisterEvent } from '../register/events.ts'
import { sharesIn } from '../register/parcels.ts'
import type { Records } from '../register/register.ts'
import { holdersOn, registerDate } from '../register/register.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { awaitedOffer, stageOf } from './offer.ts'
import type { Membership } from './subscription.ts'
import type { EmployeeView } from './view-schema.ts'

/** The register of one person alone. `events` are theirs, and those that concern everyone. */
export function ownRecords(
  { programme, participant }: Membership,
  events: readonly RegisterEvent[],
): Records {
  const { id: personId, employeeId, name } = participant
  const lots = lotsOf(participant)
    .filter(({ shares }) => shares > 0)
    .reverse()
  const purchase = {
    personId,
    employeeId,
    name,
    shares: sharesIn(lots),
    cost: sum(lots.map(({ shares, price }) => shares * price)),
    lots: new Set(lots.map(({ price }) => price)).size > 1 ? lots : null,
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

/** An employee's row in one programme, with the events that touch it. */
export interface OwnHistory extends Membership {
  events: readonly RegisterEvent[]
}

/** What an employee holds in all of a company's programmes, and where else an offer awaits them. */
export function portfolioOf(
  histories: readonly OwnHistory[],
  programmeId: string,
  today: IsoDate,
): Portfolio {
  const holdings = histories.flatMap((history) => {
    const { id, name } = history.programme
    const holding = ownHolding(ownRecords(history, history.events), today)
    return holding ? { programmeId: id, programme: name, ...holding } : []
  })
  const otherOffers = histories.flatMap(({ programme, participant }) => {
    const offer =
      programme.id !== programmeId &&
      stageOf(programme, participant, today) === 'offer' &&
      awaitedOffer(programme, participant, today)
    return offer
      ? {
          programmeId: programme.id,
          programme: programme.name,
          shares: offer.shares,
          endsOn: offer.endsOn,
        }
      : []
  })
  return { holdings, otherOffers }
}

export type Portfolio = Pick<EmployeeView, 'holdings' | 'otherOffers'>
