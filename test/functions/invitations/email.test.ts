import { beforeEach, expect, test } from 'vitest'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { codesOf, deployment, ok } from '../../support/api.ts'
import { resetDatabase } from '../../support/database.ts'
import { runUpkeep } from '../../support/mailbox.ts'

const MAIL_FROM = { ESOP_MAIL_FROM: 'esop@example.com' }

// The upkeep job sends for every programme in the database.
beforeEach(resetDatabase)

/** The binding accepts the first person's address and refuses the second's. The third has none. */
async function mailingProgramme() {
  const addresses = ['an@example.com', 'sai@example.com', '']
  const people = samplePeople('khang-dien-2023', 3).map((person, index) => ({
    ...person,
    Email: addresses[index],
  }))
  const site = deployment(MAIL_FROM)
  const { path, employee } = await site.open({ people })
  const correction = { reason: 'x', details: { email: 'binh@example.com' } }
  return {
    ...site,
    employee,
    send: (kind) => ok(site.admin.post(`${path}/emails`, { kind })),
    status: () => ok(site.admin.get(`${path}/emails`)),
    correctAddress: () => ok(site.admin.post(`${path}/people/NV0002/corrections`, correction)),
  }
}

test('email is refused until it is set up', async () => {
  const { admin, open } = deployment()
  const { path } = await open()
  const refusal = await admin.post(`${path}/emails`, { kind: 'invitation' })
  expect(codesOf(refusal)).toEqual(['email-not-set-up'])
})

test('each person with an address is invited once', async () => {
  const { send } = await mailingProgramme()
  expect(await send('invitation')).toEqual({ queued: 2, withoutEmail: 1 })
  expect(await send('invitation')).toEqual({ queued: 0, withoutEmail: 1 })
})

test('a failed email is listed with its person', async () => {
  const { send, status } = await mailingProgramme()
  await send('invitation')
  expect(await status()).toMatchObject({ sent: 1, failed: 1, failures: [{ personId: 'NV0002' }] })
})

test('a retry to a corrected address counts as that person’s invitation', async () => {
  const { send, status, correctAddress } = await mailingProgramme()
  await send('invitation')
  await correctAddress()
  await send('retry')
  expect(await status()).toMatchObject({ sent: 2, failed: 0 })
  expect((await send('invitation')).queued).toBe(0)
})

test('a reminder goes once to those who have yet to act', async () => {
  const { send, status, correctAddress, employee, setClock, bindings, now } =
    await mailingProgramme()
  await send('invitation')
  await correctAddress()
  await send('retry')
  await ok((await employee('NV0001')).put('/me/decline'))
  for (const [day, sent] of [
    ['2026-08-07', 2],
    ['2026-08-08', 3],
    ['2026-08-09', 3],
  ]) {
    setClock(day)
    await runUpkeep(bindings, now())
    expect((await status()).sent, day).toBe(sent)
  }
})

test('an email whose link would not open is held back until it is retried', async () => {
  const people = [{ ...samplePeople('khang-dien-2023', 1)[0], Email: 'an@example.com' }]
  const { path, tokenOf } = await deployment().open({ people })
  await tokenOf('NV0001')
  const restored = deployment({ ...MAIL_FROM, ESOP_SECRET: 'another secret' }).admin
  await ok(restored.post(`${path}/emails`, { kind: 'reminder' }))
  expect(await ok(restored.get(`${path}/emails`))).toMatchObject({
    sent: 0,
    failures: [{ error: expect.stringContaining('no longer opens') }],
  })
  await ok(restored.post(`${path}/emails`, { kind: 'retry' }))
  expect(await ok(restored.get(`${path}/emails`))).toMatchObject({ sent: 1, failed: 0 })
})
