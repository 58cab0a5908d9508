import { applyD1Migrations } from 'cloudflare:test'
import { env } from 'cloudflare:workers'

export const query = async (sql) => (await env.DB.prepare(sql).all()).results

/** In the order that they were created. */
export async function tableNames() {
  const tables = await query(`SELECT name FROM sqlite_master
    WHERE type = 'table' AND name NOT GLOB '_cf*' AND name NOT GLOB 'sqlite*' ORDER BY rowid`)
  return tables.map(({ name }) => name)
}

/** Leaves the database empty and migrated. The plugin's `reset()` sometimes leaves D1's rows. */
export const resetDatabase = () => rebuildWith(env.MIGRATIONS)

async function rebuildWith(migrations) {
  const drops = (await tableNames()).toReversed().map((name) => `DROP TABLE "${name}"`)
  await env.DB.batch(['PRAGMA defer_foreign_keys = on', ...drops].map((sql) => env.DB.prepare(sql)))
  await applyD1Migrations(env.DB, migrations)
}

const RELEASED_MIGRATIONS = 5

/** Moves the rows into release 1.0.0's schema, lets `addRows` insert more, and migrates. */
export async function migrateFromRelease(addRows = () => undefined) {
  const names = (await tableNames()).filter((name) => name !== 'd1_migrations')
  const rows = await env.DB.batch(names.map((name) => env.DB.prepare(`SELECT * FROM "${name}"`)))
  await rebuildWith(env.MIGRATIONS.slice(0, RELEASED_MIGRATIONS))

  const writes = [env.DB.prepare('PRAGMA defer_foreign_keys = on')]
  async function insert(table, row) {
    const known = (await query(`PRAGMA table_info("${table}")`)).map(({ name }) => name)
    const columns = Object.keys(row).filter((name) => known.includes(name))
    if (known.length > 0) {
      const sql = `INSERT INTO "${table}" (${columns}) VALUES (${columns.map(() => '?')})`
      writes.push(env.DB.prepare(sql).bind(...columns.map((name) => row[name])))
    }
  }
  for (const [index, table] of names.entries()) {
    for (const row of rows[index].results) {
      await insert(table, row)
    }
  }
  await addRows(insert)
  await env.DB.batch(writes)
  await applyD1Migrations(env.DB, env.MIGRATIONS)
}
