import { sum } from '../core/sum.ts'
import type { Programme } from '../programme/programme.ts'
import { basisPoints, type Tranche } from '../programme/terms.ts'
import { releaseMonths } from '../programme/tiers.ts'
import { addDays, addMonths, type IsoDate } from '../vietnam/dates.ts'

/**
 * The first free day of each tranche of any tier, by its months: the day after its anniversary, unless HR has entered the
 * depository's.
 */
export function releaseDates(
  { terms, milestones }: Pick<Programme, 'terms' | 'milestones'>,
  endedOn: IsoDate,
): Map<number, IsoDate> {
  return new Map(
    releaseMonths(terms).map((months, index) => [
      months,
      milestones.releasesOn?.[index] ??
        (months === 0 ? endedOn : addDays(addMonths(endedOn, months), 1)),
    ]),
  )
}

export function portion(whole: number, numerator: number, denominator: number): number {
  return Number((BigInt(whole) * BigInt(numerator)) / BigInt(denominator))
}

export interface Ratio {
  per: number
  /** It may have six decimals. */
  gets: number
}

const MILLIONTHS = 1_000_000

export function atRatio(shares: number, { per, gets }: Ratio): number {
  return portion(shares, Math.round(gets * MILLIONTHS), per * MILLIONTHS)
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
export function splitIntoTranches(shares: number, lockUp: readonly Tranche[]): number[] {
  return spread(
    shares,
    lockUp.map(({ percent }) => basisPoints(percent)),
  )
}
