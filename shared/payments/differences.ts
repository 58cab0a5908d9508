import { FindingList } from '../core/finding-list.ts'
import type { Finding } from '../core/findings.ts'
import { Conflict, isError } from '../core/findings.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { addDays, formatDate } from '../vietnam/dates.ts'
import type { BalanceWindow, BankPosition, StatedBalances } from './bank-position.ts'
import type { Claim } from './claims.ts'
import { differenceFaults as faults } from './difference-messages.ts'
import type { Doubt } from './doubts.ts'
import type { Movement } from './movement.ts'
import { isSameReference, referenceKey } from './same-transfer.ts'

/** One escrow account, as its statements and its book give it. */
export interface AccountState {
  accountNumber: string
  /** Those that reach into the programme's time. */
  statements: readonly (StatedBalances & { period: Period })[]
  /** Undefined if none of them gives balances. */
  position?: BankPosition
  /** The programme's hand entries on this account that no line has confirmed. */
  claims: readonly Claim[]
  /** The bank's credits that have the sum of a claim. */
  credits: readonly Pick<Movement, 'amount' | 'reference'>[]
  /** What has been sent out of the money of programmes that are still open. */
  paidOut: number
  /** Its payments that the feed reported and no statement has shown. */
  feed: readonly Pick<Movement, 'date' | 'amount' | 'personId'>[]
  doubts: readonly Doubt[]
  /** Transfers that wait for a decision in other programmes. */
  waitingElsewhere: number
}

/** The days that a statement speaks for, which may begin and end with days that have no line. */
export interface Period {
  from: IsoDate
  to: IsoDate
}

/** An account that opens a statement empty has had no payment before it. */
function covers({ statements, position }: AccountState, date: IsoDate): boolean {
  const begun = statements.filter(({ period, opening }) => period.from <= date || opening === 0)
  const unfinished = statements.filter(({ period }) => period.to >= date)
  // With balances, the days between two statements are vouched for too.
  return position
    ? begun.length > 0 && unfinished.length > 0
    : begun.some((statement) => unfinished.includes(statement))
}

function accountFindings(account: AccountState): Finding[] {
  const { accountNumber, position, claims, paidOut, doubts, waitingElsewhere } = account
  const credits = Map.groupBy(account.credits, ({ reference }) => referenceKey(reference))
  const findings = claims.map(({ personId, amount, date, reference }) => {
    const isBookedApart = credits
      .get(referenceKey(reference))
      ?.some((credit) => credit.amount === amount && isSameReference(credit.reference, reference))
    const absent = covers(account, date) ? faults.claimMissing : faults.claimUnconfirmed
    const say = isBookedApart ? faults.claimOfAnother : absent
    return say({ personId, amount, date: formatDate(date) }, { personId })
  })
  // The feed goes on after an export, so the last day of a statement proves nothing against it.
  for (const { personId, amount, date } of account.feed) {
    if (covers(account, date) && covers(account, addDays(date, 1))) {
      findings.push(
        faults.feedMissing({ amount, date: formatDate(date) }, { personId: personId ?? undefined }),
      )
    }
  }
  if (position && position.expected !== position.stated) {
    findings.unshift(faults.balanceDiffers({ accountNumber, ...position }))
  }
  if (paidOut > 0) {
    findings.push(faults.paidOut({ accountNumber, amount: paidOut }))
  }
  for (const { kind, line, twin } of doubts) {
    const fillings = { amount: Math.abs(line.amount), date: formatDate(line.date) }
    findings.push(faults[kind](fillings, { personId: line.personId ?? twin.personId ?? undefined }))
  }
  if (waitingElsewhere > 0) {
    findings.push(faults.waitingElsewhere({ accountNumber, count: waitingElsewhere }))
  }
  return findings
}

/**
 * An error for each way in which the bank contradicts the books, and a warning for the unproven.
 */
export function bankDifferences(
  accounts: readonly AccountState[],
  isWanted: (finding: Finding) => boolean = () => true,
): Finding[] {
  const findings = new FindingList()
  if (accounts.length > 0 && accounts.every(({ statements }) => statements.length === 0)) {
    findings.add(faults.noStatement({}))
  }
  findings.addAll(accounts.flatMap(accountFindings).filter(isWanted))
  return findings.toArray()
}

/** Refuses to go against the bank, unless staff give their reason. */
export function acceptDifferences(
  differences: readonly Finding[],
  reason: string | undefined,
): Finding[] {
  if (reason === undefined && differences.some(isError)) {
    throw new Conflict([...differences])
  }
  return differences.map((finding) => ({ ...finding, severity: 'warning' }))
}

/** Where the bank contradicts the payments of people who are to be refunded. */
export function differencesOfPayees(
  accounts: readonly AccountState[],
  refunds: readonly { personId: string | null }[],
): Finding[] {
  const people = new Set(refunds.map(({ personId }) => personId))
  return bankDifferences(accounts, ({ personId }) => people.has(personId ?? '')).filter(isError)
}

/** Warns if the books would not reach the bank's balance once a new statement is booked. */
export function gapFindings(
  { opening, to }: StatedBalances,
  window: BalanceWindow,
  { expected, stated }: BankPosition,
): Finding[] {
  if (opening === null || expected === stated) {
    return []
  }
  const isLatest = to === window.to
  return [
    isLatest
      ? faults.gapBefore({ opening, booked: opening + expected - stated })
      : faults.gapRemains({ expected, stated }),
  ]
}
