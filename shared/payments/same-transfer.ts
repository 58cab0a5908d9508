import type { IsoDate } from '../vietnam/dates.ts'
import { daysBetween } from '../vietnam/dates.ts'
import { readMemo, squeeze } from './memo-text.ts'
import { FEED_LAYOUT } from './sepay.ts'

/**
 * What one export says of a movement. Another export may word each part differently, or lack it.
 */
export interface TransferRecord {
  date: IsoDate
  /** The bank's own date, where the export gives it. */
  postedOn: IsoDate | null
  time: string | null
  amount: number
  memo: string
  /** Of the date, sum and memo. It outlives an erased memo. */
  contentHash: string | null
  reference: string | null
  balance: number | null
  /** Equal for exports with the same columns, whose dates and references therefore compare. */
  layout: string | null
}

export type Sameness = 'same' | 'different' | 'unsure'
type Evidence = 'agrees' | 'differs' | 'silent'

/** A transfer made at the start of Tết is posted after it. */
export const LONGEST_POSTING_DAYS = 10
const SHORTEST_PART_OF_REFERENCE = 8
const SHORTEST_PART_OF_MEMO = 10
/** The feed times a transfer by the bank’s notice, which can follow the statement’s time. */
const MOST_FEED_LAG_SECONDS = 120

/** `5000 - 00001` and `5000.00001` are one reference, and a spreadsheet drops leading zeros. */
export function referenceKey(reference: string | null): string | undefined {
  return squeeze(reference ?? '').replace(/^0+/, '') || undefined
}

/** One export may add a suffix, such as the branch's. */
export function isSameReference(one: string | null, other: string | null): boolean {
  const [shorter, longer] = [one, other].map(referenceKey).sort(byLength)
  if (!shorter || !longer) {
    return false
  }
  const hasSuffix = shorter.length >= SHORTEST_PART_OF_REFERENCE && longer.startsWith(shorter)
  return shorter === longer || (hasSuffix && /^[A-Z]/.test(longer.slice(shorter.length)))
}

function byLength(one: string | undefined, other: string | undefined): number {
  return (one?.length ?? 0) - (other?.length ?? 0)
}

function isSameLayout(one: TransferRecord, other: TransferRecord): boolean {
  return one.layout !== null && one.layout === other.layout
}

/** A bank numbers one transfer in several systems, so only like references can differ. */
function referenceEvidence(one: TransferRecord, other: TransferRecord): Evidence {
  if (!referenceKey(one.reference) || !referenceKey(other.reference)) {
    return 'silent'
  }
  if (isSameReference(one.reference, other.reference)) {
    return 'agrees'
  }
  const shapeOf = ({ reference }: TransferRecord): string =>
    squeeze(reference ?? '').replace(/\d/g, '9')
  return isSameLayout(one, other) || shapeOf(one) === shapeOf(other) ? 'differs' : 'silent'
}

function balanceEvidence(
  { balance: one }: TransferRecord,
  { balance: other }: TransferRecord,
): Evidence {
  if (one === null || other === null) {
    return 'silent'
  }
  return one === other ? 'agrees' : 'differs'
}

/** An export may drop the seconds, or print them as zero. */
function timeEvidence(one: TransferRecord, other: TransferRecord): Evidence {
  if (one.date !== other.date) {
    return isSameLayout(one, other) ? 'differs' : 'silent'
  }
  if (!one.time || !other.time) {
    return 'silent'
  }
  const [first = '', second = ''] = [one.time, other.time].map((time) =>
    isSameLayout(one, other) ? time : time.replace(/(?<=:\d\d):00$/, ''),
  )
  if (first.startsWith(second) || second.startsWith(first)) {
    return 'agrees'
  }
  const isFeedLag =
    [one.layout, other.layout].includes(FEED_LAYOUT) &&
    Math.abs(secondsOf(first) - secondsOf(second)) <= MOST_FEED_LAG_SECONDS
  return isFeedLag ? 'silent' : 'differs'
}

function secondsOf(time: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = time.split(':').map(Number)
  return 60 * (60 * hours + minutes) + seconds
}

/** Whether two memos of one length are equal but for the digits that one of them masks. */
function isEqualUnderMasks(one: string, other: string): boolean {
  const masks = (mask: string | undefined, digit = ''): boolean => mask === 'X' && /\d/.test(digit)
  return (
    one.length === other.length &&
    [...one].every(
      (letter, at) => letter === other[at] || masks(letter, other[at]) || masks(other[at], letter),
    )
  )
}

/**
 * `partly` is for a memo that one export cuts, or wraps in more of the bank's own words. It is
 * `faintly` when that memo is short enough to be inside another by chance.
 */
function memoEvidence(one: TransferRecord, other: TransferRecord): Evidence | 'partly' | 'faintly' {
  if (one.contentHash !== null && one.contentHash === other.contentHash) {
    return 'agrees'
  }
  const memos = [one.memo, other.memo].map((memo) => memo.replaceAll('*', 'X'))
  const [shorter = '', longer = ''] = memos.map(squeeze).sort(byLength)
  if (shorter === '') {
    return 'silent'
  }
  const [bareShorter = '', bareLonger = ''] = memos
    .map((memo) => readMemo(memo).letters.replaceAll('|', ''))
    .sort(byLength)
  if (isEqualUnderMasks(shorter, longer)) {
    return 'agrees'
  }
  const isPart = (part: string, whole: string): boolean =>
    part.length >= SHORTEST_PART_OF_MEMO &&
    (whole.includes(part) || isEqualUnderMasks(part, whole.slice(0, part.length)))
  if (isPart(shorter, longer) || isPart(bareShorter, bareLonger)) {
    return 'partly'
  }
  return longer.includes(shorter) ? 'faintly' : 'differs'
}

function sharesADate(one: TransferRecord, other: TransferRecord): boolean {
  return [one.date, one.postedOn].some(
    (date) => date && (date === other.date || date === other.postedOn),
  )
}

/** Whether two records from different exports are one transfer. It is unsure unless it is clear. */
export function compareRecords(one: TransferRecord, other: TransferRecord): Sameness {
  if (
    one.amount !== other.amount ||
    Math.abs(daysBetween(one.date, other.date)) > LONGEST_POSTING_DAYS
  ) {
    return 'different'
  }
  const time = timeEvidence(one, other)
  const evidence = [referenceEvidence(one, other), balanceEvidence(one, other), time]
  const agreeing = evidence.filter((each) => each === 'agrees').length
  const differing = evidence.filter((each) => each === 'differs').length
  if (differing > agreeing) {
    return 'different'
  }

  const memo = memoEvidence(one, other)
  if (memo === 'differs' || memo === 'faintly') {
    // Two people can send one sum in one minute.
    const identifying = agreeing - Number(time === 'agrees')
    if (identifying <= differing) {
      return memo === 'faintly' && differing === 0 && sharesADate(one, other)
        ? 'unsure'
        : 'different'
    }
    return agreeing > 1 && differing === 0 ? 'same' : 'unsure'
  }
  if (agreeing > differing) {
    // A reference can be reused, and a balance can recur, so another day needs the memo as well.
    return sharesADate(one, other) || memo !== 'silent' || agreeing > 1 ? 'same' : 'unsure'
  }
  if (differing > 0) {
    return 'unsure'
  }
  const isPostedApart = one.postedOn && other.postedOn && one.postedOn !== other.postedOn
  if (sharesADate(one, other)) {
    return memo === 'agrees' && !isPostedApart ? 'same' : 'unsure'
  }
  // One may be dated by its request and the other by its posting, unless both give their posting.
  return memo === 'silent' || isPostedApart ? 'different' : 'unsure'
}
