import { sql } from 'kysely'
import { RUNS_PROGRAMMES } from '../../shared/api/contract.ts'
import { found } from '../../shared/core/not-found.ts'
import type { EmailKind } from '../../shared/invitations/email.ts'
import type { NewsKind } from '../../shared/invitations/news.ts'
import type { ProgrammeFacts } from '../../shared/programme/programme.ts'
import type { Participant } from '../../shared/subscription/subscription.ts'
import type { Change } from './change.ts'
import { ADDRESSEE_FIELDS } from './invitations.ts'
import { OF_PERSON, PARTICIPANT_FIELDS } from './person-fields.ts'
import { PROGRAMME_FIELDS, upToDate } from './programme.ts'
import { all, allJson, first, jsonObject, listed, query, record } from './sql.ts'
import type { Tables } from './tables.ts'

const MOST_FAILURES_LISTED = 500

export interface NewEmail {
  personId: string
  /** What the email is for. Nobody gets two of a kind for one occasion. */
  occasion: string
  origin: string
}

export function loadEmails(
  db: D1Database,
  programmeId: string,
): Promise<(Omit<NewEmail, 'origin'> & Pick<Tables['emails'], 'kind' | 'status'>)[]> {
  return all(
    db,
    query
      .selectFrom('emails')
      .select(['person_id as personId', 'occasion', 'kind', 'status'])
      .where('programme_id', '=', programmeId)
      .where('person_id', 'is not', null)
      .$narrowType<{ personId: string }>(),
  )
}

/** Unless `skipQueued` is set, the batch fails if another request has queued one of them. */
export function queueEmails(
  change: Change,
  { programmeId, kind, skipQueued }: { programmeId: string; kind: EmailKind; skipQueued?: boolean },
  emails: readonly NewEmail[],
): void {
  change.insertRows(
    'emails',
    { programme_id: programmeId, kind, status: 'queued', updated_at: change.at },
    emails.map(({ personId, occasion, origin }) => ({ person_id: personId, occasion, origin })),
    skipQueued ? sql`ON CONFLICT DO NOTHING` : undefined,
  )
}

const HAS_ADDRESS = sql.raw(`NOT p.erased AND ${ADDRESSEE_FIELDS.email} IS NOT NULL`)
const INTO_EMAILS = sql`INSERT INTO emails (programme_id, person_id, kind, occasion, origin, status, updated_at)`

export interface News {
  kind: NewsKind
  occasion: string
  /** By default, everyone who has a link, or has or had shares. */
  personIds?: readonly string[]
}

/** To those of them who have an address. */
export function queueNews(
  change: Change,
  programmeId: string,
  origin: string,
  { kind, occasion, personIds }: News,
): void {
  const isMeant = personIds
    ? sql`p.id IN ${listed(personIds)}`
    : sql`(tally_shares > 0 OR tally_forfeited <> 0 OR ${sql.lit(kind !== 'issued')} AND tally_links > 0)`
  change.add(sql`${INTO_EMAILS}
    SELECT p.programme_id, p.id, ${kind}, ${occasion}, ${origin}, 'queued', ${change.at} FROM people p
    WHERE p.programme_id = ${programmeId} AND ${isMeant} AND ${HAS_ADDRESS} ON CONFLICT DO NOTHING`)
}

/** To everyone whose paid sum this change has moved. Its entries are the newest, and bear its time. */
export function queuePaymentNews(change: Change, origin: string): void {
  change.add(sql`${INTO_EMAILS}
    SELECT p.programme_id, p.id, 'payment', moved.entry || ' ' || tally_paid, ${origin}, 'queued', ${change.at}
    FROM (SELECT programme_id AS programme, person_id AS person, max(id) AS entry FROM money_entries
      WHERE id > coalesce((SELECT id FROM money_entries WHERE at <> ${change.at} ORDER BY id DESC LIMIT 1), 0)
        AND purpose = 'subscription' GROUP BY +programme_id, +person_id HAVING sum(amount) <> 0) moved
    CROSS JOIN people p ON p.programme_id = moved.programme AND p.id = moved.person
    WHERE ${HAS_ADDRESS} ON CONFLICT DO NOTHING`)
}

export function queueReleaseNews(
  change: Change,
  programmeId: string,
  releases: readonly { personId: string; occasion: string }[],
): void {
  change.addForRows(
    releases,
    (incoming) => sql`${INTO_EMAILS}
      SELECT p.programme_id, p.id, 'released', occasion, '', 'queued', ${change.at}
      FROM ${incoming} CROSS JOIN people p ON p.programme_id = ${programmeId} AND p.id = personId
      WHERE ${HAS_ADDRESS} AND NOT EXISTS (SELECT 1 FROM emails m WHERE ${sql.raw(OF_PERSON)}
        AND kind = 'released' AND substr(m.occasion, 1, 10) = substr(incoming.occasion, 1, 10))`,
  )
}

export function requeueFailedEmails(
  change: Change,
  programmeId: string,
  personIds: readonly string[],
): void {
  change.addForRows(
    personIds.map((id) => ({ id })),
    (incoming) =>
      query
        .updateTable('emails')
        .set({ status: 'queued', error: null, attempts: 0, due_at: null })
        .where('programme_id', '=', programmeId)
        .where('status', '=', 'failed')
        .where('person_id', 'in', query.selectFrom(incoming).select('id')),
  )
}

export interface EmailReport {
  queued: number
  sent: number
  failed: number
  delay: string | null
  failures: { personId: string; name: string; kind: EmailKind; error: string }[]
}

export async function loadEmailReport(db: D1Database, programmeId: string): Promise<EmailReport> {
  const emails = query
    .selectFrom('emails as m')
    .where('m.programme_id', '=', programmeId)
    .where('m.person_id', 'is not', null)
  const counts = await first(
    db,
    emails.select([
      sql<number>`count(*) FILTER (WHERE status IN ('queued', 'sending'))`.as('queued'),
      sql<number>`count(*) FILTER (WHERE status = 'sent')`.as('sent'),
      sql<number>`count(*) FILTER (WHERE status = 'failed')`.as('failed'),
      sql<string | null>`max(error) FILTER (WHERE status = 'queued')`.as('delay'),
    ]),
  )
  const failures = await all(
    db,
    emails
      .innerJoin('people as p', (join) =>
        join.onRef('p.programme_id', '=', 'm.programme_id').onRef('p.id', '=', 'm.person_id'),
      )
      .select(['p.id as personId', 'p.name', 'kind', 'error'])
      .where('status', '=', 'failed')
      .orderBy('m.id')
      .limit(MOST_FAILURES_LISTED)
      .$narrowType<{ error: string }>(),
  )
  return { ...found(counts), failures }
}

export interface ClaimedEmail {
  id: number
  /** With this one. */
  attempts: number
  kind: EmailKind
  occasion: string
  origin: string
  programme: ProgrammeFacts
  /** Null in an email to staff. */
  participant: Participant | null
  to: string | null
  generation: number
  /** Of the person's links that are not revoked. */
  linkHashes: string[]
}

const CLAIMED_EMAIL = record<ClaimedEmail>({
  id: 'm.id',
  attempts: 'm.attempts',
  kind: 'm.kind',
  occasion: 'm.occasion',
  // What the schedule queues has no request to take it from.
  origin: `coalesce(nullif(m.origin, ''), (SELECT origin FROM emails WHERE ${OF_PERSON} AND origin <> '' ORDER BY id DESC LIMIT 1), '')`,
  programme: jsonObject(PROGRAMME_FIELDS),
  participant: `json(iif(p.id IS NULL, NULL, ${jsonObject(PARTICIPANT_FIELDS)}))`,
  to: `coalesce(${ADDRESSEE_FIELDS.email}, (SELECT email FROM user WHERE id = m.user_id AND NOT disabled))`,
  generation: ADDRESSEE_FIELDS.generation,
  linkHashes: `json((SELECT json_group_array(token_hash) FROM invitations
    WHERE ${OF_PERSON} AND revoked_at IS NULL))`,
})

/** To everyone who runs programmes, once for each occasion. */
export function queueStaffEmails(
  change: Change,
  kind: EmailKind,
  occasions: readonly { programmeId: string; occasion: string }[],
): void {
  change.addForRows(
    occasions,
    (
      incoming,
    ) => sql`INSERT INTO emails (programme_id, user_id, kind, occasion, origin, status, updated_at)
      SELECT programmeId, u.id, ${kind}, occasion, '', 'queued', ${change.at} FROM ${incoming}, user u
      WHERE role IN ${listed(RUNS_PROGRAMMES)} AND NOT disabled ON CONFLICT DO NOTHING`,
  )
}

/** Marks the oldest queued emails as being sent, at once, so that two runs never take the same. */
export async function claimEmails(
  db: D1Database,
  now: Date,
  most: number,
): Promise<ClaimedEmail[]> {
  const oldest = query
    .selectFrom('emails')
    .select('id')
    .where('status', '=', 'queued')
    .where(sql<boolean>`coalesce(due_at, '') <= ${now.toISOString()}`)
    .orderBy('id')
    .limit(most)
  const claimed = await all(
    db,
    query
      .updateTable('emails')
      .set({ status: 'sending', attempts: sql`attempts + 1`, updated_at: now.toISOString() })
      .where('id', 'in', oldest)
      .returning('id'),
  )
  if (claimed.length === 0) {
    return []
  }
  const emails = await allJson(
    db,
    sql<{ json: ClaimedEmail }>`SELECT ${CLAIMED_EMAIL} FROM emails m
      LEFT JOIN people p ON p.programme_id = m.programme_id AND p.id = m.person_id
      JOIN programmes g ON g.id = m.programme_id
      WHERE m.id IN ${listed(claimed.map(({ id }) => id))} ORDER BY m.id`,
  )
  return emails.map((email) => ({ ...email, programme: upToDate(email.programme) }))
}

export interface Delivery {
  id: number
  /** One that is dropped is forgotten, so that it can be queued again if it is wanted again. */
  status: 'sent' | 'failed' | 'queued' | 'dropped'
  error?: string
  dueAt?: string
}

export function saveDeliveries(change: Change, deliveries: readonly Delivery[]): void {
  const dropped = deliveries.filter(({ status }) => status === 'dropped').map(({ id }) => id)
  if (dropped.length > 0) {
    change.add(
      query.deleteFrom('emails').where('id', 'in', dropped).where('status', '=', 'sending'),
    )
  }
  change.addForRows(
    deliveries
      .filter(({ status }) => status !== 'dropped')
      .map(({ id, status, error, dueAt }) => ({ id, status, error, dueAt })),
    (incoming) =>
      query
        .updateTable('emails')
        .from(incoming)
        .set({
          status: sql`incoming.status`,
          error: sql`incoming.error`,
          due_at: sql`incoming.dueAt`,
        })
        .whereRef('emails.id', '=', 'incoming.id'),
  )
}

/** Their run was cut off, and it is better to repeat a few than to lose them. */
export function requeueEmailsClaimedBefore(change: Change, instant: Date): void {
  change.add(
    query
      .updateTable('emails')
      .set({ status: 'queued' })
      .where('status', '=', 'sending')
      .where('updated_at', '<', instant.toISOString()),
  )
}
