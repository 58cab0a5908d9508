// One long scenario: each test carries on from the one before, so run the file as a whole.
import { env } from 'cloudflare:workers'
import { expect, test } from 'vitest'
import { ROUTES } from '../../functions/routes/index.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import { deployment, dumpDatabase, ok, RESOLUTION, SCHEDULE } from '../support/api.ts'
import { takeBackup, wipe } from '../support/backup.ts'
import { AN, BINH, LEAVERS } from '../support/company.ts'
import { query } from '../support/database.ts'
import { faultyDatabase } from '../support/faulty-database.ts'
import { expectInvariants } from '../support/invariants.ts'
import { ESCROW, FORM, statementOf } from '../support/samples.ts'
import { FEED_SECRET, sepayRequest } from '../support/sepay.ts'
import { totpCode } from '../support/totp.ts'

const { db, failing } = faultyDatabase(env.DB)
const site = deployment({ DB: db, ESOP_MAIL_FROM: 'esop@example.com' })
const { admin } = site
const LONGEST_LOCK_MINUTES = 32 * 60
const reason = { reason: 'Thử lỗi' }

/**
 * Sends one request again and again, failing each database call in turn before and after it takes
 * effect, until one gets through. The data must change exactly once in all that.
 */
async function persist(
  method,
  path,
  body,
  { as = admin, once = true, orRefusedWith = [404, 409, 410] } = {},
) {
  const headers = { 'Idempotency-Key': crypto.randomUUID() }
  const states = new Set([await dumpDatabase()])
  for (let attempt = 0; ; attempt += 1) {
    const index = Math.floor(attempt / 2)
    const when = attempt % 2 === 0 ? 'before' : 'after'
    const { response, struck } = await failing(index, when, () =>
      as.send(method, path, body, headers),
    )
    const label = `${method} ${path}, ${when} call ${index}`
    states.add(await dumpDatabase())
    // A try at a password counts toward the lockout even when the database fails.
    if (path.startsWith('/session')) {
      site.wait(LONGEST_LOCK_MINUTES)
    }
    // An email that could not be sent at once is no fault of the request that queued it.
    if (struck && !(response.status < 300)) {
      expect.soft(response.status, label).toBe(503)
      expect
        .soft(
          response.body.findings?.map(({ code }) => code),
          label,
        )
        .toEqual(['storage-unavailable'])
      continue
    }
    // What cannot be done twice is refused the second time, with the reason.
    expect
      .soft(response.status, `${label} ${response.body.detail}`)
      .toBeOneOf([200, 201, ...orRefusedWith])
    if (once) {
      expect.soft(states.size - 1, label).toBe(1)
    }
    await expectInvariants(query)
    return response.body
  }
}

// Signing in keeps its count of tries, and sending email its outcome, apart from the main write.
const inSteps = (as) => ({ as, once: false })

let path
const firstEmployee = site.caller()
const post = (route, body = {}, options = {}) => persist('POST', path + route, body, options)
const get = (route) => ok(admin.get(path + route))

test('a programme is drafted through to opening, despite faults', async () => {
  const people = samplePeople('khanh-hoa-2021', 7)
  people[0].Email = 'an@example.com'
  const create = async (name) =>
    `/programmes/${(await persist('POST', '/programmes', { preset: 'khanh-hoa-2021', name })).id}`
  path = await create('Bị hủy')
  await post('/cancellation', reason)
  path = await create('Thử lỗi')
  await persist('PATCH', path, {
    terms: { redistribution: { originalListOnly: false, domesticOnly: true, price: 'same' } },
  })
  await persist('PUT', `${path}/roster`, { people: people.slice(0, 6) })
  await persist('PUT', `${path}/people/NV0007`, people[6])
  await persist('DELETE', `${path}/people/NV0007`)
  await persist('PUT', `${path}/people/NV0001/adjustment`, { ...reason, shares: 1_000 })
  await post('/approval', RESOLUTION)
  await post('/approval/withdrawal', reason)
  await post('/approval', RESOLUTION)
  await post('/opening', { ...SCHEDULE, escrow: { ...ESCROW, accountNumber: '0000000002' } })
  await persist('PUT', `${path}/escrow`, { ...reason, escrow: ESCROW })
  await persist('PUT', `${path}/regulation`, '%PDF-1.7 %%EOF')
  await ok(admin.patch('/settings', { secondPerson: true }))
  await ok(admin.put(`${path}/escrow`, { ...reason, escrow: { ...ESCROW, accountName: 'KHAC' } }))
  await persist('DELETE', `${path}/pending-action`)
  await ok(admin.patch('/settings', { secondPerson: false }))
  await post('/extension', { ...reason, registrationEndsOn: '2026-08-11' })
  expect(await get('')).toMatchObject({ status: 'open', headcount: 6, escrow: ESCROW })
})

test('invited people give their answers, despite faults', async () => {
  const { invitations } = await post('/invitations')
  await post('/emails', { kind: 'invitation' }, inSteps(admin))
  await post('/people/NV0006/invitation')
  await persist('DELETE', `${path}/people/NV0006/invitation`)

  const formOf = async (id) => ({
    ...FORM,
    idNumber: (await get(`/people/${id}`)).details.idNumber,
    shares: 1_000,
  })
  for (const [index, answer] of ['subscription', 'decline'].entries()) {
    const as = index === 0 ? firstEmployee : site.caller()
    const form = await formOf(invitations[index].personId)
    const credentials = {
      token: invitations[index].url.split('#')[1],
      check: form.idNumber.slice(-4),
    }
    await persist('POST', '/me/session', credentials, inSteps(as))
    await persist('PUT', `/me/${answer}`, answer === 'decline' ? {} : form, { as })
  }
  await persist(
    'PUT',
    `${path}/people/NV0003/subscription?signedOn=2026-08-03`,
    await formOf('NV0003'),
  )
  await persist('PUT', `${path}/people/NV0004/decline?signedOn=2026-08-03`)
  await post('/people/NV0004/reopening', reason)
  await post('/people/NV0003/corrections', { ...reason, details: { address: '2 Đường Sửa' } })
  await post('/people/NV0003/corrections', { ...reason, name: 'Lê Thị Sửa' })
  await post('/people/NV0003/exclusion', reason)
  await persist('DELETE', `${path}/people/NV0003/exclusion`)
  await post('/people/NV0005/exclusion', reason)
  expect(await get('/progress')).toMatchObject({
    confirmed: 2_000,
    counts: { subscribed: 2, declined: 1 },
  })
})

test('payments are booked through to completion, despite faults', async () => {
  const { memo } = (await get('/people/NV0001/view')).payment
  const { id } = await post(
    '/statements',
    statementOf([
      [10_000_500, memo],
      [700, 'khong ro'],
    ]),
  )
  await post(`/statements/${id}/confirmation`)
  await persist('PUT', '/me/refund-account', ESCROW, { as: firstEmployee })
  const movement = `/movements/${(await get('/review-queue')).movements[0].id}`
  await post(`${movement}/decision`, { parts: [{ purpose: 'refund' }] })
  await post(`${movement}/strike`, reason)
  await post(`${movement}/undo`, reason)
  await post(`${movement}/decision`, { parts: [{ purpose: 'refund' }] })
  await post(`${movement}/undo`, reason)
  await post(`${movement}/keeping`, undefined, { once: false })
  await post(`${movement}/decision`, { parts: [{ purpose: 'other' }] })
  await post('/payments', { personId: 'NV0003', amount: 10_000_000, paidOn: '2026-08-03' })
  await persist('PUT', '/feeds/sepay', { secret: FEED_SECRET })
  const fee = sepayRequest(
    { id: 1, transferType: 'out', transferAmount: 1_100, content: 'Phi SMS' },
    site.now(),
  )
  await persist('POST', '/feeds/sepay/transactions', fee.body, { as: site.caller(fee.headers) })
  await persist('DELETE', '/feeds/sepay')
  await post('/registration-closing', { early: true })
  await post('/payment-closing', { early: true })
  await post('/newcomers', {
    ...samplePeople('khanh-hoa-2021', 1)[0],
    'Mã NV': 'NV0007',
    'Số CCCD': '',
  })
  await post('/rounds', {
    ...RESOLUTION,
    endsOn: '2026-08-20',
    offers: [{ personId: 'NV0007', shares: 100 }],
  })
  site.setClock('2026-08-21')
  await post('/completion', { endedOn: '2026-08-20' })
  await post('/refunds', {
    ids: (await get('/refunds')).refunds.map((each) => each.id),
    paidOn: '2026-08-21',
  })
  expect(await get('/balance')).toMatchObject({
    balanced: true,
    money: { received: 20_001_200, applied: 20_000_000, refunded: 500, other: 700 },
  })
})

test('the register is kept, despite faults', async () => {
  const on = '2026-08-21'
  const bonus = await post('/bonus-issues', { on, per: 10, gets: 1 })
  await post(`/register/events/${bonus.id}/voiding`, reason)
  const { id } = await post('/sell-backs', { personId: 'NV0001', on, shares: 100 })
  await post(`/buy-backs/${id}/steps`, { step: 'owed', on })
  await post(`/buy-backs/${id}/steps`, { step: 'disclosed', on })
  site.setClock('2026-09-21')
  await post(`/buy-backs/${id}/steps`, { step: 'settled', on: '2026-09-21' })
  await post('/resales', { on: '2026-09-21', shares: 40, price: 10_000 })
  await post('/departures', { personId: 'NV0003', on, reason: 'died' })
  await post('/inheritances', { personId: 'NV0003', on, heir: 'Người Thừa Kế' })
  // Each export that was made is audited, whether or not it arrived.
  await post('/people/NV0002/export', {}, { once: false })
  await post('/people/NV0002/erasure')
  expect(await get('/register?on=2026-10-01')).toMatchObject({ locked: 1_900, treasury: 60 })
  // Its key is another, so it is a second sale and not a retry.
  await post('/resales', { on: '2026-09-21', shares: 40, price: 10_000 })
  expect((await get('/register?on=2026-10-01')).treasury).toBe(20)
})

test('a company’s register is kept, despite faults', async () => {
  site.setClock('2026-12-20')
  const { id } = await persist('POST', '/companies', { name: 'Công ty Mẫu' })
  const company = `/companies/${id}`
  const record = (route, body = {}, options = {}) => persist('POST', company + route, body, options)
  await persist('PATCH', company, { ticker: 'MAU' })
  await persist('PUT', `${company}/logo`, Uint8Array.of(0xff, 0xd8, 0xff), { once: false })
  const settings = { preset: 'board-list', companyId: id, terms: { leavers: LEAVERS } }
  const people = [AN, BINH].map((person) => ({ ...person, published: 100 }))
  const earlier = await site.draft({ ...settings, people })
  await persist('POST', `${earlier}/past-completion`, { endedOn: '2026-06-30' })
  const [an, binh] = (await ok(admin.get(`${company}/register`))).holders.map(
    ({ employeeId }) => employeeId,
  )

  const on = '2026-11-02'
  await record(`/records/${(await record('/splits', { on, per: 1, gets: 2 })).id}/voiding`, reason)
  await record('/bonus-issues', { on, per: 10, gets: 1 })
  await record('/departures', { employeeId: an, on, reason: 'resigned' })
  await record(
    '/departure-lists',
    `Mã NV,Họ và tên,Ngày,Lý do\n${BINH.id},${BINH.name},02/11/2026,Nghỉ hưu`,
  )
  const buyBacks = (await ok(admin.get(`${company}/buy-backs`))).buyBacks.map((each) => ({
    id: each.id,
  }))
  const round = await record('/buy-back-rounds', {
    ...RESOLUTION,
    resolutionDate: on,
    buyer: 'union',
    buyBacks,
  })
  await record(`/buy-back-rounds/${round.id}/steps`, { step: 'settled', on })
  await record(`/employees/${an}/export`, {}, { once: false })
  await record(`/employees/${an}/erasure`)

  site.setClock('2026-08-03')
  const live = await site.open({ ...settings, people: people.slice(1) })
  const { employeeId: other } = await record(`/employees/${binh}/separation`, {
    programmeId: live.id,
  })
  await record('/doubtful-pairs/decisions', { pairs: [{ one: binh, other, same: true }] })
  const me = site.caller()
  const { invitations } = await ok(admin.post(`${earlier}/invitations`, {}))
  await ok(me.post('/me/session', { token: invitations[0].url.split('#')[1], check: '0002' }))
  await persist('POST', `/me/offers/${live.id}/link`, undefined, { as: me })
  expect(await ok(admin.get(`${company}/register?on=2026-12-01`))).toMatchObject({
    locked: 100,
    free: 20,
  })
  site.setClock('2026-12-20')
})

test('staff accounts are managed, despite faults', async () => {
  const password = 'một mật khẩu đủ dài'
  await persist('POST', '/setup', { name: 'Quản Trị', email: 'admin@example.com', password })
  const { id } = await persist('POST', '/users', {
    name: 'Nhân Sự',
    email: 'hr@example.com',
    role: 'hr',
  })
  await persist('PATCH', `/users/${id}`, { role: 'accountant' })
  await persist('PATCH', '/settings', { twoPersonRule: true })
  await persist(
    'DELETE',
    `/keys/${(await persist('POST', '/keys', { name: 'Khóa', role: 'hr' })).id}`,
  )

  const me = site.caller({ Origin: 'https://esop.test' })
  const { url } = await persist('POST', `/users/${id}/reset`)
  await persist('POST', '/password', { token: url.split('/').at(-1), password }, { as: me })
  await persist('POST', '/session', { email: 'hr@example.com', password }, inSteps(me))
  const { uri } = await persist('POST', '/session/totp', { password }, inSteps(me))

  const code = (stepsAhead) => totpCode(new URL(uri).searchParams.get('secret'), stepsAhead)
  const signIn = (typed, more) =>
    ok(site.caller().post('/session', { email: 'hr@example.com', password: typed, ...more }))
  await persist('POST', '/session/totp/confirmation', { code: code() }, inSteps(me))
  await signIn(password, { code: code(1) })
  await persist('POST', '/session/totp/removal', { password }, inSteps(me))
  await signIn(password)
  await persist(
    'POST',
    '/session/password',
    { password, newPassword: `${password}!` },
    { ...inSteps(me), orRefusedWith: [422] },
  )
  await signIn(`${password}!`)
  const audited = await query(
    "SELECT action FROM audit_entries WHERE action GLOB 'staff.*' ORDER BY id DESC LIMIT 4",
  )
  expect(audited.map(({ action }) => action)).toEqual([
    'staff.password-set',
    'staff.totp-changed',
    'staff.totp-changed',
    'staff.password-set',
  ])
  await persist('DELETE', '/session', undefined, inSteps(me))
  expect((await ok(me.get('/session'))).actor).toBeNull()
})

test('a backup is restored, despite faults', async () => {
  const { manifest, pages } = await takeBackup(admin)
  await wipe()
  await persist('POST', '/restore', manifest, inSteps(admin))
  for (const page of pages) {
    await persist('POST', '/restore/pages', page, inSteps(admin))
  }
  await persist('POST', '/restore/completion', undefined, inSteps(admin))
  const restored = (await takeBackup(admin)).pages
  expect(restored.at(-1).rows.pop()).toContain('backup.restored')
  expect(restored).toEqual(pages)
})

test('every writing route has been failed', () => {
  const WRITE_NOTHING =
    /allocations|audits|validations|search|proposal|rounds\/(list|resolution)|me\/(company|tickets)|emails\/test|opening\/preview|DELETE \/me\/session/
  const failed = new Set(
    site.logs
      .map(JSON.parse)
      .flatMap(({ method, route, status }) => (status === 503 ? `${method} ${route}` : [])),
  )
  const missed = ROUTES.map(({ contract }) => `${contract.method} ${contract.path}`).filter(
    (route) => !route.startsWith('GET') && !WRITE_NOTHING.test(route) && !failed.has(route),
  )
  expect(missed).toEqual([])
})
