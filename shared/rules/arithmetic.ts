import type Fraction from 'fraction.js'
import { bounded, divide } from './exact.ts'

export type Operation = (left: Fraction, right: Fraction) => Fraction

export const OPERATIONS = {
  '+': (left, right) => bounded(left.add(right)),
  '-': (left, right) => bounded(left.sub(right)),
  '*': (left, right) => bounded(left.mul(right)),
  '/': (left, right) => bounded(divide(left, right)),
} as const satisfies Record<string, Operation>

const MOST_RESULTS = 4_096

/**
 * Tables, constants and totals hand everyone on a list the same few figures, and a figure is never
 * changed, so most people's arithmetic has been done before. Operands are known by identity.
 */
export class KnownResults {
  readonly #byOperation = new Map<Operation, Map<Fraction, Map<Fraction, Fraction>>>()
  #count = 0

  of(operation: Operation, left: Fraction, right: Fraction): Fraction {
    const known = this.#byOperation.get(operation)?.get(right)?.get(left)
    if (known) return known
    const result = operation(left, right)
    if (this.#count < MOST_RESULTS) {
      const byRight = this.#byOperation.get(operation) ?? new Map<Fraction, Map<Fraction, Fraction>>()
      const byLeft = byRight.get(right) ?? new Map<Fraction, Fraction>()
      this.#byOperation.set(operation, byRight.set(right, byLeft.set(left, result)))
      this.#count += 1
    }
    return result
  }
}
