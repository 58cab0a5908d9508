import { type Insertable, sql } from 'kysely'
import type { StatementSummary } from '../../shared/api/payments.ts'
import { sha256 } from '../../shared/core/digest.ts'
import { found } from '../../shared/core/not-found.ts'
import type { Confirmation } from '../../shared/payments/claims.ts'
import type { Period } from '../../shared/payments/differences.ts'
import type { PreviewLine } from '../../shared/payments/preview.ts'
import { stateOnceBooked } from '../../shared/payments/preview.ts'
import type { ProgrammeFacts } from '../../shared/programme/programme.ts'
import type { Change } from './change.ts'
import { confirmFeedLines } from './feed.ts'
import { saveConfirmations } from './movements.ts'
import { all, first, listed, query } from './sql.ts'
import type { Tables } from './tables.ts'

/** Changes with anything that could make the same file preview differently. */
export async function loadStateOfBooks(
  db: D1Database,
  onAccount: readonly ProgrammeFacts[],
): Promise<string> {
  const movements = await first(
    db,
    query
      .selectFrom('movements')
      .select([
        sql`count(*)`.as('booked'),
        sql`total(version) FILTER (WHERE source = 'manual')`.as('byHand'),
      ])
      .where('programme_id', 'in', listed(onAccount.map(({ id }) => id))),
  )
  const states = onAccount.map(({ id, status, phase, escrow, schedule, rounds }) => ({
    id,
    status,
    phase,
    escrow,
    schedule,
    rounds,
  }))
  return sha256(JSON.stringify([movements, states]))
}

function* newLines(
  lines: readonly PreviewLine[],
): Iterable<Omit<Insertable<Tables['statement_lines']>, 'statement_id' | 'layout'>> {
  for (const [position, line] of lines.entries()) {
    const state = stateOnceBooked(line)
    if (state) {
      const { date, time, amount, memo, reference, balance, payer = null, reason } = line
      yield {
        position,
        programme_id: line.programmeId,
        date,
        posted_on: line.postedOn,
        time,
        amount,
        memo,
        likeness: line.contentHash,
        reference,
        balance,
        payer,
        state,
        person_id: line.personId,
        reason,
        twin_id: line.twinId,
      }
    }
  }
}

export interface StoredStatement {
  summary: StatementSummary
  account: string
  /** The state of the books that the preview was worked out from. */
  seen: string
  confirmations: Confirmation[]
  /** The ids of the feed's lines that it shows. */
  fromFeed: string[]
}

/** Keeps a preview, so that confirming books exactly what was shown. */
export function addPreview(
  change: Change,
  programmeId: string,
  {
    lines,
    fromFeed,
    ...statement
  }: StoredStatement & {
    period: Period
    layout: string
    strays: string[]
    lines: readonly PreviewLine[]
  },
): void {
  const { id } = statement.summary
  change.add(
    query.insertInto('statements').values({
      ...statement,
      id,
      from_feed: fromFeed,
      programme_id: programmeId,
      created_at: change.at,
    }),
  )
  change.insertRows(
    'statement_lines',
    { statement_id: id, layout: statement.layout },
    newLines(lines),
  )
}

export async function loadStatement(
  db: D1Database,
  programmeId: string,
  id: string,
): Promise<StoredStatement & { isBooked: boolean }> {
  const row = await first(
    db,
    query
      .selectFrom('statements')
      .select(['summary', 'account', 'seen', 'confirmations', 'from_feed', 'confirmed_at'])
      .where('id', '=', id)
      .where('programme_id', '=', programmeId),
  )
  const { summary, account, seen, confirmations, from_feed, confirmed_at } = found(row)
  return {
    summary: JSON.parse(summary),
    account,
    seen,
    confirmations: JSON.parse(confirmations),
    fromFeed: JSON.parse(from_feed),
    isBooked: confirmed_at !== null,
  }
}

/** Turns a preview's lines into movements. They stay inside the database, being up to 50,000. */
export function bookStatement(
  change: Change,
  { summary: { id }, account, confirmations, fromFeed }: StoredStatement,
): void {
  const lines = sql`statement_lines WHERE statement_id = ${id}`
  // As `lineId` writes it.
  const movementId = sql`printf('%s-%05d', statement_id, position)`
  const copied = sql`programme_id, date, posted_on, time, amount, memo, likeness, layout,
    reference, balance, payer, state, person_id, reason, twin_id`
  change.add(sql`INSERT INTO movements (id, account, source, checked, ${copied})
    SELECT ${movementId}, ${account}, 'statement', 1, ${copied} FROM ${lines}`)
  change.add(sql`INSERT INTO money_entries
    (programme_id, movement_id, at, purpose, person_id, amount)
    SELECT programme_id, ${movementId}, ${change.at}, 'subscription', person_id, amount
    FROM ${lines} AND state = 'decided'`)
  saveConfirmations(change, confirmations)
  confirmFeedLines(change, fromFeed)
  change.add(query.deleteFrom('statement_lines').where('statement_id', '=', id))
  change.add(
    query
      .updateTable('statements')
      .set({ confirmed_at: change.at, confirmations: [], from_feed: [] })
      .where('id', '=', id),
  )
}

/** Newest first. */
export async function listBookedStatements(
  db: D1Database,
  programmeId: string,
): Promise<StatementSummary[]> {
  const rows = await all(
    db,
    query
      .selectFrom('statements')
      .select('summary')
      .where('programme_id', '=', programmeId)
      .where('confirmed_at', 'is not', null)
      .orderBy('confirmed_at', 'desc'),
  )
  return rows.map(({ summary }) => JSON.parse(summary))
}

const DELETE_PREVIEWS = query.deleteFrom('statements').where('confirmed_at', 'is', null)

export function deletePreviewsOf(change: Change, ...programmeIds: string[]): void {
  change.add(DELETE_PREVIEWS.where('programme_id', 'in', listed(programmeIds)))
}

export function deletePreviewsBefore(change: Change, instant: Date): void {
  change.add(DELETE_PREVIEWS.where('created_at', '<', instant.toISOString()))
}
