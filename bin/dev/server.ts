import { join } from 'node:path'
import { makeManifest } from '../build.ts'
import {
  type Build,
  miniflareOptions,
  type Server,
  type ServerOptions,
  startWorker,
  WORKER_FOLDER,
} from '../local/server.ts'
import { startSite } from './site.ts'
import { watchWorker } from './watch-worker.ts'

/**
 * Vite in front, and the Worker behind it on a port of its own. Both reload on save. Migrations
 * are applied only at the start, so that a half-written one is never recorded as done.
 */
export async function startDevServer(options: ServerOptions): Promise<Server> {
  const { worker, migrations } = await makeManifest()
  const buildOf = (contents: string): Build => ({
    worker: { ...worker, assets: undefined },
    migrations,
    modules: [{ type: 'ESModule', path: join(WORKER_FOLDER, 'index.js'), contents }],
  })

  const firstBundle = Promise.withResolvers<string>()
  const started = firstBundle.promise.then((code) => startWorker(options, buildOf(code)))
  // Requests and reloads wait here for the reload before them.
  let reloaded: Promise<unknown> = Promise.resolve()
  // The site comes first, so that a busy port is found before the database is made.
  const site = await startSite(options, async () => {
    await reloaded
    return (await started).miniflare.ready
  })

  async function reload(code: string): Promise<void> {
    const { miniflare } = await started
    await miniflare.setOptions(miniflareOptions(options, buildOf(code)))
    console.error('The Worker has reloaded.')
    site.ws.send({ type: 'full-reload' })
  }
  let isFirst = true
  const watcher = watchWorker((code) => {
    if (isFirst) {
      isFirst = false
      firstBundle.resolve(code)
    } else {
      reloaded = reloaded
        .then(() => reload(code))
        .catch((thrown: Error) => console.error(thrown.message))
    }
  })

  try {
    const [url] = [...(site.resolvedUrls?.local ?? []), ...(site.resolvedUrls?.network ?? [])]
    return { ...(await started), origin: new URL(url as string).origin, close: () => site.close() }
  } catch (thrown) {
    await Promise.all([watcher.close(), site.close()])
    throw thrown
  }
}
