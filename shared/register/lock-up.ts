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

/**
 * Whole shares that add up. What is free by any date is rounded down, so nothing is released early.
 */
export function splitIntoTranches(shares: number, lockUp: readonly Tranche[]): number[] {
  let points = 0
  let released = 0
  return lockUp.map(({ percent }) => {
    points += basisPoints(percent)
    const tranche = portion(shares, points, 10_000) - released
    released += tranche
    return tranche
  })
}
