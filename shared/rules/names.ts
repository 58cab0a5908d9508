import { capitalise, fold } from '../vietnam/text.ts'

const MOST_WORDS_IN_NAME = 4
/** It leaves room for a suffix. */
const LONGEST_NAME = 45

/**
 * `Điểm hiệu quả` gives `diemHieuQua`. A name never changes afterwards, so formulas keep working.
 */
export function nameFor(label: string, taken: readonly string[]): string {
  const [first = '', ...rest] = fold(label)
    .replace(/[^a-z\d ]/g, '')
    .split(' ')
    .slice(0, MOST_WORDS_IN_NAME)
  const base = (first + rest.map(capitalise).join(''))
    .replace(/^(?![a-z])/, 'n')
    .slice(0, LONGEST_NAME)
  const reserved = new Set([
    ...taken,
    'pool',
    'referenceDate',
    'shares',
    'remainder',
    'cap',
    'capped',
    'rounding',
    'and',
    'or',
    'not',
    'true',
    'false',
    'null',
    'this',
  ])
  let name = base
  for (let suffix = 2; reserved.has(name) || name in Object.prototype; suffix += 1) {
    name = base + suffix
  }
  return name
}
