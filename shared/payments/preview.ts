import { sha256 } from '../core/digest.ts'
import type { Finding } from '../core/findings.ts'
import { requireSchedule } from '../programme/deadlines.ts'
import type { Programme } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { earlierOf, laterOf } from '../vietnam/dates.ts'
import type { Credit } from './debits.ts'
import { classifyDebit, referencesIn } from './debits.ts'
import type { Period } from './differences.ts'
import type { StatementLine } from './line-reader.ts'
import { squeeze } from './memo-text.ts'
import type { Reason } from './messages.ts'
import { statementFaults } from './messages.ts'
import type { Movement, MovementState } from './movement.ts'
import type { BookedRecord } from './pairing.ts'
import { pairLines } from './pairing.ts'
import type { TransferRecord } from './same-transfer.ts'

export const OUTCOMES = ['matched', 'review', 'late', 'duplicate', 'ignored'] as const
export type LineOutcome = (typeof OUTCOMES)[number]

export interface PreviewLine extends StatementLine, TransferRecord {
  contentHash: string
  outcome: LineOutcome
  reason: Reason
  /** The programme in which it will count, or wait. */
  programmeId: string
  personId: string | null
  /** The movement that it may repeat or reverse. */
  twinId: string | null
}

/** A movement in the account's book, as the lines of a statement are compared with it. */
export interface BookedLine extends BookedRecord {
  source: Movement['source']
  programmeId: string
  personId: string | null
}

export type BookedCredit = Credit & Pick<BookedLine, 'id' | 'programmeId'>

const CONTENT_HASH_LENGTH = 24
const POSITION_DIGITS = 5

/** The id that a statement's line has once it is booked. */
export function lineId(statementId: string, position: number): string {
  return `${statementId}-${String(position).padStart(POSITION_DIGITS, '0')}`
}

/** A slice of a text keeps the whole text in memory, and a copy through JSON does not. */
function detached<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value))
}

/** A statement's lines as they are before anyone is known. They replace `lines` in its list. */
export async function previewLines(
  lines: StatementLine[],
  layout: string,
  programmeId: string,
): Promise<PreviewLine[]> {
  const preview = lines as PreviewLine[]
  // In place, since two copies of 50,000 lines do not fit a Worker beside its other data.
  for (const [index, line] of lines.entries()) {
    const hash = await sha256(`${line.date} ${line.amount} ${squeeze(line.memo)}`)
    const {
      row,
      date,
      postedOn,
      time,
      amount,
      memo,
      reference,
      balance,
      payer,
      isCharge,
      contentHash,
    } = detached({ ...line, contentHash: hash.slice(0, CONTENT_HASH_LENGTH) })
    preview[index] = {
      row,
      date,
      postedOn,
      time,
      amount,
      memo,
      reference,
      balance,
      payer,
      isCharge,
      layout,
      contentHash,
      outcome: 'review',
      reason: 'nobody',
      programmeId,
      personId: null,
      twinId: null,
    }
  }
  return preview
}

/** Booked movements that a statement shows. */
export interface Shown {
  /** Another layout dated them outside this statement's days. */
  strays: string[]
  fromFeed: string[]
  /** What the statement adds to those booked: its new lines, and those that only the feed had. */
  added: number
}

/** Marks each line that the book holds already or may, in place. */
export function compareWithBook(
  lines: readonly PreviewLine[],
  booked: readonly BookedLine[],
): Shown {
  const { from, to } = periodOf(lines)
  const pairings = pairLines(lines, booked)
  const strays: string[] = []
  const fromFeed: string[] = []
  let added = 0
  for (const [index, line] of lines.entries()) {
    const { twin, isCertain } = pairings[index] ?? {}
    added += !twin || twin.source === 'feed' ? line.amount : 0
    if (twin && isCertain) {
      line.outcome = line.amount < 0 ? 'ignored' : 'duplicate'
      line.reason = 'booked'
      line.programmeId = twin.programmeId
      line.personId = twin.personId
      if (twin.source === 'feed') {
        fromFeed.push(twin.id)
      }
      if (twin.date < from || twin.date > to) {
        strays.push(twin.id)
      }
    } else if (twin) {
      line.reason = 'possible-duplicate'
      line.twinId = twin.id
    }
  }
  return { strays, fromFeed, added }
}

export function isNewLine({ reason }: PreviewLine): boolean {
  return reason !== 'booked' && reason !== 'possible-duplicate'
}

/** Says what each new debit is, in place. `booked` has the credits that they may take back. */
export function placeDebits(
  lines: readonly PreviewLine[],
  booked: readonly BookedCredit[],
  { statementId, hasEnded }: { statementId: string; hasEnded: boolean },
): void {
  const debits = lines.filter((line) => line.amount < 0 && isNewLine(line))
  const sums = new Set(debits.map(({ amount }) => -amount))
  const quoted = new Set(debits.flatMap(referencesIn))
  const isQuoted = ({ reference }: Credit): boolean => reference !== null && quoted.has(reference)
  const added = lines.flatMap((line, position) =>
    line.amount > 0 && (sums.has(line.amount) || isQuoted(line)) && line.reason !== 'booked'
      ? { ...line, id: lineId(statementId, position) }
      : [],
  )
  const candidates: BookedCredit[] = [...booked, ...added]
  const credits = Map.groupBy(candidates, ({ amount }) => amount)
  const byReference = new Map(candidates.filter(isQuoted).map((each) => [each.reference, each]))
  for (const line of debits) {
    const verdict = classifyDebit(line, credits.get(-line.amount) ?? [], { hasEnded })
    if (verdict.kind) {
      line.outcome = 'ignored'
      line.reason = verdict.kind
    } else {
      // Part of a credit can go back, or all of it less a fee.
      const larger = referencesIn(line)
        .map((reference) => byReference.get(reference))
        .find((each) => each && each.amount > -line.amount)
      const credit = larger ?? verdict.credit
      line.reason = credit ? 'possible-reversal' : 'debit'
      line.twinId = credit?.id ?? null
      line.programmeId = credit?.programmeId ?? line.programmeId
    }
  }
}

/** The state that booking gives a line. Undefined for one that is in the books already. */
export function stateOnceBooked({ outcome, reason }: PreviewLine): MovementState | undefined {
  if (reason === 'booked') {
    return undefined
  }
  // The other duplicate is the line of a payment recorded by hand, whose place it takes.
  return outcome === 'matched' || outcome === 'duplicate' ? 'decided' : outcome
}

export function countOutcomes(lines: readonly PreviewLine[]): Record<LineOutcome, number> {
  const counts = { matched: 0, review: 0, late: 0, duplicate: 0, ignored: 0 }
  for (const { outcome } of lines) {
    counts[outcome] += 1
  }
  return counts
}

/** The first and last days of a statement, which always has a line. */
export function periodOf(lines: readonly StatementLine[]): Period {
  const dates = lines.map(({ date }) => date)
  return { from: dates.reduce(earlierOf), to: dates.reduce(laterOf) }
}

/** A payment dated before the opening or after today may have had its day and month swapped. */
export function* oddDateFindings(
  lines: readonly PreviewLine[],
  { id, schedule }: Programme,
  today: IsoDate,
): Iterable<Finding> {
  const { opensOn } = requireSchedule(schedule)
  for (const { row, outcome, date, programmeId } of lines) {
    if (outcome === 'matched' && programmeId === id && (date > today || date < opensOn)) {
      yield statementFaults.oddDate({}, { row })
    }
  }
}
