import { env } from 'cloudflare:workers'
import { expect, test } from 'vitest'
import { samplePeople } from '../../shared/presets/samples.ts'
import { readFile } from '../../shared/tables/read-file.ts'
import { rowText } from '../../shared/tables/sheet.ts'
import { codesOf, deployment, ok, RESOLUTION } from '../support/api.ts'
import { textOf } from '../support/documents.ts'
import { issuance } from '../support/issuance.ts'
import { ESCROW, FORM } from '../support/samples.ts'

const pressing = ({ tasks }) => tasks.filter(({ canWait }) => !canWait).map(({ code }) => code)

test('the overview leads from registration to the last duty', async () => {
  const { get, post, book, memos, queue, decide, setClock, admin, path, withRole } = await issuance(
    { NV0001: 1_000, NV0002: 1_000 },
  )
  const next = async () => pressing(await get('/overview'))
  expect(await next()).toEqual(['invite', 'statement'])
  await ok(post('/invitations'))
  await book([
    [13_000_000, memos.NV0001],
    [5_000_000, 'khong ro', '05/08/2026'],
  ])
  expect(await get('/overview')).toMatchObject({
    stage: 'registration',
    deadline: '2026-08-10',
    funnel: { listed: 11, invited: 11, opened: 2, subscribed: 2, paid: 1 },
    amountDue: 12_500_000,
    moneyByDay: [
      { on: '2026-08-04', amount: 13_000_000 },
      { on: '2026-08-05', amount: 5_000_000 },
    ],
  })
  const { tasks } = await ok((await withRole('accountant')).get(`${path}/overview`))
  expect(tasks.filter(({ isYours }) => isYours).map(({ code }) => code)).toEqual([
    'review',
    'statement',
  ])

  await ok(
    decide((await queue())[0], { purpose: 'subscription', personId: 'NV0002', amount: 5_000_000 }),
  )
  setClock('2026-08-15')
  expect(await next()).toContain('closeRegistration')
  expect((await get('/completion/preview')).affected).toMatchObject([
    { personId: 'NV0002', lost: 600, kept: 400, refund: 0 },
    { personId: 'NV0001', lost: 0, refund: 500_000 },
  ])
  await ok(post('/completion', { endedOn: '2026-08-14' }))
  expect(await next()).toEqual(['insidersAfter', 'report', 'listing', 'refunds'])
  await ok(admin.patch(path, { milestones: { done: ['insidersAfter', 'listing'] } }))
  expect((await ok(admin.get('/attention'))).items.map(pressing)).toEqual([['report', 'refunds']])
  expect(
    (await ok(post('/people-search', { sort: 'confirmed', descending: true, limit: 2 }))).people,
  ).toMatchObject([{ id: 'NV0001' }, { id: 'NV0002', forfeited: 600 }])
})

test.for(['/overview', '/progress', '/people?progress=paid'])(
  '%s reads at most 3 rows a person',
  async (route) => {
    const people = samplePeople('song-da-2026', 150)
    const { path, post, get, book } = await issuance({}, { preset: 'song-da-2026', people })
    await ok(post('/invitations'))
    const lines = []
    for (const { id, entitlement } of (await get('/people?limit=150')).people.filter(
      (each) => each.entitlement > 0,
    )) {
      const { idNumber } = (await get(`/people/${id}`)).details
      await ok(
        deployment().admin.put(`${path}/people/${id}/subscription`, {
          ...FORM,
          idNumber,
          shares: entitlement,
        }),
      )
      const { amountDue, memo } = (await get(`/people/${id}/view`)).payment
      lines.push([amountDue, memo])
    }
    await book(lines)

    let rows = 0
    const counted = (statement) => ({
      bind: (...values) => counted(statement.bind(...values)),
      ...Object.fromEntries(
        ['first', 'all', 'raw'].map((name) => [
          name,
          async (...rest) => {
            rows += (await statement.all()).meta.rows_read
            return statement[name](...rest)
          },
        ]),
      ),
    })
    await ok(
      deployment({ DB: { prepare: (sql) => counted(env.DB.prepare(sql)) } }).admin.get(
        path + route,
      ),
    )
    expect(rows).toBeGreaterThanOrEqual(people.length)
    expect(rows).toBeLessThanOrEqual(3 * people.length)
  },
)

test('a round comes from a sheet, is drafted, followed, and paid with its own quantity', async () => {
  const { post, get, book, memos, employee, setClock, admin, path } = await issuance({
    NV0001: 1_000,
  })
  await book([[12_500_000, memos.NV0001]])
  setClock('2026-08-15')
  await ok(post('/payment-closing'))
  const sheet = (second) =>
    `STT,Họ và tên,Số cổ phiếu\n1,Trần Thanh Bình,50\n2,${second},300\n,Tổng cộng,350`
  expect(codesOf(await post('/rounds/list', sheet('Người Lạ Mặt')))).toContain('unknown-person')
  const { offers } = await ok(post('/rounds/list', sheet('NGUYỄN MINH AN')))
  expect(offers).toMatchObject([
    { personId: 'NV0002', shares: 50 },
    { personId: 'NV0001', shares: 300 },
  ])
  await ok(post('/rounds/resolution', { endsOn: '2026-08-20', offers }))
  await ok(post('/rounds', { ...RESOLUTION, endsOn: '2026-08-20', offers }))
  expect(await textOf(admin, path, 'round-resolution.docx')).toContain('phân phối lại 350 cổ phiếu')

  const { payment } = await ok((await employee('NV0001')).subscribe(200))
  expect(payment.memo).toMatch(/ mua 200 CP$/)
  expect((await get('/rounds/1')).offers).toMatchObject([
    { personId: 'NV0001', offered: 300, requested: 200, due: 2_500_000 },
    { personId: 'NV0002', offered: 50, requested: null },
  ])
  expect(await book([[2_500_000, payment.memo, '16/08/2026']])).toMatchObject([
    { outcome: 'matched' },
  ])
})

test('a refund has its reason and the account that paid, and goes on the bank’s list', async () => {
  const { get, book, memos, admin, path } = await issuance({ NV0001: 1_000, NV0002: 1_000 })
  await book(
    [
      `Số tài khoản: ${ESCROW.accountNumber}`,
      'Ngày giao dịch,Ghi có,Nội dung,Số tài khoản đối ứng,Tên tài khoản đối ứng',
      `04/08/2026,13000000,${memos.NV0001},0000000777,NGUYEN MINH AN`,
      `04/08/2026,12600000,${memos.NV0002},,`,
    ].join('\n'),
  )
  expect((await get('/refunds')).refunds).toMatchObject([
    { owed: 500_000, cause: 'over', paidFrom: [{ number: '0000000777', name: 'NGUYEN MINH AN' }] },
    { owed: 100_000, paidFrom: [] },
  ])
  const [{ rows }] = await readFile(await ok(admin.get(`${path}/refunds/export?forBank=true`)))
  expect(rows.map(rowText).join('\n')).toMatch(
    /0000000777.*500000.*\n.*100000.*Chưa có tài khoản\n.*600000/,
  )
  expect((await get('/movements?search=12.600.000')).total).toBe(1)
})

test('a round that ends before the first deadline asks for its money by its own', async () => {
  const { post, employee } = await issuance({})
  await ok(post('/payment-closing', { early: true }))
  const offers = [{ personId: 'NV0001', shares: 100 }]
  await ok(post('/rounds', { ...RESOLUTION, endsOn: '2026-08-07', offers }))
  expect((await ok((await employee('NV0001')).subscribe(100))).payment.endsOn).toBe('2026-08-07')
})
