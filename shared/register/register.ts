import { LAW } from '../compliance/law.ts'
import { Conflict, type Finding, Refusal } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import type { Programme, ProgrammeFacts } from '../programme/programme.ts'
import { addDays, formatDate, type IsoDate, laterOf } from '../vietnam/dates.ts'
import { byGivenName } from '../vietnam/names.ts'
import { addWorkingDays, type HolidayTable, onWorkingDay } from '../vietnam/working-days.ts'
import type { BuyBack } from './buy-back.ts'
import type { BuyBackStatus, Purchase, RegisterEvent } from './events.ts'
import { CONCERNS_EVERY_HOLDER } from './events.ts'
import { Holder, type Holding } from './holder.ts'
import { atRatio, releaseDates } from './lock-up.ts'
import { faults } from './messages.ts'

export const END_OF_TIME: IsoDate = '9999-12-31'

/** What the register is worked out from. Events are in the order that they were recorded. */
export interface Records<Bought extends Purchase = Purchase> {
  programme: ProgrammeFacts
  purchases: readonly Bought[]
  events: readonly RegisterEvent[]
}

export interface Register {
  holdings: Holding[]
  buyBacks: BuyBack[]
  /** Bought back, and not yet resold. */
  treasury: number
}

function inDateOrder(events: readonly RegisterEvent[], until: IsoDate): RegisterEvent[] {
  return events
    .filter(({ on }) => on <= until)
    .sort((left, right) => left.on.localeCompare(right.on))
}

export function holdersOn({ programme, purchases, events }: Records, date: IsoDate): Holder[] {
  const endedOn = programme.completion?.endedOn
  if (!endedOn || date < endedOn) {
    return []
  }
  const dates = releaseDates(programme, endedOn)
  const holders = new Map(
    purchases.map((purchase) => [purchase.personId, new Holder(purchase, programme.terms, dates)]),
  )
  for (const event of inDateOrder(events, date)) {
    if (event.personId !== null) {
      holders.get(event.personId)?.apply(event)
    } else if (CONCERNS_EVERY_HOLDER[event.kind]) {
      for (const holder of holders.values()) {
        holder.apply(event)
      }
    }
  }
  return [...holders.values()]
}

export function comingReleases(
  holdings: readonly Holding[],
): { on: IsoDate; shares: number; people: number }[] {
  return [
    ...Map.groupBy(
      holdings.flatMap(({ releases }) => releases),
      ({ on }) => on,
    ),
  ]
    .map(([on, releases]) => ({
      on,
      shares: sum(releases.map(({ shares }) => shares)),
      people: releases.length,
    }))
    .sort((left, right) => left.on.localeCompare(right.on))
}

/** What the law asks of a public company at this point of a buy-back. */
export function buyBackNotices(
  { status, since }: Pick<BuyBack, 'status' | 'since'>,
  holidays: HolidayTable,
): Finding[] {
  const { citation, workingDaysAfterDisclosure: days, reportDays } = LAW.buyBack
  if (status === 'owed') {
    return [faults.barred({ citation })]
  }
  if (status === 'disclosed') {
    return [
      faults.tooSoon({ days, citation, date: formatDate(addWorkingDays(since, days, holidays)) }),
    ]
  }
  return status === 'settled'
    ? [
        faults.reportDue({
          citation,
          date: formatDate(onWorkingDay(addDays(since, reportDays), holidays)),
        }),
      ]
    : []
}

/** Refuses a purchase dated inside the waiting period that follows its disclosure. */
export function requireWaitingPeriod(
  buyBack: BuyBack,
  { step, on }: { step: BuyBackStatus; on: IsoDate },
  holidays: HolidayTable,
): void {
  if (step !== 'settled' || buyBack.status !== 'disclosed') {
    return
  }
  if (on <= addWorkingDays(buyBack.since, LAW.buyBack.workingDaysAfterDisclosure, holidays)) {
    throw new Refusal(
      buyBackNotices(buyBack, holidays).map((notice) => ({
        ...notice,
        severity: 'error',
        field: 'on',
      })),
    )
  }
}

/**
 * The register begins on the end date, which may be a few days off when a programme is completed
 * early.
 */
export function registerDate(
  { completion }: Pick<Programme, 'completion'>,
  today: IsoDate,
): IsoDate {
  return laterOf(today, completion?.endedOn ?? today)
}

/** What the company has bought back and not resold. It refuses a sale of more. */
function treasuryOn(
  events: readonly RegisterEvent[],
  buyBacks: readonly BuyBack[],
  date: IsoDate,
): number {
  const own = new Map(
    buyBacks.filter(({ round }) => round?.buyer !== 'union').map(({ id, shares }) => [id, shares]),
  )
  const isSale = ({ kind }: RegisterEvent): number => Number(kind === 'resale')
  let held = 0
  // What is bought on a day can be sold on it.
  for (const event of inDateOrder(
    events.toSorted((one, other) => isSale(one) - isSale(other)),
    date,
  )) {
    if (event.kind === 'step' && event.step === 'settled') {
      held += own.get(event.buyBackId) ?? 0
    } else if (event.kind === 'split') {
      held = atRatio(held, event)
    } else if (event.kind === 'resale') {
      if (event.shares > held) {
        throw new Refusal(faults.notHeld({ held }, { field: 'shares' }))
      }
      held -= event.shares
    }
  }
  return held
}

/** The register at the end of a day. Its holdings are in the order of the purchases. */
export function registerOn(records: Records, date: IsoDate): Register {
  const holders = holdersOn(records, date)
  const buyBacks = holders.flatMap((holder) => holder.buyBacks)
  return {
    holdings: holders.map((holder) => holder.holdingOn(date)),
    buyBacks,
    treasury: treasuryOn(records.events, buyBacks, date),
  }
}

/**
 * Refuses a change after which the events no longer make sense, or a settled buy-back is different.
 * Gives the buy-backs, with a warning for each earlier one that the change alters.
 */
export function checkChange(
  before: Records,
  after: Records,
): { buyBacks: BuyBack[]; altered: Finding[] } {
  const endedOn = after.programme.completion?.endedOn
  if (endedOn && after.events.some(({ on }) => on < endedOn)) {
    throw new Refusal(faults.beforeEnd({ date: formatDate(endedOn) }, { field: 'on' }))
  }
  const { buyBacks } = registerOn(after, END_OF_TIME)
  const now = new Map(buyBacks.map((buyBack) => [buyBack.id, buyBack]))
  const was = new Map(
    registerOn(before, END_OF_TIME).buyBacks.map((buyBack) => [buyBack.id, buyBack]),
  )
  const names = new Map(after.purchases.map(({ personId, name }) => [personId, name]))
  const altered = [...new Map([...was, ...now]).values()].flatMap(({ id, personId }) => {
    const earlier = was.get(id)
    const later = now.get(id)
    if (earlier?.shares === later?.shares && earlier?.amount === later?.amount) {
      return []
    }
    if (earlier?.settledOn && later?.settledOn) {
      throw new Conflict(
        faults.rewritesHistory({
          name: names.get(personId) ?? personId,
          date: formatDate(earlier.settledOn),
        }),
      )
    }
    const change = {
      name: names.get(personId) ?? personId,
      before: earlier?.shares ?? 0,
      after: later?.shares ?? 0,
    }
    return faults.buyBackChanged(change, { personId })
  })
  return { buyBacks, altered }
}

type Figure = 'shares' | 'locked' | 'free'

export function sortHolders<Held extends Pick<Holding, 'name' | Figure>>(
  holders: Held[],
  { sort, descending }: { sort?: 'name' | Figure; descending?: boolean },
): Held[] {
  if (!sort) {
    return holders
  }
  const ascending =
    sort === 'name'
      ? byGivenName(holders)
      : holders.toSorted((one, other) => one[sort] - other[sort])
  return descending ? ascending.reverse() : ascending
}
