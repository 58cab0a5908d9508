// Pages wait in a table of their own, and reach the real ones in one batch: whole, or not at all.

import { sql } from 'kysely'
import type { BackupManifest, BackupPage } from '../../shared/api/operations.ts'
import joinExisting from '../migrations/0011_join_existing.sql'
import { BACKED_UP } from './backup.ts'
import type { Change } from './change.ts'
import { all, columnList, first, query } from './sql.ts'
import { upgradeRestoredBooks } from './upgrade-books.ts'

/** The pages that have arrived for one table. */
export interface StagedTable {
  name: string
  columns: string[]
  rows: number
}

/** The manifest of the restore that is under way, if one is. */
export async function loadRestore(db: D1Database): Promise<BackupManifest | undefined> {
  const restore = await first(db, query.selectFrom('restoring').select('manifest'))
  return restore && JSON.parse(restore.manifest)
}

/** Drops the pages of any earlier try. */
export function startRestore(change: Change, manifest: BackupManifest): void {
  change.add(query.insertInto('restoring').orReplace().values({ id: 1, manifest }))
  change.add(sql`DROP TABLE IF EXISTS restored_pages`)
  change.add(sql`CREATE TABLE restored_pages (
    hash TEXT PRIMARY KEY, name TEXT, columns TEXT, row_count INTEGER, content TEXT)`)
}

/** A page with the same hash is staged once. */
export function stagePage(
  change: Change,
  hash: string,
  { table, columns, rows }: BackupPage,
): void {
  change.add(
    query
      .insertInto('restored_pages')
      .orIgnore()
      .values({ hash, name: table, columns, row_count: rows.length, content: rows }),
  )
}

export async function loadStagedTables(db: D1Database): Promise<StagedTable[]> {
  const tables = await all(
    db,
    query
      .selectFrom('restored_pages')
      .select(['name', 'columns', sql<number>`sum(row_count)`.as('rows')])
      .groupBy(['name', 'columns']),
  )
  return tables.map((table) => ({ ...table, columns: JSON.parse(table.columns) }))
}

/** What migration 0007 did to stored answers, for a backup that was made before it. */
const FILL_SIGNING_DAYS = sql`UPDATE subscriptions AS s SET signed_on = (
    SELECT a.after ->> 'signedOn' FROM audit_entries a
    WHERE a.programme_id = s.programme_id AND a.person_id = s.person_id AND a.at = s.submitted_at
      AND a.action IN ('subscription.submitted', 'subscription.declined')
      AND a.after ->> 'round' = s.round
    ORDER BY a.id DESC LIMIT 1)
  WHERE channel = 'paper' AND signed_on IS NULL`

export function moveStagedTablesIn(change: Change, staged: readonly StagedTable[]): void {
  const inOrder = BACKED_UP.flatMap((table) => staged.filter(({ name }) => name === table))
  for (const { name, columns } of inOrder) {
    // A backup's row is a list of cells, in the order of its page's `columns`.
    const cells = columns.map((_, index) => sql`value ->> ${sql.lit(index)}`)
    change.add(sql`INSERT INTO ${sql.id(name)} (${columnList(columns)})
      SELECT ${sql.join(cells)} FROM restored_pages p, json_each(p.content)
      WHERE name = ${name} AND columns = ${columns} ORDER BY p.rowid, key`)
  }
  change.add(FILL_SIGNING_DAYS)
  upgradeRestoredBooks(change)
  for (const statement of joinExisting.split(/;\s*$/m).filter((each) => each.trim())) {
    change.add(sql.raw(statement))
  }
  change.add(sql`DROP TABLE restored_pages`)
  change.add(query.deleteFrom('restoring'))
}
