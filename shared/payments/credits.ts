import { found } from '../core/not-found.ts'
import { sum } from '../core/sum.ts'
import { amountDue, cost } from '../ledger/account.ts'
import type { Standing } from '../ledger/standing.ts'
import { paymentDeadline } from '../programme/deadlines.ts'
import type { ProgrammeFacts } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { isForForfeitedShares } from './attribution.ts'
import type { Claim, Confirmation } from './claims.ts'
import { applyConfirmations, confirmClaims, isNear } from './claims.ts'
import { squeeze } from './memo-text.ts'
import type { Reason } from './messages.ts'
import { matcherFor } from './payers.ts'
import type { PreviewLine } from './preview.ts'
import { isNewLine } from './preview.ts'
import { referenceKey } from './same-transfer.ts'

/** One programme's people and hand entries, as a statement's credits are put to them. */
export class Payers {
  readonly programme: ProgrammeFacts
  readonly #standings: Map<string, Standing>
  readonly #claims: Map<string, Claim[]>
  readonly #claimsByReference: Map<string | undefined, Claim[]>
  readonly #received = new Map<string, number>()

  constructor(programme: ProgrammeFacts, standings: readonly Standing[], claims: readonly Claim[]) {
    this.programme = programme
    this.#standings = new Map(standings.map((standing) => [standing.id, standing]))
    this.#claims = Map.groupBy(claims, ({ personId }) => personId)
    this.#claimsByReference = Map.groupBy(claims, ({ reference }) => referenceKey(reference))
    this.#claimsByReference.delete(undefined)
  }

  get hasClaims(): boolean {
    return this.#claims.size > 0
  }

  /** It is large, so the caller keeps it only as long as it needs it. */
  newMatcher(): ReturnType<typeof matcherFor> {
    return matcherFor(this.programme, [...this.#standings.values()])
  }

  standingOf(personId: string): Standing {
    return found(this.#standings.get(personId))
  }

  claimsOf(personId: string): Claim[] {
    return this.#claims.get(personId) ?? []
  }

  /** Whose hand entry has a line's reference and sum. */
  claimantOf({ reference, amount }: PreviewLine): string | undefined {
    return this.#claimsByReference
      .get(referenceKey(reference))
      ?.find((claim) => claim.amount === amount)?.personId
  }

  /** With the lines placed so far. Negative if they have overpaid. */
  shortfallOf(personId: string): number {
    const standing = this.standingOf(personId)
    return cost(standing) - standing.paid - (this.#received.get(personId) ?? 0)
  }

  receive(personId: string, amount: number): void {
    this.#received.set(personId, (this.#received.get(personId) ?? 0) + amount)
  }
}

export interface Matching {
  payers: Payers
  matcher: ReturnType<Payers['newMatcher']>
}

export function withMatchers(programmes: readonly Payers[]): Matching[] {
  return programmes.map((payers) => ({ payers, matcher: payers.newMatcher() }))
}

interface Candidate {
  payers: Payers
  personId: string
  reason: Reason
}

/** The evidence that is of one subscription, and not only of one person. */
const NAMES_PROGRAMME: readonly Reason[] = ['reference', 'as-prescribed', 'linked']

/** Everyone whom a line may be from, and why the statement's own programme knows nobody. */
function candidatesFor(line: PreviewLine, programmes: readonly Matching[]): Candidate[] | Reason {
  const verdicts = programmes.map(({ payers, matcher }) => ({
    payers,
    ...matcher.match(line.memo, line.amount),
  }))
  const candidates = verdicts.flatMap(({ payers, payer, reason }): Candidate[] => {
    const personId = payer?.id ?? payers.claimantOf(line)
    return personId === undefined ? [] : [{ payers, personId, reason: payer ? reason : 'linked' }]
  })
  if (candidates.length === 0) {
    return found(verdicts[0]).reason
  }
  const names = new Set(
    candidates.map(({ payers, personId }) => squeeze(payers.standingOf(personId).name)),
  )
  const isDisputed = verdicts.some(
    ({ payers, reason }) =>
      reason === 'conflict' && !candidates.some((each) => each.payers === payers),
  )
  if (names.size > 1 || isDisputed) {
    return 'conflict'
  }
  const subscribed = candidates.filter(
    ({ payers, personId }) => payers.standingOf(personId).requested,
  )
  const namesProgramme = subscribed.some(({ reason }) => NAMES_PROGRAMME.includes(reason))
  return subscribed.length > 1 && !namesProgramme ? 'several-programmes' : candidates
}

/** One person can be in two programmes on one account. Higher is the likelier of them. */
function fitOf({ payers, personId, reason }: Candidate, line: PreviewLine): number {
  const due = payers.shortfallOf(personId)
  const clues = [
    reason === 'reference',
    Boolean(payers.standingOf(personId).requested),
    NAMES_PROGRAMME.includes(reason),
    payers.claimsOf(personId).some((claim) => claim.amount === line.amount && isNear(claim, line)),
    due === line.amount,
    due >= line.amount,
  ]
  // Each clue outweighs all that follow it.
  return clues.reduce((fit, holds) => 2 * fit + Number(holds), 0)
}

function outcomeFor(
  { payers, personId, reason }: Candidate,
  payment: { date: IsoDate; amount: number },
): Pick<PreviewLine, 'outcome' | 'reason' | 'personId'> {
  const { programme } = payers
  const standing = payers.standingOf(personId)
  if (standing.excluded || !standing.requested) {
    return { outcome: 'review', reason: 'not-subscribed', personId: null }
  }
  if (payment.date > paymentDeadline(programme, standing.offers)) {
    return { outcome: 'late', reason: 'late', personId }
  }
  const isFirstOfferOpen = programme.phase === 'registration' || programme.phase === 'payment'
  const isExpected = amountDue(standing) > 0 && !isForForfeitedShares(programme, standing, payment)
  return programme.status === 'open' && (isFirstOfferOpen || isExpected)
    ? { outcome: 'matched', reason, personId }
    : { outcome: 'review', reason: 'closed', personId: null }
}

/**
 * Puts each new credit to its payer, in place, and gives the hand entries that they confirm. The
 * statement's own programme is first in `programmes`, and takes a line that fits two equally.
 */
export function placeCredits(
  lines: readonly PreviewLine[],
  programmes: readonly Payers[],
): Confirmation[] {
  const credits = lines.filter((line) => line.amount > 0 && isNewLine(line))
  const matching = credits.length > 0 ? withMatchers(programmes) : []
  const toCome = new Map<Standing, number>()
  function count(line: PreviewLine, among: Candidate[] | Reason, sign: 1 | -1): void {
    for (const { payers, personId } of Array.isArray(among) ? among : []) {
      const standing = payers.standingOf(personId)
      toCome.set(standing, (toCome.get(standing) ?? 0) + sign * line.amount)
    }
  }
  if (programmes.some(({ hasClaims }) => hasClaims)) {
    for (const line of credits) {
      count(line, candidatesFor(line, matching), 1)
    }
  }

  return credits.flatMap((line) => {
    const among = candidatesFor(line, matching)
    if (!Array.isArray(among)) {
      line.reason = among
      return []
    }
    const chosen = among.reduce((best, each) =>
      fitOf(each, line) > fitOf(best, line) ? each : best,
    )
    const { payers, personId } = chosen
    const claims = payers.claimsOf(personId)
    const totalToCome = toCome.get(payers.standingOf(personId)) ?? 0
    count(line, among, -1)
    const confirmations =
      claims.length > 0
        ? confirmClaims(claims, { ...line, due: payers.shortfallOf(personId), totalToCome })
        : []
    const newMoney = line.amount - sum(confirmations.map(({ amount }) => amount))
    const verdict =
      newMoney === 0
        ? ({ outcome: 'duplicate', reason: 'linked', personId } as const)
        : outcomeFor(chosen, { date: line.date, amount: newMoney })
    Object.assign(line, verdict, { programmeId: payers.programme.id })
    if (verdict.outcome !== 'matched' && verdict.outcome !== 'duplicate') {
      return []
    }
    payers.receive(personId, newMoney)
    applyConfirmations(claims, confirmations)
    return confirmations
  })
}
