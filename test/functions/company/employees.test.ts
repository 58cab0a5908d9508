import { describe, expect, test } from 'vitest'
import { codesOf, dumpDatabase, expectRefusal, ok, statusOf } from '../../support/api.ts'
import { AN, BINH, company, ISSUER } from '../../support/company.ts'
import { migrateFromRelease } from '../../support/database.ts'
import { textOf } from '../../support/documents.ts'

const noCard = ({ idNumber, ...person }) => person

describe.each([
  ['as lists arrive', () => undefined],
  ['by the migration', migrateFromRelease],
])('people are joined %s', (_, upgrade) => {
  test.each([
    ['one ID number under a new code', [[AN], [{ ...AN, id: 'X9' }]], 1, 0],
    [
      'one code and name, in capitals',
      [[AN], [{ ...noCard(AN), name: AN.name.toUpperCase() }]],
      1,
      0,
    ],
    ['one code and name, with the ID number coming later', [[noCard(AN)], [AN]], 1, 0],
    ['a code that was used again', [[noCard(AN)], [{ ...noCard(BINH), id: AN.id }]], 2, 0],
    ['one code and name, with two ID numbers', [[AN], [{ ...AN, idNumber: BINH.idNumber }]], 2, 1],
    [
      'a row between two ID numbers',
      [[AN], [{ ...AN, idNumber: BINH.idNumber }], [noCard(AN)]],
      3,
      3,
    ],
    ['one row number and name', [[{ ...noCard(AN), id: '1' }], [{ ...noCard(AN), id: '1' }]], 2, 1],
    [
      'names that differ by an accent',
      [[{ id: 'A', name: 'Lê Văn Dũng' }], [{ id: 'A', name: 'Lê Văn Dung' }]],
      2,
      1,
    ],
  ])('%s', async (_name, lists, employees, doubts) => {
    const { past, admin } = await company()
    for (const [index, people] of lists.entries()) {
      await past(`202${index}-06-30`, people)
    }
    await upgrade()
    const { companies } = await ok(admin.get('/companies'))
    expect(companies).toMatchObject([ISSUER])
    const totalOf = async (list) =>
      (await ok(admin.get(`/companies/${companies[0].id}/${list}`))).total
    expect([await totalOf('register'), await totalOf('doubtful-pairs')]).toEqual([
      employees,
      doubts,
    ])
  })
})

test('HR joins a doubtful pair, and separates it again for good', async () => {
  const { past, get, post, register } = await company()
  await past('2023-06-30', [{ ...AN, idNumber: '000000001' }])
  await past('2024-06-30', [AN])
  const [{ one, other }] = (await get('/doubtful-pairs')).pairs
  await ok(
    post('/doubtful-pairs/decisions', {
      pairs: [{ one: one.employeeId, other: other.employeeId, same: true }],
    }),
  )
  expect((await register()).holders).toMatchObject([{ shares: 2_000 }])
  await ok(post(`/employees/${one.employeeId}/separation`, { programmeId: other.programmeId }))
  expect([(await register()).total, (await get('/doubtful-pairs')).total]).toEqual([2, 0])
})

test('two people of one programme cannot be joined', async () => {
  const { past, post, register } = await company()
  await past('2023-06-30', [AN, BINH])
  const [one, other] = (await register()).holders.map(({ employeeId }) => employeeId)
  expectRefusal(
    await post('/doubtful-pairs/decisions', { pairs: [{ one, other, same: true }] }),
    409,
    ['same-programme'],
  )
})

test('a mistyped ID number is warned of, and joins nobody', async () => {
  const { past, draft, admin, settingsFor, register, get } = await company()
  await past('2023-06-30', [{ ...AN, email: 'an@example.com' }])
  const { people, ...settings } = settingsFor([{ ...BINH, idNumber: AN.idNumber }])
  const path = await draft({ ...settings, people })
  expect(codesOf(await admin.put(`${path}/roster`, { people }))).toContain('id-of-another')
  expect((await ok(admin.get(`${path}/people/NV02`))).details.email).toBeUndefined()
  await ok(admin.post(`${path}/past-completion`, { endedOn: '2024-06-30' }))
  expect((await register()).total).toBe(2)
  expect((await get('/doubtful-pairs')).pairs).toMatchObject([{ evidence: 'idNumber' }])
  await ok(
    admin.post(`${path}/people/NV02/corrections`, {
      details: { idNumber: BINH.idNumber },
      reason: 'Gõ nhầm',
    }),
  )
  expect((await get('/doubtful-pairs')).total).toBe(0)
})

test('joining a leaver says that the departure must be entered again, and lists use the newer card', async () => {
  const { past, get, post, depart, admin, path } = await company()
  await past('2023-06-30', [{ ...AN, idNumber: '000000001' }])
  await past('2024-06-30', [AN])
  const [{ one, other }] = (await get('/doubtful-pairs')).pairs
  await ok(
    post('/departures', { employeeId: other.employeeId, on: '2026-01-05', reason: 'retired' }),
  )
  const joined = await post('/doubtful-pairs/decisions', {
    pairs: [{ one: one.employeeId, other: other.employeeId, same: true }],
  })
  expect(codesOf(joined)).toEqual(['departure-incomplete'])
  expect((await ok(depart(AN, '2026-01-05', 'retired'))).id).not.toBeNull()
  expect(await textOf(admin, `${path}/releases/2027-07-01`, 'list.xlsx')).toContain(AN.idNumber)
})

test('shares waived after their release date get a release of their own', async () => {
  const { past, get, post, depart, admin, path } = await company()
  await past('2021-06-30', [AN], { bonusSharesLocked: true })
  await ok(depart(AN, '2025-01-05'))
  await ok(post('/bonus-issues', { on: '2025-02-01', per: 1, gets: 1 }))
  const [{ id }] = (await get('/buy-backs')).buyBacks
  await ok(
    post('/buy-back-rounds', {
      resolutionNumber: '1/NQ',
      resolutionDate: '2026-10-05',
      buyer: 'company',
      buyBacks: [{ id, waived: 500 }],
    }),
  )
  const [round] = (await get('/buy-backs')).rounds
  expect(round).toMatchObject({ shares: 1_500, amount: 7_500_000 })
  expect(await textOf(admin, `${path}/releases/2026-10-05`, 'list.xlsx')).toMatch(
    /Nguyễn Văn An.*500/,
  )
})

describe('a new programme', () => {
  test('takes its company’s details, its staff’s, and share counts to confirm', async () => {
    const { past, post, draft, admin, settingsFor } = await company()
    await past('2023-06-30', [{ ...AN, email: 'an@example.com' }, BINH], {
      outstandingShares: 998_000,
    })
    await ok(post('/bonus-issues', { on: '2024-05-01', per: 10, gets: 1 }))
    const settings = settingsFor([noCard(AN)])
    const path = await draft(settings)
    expect(await ok(admin.get(path))).toMatchObject({
      issuer: ISSUER,
      terms: { outstandingShares: 1_100_000 },
      unconfirmed: ['outstandingShares'],
    })
    expect((await ok(admin.get(`${path}/people/NV01`))).details).toEqual({
      idNumber: AN.idNumber,
      email: 'an@example.com',
    })
    const before = await dumpDatabase()
    await ok(admin.put(`${path}/roster`, { people: settings.people }))
    expect(await dumpDatabase()).toBe(before)
    expect(
      (await ok(admin.patch(path, { terms: { outstandingShares: 1_100_000 } }))).unconfirmed,
    ).toEqual([])
  })

  test('joins the company of its registration number, however that is spaced', async () => {
    const { admin, id } = await company()
    const alone = await ok(admin.post('/programmes', { name: 'ESOP', preset: 'board-list' }))
    expect(alone.companyId).not.toBe(id)
    const joined = await ok(
      admin.patch(`/programmes/${alone.id}`, { issuer: { registrationNumber: '000 000 0001' } }),
    )
    expect(joined).toMatchObject({ companyId: id, issuer: { name: ISSUER.name } })
    expect((await ok(admin.get('/companies'))).companies).toEqual([{ id, ...ISSUER }])
  })
})

describe('a past programme', () => {
  test('passes no legal check, owes no money, and counts toward the cap', async () => {
    const { past, admin, draft, settingsFor } = await company()
    const path = await past('2026-06-30', [{ ...AN, published: 49_500 }], {
      outstandingShares: 100,
      lockUp: [{ months: 6, percent: 100 }],
    })
    expect(await ok(admin.get(`${path}/balance`))).toMatchObject({
      balanced: true,
      unpaid: 0,
      money: { received: 0 },
    })
    const next = await draft(settingsFor([BINH], { terms: { outstandingShares: 1_000_000 } }))
    expect(
      await statusOf(
        admin.post(`${next}/approval`, { resolutionNumber: '1', resolutionDate: '2026-12-01' }),
      ),
    ).toBe(422)
    await ok(admin.post(`${path}/cancellation`, { reason: 'Nhập nhầm' }))
    await ok(
      admin.post(`${next}/approval`, { resolutionNumber: '1', resolutionDate: '2026-12-01' }),
    )
  })

  test('cannot end in the future', async () => {
    const { draft, settingsFor, admin } = await company()
    expectRefusal(
      await admin.post(`${await draft(settingsFor([AN]))}/past-completion`, {
        endedOn: '2027-01-01',
      }),
      422,
      ['not-past'],
    )
  })
})

test('any link shows all of one employee’s holdings and offers, and nobody else’s', async () => {
  const { past, open, admin, caller, settingsFor, setClock } = await company()
  const first = await past('2023-06-30', [AN, BINH])
  await past('2024-06-30', [
    { ...AN, published: 2_000 },
    { ...BINH, published: 7_000 },
  ])
  setClock('2026-08-03')
  const live = await open(settingsFor([AN], { name: 'ESOP 2026' }))
  const { invitations } = await ok(admin.post(`${first}/invitations`, { personIds: [AN.id] }))
  const me = caller()
  const enter = (url) => ok(me.post('/me/session', { token: url.split('#')[1], check: '0001' }))
  await enter(invitations[0].url)
  expect(await ok(me.get('/me'))).toMatchObject({
    stage: 'holder',
    payment: null,
    holdings: [
      { programme: 'ESOP 2023', shares: 1_000 },
      { programme: 'ESOP 2024', locked: 2_000, free: 0 },
    ],
    otherOffers: [{ programme: 'ESOP 2026', shares: 1_000 }],
  })
  expect(await statusOf(me.get('/me/statement.pdf'))).toBe(200)
  await enter((await ok(me.post(`/me/offers/${live.id}/link`))).url)
  expect(await ok(me.get('/me'))).toMatchObject({
    stage: 'offer',
    holdings: { length: 2 },
    otherOffers: [],
  })
})

test('exporting and erasing an employee cover all their programmes', async () => {
  const { past, post, holder, setClock, admin } = await company()
  const first = await past('2020-06-30', [AN, BINH])
  await past('2023-06-30', [{ ...AN, id: 'X9', address: '9 Đường Mẫu' }])
  const employee = `/employees/${(await holder(AN)).employeeId}`
  expect((await ok(post(`${employee}/export`))).programmes).toMatchObject([
    { person: { id: 'NV01' } },
    { person: { details: { address: '9 Đường Mẫu' } } },
  ])
  expect(await statusOf(post(`${employee}/erasure`))).toBe(409)
  setClock('2028-01-01')
  expect(codesOf(await admin.post(`${first}/people/NV01/erasure`))).toEqual(['other-programmes'])
  await ok(post(`${employee}/erasure`))
  expect(await dumpDatabase()).not.toMatch(/Văn An|van an|000190000001|Đường Mẫu/)
  expect(await holder(BINH)).toMatchObject({ shares: 1_000 })
})

test('a logo is a picture, and is served as one', async () => {
  const { admin, path, caller } = await company()
  expectRefusal(await admin.put(`${path}/logo`, '<svg onload="alert(1)"/>'), 422, ['invalid-logo'])
  const { logoUrl } = await ok(
    admin.put(`${path}/logo`, Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10)),
  )
  expect((await caller().get(logoUrl)).headers.get('Content-Type')).toBe('image/png')
})
