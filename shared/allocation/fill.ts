import Fraction from 'fraction.js'
import { Refusal } from '../core/findings.ts'
import { ONE } from '../rules/exact.ts'
import { faults } from '../rules/messages.ts'

export interface Claimant {
  weight: Fraction
  limit: Fraction
}

/** Each group's total adds its digits to the common denominator. */
const MOST_DIGITS = 2_000
const LONGEST_DENOMINATOR = 10n ** BigInt(MOST_DIGITS)

function commonDenominator(figures: readonly Fraction[]): bigint {
  let common = 1n
  for (const { d } of figures) {
    if (common % d !== 0n) {
      common *= new Fraction(common % d, d).d
    }
    if (common > LONGEST_DENOMINATOR) {
      throw new Refusal(faults.figureTooLarge({ limit: MOST_DIGITS }))
    }
  }
  return common
}

/**
 * What to multiply every weight by so that they add up to `total`, when none may pass its limit.
 * By default the total is the weights' own, so what one has too much goes to the others.
 */
export function fillLevel(claimants: readonly Claimant[], total?: number): Fraction {
  const sharing = claimants.filter(({ weight }) => weight.n > 0n)
  const unit = commonDenominator(sharing.flatMap(({ weight, limit }) => [weight, limit]))
  const whole = ({ n, d }: Fraction): bigint => n * (unit / d)
  // Those who may have least for their weight reach their limit first.
  const queue = sharing
    .map(({ weight, limit }) => ({ weight, limit, n: limit.n * weight.d, d: limit.d * weight.n }))
    .sort((one, other) => Math.sign(Number(one.n * other.d - other.n * one.d)))

  let weights = queue.reduce((added, { weight }) => added + whole(weight), 0n)
  let left = total === undefined ? weights : BigInt(total) * unit
  for (const { weight, limit, n, d } of queue) {
    if (left * d < n * weights) {
      return new Fraction(left, weights)
    }
    left -= whole(limit)
    weights -= whole(weight)
  }
  const last = queue.at(-1)
  return last ? new Fraction(last.n, last.d) : ONE
}
