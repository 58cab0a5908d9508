import { expect, test } from 'vitest'
import { listRefunds, payRefunds } from '../../../shared/payments/refunds.ts'
import { confirmed, programme, refusalOf, standing } from '../../support/records.ts'

const refunds = listRefunds(
  [
    standing('A', { entries: [confirmed(10)], paid: 100_500 }),
    standing('B', { entries: [confirmed(10)], paid: 100_000 }),
    standing('C', { refused: 700, refunded: 700 }),
  ],
  [{ movementId: 'line', memo: 'chuyen nham', amount: 9_000 }],
  [
    { personId: 'C', movementId: null, amount: 300, paidOn: '2026-08-18' },
    { personId: 'C', movementId: null, amount: 400, paidOn: '2026-08-17' },
  ],
)

const pay = (ids, status = 'completed') =>
  payRefunds(
    { ids, paidOn: '2026-08-20' },
    { programme: programme({ status }), refunds, today: '2026-08-20' },
  )

test('everyone who is or was owed money is listed', () => {
  expect(refunds).toMatchObject([
    { id: 'person:A', personId: 'A', name: 'Người A', owed: 500, refunded: 0, paidOn: null },
    {
      id: 'person:C',
      personId: 'C',
      name: 'Người C',
      owed: 0,
      refunded: 700,
      paidOn: '2026-08-18',
    },
    {
      id: 'movement:line',
      personId: null,
      name: 'chuyen nham',
      owed: 9_000,
      refunded: 0,
      paidOn: null,
    },
  ])
})

test.each([
  ['a person', ['person:A'], [{ personId: 'A', movementId: null, amount: 500 }]],
  ['a person named twice', ['person:A', 'person:A'], [{ amount: 500 }]],
  ['a stranger', ['movement:line'], [{ personId: null, movementId: 'line', amount: 9_000 }]],
  ['someone already refunded', ['person:C'], []],
])('paying %s', (_, ids, paid) => {
  expect(pay(ids)).toMatchObject(paid)
})

test.each([
  ['while the programme is open', ['person:A'], 'open', 'wrong-status'],
  ['to someone who is owed nothing', ['person:B'], 'completed', 'unknown-refund'],
])('nothing is paid %s', (_, ids, status, code) => {
  expect(refusalOf(() => pay(ids, status))).toBe(code)
})
