import { Conflict, Refusal } from '../core/findings.ts'
import { found } from '../core/not-found.ts'
import { amountDue, cost } from '../ledger/account.ts'
import { accountKey } from '../programme/escrow-accounts.ts'
import type { Programme } from '../programme/programme.ts'
import { requireStatus } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { earlierOf, formatDate } from '../vietnam/dates.ts'
import type { Attribution } from './attribution.ts'
import { acceptPayments, requireOnRoster } from './attribution.ts'
import type { Booking } from './booking.ts'
import { bookingOf } from './booking.ts'
import type { Claim } from './claims.ts'
import { lineRepeatedBy } from './claims.ts'
import { faults, statementFaults } from './messages.ts'
import type { Movement, Part } from './movement.ts'
import { isSameReference } from './same-transfer.ts'

/** For a date that staff type. Money can come before the opening, but not before the resolution. */
export function checkPaidOn(
  { approval, schedule }: Programme,
  paidOn: IsoDate,
  today: IsoDate,
): void {
  if (paidOn > today) {
    throw new Refusal(faults.futurePayment({}, { field: 'paidOn' }))
  }
  const first = approval && schedule && earlierOf(approval.resolutionDate, schedule.opensOn)
  if (first && paidOn < first) {
    throw new Refusal(faults.earlyPayment({ date: formatDate(first) }, { field: 'paidOn' }))
  }
}

/** One with its sum and reference, or with its sum and day unless both have other references. */
function repeatOf(payment: Claim, earlier: readonly Movement[]): Movement | undefined {
  const equal = earlier.filter(({ amount }) => amount === payment.amount)
  const sameReference = equal.find(({ reference }) => isSameReference(reference, payment.reference))
  if (sameReference) {
    return sameReference
  }
  const sameDay = equal.filter(({ date }) => date === payment.date)
  const typed = sameDay.find(
    ({ source, reference }) => source === 'manual' && !(reference && payment.reference),
  )
  // The payer's receipt may have another reference than our bank's line.
  if (!typed && sameDay.some(({ source }) => source !== 'manual')) {
    throw new Conflict(faults.alreadyPaid({}, { field: 'additional' }))
  }
  return typed
}

/**
 * Books a claim. Unless it is marked `additional`, it is compared with `earlier`, the movements
 * that are that person's. It waits for review if it would overpay and may be a line that is booked.
 */
export function recordByHand(
  { additional, ...payment }: Claim & { additional?: boolean },
  books: Attribution & { earlier: readonly Movement[]; today: IsoDate },
): Booking | { repeats: Movement } {
  const { programme, standings, today } = books
  const { personId, amount, date } = payment
  const isOwing = standings.some((standing) => amountDue(standing) > 0)
  requireStatus(programme, 'open', ...(isOwing ? (['completed'] as const) : []))
  if (!programme.escrow) {
    throw new Conflict(statementFaults.noEscrow({}))
  }
  checkPaidOn(programme, date, today)
  const earlier = additional ? [] : books.earlier
  const repeats = repeatOf(payment, earlier)
  if (repeats) {
    return { repeats }
  }

  const parts: Part[] = [{ purpose: 'subscription', personId, amount }]
  requireOnRoster(parts, standings)
  const payer = found(standings.find(({ id }) => id === personId))
  const shareEntries = acceptPayments(books, parts, date)
  const movement: Movement = {
    ...payment,
    programmeId: programme.id,
    account: accountKey(programme.escrow),
    version: 1,
    time: null,
    memo: '',
    balance: null,
    source: 'manual',
    state: 'decided',
    reasonCode: 'manual',
    personName: payer.name,
    twinId: null,
    setOff: 0,
    parts,
  }
  const overpays = amount > amountDue(payer) + cost({ entries: shareEntries })
  const twin =
    overpays &&
    lineRepeatedBy(
      payment,
      earlier.filter(({ source }) => source !== 'manual'),
    )
  return twin
    ? bookingOf({
        ...movement,
        state: 'review',
        reasonCode: 'possible-duplicate',
        twinId: twin.id,
        parts: [],
      })
    : { ...bookingOf(movement, parts), shareEntries }
}
