import { LAW } from '../compliance/law.ts'
import { Conflict, type Finding, Refusal } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import type { Programme } from '../programme/programme.ts'
import { releaseMonths } from '../programme/tiers.ts'
import { addDays, formatDate, type IsoDate, laterOf } from '../vietnam/dates.ts'
import { addWorkingDays, type HolidayTable, onWorkingDay } from '../vietnam/working-days.ts'
import type { BuyBackStatus, Purchase, RegisterEvent } from './events.ts'
import { CONCERNS_EVERY_HOLDER } from './events.ts'
import { type BuyBack, Holder, type Holding } from './holder.ts'
import { releaseDates } from './lock-up.ts'
import { faults } from './messages.ts'

export const END_OF_TIME: IsoDate = '9999-12-31'

/** What the register is worked out from. Events are in the order that they were recorded. */
export interface Records {
  programme: Programme
  purchases: readonly Purchase[]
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

/** The register at the end of a day. */
export function registerOn(records: Records, date: IsoDate): Register {
  const holders = holdersOn(records, date)
  const buyBacks = holders.flatMap((holder) => holder.buyBacks)
  const boughtBy = (day: IsoDate): number =>
    sum(
      buyBacks.filter(({ settledOn }) => settledOn && settledOn <= day).map(({ shares }) => shares),
    )
  let resold = 0
  for (const event of inDateOrder(records.events, date)) {
    if (event.kind !== 'resale') {
      continue
    }
    const held = boughtBy(event.on) - resold
    if (event.shares > held) {
      throw new Refusal(faults.notHeld({ held }, { field: 'shares' }))
    }
    resold += event.shares
  }
  return {
    holdings: holders.map((holder) => holder.holdingOn(date)),
    buyBacks,
    treasury: boughtBy(date) - resold,
  }
}

/**
 * Refuses a change after which the events no longer make sense, or a settled buy-back is different.
 * Gives the buy-backs.
 */
export function checkChange(before: Records, after: Records): BuyBack[] {
  const endedOn = after.programme.completion?.endedOn
  if (endedOn && after.events.some(({ on }) => on < endedOn)) {
    throw new Refusal(faults.beforeEnd({ date: formatDate(endedOn) }, { field: 'on' }))
  }
  const { buyBacks } = registerOn(after, END_OF_TIME)
  const now = new Map(buyBacks.map((buyBack) => [buyBack.id, buyBack]))
  const changed = registerOn(before, END_OF_TIME).buyBacks.some(
    ({ id, settledOn, shares, amount }) => {
      const later = now.get(id)
      return settledOn && later?.settledOn && (shares !== later.shares || amount !== later.amount)
    },
  )
  if (changed) {
    throw new Conflict(faults.rewritesHistory({}))
  }
  return buyBacks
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
export function buyBackNotices({ status, since }: BuyBack, holidays: HolidayTable): Finding[] {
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

export function checkReleaseDates({
  milestones: { releasesOn = [] },
  terms,
  completion,
}: Programme): void {
  const inOrder = releasesOn.every(
    (date, index) => date >= (releasesOn[index - 1] ?? completion?.endedOn ?? END_OF_TIME),
  )
  const count = releaseMonths(terms).length
  if (releasesOn.length > 0 && (releasesOn.length !== count || !inOrder)) {
    throw new Refusal(faults.releaseDates({ count }, { field: 'releasesOn' }))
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
