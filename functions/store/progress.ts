import { sql } from 'kysely'
import type { ReminderFacts } from '../../shared/invitations/reminders.ts'
import type { IdentityFacts, ProgressFacts } from '../../shared/people/progress.ts'
import { searchTerms } from '../../shared/vietnam/search.ts'
import { rosterOf } from './people.ts'
import { OF_PERSON, totalOf } from './person-fields.ts'
import type { FieldsOf, Page } from './sql.ts'
import { allJson, count, jsonBoolean, record } from './sql.ts'

const PROGRESS_FIELDS: FieldsOf<ProgressFacts> = {
  eligible: jsonBoolean('p.eligible'),
  excluded: jsonBoolean('p.exclusion IS NOT NULL'),
  requested: 'tally_requested',
  confirmed: 'tally_shares',
  cost: 'tally_cost',
  paid: 'tally_paid',
  hasLink: jsonBoolean('tally_links'),
  hasOpenedLink: jsonBoolean('tally_openings'),
}

const IDENTITY_FIELDS: FieldsOf<IdentityFacts> = {
  erased: jsonBoolean('p.erased'),
  rosterIdNumber: "p.details ->> 'idNumber'",
  formIdNumber: 'tally_id_number',
  hasEmail: jsonBoolean("p.details ->> 'email' IS NOT NULL"),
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
  offered: number
  forfeited: number
}

const FOUND_PERSON = record<FoundPerson>({
  ...PROGRESS_FIELDS,
  ...IDENTITY_FIELDS,
  id: 'p.id',
  name: 'p.name',
  department: "p.details ->> 'department'",
  entitlement: 'p.shares',
  offered: `iif(tally_offered_round, ${totalOf('e.shares', 'offers')}, 0)`,
  forfeited: 'tally_forfeited',
}).as('json')

export interface PeopleSearch {
  programmeId: string
  /** Looked for in names, codes and departments. */
  text: string
  onlyIdDiffers?: boolean
}

function matching({ programmeId, text, onlyIdDiffers }: PeopleSearch): ReturnType<typeof rosterOf> {
  const people = searchTerms(text).reduce(
    (chosen, term) => chosen.where(sql<boolean>`instr(search, ${term})`),
    rosterOf(programmeId),
  )
  const { formIdNumber, rosterIdNumber } = IDENTITY_FIELDS
  return onlyIdDiffers
    ? people.where(sql.raw<boolean>(`${formIdNumber} <> ${rosterIdNumber}`))
    : people
}

/** In the roster's order. */
export function findPeople(
  db: D1Database,
  search: PeopleSearch,
  page?: Page,
): Promise<FoundPerson[]> {
  const people = matching(search).select(FOUND_PERSON).orderBy('position')
  return allJson(db, page ? people.limit(page.limit).offset(page.offset) : people)
}

export function countFound(db: D1Database, search: PeopleSearch): Promise<number> {
  return count(db, matching(search))
}

const REMINDER_FIELDS: FieldsOf<ReminderFacts & { personId: string }> = {
  ...PROGRESS_FIELDS,
  personId: 'p.id',
  latestOffer: 'tally_offered_round',
  latestAnswer: 'tally_answered_round',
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
