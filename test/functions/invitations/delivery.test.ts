import { env } from 'cloudflare:workers'
import { expect, test } from 'vitest'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { ok } from '../../support/api.ts'
import { issuance } from '../../support/issuance.ts'
import { mailbox, runUpkeep } from '../../support/mailbox.ts'

const HEADCOUNT = 20
const people = samplePeople('khang-dien-2023', HEADCOUNT).map((row) => ({
  ...row,
  Email: `${row['Mã NV']}@example.com`,
}))

/** Its provider has reached its limit for the day, until `state.isDown` is cleared. */
async function heldUp(orders = {}, bindings = {}) {
  const state = { isDown: false, tries: 0 }
  const { letters, environment } = mailbox(() => {
    state.tries += 1
    if (state.isDown) {
      throw Object.assign(new Error('Daily limit'), { code: 'E_DAILY_LIMIT_EXCEEDED' })
    }
  })
  const site = await issuance(orders, { people, environment: { ...environment, ...bindings } })
  letters.length = 0
  state.isDown = true
  function later(minutes) {
    site.wait(minutes)
    return runUpkeep(site.bindings, site.now())
  }
  return { ...site, state, letters, later }
}

test('a passing failure is tried again after longer and longer, and then each is sent once', async () => {
  const { post, get, state, letters, later } = await heldUp()
  await ok(post('/emails', { kind: 'invitation', personIds: ['NV0001'] }))
  const tries = []
  for (let step = 0; step < 8; step += 1) {
    await later(1.1)
    tries.push(state.tries)
  }
  expect(tries).toEqual([2, 2, 3, 3, 3, 3, 4, 4])
  expect(await get('/emails')).toMatchObject({ sent: 0, failed: 0, delay: 'Error: Daily limit' })

  state.isDown = false
  await later(10)
  await later(10)
  expect(letters).toHaveLength(1)
  expect(await get('/emails')).toMatchObject({ sent: 1, queued: 0, delay: null })
})

test('invitations do not go once the programme is cancelled', async () => {
  const { post, get, state, letters, later } = await heldUp()
  await ok(post('/emails', { kind: 'invitation' }))
  await ok(post('/cancellation', { reason: 'Thử' }))
  state.isDown = false
  await later(10)
  expect(letters).toEqual([])
  expect(await get('/emails')).toMatchObject({ sent: 0, queued: 0 })
})

test('a reminder does not go to someone who has since paid', async () => {
  const { post, state, letters, later } = await heldUp({ NV0001: 10, NV0002: 10 })
  await ok(post('/emails', { kind: 'reminder' }))
  await ok(post('/payments', { personId: 'NV0001', amount: 125_000, paidOn: '2026-08-03' }))
  state.isDown = false
  await later(10)
  expect(letters.filter(({ subject }) => subject.startsWith('Sắp hết hạn'))).toMatchObject([
    { text: expect.stringContaining('Bình') },
  ])
})

test('a lost write repeats at most five messages, and loses none', async () => {
  let isLosing = false
  const DB = {
    prepare: (sql) => env.DB.prepare(sql),
    batch: (statements) =>
      isLosing && letters.length > 0
        ? Promise.reject(new Error('D1_ERROR: Network connection lost.'))
        : env.DB.batch(statements),
  }
  const { post, state, letters, later } = await heldUp({}, { DB })
  const { queued } = await ok(post('/emails', { kind: 'invitation' }))
  state.isDown = false
  isLosing = true
  await expect(later(10)).rejects.toThrow('lost')
  isLosing = false
  await later(15)
  expect(new Set(letters.map(({ to }) => to)).size).toBe(queued)
  expect(letters).toHaveLength(queued + 5)
})
