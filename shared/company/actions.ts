// A company-wide action is its programmes' own events, which share a `groupId`.

import { Conflict, type Finding, Refusal } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import type { DepartureReason } from '../programme/terms.ts'
import type { BuyBack } from '../register/buy-back.ts'
import type { EventDetails, RegisterEvent } from '../register/events.ts'
import { hasLeft } from '../register/holder.ts'
import { sharesIn } from '../register/parcels.ts'
import { departureClaims, growthOf, isRepeat, type Sum } from '../register/recording.ts'
import { checkChange, END_OF_TIME, type Records, registerOn } from '../register/register.ts'
import { daysBetween, formatDate, type IsoDate } from '../vietnam/dates.ts'
import { faults } from './messages.ts'

export type ProgrammeEvent = RegisterEvent & { programmeId: string }

/** What an action adds to one programme, or to all. */
export interface Outcome {
  events: ProgrammeEvent[]
  findings: Finding[]
}

/** Gives the function that makes an action's events in one programme. */
export function eventMaker(
  { programme }: Records,
  groupId: string,
): (details: EventDetails & { on: IsoDate }, personId?: string) => ProgrammeEvent {
  return (details, personId) => ({
    ...details,
    id: crypto.randomUUID(),
    personId: personId ?? null,
    groupId,
    programmeId: programme.id,
  })
}

/** It refuses events that make no sense beside those that are there. */
export function withEvents(
  records: Records,
  events: readonly RegisterEvent[],
): { after: Records; buyBacks: BuyBack[] } {
  const after = { ...records, events: [...records.events, ...events] }
  return { after, buyBacks: checkChange(records, after).buyBacks }
}

export interface Departure {
  employeeId: string
  on: IsoDate
  reason: DepartureReason
}

/** What one programme's terms claim from one leaver. */
export interface DepartureClaim {
  employeeId: string
  name: string
  programmeId: string
  programme: string
  personId: string
  buyBack: Sum
  option: Sum | null
}

export function departIn(
  records: Records,
  departures: ReadonlyMap<string, Departure>,
  groupId: string,
): Outcome & { claims: DepartureClaim[] } {
  const { id: programmeId, name: programme, completion } = records.programme
  const make = eventMaker(records, groupId)
  const earlier = Map.groupBy(
    records.events.filter(({ kind }) => kind === 'departure'),
    ({ personId }) => personId,
  )
  const { holdings } = registerOn(records, END_OF_TIME)
  const outcome: Outcome = { events: [], findings: [] }
  const leavers = records.purchases.flatMap(({ employeeId, personId, name }, index) => {
    const departure = departures.get(employeeId)
    if (!departure) {
      return []
    }
    const { on, reason } = departure
    if (on < (completion?.endedOn ?? END_OF_TIME)) {
      outcome.findings.push(faults.endedLater({ name, programme }))
      return []
    }
    const { programmeId: _, ...event } = make({ kind: 'departure', on, reason }, personId)
    const left = holdings[index]?.departure ?? null
    const diesAfterLeaving = reason === 'died' && left?.reason !== 'died'
    const own = earlier.get(personId) ?? []
    const standing = own.find((each) => isRepeat(each, event))
    if (!standing && left && hasLeft(left) && !diesAfterLeaving) {
      outcome.findings.push(faults.alreadyLeft({ name, programme, date: formatDate(left.on) }))
      return []
    }
    if (!standing) {
      outcome.events.push({ ...event, programmeId })
    }
    return { employeeId, name, programmeId, programme, personId, eventId: (standing ?? event).id }
  })
  const buyBacks = new Map(
    withEvents(records, outcome.events).buyBacks.map((buyBack) => [buyBack.id, buyBack]),
  )
  const claims = leavers.map(({ eventId, ...leaver }) => ({
    ...leaver,
    ...departureClaims(buyBacks.get(eventId)),
  }))
  return { ...outcome, claims }
}

export function totalOf(sums: readonly (Sum | null)[]): Sum {
  return {
    shares: sum(sums.map((each) => each?.shares ?? 0)),
    amount: sum(sums.map((each) => each?.amount ?? 0)),
  }
}

/** One dividend is often recorded by its record date in one place, and by its payment in another. */
const DAYS_OF_ONE_ACTION = 45

export type ShareAction = Extract<EventDetails, { kind: 'bonus' | 'split' }> & { on: IsoDate }

export interface ShareEffect {
  programmeId: string
  programme: string
  /** False where it was recorded already. */
  applied: boolean
  before: { shares: number; locked: number }
  after: { shares: number; locked: number }
}

/** A dividend or a split in one programme, unless it has it. */
export function applyIn(
  records: Records,
  action: ShareAction,
  groupId: string,
): Outcome & { effect: ShareEffect } {
  if (growthOf(action) === 1) {
    throw new Refusal(faults.noChange({}, { field: 'gets' }))
  }
  const { id: programmeId, name: programme } = records.programme
  const near = records.events.filter(
    (event) => growthOf(event) && Math.abs(daysBetween(event.on, action.on)) <= DAYS_OF_ONE_ACTION,
  )
  const twin = near.find((event) => growthOf(event) === growthOf(action))
  const events = twin ? [] : [eventMaker(records, groupId)(action)]
  const heldIn = (state: Records): ShareEffect['after'] => {
    const { holdings } = registerOn(state, action.on)
    return { shares: sharesIn(holdings), locked: sum(holdings.map(({ locked }) => locked)) }
  }
  const findings = twin
    ? [faults.alreadyApplied({ programme, date: formatDate(twin.on) })]
    : near.filter(({ on }) => on === action.on).map(() => faults.anotherThatDay({ programme }))
  const effect = {
    programmeId,
    programme,
    applied: !twin,
    before: heldIn(records),
    after: heldIn(withEvents(records, events).after),
  }
  return { events, findings, effect }
}

export function requireSomething(affected: readonly unknown[]): void {
  if (affected.length === 0) {
    throw new Conflict(faults.nothingHeld({}, { field: 'on' }))
  }
}
