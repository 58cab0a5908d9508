// Each of these takes money back by new entries. Unpaid shares are forfeited when payments close.

import { Conflict, Refusal } from '../core/findings.ts'
import { found } from '../core/not-found.ts'
import { sum } from '../core/sum.ts'
import { cost } from '../ledger/account.ts'
import type { Standing } from '../ledger/standing.ts'
import type { Programme } from '../programme/programme.ts'
import { peopleIn } from './attribution.ts'
import type { Booking } from './booking.ts'
import { bookingOf, withdrawn } from './booking.ts'
import type { DebitKind } from './debits.ts'
import { faults } from './messages.ts'
import type { Movement } from './movement.ts'
import { paidForIssuedShares, stillCounted } from './movement.ts'
import type { PaidRefund } from './refunds.ts'

/** What taking a movement's money back depends on. */
export interface Commitments {
  programme: Programme
  /** Of the people whom the money was put to. */
  standings: readonly Standing[]
  refunds: readonly PaidRefund[]
}

function requireNoIssuedShares({ parts }: Movement, { programme, standings }: Commitments): void {
  const paidBy = (personId: string): number =>
    sum(
      parts
        .filter((part) => part.personId === personId && part.purpose === 'subscription')
        .map(({ amount }) => amount),
    )
  const leavesSharesUnpaid = (standing: Standing): boolean =>
    paidBy(standing.id) > 0 && standing.paid - paidBy(standing.id) < cost(standing)
  if (programme.status === 'completed' && standings.some(leavesSharesUnpaid)) {
    throw new Conflict(faults.sharesFixed({}))
  }
}

function requireNotRefunded({ id, parts }: Movement, { refunds }: Commitments): void {
  const people = peopleIn(parts)
  if (
    refunds.some(({ movementId, personId }) =>
      personId ? people.includes(personId) : movementId === id,
    )
  ) {
    throw new Conflict(faults.alreadyRefunded({}))
  }
}

/** A hand entry that was struck out is simply recorded again. */
export function canUndo({
  state,
  source,
  reasonCode,
}: Pick<Movement, 'state' | 'source'> & { reasonCode: string }): boolean {
  return (
    state === 'decided' ||
    reasonCode === 'reversal' ||
    (reasonCode === 'struck' && source !== 'manual')
  )
}

/** Sends a movement back to review, with the `twin` that it reversed. A hand entry is dropped. */
export function undo(movement: Movement, twin: Movement | undefined, books: Commitments): Booking {
  const reviewed = { state: 'review', reasonCode: 'undone' } as const
  if (movement.reasonCode === 'reversal') {
    const credit = found(twin)
    requireNotRefunded(credit, books)
    const setOff = credit.setOff + movement.amount
    return {
      ...withdrawn(movement, { ...reviewed, twinId: null }),
      ofCredit: withdrawn(credit, { ...reviewed, setOff }),
    }
  }
  if (paidForIssuedShares(movement, books.programme)) {
    throw new Conflict(faults.sharesFixed({}))
  }
  requireNotRefunded(movement, books)
  return withdrawn(
    movement,
    movement.source === 'manual' ? { ...reviewed, state: 'void' } : reviewed,
  )
}

/** Strikes out a second record of a transfer. It stays, so that its export is known again. */
export function strike(
  movement: Movement,
  twin: Movement | undefined,
  books: Commitments & { standsForStruckLine: boolean },
): Booking {
  const isPartlyReversed = movement.source !== 'manual' && movement.setOff > 0
  if (movement.state === 'void' || movement.reasonCode === 'reversal' || isPartlyReversed) {
    throw new Conflict(faults.alreadyDecided({}))
  }
  if (books.standsForStruckLine || twin?.reasonCode === 'struck' || twin?.id === movement.id) {
    throw new Conflict(faults.lastRecord({}))
  }
  // A second record or a false claim was never money, whatever has been issued for it.
  if (!twin && movement.source !== 'manual') {
    requireNoIssuedShares(movement, books)
  }
  requireNotRefunded(movement, books)
  const booking = withdrawn(movement, {
    state: 'void',
    reasonCode: 'struck',
    twinId: twin?.id ?? null,
  })
  return twin && movement.source === 'statement' ? { ...booking, showsId: twin.id } : booking
}

/** Whether a debit could take back a credit, whole or in part. */
export function canReverse(
  debit: Pick<Movement, 'account' | 'amount'>,
  credit: Pick<Movement, 'account' | 'amount' | 'setOff' | 'source' | 'state'>,
): boolean {
  return (
    credit.account === debit.account &&
    credit.source !== 'manual' &&
    credit.state !== 'void' &&
    stillCounted(credit) >= -debit.amount
  )
}

/** What is left of a credit stays as it was decided, unless it was split. */
function takenBack(credit: Movement, amount: number): Booking {
  const setOff = credit.setOff + amount
  if (setOff === credit.amount) {
    return withdrawn(credit, { state: 'void', reasonCode: 'reversed', setOff })
  }
  if (credit.parts.length > 1) {
    return withdrawn(credit, { state: 'review', reasonCode: 'partly-reversed', setOff })
  }
  const parts = credit.parts.map((part) => ({ ...part, amount: part.amount - amount }))
  return bookingOf(
    { ...credit, version: credit.version + 1, setOff, parts },
    credit.parts.map((part) => ({ ...part, amount: -amount })),
  )
}

/**
 * Says what a debit is. A reversal takes from `credit`, to which `books` then refer. It does so
 * after completion too, which leaves the payer owing for issued shares.
 */
export function decideDebit(
  debit: Movement,
  kind: DebitKind,
  credit: Movement | undefined,
  books: Commitments,
): Booking {
  if (debit.amount > 0) {
    throw new Refusal(faults.notADebit({}, { field: 'debit' }))
  }
  if (debit.state === 'void' || debit.reasonCode === 'reversal') {
    throw new Conflict(faults.alreadyDecided({}))
  }
  if (kind !== 'reversal') {
    return withdrawn(debit, { state: 'ignored', reasonCode: kind, twinId: null })
  }
  if (!credit || !canReverse(debit, credit)) {
    throw new Refusal(faults.noCreditToReverse({ amount: -debit.amount }, { field: 'creditId' }))
  }
  requireNotRefunded(credit, books)
  return {
    ...withdrawn(debit, {
      state: 'ignored',
      reasonCode: kind,
      twinId: credit.id,
      programmeId: credit.programmeId,
    }),
    ofCredit: takenBack(credit, -debit.amount),
  }
}
