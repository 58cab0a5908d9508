import { sum } from '../core/sum.ts'
import { amountDue, confirmedShares, cost, memoShares } from '../ledger/account.ts'
import type { Standing } from '../ledger/standing.ts'
import type { Programme } from '../programme/programme.ts'
import type { Payer } from './match.ts'
import { Matcher } from './match.ts'
import { splitAmount } from './transfers.ts'

/** A matcher that knows the sums and quantities that each person may be expected to send. */
export function matcherFor(
  { terms }: Pick<Programme, 'terms'>,
  standings: readonly Standing[],
): Matcher<Payer & { standing: Standing }> {
  const { transferCeiling, memoTemplate } = terms
  const payers = standings.map((standing) => {
    const { id, name, idNumbers, reference, requested, entries } = standing
    const amounts = distinctPositive([cost(standing), amountDue(standing)]).flatMap((amount) =>
      amount > transferCeiling
        ? [amount, ...new Set(splitAmount(amount, transferCeiling))]
        : amount,
    )
    const quantities = distinctPositive([
      confirmedShares(standing),
      memoShares(standing),
      entries[0]?.shares ?? 0,
      requested ?? 0,
    ])
    // Copied, because a filtered list keeps spare room, and there may be 20,000 of each.
    return {
      id,
      name,
      idNumbers,
      reference,
      quantities: [...quantities],
      amounts: [...amounts],
      standing,
      isSettled: amountDue(standing) === 0,
    }
  })
  return new Matcher(payers, memoTemplate)
}

/** What each of the people named in a memo owes, if there are several and that is the whole sum. */
export function suggestSplit(
  matcher: Matcher<Payer & { standing: Standing }>,
  { memo, amount }: { memo: string; amount: number },
): { personId: string; name: string; amount: number }[] | null {
  const parts = matcher
    .peopleIn(memo)
    .filter(({ standing }) => !standing.excluded)
    .map(({ id, name, standing }) => ({ personId: id, name, amount: amountDue(standing) }))
    .filter((part) => part.amount > 0)
  return parts.length > 1 && sum(parts.map((part) => part.amount)) === amount ? parts : null
}

function distinctPositive(figures: readonly number[]): number[] {
  return [...new Set(figures)].filter((figure) => figure > 0)
}
