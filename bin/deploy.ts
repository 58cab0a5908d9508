import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { randomToken } from '../shared/core/bytes.ts'
import { build } from './build.ts'
import { CommandError, runCommand } from './failure.ts'
import { MIGRATIONS_TABLE, type Migration, readManifest } from './local/manifest.ts'
import { SECRET_BYTES, SHORTEST_SECRET } from './local/secrets.ts'
import { ROOT } from './paths.ts'
import { runTool } from './tool.ts'

const SECRET_NAMES = ['ESOP_ADMIN_KEY', 'ESOP_SECRET']
const SHOW = { show: true }

export interface Deployment {
  database: string
  migrations: readonly Migration[]
  wrangler(parameters: string[], options?: { show: boolean }): string
  /** Supplies the value of a secret that the Worker lacks. */
  environment: Record<string, string | undefined>
  /** Where new secrets are left for their owner, since Cloudflare never shows them again. */
  folder: string
  log(line: string): void
}

/** Every step can be run again, so a failed deploy is finished by deploying. */
export function deploy(deployment: Deployment): void {
  const { database, wrangler, environment, log } = deployment
  const isNew = !namesIn(wrangler(['d1', 'list', '--json'])).includes(database)
  const secrets = newSecrets(deployment, secretsAlreadySet(deployment))
  if (isNew) {
    wrangler(['d1', 'create', database, '--location', 'apac'], SHOW)
  } else if (secrets.ESOP_SECRET && !environment.ESOP_SECRET && hasData(deployment)) {
    throw new CommandError(
      `The database “${database}” has data, but this Worker has no ESOP_SECRET. Was it renamed?\n` +
        'A new secret would change employees’ links and stop authenticators, so nothing was done.\n' +
        'Set the original ESOP_SECRET in the environment, or name another database in wrangler.toml.',
    )
  }
  migrate(deployment, ['--remote'])

  const file = writeSecrets(deployment, secrets)
  try {
    wrangler(['deploy', ...(file ? ['--secrets-file', file] : [])], SHOW)
  } finally {
    // A deploy can fail after the secrets were taken.
    if (file) {
      const names = Object.keys(secrets).join(', ')
      log(`\nNew secrets (${names}) are in ${file}\nMove them to a password manager.`)
    }
  }
}

/**
 * The steps that need no account: the migrations on a scratch database, and the upload's bundle.
 */
export function rehearse(deployment: Deployment): void {
  const { wrangler, folder, log } = deployment
  const file = writeSecrets(deployment, newSecrets(deployment, []))
  migrate(deployment, ['--local', '--persist-to', folder])
  wrangler(['deploy', '--dry-run', ...(file ? ['--secrets-file', file] : [])], SHOW)
  log(`\nThe migrations apply and the Worker bundles. Nothing was sent to Cloudflare.`)
}

/** The `name` column of the last statement. */
function selectNames({ database, wrangler }: Deployment, where: string[], sql: string): string[] {
  const output = wrangler(['d1', 'execute', database, ...where, '--json', '--command', sql])
  return (listIn<{ results: { name: string }[] }>(output).at(-1)?.results ?? []).map(
    ({ name }) => name,
  )
}

function hasData(deployment: Deployment): boolean {
  const finds = (sql: string): boolean => selectNames(deployment, ['--remote'], sql).length > 0
  return (
    finds("SELECT name FROM sqlite_master WHERE name = 'audit_entries'") &&
    finds('SELECT action AS name FROM audit_entries LIMIT 1')
  )
}

/**
 * As one imported file, without comments. `d1 migrations apply` goes through a splitter that is
 * reported to fail on triggers (workers-sdk 15314) and on apostrophes in comments (4713).
 */
function migrate(deployment: Deployment, where: string[]): void {
  const { database, migrations, wrangler, folder } = deployment
  const applied = selectNames(
    deployment,
    where,
    `${MIGRATIONS_TABLE}; SELECT name FROM d1_migrations`,
  )
  const statements = migrations
    .filter(({ name }) => !applied.includes(name))
    .flatMap(({ name, statements }) => [
      ...statements,
      `INSERT INTO d1_migrations (name) VALUES ('${name}')`,
    ])
  if (statements.length === 0) {
    return
  }
  mkdirSync(folder, { recursive: true })
  const file = join(folder, 'migrations.sql')
  writeFileSync(file, statements.map((statement) => `${statement};\n`).join(''))
  try {
    wrangler(['d1', 'execute', database, ...where, '--yes', '--file', file])
  } finally {
    rmSync(file)
  }
}

/**
 * Only a Worker that does not exist has none. After any other failure they are unknown, and must
 * not be replaced.
 */
function secretsAlreadySet({ wrangler }: Deployment): string[] {
  try {
    return namesIn(wrangler(['secret', 'list', '--format', 'json']))
  } catch (thrown) {
    if (/Worker "[^"]+" not found/.test(String(thrown))) {
      return []
    }
    throw thrown
  }
}

function newSecrets(
  { environment, log }: Deployment,
  alreadySet: string[],
): Record<string, string> {
  const secrets: Record<string, string> = {}
  for (const name of SECRET_NAMES) {
    const given = environment[name]
    if (alreadySet.includes(name)) {
      log(`${name} is set already, and is kept.`)
    } else if (given && given.length < SHORTEST_SECRET) {
      throw new CommandError(
        `${name} needs at least ${SHORTEST_SECRET} characters. Unset it to have one made.`,
      )
    } else {
      secrets[name] = given || randomToken(SECRET_BYTES)
    }
  }
  return secrets
}

function writeSecrets({ folder }: Deployment, secrets: Record<string, string>): string | undefined {
  if (Object.keys(secrets).length === 0) {
    return undefined
  }
  mkdirSync(folder, { recursive: true })
  const file = join(folder, `cloudflare-secrets-${Date.now()}.json`)
  writeFileSync(file, JSON.stringify(secrets, null, 2), { mode: 0o600, flag: 'wx' })
  return file
}

/** Wrangler may print a notice before its JSON. */
function listIn<Item>(output: string): Item[] {
  const start = output.search(/^\[\]?\s*$/m)
  if (start < 0) {
    throw new CommandError(`Wrangler did not print a list:\n${output}`)
  }
  return JSON.parse(output.slice(start))
}

function namesIn(output: string): string[] {
  return listIn<{ name: string }>(output).map(({ name }) => name)
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { 'dry-run': { type: 'boolean' } } })
  await build()
  const { unstable_readConfig: readConfig } = await import('wrangler')
  const database = readConfig({ config: join(ROOT, 'wrangler.toml') }).d1_databases[0]
    ?.database_name
  if (!database) {
    throw new CommandError('wrangler.toml names no D1 database.')
  }
  const common: Omit<Deployment, 'folder'> = {
    database,
    migrations: readManifest().migrations,
    wrangler: (parameters, options) => runTool('wrangler', parameters, options),
    environment: process.env,
    log: console.log,
  }
  // npm keeps the flag for itself in `npm run deploy --dry-run`, which must not deploy for real.
  if (!values['dry-run'] && process.env.npm_config_dry_run !== 'true') {
    return deploy({ ...common, folder: join(ROOT, '.data') })
  }

  const folder = mkdtempSync(join(tmpdir(), 'esop-vn-deploy-'))
  try {
    rehearse({ ...common, folder })
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

if (import.meta.main) {
  await runCommand(main)
}
