import { sum } from './sum.ts'

/** Percentages have two decimals, so in hundredths they are whole and add up exactly. */
export function basisPoints(percent: number): number {
  return Math.round(percent * 100)
}

export function portion(whole: number, numerator: number, denominator: number): number {
  return Number((BigInt(whole) * BigInt(numerator)) / BigInt(denominator))
}

/** Whole parts of figures, rounded on their running total, so that they add up. */
export function scaledParts(
  figures: readonly number[],
  scale: (total: number) => number,
): number[] {
  let total = 0
  let given = 0
  return figures.map((figure) => {
    total += figure
    const part = scale(total) - given
    given += part
    return part
  })
}

/** A whole in parts that are in proportion to `weights`. */
export function spread(whole: number, weights: readonly number[]): number[] {
  const all = sum(weights)
  return scaledParts(weights, (total) => (all === 0 ? 0 : portion(whole, total, all)))
}

/**
 * Whole shares that add up. What is free by any date is rounded down, so nothing is released early.
 */
export function splitIntoTranches(
  shares: number,
  lockUp: readonly { percent: number }[],
): number[] {
  return spread(
    shares,
    lockUp.map(({ percent }) => basisPoints(percent)),
  )
}
