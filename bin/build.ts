import { createHash } from 'node:crypto'
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { runCommand } from './failure.ts'
import { MANIFEST_PATH, type Manifest } from './local/manifest.ts'
import { DIST, ROOT, readPackage } from './paths.ts'
import { runTool } from './tool.ts'

export const SOURCES = [
  'shared',
  'functions',
  'web',
  'bin',
  'package.json',
  'wrangler.toml',
  'vite.config.ts',
]
const STAMP_PATH = join(DIST, 'sources.sha256')

function hashOfSources(): string {
  const hash = createHash('sha256')
  for (const source of SOURCES.map((name) => join(ROOT, name))) {
    const files = statSync(source).isDirectory()
      ? readdirSync(source, { recursive: true, encoding: 'utf8' }).map((name) => join(source, name))
      : [source]
    for (const file of files.sort()) {
      if (statSync(file).isFile()) {
        hash.update(file).update(readFileSync(file))
      }
    }
  }
  return hash.digest('hex')
}

/**
 * The command and the library. Installed dependencies stay outside, and every chunk lies directly
 * in `dist/`.
 */
async function bundleForNode(): Promise<void> {
  const { build: bundle } = await import('rolldown')
  await bundle({
    input: { cli: join(ROOT, 'bin/cli.ts'), index: join(ROOT, 'shared/index.ts') },
    platform: 'node',
    transform: { target: 'node20' },
    external: Object.keys(readPackage().dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
    output: { dir: DIST },
  })
  chmodSync(join(DIST, 'cli.js'), 0o755)
}

/** The employee's page has one, which the content security policy names by its hash. */
function allowInlineScript(): void {
  const page = readFileSync(join(DIST, 'site/employee/index.html'), 'utf8')
  const [, script = ''] = /<script>(.*?)<\/script>/s.exec(page) ?? []
  const hash = `sha256-${createHash('sha256').update(script).digest('base64')}`
  const headers = join(DIST, 'site/_headers')
  writeFileSync(headers, readFileSync(headers, 'utf8').replace('INLINE_SCRIPT_HASH', hash))
}

export async function makeManifest(): Promise<Manifest> {
  const { unstable_getMiniflareWorkerOptions: workerOptionsOf, unstable_splitSqlQuery: splitSql } =
    await import('wrangler')
  const { compatibilityDate, compatibilityFlags, ratelimits, assets } = workerOptionsOf(
    join(ROOT, 'wrangler.toml'),
    undefined,
    // Wrangler wants a folder that exists, and the site may not have been built.
    { overrides: { assets: { directory: ROOT } } },
  ).workerOptions as Manifest['worker']
  const folder = join(ROOT, 'functions/migrations')
  return {
    worker: {
      compatibilityDate,
      compatibilityFlags,
      ratelimits,
      assets: assets && { ...assets, directory: 'site' },
    },
    migrations: readdirSync(folder)
      .sort()
      .map((name) => ({
        name,
        statements: splitSql(readFileSync(join(folder, name), 'utf8').replace(/^ *--.*\n/gm, '')),
      })),
  }
}

/**
 * Builds the site, the Worker, the command and the library into `dist/`, unless it was built from
 * these very sources.
 */
export async function build(): Promise<void> {
  const stamp = hashOfSources()
  if (existsSync(STAMP_PATH) && readFileSync(STAMP_PATH, 'utf8') === stamp) {
    return
  }
  console.error('Building…')
  rmSync(DIST, { recursive: true, force: true })
  runTool('vite', ['build'])
  allowInlineScript()
  runTool('wrangler', ['deploy', '--dry-run', '--outdir', join(DIST, 'worker')])
  runTool('tsc', ['-p', 'bin/tsconfig.library.json'])
  await bundleForNode()
  writeFileSync(MANIFEST_PATH, JSON.stringify(await makeManifest()))
  writeFileSync(STAMP_PATH, stamp)
}

if (import.meta.main) {
  await runCommand(build)
}
