import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { MANIFEST_PATH, type Manifest } from './local/manifest.ts'
import { DIST, ROOT } from './paths.ts'

const SOURCES = ['shared', 'functions', 'web', 'bin', 'package.json', 'wrangler.toml', 'vite.config.ts']
const STAMP_PATH = join(DIST, 'sources.sha256')

function hashOfSources(): string {
  const hash = createHash('sha256')
  for (const source of SOURCES.map((name) => join(ROOT, name))) {
    const files = statSync(source).isDirectory()
      ? readdirSync(source, { recursive: true, encoding: 'utf8' }).map((name) => join(source, name))
      : [source]
    for (const file of files.sort()) if (statSync(file).isFile()) hash.update(file).update(readFileSync(file))
  }
  return hash.digest('hex')
}

export function runTool(
  script: string,
  parameters: string[],
  options: { input?: string; show?: boolean } = {},
): string {
  return execFileSync(process.execPath, [join(ROOT, 'node_modules', script), ...parameters], {
    cwd: ROOT,
    encoding: 'utf8',
    input: options.input,
    env: { ...process.env, WRANGLER_SEND_METRICS: 'false', WRANGLER_HIDE_BANNER: 'true' },
    stdio: options.show ? 'inherit' : 'pipe',
  })
}

async function writeManifest(): Promise<void> {
  const { unstable_getMiniflareWorkerOptions: workerOptionsOf, unstable_splitSqlQuery: splitSql } =
    await import('wrangler')
  const { compatibilityDate, compatibilityFlags, ratelimits, assets } = workerOptionsOf(
    join(ROOT, 'wrangler.toml'),
  ).workerOptions as Manifest['worker']
  const folder = join(ROOT, 'functions/migrations')
  const manifest: Manifest = {
    worker: {
      compatibilityDate,
      compatibilityFlags,
      ratelimits,
      assets: assets && { ...assets, directory: 'site' },
    },
    migrations: readdirSync(folder)
      .sort()
      .map((name) => ({ name, statements: splitSql(readFileSync(join(folder, name), 'utf8')) })),
  }
  writeFileSync(MANIFEST_PATH, JSON.stringify(manifest))
}

/** Builds the site and the Worker into `dist/`, unless it was built from these very sources. */
export async function build(): Promise<void> {
  const stamp = hashOfSources()
  if (existsSync(STAMP_PATH) && readFileSync(STAMP_PATH, 'utf8') === stamp) return
  console.error('Building…')
  rmSync(DIST, { recursive: true, force: true })
  runTool('vite/bin/vite.js', ['build'])
  runTool('wrangler/bin/wrangler.js', ['deploy', '--dry-run', '--outdir', join(DIST, 'worker')])
  await writeManifest()
  writeFileSync(STAMP_PATH, stamp)
}

if (import.meta.main) await build()
