import { sum } from '../core/sum.ts'
import type { Member } from '../programme/member.ts'
import type { Terms } from '../programme/terms.ts'
import { tierNamed } from '../programme/tiers.ts'
import type { Details } from '../roster/details.ts'
import type { Rules } from '../rules/schema.ts'
import { insiderTest } from './insiders.ts'

export interface Insider {
  name: string
  shares: number
  onBoard: boolean
  id?: string
  details: Details
}

/** What the legal checks need to know of who gets the shares. */
export interface Recipients {
  allocated: number
  foreignShares: number
  /** Of people whose nationality nobody has given. */
  unknownShares: number
  /** Of the people in each tier, by its name. */
  sharesByTier: ReadonlyMap<string, number>
  insiders: Insider[]
}

/** Undefined if nobody has said. */
export function isForeign(
  { foreign }: Details,
  { domesticUnlessStated }: Terms,
): boolean | undefined {
  return foreign ?? (domesticUnlessStated ? false : undefined)
}

export function recipientsOf(
  people: readonly (Pick<Member, 'name' | 'details' | 'inputs' | 'shares'> & { id?: string })[],
  rules: Rules,
  terms: Terms,
): Recipients {
  const receiving = people.filter(({ shares }) => shares > 0)
  const sharesOf = (some: typeof people = []): number => sum(some.map(({ shares }) => shares))
  const byNationality = Map.groupBy(receiving, ({ details }) => isForeign(details, terms))
  const byTier = Map.groupBy(receiving, ({ details }) => tierNamed(terms, details.tier))
  const asInsider = insiderTest(rules, people)
  return {
    allocated: sharesOf(receiving),
    foreignShares: sharesOf(byNationality.get(true)),
    unknownShares: sharesOf(byNationality.get(undefined)),
    sharesByTier: new Map(terms.tiers.map((tier) => [tier.name, sharesOf(byTier.get(tier))])),
    insiders: receiving.flatMap((person) => {
      const insider = asInsider(person)
      const { id, name, shares, details } = person
      return insider ? { id, name, shares, details, ...insider } : []
    }),
  }
}
