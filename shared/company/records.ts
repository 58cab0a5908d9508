import { Conflict } from '../core/findings.ts'
import { found } from '../core/not-found.ts'
import type { EventKind, RegisterEvent } from '../register/events.ts'
import { checkChange, type Records } from '../register/register.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import type { ProgrammeEvent } from './actions.ts'
import { faults } from './messages.ts'

/** One action. It has the details of its first event too. */
export type CompanyRecord = {
  id: string
  on: IsoDate
  kind: EventKind
  programmes: string[]
  names: string[]
}

const recordIdOf = ({ id, groupId = id }: RegisterEvent): string => groupId

/** The latest first. */
export function recordsOf(all: readonly Records[]): CompanyRecord[] {
  const events = all.flatMap(({ programme, purchases, events: own }) => {
    const names = new Map(purchases.map(({ personId, name }) => [personId, name || personId]))
    return own.map((event) => ({
      event,
      programme: programme.name,
      name: event.personId && (names.get(event.personId) ?? event.personId),
    }))
  })
  return [...Map.groupBy(events, ({ event }) => recordIdOf(event))]
    .map(([id, group]): CompanyRecord => {
      const { personId, groupId, legacy, ...first } = found(group[0]).event
      return {
        ...first,
        id,
        programmes: [...new Set(group.map(({ programme }) => programme))],
        names: [...new Set(group.flatMap(({ name }) => name ?? []))],
      }
    })
    .sort((one, other) => one.on.localeCompare(other.on))
    .reverse()
}

/** It refuses to take away events that later ones rest on. */
export function checkVoiding(records: Records, voided: readonly RegisterEvent[]): void {
  const gone = new Set(voided)
  const events = records.events.filter((event) => !gone.has(event))
  const inRound = new Set(
    voided.flatMap((event) => (event.kind === 'round' ? event.buyBackId : [])),
  )
  if (
    events.some((event) => event.kind === 'step' && event.groupId && inRound.has(event.buyBackId))
  ) {
    throw new Conflict(faults.hasSteps({}))
  }
  const ids = new Set(voided.map(({ id }) => id))
  if (events.some((event) => event.kind === 'round' && ids.has(event.buyBackId))) {
    throw new Conflict(faults.inRound({}))
  }
  checkChange(records, { ...records, events })
}

/** The events that voiding a record takes away. */
export function withoutRecord(all: readonly Records[], id: string): ProgrammeEvent[] {
  return all.flatMap((records) => {
    const voided = records.events.filter((event) => recordIdOf(event) === id)
    checkVoiding(records, voided)
    return voided.map((event) => ({ ...event, programmeId: records.programme.id }))
  })
}
