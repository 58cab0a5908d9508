import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { readManifest } from '../../../bin/local/manifest.ts'
import { startServer, workerModules } from '../../../bin/local/server.ts'
import { DIST } from '../../../bin/paths.ts'

export const ADMIN_KEY = 'bench-admin-key'
const SECRET = 'a secret for the benchmark and for nothing else'
const HOST = '127.0.0.1'

export type Database = Awaited<ReturnType<Miniflare['getD1Database']>>

export interface Running extends AsyncDisposable {
  origin: string
  db: Database
  miniflare: Miniflare
}

const scratchFolder = (): string => mkdtempSync(join(tmpdir(), 'esop-vn-bench-'))

async function running(miniflare: Miniflare, dataDirectory: string): Promise<Running> {
  return {
    miniflare,
    origin: (await miniflare.ready).origin,
    db: await miniflare.getD1Database('DB'),
    async [Symbol.asyncDispose]() {
      await miniflare.dispose()
      rmSync(dataDirectory, { recursive: true })
    },
  }
}

/** The product as `npm start` serves it, on an empty database. */
export async function startProduct(variables = {}): Promise<Running> {
  const dataDirectory = scratchFolder()
  const server = await startServer({
    port: 0,
    host: HOST,
    dataDirectory,
    variables: { ESOP_ADMIN_KEY: ADMIN_KEY, ESOP_SECRET: SECRET, ...variables },
    log: () => undefined,
  })
  const worker = await running(server.miniflare, dataDirectory)
  return {
    ...worker,
    origin: server.origin,
    [Symbol.asyncDispose]: () => server.close().then(worker[Symbol.asyncDispose]),
  }
}

/**
 * A script of the benchmark's own, with the product's bindings and tables. It may import
 * `./index.js`, the built Worker.
 */
export async function startScript(
  script: string,
  log: (line: string) => void = () => undefined,
): Promise<Running> {
  const { worker, migrations } = readManifest()
  const dataDirectory = scratchFolder()
  const folder = join(DIST, 'worker')
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      ...worker,
      assets: undefined,
      host: HOST,
      port: 0,
      cf: false,
      resourcePersistencePath: dataDirectory,
      handleStructuredLogs: ({ message }) => log(message),
      modulesRoot: folder,
      modules: [
        { type: 'ESModule', path: join(folder, 'script.js'), contents: script },
        ...workerModules(),
      ],
      d1Databases: { DB: 'bench' },
      bindings: { ESOP_ADMIN_KEY: ADMIN_KEY, ESOP_SECRET: SECRET },
    }),
  )
  const server = await running(miniflare, dataDirectory)
  await server.db.batch(
    migrations.flatMap(({ statements }) => statements.map((sql) => server.db.prepare(sql))),
  )
  return server
}
