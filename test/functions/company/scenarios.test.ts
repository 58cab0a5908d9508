// Ordinary sequences in one programme's register, each with its right answer.
import { expect, test } from 'vitest'
import { codesOf, expectRefusal, ok } from '../../support/api.ts'
import { AN, company } from '../../support/company.ts'
import { textOf } from '../../support/documents.ts'

async function oneHolder(terms) {
  const site = await company()
  const path = await site.past('2026-06-30', [AN], terms)
  const post = (rest, body) => site.admin.post(path + rest, body)
  return {
    ...site,
    path,
    post,
    record: (rest, on, body) => ok(post(rest, { personId: AN.id, on, ...body })),
    step: (id, step, on) => ok(post(`/buy-backs/${id}/steps`, { step, on })),
    buyBacks: async () => (await ok(site.admin.get(`${path}/register/events`))).buyBacks,
  }
}

test.each([
  [
    'declines',
    'waived',
    [
      [400, 'waived'],
      [1_000, 'owed'],
    ],
  ],
  [
    'accepts',
    'owed',
    [
      [400, 'owed'],
      [600, 'owed'],
    ],
  ],
])(
  'a holder resigns while a request is pending, and the board %s it',
  async (_, decision, expected) => {
    const { record, step, buyBacks, holder } = await oneHolder()
    const request = await record('/sell-backs', '2026-08-01', { shares: 400, price: 12_000 })
    expect((await record('/departures', '2026-09-01', { reason: 'resigned' })).buyBack).toEqual({
      shares: 1_000,
      amount: 10_000_000,
    })
    await step(request.id, decision, '2026-09-15')
    expect((await buyBacks()).map(({ shares, status }) => [shares, status])).toEqual(expected)
    expect((await holder(AN)).sharesToSellBack).toBe(1_000)
  },
)

test.each([
  [12, '2026-07-01'],
  [24, '2027-07-01'],
])('a public company cannot release a lock-up of %i months a year early', async (months, date) => {
  const { admin, path } = await oneHolder({ lockUp: [{ months, percent: 100 }] })
  expectRefusal(await admin.patch(path, { milestones: { releasesOn: [date] } }), 422, [
    'release-too-early',
  ])
})

test('a new release date says which buy-backs it affects, before it is saved', async () => {
  const { admin, path, record, holder } = await oneHolder({
    publicCompany: false,
    lockUp: [{ months: 12, percent: 100 }],
  })
  await record('/departures', '2026-09-01', { reason: 'resigned' })
  const preview = await admin.patch(`${path}?preview=true`, {
    milestones: { releasesOn: ['2026-07-01'] },
  })
  expect(codesOf(preview)).toEqual(['release-moved', 'buy-back-changed'])
  expect((await holder(AN)).sharesToSellBack).toBe(1_000)
})

test('a typed price is paid for dividend shares too', async () => {
  const { post, record, buyBacks } = await oneHolder({ bonusSharesLocked: true })
  await ok(post('/bonus-issues', { on: '2026-07-15', per: 1, gets: 1 }))
  await record('/sell-backs', '2026-08-01', { shares: 1_500, price: 6_000 })
  await record('/sell-backs', '2026-08-02', { shares: 500, price: 6_000 })
  expect((await buyBacks()).map(({ amount }) => amount)).toEqual([9_000_000, 3_000_000])
})

test('a second heir divides the holding', async () => {
  const { record, admin, path, post } = await oneHolder()
  const heirs = async () =>
    (await ok(admin.get(`${path}/register`))).holdings[0].heirs.map(({ shares }) => shares)
  await record('/departures', '2026-08-01', { reason: 'died' })
  await record('/inheritances', '2026-09-01', { heir: 'Lê Thị Một' })
  await record('/inheritances', '2026-09-01', { heir: 'Lê Văn Hai' })
  expect(await heirs()).toEqual([500, 500])
  await record('/inheritances', '2026-09-02', { heir: 'Lê Văn Ba', shares: 200 })
  expect(await heirs()).toEqual([400, 400, 200])
  expect(await textOf(admin, path, 'holders-list.xlsx')).toContain(
    'Lê Văn Ba (thừa kế từ Nguyễn Văn An) · 200 · 200',
  )
  expectRefusal(
    await post('/inheritances', {
      personId: AN.id,
      on: '2026-09-03',
      heir: 'Lê Văn Tư',
      shares: 900,
    }),
    422,
    ['too-many-shares'],
  )
})
