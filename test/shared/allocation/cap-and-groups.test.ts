import * as fc from 'fast-check'
import Fraction from 'fraction.js'
import { describe, expect, test } from 'vitest'
import { explain } from '../../../shared/allocation/explain.ts'
import { text } from '../../../shared/core/language.ts'
import { compileRules } from '../../../shared/rules/compile.ts'
import { allocateRecords, refusalOf } from '../../support/lists.ts'

const part = (name, rest) => ({ name, label: text(name), ...rest })
const TEAMS = ['red', 'blue'].map((id) => ({ id, label: text(id) }))
const rulesWith = (changes) => ({
  version: 1,
  label: text('Invented'),
  referenceDate: '2026-06-30',
  columns: [
    part('points', { type: 'number' }),
    part('most', { type: 'number', optional: true }),
    part('side', { type: 'choice', options: TEAMS, optional: true }),
    part('takes', { type: 'flag', optional: true }),
  ],
  steps: [
    part('all', { kind: 'total', formula: 'points' }),
    part('ofSide', { kind: 'total', formula: 'points', by: 'side' }),
  ],
  shares: { label: text('Shares'), formula: 'pool * points / all' },
  rounding: { unit: 1 },
  ...changes,
})
const capOf = (formula) => ({ cap: { label: text('Cap'), formula } })
const withPoints = (...figures) => figures.map((points) => ({ points }))

/** The cap as a regulation words it: cut, pass the excess on, and again. */
function capByHand(figures, limits) {
  const added = (some) => some.reduce((total, each) => total.add(each), new Fraction(0))
  for (;;) {
    const excess = added(
      figures.map((figure, at) => (figure.gt(limits[at]) ? figure.sub(limits[at]) : 0)),
    )
    const under = added(figures.filter((figure, at) => figure.lt(limits[at])))
    if (excess.equals(0)) {
      return figures
    }
    figures = figures.map((figure, at) => {
      if (!figure.lt(limits[at])) {
        return new Fraction(limits[at])
      }
      return under.equals(0) ? figure : figure.add(excess.mul(figure).div(under))
    })
  }
}

describe('a cap', () => {
  test('passes the excess on until nobody is over, and rounds last', () => {
    const rules = rulesWith({ ...capOf('3500'), rounding: { unit: 100 } })
    const { shares, compiled, people, basis } = allocateRecords(withPoints(60, 25, 10, 5), rules, {
      pool: 10_100,
    })
    expect(shares).toEqual([3_500, 3_500, 2_000, 1_000])
    const details = people.map(
      (person) =>
        explain(compiled, person, basis).lines.find(({ kind }) => kind === 'cap').detail.en,
    )
    expect(details[0]).toBe('6,060 passes 3,500, so the excess goes to the others')
    expect(details[2]).toBe('What others had over the cap is shared in proportion: 1,010 × 2.0462…')
  })

  test('gives what passing it on round by round gives, and so does each explanation', async () => {
    const person = fc.record({ points: fc.nat(50), most: fc.nat(4_000) })
    await fc.assert(
      fc.property(fc.array(person, { maxLength: 12 }), (others) => {
        const list = [{ points: 1, most: 900 }, ...others]
        const all = list.reduce((total, { points }) => total + points, 0)
        const expected = capByHand(
          list.map(({ points }) => new Fraction(10_007 * points, all)),
          list.map(({ most }) => most),
        ).map((figure) => figure.floor().valueOf())
        const { shares, compiled, people, basis } = allocateRecords(
          list,
          rulesWith(capOf('most')),
          { pool: 10_007 },
        )
        expect(shares).toEqual(expected)
        expect(people.map((each) => explain(compiled, each, basis).shares)).toEqual(expected)
      }),
      { seed: 2026, numRuns: 200 },
    )
  })

  test('holds for whoever takes the remainder', () => {
    const remainder = { label: text('Chair'), when: 'takes' }
    const list = [{ points: 1, takes: true }, { points: 1 }]
    const rules = rulesWith({ ...capOf('450'), remainder, rounding: { unit: 100 } })
    expect(allocateRecords(list, rules, { pool: 1_000 }).shares).toEqual([450, 400])
  })

  test('below zero is refused', () => {
    const { errors } = allocateRecords(withPoints(1), rulesWith(capOf('-1')), { pool: 10 })
    expect(errors).toMatchObject([{ code: 'negative-shares', part: 'cap' }])
  })
})

const SIDES = [
  { points: 1, side: 'red' },
  { points: 2, side: 'red' },
  { points: 7, side: 'blue' },
]

test('a total by a column is of one’s own group, and says which', () => {
  const shares = { label: text('Shares'), formula: 'pool / 2 * points / ofSide' }
  const result = allocateRecords(SIDES, rulesWith({ shares }), { pool: 600 })
  expect(result.shares).toEqual([100, 200, 300])
  const { lines } = explain(result.compiled, result.people[0], result.basis)
  expect(lines.find(({ name }) => name === 'ofSide')).toMatchObject({
    figure: 3,
    detail: { en: 'Added up over those eligible whose side is red: points' },
  })
})

test.each([
  ['all > 10', []],
  ['all > 9', [{ message: { en: 'large (all: 10)' } }]],
  [
    'ofSide > 2',
    [
      { message: { en: 'large (ofSide (side is red): 3)' } },
      { message: { en: 'large (ofSide (side is blue): 7)' } },
    ],
  ],
  ['points > all / 2', [{ personId: 'P3' }]],
])('a warning on totals: %s', (when, expected) => {
  const rules = rulesWith({ checks: [part('large', { kind: 'warning', when })] })
  const { findings, complete } = allocateRecords(SIDES, rules, { pool: 100 })
  expect(findings.filter(({ code }) => code === 'rule-warning')).toMatchObject(expected)
  expect(complete).toBe(true)
})

test('a total can be by a choice only', () => {
  const steps = [part('all', { kind: 'total', formula: 'points', by: 'points' })]
  expect(refusalOf(() => compileRules(rulesWith({ steps })))).toMatchObject([{ part: 'all' }])
})
