import { portion } from '../core/portions.ts'
import type { Programme } from '../programme/programme.ts'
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

export interface Ratio {
  per: number
  /** It may have six decimals. */
  gets: number
}

const MILLIONTHS = 1_000_000

export function atRatio(shares: number, { per, gets }: Ratio): number {
  return portion(shares, Math.round(gets * MILLIONTHS), per * MILLIONTHS)
}
