import { beforeEach, describe, expect, test } from 'vitest'
import { codesOf, fixture, ok } from '../../support/api.ts'
import { issuance } from '../../support/issuance.ts'

describe('closing registration', () => {
  const withRequests = (requests) =>
    issuance(requests, {
      preset: 'khanh-hoa-2021',
      people: fixture('allocation/khanh-hoa-2021.float-trap.csv'),
    })

  describe.each([
    ['under', { KH0001: 400_000, KH0002: 50_000 }, { KH0001: 400_000, KH0002: 50_000 }],
    ['at', { KH0001: 400_000, KH0002: 100_000 }, { KH0001: 400_000, KH0002: 100_000 }],
    ['over', { KH0001: 400_000, KH0002: 100_100 }, { KH0001: 250_000, KH0002: 100_100 }],
  ])('with requests %s the pool', (_, requests, confirmed) => {
    test('is refused before the deadline', async () => {
      const { post } = await withRequests(requests)
      expect(codesOf(await post('/registration-closing'))).toEqual(['deadline-not-passed'])
    })

    test('confirms each person’s shares once', async () => {
      const { post, viewOf } = await withRequests(requests)
      await ok(post('/registration-closing', { early: true }))
      await ok(post('/registration-closing', { early: true }))
      for (const [personId, shares] of Object.entries(confirmed)) {
        const { subscription, payment } = await viewOf(personId)
        expect(subscription.confirmedShares, personId).toBe(shares)
        expect(payment.amountDue, personId).toBe(shares * 10_000)
      }
    })
  })
})

describe.each([
  ['partial', 399, 7_500],
  ['none', 0, 4_995_000],
])('with a short payment under the %s policy', (shortPayment, issued, refundsOwed) => {
  const SUBSCRIBED = 400
  const POOL = 10_800_000
  let site
  let lines
  beforeEach(async () => {
    site = await issuance({ NV0006: SUBSCRIBED }, { terms: { shortPayment } })
    lines = await site.book(
      [4_000_000, 995_000].map((amount) => [amount, site.memos.NV0006, '03/08/2026']),
    )
  })

  test('each line shows the shortfall', () => {
    expect(lines.map(({ shortfall }) => shortfall)).toEqual([5_000, 5_000])
  })

  test('the preview of completion shows what will be forfeited', async () => {
    expect(await site.get('/completion/preview')).toEqual({
      findings: [],
      affected: [
        expect.objectContaining({ lost: SUBSCRIBED - issued, kept: issued, refund: refundsOwed }),
      ],
      issued,
      cancelled: POOL - issued,
      refundsOwed,
      forfeited: { people: 1, shares: SUBSCRIBED - issued },
    })
  })

  test.each([
    ['before the deadline', { endedOn: '2026-08-03' }, 'deadline-not-passed'],
    ['with an end before the opening', { endedOn: '2026-08-02', early: true }, 'invalid-end-date'],
  ])('completion is refused %s', async (_, body, code) => {
    expect(codesOf(await site.post('/completion', body))).toEqual([code])
  })

  test(`early completion issues ${issued} shares`, async () => {
    const completion = await ok(site.post('/completion', { endedOn: '2026-08-03', early: true }))
    expect(completion).toMatchObject({ issued, refundsOwed, early: true })
    expect((await site.get()).completion.cancelled).toBe(POOL - issued)
    expect((await site.viewOf('NV0006')).subscription.forfeitedShares).toBe(SUBSCRIBED - issued)
  })
})

test('a late payment accepted after closing brings the forfeited shares back', async () => {
  const { book, memos, post, queue, decide, viewOf, setClock } = await issuance({ NV0006: 400 })
  setClock('2026-08-16')
  expect((await ok(post('/payment-closing'))).confirmed).toBe(0)
  await book([[5_000_000, memos.NV0006, '15/08/2026']])
  const [late] = await queue()
  await ok(decide(late, { purpose: 'subscription', personId: 'NV0006' }))
  expect(await viewOf('NV0006')).toMatchObject({
    subscription: { confirmedShares: 400 },
    payment: { amountDue: 0, refundOwed: 0 },
  })
})

test('a cancelled programme owes everything back', async () => {
  const { book, memos, post, get, people } = await issuance({ NV0006: 400 })
  await book([[5_000_000, memos.NV0006]])
  await ok(post('/cancellation', { reason: 'UBCKNN yêu cầu dừng' }))
  expect(await get('/balance')).toMatchObject({
    shares: { confirmed: 0 },
    money: { applied: 0, owedBack: 5_000_000 },
    balanced: true,
  })
  expect(await people.NV0006.view()).toMatchObject({
    stage: 'cancelled',
    payment: { refundOwed: 5_000_000, transfers: [] },
  })
})
