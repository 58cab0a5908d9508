// biome-ignore-all lint/correctness/noEmptyPattern: vitest reads a fixture's needs from the pattern
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { test as base, describe, expect } from 'vitest'
import { saveBackup } from '../../bin/commands/backup.ts'
import { createClient } from '../../shared/api/client.ts'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { operationsApi } from '../../shared/api/operations.ts'
import { sessionApi, staffApi } from '../../shared/api/staff.ts'
import { subscriptionApi } from '../../shared/api/subscription.ts'
import { scratchFolder, startProduct } from '../support/server.ts'
import { esopVn } from './command.ts'
import { answersOf, fillDeployment, STAFF } from './sample-deployment.ts'

const perFile = (fixture) => [fixture, { scope: 'file' }]
const restore = (path, { origin }) => esopVn(['restore', path, '--url', origin])

/** Backs up with no options, as someone would on the machine that runs the server. */
const backUpLocally = (path, { origin, dataDirectory }) =>
  esopVn(['backup', path], {
    ESOP_ADMIN_KEY: '',
    ESOP_DATA_DIR: dataDirectory,
    PORT: new URL(origin).port,
  })

// Each server makes its own secret. Answers are read at once, before any test adds to the data.
const test = base.extend({
  original: perFile(async ({}, use) => {
    await using product = await startProduct({ environment: { ESOP_ADMIN_KEY: '' } })
    await use({ ...product, ...(await fillDeployment(product)) })
  }),
  backup: perFile(async ({ original }, use) => {
    const path = join(scratchFolder(), 'backup.jsonl.gz')
    const result = await backUpLocally(path, original)
    const answers = await answersOf(original.origin, original.paths, original.printed('Admin key'))
    await use({ path, result, answers })
  }),
  copy: perFile(async ({ original, backup }, use) => {
    await using product = await startProduct()
    const result = await restore(backup.path, product)
    const answers = await answersOf(product.origin, original.paths)
    await use({ ...product, result, answers })
  }),
  empty: perFile(async ({}, use) => {
    await using product = await startProduct()
    await use(product)
  }),
})

test('the local server is backed up with the key in its data folder', ({ backup }) => {
  expect(backup.result).toMatchObject({ code: 0, stderr: '' })
})

test('only its owner can read a backup', ({ backup }) => {
  expect(statSync(backup.path).mode & 0o777).toBe(0o600)
})

test('a backup is never replaced', async ({ original, backup }) => {
  expect(await backUpLocally(backup.path, original)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('exists already'),
  })
})

describe('no file is left after', () => {
  async function expectNoBackup({ origin }, { name = 'a.gz', environment, message }) {
    const folder = scratchFolder()
    const parameters = ['backup', join(folder, name), '--url', origin]
    const { code, stderr } = await esopVn(parameters, environment)
    expect(code).toBe(1)
    expect(stderr).toMatch(message)
    expect(readdirSync(folder)).toEqual([])
  }

  test('a wrong key', async ({ empty }) => {
    await expectNoBackup(empty, { environment: { ESOP_ADMIN_KEY: 'wrong' }, message: /^.*key/ })
  })

  test('a missing key for another server than the local one', async ({ original, empty }) => {
    const environment = { ESOP_ADMIN_KEY: '', ESOP_DATA_DIR: original.dataDirectory }
    await expectNoBackup(empty, { environment, message: /^Set ESOP_ADMIN_KEY/ })
  })

  test('a path that cannot be written', async ({ empty }) => {
    await expectNoBackup(empty, { name: 'nowhere/a.gz', message: /^.*no such file/ })
  })
})

const edited = (change) => (bytes) =>
  gzipSync(change(gunzipSync(bytes).toString().trim().split('\n')).join('\n'))
const replaced = (from, to) => edited((lines) => lines.map((line) => line.replace(from, to)))

test.for([
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2), /cut short.*unexpected end/],
  ['without its last byte', (bytes) => bytes.subarray(0, -1), /cut short/],
  ['with a flipped bit', (bytes) => bytes.with(2_000, bytes[2_000] ^ 1), /damaged/],
  ['that is empty', () => '', /damaged/],
  ['that is a spreadsheet', () => 'Mã NV,Họ và tên', /not a backup/],
  [
    'without a page',
    edited((lines) => lines.slice(0, -1)),
    /“audit_entries” has 0 of its \d+ rows/,
  ],
  ['in a newer format', replaced('"version":1', '"version":2,"more":1'), /format 2.*Upgrade/],
  ['with a newer table', replaced('"refunds"', '"options"'), /“options”.*newer/],
  ['with a newer column', replaced('"paid_on"', '"paid_at"'), /“refunds.paid_at”.*newer/],
  [
    'whose rows contradict each other',
    replaced(/(?<="register_events".*)NV0001/, 'NV9999'),
    /do not fit/,
  ],
])('nothing is restored from a backup %s', async ([, damage, message], { backup, empty }) => {
  const path = join(scratchFolder(), 'damaged.gz')
  writeFileSync(path, damage(readFileSync(backup.path)))
  const { code, stderr } = await restore(path, empty)
  expect(code).toBe(1)
  expect(stderr).toMatch(message)
  const { tables } = await empty.call(operationsApi.getBackupManifest, {})
  expect(tables.filter(({ rows }) => rows > 0)).toEqual([])
})

describe('a copy under another secret', () => {
  test('is restored with a warning', ({ copy }) => {
    expect(copy.result).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('ESOP_SECRET is not the one'),
    })
  })

  test('gives the same answers', ({ backup, copy }) => {
    expect(copy.answers).toEqual(backup.answers)
  })

  test('takes the same passwords', async ({ copy }) => {
    const anyone = createClient({ origin: copy.origin })
    expect(await anyone(sessionApi.signIn, { body: STAFF })).toEqual({ done: true })
  })

  test('opens an old link beside the new one until it is revoked', async ({ original, copy }) => {
    const anyone = createClient({ origin: copy.origin })
    const { programmeId: id, personId, token: oldToken, check } = original.link
    const openLink = (token) => anyone(subscriptionApi.startSession, { body: { token, check } })
    const { invitations } = await copy.call(invitationsApi.invite, {
      id,
      body: { personIds: [personId] },
    })
    const newToken = invitations[0].url.split('#')[1]
    expect(newToken).not.toBe(oldToken)
    expect(await openLink(oldToken)).toEqual({ done: true })
    expect(await openLink(newToken)).toEqual({ done: true })

    await copy.call(invitationsApi.revokeLink, { id, personId })
    await expect(openLink(oldToken)).rejects.toMatchObject({ problem: { status: 401 } })
  })
})

test('a deployment with data takes no backup', async ({ backup, copy }) => {
  expect(await restore(backup.path, copy)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has no data'),
  })
})

describe('when the data changes under it, a backup', () => {
  /** A client that adds a key whenever a backup reaches the people, up to `times` times. */
  function disturbed({ call }, times) {
    let left = times
    return async (route, options) => {
      if (options.table === 'people' && options.query.after === 0 && left > 0) {
        left -= 1
        await call(staffApi.createKey, { body: { name: 'Khoá', role: 'viewer' } })
      }
      return call(route, options)
    }
  }

  test('begins again', async ({ original }) => {
    const folder = scratchFolder()
    const saved = await saveBackup(disturbed(original, 1), join(folder, 'once.gz'))
    expect(saved).toEqual(await original.call(operationsApi.getBackupManifest, {}))
    expect(readdirSync(folder)).toEqual(['once.gz'])
  })

  test('gives up if the changes never stop', async ({ original }) => {
    const folder = scratchFolder()
    await expect(saveBackup(disturbed(original, 99), join(folder, 'always.gz'))).rejects.toThrow(
      'nothing was saved',
    )
    expect(readdirSync(folder)).toEqual([])
  })
})
