import { checkFindings, foreignOwnership } from '../compliance/checks.ts'
import { refuseErrors } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import { confirmedShares } from '../ledger/account.ts'
import type { Standing } from '../ledger/standing.ts'
import type { Programme } from '../programme/programme.ts'

/**
 * Refuses new shares for foreigners that would take them past the company's cap. `added` is what a
 * step confirms, forfeits or offers, and `foreigners` are as they stand before it.
 */
export function checkForeignCap(
  { terms, confirmed }: Programme,
  foreigners: readonly Standing[],
  added: readonly { personId: string; shares: number }[],
): void {
  const foreignIds = new Set(foreigners.map(({ id }) => id))
  const toForeigners = added.filter(({ personId }) => foreignIds.has(personId))
  const gained = sum(toForeigners.map(({ shares }) => shares))
  if (gained <= 0) {
    return
  }
  const check = foreignOwnership(terms, {
    foreignShares: sum(foreigners.map(confirmedShares)) + gained,
    unknownShares: 0,
    allocated: confirmed + sum(added.map(({ shares }) => shares)),
  })
  refuseErrors(checkFindings([check], terms))
}
