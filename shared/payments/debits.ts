import { fold } from '../vietnam/text.ts'
import { squeeze } from './memo-text.ts'
import type { TransferRecord } from './same-transfer.ts'
import { isSameReference, referenceKey } from './same-transfer.ts'

export const DEBIT_KINDS = ['reversal', 'fee', 'refund', 'release'] as const
export type DebitKind = (typeof DEBIT_KINDS)[number]

export type Credit = Pick<TransferRecord, 'date' | 'amount' | 'memo' | 'reference'>

/** No bank's fee on one transfer or one month is larger. */
export const LARGEST_FEE = 2_000_000
/** Below this, a debit that matches no credit is a fee whatever its memo. */
const LARGEST_UNNAMED_FEE = 100_000
const MOST_COMPARED = 200

const WORDS = {
  reversal: /\b(huy|hoan|dao|thu hoi|dieu chinh|tra lai|revers\w*|rev|cancel\w*|return\w*)\b/,
  fee: /\b(phi|thue|vat|fees?|charges?|sms)\b/,
  refund: /\b(hoan|tra lai|refund\w*)\b/,
  release: /\b(giai toa|tat toan|chuyen von|release\w*)\b/,
}

const wordsOf = ({ memo }: Credit): string[] => memo.split(/[\s,;:]+/)
const shapeOf = (word: string): string => word.toUpperCase().replace(/\d/g, '0')

/** The words of a debit's memo that may be a credit's reference. */
export function referencesIn(debit: Credit): string[] {
  return wordsOf(debit).filter((word) => /\d{4}/.test(word))
}

function pointsTo(debit: Credit, credit: Credit): boolean {
  const reference = referenceKey(credit.reference)
  return (
    isSameReference(debit.reference, credit.reference) ||
    wordsOf(debit).some((word) => reference && referenceKey(word) === reference)
  )
}

/** The memo quotes a reference like this credit's, which may be of one that is not booked yet. */
function quotesAnother(debit: Credit, { reference }: Credit): boolean {
  return reference !== null && wordsOf(debit).map(shapeOf).includes(shapeOf(reference))
}

/**
 * What a debit is, where that is clear. One that may take a credit back waits for a decision, with
 * the likeliest of `credits`, which are those of the same sum, oldest first.
 */
export function classifyDebit<Candidate extends Credit>(
  debit: Credit & { isCharge?: boolean },
  credits: readonly Candidate[],
  { hasEnded }: { hasEnded: boolean },
): { kind: Exclude<DebitKind, 'reversal'> } | { kind: undefined; credit?: Candidate } {
  const says = (kind: DebitKind): boolean => WORDS[kind].test(fold(debit.memo))
  const size = -debit.amount
  if (debit.isCharge) {
    return { kind: 'fee' }
  }
  const earlier = credits.filter(({ date }) => date <= debit.date)
  const recent = earlier.slice(-MOST_COMPARED)
  const referred = recent.findLast((credit) => pointsTo(debit, credit))
  if (referred) {
    return { kind: undefined, credit: referred }
  }
  if (hasEnded && (says('release') || says('refund'))) {
    return { kind: says('release') ? 'release' : 'refund' }
  }
  const memo = squeeze(debit.memo)
  const quoted = recent.findLast(
    (credit) => squeeze(credit.memo) && memo.includes(squeeze(credit.memo)),
  )
  const isFee = says('fee')
    ? size <= LARGEST_FEE
    : size <= LARGEST_UNNAMED_FEE && earlier.length === 0
  if (isFee && !quoted && !says('reversal')) {
    return { kind: 'fee' }
  }
  const likeliest = quoted ?? earlier.at(-1)
  return {
    kind: undefined,
    credit: likeliest && quotesAnother(debit, likeliest) ? undefined : likeliest,
  }
}
