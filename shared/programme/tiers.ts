import { FindingList } from '../core/finding-list.ts'
import type { Finding } from '../core/findings.ts'
import type { Person } from '../roster/person.ts'
import { spellingKey } from '../rules/options.ts'
import { excerpt } from '../vietnam/text.ts'
import { faults } from './messages.ts'
import type { Terms, Tier } from './terms.ts'

type Priced = Pick<Terms, 'price' | 'tiers'>

/** “Nhóm 1A” and “1a” are one tier. */
export function tierKey(name: string): string {
  return spellingKey(name).replace(/^(nhom|tier|group) /, '')
}

// A list has few names, each for thousands of people.
const foundTiers = new WeakMap<readonly Tier[], Map<string, Tier | undefined>>()

export function tierNamed(
  { tiers }: Pick<Terms, 'tiers'>,
  name: string | null | undefined,
): Tier | undefined {
  if (!name || tiers.length === 0) {
    return undefined
  }
  const byName = foundTiers.get(tiers) ?? new Map<string, Tier | undefined>()
  foundTiers.set(tiers, byName)
  if (!byName.has(name)) {
    byName.set(
      name,
      tiers.find((tier) => tierKey(tier.name) === tierKey(name)),
    )
  }
  return byName.get(name)
}

/** The terms as they apply to someone in a tier, or in none. */
export function termsFor(terms: Terms, tierName: string | null | undefined): Terms {
  const tier = tierNamed(terms, tierName)
  return tier
    ? { ...terms, price: tier.price ?? terms.price, lockUp: tier.lockUp ?? terms.lockUp }
    : terms
}

/** Every different price, the programme's own first. */
export function pricesOf({ price, tiers }: Priced): number[] {
  return [...new Set([price, ...tiers.flatMap((tier) => tier.price ?? [])])]
}

export function takesMoney(terms: Priced): boolean {
  return pricesOf(terms).some((price) => price > 0)
}

/** The months after which anyone's shares are released, in order. */
export function releaseMonths({ lockUp, tiers }: Pick<Terms, 'lockUp' | 'tiers'>): number[] {
  const tranches = [...lockUp, ...tiers.flatMap((tier) => tier.lockUp ?? [])]
  return [...new Set(tranches.map(({ months }) => months))].sort((left, right) => left - right)
}

/** A mistyped tier must not pass for none, which has another price. */
export function tierFindings(terms: Terms, people: readonly Person[]): Finding[] {
  if (terms.tiers.length === 0) {
    return []
  }
  const findings = new FindingList()
  const known = terms.tiers.map(({ name }) => name).join(', ')
  const used = new Set<Tier | undefined>()
  for (const { id, row, details } of people) {
    const tier = tierNamed(terms, details.tier)
    used.add(tier)
    if (details.tier && !tier) {
      const value = excerpt(details.tier)
      findings.add(
        faults.unknownTier({ value, known }, { personId: id, row, field: 'tier', value }),
      )
    }
  }
  findings.addAll(
    terms.tiers.filter((tier) => !used.has(tier)).map(({ name }) => faults.emptyTier({ name })),
  )
  return findings.toArray()
}
