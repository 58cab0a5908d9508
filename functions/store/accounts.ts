import { type SelectQueryBuilder, sql } from 'kysely'
import type { StatementSummary } from '../../shared/api/payments.ts'
import { found } from '../../shared/core/not-found.ts'
import { sum } from '../../shared/core/sum.ts'
import type { BalanceWindow } from '../../shared/payments/bank-position.ts'
import { balanceWindow, bankPosition } from '../../shared/payments/bank-position.ts'
import type { Credit } from '../../shared/payments/debits.ts'
import { LARGEST_FEE, referencesIn } from '../../shared/payments/debits.ts'
import type { AccountState, Period } from '../../shared/payments/differences.ts'
import type { Doubt, UncheckedLine } from '../../shared/payments/doubts.ts'
import { findDoubts } from '../../shared/payments/doubts.ts'
import type { Movement } from '../../shared/payments/movement.ts'
import { QUEUED_STATES } from '../../shared/payments/movement.ts'
import type { BookedCredit, BookedLine } from '../../shared/payments/preview.ts'
import { LONGEST_POSTING_DAYS } from '../../shared/payments/same-transfer.ts'
import { requireSchedule } from '../../shared/programme/deadlines.ts'
import { accountKey, escrowsOf, usesAccount } from '../../shared/programme/escrow-accounts.ts'
import type { Programme, ProgrammeFacts } from '../../shared/programme/programme.ts'
import { ENDED_STATUSES } from '../../shared/programme/programme.ts'
import { addDays } from '../../shared/vietnam/dates.ts'
import { loadUnconfirmedFeed } from './feed.ts'
import { loadClaims } from './movements.ts'
import { loadProgrammesWithStatus } from './programme.ts'
import { all, count, first, listed, query } from './sql.ts'
import type { Tables } from './tables.ts'

type Lines = SelectQueryBuilder<Tables, 'movements', object>

function bookOf(account: string): Lines {
  return query.selectFrom('movements').where('account', '=', account)
}

const RECORD_COLUMNS = [
  'id',
  'programme_id as programmeId',
  'person_id as personId',
  'date',
  'posted_on as postedOn',
  'time',
  'amount',
  'memo',
  'likeness as contentHash',
  'reference',
  'balance',
  'layout',
  'source',
  sql<string | null>`iif(reason = 'struck', twin_id, NULL)`.as('repeats'),
] as const

// A line's id begins with its statement's, which is a UUID.
const STATEMENT_ID = sql<string>`substr(id, 1, 36)`

/** The programmes that use or used an account, and have been opened. */
export async function loadProgrammesOnAccount(
  db: D1Database,
  account: string,
): Promise<ProgrammeFacts[]> {
  const opened = await loadProgrammesWithStatus(db, ['open', ...ENDED_STATUSES])
  return opened.filter((programme) => usesAccount(programme, account))
}

function linesNear(account: string, { from, to }: Period): Lines {
  return bookOf(account)
    .where('source', '<>', 'manual')
    .where('date', '>=', addDays(from, -LONGEST_POSTING_DAYS))
    .where('date', '<=', addDays(to, LONGEST_POSTING_DAYS))
    .orderBy('date')
    .orderBy('time')
}

/** The bank's lines that are near enough to a period to be among its lines. */
export function loadBookedLines(
  db: D1Database,
  account: string,
  period: Period,
): Promise<BookedLine[]> {
  return all(db, linesNear(account, period).select(RECORD_COLUMNS))
}

/** Those that an event of the feed could be. Two events are always two transfers. */
export function loadLinesNotFromFeed(
  db: D1Database,
  account: string,
  { date, amount }: Pick<Movement, 'date' | 'amount'>,
): Promise<(BookedLine & Pick<Movement, 'state'>)[]> {
  return all(
    db,
    linesNear(account, { from: date, to: date })
      .select(RECORD_COLUMNS)
      .select('state')
      .where('amount', '=', amount)
      .where('feed_id', 'is', null),
  )
}

/** Those with one of these sums or references, oldest first. */
function loadCreditsOf(
  db: D1Database,
  account: string,
  amounts: readonly number[],
  references: readonly string[] = [],
): Promise<BookedCredit[]> {
  return all(
    db,
    bookOf(account)
      .select(['id', 'programme_id as programmeId', 'date', 'amount', 'memo', 'reference'])
      .where('source', '<>', 'manual')
      .where('state', '<>', 'void')
      .where('amount', '>', 0)
      .where(sql<boolean>`(amount IN ${listed(amounts)} OR reference IN ${listed(references)})`)
      .orderBy('date')
      .orderBy('time'),
  )
}

/** The credits that a statement's debits may take back. */
export async function loadReversible(
  db: D1Database,
  account: string,
  lines: readonly Credit[],
): Promise<BookedCredit[]> {
  const debits = lines.filter(({ amount }) => amount < 0)
  const amounts = new Set(debits.map(({ amount }) => -amount))
  const references = new Set(debits.flatMap(referencesIn))
  return debits.length > 0 ? await loadCreditsOf(db, account, [...amounts], [...references]) : []
}

export async function loadDoubts(
  db: D1Database,
  account: string,
): Promise<ReturnType<typeof findDoubts>> {
  const lines = await all(
    db,
    bookOf(account)
      .select(RECORD_COLUMNS)
      .select([
        sql<string | null>`iif(source = 'manual', NULL, ${STATEMENT_ID})`.as('statementId'),
        sql<number>`EXISTS (SELECT 1 FROM money_entries WHERE movement_id = movements.id
          AND purpose <> 'other' GROUP BY movement_id HAVING sum(amount) > 0)`.as('isPeoplesMoney'),
      ])
      .where('checked', '=', 0)
      .where('state', '<>', 'void')
      .orderBy(sql`rowid`),
  )
  return findDoubts(
    lines.map((line) => ({ ...line, isPeoplesMoney: Boolean(line.isPeoplesMoney) })),
  )
}

function concerns({ line, twin }: Doubt, programme: Programme): boolean {
  return [line.programmeId, twin.programmeId].includes(programme.id)
}

export async function loadDoubtsOf(db: D1Database, programme: Programme): Promise<Doubt[]> {
  const books: Doubt[][] = []
  for (const escrow of escrowsOf(programme)) {
    books.push((await loadDoubts(db, accountKey(escrow))).doubts)
  }
  return books.flat().filter((doubt) => concerns(doubt, programme))
}

/** A programme's own statements of an account, and others' that reach into its time. */
export async function loadStatementsOf(
  db: D1Database,
  programme: Programme,
  account: string,
): Promise<AccountState['statements']> {
  const { opensOn } = requireSchedule(programme.schedule)
  const rows = await all(
    db,
    query
      .selectFrom('statements')
      .select(['summary', 'period', 'layout', 'strays'])
      .where('account', '=', account)
      .where('confirmed_at', 'is not', null)
      .where(sql<boolean>`(programme_id = ${programme.id} OR summary ->> 'to' >= ${opensOn})`)
      .orderBy('confirmed_at')
      .orderBy(sql`rowid`),
  )
  return rows.map((row) => {
    const summary: StatementSummary = JSON.parse(row.summary)
    return {
      ...summary,
      layout: row.layout,
      strays: JSON.parse(row.strays),
      period: row.period ? JSON.parse(row.period) : summary,
    }
  })
}

/** What the bank's lines in a window add up to, with each transfer counted once. */
export async function sumLines(
  db: D1Database,
  account: string,
  window: BalanceWindow,
  copies: readonly UncheckedLine[],
): Promise<number> {
  const { statementIds, strays, from, to } = window
  const lines = bookOf(account)
    .select(sql<number>`coalesce(sum(amount), 0)`.as('net'))
    .where('source', '=', 'statement')
    .where('reason', 'not in', ['struck', 'possible-duplicate'])
    .where(
      sql<boolean>`(${STATEMENT_ID} IN ${listed(statementIds)}
      OR id IN ${listed(strays)} OR date BETWEEN ${from} AND ${to})`,
    )
  const inWindow = copies.filter(
    ({ statementId, date }) =>
      (statementId && statementIds.includes(statementId)) || (date >= from && date <= to),
  )
  return found(await first(db, lines)).net - sum(inWindow.map(({ amount }) => amount))
}

/** Refunds, releases and outsize fees, beyond the money that no open programme counts on. */
async function sumPaidOut(db: D1Database, account: string, opening: number): Promise<number> {
  const debits = bookOf(account)
    .select(sql<number>`coalesce(-sum(amount), 0)`.as('total'))
    .select(sql<number>`coalesce(-sum(amount) FILTER (WHERE reason = 'refund'), 0)`.as('refunds'))
    .where('state', '=', 'ignored')
    .where(
      sql<boolean>`(reason IN ('refund', 'release') OR reason = 'fee' AND -amount > ${LARGEST_FEE})`,
    )
  const { total, refunds } = found(await first(db, debits))
  if (total === 0) {
    return 0
  }
  const free = query
    .selectFrom('money_entries')
    .innerJoin('movements', 'movements.id', 'money_entries.movement_id')
    .innerJoin('programmes', 'programmes.id', 'money_entries.programme_id')
    .select(sql<number>`coalesce(sum(money_entries.amount), 0)`.as('total'))
    .where('movements.account', '=', account)
    .where(sql<boolean>`(purpose <> 'subscription' OR programmes.status <> 'open')`)
  // Money that was there at the start can be released, but nobody is refunded out of it.
  return Math.max(0, Math.max(total - opening, refunds) - found(await first(db, free)).total)
}

/** Each account that a programme uses or used. */
export async function loadAccountStates(
  db: D1Database,
  programme: Programme,
): Promise<AccountState[]> {
  const states: AccountState[] = []
  const claims = programme.escrow ? await loadClaims(db, [programme.id]) : []
  for (const escrow of escrowsOf(programme)) {
    const account = accountKey(escrow)
    const statements = await loadStatementsOf(db, programme, account)
    const { doubts, copies } = await loadDoubts(db, account)
    const window = balanceWindow(statements)
    const own = claims.filter((claim) => claim.account === account)
    const sums = own.flatMap(({ amount, reference }) => (reference ? amount : []))
    states.push({
      accountNumber: escrow.accountNumber,
      statements,
      position: window && bankPosition(window, await sumLines(db, account, window, copies)),
      feed: await loadUnconfirmedFeed(db, programme.id, account),
      claims: own,
      credits: sums.length > 0 ? await loadCreditsOf(db, account, sums) : [],
      paidOut: await sumPaidOut(db, account, window?.openings[0] ?? 0),
      doubts: doubts.filter((doubt) => concerns(doubt, programme)),
      waitingElsewhere: await count(
        db,
        bookOf(account)
          .where('programme_id', '<>', programme.id)
          .where('state', 'in', QUEUED_STATES),
      ),
    })
  }
  return states
}
