import { sql } from 'kysely'
import type { Change } from './change.ts'
import type { PersonKey } from './people.ts'
import { isAbout, rosterOf } from './people.ts'
import { OF_PERSON, STANDING_ANSWERS } from './person-fields.ts'
import type { FieldsOf } from './sql.ts'
import { all, allJson, count, listed, query, record } from './sql.ts'

/** Where to send someone's link. */
export interface Addressee {
  personId: string
  name: string
  department: string | null
  email: string | null
  /** How many of their links have been revoked. */
  generation: number
}

export const ADDRESSEE_FIELDS: FieldsOf<Addressee> = {
  personId: 'p.id',
  name: 'p.name',
  department: "p.details ->> 'department'",
  email: `coalesce((SELECT form ->> 'email' FROM ${STANDING_ANSWERS} ORDER BY s.id DESC LIMIT 1),
    p.details ->> 'email')`,
  generation: `(SELECT count(revoked_at) FROM invitations WHERE ${OF_PERSON})`,
}

const MAY_BUY = sql.raw<boolean>(`(eligible OR EXISTS (SELECT 1 FROM offers WHERE ${OF_PERSON}))`)

/** The eligible, and anyone offered shares in a round. The excluded come only if they are named. */
export function loadAddressees(
  db: D1Database,
  programmeId: string,
  personIds?: readonly string[],
): Promise<Addressee[]> {
  const people = rosterOf(programmeId)
    .select(record<Addressee>(ADDRESSEE_FIELDS).as('json'))
    .where('erased', '=', 0)
    .where(MAY_BUY)
    .orderBy('position')
  return allJson(
    db,
    personIds ? people.where('id', 'in', listed(personIds)) : people.where('exclusion', 'is', null),
  )
}

export async function loadLinkHashes(db: D1Database, programmeId: string): Promise<Set<string>> {
  const links = await all(
    db,
    query.selectFrom('invitations').select('token_hash').where('programme_id', '=', programmeId),
  )
  return new Set(links.map(({ token_hash }) => token_hash))
}

export function countActiveLinks(
  db: D1Database,
  { programmeId, personId }: PersonKey,
): Promise<number> {
  return count(
    db,
    query
      .selectFrom('invitations')
      .where('programme_id', '=', programmeId)
      .where('person_id', '=', personId)
      .where('revoked_at', 'is', null),
  )
}

export function addLinks(
  change: Change,
  programmeId: string,
  links: readonly { personId: string; hash: string }[],
): void {
  change.insertRows(
    'invitations',
    { programme_id: programmeId, created_at: change.at },
    links.map(({ hash, personId }) => ({ token_hash: hash, person_id: personId })),
    sql`ON CONFLICT DO NOTHING`,
  )
}

export function revokeLinks(change: Change, ...people: PersonKey[]): void {
  change.add(
    query
      .updateTable('invitations')
      .set({ revoked_at: change.at })
      .where(isAbout(people))
      .where('revoked_at', 'is', null),
  )
}

export function markLinkOpened(change: Change, linkHash: string): void {
  change.add(
    query
      .updateTable('invitations')
      .set({ opened_at: change.at })
      .where('token_hash', '=', linkHash)
      .where('opened_at', 'is', null),
  )
}
