import * as fc from 'fast-check'
import Fraction from 'fraction.js'
import { expect, test } from 'vitest'
import { entitle } from '../../../shared/allocation/assess.ts'
import { requirePreset } from '../../../shared/presets/choose.ts'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { Evaluation } from '../../../shared/rules/evaluation.ts'
import { add, compare, exact, fromRatio, multiply } from '../../../shared/rules/exact.ts'
import { RunningTotal } from '../../../shared/rules/running-total.ts'
import { allocateRecords } from '../../support/lists.ts'

const fraction = fc
  .tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: 1, max: 30 }))
  .map(([above, below]) => new Fraction(above, below))

test('the quick arithmetic agrees with the library’s', () =>
  fc.assert(
    fc.property(fraction, fraction, fc.integer({ min: -9, max: 9 }), (one, other, whole) => {
      expect(Math.sign(compare(one, other))).toBe(one.compare(other))
      expect(add(one, exact(whole)).toFraction()).toBe(one.add(whole).toFraction())
      const total = new RunningTotal()
      for (const each of [one, other, one]) {
        total.add(each)
      }
      expect(total.figure.toFraction()).toBe(one.mul(2).add(other).toFraction())
    }),
    { seed: 1, numRuns: 500 },
  ))

test('products and decimals are exact, also beyond what a float holds', () => {
  const large = fc
    .tuple(fc.bigInt({ min: -(2n ** 30n), max: 2n ** 30n }), fc.bigInt({ min: 1n, max: 2n ** 30n }))
    .map(([above, below]) => new Fraction(above, below))
  const either = fc.oneof(fraction, large)
  fc.assert(
    fc.property(
      either,
      either,
      fc.integer(),
      fc.integer({ min: 0, max: 9 }),
      (one, other, digits, places) => {
        expect({ ...multiply(one, other) }).toEqual({ ...one.mul(other) })
        expect({ ...add(one, other) }).toEqual({ ...one.add(other) })
        expect({ ...exact(Number(`${digits}e-${places}`)) }).toEqual({
          ...new Fraction(BigInt(digits), 10n ** BigInt(places)),
        })
      },
    ),
    { seed: 1, numRuns: 2_000 },
  )
})

test.each([
  'titleShares + serviceShares',
  'titleShares + if(titleCoefficient > 1.5, service * 1000, 3)',
  "if(startDate < '2010-01-01', 500, 900)",
])('with %s, people who share a calculation get what each would get alone', (formula) => {
  const rules = structuredClone(requirePreset('khanh-hoa-2021').rules)
  rules.shares.formula = formula
  const roster = samplePeople('khanh-hoa-2021', 300)
  const { compiled, people, outcomes, basis, errors } = allocateRecords(
    roster.map(({ 'Mã NV': id, 'Họ và tên': name, ...inputs }) => ({ id, name, ...inputs })),
    rules,
    { pool: 500_000_000 },
  )
  expect(errors.filter(({ code }) => code !== 'over-pool')).toEqual([])
  const totals = new Map(
    Object.entries(basis.totals).map(([name, ratio]) => [name, fromRatio(ratio)]),
  )
  const alone = people.map(({ inputs }, index) =>
    outcomes[index].eligible
      ? entitle(compiled, new Evaluation(inputs, { pool: exact(basis.pool), totals })).rounded
      : 0,
  )
  expect(new Set(alone).size).toBeGreaterThan(2)
  expect(outcomes.map(({ entitlement }) => entitlement)).toEqual(alone)
})
