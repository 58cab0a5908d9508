import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { convertV4MiniflareOptions, Miniflare, type MiniflareOptions } from 'miniflare'
import { CommandError } from '../failure.ts'
import { DIST } from '../paths.ts'
import { type Door, openDoor } from './front-door.ts'
import { lockFolder } from './lock.ts'
import { type Manifest, MIGRATIONS_TABLE, type Migration, readManifest } from './manifest.ts'

export interface ServerOptions extends Door {
  dataDirectory: string
  /** The Worker's secrets and settings. */
  variables: Record<string, string>
  /** Takes the Worker's log lines. */
  log(line: string): void
}

export interface Server {
  origin: string
  /** The data folder held no database. */
  isNew: boolean
  miniflare: Miniflare
  /** Lets the requests under way finish. */
  close(): Promise<void>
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
    host: '127.0.0.1',
    port: 0,
    cf: false,
    resourcePersistencePath: options.dataDirectory,
    handleStructuredLogs: ({ message }) => options.log(message),
    unsafeHandleRuntimeRestart: () =>
      options.log('workerd had stopped unexpectedly, and was started again.'),
    modulesRoot: WORKER_FOLDER,
    modules,
    d1Databases: { DB: 'esop-vn' },
    bindings: { ...options.variables, ESOP_OWN_SERVER: 'true' },
  })
}

/** A build on workerd, on a port of its own, with a migrated D1 database in the data folder. */
export async function startWorker(
  options: ServerOptions,
  build: Build,
): Promise<Pick<Server, 'miniflare' | 'isNew'>> {
  const miniflare = new Miniflare(miniflareOptions(options, build))
  try {
    return { miniflare, isNew: await migrate(miniflare, build.migrations) }
  } catch (thrown) {
    await miniflare.dispose().catch(() => undefined)
    throw thrown
  }
}

/** The port opens only once the database is ready. */
export async function startServer(options: ServerOptions): Promise<Server> {
  // It is tried first, so that a busy port is found before the data is migrated.
  await (await openDoor(options, () => Promise.reject())).close()
  lockFolder(options.dataDirectory)
  const worker = await startWorker(options, readBuild())
  try {
    return { ...worker, ...(await openDoor(options, () => worker.miniflare.ready)) }
  } catch (thrown) {
    await worker.miniflare.dispose()
    throw thrown
  }
}

/** Says whether the database was empty. */
async function migrate(miniflare: Miniflare, migrations: readonly Migration[]): Promise<boolean> {
  const db = await miniflare.getD1Database('DB')
  await db.prepare(MIGRATIONS_TABLE).run()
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
