import { type RawBuilder, sql } from 'kysely'
import type { BackupManifest, BackupPage } from '../../shared/api/operations.ts'
import { all, columnList, first } from './sql.ts'
import type { Tables } from './tables.ts'

/**
 * Each after the tables that it refers to. Sessions, lockouts and previews are not worth keeping.
 */
export const BACKED_UP: readonly string[] = [
  'user',
  'account',
  'twoFactor',
  'api_keys',
  'settings',
  'feeds',
  'wordings',
  'companies',
  'namesakes',
  'programmes',
  'drafts',
  'pending_actions',
  'regulation_pieces',
  'people',
  'invitations',
  'subscriptions',
  'offers',
  'share_entries',
  'statements',
  'movements',
  'money_entries',
  'refunds',
  'register_events',
  'emails',
  'audit_entries',
] satisfies (keyof Tables)[]

// A page goes back in as one request and one row, each of at most 2 MB. A longer row travels alone.
const PAGE_BYTES = 1_000_000
const PAGE_ROWS = 2_000

function keptRows(table: string): RawBuilder<unknown> {
  const isKept = table === 'statements' ? sql`confirmed_at IS NOT NULL` : sql`true`
  return sql`${sql.id(table)} WHERE ${isKept}`
}

export async function loadTableSizes(db: D1Database): Promise<BackupManifest['tables']> {
  const counts = BACKED_UP.map(
    (table) => sql`(SELECT count(*) FROM ${keptRows(table)}) AS ${sql.id(table)}`,
  )
  const sizes = await first(db, sql<Record<string, number>>`SELECT ${sql.join(counts)}`)
  return BACKED_UP.map((name) => ({ name, rows: sizes?.[name] ?? 0 }))
}

/** Every change that matters adds to these, or to the audit trail. */
export function loadChangeCounters(db: D1Database): Promise<object | undefined> {
  return first(db, sql<object>`SELECT total(version), total(activity) FROM programmes`)
}

export async function loadColumnNames(db: D1Database, table: string): Promise<string[]> {
  const columns = await all(db, sql<{ name: string }>`PRAGMA table_info(${sql.id(table)})`)
  // Triggers work the tallies out again as a restore inserts the entries.
  return columns.map(({ name }) => name).filter((name) => !name.startsWith('tally_'))
}

/** The rows that follow the position `after`, and the position of the last of them. */
export async function loadBackupPage(
  db: D1Database,
  table: string,
  after: number,
): Promise<BackupPage & { next: number | null }> {
  const columns = await loadColumnNames(db, table)
  const cells = columnList(columns)
  const rows = await all(
    db,
    sql<{ position: number; row: string }>`SELECT position, row FROM (
        SELECT position, row, row_number() OVER so_far AS number,
          sum(length(CAST(row AS BLOB))) OVER so_far AS bytes
        FROM (SELECT rowid AS position, json_array(${cells}) AS row
          FROM ${keptRows(table)} AND rowid > ${after} ORDER BY rowid LIMIT ${PAGE_ROWS})
        WINDOW so_far AS (ORDER BY position))
      WHERE number = 1 OR bytes <= ${PAGE_BYTES} ORDER BY position`,
  )
  return {
    table,
    columns,
    rows: rows.map(({ row }) => JSON.parse(row)),
    next: rows.at(-1)?.position ?? null,
  }
}
