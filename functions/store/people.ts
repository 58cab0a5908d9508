import { type Insertable, type RawBuilder, type SelectQueryBuilder, sql } from 'kysely'
import { LIMITS } from '../../shared/core/limits.ts'
import type { Entitlement } from '../../shared/payments/opening.ts'
import type { Member } from '../../shared/programme/member.ts'
import { searchKey } from '../../shared/vietnam/search.ts'
import type { Change } from './change.ts'
import { MEMBER_FIELDS } from './person-fields.ts'
import type { Page } from './sql.ts'
import { all, allJson, first, query, record } from './sql.ts'
import type { Tables } from './tables.ts'

export interface PersonKey {
  programmeId: string
  personId: string
}

type People = SelectQueryBuilder<Tables & { p: Tables['people'] }, 'p', object>

/** A programme's roster, as `people p`. */
export function rosterOf(programmeId: string): People {
  return query.selectFrom('people as p').where('p.programme_id', '=', programmeId)
}

const MEMBER = record<Member>(MEMBER_FIELDS)

export function loadMembers(
  db: D1Database,
  programmeId: string,
  { offset, limit }: Page = { offset: 0, limit: LIMITS.people },
): Promise<Member[]> {
  return allJson(
    db,
    rosterOf(programmeId).select(MEMBER.as('json')).orderBy('position').limit(limit).offset(offset),
  )
}

export function loadEntitlements(db: D1Database, programmeId: string): Promise<Entitlement[]> {
  return all(
    db,
    rosterOf(programmeId)
      .select(['id', 'name', 'shares', sql<string | null>`details ->> 'tier'`.as('tier')])
      .where('eligible', '=', 1)
      .orderBy('position'),
  )
}

export async function loadExcludedIds(db: D1Database, programmeId: string): Promise<Set<string>> {
  const people = await all(
    db,
    rosterOf(programmeId).select('id').where('exclusion', 'is not', null),
  )
  return new Set(people.map(({ id }) => id))
}

/** Undefined for someone who is not on the roster. */
export async function loadPersonVersion(
  db: D1Database,
  { programmeId, personId }: PersonKey,
): Promise<number | undefined> {
  return (await first(db, rosterOf(programmeId).select('version').where('id', '=', personId)))
    ?.version
}

export async function isOnRoster(db: D1Database, person: PersonKey): Promise<boolean> {
  return (await loadPersonVersion(db, person)) !== undefined
}

type MemberRow = Omit<Insertable<Tables['people']>, 'programme_id'>

function rowOf(member: Member): Omit<MemberRow, 'position' | 'search'> {
  const { id, name, details, inputs, eligible, formulaShares, adjustment, shares } = member
  return { id, name, details, inputs, eligible, formula_shares: formulaShares, adjustment, shares }
}

function* changedRows(before: readonly Member[], after: readonly Member[]): Iterable<MemberRow> {
  for (const [position, member] of after.entries()) {
    const row = rowOf(member)
    const earlier = before[position]
    if (!earlier || JSON.stringify(rowOf(earlier)) !== JSON.stringify(row)) {
      yield {
        ...row,
        position,
        search: searchKey(member.name, member.id, member.details.department),
      }
    }
  }
}

// A person's version moves with their own data, and not when someone else's changes their shares.
const UPDATE_MEMBER = sql`ON CONFLICT (programme_id, id) DO UPDATE SET
  name = excluded.name, details = excluded.details, inputs = excluded.inputs,
  eligible = excluded.eligible, formula_shares = excluded.formula_shares,
  adjustment = excluded.adjustment, shares = excluded.shares,
  position = excluded.position, search = excluded.search,
  version = version + ((name, details, inputs, adjustment)
    IS NOT (excluded.name, excluded.details, excluded.inputs, excluded.adjustment))`

/** Makes the roster `after`, writing only the rows that differ. */
export function replaceMembers(
  change: Change,
  programmeId: string,
  before: readonly Member[],
  after: readonly Member[],
): void {
  const kept = new Set(after.map(({ id }) => id))
  const gone = before.filter(({ id }) => !kept.has(id)).map(({ id }) => ({ id }))
  change.addForRows(gone, (incoming) =>
    query
      .deleteFrom('people')
      .where('programme_id', '=', programmeId)
      .where('id', 'in', query.selectFrom(incoming).select('id')),
  )
  change.insertRows(
    'people',
    { programme_id: programmeId },
    changedRows(before, after),
    UPDATE_MEMBER,
  )
}

/** Whether a row is about any of these people. `column` holds its staff code. */
export function isAbout(people: readonly PersonKey[], column = 'person_id'): RawBuilder<boolean> {
  return sql<boolean>`(programme_id, ${sql.id(column)}) IN (
    SELECT value ->> 'programmeId', value ->> 'personId' FROM json_each(${people}))`
}
