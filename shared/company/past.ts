import { Refusal } from '../core/findings.ts'
import { PAST_LOT } from '../ledger/account.ts'
import type { PersonEntry } from '../ledger/standing.ts'
import type { Entitlement } from '../payments/opening.ts'
import type { Programme, Resolution } from '../programme/programme.ts'
import { termsFor } from '../programme/tiers.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { faults } from './messages.ts'

/** A draft as an issuance that ended earlier, with its allocation as the holdings. */
export function completeInPast(
  programme: Programme,
  entitlements: readonly Entitlement[],
  { endedOn, approval, today }: { endedOn: IsoDate; approval: Resolution | null; today: IsoDate },
): { programme: Programme; entries: PersonEntry[] } {
  if (endedOn > today) {
    throw new Refusal(faults.notPast({}, { field: 'endedOn' }))
  }
  const { terms, result } = programme
  const issued = result.allocated
  const completion = {
    endedOn,
    early: false,
    issued,
    cancelled: terms.pool - issued,
    refundsOwed: 0,
    past: true,
  } as const
  return {
    programme: { ...programme, status: 'completed', phase: 'settled', approval, completion },
    entries: entitlements
      .filter(({ shares }) => shares > 0)
      .map(({ id, shares, tier }) => ({
        personId: id,
        lot: PAST_LOT,
        kind: 'confirmed',
        shares,
        price: termsFor(terms, tier).price,
      })),
  }
}
