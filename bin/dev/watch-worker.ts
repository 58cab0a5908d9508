import { join } from 'node:path'
import { type RolldownWatcher, watch } from 'rolldown'
import { ROOT } from '../paths.ts'

/**
 * Bundles the Worker in memory, now and on every save. Wrangler, which bundles a release, takes
 * seconds each time. Sources that do not bundle are reported, and the next save is awaited.
 */
export function watchWorker(onBundle: (code: string) => void): RolldownWatcher {
  const watcher = watch({
    cwd: ROOT,
    input: join(ROOT, 'functions/index.ts'),
    platform: 'browser',
    resolve: { conditionNames: ['workerd', 'worker', 'browser'] },
    external: /^(node|cloudflare):/,
    moduleTypes: { '.ttf': 'binary', '.sql': 'text' },
    output: { codeSplitting: false },
    watch: { skipWrite: true },
    plugins: [{ name: 'hand-over', renderChunk: (code) => onBundle(code) }],
  })
  watcher.on('event', (event) => {
    if (event.code === 'ERROR') {
      console.error(`The Worker does not bundle.\n${event.error.message}`)
    }
  })
  return watcher
}
