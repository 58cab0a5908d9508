import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { deploy } from '../../bin/deploy.ts'
import { readManifest } from '../../bin/local/manifest.ts'
import { scratchFolder } from '../support/server.ts'

const { migrations } = readManifest()

/** An account behind a stand-in for wrangler, which prints what wrangler's source prints. */
function account({
  databases = [],
  secrets,
  failing,
  environment = {},
  applied = [],
  hasData,
} = {}) {
  const state = { secrets, commands: [], logs: [], folder: scratchFolder() }
  function list(names) {
    const records = names.map((name) => ({ name }))
    return `A notice [from wrangler]\n${JSON.stringify(records, null, 2)}\n`
  }
  function wrangler(parameters) {
    const command = parameters.join(' ')
    if (failing && command.startsWith(failing)) {
      throw new Error('Authentication error [code: 10000]')
    }
    if (command === 'd1 list --json') {
      return list(databases)
    }
    if (command === 'secret list --format json') {
      if (!state.secrets) {
        throw new Error('✘ [ERROR] Worker "esop-vn" not found.')
      }
      return list(Object.keys(state.secrets))
    }
    if (command.includes('--command')) {
      const names = command.includes('audit_entries') ? (hasData ? ['any'] : []) : applied
      return JSON.stringify([{ results: names.map((name) => ({ name })) }], null, 2)
    }
    if (command.endsWith('.sql')) {
      state.sql = readFileSync(parameters.at(-1), 'utf8')
    }
    state.commands.push(command.replace(/ \S+\.(json|sql)$/, ''))
    if (parameters[1] === '--secrets-file') {
      state.secrets = { ...state.secrets, ...JSON.parse(readFileSync(parameters[2], 'utf8')) }
    }
    return ''
  }
  const log = (line) => state.logs.push(line)
  return {
    state,
    run: () =>
      deploy({ database: 'esop-vn', migrations, wrangler, environment, folder: state.folder, log }),
  }
}

const MIGRATE = 'd1 execute esop-vn --remote --yes --file'

test('a first deploy starts by creating the database in apac', () => {
  const { state, run } = account({ databases: ['esop-vn-old'] })
  run()
  expect(state.commands).toEqual([
    'd1 create esop-vn --location apac',
    MIGRATE,
    'deploy --secrets-file',
  ])
})

test('a first deploy makes long secrets', () => {
  const { state, run } = account()
  run()
  const long = expect.stringMatching(/^[\w-]{43}$/)
  expect(state.secrets).toEqual({ ESOP_ADMIN_KEY: long, ESOP_SECRET: long })
})

test('new secrets are left in a private file instead of the log', () => {
  const { state, run } = account()
  run()
  const file = join(state.folder, readdirSync(state.folder)[0])
  expect(statSync(file).mode & 0o777).toBe(0o600)
  expect(state.logs.join()).toContain(file)
  expect(state.logs.join()).not.toContain(state.secrets.ESOP_SECRET)
})

test('a later deploy keeps what exists, whatever the environment holds', () => {
  const secrets = { ESOP_ADMIN_KEY: 'old key', ESOP_SECRET: 'old secret' }
  const { state, run } = account({
    databases: ['esop-vn'],
    secrets,
    environment: { ESOP_SECRET: 'n'.repeat(40) },
  })
  run()
  expect(state).toMatchObject({ commands: [MIGRATE, 'deploy'], secrets })
})

test('only a missing secret is taken from the environment', () => {
  const environment = { ESOP_ADMIN_KEY: 'k'.repeat(32), ESOP_SECRET: 's'.repeat(32) }
  const { state, run } = account({ secrets: { ESOP_SECRET: 'old secret' }, environment })
  run()
  expect(state.secrets).toEqual({ ...environment, ESOP_SECRET: 'old secret' })
})

test('a renamed Worker takes the original secret from the environment', () => {
  const environment = { ESOP_SECRET: 's'.repeat(32) }
  const { state, run } = account({ databases: ['esop-vn'], hasData: true, environment })
  run()
  expect(state.secrets).toMatchObject(environment)
})

test('only the migrations not yet applied are sent, without their comments', () => {
  const { state, run } = account({ databases: ['esop-vn'], applied: [migrations[0].name] })
  run()
  expect(state.sql.match(/(?<=VALUES \(')\d{4}_\w+\.sql/g)).toEqual(
    migrations.slice(1).map(({ name }) => name),
  )
  expect(state.sql).not.toContain('--')
})

test.each([
  [
    'a new secret would be made over existing data',
    { databases: ['esop-vn'], hasData: true },
    'has no ESOP_SECRET',
  ],
  ['the secrets cannot be listed', { failing: 'secret list' }, 'Authentication error'],
  ['a migration fails', { databases: ['esop-vn'], failing: MIGRATE }, 'Authentication error'],
  [
    'a given secret is short',
    { environment: { ESOP_SECRET: 's'.repeat(31) } },
    'at least 32 characters',
  ],
])('nothing is changed when %s', (_, settings, message) => {
  const { state, run } = account(settings)
  expect(run).toThrow(message)
  expect(state.commands).toEqual([])
})
