import { sql } from 'kysely'
import type { ReminderFacts } from '../../shared/invitations/reminders.ts'
import { PAST_LOT } from '../../shared/ledger/account.ts'
import type { IdentityFacts, ProgressFacts } from '../../shared/people/progress.ts'
import { searchTerms } from '../../shared/vietnam/search.ts'
import { rosterOf } from './people.ts'
import {
  ACCOUNT_FIELDS,
  LATEST_FORM,
  OF_PERSON,
  REQUESTED,
  STANDING_ANSWERS,
  totalOf,
} from './person-fields.ts'
import type { FieldsOf, Page } from './sql.ts'
import { all, allJson, count, jsonBoolean, listed, record } from './sql.ts'

const PROGRESS_FIELDS: FieldsOf<ProgressFacts> = {
  eligible: jsonBoolean('p.eligible'),
  excluded: jsonBoolean('p.exclusion IS NOT NULL'),
  requested: REQUESTED,
  confirmed: totalOf('e.shares', 'share_entries'),
  cost: totalOf('e.shares * price', 'share_entries', `lot <> '${PAST_LOT}'`),
  paid: ACCOUNT_FIELDS.paid,
  hasLink: jsonBoolean(
    `EXISTS (SELECT 1 FROM invitations WHERE ${OF_PERSON} AND revoked_at IS NULL)`,
  ),
  hasOpenedLink: jsonBoolean(
    `EXISTS (SELECT 1 FROM invitations WHERE ${OF_PERSON} AND opened_at IS NOT NULL)`,
  ),
}

const IDENTITY_FIELDS: FieldsOf<IdentityFacts> = {
  erased: jsonBoolean('p.erased'),
  rosterIdNumber: "p.details ->> 'idNumber'",
  formIdNumber: `${LATEST_FORM} ->> 'idNumber'`,
}

export function loadProgressFacts(
  db: D1Database,
  programmeId: string,
): Promise<(ProgressFacts & IdentityFacts)[]> {
  const facts = record<ProgressFacts & IdentityFacts>({ ...PROGRESS_FIELDS, ...IDENTITY_FIELDS })
  return allJson(db, rosterOf(programmeId).select(facts.as('json')))
}

export interface FoundPerson extends ProgressFacts, IdentityFacts {
  id: string
  name: string
  department: string | null
  entitlement: number
}

const FOUND_PERSON = record<FoundPerson>({
  ...PROGRESS_FIELDS,
  ...IDENTITY_FIELDS,
  id: 'p.id',
  name: 'p.name',
  department: "p.details ->> 'department'",
  entitlement: 'p.shares',
}).as('json')

export interface PeopleSearch {
  programmeId: string
  /** Looked for in names, codes and departments. */
  text: string
  onlyIdDiffers?: boolean
}

function matching({ programmeId, text, onlyIdDiffers }: PeopleSearch): ReturnType<typeof rosterOf> {
  const people = rosterOf(programmeId).where(sql<boolean>`NOT EXISTS (
    SELECT 1 FROM json_each(${searchTerms(text)}) WHERE instr(search, value) = 0)`)
  const { formIdNumber, rosterIdNumber } = IDENTITY_FIELDS
  return onlyIdDiffers
    ? people.where(sql.raw<boolean>(`${formIdNumber} <> ${rosterIdNumber}`))
    : people
}

/** In the roster's order. */
export async function findPeople(
  db: D1Database,
  search: PeopleSearch,
  { offset, limit }: Page,
): Promise<{ total: number; people: FoundPerson[] }> {
  const people = await allJson(
    db,
    matching(search).select(FOUND_PERSON).orderBy('position').limit(limit).offset(offset),
  )
  return { total: await count(db, matching(search)), people }
}

/** Everyone's place on the roster, under their facts. Many people have the same. */
export async function findPositionsByFacts(
  db: D1Database,
  search: PeopleSearch,
): Promise<{ facts: ProgressFacts; positions: number[] }[]> {
  const people = matching(search).select([
    'position',
    record<ProgressFacts>(PROGRESS_FIELDS).as('facts'),
  ])
  const groups = await all(
    db,
    sql<{ facts: string; positions: string }>`WITH found AS MATERIALIZED ${people}
      SELECT facts, json_group_array(position) AS positions FROM found GROUP BY facts`,
  )
  return groups.map(({ facts, positions }) => ({
    facts: JSON.parse(facts),
    positions: JSON.parse(positions),
  }))
}

export function loadPeopleAt(
  db: D1Database,
  programmeId: string,
  positions: readonly number[],
): Promise<FoundPerson[]> {
  return allJson(
    db,
    rosterOf(programmeId)
      .select(FOUND_PERSON)
      .where('position', 'in', listed(positions))
      .orderBy('position'),
  )
}

const REMINDER_FIELDS: FieldsOf<ReminderFacts & { personId: string }> = {
  ...PROGRESS_FIELDS,
  personId: 'p.id',
  latestOffer: `(SELECT max(round) FROM offers WHERE ${OF_PERSON})`,
  latestAnswer: `(SELECT max(round) FROM ${STANDING_ANSWERS})`,
}

export function loadReminderFacts(
  db: D1Database,
  programmeId: string,
): Promise<(ReminderFacts & { personId: string })[]> {
  const facts = record<ReminderFacts & { personId: string }>(REMINDER_FIELDS)
  return allJson(db, rosterOf(programmeId).select(facts.as('json')))
}

type Remindable = ReminderFacts & { personId: string; origin: string }

/**
 * Those who were emailed a link before `invitedBefore`, and have had no reminder for the occasion.
 */
export function loadRemindable(
  db: D1Database,
  programmeId: string,
  { occasion, invitedBefore }: { occasion: string; invitedBefore: Date },
): Promise<Remindable[]> {
  const remindable = record<Remindable>({ ...REMINDER_FIELDS, origin: 'm.origin' })
  return allJson(
    db,
    rosterOf(programmeId)
      .innerJoin('emails as m', (join) =>
        join.onRef('m.programme_id', '=', 'p.programme_id').onRef('m.person_id', '=', 'p.id'),
      )
      .select(remindable.as('json'))
      .where('m.kind', '=', 'invitation')
      .where('m.status', '=', 'sent')
      .where('m.updated_at', '<', invitedBefore.toISOString())
      .where(sql<boolean>`NOT EXISTS (SELECT 1 FROM emails
        WHERE ${sql.raw(OF_PERSON)} AND kind = 'reminder' AND occasion = ${occasion})`),
  )
}
