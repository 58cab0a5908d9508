import { env } from 'cloudflare:workers'
import { describe, expect, test } from 'vitest'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { codesOf, deployment, ok, statusOf } from '../../support/api.ts'
import { faultyDatabase } from '../../support/faulty-database.ts'
import { issuance } from '../../support/issuance.ts'

/** Sends until it is refused. The limiter's minute may turn meanwhile, so `most` is twice the allowance. */
async function isRefusedWithin(most, send) {
  for (let count = 0; count <= most; count += 1) {
    if ((await statusOf(send(count))) === 429) {
      return true
    }
  }
  return false
}

describe('one address', () => {
  test('that tries wrong links is refused, while the right ones from it still open', async () => {
    const { caller, open } = deployment()
    const token = await (await open()).tokenOf('NV0001')
    const factory = caller()
    expect(
      await isRefusedWithin(241, (count) => factory.post('/me/session', { token: `x${count}` })),
    ).toBe(true)
    expect(await statusOf(factory.post('/me/company', { token }))).toBe(200)
  })

  test('that tries wrong keys is refused, while the right one from it still works', async () => {
    const office = deployment().caller()
    const withKey = (key) =>
      office.get('/programmes', undefined, { Authorization: `Bearer ${key}` })
    expect(await isRefusedWithin(241, withKey)).toBe(true)
    expect(await statusOf(withKey(env.ESOP_ADMIN_KEY))).toBe(200)
  })

  test('that tries a password on many accounts is refused', async () => {
    const stranger = deployment().caller()
    expect(
      await isRefusedWithin(41, (count) =>
        stranger.post('/session', { email: `u${count}@example.com`, password: 'x' }),
      ),
    ).toBe(true)
  })

  test('at which someone keeps trying a locked account still lets a colleague try', async () => {
    const office = deployment().caller()
    const signIn = (email) => statusOf(office.post('/session', { email, password: 'x' }))
    for (let count = 0; count < 45; count += 1) {
      await signIn('forgetful@example.com')
    }
    expect(await signIn('colleague@example.com')).toBe(401)
  })

  test('gets few large calculations, unless it has a key', async () => {
    const { caller, admin } = deployment()
    const stranger = caller()
    const large = JSON.stringify(samplePeople('masan-2026', 3)) + ' '.repeat(6_000_000)
    const calculate = (as) => as.post('/allocations?preset=masan-2026', large)
    expect(await isRefusedWithin(5, () => calculate(stranger))).toBe(true)
    expect(await isRefusedWithin(5, () => calculate(admin))).toBe(false)
  })
})

describe('a fault of the database', () => {
  const { db, failing } = faultyDatabase(env.DB)

  test.for([
    ['Network connection lost.', 503, 'storage-unavailable', 'lost'],
    [
      'D1_ERROR: D1 DB is overloaded. Too many requests queued.',
      503,
      'storage-unavailable',
      'overloaded',
    ],
    ['D1_ERROR: string or blob too big: SQLITE_TOOBIG', 413, 'too-large-to-store', 'too-large'],
    ['D1_ERROR: Exceeded maximum DB size.', 503, 'storage-full', 'full'],
  ])('“%s” is a %i, and is logged by its kind', async ([message, status, code, kind]) => {
    const { admin, logs } = deployment({ DB: db })
    const { response } = await failing(0, 'before', () => admin.get('/programmes'), { message })
    expect([response.status, ...codesOf(response)]).toEqual([status, code])
    expect(JSON.parse(logs[0]).fault).toMatch(new RegExp(`^StorageFault: ${kind}`))
  })

  test.for([
    ['with an idempotency key is tried again', { 'Idempotency-Key': 'once' }, 200],
    ['without one is not tried again', {}, 503],
  ])('a payment whose answer is lost %s, and is booked once', async ([, headers, status]) => {
    let isLosing = false
    async function batch(statements) {
      const results = await env.DB.batch(statements)
      if (isLosing) {
        isLosing = false
        throw new Error('D1_ERROR: Network connection lost.')
      }
      return results
    }
    const DB = { prepare: (sql) => env.DB.prepare(sql), batch }
    const { admin, path, viewOf } = await issuance({ NV0001: 10 }, { environment: { DB } })
    const payment = { personId: 'NV0001', amount: 1_000, paidOn: '2026-08-03', additional: true }
    isLosing = true
    expect(await statusOf(admin.post(`${path}/payments`, payment, headers))).toBe(status)
    expect((await viewOf('NV0001')).payment.amountPaid).toBe(1_000)
  })
})

test('a record’s version is its ETag', async () => {
  const { admin, draft } = deployment()
  const path = await draft()
  const headers = { 'If-Match': (await admin.get(path)).headers.get('ETag') }
  await ok(admin.patch(path, { name: 'Một' }, headers))
  expect(await statusOf(admin.patch(path, { name: 'Hai' }, headers))).toBe(412)
})
