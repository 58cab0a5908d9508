import { Conflict } from '../core/findings.ts'
import type { ShareEntry } from '../ledger/account.ts'
import { confirmedShares, lotOfRound, withdrawal } from '../ledger/account.ts'
import { awardOf } from '../ledger/settle.ts'
import { requireStatus } from '../programme/programme.ts'
import { lotsOfAnswer } from '../subscription/grant.ts'
import { answerIn } from '../subscription/offer.ts'
import type { Participant, Participation } from '../subscription/subscription.ts'
import { faults } from './messages.ts'

/** Takes someone out of an open programme with all their shares. Undefined if they are out. */
export function exclude(
  { programme, participant }: Participation,
  reason: string,
): { participant: Participant; entries: ShareEntry[] } | undefined {
  requireStatus(programme, 'open')
  if (participant.exclusion) {
    return undefined
  }
  const entries = withdrawal(participant)
  return {
    entries,
    participant: {
      ...participant,
      exclusion: reason,
      entries: [...participant.entries, ...entries],
    },
  }
}

/**
 * The opposite of what the exclusion withdrew. Reopening a form withdraws shares too, but it voids
 * the answer, and a new request confirms shares again. So a lot that ends in a withdrawal while its
 * request stands was taken by the exclusion.
 */
function restitution({ subscriptions, entries }: Participant): ShareEntry[] {
  const requestedLots = subscriptions
    .filter(({ shares }) => shares > 0)
    .flatMap(({ round }) => lotsOfAnswer(round))
  return requestedLots.flatMap((lot): ShareEntry[] => {
    const last = entries.findLast((entry) => entry.lot === lot)
    // Not `reinstated`, which would count against the shares that they forfeited.
    return last?.kind === 'withdrawn' ? [{ ...last, kind: 'confirmed', shares: -last.shares }] : []
  })
}

/** The automatic award that closing registration gave them, or would have. */
function missedAward({ programme: { terms, phase }, participant }: Participation): ShareEntry[] {
  const isDue = phase !== 'registration' && !answerIn(0, participant)
  const shares = isDue ? awardOf(terms, { ...participant, entitlement: participant.shares }) : 0
  return shares > 0 ? [{ lot: lotOfRound(0), kind: 'confirmed', shares, price: 0 }] : []
}

/**
 * Puts someone back with the shares that their exclusion took. Undefined if they are not excluded.
 * `sharesOnOffer` are those offered in the open round, and not confirmed to anyone.
 */
export function undoExclusion(
  { programme, participant }: Participation,
  sharesOnOffer: number,
): { participant: Participant; entries: ShareEntry[] } | undefined {
  requireStatus(programme, 'open')
  if (!participant.exclusion) {
    return undefined
  }
  const entries = [...restitution(participant), ...missedAward({ programme, participant })]
  // Their own part of the open round is among the shares on offer, and nobody else can take it.
  const ownLot = programme.phase === 'round' ? lotOfRound(programme.rounds.length) : undefined
  const needed = confirmedShares({ entries: entries.filter(({ lot }) => lot !== ownLot) })
  const unsold = Math.max(0, programme.terms.pool - programme.confirmed - sharesOnOffer)
  if (needed > unsold) {
    throw new Conflict(faults.noLongerUnsold({ needed, unsold }))
  }
  return {
    entries,
    participant: { ...participant, exclusion: null, entries: [...participant.entries, ...entries] },
  }
}
