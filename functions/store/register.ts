import { type RawBuilder, sql } from 'kysely'
import { LIMITS } from '../../shared/core/limits.ts'
import type { ProgrammeFacts } from '../../shared/programme/programme.ts'
import type { DetailedPurchase, Purchase, RegisterEvent } from '../../shared/register/events.ts'
import type { Records } from '../../shared/register/register.ts'
import { LATEST_FORM, OF_PERSON } from './person-fields.ts'
import { loadEvents, loadEventsOf } from './register-events.ts'
import type { FieldsOf } from './sql.ts'
import { allJson, listed, record } from './sql.ts'

const PURCHASE_FIELDS: FieldsOf<Purchase> = {
  personId: 'p.id',
  employeeId: 'p.employee_id',
  name: 'p.name',
  shares: 'sum(e.shares)',
  cost: 'sum(e.shares * price)',
  lots: `json(iif(min(price) = max(price), NULL, (SELECT json_group_array(json_object('shares', held, 'price', price))
    FROM (SELECT sum(l.shares) AS held, price FROM share_entries l WHERE ${OF_PERSON}
      GROUP BY lot HAVING held > 0 ORDER BY min(l.id) DESC))))`,
  tier: "p.details ->> 'tier'",
}

// The roster's details, with the person's own answers over them.
const KNOWN_DETAILS = `json_remove(json_patch(p.details, coalesce(${LATEST_FORM}, '{}')),
  '$.shares', '$.commitments', '$.consent', '$.place', '$.signedName')`

const CARD = ['idNumber', 'idIssuedOn', 'idIssuedBy']

// With the card that the employee's latest programme has, since people change theirs.
const CURRENT_DETAILS = `json_patch(${KNOWN_DETAILS}, coalesce((
  SELECT json_object(${CARD.map((field) => `'${field}', ${KNOWN_DETAILS} ->> '${field}'`).join(', ')})
  FROM (SELECT p.employee_id AS wanted) CROSS JOIN people p ON p.employee_id = wanted
  CROSS JOIN programmes g ON g.id = p.programme_id
  WHERE ${KNOWN_DETAILS} ->> 'idNumber' IS NOT NULL
  ORDER BY g.completion ->> 'endedOn' DESC LIMIT 1), '{}'))`

function loadPurchasesAs<Shape>(
  db: D1Database,
  fields: FieldsOf<Shape>,
  isWanted: RawBuilder<unknown>,
): Promise<Shape[]> {
  return allJson(
    db,
    sql<{ json: Shape }>`SELECT ${record(fields)} FROM people p
      JOIN share_entries e ON e.programme_id = p.programme_id AND e.person_id = p.id
      WHERE ${isWanted}
      GROUP BY p.programme_id, position HAVING sum(e.shares) > 0 ORDER BY p.programme_id, position`,
  )
}

export function loadDetailedPurchases(
  db: D1Database,
  programmeId: string,
): Promise<DetailedPurchase[]> {
  return loadPurchasesAs<DetailedPurchase>(
    db,
    { ...PURCHASE_FIELDS, details: KNOWN_DETAILS },
    sql`p.programme_id = ${programmeId}`,
  )
}

export async function loadRecords(db: D1Database, programme: ProgrammeFacts): Promise<Records> {
  return {
    programme,
    purchases: await loadPurchasesAs<Purchase>(
      db,
      PURCHASE_FIELDS,
      sql`p.programme_id = ${programme.id}`,
    ),
    events: await loadEvents(db, programme.id),
  }
}

/** Programmes in order, in batches that are each small enough to read at once. */
function inBatches(programmes: readonly ProgrammeFacts[]): ProgrammeFacts[][] {
  const batches: ProgrammeFacts[][] = []
  let people = Number.POSITIVE_INFINITY
  for (const programme of programmes) {
    people += programme.result.eligible
    if (people > LIMITS.people) {
      batches.push([])
      people = programme.result.eligible
    }
    batches.at(-1)?.push(programme)
  }
  return batches
}

type Placed<Shape> = Shape & { programmeId: string }

function recordsIn<Shape extends Purchase>(
  programmes: readonly ProgrammeFacts[],
  purchases: readonly Placed<Shape>[],
  events: ReadonlyMap<string, RegisterEvent[]>,
): Records<Shape>[] {
  const byProgramme = Map.groupBy(purchases, ({ programmeId }) => programmeId)
  return programmes.map((programme) => ({
    programme,
    purchases: byProgramme.get(programme.id) ?? [],
    events: events.get(programme.id) ?? [],
  }))
}

const PLACED_PURCHASE: FieldsOf<Placed<Purchase>> = {
  ...PURCHASE_FIELDS,
  programmeId: 'p.programme_id',
}
const idsOf = (programmes: readonly ProgrammeFacts[]): string[] => programmes.map(({ id }) => id)

async function* eachRecordsAs<Shape extends Purchase>(
  db: D1Database,
  programmes: readonly ProgrammeFacts[],
  fields: FieldsOf<Placed<Shape>>,
): AsyncIterable<Records<Shape>> {
  const events = await loadEventsOf(db, idsOf(programmes))
  for (const batch of inBatches(programmes)) {
    yield* recordsIn<Shape>(
      batch,
      await loadPurchasesAs(db, fields, sql`p.programme_id IN ${listed(idsOf(batch))}`),
      events,
    )
  }
}

/** Each programme's whole register in turn, so that a company's need not fit in memory at once. */
export function eachRecords(
  db: D1Database,
  programmes: readonly ProgrammeFacts[],
): AsyncIterable<Records> {
  return eachRecordsAs<Purchase>(db, programmes, PLACED_PURCHASE)
}

export function eachDetailedRecords(
  db: D1Database,
  programmes: readonly ProgrammeFacts[],
): AsyncIterable<Records<DetailedPurchase>> {
  return eachRecordsAs<DetailedPurchase>(db, programmes, {
    ...PLACED_PURCHASE,
    details: CURRENT_DETAILS,
  })
}

/** All the events, with only the holders who have one of their own, and those in `employeeIds`. */
export async function loadEventfulRecords(
  db: D1Database,
  programmes: readonly ProgrammeFacts[],
  employeeIds: readonly string[] = [],
): Promise<Records<DetailedPurchase>[]> {
  const isWanted = sql`p.rowid IN (
    SELECT rowid FROM people WHERE employee_id IN ${listed(employeeIds)}
    UNION SELECT o.rowid FROM register_events r JOIN people o ON o.programme_id = r.programme_id AND o.id = r.person_id
    WHERE r.programme_id IN ${listed(idsOf(programmes))} AND voided_at IS NULL)`
  const details = `json_object('idNumber', ${CURRENT_DETAILS} ->> 'idNumber')`
  const purchases = await loadPurchasesAs<Placed<DetailedPurchase>>(
    db,
    { ...PLACED_PURCHASE, details },
    isWanted,
  )
  return recordsIn<DetailedPurchase>(
    programmes,
    purchases,
    await loadEventsOf(db, idsOf(programmes)),
  )
}
