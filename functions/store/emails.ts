import { sql } from 'kysely'
import { found } from '../../shared/core/not-found.ts'
import type { EmailContent, EmailKind } from '../../shared/invitations/email.ts'
import type { Change } from './change.ts'
import type { Addressee } from './invitations.ts'
import { ADDRESSEE_FIELDS } from './invitations.ts'
import { OF_PERSON } from './person-fields.ts'
import { all, allJson, first, listed, query, record } from './sql.ts'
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
      .where('programme_id', '=', programmeId),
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
        .set({ status: 'queued', error: null })
        .where('programme_id', '=', programmeId)
        .where('status', '=', 'failed')
        .where('person_id', 'in', query.selectFrom(incoming).select('id')),
  )
}

export interface EmailReport {
  queued: number
  sent: number
  failed: number
  failures: { personId: string; name: string; kind: EmailKind; error: string }[]
}

export async function loadEmailReport(db: D1Database, programmeId: string): Promise<EmailReport> {
  const emails = query.selectFrom('emails as m').where('m.programme_id', '=', programmeId)
  const counts = await first(
    db,
    emails.select([
      sql<number>`count(*) FILTER (WHERE status IN ('queued', 'sending'))`.as('queued'),
      sql<number>`count(*) FILTER (WHERE status = 'sent')`.as('sent'),
      sql<number>`count(*) FILTER (WHERE status = 'failed')`.as('failed'),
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

export interface ClaimedEmail extends Addressee, EmailContent {
  id: number
  programmeId: string
  origin: string
  /** Of the person's links that are not revoked. */
  linkHashes: string[]
}

const CLAIMED_EMAIL = record<ClaimedEmail>({
  ...ADDRESSEE_FIELDS,
  id: 'm.id',
  programmeId: 'm.programme_id',
  origin: 'm.origin',
  kind: 'm.kind',
  programmeName: 'g.name',
  schedule: 'json(g.schedule)',
  terms: 'json(g.terms)',
  tier: "p.details ->> 'tier'",
  rounds: 'json(g.rounds)',
  linkHashes: `json((SELECT json_group_array(token_hash) FROM invitations
    WHERE ${OF_PERSON} AND revoked_at IS NULL))`,
})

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
    .orderBy('id')
    .limit(most)
  const claimed = await all(
    db,
    query
      .updateTable('emails')
      .set({ status: 'sending', updated_at: now.toISOString() })
      .where('id', 'in', oldest)
      .returning('id'),
  )
  return allJson(
    db,
    sql<{ json: ClaimedEmail }>`SELECT ${CLAIMED_EMAIL} FROM emails m
      JOIN people p ON p.programme_id = m.programme_id AND p.id = m.person_id
      JOIN programmes g ON g.id = m.programme_id
      WHERE m.id IN ${listed(claimed.map(({ id }) => id))}`,
  )
}

export interface Delivery {
  id: number
  /** Null if it was sent. */
  error: string | null
}

export function saveDeliveries(change: Change, deliveries: readonly Delivery[]): void {
  change.addForRows(deliveries, (incoming) =>
    query
      .updateTable('emails')
      .from(incoming)
      .set({
        status: sql`iif(incoming.error IS NULL, 'sent', 'failed')`,
        error: sql`incoming.error`,
      })
      .whereRef('emails.id', '=', 'incoming.id'),
  )
}

export function failEmailsClaimedBefore(change: Change, instant: Date, error: string): void {
  change.add(
    query
      .updateTable('emails')
      .set({ status: 'failed', error })
      .where('status', '=', 'sending')
      .where('updated_at', '<', instant.toISOString()),
  )
}
