import { found } from '../core/not-found.ts'
import { readMemo } from './memo-text.ts'
import type { Sameness, TransferRecord } from './same-transfer.ts'
import { compareRecords, referenceKey } from './same-transfer.ts'

export interface BookedRecord extends TransferRecord {
  id: string
  /** Set on a line that was struck out: the line that it repeated. */
  repeats: string | null
}

export interface Pairing<Booked> {
  twin: Booked
  isCertain: boolean
}

/** Thousands of people can send one sum on one day, so a key that so many share is passed over. */
const MOST_COMPARED = 100
const MEMO_KEY_LENGTH = 24

function exactKey({ contentHash, time, reference, balance }: TransferRecord): string {
  return `${contentHash} ${time} ${reference} ${balance}`
}

/** Two records of one transfer share at least one of these. The most telling come first. */
const KEYS: ((record: TransferRecord) => string | number | null | undefined)[] = [
  ({ reference }) => referenceKey(reference)?.replace(/(?<=\d{7})[A-Z].*/, ''),
  ({ balance }) => balance,
  ({ date, time }) => time && `${date} ${time.slice(0, 'HH:mm'.length)}`,
  ({ contentHash }) => contentHash,
  ({ memo }) => readMemo(memo).letters.replaceAll('|', '').slice(0, MEMO_KEY_LENGTH),
  () => 'any',
]

/** Each line with its place in an export, which may list the newest first. */
function inBankOrder(lines: readonly TransferRecord[]): [number, TransferRecord][] {
  const momentOf = (line: TransferRecord | undefined): string => `${line?.date} ${line?.time}`
  const placed = [...lines.entries()]
  return momentOf(lines[0]) > momentOf(lines.at(-1)) ? placed.reverse() : placed
}

function isOneOfAKind({ reference, balance, time }: TransferRecord): boolean {
  return reference !== null || balance !== null || time !== null
}

/**
 * A record may fit a line that is left over as well as its own. Where all three tell one transfer
 * from another, each by other evidence, the choice matters, and so both lines become unsure.
 */
function doubtContested<Booked extends BookedRecord>(
  lines: readonly TransferRecord[],
  pairings: (Pairing<Booked> | undefined)[],
): void {
  const leftOver = [...lines.entries()].filter(([at, line]) => !pairings[at] && isOneOfAKind(line))
  if (leftOver.length === 0) {
    return
  }
  const certain = Map.groupBy(
    [...lines.keys()].filter((at) => pairings[at]?.isCertain && isOneOfAKind(pairings[at].twin)),
    (at) => lines[at]?.contentHash,
  )
  for (const [index, line] of leftOver) {
    const contested = certain
      .get(line.contentHash)
      ?.slice(0, MOST_COMPARED)
      .filter((at) => exactKey(found(lines[at])) !== exactKey(line))
      .map((at) => found(pairings[at]))
      .find(({ twin }) => compareRecords(line, twin) === 'same')
    if (contested) {
      contested.isCertain = false
      pairings[index] = contested
    }
  }
}

/**
 * For each line of one export, the booked record that it is or may be. Lines of one export are
 * always different transfers, so a booked record accounts for one line at most. Certain pairs are
 * made first, so that a doubtful line never takes the place of a certain one.
 */
export function pairLines<Booked extends BookedRecord>(
  lines: readonly TransferRecord[],
  booked: readonly Booked[],
): (Pairing<Booked> | undefined)[] {
  const pairings: (Pairing<Booked> | undefined)[] = lines.map(() => undefined)
  const taken = new Set<string>()
  // Of like lines, an export made earlier in the day has the earlier ones.
  const oldestFirst = inBankOrder(lines)

  function pass(keyOf: (typeof KEYS)[number], wanted: Sameness, judge = compareRecords): void {
    const free = booked.filter(({ id }) => !taken.has(id))
    if (free.length === 0 || pairings.every(Boolean)) {
      return
    }
    const fullKey = (record: TransferRecord): string | undefined => {
      const key = keyOf(record)
      return key === null || key === undefined ? undefined : `${record.amount} ${key}`
    }
    const groups = Map.groupBy(free.reverse(), fullKey)
    groups.delete(undefined)
    for (const [index, line] of oldestFirst) {
      const group = pairings[index] ? undefined : groups.get(fullKey(line))
      if (!group || (judge === compareRecords && group.length > MOST_COMPARED)) {
        continue
      }
      const place = group.findLastIndex((record) => judge(line, record) === wanted)
      const [twin] = place < 0 ? [] : group.splice(place, 1)
      if (twin) {
        pairings[index] = { twin, isCertain: wanted === 'same' }
        taken.add(twin.id)
      }
    }
  }

  pass(exactKey, 'same', () => 'same')
  // A line that was struck out stands for the one that it repeated.
  for (const { id, repeats } of booked) {
    if (repeats) {
      taken.add(taken.has(id) ? repeats : id)
    }
  }
  for (const wanted of ['same', 'unsure'] as const) {
    for (const keyOf of KEYS) {
      pass(keyOf, wanted)
    }
  }
  doubtContested(lines, pairings)
  return pairings
}
