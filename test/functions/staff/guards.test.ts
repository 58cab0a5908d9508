import { beforeEach, describe, expect, test } from 'vitest'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { deployment, expectRefusal, ok, RESOLUTION, SCHEDULE, statusOf } from '../../support/api.ts'
import { resetDatabase } from '../../support/database.ts'
import { ESCROW } from '../../support/samples.ts'
import { PASSWORD, signedInUser } from '../../support/staff.ts'
import { totpCode } from '../../support/totp.ts'

const site = deployment()
const { admin, caller } = site
const trailOf = async (query) => (await ok(admin.get(`/audit?${query}`))).entries

beforeEach(resetDatabase)

test('a key stops while the admin who made it is disabled', async () => {
  const maker = await signedInUser(site, 'admin')
  const { key } = await ok(maker.post('/keys', { name: 'Lương', role: 'hr' }))
  const use = () => statusOf(caller({ Authorization: `Bearer ${key}` }).get('/programmes'))
  expect(await ok(admin.patch(`/users/${maker.id}`, { disabled: true }))).toMatchObject({
    keys: ['Lương'],
  })
  expect(await use()).toBe(401)
  expect((await ok(admin.get('/keys'))).keys).toMatchObject([
    { createdBy: 'Người admin', isStopped: true },
  ])
  await ok(admin.patch(`/users/${maker.id}`, { disabled: false }))
  expect(await use()).toBe(200)
})

test('a key stops once it can do more than its maker', async () => {
  const maker = await signedInUser(site, 'admin')
  const keys = []
  for (const role of ['admin', 'accountant', 'hr', 'viewer']) {
    keys.push((await ok(maker.post('/keys', { name: role, role }))).key)
  }
  await ok(admin.patch(`/users/${maker.id}`, { role: 'hr' }))
  const use = (key) => statusOf(caller({ Authorization: `Bearer ${key}` }).get('/programmes'))
  expect(await Promise.all(keys.map(use))).toEqual([401, 401, 200, 200])
})

test('every fetch of a link is in the trail', async () => {
  const { tokenOf } = await site.open()
  await tokenOf('NV0001')
  await tokenOf('NV0001')
  expect(await trailOf('personId=NV0001&action=invitation.fetched')).toHaveLength(2)
})

test('an ID number that is changed after the review stops the approval, and is in the trail', async () => {
  const people = samplePeople('khang-dien-2023', 3)
  const path = await site.draft({ people })
  const { fingerprint } = await ok(admin.get(path))
  await ok(
    admin.put(`${path}/roster`, {
      people: people.with(1, { ...people[1], 'Số CCCD': '000190009999' }),
    }),
  )
  expect(await statusOf(admin.post(`${path}/approval`, { ...RESOLUTION, fingerprint }))).toBe(409)
  expect(await trailOf('personId=NV0002')).toMatchObject([
    { before: { idNumber: people[1]['Số CCCD'] }, after: { idNumber: '000190009999' } },
  ])
  expect(JSON.stringify(await ok((await site.withRole('viewer')).get('/audit')))).not.toContain(
    '000190009999',
  )
})

describe('where a second person must confirm', () => {
  beforeEach(() => ok(admin.patch('/settings', { secondPerson: true })).then(() => undefined))

  test('the account and a round take effect only when another sends the same', async () => {
    const hr = await signedInUser(site, 'hr')
    const path = await site.draft()
    await ok(admin.post(`${path}/approval`, RESOLUTION))
    const open = (as, escrow = ESCROW) =>
      statusOf(as.post(`${path}/opening`, { ...SCHEDULE, escrow }))
    expect([await open(hr), await open(hr)]).toEqual([202, 202])
    expect(await open(admin, { ...ESCROW, accountNumber: '0000000002' })).toBe(202)
    expect(await open(hr)).toBe(202)
    expect((await ok(admin.get(path))).status).toBe('approved')
    expect(await open(admin)).toBe(200)
    expect(
      await statusOf(
        admin.put(`${path}/escrow`, {
          reason: 'Thử',
          escrow: { ...ESCROW, accountNumber: '0000000002' },
        }),
      ),
    ).toBe(202)

    await ok(admin.post(`${path}/payment-closing`, { early: true }))
    const offers = [{ personId: 'NV0002', shares: 500 }]
    expect(
      await statusOf(hr.post(`${path}/rounds`, { ...RESOLUTION, endsOn: '2026-08-20', offers })),
    ).toBe(202)
    const { pending } = await ok(admin.get(`${path}/pending-action`))
    expect(pending).toMatchObject({
      isOwn: false,
      recipients: [{ name: 'Trần Thanh Bình', shares: 500 }],
    })
    expect(await ok(admin.post(`${path}/rounds`, pending.body))).toMatchObject({
      phase: 'round',
      escrow: ESCROW,
    })
    expect(await trailOf('action=subscription.offered')).toMatchObject([
      { personId: 'NV0002', after: { shares: 500 } },
    ])
  })
})

test('where authenticators are required, staff can do nothing else until they have one', async () => {
  const hr = await signedInUser(site, 'hr')
  await ok(admin.patch('/settings', { requireAuthenticator: true }))
  expectRefusal(await hr.get('/programmes'), 403, ['authenticator-required'])
  const { uri } = await ok(hr.post('/session/totp', { password: PASSWORD }))
  await ok(
    hr.post('/session/totp/confirmation', {
      code: totpCode(new URL(uri).searchParams.get('secret')),
    }),
  )
  expect(await statusOf(hr.get('/programmes'))).toBe(200)
})
