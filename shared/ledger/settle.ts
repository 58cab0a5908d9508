import { settleDemand } from '../allocation/demand.ts'
import type { Terms } from '../programme/terms.ts'
import { termsFor } from '../programme/tiers.ts'
import {
  type Account,
  confirmedShares,
  cost,
  EXCESS_LOT,
  lotOfRound,
  lotsOf,
  type ShareEntry,
} from './account.ts'
import type { PersonEntry, Standing } from './standing.ts'

/** What someone who never answers is given. */
export function awardOf(
  { acceptance }: Terms,
  { eligible, entitlement }: Pick<Standing, 'eligible' | 'entitlement'>,
): number {
  return acceptance === 'automatic' && eligible ? entitlement : 0
}

/**
 * What closing registration confirms: an automatic award to those who have not answered, and in
 * demand mode what was requested beyond the entitlements.
 */
export function closingEntries(standings: readonly Standing[], terms: Terms): PersonEntry[] {
  const claims = standings.map((standing) => {
    const { excluded, requested } = standing
    const award = excluded || requested !== null ? 0 : awardOf(terms, standing)
    return {
      requested: excluded ? 0 : (requested ?? award),
      entitlement: confirmedShares(standing) + award,
    }
  })
  const granted =
    terms.subscriptionMode === 'demand'
      ? settleDemand(claims, terms.pool)
      : claims.map(({ entitlement }) => entitlement)
  return standings.flatMap((standing, index): PersonEntry[] => {
    const shares = (granted[index] ?? 0) - confirmedShares(standing)
    const lot = standing.requested === null ? lotOfRound(0) : EXCESS_LOT
    return shares > 0
      ? [
          {
            personId: standing.id,
            lot,
            kind: 'confirmed',
            shares,
            price: termsFor(terms, standing.tier).price,
          },
        ]
      : []
  })
}

function sharesCovered(
  money: number,
  { price, wanted }: { price: number; wanted: number },
  policy: Terms['shortPayment'],
): number {
  if (wanted * price <= money) {
    return wanted
  }
  return policy === 'partial' ? Math.floor(money / price) : 0
}

/**
 * Takes back the shares that someone's money does not cover. It pays for their oldest lot first.
 */
export function forfeitures(account: Account, policy: Terms['shortPayment']): ShareEntry[] {
  let money = account.paid
  let isEntitlementShort = false
  return lotsOf(account).flatMap(({ lot, price, shares, forfeited }): ShareEntry[] => {
    // The excess is part of the same request, so it is never bought without the rest.
    const isLost = lot === EXCESS_LOT && isEntitlementShort
    const kept = isLost ? 0 : sharesCovered(money, { price, wanted: shares }, policy)
    if (lot === lotOfRound(0)) {
      isEntitlementShort = kept < shares + forfeited
    }
    money -= kept * price
    return kept < shares ? [{ lot, kind: 'forfeited', shares: kept - shares, price }] : []
  })
}

/**
 * Gives back forfeited shares that money accepted since then covers, as far as any are still
 * unsold.
 */
export function reinstatements(
  account: Account,
  policy: Terms['shortPayment'],
  unsold: number,
): ShareEntry[] {
  let money = Math.max(0, account.paid - cost(account))
  let available = unsold
  let isEntitlementShort = false
  return lotsOf(account).flatMap(({ lot, price, forfeited }): ShareEntry[] => {
    const wanted = lot === EXCESS_LOT && isEntitlementShort ? 0 : forfeited
    const shares = Math.min(available, sharesCovered(money, { price, wanted }, policy))
    if (lot === lotOfRound(0)) {
      isEntitlementShort = shares < forfeited
    }
    money -= shares * price
    available -= shares
    return shares > 0 ? [{ lot, kind: 'reinstated', shares, price }] : []
  })
}

/** Adds entries to the standings that they belong to, in place. */
export function applyEntries(
  standings: readonly Standing[],
  entries: readonly PersonEntry[],
): void {
  const byPerson = Map.groupBy(entries, ({ personId }) => personId)
  for (const standing of standings) {
    standing.entries.push(...(byPerson.get(standing.id) ?? []))
  }
}
