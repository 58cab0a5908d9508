import { answerDeadline, paymentDeadline } from '../programme/deadlines.ts'
import type { Programme, ProgrammeFacts } from '../programme/programme.ts'
import type { Terms } from '../programme/terms.ts'
import { termsFor } from '../programme/tiers.ts'
import { addDays, dateInVietnam, type IsoDate } from '../vietnam/dates.ts'
import type { Participant, Subscription } from './subscription.ts'

/** Shares that someone may subscribe for: their entitlement, or their part of a redistribution. */
export interface Offer {
  round: number
  shares: number
  /** More than `shares` in demand mode. */
  mostShares: number
  price: number
  endsOn: IsoDate
  /** The round's own deadline, where reopening their form gave them longer. */
  extendedFrom?: IsoDate
}

export const DAYS_AFTER_REOPENING = 3

export const STAGES = [
  'early',
  'offer',
  'subscribed',
  'awarded',
  'holder',
  'declined',
  'expired',
  'excluded',
  'cancelled',
] as const
export type Stage = (typeof STAGES)[number]

export function offerIn(
  round: number,
  { terms, rounds }: ProgrammeFacts,
  participant: Participant,
): Omit<Offer, 'endsOn'> | undefined {
  const { price } = termsFor(terms, participant.details.tier)
  if (round === 0) {
    const mostShares = terms.subscriptionMode === 'demand' ? terms.pool : participant.shares
    // A form that an earlier release took from such a person keeps its offer.
    const isLeftOut = participant.adjustment?.shares === 0 && !answerIn(round, participant)
    if (!participant.eligible || isLeftOut || mostShares === 0) {
      return undefined
    }
    return {
      round,
      shares: participant.shares,
      mostShares,
      price,
    }
  }
  const held = rounds.find(({ number }) => number === round)
  const shares = participant.offers.find((offer) => offer.round === round)?.shares
  if (!held || !shares) {
    return undefined
  }
  return {
    round,
    shares,
    mostShares: shares,
    price: priceInRound(terms, participant.details.tier, held),
  }
}

/** A round at the issue price is at each tier's own, and a dearer one is never below that. */
export function priceInRound(
  terms: Terms,
  tier: string | null | undefined,
  round: { price: number },
): number {
  const { price } = termsFor(terms, tier)
  return round.price === terms.price ? price : Math.max(round.price, price)
}

/** The round that takes answers, whatever the date. */
export function openRound({
  status,
  phase,
  rounds,
}: Pick<Programme, 'status' | 'phase' | 'rounds'>): number | undefined {
  if (status !== 'open') {
    return undefined
  }
  if (phase === 'registration') {
    return 0
  }
  return phase === 'round' ? rounds.length : undefined
}

export function unansweredOffer(
  programme: ProgrammeFacts,
  participant: Participant,
): Offer | undefined {
  const round = openRound(programme)
  if (round === undefined || participant.exclusion || answerIn(round, participant)) {
    return undefined
  }
  const offer = offerIn(round, programme, participant)
  const endsOn = answerDeadline(programme)
  if (!offer || !endsOn) {
    return undefined
  }
  const reopening = participant.reopenings.findLast((each) => each.round === round)
  const ownEndsOn =
    reopening && addDays(dateInVietnam(new Date(reopening.at)), DAYS_AFTER_REOPENING)
  return ownEndsOn && ownEndsOn > endsOn
    ? { ...offer, endsOn: ownEndsOn, extendedFrom: endsOn }
    : { ...offer, endsOn }
}

/** The offer that awaits this person's answer today. A deadline includes its whole last day. */
export function awaitedOffer(
  programme: ProgrammeFacts,
  participant: Participant,
  today: IsoDate,
): Offer | undefined {
  const offer = unansweredOffer(programme, participant)
  return offer && today <= offer.endsOn ? offer : undefined
}

export function answerIn(round: number, { subscriptions }: Participant): Subscription | undefined {
  return subscriptions.find((subscription) => subscription.round === round)
}

export function stageOf(
  programme: ProgrammeFacts,
  participant: Participant,
  today: IsoDate,
): Stage {
  if (programme.status === 'cancelled') {
    return 'cancelled'
  }
  if (participant.exclusion) {
    return 'excluded'
  }
  if (programme.completion?.past) {
    return participant.shares > 0 ? 'holder' : 'excluded'
  }
  if (awaitedOffer(programme, participant, today)) {
    return programme.schedule && today < programme.schedule.opensOn ? 'early' : 'offer'
  }
  if (participant.subscriptions.some(({ shares }) => shares > 0)) {
    return 'subscribed'
  }
  // An automatic award is theirs once the time to decline has passed.
  const isAwarded =
    programme.terms.acceptance === 'automatic' && programme.schedule && !answerIn(0, participant)
  if (isAwarded && participant.eligible && participant.shares > 0) {
    return 'awarded'
  }
  if (participant.subscriptions.length > 0) {
    return 'declined'
  }
  if (!programme.schedule) {
    return 'early'
  }
  return offerIn(0, programme, participant) || participant.offers.length > 0
    ? 'expired'
    : 'excluded'
}

/** The deadline that someone is told. A round may be closed on its own, although the first offer's is later. */
export function payBy(programme: ProgrammeFacts, participant: Participant): IsoDate {
  const round = programme.phase === 'round' ? programme.rounds.at(-1) : undefined
  return round && offerIn(round.number, programme, participant)
    ? round.endsOn
    : paymentDeadline(programme, participant.offers)
}
