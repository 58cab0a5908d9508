import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { createServer, type ViteDevServer } from 'vite'
import { explainBusyPort, forward } from '../local/front-door.ts'
import type { ServerOptions } from '../local/server.ts'
import { ROOT } from '../paths.ts'

const SERVED_FOLDERS = ['web', 'shared', 'node_modules']

/** The site from its sources. Requests to the API wait for `workerUrl`, and go there. */
export async function startSite(
  { host, port }: ServerOptions,
  workerUrl: () => Promise<URL>,
): Promise<ViteDevServer> {
  const site = await createServer({
    configFile: join(ROOT, 'vite.config.ts'),
    cacheDir: join(ROOT, '.wrangler/vite'),
    appType: 'mpa',
    clearScreen: false,
    // Vite would find the web worker's packages late, and reload a page that is in use.
    optimizeDeps: { entries: ['**/*.html', '**/worker.ts'] },
    server: {
      host,
      port,
      strictPort: true,
      cors: false,
      // Vite would otherwise serve the whole checkout, with the keys in its data folder.
      fs: { allow: SERVED_FOLDERS.map((name) => realpathSync(join(ROOT, name))) },
    },
    plugins: [
      {
        name: 'api',
        configureServer({ middlewares }) {
          middlewares.use((incoming, outgoing, next) => {
            if (incoming.url?.startsWith('/api/')) {
              workerUrl().then((url) => forward(incoming, outgoing, url), next)
            } else {
              next()
            }
          })
        },
      },
    ],
  })
  try {
    return await site.listen()
  } catch (thrown) {
    await site.close()
    throw explainBusyPort(thrown, port)
  }
}
