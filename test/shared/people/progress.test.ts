import { expect, test } from 'vitest'
import { idDiffers, progressOf, totalProgress } from '../../../shared/people/progress.ts'
import { progressFacts } from '../../support/records.ts'

const SUBSCRIBED = {
  hasLink: true,
  hasOpenedLink: true,
  requested: 10,
  confirmed: 10,
  cost: 100_000,
}

test.each([
  ['nothing has happened', {}, 'uninvited'],
  ['they have a link', { hasLink: true }, 'invited'],
  ['they opened it', { hasLink: true, hasOpenedLink: true }, 'opened'],
  ['they opened a link since revoked', { hasOpenedLink: true }, 'opened'],
  ['they declined', { hasLink: true, requested: 0 }, 'declined'],
  ['they sent a form', SUBSCRIBED, 'subscribed'],
  ['they are one đồng short', { ...SUBSCRIBED, paid: 99_999 }, 'subscribed'],
  ['they paid in full', { ...SUBSCRIBED, paid: 100_000 }, 'paid'],
  ['their shares are free', { ...SUBSCRIBED, cost: 0 }, 'paid'],
  ['they forfeited every share', { ...SUBSCRIBED, confirmed: 0, cost: 0 }, 'subscribed'],
  ['they were excluded after paying', { ...SUBSCRIBED, paid: 100_000, excluded: true }, 'excluded'],
  ['the rules leave them out', { eligible: false }, 'ineligible'],
])('someone’s progress when %s', (_, facts, progress) => {
  expect(progressOf(progressFacts(facts))).toBe(progress)
})

test.each([
  ['000190000001', '000190000002', true],
  ['000190000001', '000190000001', false],
  ['000190000001', null, false],
  [null, '000190000002', false],
])(
  'with %s on the roster and %s on the form, a flag is %s',
  (rosterIdNumber, formIdNumber, flag) => {
    expect(idDiffers(progressFacts({ rosterIdNumber, formIdNumber }))).toBe(flag)
  },
)

test('the totals count everyone once', () => {
  const people = [
    { ...SUBSCRIBED, paid: 100_000, rosterIdNumber: '1', formIdNumber: '2' },
    { ...SUBSCRIBED, requested: 25, paid: 7 },
    { eligible: false },
    { excluded: true },
    { erased: true },
  ]
  expect(totalProgress(people.map(progressFacts))).toEqual({
    counts: {
      uninvited: 1,
      invited: 0,
      opened: 0,
      subscribed: 1,
      paid: 1,
      declined: 0,
      excluded: 1,
      ineligible: 1,
    },
    requested: 35,
    confirmed: 20,
    cost: 200_000,
    paid: 100_007,
    idDiffers: 1,
    withoutIdCheck: 1,
    withoutEmail: 4,
  })
})
