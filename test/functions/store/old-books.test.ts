import { expect, test } from 'vitest'
import { expectRefusal, ok } from '../../support/api.ts'
import { threeSubscribers } from '../../support/bank-cases.ts'
import { migrateFromRelease } from '../../support/database.ts'
import { ESCROW } from '../../support/samples.ts'

const AMOUNT = 10_000_000

/** Adds `lines` as release 1.0.0 booked them. */
async function book(lines, insert) {
  for (const { site, at = '2026-12-20', amount = AMOUNT, byHand, ...line } of lines) {
    const id = crypto.randomUUID()
    const of = { programme_id: site.id }
    const movement = {
      id: byHand ? id : `${id}-00000`,
      ...of,
      date: '2026-12-10',
      amount,
      memo: byHand ? '' : site.memos.NV01,
    }
    if (!byHand) {
      const summary = JSON.stringify({
        id,
        from: movement.date,
        to: movement.date,
        opening: null,
        closing: null,
      })
      await insert('statements', { id, ...of, summary, seen: '', created_at: at, confirmed_at: at })
    }
    const source = byHand ? 'manual' : 'statement'
    const decided =
      amount > 0
        ? { state: 'decided', reason: 'decided', person_id: 'NV01' }
        : { state: 'ignored', reason: 'debit' }
    await insert('movements', { ...movement, ...line, source, ...decided })
    if (amount > 0) {
      await insert('money_entries', {
        ...of,
        movement_id: movement.id,
        purpose: 'subscription',
        person_id: 'NV01',
        amount,
        at,
      })
    }
  }
}

const upgradedWith = (lines) => migrateFromRelease((insert) => book(lines, insert))

const doubtsOf = async (site) => (await site.get('/review-queue')).doubts

test.each([
  [
    'a second export',
    [{ reference: '5000 - 00001' }, { reference: '5000.00001', balance: AMOUNT }],
  ],
  ['a hand entry', [{ reference: 'FT1' }, { byHand: true, date: '2026-12-09' }]],
])('a transfer booked again by %s keeps its figures until it is struck out', async (_, lines) => {
  const site = await threeSubscribers()
  await upgradedWith(lines.map((line) => ({ site, ...line })))
  expect(await site.paidBy('NV01')).toBe(2 * AMOUNT)
  expect((await site.complete()).status).toBe(409)

  const [{ kind, movement, twin }] = await doubtsOf(site)
  expect(kind).toBe('duplicate')
  await ok(site.post(`/movements/${movement.id}/strike`, { twinId: twin.id }))
  expect(await ok(site.complete())).toMatchObject({ issued: 1_000, refundsOwed: 0 })
})

test('a doubt is settled by keeping both lines', async () => {
  const site = await threeSubscribers()
  await upgradedWith([{ site }, { site }])
  const [{ movement }] = await doubtsOf(site)
  await ok(site.post(`/movements/${movement.id}/keeping`))
  expect(await ok(site.complete())).toMatchObject({ refundsOwed: AMOUNT })
})

test('two real transfers raise no doubt', async () => {
  const site = await threeSubscribers()
  await upgradedWith([
    { site, reference: 'FT1' },
    { site, reference: 'FT2' },
  ])
  expect(await doubtsOf(site)).toEqual([])
})

test('a transfer that two programmes both booked is shown in each', async () => {
  const sites = [await threeSubscribers(), await threeSubscribers(undefined, { beside: true })]
  await upgradedWith(sites.map((site) => ({ site, reference: 'FT1' })))
  for (const site of sites) {
    expect(await site.paidBy('NV01')).toBe(AMOUNT)
    expectRefusal(await site.complete(), 409, ['possible-double-booking'])
  }
})

test('an ignored debit that reversed a payment can take it back', async () => {
  const site = await threeSubscribers()
  await upgradedWith([
    { site, reference: 'FT1' },
    { site, reference: 'FT1', amount: -AMOUNT },
  ])
  const [{ kind, movement, twin }] = await doubtsOf(site)
  expect(kind).toBe('reversal')
  await ok(
    site.post(`/movements/${movement.id}/decision`, { debit: 'reversal', creditId: twin.id }),
  )
  expect(await site.paidBy('NV01')).toBe(0)
})

test('lines stay on the account that the programme had when they were booked', async () => {
  const site = await threeSubscribers()
  const escrow = { ...ESCROW, accountNumber: '0000000077' }
  await ok(site.admin.put(`${site.path}/escrow`, { reason: 'Đổi', escrow }))
  await upgradedWith([{ site, at: '2026-12-11', reference: 'FT1', time: '09:00:00' }])
  expect(await site.bookCase('gap.1')).toMatchObject([{ outcome: 'duplicate' }])
})
