import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { splitIntoTranches } from '../../../shared/core/portions.ts'
import { sum } from '../../../shared/core/sum.ts'
import { DEFAULT_TERMS } from '../../../shared/programme/terms.ts'
import { releaseDates } from '../../../shared/register/lock-up.ts'
import { registerOn } from '../../../shared/register/register.ts'
import { taxOnSale } from '../../../shared/register/tax.ts'

const STEPPED = [
  { months: 12, percent: 30 },
  { months: 24, percent: 30 },
  { months: 36, percent: 40 },
]

function holdingOn(date, events, terms = {}, purchase = {}) {
  const leavers = {
    ...DEFAULT_TERMS.leavers,
    resigned: { action: 'buyBack' },
    dismissed: { action: 'buyBack', price: 0 },
    disciplined: { action: 'optionalBuyBack', price: 8_000 },
  }
  const programme = {
    terms: { ...DEFAULT_TERMS, lockUp: STEPPED, leavers, publicCompany: false, ...terms },
    milestones: {},
    completion: { endedOn: '2026-08-14' },
  }
  const { holdings, ...rest } = registerOn(
    {
      programme,
      purchases: [{ personId: 'A', name: 'An', shares: 1_001, cost: 10_010_000, ...purchase }],
      events: events.map((event, index) => ({ id: `e${index}`, personId: 'A', ...event })),
    },
    date,
  )
  return { ...holdings[0], ...rest }
}

test('the last tranche takes the odd shares', () => {
  expect(splitIntoTranches(101, STEPPED)).toEqual([30, 30, 41])
})

test('any holding splits into whole tranches without an early release', async () => {
  await fc.assert(
    fc.property(fc.nat(1e10), fc.integer({ min: 1, max: 9_999 }), (shares, points) => {
      const tranches = splitIntoTranches(shares, [
        { months: 12, percent: points / 100 },
        { months: 24, percent: (10_000 - points) / 100 },
      ])
      expect(sum(tranches)).toBe(shares)
      expect(tranches.filter((tranche) => !Number.isInteger(tranche))).toEqual([])
      expect(tranches[0] * 10_000).toBeLessThanOrEqual(shares * points)
    }),
    { seed: 2026 },
  )
})

test.each([
  ['2024-02-29', 12, '2025-03-01'],
  ['2023-02-28', 12, '2024-02-29'],
  ['2026-08-31', 18, '2028-03-01'],
  ['2026-12-31', 24, '2029-01-01'],
])('ended on %s and locked for %i months, shares are free from %s', (endedOn, months, free) => {
  expect(
    releaseDates(
      { terms: { lockUp: [{ months, percent: 100 }], tiers: [] }, milestones: {} },
      endedOn,
    ).get(months),
  ).toBe(free)
})

test.each([
  ['2027-08-14', 1_001],
  ['2027-08-15', 701],
  ['2028-08-15', 401],
  ['2029-08-15', 0],
])('on %s, %i are locked', (date, locked) =>
  expect(holdingOn(date, [])).toMatchObject({ shares: 1_001, locked, free: 1_001 - locked }),
)

test.each([
  ['resigned', '2027-08-14', [{ shares: 1_001, amount: 10_010_000, status: 'owed' }]],
  ['resigned', '2027-08-15', [{ shares: 701, amount: 7_010_000 }]],
  ['resigned', '2029-08-15', []],
  ['dismissed', '2027-08-15', [{ shares: 701, amount: 0 }]],
  ['disciplined', '2027-08-15', [{ shares: 701, amount: 5_608_000, status: 'optional' }]],
  ['retired', '2027-01-01', []],
])('a departure as %s on %s owes the buy-back that the terms set', (reason, date, buyBacks) =>
  expect(holdingOn(date, [{ kind: 'departure', reason, on: date }]).buyBacks).toMatchObject(
    buyBacks,
  ),
)

describe('a buy-back', () => {
  const resale = { kind: 'resale', personId: null, shares: 700, price: 1, on: '2027-11-01' }
  const events = [
    { kind: 'departure', reason: 'resigned', on: '2027-09-01' },
    { kind: 'step', buyBackId: 'e0', step: 'settled', on: '2027-10-01' },
    resale,
  ]

  test('stays in the holding until it is settled', () => {
    expect(holdingOn('2027-09-30', events)).toMatchObject({
      shares: 1_001,
      sharesToSellBack: 701,
      treasury: 0,
    })
  })

  test('leaves the holding for the treasury once it is settled', () => {
    expect(holdingOn('2027-11-01', events)).toMatchObject({
      shares: 300,
      locked: 0,
      sharesToSellBack: 0,
      treasury: 1,
    })
  })

  test('can be resold only once', () => {
    expect(() => holdingOn('2028-01-01', [...events, { ...resale, shares: 2 }])).toThrow(
      /holds only 1/,
    )
  })
})

describe('a request to sell back', () => {
  const request = { kind: 'sellBack', shares: 500, on: '2026-09-01' }
  const step = (name) => ({ kind: 'step', buyBackId: 'e0', step: name, on: '2026-09-02' })
  const afterSteps = (...steps) => holdingOn('2026-09-02', [request, ...steps.map(step)])

  test('leaves the shares locked if it is waived', () => {
    expect(afterSteps('waived')).toMatchObject({ shares: 1_001, locked: 1_001 })
  })

  test('takes the last tranche first', () => {
    expect(afterSteps('owed', 'settled').releases.map(({ shares }) => shares)).toEqual([300, 201])
  })

  test('cannot be settled before it is owed', () => {
    expect(() => afterSteps('settled')).toThrow(/cannot go/)
  })
})

describe('a leaver’s dividend shares', () => {
  const events = [
    { kind: 'bonus', personId: null, per: 100, gets: 10, on: '2027-09-01' },
    { kind: 'departure', reason: 'resigned', on: '2027-10-01' },
  ]

  test('are free', () => {
    expect(holdingOn('2027-10-01', events)).toMatchObject({
      shares: 1_101,
      locked: 701,
      buyBacks: [{ shares: 701, amount: 7_010_000 }],
    })
  })

  test('go back for nothing if the terms lock them', () => {
    expect(holdingOn('2027-10-01', events, { bonusSharesLocked: true })).toMatchObject({
      shares: 1_101,
      locked: 771,
      buyBacks: [{ shares: 771, amount: 7_010_000 }],
    })
  })
})

describe('the tax on a sale', () => {
  const sale = { shares: 500, price: 30_000, par: 10_000 }

  test('is 0.1% of the price', () => {
    expect(taxOnSale({ ...sale, bought: { shares: 1_000, cost: 12_500_000 } })).toEqual({
      onSale: 15_000,
      onBenefit: 0,
      net: 14_985_000,
    })
  })

  test('adds 10% of what was not paid toward par', () => {
    expect(taxOnSale({ ...sale, bought: { shares: 1_000, cost: 0 } })).toMatchObject({
      onBenefit: 500_000,
    })
  })
})

describe('shares that were bought at two prices', () => {
  const purchase = {
    shares: 1_500,
    cost: 16_000_000,
    lots: [
      { shares: 500, price: 12_000 },
      { shares: 1_000, price: 10_000 },
    ],
  }
  const buyBackOf = (event) =>
    holdingOn('2027-09-01', [{ on: '2027-09-01', ...event }], {}, purchase).buyBacks[0]

  test('go back each at its own', () =>
    expect(buyBackOf({ kind: 'departure', reason: 'resigned' })).toMatchObject({
      amount: 11_200_000,
      lots: [
        { shares: 350, price: 12_000 },
        { shares: 700, price: 10_000 },
      ],
    }))

  test('go back from the latest lot, unless release 1.0.0 recorded the average', () => {
    expect(buyBackOf({ kind: 'sellBack', shares: 100 }).amount).toBe(1_200_000)
    expect(buyBackOf({ kind: 'sellBack', shares: 100, legacy: true }).amount).toBe(1_066_666)
  })
})
