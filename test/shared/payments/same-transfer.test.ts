import { expect, test } from 'vitest'
import { pairLines } from '../../../shared/payments/pairing.ts'
import { compareRecords } from '../../../shared/payments/same-transfer.ts'

const MEMO = 'Nguyen Van An 000190000001 mua 1000 CP'
const OTHER_MEMO = 'Tran Thi Binh 000190000002 mua 1000 CP'
const record = (layout, changes) => ({
  date: '2026-12-10',
  postedOn: null,
  time: null,
  amount: 10_000_000,
  memo: MEMO,
  contentHash: null,
  reference: null,
  balance: null,
  layout,
  ...changes,
})
const NEXT_DAY = { date: '2026-12-11' }

test.each([
  ['nothing to tell them apart', {}, {}, 'same'],
  ['a short memo in the bank’s words', { memo: 'NV105' }, { memo: 'MBVCB.26.NV105' }, 'unsure'],
  ['another sum', {}, { amount: 1 }, 'different'],
  [
    'a reference spelt two ways',
    { reference: '5000 - 00001' },
    { reference: '5000.00001' },
    'same',
  ],
  [
    'a reference with a suffix',
    { reference: 'FT26344001' },
    { ...NEXT_DAY, reference: 'FT26344001\\BNK' },
    'same',
  ],
  ['like references that differ', { reference: 'FT1' }, { reference: 'FT2' }, 'different'],
  ['references of two systems', { reference: 'FT26344001' }, { reference: '1001' }, 'same'],
  [
    'one reference for a batch of payers',
    { reference: 'B1', balance: 1 },
    { reference: 'B1', balance: 2, memo: OTHER_MEMO },
    'different',
  ],
  [
    'one reference and two balances',
    { reference: 'B1', balance: 1 },
    { reference: 'B1', balance: 2 },
    'unsure',
  ],
  [
    'a balance that recurs after a reversal',
    { reference: 'FT1', time: '09:00:00', balance: 1 },
    { reference: 'FT3', time: '09:30:00', balance: 1 },
    'different',
  ],
  ['a time without its seconds', { time: '09:00:05' }, { time: '09:00:00' }, 'same'],
  ['two times', { time: '09:00:05' }, { time: '09:01:05' }, 'different'],
  [
    'two payers in one second',
    { time: '09:00:05' },
    { time: '09:00:05', memo: OTHER_MEMO },
    'different',
  ],
  ['a masked memo', {}, { memo: MEMO.replace('000001 ', '000*** ') }, 'same'],
  ['a cut memo alone', {}, { memo: MEMO.slice(0, 20) }, 'unsure'],
  ['a cut memo and one balance', { balance: 1 }, { balance: 1, memo: MEMO.slice(0, 20) }, 'same'],
  ['a posting date that the other gives too', { postedOn: '2026-12-11' }, NEXT_DAY, 'same'],
  ['what may be a posting date', {}, NEXT_DAY, 'unsure'],
  ['two days in one layout', {}, { ...NEXT_DAY, layout: 'one' }, 'different'],
  [
    'dates a fortnight apart',
    { reference: 'FT1' },
    { date: '2026-12-24', reference: 'FT1' },
    'different',
  ],
])('two records with %s', (_, first, second, verdict) => {
  const one = record('one', first)
  const other = record('other', second)
  expect(compareRecords(one, other)).toBe(verdict)
  expect(compareRecords(other, one)).toBe(verdict)
})

test('a record that fits two lines with their own balances is unsure for both', () => {
  const like = (layout, changes) => record(layout, { contentHash: 'equal', ...changes })
  const lines = [like('balances', { balance: 70 }), like('balances', { balance: 90 })]
  const certainty = (booked) =>
    pairLines(lines, [{ id: 'booked', ...booked }]).map((pairing) => pairing?.isCertain)
  expect(certainty(like('sepay', { reference: 'FT1001' }))).toEqual([false, false])
  // A bare record can stand for either.
  expect(certainty(like('bare', {}))).toEqual([true, undefined])
})
