import { expect, test } from 'vitest'
import { checkErasable, isErased, memoTraces } from '../../../shared/privacy/erasure.ts'
import { confirmed, participant, programme, refusalOf } from '../../support/records.ts'

const LAST_LOCKED_DAY = '2027-08-14'
const FIRST_FREE_DAY = '2027-08-15'
const HOLDER = { entries: [confirmed(100)], paid: 1_000_000 }
const REQUEST = { id: 'request', kind: 'sellBack', personId: 'A', on: '2027-01-04', shares: 10 }
const step = (name) => ({
  id: name,
  kind: 'step',
  personId: 'A',
  on: '2027-01-05',
  buyBackId: 'request',
  step: name,
})

function refusal({
  status = 'completed',
  person,
  events = [],
  lateTransfers = 0,
  today = FIRST_FREE_DAY,
}) {
  const completion = status === 'completed' ? { endedOn: '2026-08-14' } : null
  const participation = {
    programme: programme({ status, completion, terms: { publicCompany: false } }),
    participant: participant(person),
  }
  return refusalOf(() => checkErasable({ ...participation, events }, { lateTransfers, today }))
}

test.each([
  ['the programme is a draft', { status: 'draft' }],
  ['the programme is open', { status: 'open' }],
  ['shares are locked', { person: HOLDER, today: LAST_LOCKED_DAY }],
  ['the board has yet to answer a request to sell back', { person: HOLDER, events: [REQUEST] }],
  ['a buy-back is owed', { person: HOLDER, events: [REQUEST, step('owed')] }],
  ['a refund is owed', { person: { ...HOLDER, paid: 1_000_001 } }],
  ['a late transfer waits for a decision', { lateTransfers: 1 }],
])('details are kept while %s', (_, situation) => {
  expect(refusal(situation)).toBe('still-needed')
})

test.each([
  ['they bought nothing', { today: '2026-08-14' }],
  ['their shares are free', { person: HOLDER }],
  ['a buy-back was waived', { person: HOLDER, events: [REQUEST, step('waived')] }],
  ['a buy-back was settled', { person: HOLDER, events: [REQUEST, step('owed'), step('settled')] }],
  [
    'a cancelled programme has refunded them',
    { status: 'cancelled', person: { paid: 500, refunded: 500 } },
  ],
])('details may be erased when %s', (_, situation) => {
  expect(refusal(situation)).toBeUndefined()
})

test.each([
  [[], false],
  [['subscription.submitted', 'privacy.erased'], true],
  [['privacy.erased', 'privacy.exported'], true],
  [['privacy.erased', 'roster.person-saved'], false],
])('after %j, being erased is %s', (actions, erased) => {
  expect(isErased(actions)).toBe(erased)
})

test('a memo is searched for the name and both ID numbers', () => {
  const person = participant({
    name: 'Đỗ Thị Lập',
    details: { idNumber: '000190000001' },
    subscriptions: [{ form: { idNumber: '000190000002' } }],
  })
  expect(memoTraces(person)).toEqual(['DOTHILAP', '000190000001', '000190000002'])
})

test('a name with no Latin letter is no trace, since it would match every memo', () => {
  expect(memoTraces(participant({ name: '王' }))).toEqual([])
})
