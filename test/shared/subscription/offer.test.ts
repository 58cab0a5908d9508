import { expect, test } from 'vitest'
import { signedForms } from '../../../shared/documents/subscription-form.ts'
import { hostingWords } from '../../../shared/subscription/messages.ts'
import { awaitedOffer, offerIn } from '../../../shared/subscription/offer.ts'
import { wordingFor } from '../../../shared/subscription/subscription.ts'
import {
  confirmed,
  forfeited,
  participant,
  programme,
  ROUND,
  withdrawn,
} from '../../support/records.ts'
import { FORM } from '../../support/samples.ts'

const DEMAND = { subscriptionMode: 'demand', pool: 10_000 }
const IN_ROUND = { phase: 'round', rounds: [ROUND] }

test.each([
  ['well before the deadline', {}, 0, '2026-08-04T02:00:00Z', '2026-08-10'],
  ['on the last day', {}, 0, '2026-08-10T02:00:00Z', '2026-08-13'],
  ['after midnight in Vietnam', {}, 0, '2026-08-11T17:30:00Z', '2026-08-15'],
  ['before registration closed', { phase: 'payment' }, 0, '2026-08-12T02:00:00Z', undefined],
  ['after a round’s deadline', IN_ROUND, 1, '2026-08-21T02:00:00Z', '2026-08-24'],
  ['in an earlier round', IN_ROUND, 0, '2026-08-19T02:00:00Z', '2026-08-20'],
])('the last day for a form reopened %s', (_, state, round, at, endsOn) => {
  const person = participant({ reopenings: [{ round, at }], offers: [{ round: 1, shares: 5 }] })
  expect(awaitedOffer(programme(state), person, '2026-08-05')?.endsOn).toBe(endsOn)
})

const ZEROED = { shares: 0, adjustment: { shares: 0, reason: 'HĐQT' } }

test.each([
  ['adjusted to 0', 0, ZEROED, undefined],
  ['given 0 by the formula', 0, { shares: 0, adjustment: null }, 10_000],
  [
    'adjusted to 0, with a form already taken',
    0,
    { ...ZEROED, subscriptions: [{ round: 0 }] },
    10_000,
  ],
  ['new, in a round', 1, { ...ZEROED, offers: [{ round: 1, shares: 5 }] }, 5],
])('in demand mode, the most for someone %s', (_, round, person, most) => {
  const demand = programme({ terms: DEMAND, rounds: [ROUND] })
  expect(offerIn(round, demand, participant(person))?.mostShares).toBe(most)
})

function printed(phase, entries, answer) {
  const subscription = {
    round: 0,
    shares: 6_000,
    form: { ...FORM, idIssuedOn: '2021-08-15', shares: 6_000 },
    wording: wordingFor(programme({ result: { fingerprint: '0' } }), 10_000, hostingWords.own),
    channel: 'paper',
    submittedAt: '2026-08-20T02:00:00Z',
    ...answer,
  }
  const person = participant({ shares: 4_500, entries, subscriptions: [subscription] })
  return JSON.stringify(signedForms(programme({ terms: DEMAND, phase }), [person]))
}

const GRANTED = [confirmed(4_500), confirmed(500, 'excess')]

test.each([
  [
    'still open',
    'registration',
    [confirmed(4_500)],
    '45.000.000',
    '1.500 cổ phiếu đăng ký vượt sẽ',
  ],
  ['refused', 'payment', [confirmed(4_500)], '45.000.000', '1.500 cổ phiếu đăng ký vượt không'],
  ['partly granted', 'payment', GRANTED, '50.000.000', '1.000 cổ phiếu đăng ký vượt không'],
  [
    'granted, then unpaid',
    'settled',
    [...GRANTED, forfeited(500, 'excess')],
    '50.000.000',
    '1.000 cổ',
  ],
  [
    'granted, then withdrawn',
    'payment',
    [...GRANTED, withdrawn(500, 'excess')],
    '50.000.000',
    '1.000 cổ',
  ],
])('the form’s sum to pay when the excess is %s', (_, phase, entries, amount, rest) => {
  const form = printed(phase, entries)
  expect(form).toContain(amount)
  expect(form).toContain(rest)
  expect(form).not.toContain('60.000.000')
})

test.each([
  ['2026-08-16', 'ngày 16 tháng'],
  [null, 'ngày 20 tháng'],
])('a form typed in on the 20th and signed on %s says “%s”', (signedOn, words) => {
  expect(printed('payment', [], { signedOn })).toContain(words)
})
