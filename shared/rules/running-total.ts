import Fraction from 'fraction.js'
import { bounded, FIGURE_BOUND } from './exact.ts'

/** An exact sum kept over a common denominator, because reducing it after each person is most of the cost. */
export class RunningTotal {
  #numerator = 0n
  #denominator = 1n

  get figure(): Fraction {
    return new Fraction(this.#numerator, this.#denominator)
  }

  /** Refuses, and adds nothing, if the sum in its lowest terms would be too long. */
  add({ s: sign, n: size, d: ownDenominator }: Fraction): void {
    let numerator = this.#numerator
    let denominator = this.#denominator
    if (denominator % ownDenominator !== 0n) {
      numerator *= ownDenominator
      denominator *= ownDenominator
    }
    const scaled = size * (denominator / ownDenominator)
    numerator = sign < 0n ? numerator - scaled : numerator + scaled
    if (denominator >= FIGURE_BOUND || (numerator < 0n ? -numerator : numerator) >= FIGURE_BOUND) {
      const reduced = bounded(new Fraction(numerator, denominator))
      numerator = reduced.s * reduced.n
      denominator = reduced.d
    }
    this.#numerator = numerator
    this.#denominator = denominator
  }
}
