// No share is issued, and no refund is paid, for money that the bank does not hold.
import { expect, test } from 'vitest'
import { codesOf, ok } from '../../support/api.ts'
import { threeSubscribers } from '../../support/bank-cases.ts'
import { query } from '../../support/database.ts'
import { expectInvariants } from '../../support/invariants.ts'
import { ESCROW, statementOf } from '../../support/samples.ts'

const DUE = 10_000_000

/** Each line is `[amount, memo, day of December, reference]`. */
const book = (site, ...lines) =>
  site.book(
    statementOf(
      lines.map(([amount, memo, day, reference]) => [amount, memo, `${day}/12/2026`, reference]),
    ),
  )

async function reverse(site, debit) {
  const [{ id: creditId }] = (await site.get('/movements?state=decided')).movements
  await ok(site.post(`/movements/${debit.id}/decision`, { debit: 'reversal', creditId }))
}

test.each([
  ['refund', DUE],
  ['release', DUE],
  ['fee', DUE - 11_000],
])('a payment that went back as a %s buys no shares', async (debit, amount) => {
  const site = await threeSubscribers()
  await book(site, [DUE, site.memos.NV01, 10, 'FT1001'], [-amount, 'Hoan tien', 12, 'FT1002'])
  const [waiting] = await site.queue()
  await ok(site.post(`/movements/${waiting.id}/decision`, { debit }))
  expect(codesOf(await site.complete())).toEqual(['money-paid-out'])

  await reverse(site, waiting)
  await ok(site.complete())
  expect(await site.paidBy('NV01')).toBe(DUE - amount)
})

test('money that the account held before does not hide a refund', async () => {
  const site = await threeSubscribers()
  await site.book(
    [
      `Số tài khoản: ${ESCROW.accountNumber}`,
      'Ngày giao dịch,Ghi nợ,Ghi có,Số dư,Nội dung',
      `09/12/2026,22000,0,${9 * DUE},Phi SMS`,
      `10/12/2026,0,${DUE},${10 * DUE},${site.memos.NV01}`,
      `12/12/2026,${DUE},0,${9 * DUE},Hoan tien`,
    ].join('\n'),
  )
  const [waiting] = await site.queue()
  await ok(site.post(`/movements/${waiting.id}/decision`, { debit: 'refund' }))
  expect(codesOf(await site.complete())).toEqual(['money-paid-out'])
})

test('part of a payment goes back, and that can be undone', async () => {
  const site = await threeSubscribers()
  await book(site, [3 * DUE, site.memos.NV01, 10, 'FT1001'], [-2 * DUE, 'Tra lai', 12, 'FT1002'])
  const [debit] = await site.queue()
  await reverse(site, debit)
  expect(await site.get('/balance')).toMatchObject({
    money: { received: DUE, applied: DUE, owedBack: 0 },
    queue: 0,
    balanced: true,
  })
  await expectInvariants(query)

  await ok(site.post(`/movements/${debit.id}/undo`, { reason: 'The wrong person' }))
  expect(await site.get('/balance')).toMatchObject({
    money: { received: 3 * DUE, unattributed: 3 * DUE },
    queue: 2,
    balanced: true,
  })
})

test('a reversal after completion leaves a debt, which a later transfer pays', async () => {
  const site = await threeSubscribers()
  await book(site, [DUE, site.memos.NV01, 10, 'FT1001'])
  await ok(site.complete())
  await book(site, [-DUE, 'HUY GD FT1001', 19, 'FT1002'])
  await reverse(site, (await site.queue())[0])
  expect(await site.get('/balance')).toMatchObject({ unpaid: DUE, queue: 0, balanced: true })

  await book(site, [DUE, site.memos.NV01, 20, 'FT1003'])
  const [{ id }] = await site.queue()
  const parts = [{ purpose: 'subscription', personId: 'NV01' }]
  await ok(site.post(`/movements/${id}/decision`, { parts }))
  expect(await site.get('/balance')).toMatchObject({ unpaid: 0, shares: { confirmed: 1_000 } })
  await expectInvariants(query)
})

test.each(['before', 'after'])(
  'a hand entry made %s another person’s line with its reference stops completion',
  async (when) => {
    const site = await threeSubscribers()
    const steps = [
      () => site.byHand('NV02', DUE, '2026-12-11', { reference: 'FT26344000123' }),
      () => book(site, [DUE, site.memos.NV01, 10, 'FT26344000123']),
    ]
    for (const step of when === 'before' ? steps : steps.toReversed()) {
      await step()
    }
    expect(codesOf(await site.complete())).toEqual(['possible-double-booking'])
  },
)

test('a payment typed twice is not refunded once a statement shows that it came once', async () => {
  const site = await threeSubscribers()
  await site.byHand('NV01', DUE, '2026-12-10')
  await site.byHand('NV01', DUE, '2026-12-11')
  await book(site, [DUE, site.memos.NV01, 10, 'FT1001'])
  await ok(site.complete())
  await book(site, [DUE, site.memos.NV01, 10, 'FT1001'], [-22_000, 'Phi SMS', 20, 'FT1002'])
  const ids = (await site.get('/refunds')).refunds.map(({ id }) => id)
  const refunding = await site.post('/refunds', { ids, paidOn: '2026-12-20' })
  expect(codesOf(refunding)).toEqual(['payment-not-on-statement'])
  const reasoned = { ids, paidOn: '2026-12-20', acceptDifference: 'Paid at the cash desk' }
  expect(await ok(site.post('/refunds', reasoned))).toEqual({ refunded: DUE })
})

test('a reversal that quotes an unbooked credit is not paired with another', async () => {
  const site = await threeSubscribers()
  await book(site, [DUE, site.memos.NV02, 10, 'FT1000'])
  await book(site, [-DUE, 'HUY GD FT1001', 12, 'FT1002'])
  expect(await site.queue()).toMatchObject([{ amount: -DUE, twin: null }])
})

test('a statement that ends at its opening balance still gives its balances', async () => {
  const site = await threeSubscribers()
  const preview = await ok(
    site.post(
      '/statements',
      [
        'Ngày giao dịch,Ghi nợ,Ghi có,Số dư,Nội dung',
        `10/12/2026,0,${DUE},${DUE + 500},${site.memos.NV01}`,
        '11/12/2026,22000,0,9978500,Phi SMS',
        '12/12/2026,9978000,0,500,Tra lai',
      ].join('\n'),
    ),
  )
  expect(preview).toMatchObject({ opening: 500, closing: 500 })
})

test('a smaller debit is shown beside the credit that it quotes', async () => {
  const site = await threeSubscribers()
  await book(site, [DUE, site.memos.NV01, 10, 'FT1001'])
  await book(site, [11_000 - DUE, 'Hoan tra GD FT1001', 12, 'FT1002'])
  expect(await site.queue()).toMatchObject([{ twin: { reference: 'FT1001' } }])
})

test('a hand entry that never came is struck out after completion, and leaves a debt', async () => {
  const site = await threeSubscribers()
  const { id } = await site.byHand('NV01', DUE, '2026-12-10')
  await ok(site.complete())
  await ok(site.post(`/movements/${id}/strike`))
  expect(await site.get('/balance')).toMatchObject({ unpaid: DUE })
  await site.byHand('NV01', DUE, '2026-12-19')
  expect(await site.get('/balance')).toMatchObject({ unpaid: 0 })
})
