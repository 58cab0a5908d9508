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
    const widening = this.#denominator % ownDenominator === 0n ? 1n : ownDenominator
    let denominator = this.#denominator * widening
    let numerator = this.#numerator * widening + sign * size * (denominator / ownDenominator)
    if (denominator >= FIGURE_BOUND || (numerator < 0n ? -numerator : numerator) >= FIGURE_BOUND) {
      const reduced = bounded(new Fraction(numerator, denominator))
      numerator = reduced.s * reduced.n
      denominator = reduced.d
    }
    this.#numerator = numerator
    this.#denominator = denominator
  }
}
