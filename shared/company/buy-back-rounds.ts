// A round gathers buy-backs from any of a company's programmes under one resolution.

import { isSame } from '../core/digest.ts'
import { Conflict, Refusal } from '../core/findings.ts'
import { found } from '../core/not-found.ts'
import { sum } from '../core/sum.ts'
import { type BuyBack, nextSteps } from '../register/buy-back.ts'
import type { EventDetails } from '../register/events.ts'
import { BUY_BACK_STEPS, type BuyBackStatus, type RoundTerms } from '../register/events.ts'
import type { Sum } from '../register/recording.ts'
import {
  END_OF_TIME,
  type Records,
  registerOn,
  requireWaitingPeriod,
} from '../register/register.ts'
import { type IsoDate, laterOf } from '../vietnam/dates.ts'
import type { HolidayTable } from '../vietnam/working-days.ts'
import { eventMaker, type ProgrammeEvent, totalOf, withEvents } from './actions.ts'
import { faults } from './messages.ts'

export interface CompanyBuyBack extends BuyBack {
  programmeId: string
  programme: string
  employeeId: string
  name: string
  nextSteps: BuyBackStatus[]
}

export interface BuyBackRound extends RoundTerms, Sum {
  id: string
  /** The resolution's date. */
  on: IsoDate
  /** That of its buy-back which is least far on. */
  status: BuyBackStatus
  since: IsoDate
  nextSteps: BuyBackStatus[]
  waived: number
  buyBacks: CompanyBuyBack[]
}

export function buyBacksOf(all: readonly Records[]): CompanyBuyBack[] {
  return all.flatMap((records) => {
    const { id: programmeId, name: programme, terms } = records.programme
    const purchases = new Map(records.purchases.map((purchase) => [purchase.personId, purchase]))
    return registerOn(records, END_OF_TIME).buyBacks.map((buyBack) => {
      const { employeeId, name } = found(purchases.get(buyBack.personId))
      return {
        ...buyBack,
        programmeId,
        programme,
        employeeId,
        name,
        nextSteps: nextSteps(buyBack, terms.publicCompany),
      }
    })
  })
}

export function roundsOf(buyBacks: readonly CompanyBuyBack[]): BuyBackRound[] {
  const rounds = Map.groupBy(
    buyBacks.filter(({ round }) => round),
    ({ round }) => round?.id,
  )
  return [...rounds.values()]
    .map((members): BuyBackRound => {
      const rank = ({ status }: BuyBack): number =>
        (BUY_BACK_STEPS as readonly BuyBackStatus[]).indexOf(status)
      const hindmost = members.reduce((least, each) => (rank(each) < rank(least) ? each : least))
      const bought = members.filter(({ status }) => status !== 'waived')
      return {
        ...found(hindmost.round),
        ...totalOf(bought),
        status: hindmost.status,
        since: members
          .filter(({ status }) => status === hindmost.status)
          .map(({ since }) => since)
          .reduce(laterOf),
        nextSteps: hindmost.nextSteps.filter((step) => step !== 'waived'),
        waived: sum(members.map(({ round }) => round?.waived ?? 0)),
        buyBacks: members,
      }
    })
    .sort((one, other) => other.on.localeCompare(one.on))
}

function eventsFor(
  all: readonly Records[],
  buyBacks: readonly CompanyBuyBack[],
  groupId: string,
  detailsOf: (buyBack: CompanyBuyBack) => EventDetails & { on: IsoDate },
): ProgrammeEvent[] {
  return all.flatMap((records) => {
    const make = eventMaker(records, groupId)
    const events = buyBacks
      .filter(({ programmeId }) => programmeId === records.programme.id)
      .map((buyBack) => make(detailsOf(buyBack), buyBack.personId))
    withEvents(records, events)
    return events
  })
}

export interface NewRound extends RoundTerms {
  on: IsoDate
  buyBacks: readonly { id: string; waived: number }[]
}

/** No events if these buy-backs are in this very round already. */
export function openRound(
  all: readonly Records[],
  { buyBacks: chosen, ...terms }: NewRound,
  groupId: string,
): { id: string; events: ProgrammeEvent[] } {
  const known = new Map(buyBacksOf(all).map((buyBack) => [buyBack.id, buyBack]))
  const waived = new Map(chosen.map((each) => [each.id, each.waived]))
  const buyBacks = [...waived.keys()].map((id) => {
    const buyBack = known.get(id)
    if (!buyBack) {
      throw new Refusal(faults.unknownBuyBack({ id }, { field: 'buyBacks' }))
    }
    return buyBack
  })
  const earlier = buyBacks[0]?.round?.id
  if (
    earlier &&
    buyBacks.every(({ id, round }) =>
      isSame(round, { ...terms, id: earlier, waived: waived.get(id) }),
    )
  ) {
    return { id: earlier, events: [] }
  }
  const events = eventsFor(all, buyBacks, groupId, ({ id }) => ({
    kind: 'round',
    ...terms,
    buyBackId: id,
    waived: waived.get(id) ?? 0,
  }))
  return { id: groupId, events }
}

export function advanceRound(
  all: readonly Records[],
  round: BuyBackRound,
  { step, on }: { step: (typeof BUY_BACK_STEPS)[number]; on: IsoDate },
  { groupId, today, holidays }: { groupId: string; today: IsoDate; holidays: HolidayTable },
): ProgrammeEvent[] {
  if (round.status === step && round.since === on) {
    return []
  }
  if (!round.nextSteps.includes(step)) {
    throw new Conflict(faults.noSuchStep({}))
  }
  if (on > today) {
    throw new Refusal(faults.notYet({}, { field: 'on' }))
  }
  const due = round.buyBacks.filter(({ status }) => status === round.status)
  for (const buyBack of due) {
    requireWaitingPeriod(buyBack, { step, on }, holidays)
  }
  return eventsFor(all, due, groupId, ({ id }) => ({ kind: 'step', buyBackId: id, step, on }))
}
