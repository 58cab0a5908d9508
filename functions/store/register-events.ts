import { type RawBuilder, sql } from 'kysely'
import type { ProgrammeEvent } from '../../shared/company/actions.ts'
import { CONCERNS_EVERY_HOLDER, type RegisterEvent } from '../../shared/register/events.ts'
import type { OwnHistory } from '../../shared/subscription/holding.ts'
import type { Membership } from '../../shared/subscription/subscription.ts'
import type { Change } from './change.ts'
import { allJson, exists, listed, query } from './sql.ts'

const EVENT = sql<
  [programmeId: string, event: RegisterEvent]
>`json_array(programme_id, json_set(happening,
  '$.id', id, '$.on', happened_on, '$.personId', person_id))`

const KINDS_FOR_EVERYONE = Object.entries(CONCERNS_EVERY_HOLDER)
  .filter(([, concerns]) => concerns)
  .map(([kind]) => kind)

/** By programme, in the order that they were recorded. */
export async function loadEventsOf(
  db: D1Database,
  programmeIds: readonly string[],
  isWanted: RawBuilder<boolean> = sql`true`,
): Promise<Map<string, RegisterEvent[]>> {
  const rows = await allJson(
    db,
    query
      .selectFrom('register_events')
      .select(EVENT.as('json'))
      .where('programme_id', 'in', listed(programmeIds))
      .where('voided_at', 'is', null)
      .where(isWanted)
      .orderBy(sql`rowid`),
  )
  return new Map(
    [...Map.groupBy(rows, ([programmeId]) => programmeId)].map(([id, own]) => [
      id,
      own.map(([, event]) => event),
    ]),
  )
}

export async function loadEvents(db: D1Database, programmeId: string): Promise<RegisterEvent[]> {
  return (await loadEventsOf(db, [programmeId])).get(programmeId) ?? []
}

/** One person's rows, each with the events that touch its holding. */
export async function withOwnEvents(
  db: D1Database,
  memberships: readonly Membership[],
): Promise<OwnHistory[]> {
  const ended = memberships.filter(({ programme }) => programme.completion)
  const isNear = sql<boolean>`(person_id IN ${listed(ended.map(({ participant }) => participant.id))}
    OR happening ->> 'kind' IN (${sql.join(KINDS_FOR_EVERYONE)}))`
  const events =
    ended.length > 0
      ? await loadEventsOf(
          db,
          ended.map(({ programme }) => programme.id),
          isNear,
        )
      : undefined
  return memberships.map(({ programme, participant }) => ({
    programme,
    participant,
    events:
      events
        ?.get(programme.id)
        ?.filter(({ personId }) => (personId ?? participant.id) === participant.id) ?? [],
  }))
}

export function addEvents(change: Change, events: readonly ProgrammeEvent[]): void {
  change.insertRows(
    'register_events',
    { recorded_at: change.at },
    events.map(({ id, programmeId, on, personId, ...happening }) => ({
      id,
      programme_id: programmeId,
      person_id: personId,
      happened_on: on,
      happening,
    })),
  )
}

/** `id` is an event's, or that of its group. */
export function isVoided(
  db: D1Database,
  programmeIds: readonly string[],
  id: string,
): Promise<boolean> {
  return exists(
    db,
    query
      .selectFrom('register_events')
      .where(sql<boolean>`${id} IN (id, happening ->> 'groupId')`)
      .where('programme_id', 'in', listed(programmeIds))
      .where('voided_at', 'is not', null),
  )
}

export function markVoided(change: Change, ids: readonly string[]): void {
  change.addForRows(
    ids.map((id) => ({ id })),
    (incoming) =>
      query
        .updateTable('register_events')
        .set({ voided_at: change.at })
        .where('id', 'in', query.selectFrom(incoming).select('id')),
  )
}
