import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { convertV4MiniflareOptions, Miniflare, type MiniflareOptions } from 'miniflare'
import { CommandError } from '../failure.ts'
import { DIST } from '../paths.ts'
import { type Manifest, type Migration, readManifest } from './manifest.ts'

export interface ServerOptions {
  /** 0 takes any free port. */
  port: number
  host: string
  dataDirectory: string
  adminKey: string
  secret: string
  /** Turns email on. Miniflare writes each message to a file instead of sending it. */
  mailFrom?: string
  /** Takes the Worker's log lines. */
  log(line: string): void
}

export interface Server {
  origin: string
  /** The data folder held no database. */
  isNew: boolean
  miniflare: Miniflare
}

/** What a server runs. */
export interface Build extends Manifest {
  modules: { type: 'ESModule' | 'Data' | 'Text'; path: string; contents?: string }[]
}

export const WORKER_FOLDER = join(DIST, 'worker')

/** The built script first, and then the files that it imports. */
export function workerModules(): Build['modules'] {
  const named = (ending: string, type: Build['modules'][number]['type']): Build['modules'] =>
    readdirSync(WORKER_FOLDER)
      .filter((name) => name.endsWith(ending))
      .map((name) => ({ type, path: join(WORKER_FOLDER, name) }))
  return [...named('index.js', 'ESModule'), ...named('.ttf', 'Data'), ...named('.sql', 'Text')]
}

function readBuild(): Build {
  const { worker, migrations } = readManifest()
  return {
    worker: { ...worker, assets: { ...worker.assets, directory: join(DIST, 'site') } },
    migrations,
    modules: workerModules(),
  }
}

export function miniflareOptions(
  options: ServerOptions,
  { worker, modules }: Build,
): MiniflareOptions {
  return convertV4MiniflareOptions({
    ...worker,
    name: 'esop-vn',
    host: options.host,
    port: options.port,
    cf: false,
    resourcePersistencePath: options.dataDirectory,
    handleStructuredLogs: ({ message }) => options.log(message),
    modulesRoot: WORKER_FOLDER,
    modules,
    d1Databases: { DB: 'esop-vn' },
    bindings: {
      ESOP_ADMIN_KEY: options.adminKey,
      ESOP_SECRET: options.secret,
      ESOP_OWN_SERVER: 'true',
      ESOP_DATA_LOCATION: process.env.ESOP_DATA_LOCATION ?? '',
      ESOP_MAIL_FROM: options.mailFrom ?? '',
    },
    email: { send_email: options.mailFrom ? [{ name: 'EMAIL' }] : [] },
  })
}

/** A build on workerd, with a migrated D1 database in the data folder. */
export async function startServer(options: ServerOptions, build = readBuild()): Promise<Server> {
  const miniflare = new Miniflare(miniflareOptions(options, build))
  try {
    const { origin } = await miniflare.ready
    return { origin, isNew: await migrate(miniflare, build.migrations), miniflare }
  } catch (thrown) {
    await miniflare.dispose().catch(() => undefined)
    throw explainBusyPort(thrown, options.port)
  }
}

export function explainBusyPort(thrown: unknown, port: number): unknown {
  return /already in use/i.test(String(thrown))
    ? new CommandError(`Port ${port} is in use. Set PORT to another.`)
    : thrown
}

/** Keeps the same record as `wrangler d1 migrations apply`. Says whether the database was empty. */
async function migrate(miniflare: Miniflare, migrations: readonly Migration[]): Promise<boolean> {
  const db = await miniflare.getD1Database('DB')
  await db
    .prepare(
      `CREATE TABLE IF NOT EXISTS d1_migrations (
      id INTEGER PRIMARY KEY AUTOINCREMENT,
      name TEXT UNIQUE,
      applied_at TIMESTAMP DEFAULT CURRENT_TIMESTAMP NOT NULL)`,
    )
    .run()
  const applied = (await db.prepare('SELECT name FROM d1_migrations').raw<[string]>()).flat()
  const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name))
  if (unknown) {
    throw new CommandError(
      `The data folder is from a newer release (it has ${unknown}). Upgrade esop-vn.`,
    )
  }
  for (const { name, statements } of migrations.filter(({ name }) => !applied.includes(name))) {
    await db.batch([
      ...statements.map((sql) => db.prepare(sql)),
      db.prepare('INSERT INTO d1_migrations (name) VALUES (?)').bind(name),
    ])
  }
  return applied.length === 0
}
