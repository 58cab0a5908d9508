import { sql } from 'kysely'
import type { Programme } from '../../shared/programme/programme.ts'
import type { DetailedPurchase, Purchase, RegisterEvent } from '../../shared/register/events.ts'
import { CONCERNS_EVERY_HOLDER } from '../../shared/register/events.ts'
import type { Records } from '../../shared/register/register.ts'
import type { Change } from './change.ts'
import { LATEST_FORM } from './person-fields.ts'
import type { FieldsOf } from './sql.ts'
import { allJson, exists, query, record } from './sql.ts'

const EVENT = sql<RegisterEvent>`json_set(happening,
  '$.id', id, '$.on', happened_on, '$.personId', person_id)`

const KINDS_FOR_EVERYONE = Object.entries(CONCERNS_EVERY_HOLDER)
  .filter(([, concerns]) => concerns)
  .map(([kind]) => kind)

/** In the order that they were recorded. With a person, only those that touch their holding. */
export function loadEvents(
  db: D1Database,
  programmeId: string,
  personId?: string,
): Promise<RegisterEvent[]> {
  const events = query
    .selectFrom('register_events')
    .select(EVENT.as('json'))
    .where('programme_id', '=', programmeId)
    .where('voided_at', 'is', null)
    .orderBy(sql`rowid`)
  const touchesPerson = sql<boolean>`(person_id = ${personId}
    OR happening ->> 'kind' IN (${sql.join(KINDS_FOR_EVERYONE)}))`
  return allJson(db, personId === undefined ? events : events.where(touchesPerson))
}

const PURCHASE_FIELDS: FieldsOf<Purchase> = {
  personId: 'p.id',
  name: 'p.name',
  shares: 'sum(e.shares)',
  cost: 'sum(e.shares * price)',
  tier: "p.details ->> 'tier'",
}

// The roster's details, with the person's own answers over them.
const KNOWN_DETAILS = `json_remove(json_patch(p.details, coalesce(${LATEST_FORM}, '{}')),
  '$.shares', '$.commitments', '$.consent', '$.place', '$.signedName')`

function loadPurchasesAs<Shape>(
  db: D1Database,
  programmeId: string,
  fields: FieldsOf<Shape>,
): Promise<Shape[]> {
  return allJson(
    db,
    sql<{ json: Shape }>`SELECT ${record(fields)} FROM people p
      JOIN share_entries e ON e.programme_id = p.programme_id AND e.person_id = p.id
      WHERE p.programme_id = ${programmeId}
      GROUP BY position HAVING sum(e.shares) > 0 ORDER BY position`,
  )
}

export function loadDetailedPurchases(
  db: D1Database,
  programmeId: string,
): Promise<DetailedPurchase[]> {
  return loadPurchasesAs<DetailedPurchase>(db, programmeId, {
    ...PURCHASE_FIELDS,
    details: KNOWN_DETAILS,
  })
}

export async function loadRecords(db: D1Database, programme: Programme): Promise<Records> {
  return {
    programme,
    purchases: await loadPurchasesAs<Purchase>(db, programme.id, PURCHASE_FIELDS),
    events: await loadEvents(db, programme.id),
  }
}

export function addEvent(
  change: Change,
  programmeId: string,
  { id, on, personId, ...details }: RegisterEvent,
): void {
  change.add(
    query.insertInto('register_events').values({
      id,
      programme_id: programmeId,
      person_id: personId,
      happened_on: on,
      happening: details,
      recorded_at: change.at,
    }),
  )
}

export function isEventVoided(db: D1Database, programmeId: string, id: string): Promise<boolean> {
  return exists(
    db,
    query
      .selectFrom('register_events')
      .where('id', '=', id)
      .where('programme_id', '=', programmeId)
      .where('voided_at', 'is not', null),
  )
}

export function markEventVoided(change: Change, id: string): void {
  change.add(
    query.updateTable('register_events').set({ voided_at: change.at }).where('id', '=', id),
  )
}
