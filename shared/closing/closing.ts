import type { Finding } from '../core/findings.ts'
import { Conflict, Refusal } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import { confirmedShares, refundOwed, withdrawal } from '../ledger/account.ts'
import type { Balance, Books, Cash } from '../ledger/balance.ts'
import { balanceOf } from '../ledger/balance.ts'
import { applyEntries, closingEntries, forfeitures } from '../ledger/settle.ts'
import type { PersonEntry, Standing } from '../ledger/standing.ts'
import { asEntriesOf } from '../ledger/standing.ts'
import {
  closingDeadline,
  finalDeadline,
  paymentClosingDeadline,
  requireSchedule,
} from '../programme/deadlines.ts'
import type { Completion, Programme } from '../programme/programme.ts'
import { requireStatus } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { formatDate, laterOf } from '../vietnam/dates.ts'
import { faults } from './messages.ts'

/** Today's date, and whether staff have confirmed acting before the deadline has passed. */
export interface Timing {
  today: IsoDate
  early?: boolean
}

/** One step of closing: the programme in its new phase or status, and the shares that move. */
export interface ClosingStep {
  programme: Programme
  entries: PersonEntry[]
  early: boolean
}

/** Says whether a step comes before its deadline has passed, which is refused unless confirmed. */
function checkEarly(deadline: IsoDate | undefined, { today, early }: Timing): boolean {
  if (deadline === undefined || today > deadline) {
    return false
  }
  if (!early) {
    throw new Conflict(faults.early({ date: formatDate(deadline) }, { field: 'early' }))
  }
  return true
}

function requireEmptyQueue({ queue }: Cash): void {
  if (queue > 0) {
    throw new Conflict(faults.queueNotEmpty({ count: queue }))
  }
}

/** Undefined if registration is closed already. */
export function closeRegistration(
  programme: Programme,
  standings: readonly Standing[],
  timing: Timing,
): ClosingStep | undefined {
  requireStatus(programme, 'open')
  if (programme.phase !== 'registration') {
    return undefined
  }
  return {
    early: checkEarly(closingDeadline(programme), timing),
    programme: { ...programme, phase: 'payment' },
    entries: closingEntries(standings, programme.terms),
  }
}

/** Shares granted on or after the last day to pay would be forfeited unless that day is moved. */
export function timeToPayFindings({ programme, entries }: ClosingStep, today: IsoDate): Finding[] {
  const { paymentEndsOn } = requireSchedule(programme.schedule)
  const people = entries.filter(({ kind, price }) => kind === 'confirmed' && price > 0).length
  const isShort = programme.phase === 'payment' && people > 0 && paymentEndsOn <= today
  return isShort ? [faults.noTimeToPay({ people, date: formatDate(paymentEndsOn) })] : []
}

/** Grants requests, if that is still to do, and forfeits what is unpaid. It updates `standings`. */
function settle({ phase, terms }: Programme, standings: readonly Standing[]): PersonEntry[] {
  const granted = phase === 'registration' ? closingEntries(standings, terms) : []
  applyEntries(standings, granted)
  const forfeited = standings.flatMap((standing) =>
    asEntriesOf(standing, forfeitures(standing, terms.shortPayment)),
  )
  applyEntries(standings, forfeited)
  return [...granted, ...forfeited]
}

/** Undefined if payments are closed already and none has been undone since. */
export function closePayments(
  programme: Programme,
  { standings, cash }: Books,
  timing: Timing,
): ClosingStep | undefined {
  requireStatus(programme, 'open')
  const entries = settle(programme, standings)
  if (programme.phase === 'settled' && entries.length === 0) {
    return undefined
  }
  const early = checkEarly(paymentClosingDeadline(programme), timing)
  requireEmptyQueue(cash)
  return { programme: { ...programme, phase: 'settled' }, entries, early }
}

export interface CompletionPreview {
  entries: PersonEntry[]
  balance: Balance
  figures: Pick<Completion, 'issued' | 'cancelled' | 'refundsOwed'>
}

/** What completing would give now. It updates `standings`. */
export function previewCompletion(programme: Programme, books: Books): CompletionPreview {
  const entries = settle(programme, books.standings)
  const issued = programme.confirmed + sum(entries.map(({ shares }) => shares))
  const balance = balanceOf({ ...programme, confirmed: issued }, books)
  return {
    entries,
    balance,
    figures: { issued, cancelled: balance.shares.unsold, refundsOwed: balance.money.owedBack },
  }
}

/** The lock-up runs from the end date, so it cannot be set before money stopped coming in. */
function checkEndDate(
  programme: Programme,
  { lastPaidOn }: Cash,
  endedOn: IsoDate,
  today: IsoDate,
): void {
  const { opensOn } = requireSchedule(programme.schedule)
  const last = laterOf(today, finalDeadline(programme) ?? today)
  const first = lastPaidOn && lastPaidOn <= last ? laterOf(opensOn, lastPaidOn) : opensOn
  if (endedOn < first || endedOn > last) {
    const range = { first: formatDate(first), last: formatDate(last) }
    throw new Refusal(faults.endOutOfRange(range, { field: 'endedOn' }))
  }
}

export function complete(
  programme: Programme,
  books: Books,
  { endedOn, ...timing }: Timing & { endedOn: IsoDate },
): ClosingStep & { completion: Completion; balance: Balance } {
  requireStatus(programme, 'open')
  requireEmptyQueue(books.cash)
  const early = checkEarly(finalDeadline(programme), timing)
  checkEndDate(programme, books.cash, endedOn, timing.today)
  const { entries, balance, figures } = previewCompletion(programme, books)
  const completion = { endedOn, early, ...figures }
  return {
    programme: { ...programme, status: 'completed', phase: 'settled', completion },
    entries,
    early,
    completion,
    balance,
  }
}

/** Takes back everyone's shares, so that all they paid is owed back. */
export function cancel(
  programme: Programme,
  standings: readonly Standing[],
): Omit<ClosingStep, 'early'> {
  // A past programme that was entered by mistake can be taken out again.
  if (!programme.completion?.past) {
    requireStatus(programme, 'draft', 'approved', 'open')
  }
  return {
    programme: { ...programme, status: 'cancelled', completion: null },
    entries: standings.flatMap((standing) => asEntriesOf(standing, withdrawal(standing))),
  }
}

/** `standings` are as the forfeitures have left them. */
export function affectedBy(
  standings: readonly Standing[],
  forfeited: readonly PersonEntry[],
): { personId: string; name: string; paid: number; lost: number; kept: number; refund: number }[] {
  const losses = Map.groupBy(forfeited, ({ personId }) => personId)
  return standings
    .map((standing) => ({
      personId: standing.id,
      name: standing.name,
      paid: standing.paid,
      lost: sum((losses.get(standing.id) ?? []).map(({ shares }) => -shares)),
      kept: confirmedShares(standing),
      refund: refundOwed(standing),
    }))
    .filter(({ lost, refund }) => lost + refund > 0)
    .sort((one, other) => other.lost - one.lost)
}
