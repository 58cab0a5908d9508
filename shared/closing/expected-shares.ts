import { confirmedShares, lotOfRound } from '../ledger/account.ts'
import { closingEntries } from '../ledger/settle.ts'
import type { Standing } from '../ledger/standing.ts'
import type { Member } from '../programme/member.ts'
import type { Programme } from '../programme/programme.ts'

/**
 * Each member with the shares that they have or may still take: what is confirmed, what closing
 * registration would add today, and an offer that is still open.
 */
export function withExpectedShares(
  programme: Programme,
  members: readonly Member[],
  standings: readonly Standing[],
): Member[] {
  const { status, phase, terms, rounds } = programme
  const isRegistering = status === 'open' && phase === 'registration'
  const excess = new Map(
    (isRegistering ? closingEntries(standings, terms) : []).map(({ personId, shares }) => [
      personId,
      shares,
    ]),
  )

  function stillOnOffer(
    member: Member,
    { excluded, requested, entries, offers }: Standing,
  ): number {
    if (status !== 'open' || excluded) {
      return 0
    }
    if (phase === 'registration') {
      return requested === null && terms.acceptance === 'form' ? member.shares : 0
    }
    const isTaken = entries.some(({ lot }) => lot === lotOfRound(rounds.length))
    const offer = offers.find(({ round }) => round === rounds.length)
    return phase === 'round' && offer && !isTaken ? offer.shares : 0
  }

  const byId = new Map(standings.map((standing) => [standing.id, standing]))
  return members.map((member) => {
    const standing = byId.get(member.id)
    const shares = standing
      ? confirmedShares(standing) + (excess.get(member.id) ?? 0) + stillOnOffer(member, standing)
      : 0
    return { ...member, shares }
  })
}
