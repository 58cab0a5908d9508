import { type RawBuilder, sql } from 'kysely'
import type { Appearance } from '../../shared/company/doubtful-pairs.ts'
import { pairKey } from '../../shared/company/doubtful-pairs.ts'
import {
  FIRST_ROW_NUMBERS,
  type KnownDetails,
  type Link,
  type Listing,
} from '../../shared/company/employees.ts'
import type { ProgrammeFacts } from '../../shared/programme/programme.ts'
import type { DepartureReason } from '../../shared/programme/terms.ts'
import type { Membership } from '../../shared/subscription/subscription.ts'
import type { IsoDate } from '../../shared/vietnam/dates.ts'
import { searchTerms } from '../../shared/vietnam/search.ts'
import type { Change } from './change.ts'
import { rosterOf } from './people.ts'
import { LATEST_FORM, PARTICIPANT_FIELDS } from './person-fields.ts'
import { PROGRAMME_FIELDS, upToDate } from './programme.ts'
import { all, allJson, jsonObject, listed, query, record } from './sql.ts'

const IN_ORDER = sql.raw(`coalesce(g.completion ->> 'endedOn', 'later' || g.created_at)`)

/** `people p` with `programmes g`, which says whether its roster is numbered by row. */
function rowsIn(companyId: string): RawBuilder<unknown> {
  return sql`(SELECT *, EXISTS (SELECT 1 FROM people WHERE programme_id = programmes.id
        AND id IN ${listed(FIRST_ROW_NUMBERS)}) AS is_numbered
      FROM programmes WHERE company_id = ${companyId} LIMIT -1) g
    CROSS JOIN people p ON p.programme_id = g.id AND NOT p.erased`
}

const LISTING = sql`p.employee_id AS employeeId, p.name, p.details ->> 'idNumber' AS idNumber,
  iif(is_numbered AND p.id GLOB '[1-9]*' AND p.id NOT GLOB '*[^0-9]*', NULL, p.id) AS code`

/** Each different way in which the company's programmes, but for one, list their people. */
export function loadListings(
  db: D1Database,
  companyId: string,
  exceptProgramme = '',
): Promise<Listing[]> {
  return all(
    db,
    sql<Listing>`SELECT DISTINCT ${LISTING} FROM ${rowsIn(companyId)} WHERE g.id <> ${exceptProgramme}`,
  )
}

/** By staff code. */
export async function loadOwnListings(
  db: D1Database,
  programmeId: string,
): Promise<Map<string, Listing>> {
  const rows = await all(
    db,
    rosterOf(programmeId).select([
      'employee_id as employeeId',
      'id as code',
      'name',
      sql<string | null>`details ->> 'idNumber'`.as('idNumber'),
    ]),
  )
  return new Map(rows.map((row) => [row.code, row]))
}

/** Oldest first. Someone who is in every programme has no twin, and is left out. */
export function loadAppearances(db: D1Database, companyId: string): Promise<Appearance[]> {
  return all(
    db,
    sql<Appearance>`SELECT employeeId, name, idNumber, code, programmeId, department FROM (
        SELECT ${LISTING}, g.id AS programmeId, p.details ->> 'department' AS department,
          ${IN_ORDER} AS place, count(*) OVER (PARTITION BY p.employee_id) AS times
        FROM ${rowsIn(companyId)})
      WHERE times < (SELECT count(*) FROM programmes WHERE company_id = ${companyId} AND result ->> 'headcount' > 0)
      ORDER BY place`,
  )
}

/** From each employee's latest programme that is past its draft. */
export async function loadKnownDetails(
  db: D1Database,
  employeeIds: readonly string[],
): Promise<Map<string, KnownDetails>> {
  const KNOWN = record<KnownDetails & { employeeId: string }>({
    employeeId: 'p.employee_id',
    roster: 'json(p.details)',
    form: `json_remove(${LATEST_FORM}, '$.signedName', '$.place', '$.commitments', '$.consent')`,
  })
  const rows = await allJson(
    db,
    sql<{
      json: KnownDetails & { employeeId: string }
    }>`SELECT ${KNOWN} FROM people p WHERE rowid IN (
      SELECT (SELECT p.rowid FROM people p JOIN programmes g ON g.id = p.programme_id
        WHERE p.employee_id = wanted.value AND NOT p.erased AND g.status <> 'draft'
        ORDER BY ${IN_ORDER} DESC LIMIT 1)
      FROM json_each(${employeeIds}) wanted)`,
  )
  return new Map(rows.map((row) => [row.employeeId, row]))
}

export function saveLinks(change: Change, programmeId: string, links: readonly Link[]): void {
  change.addForRows(
    links.map(({ personId, employeeId }) => ({ personId, employeeId })),
    (incoming) => sql`UPDATE people SET employee_id = employeeId FROM ${incoming}
      WHERE people.rowid = (SELECT rowid FROM people WHERE programme_id = ${programmeId} AND id = personId)`,
  )
}

const MEMBERSHIP = record<Membership>({
  programme: jsonObject(PROGRAMME_FIELDS),
  participant: jsonObject(PARTICIPANT_FIELDS),
})

/** Oldest first. */
export async function loadMemberships(db: D1Database, employeeId: string): Promise<Membership[]> {
  const rows = await allJson(
    db,
    query
      .selectFrom('people as p')
      .innerJoin('programmes as g', 'g.id', 'p.programme_id')
      .select(MEMBERSHIP.as('json'))
      .where('employee_id', '=', employeeId)
      .orderBy(IN_ORDER),
  )
  return rows.map(({ programme, participant }) => ({ programme: upToDate(programme), participant }))
}

export interface Place {
  employeeId: string
  programmeId: string
  personId: string
  name: string
}

/** Where these employees of a company are listed. */
export function loadPlaces(
  db: D1Database,
  companyId: string,
  employeeIds: readonly string[],
): Promise<Place[]> {
  return all(
    db,
    query
      .selectFrom('people as p')
      .innerJoin('programmes as g', 'g.id', 'p.programme_id')
      .select(['employee_id as employeeId', 'g.id as programmeId', 'p.id as personId', 'p.name'])
      .where('employee_id', 'in', listed(employeeIds))
      .where('company_id', '=', companyId),
  )
}

export async function searchEmployees(
  db: D1Database,
  companyId: string,
  text: string,
): Promise<Set<string>> {
  const rows = await all(
    db,
    sql<{
      id: string
    }>`SELECT DISTINCT employee_id AS id FROM programmes g CROSS JOIN people p ON p.programme_id = g.id
      WHERE company_id = ${companyId} AND NOT EXISTS (
        SELECT 1 FROM json_each(${searchTerms(text)}) WHERE instr(search, value) = 0)`,
  )
  return new Set(rows.map(({ id }) => id))
}

export interface Leaver {
  employeeId: string
  on: IsoDate
  reason: DepartureReason
  /** On the roster that was asked about, if they are. */
  personId: string | null
  name: string
}

/** Those who have left, and have had no shares from a programme that ended since. */
export function loadLeavers(
  db: D1Database,
  { id, companyId }: Pick<ProgrammeFacts, 'id' | 'companyId'>,
): Promise<Leaver[]> {
  return all(
    db,
    sql<Leaver>`SELECT p.employee_id AS employeeId, max(happened_on) AS "on", happening ->> 'reason' AS reason, p.name,
        (SELECT id FROM people o INDEXED BY people_by_employee WHERE o.employee_id = p.employee_id AND o.programme_id = ${id}) AS personId
      FROM programmes g CROSS JOIN register_events e ON e.programme_id = g.id
      CROSS JOIN people p ON p.programme_id = g.id AND p.id = e.person_id
      WHERE company_id = ${companyId} AND voided_at IS NULL AND happening ->> 'kind' = 'departure'
        AND happening ->> 'reason' <> 'disciplined' AND NOT EXISTS (
          SELECT 1 FROM people o JOIN programmes later ON later.id = o.programme_id
          WHERE o.employee_id = p.employee_id AND later.completion ->> 'endedOn' > happened_on)
      GROUP BY p.employee_id`,
  )
}

export async function loadNamesakes(db: D1Database): Promise<Set<string>> {
  const pairs = await all(db, query.selectFrom('namesakes').selectAll())
  return new Set(pairs.map(({ one, other }) => pairKey(one, other)))
}

export function addNamesakes(
  change: Change,
  pairs: readonly { one: string; other: string }[],
): void {
  change.addForRows(
    pairs.map(({ one, other }) => ({ one, other })),
    (incoming) => sql`INSERT OR IGNORE INTO namesakes SELECT one, other FROM ${incoming}`,
  )
}

export function mergeEmployees(
  change: Change,
  merges: readonly { gone: string; kept: string }[],
): void {
  change.addForRows(
    merges,
    (incoming) =>
      sql`UPDATE people SET employee_id = kept FROM ${incoming} WHERE employee_id = gone`,
  )
}
