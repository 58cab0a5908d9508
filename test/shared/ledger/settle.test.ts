import { expect, test } from 'vitest'
import { closingEntries, forfeitures, reinstatements } from '../../../shared/ledger/settle.ts'
import { confirmed, forfeited, programme, reinstated, standing } from '../../support/records.ts'

const TWO_LOTS = [confirmed(100), confirmed(50, 'round-1', 12_000)]

test.each([
  ['paid in full', 'partial', [confirmed(100)], 1_000_000, []],
  ['one đồng short', 'partial', [confirmed(100)], 999_999, [forfeited(1)]],
  ['one đồng short', 'none', [confirmed(100)], 999_999, [forfeited(100)]],
  ['nothing paid', 'partial', [confirmed(100)], 0, [forfeited(100)]],
  ['free shares', 'none', [confirmed(100, 'subscription', 0)], 0, []],
  ['the oldest lot first', 'partial', TWO_LOTS, 1_120_000, [forfeited(40, 'round-1', 12_000)]],
  ['the oldest lot first', 'none', TWO_LOTS, 1_120_000, [forfeited(50, 'round-1', 12_000)]],
  [
    'only enough for the excess',
    'none',
    [confirmed(100), confirmed(10, 'excess')],
    200_000,
    [forfeited(100), forfeited(10, 'excess')],
  ],
  [
    'only the entitlement paid',
    'none',
    [confirmed(100), confirmed(10, 'excess')],
    1_000_000,
    [forfeited(10, 'excess')],
  ],
  ['already forfeited', 'partial', [confirmed(100), forfeited(60)], 400_000, []],
])('forfeiting: %s, under the policy %s', (_, policy, entries, paid, expected) => {
  expect(forfeitures(standing('A', { entries, paid }), policy)).toEqual(expected)
})

test.each([
  ['the rest is paid', 'partial', 1_000_000, 500, [reinstated(60)]],
  ['more than the rest is paid', 'partial', 5_000_000, 500, [reinstated(60)]],
  ['some of the rest is paid', 'partial', 655_000, 500, [reinstated(25)]],
  ['some of the rest is paid', 'none', 655_000, 500, []],
  ['nothing more is paid', 'partial', 400_000, 500, []],
  ['few shares are unsold', 'partial', 1_000_000, 7, [reinstated(7)]],
  ['no share is unsold', 'partial', 1_000_000, 0, []],
])(
  'reinstating 60 forfeited shares: %s, under the policy %s',
  (_, policy, paid, unsold, expected) => {
    const account = standing('A', { entries: [confirmed(100), forfeited(60)], paid })
    expect(reinstatements(account, policy, unsold)).toEqual(expected)
  },
)

test.each([
  ['requests that just fill the pool are met', 'demand', { requested: 300 }, { A: 200 }],
  ['requests one over the pool are cut to entitlements', 'demand', { requested: 301 }, {}],
  [
    'an excluded person’s request does not count',
    'demand',
    { requested: 900, excluded: true, entries: [] },
    { A: 200 },
  ],
  ['nobody gets more in entitlement mode', 'entitlement', { requested: 300 }, {}],
])('closing registration: %s', (_, subscriptionMode, other, expected) => {
  const standings = [
    standing('A', { requested: 700, entries: [confirmed(500)] }),
    standing('B', { entries: [confirmed(300)], ...other }),
  ]
  const entries = closingEntries(standings, programme({ terms: { subscriptionMode } }).terms)
  expect(Object.fromEntries(entries.map(({ personId, shares }) => [personId, shares]))).toEqual(
    expected,
  )
})

test.each([
  [200_000, []],
  [1_100_000, [reinstated(100), reinstated(10, 'excess')]],
])('a late %d đồng gives back the excess only with the entitlement', (paid, expected) => {
  const entries = [confirmed(100), confirmed(10, 'excess'), forfeited(100), forfeited(10, 'excess')]
  expect(reinstatements(standing('A', { entries, paid }), 'none', 500)).toEqual(expected)
})
