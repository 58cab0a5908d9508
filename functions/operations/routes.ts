import { DONE } from '../../shared/api/common.ts'
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  type BackupManifest,
  type BackupPage,
  operationsApi,
} from '../../shared/api/operations.ts'
import { isSame, sha256 } from '../../shared/digest.ts'
import { Conflict, Refusal, refuseErrors } from '../../shared/findings.ts'
import { all, allJson, count, first } from '../database/query.ts'
import { Failure, found } from '../http/problems.ts'
import { implement, type Route } from '../http/route.ts'
import { faults } from './messages.ts'

/** Each after the tables that it refers to. Sessions, lockouts and previews are not worth keeping. */
export const BACKED_UP = [
  ...[
    'user',
    'account',
    'twoFactor',
    'api_keys',
    'settings',
    'programmes',
    'drafts',
    'people',
    'invitations',
    'subscriptions',
    'offers',
  ],
  ...[
    'share_entries',
    'statements',
    'movements',
    'money_entries',
    'refunds',
    'register_events',
    'emails',
    'audit_entries',
  ],
]

// A page goes back in as one JSON request, where its quotes are escaped once more.
const PAGE_BYTES = 800_000
const PAGE_ROWS = 2_000

function kept(table: string): string {
  return table === 'statements' ? 'confirmed_at IS NOT NULL' : 'true'
}

async function tableSizes(db: D1Database): Promise<BackupManifest['tables']> {
  const sizes = await first<Record<string, number>>(
    db,
    `SELECT ${BACKED_UP.map((table) => `(SELECT count(*) FROM "${table}" WHERE ${kept(table)}) AS "${table}"`)}`,
  )
  return BACKED_UP.map((name) => ({ name, rows: sizes?.[name] ?? 0 }))
}

async function columnsOf(db: D1Database, table: string): Promise<string[]> {
  return (await all<{ name: string }>(db, `PRAGMA table_info("${table}")`)).map(({ name }) => name)
}

async function restoreUnderWay(db: D1Database): Promise<BackupManifest | undefined> {
  return (await allJson<BackupManifest>(db, 'SELECT manifest FROM restoring'))[0]
}

export const operationRoutes: Route[] = implement(operationsApi, {
  async getHealth({ db }) {
    // This table comes with the newest migration.
    if (await restoreUnderWay(db)) throw new Failure(503, faults.restoring({}))
    return { status: 'ok' } as const
  },

  async getBackupManifest({ db }) {
    // Every change that matters adds to the audit trail, so equal sizes mean equal data.
    const tables = await tableSizes(db)
    return {
      format: BACKUP_FORMAT,
      version: BACKUP_VERSION,
      mark: await sha256(JSON.stringify(tables)),
      tables,
    } as const
  },

  async getBackupPage({ db, params, query }) {
    const table = found(BACKED_UP.find((name) => name === params.table))
    const columns = await columnsOf(db, table)
    const rows = await all<{ position: number; row: string }>(
      db,
      `SELECT position, row FROM (
         SELECT position, row, sum(length(CAST(row AS BLOB))) OVER (ORDER BY position ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS bytesBefore
         FROM (SELECT rowid AS position, json_array(${columns.map((column) => `"${column}"`)}) AS row FROM "${table}" WHERE rowid > ? AND ${kept(table)} ORDER BY rowid LIMIT ${PAGE_ROWS}))
       WHERE coalesce(bytesBefore, 0) < ${PAGE_BYTES} ORDER BY position`,
      query.after,
    )
    return {
      table,
      columns,
      rows: rows.map(({ row }) => JSON.parse(row) as BackupPage['rows'][number]),
      next: rows.at(-1)?.position ?? null,
    }
  },

  async beginRestore({ db, body, change }) {
    if (isSame(await restoreUnderWay(db), body)) return DONE
    refuseErrors(
      body.tables
        .filter(({ name }) => !BACKED_UP.includes(name))
        .map(({ name }) => faults.unknownShape({ name })),
    )
    if ((await restoreUnderWay(db)) || (await tableSizes(db)).some(({ rows }) => rows > 0))
      throw new Conflict(faults.notEmpty({}))
    change.add('INSERT INTO restoring VALUES (1, ?)', JSON.stringify(body))
    return DONE
  },

  async restorePage({ db, body: { table, columns, rows }, change }) {
    if (!(await restoreUnderWay(db))) throw new Conflict(faults.notRestoring({}))
    // Only names that the schema has reach the SQL.
    const known = BACKED_UP.includes(table) ? await columnsOf(db, table) : []
    const unknown = columns.find((column) => !known.includes(column))
    if (unknown !== undefined) throw new Refusal(faults.unknownShape({ name: `${table}.${unknown}` }))
    change.addRows(
      `INSERT INTO "${table}" (${columns.map((column) => `"${column}"`)}) SELECT ${columns.map((_, index) => `value ->> ${index}`)}
       FROM json_each(?1) WHERE true ON CONFLICT DO NOTHING`,
      rows,
    )
    return DONE
  },

  async finishRestore({ db, change }) {
    const manifest = await restoreUnderWay(db)
    if (!manifest && (await count(db, "FROM audit_entries WHERE action = 'backup.restored'"))) return DONE
    if (!manifest) throw new Conflict(faults.notRestoring({}))
    const sizes = new Map((await tableSizes(db)).map(({ name, rows }) => [name, rows]))
    refuseErrors(
      manifest.tables
        .filter(({ name, rows }) => sizes.get(name) !== rows)
        .map((table) => faults.incomplete({ ...table, found: sizes.get(table.name) ?? 0 })),
    )
    change.add('DELETE FROM restoring')
    change.audit('backup.restored', {})
    return DONE
  },
})
