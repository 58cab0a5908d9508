import { Decimal } from 'decimal.js'
import * as z from 'zod'
import { sum } from '../core/sum.ts'
import type { Terms } from '../programme/terms.ts'
import type { Recipients } from './recipients.ts'

const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP })

export const figuresSchema = z
  .object({
    ratioPercent: z
      .number()
      .nullable()
      .meta({ description: 'The pool against outstanding shares.' }),
    valueAtPar: z.number(),
    proceeds: z.int(),
    newShares: z
      .int()
      .meta({ description: 'Those that are not from treasury, and so add capital.' }),
    charterCapitalBefore: z.number().nullable(),
    charterCapitalAfter: z.number().nullable(),
    bookValue: z.number().nullable(),
    discountPercent: z
      .number()
      .nullable()
      .meta({ description: 'Of the price to book value. Negative for a premium.' }),
  })
  .meta({ id: 'Figures' })

export type Figures = z.output<typeof figuresSchema>

/** For showing only. It takes more decimals where two would round a part to the whole. */
export function percentOf(part: number, whole: number): number {
  const percent = new Exact(part).mul(100).div(whole)
  let decimals = 2
  while (part !== whole && percent.toDecimalPlaces(decimals).eq(100)) {
    decimals += 1
  }
  return percent.toDecimalPlaces(decimals).toNumber()
}

/** The pool at each of its prices. Shares that no tier has are at the programme's own. */
export function poolByPrice(
  { pool, price, tiers }: Terms,
  recipients?: Pick<Recipients, 'sharesByTier'>,
): { shares: number; price: number }[] {
  const ofTiers = tiers.map((tier) => ({
    shares: recipients?.sharesByTier.get(tier.name) ?? 0,
    price: tier.price ?? price,
  }))
  return [
    ...ofTiers,
    { shares: Math.max(0, pool - sum(ofTiers.map(({ shares }) => shares))), price },
  ]
}

/** Treasury shares are sold first. */
export function newSharesIn(shares: number, { fromTreasury }: Terms): number {
  return Math.max(0, shares - fromTreasury)
}

/** The figures that a filing states. Null where a term that they need is not known. */
export function filingFigures(
  terms: Terms,
  recipients?: Pick<Recipients, 'sharesByTier'>,
): Figures {
  const shares = terms.pool
  const newShares = newSharesIn(shares, terms)
  const { par, price, outstandingShares, treasuryShares, equity, nonControllingInterests } = terms
  const charterCapital = outstandingShares && (outstandingShares + treasuryShares) * par
  const bookValue =
    outstandingShares && equity !== null
      ? new Exact(equity).sub(nonControllingInterests).div(outstandingShares).round().toNumber()
      : null
  return {
    ratioPercent: outstandingShares && percentOf(shares, outstandingShares),
    valueAtPar: shares * par,
    proceeds: sum(poolByPrice(terms, recipients).map((lot) => lot.shares * lot.price)),
    newShares,
    charterCapitalBefore: charterCapital,
    charterCapitalAfter: charterCapital && charterCapital + newShares * par,
    bookValue,
    discountPercent: bookValue && bookValue > 0 ? percentOf(bookValue - price, bookValue) : null,
  }
}
