import { removeAccents } from '../vietnam/text.ts'

/** Letters and digits only, in capitals. Banks change case, and add or remove spaces anywhere. */
export function squeeze(written: string): string {
  return removeAccents(written)
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
}

export interface MemoText {
  /** Squeezed, with `|` where the bank's own words were. */
  letters: string
  /** For each position, what stood before that letter: nothing, a space or punctuation. */
  gaps: Uint8Array
}

const SPACE = 1
const PUNCTUATION = 2

// What banks put around a memo, as it reads without spaces. Its digit runs can pass for ID numbers,
// and its names are the sender's, who may be a relative or a colleague.
const WRAPPER_PATTERNS = [
  /MBVCB\.\d+\.(\d{6}\.)?/,
  /\.CTTU\d+.*/,
  /TKTHE:\d+,TAI[A-Z]+\./,
  /-CTLNHIDI\d+.*/,
  /(IB)?FT\d{14,}/,
  /-\d{6}-\d\d:\d\d:\d\d\w*/,
  /BIDV;\d+;/,
  /MB\(\d+\)/,
  /\d{6}\.\d{6}\.\d{6}\./,
]
const WRAPPERS = new RegExp(WRAPPER_PATTERNS.map(({ source }) => source).join('|'), 'g')

export function readMemo(memo: string): MemoText {
  const spaced = removeAccents(memo).toUpperCase()
  const unwrapped = spaced
    .replace(/\s/g, '')
    .replace(WRAPPERS, (wrapper) =>
      wrapper.startsWith('IBFT') ? wrapper : '|'.repeat(wrapper.length),
    )
  const gaps = new Uint8Array(unwrapped.length + 1)
  let letters = ''
  let index = 0
  for (const original of spaced.split('')) {
    const character = /\s/.test(original) ? ' ' : (unwrapped[index++] as string)
    if (/[A-Z\d]/.test(character) || (character === '|' && !letters.endsWith('|'))) {
      letters += character
    } else {
      gaps[letters.length] = Math.max(
        gaps[letters.length] ?? 0,
        character === ' ' ? SPACE : PUNCTUATION,
      )
    }
  }
  return { letters, gaps }
}

export interface Span {
  start: number
  end: number
}

function kindOf(character: string | undefined): string {
  if (character === undefined || !/[A-Z\d]/.test(character)) {
    return 'edge'
  }
  return /\d/.test(character) ? 'digit' : 'letter'
}

/** Whether a span is not merely the inside of a longer word or number. */
export function standsAlone({ letters, gaps }: MemoText, { start, end }: Span): boolean {
  return [start, end].every((at) => gaps[at] || kindOf(letters[at - 1]) !== kindOf(letters[at]))
}

export function hasPunctuationInside({ gaps }: MemoText, { start, end }: Span): boolean {
  return gaps.subarray(start + 1, end).includes(PUNCTUATION)
}

export function hasGapInside({ gaps }: MemoText, { start, end }: Span): boolean {
  return gaps.subarray(start + 1, end).some(Boolean)
}

/** The runs of digits that stand alone, with a length in this range. They may hold gaps. */
export function numbersIn(text: MemoText, shortest: number, longest: number): Span[] {
  const spans = []
  for (const { 0: run, index } of text.letters.matchAll(/\d+/g)) {
    const last = index + run.length
    for (let start = index; start + shortest <= last; start += 1) {
      if (start > index && !text.gaps[start]) {
        continue
      }
      for (let end = start + shortest; end <= Math.min(last, start + longest); end += 1) {
        if (end === last || text.gaps[end]) {
          spans.push({ start, end })
        }
      }
    }
  }
  return spans
}

const SHORTEST_EVIDENCE = 4

/** Finds every known word in a memo in one pass, however many words there are. */
export class WordIndex<Owner> {
  readonly #owners = new Map<string, Owner[]>()
  readonly #lengthsByPrefix = new Map<string, Set<number>>()
  readonly #shortest: number

  /** Shorter words turn up everywhere, and are no evidence of anything. */
  constructor(shortest = SHORTEST_EVIDENCE) {
    this.#shortest = shortest
  }

  add(word: string, owner: Owner): void {
    if (word.length < this.#shortest) {
      return
    }
    const owners = this.#owners.get(word)
    if (!owners) {
      // An empty list reserves room for many on its first push, and most words have one owner.
      this.#owners.set(word, [owner])
    } else if (owners.at(-1) !== owner) {
      owners.push(owner)
    }
    const prefix = word.slice(0, this.#shortest)
    this.#lengthsByPrefix.set(
      prefix,
      (this.#lengthsByPrefix.get(prefix) ?? new Set<number>()).add(word.length),
    )
  }

  ownersOf(word: string): readonly Owner[] | undefined {
    return this.#owners.get(word)
  }

  find({ letters }: MemoText): (Span & { owners: readonly Owner[] })[] {
    const hits = []
    for (let start = 0; start + this.#shortest <= letters.length; start += 1) {
      for (const length of this.#lengthsByPrefix.get(
        letters.slice(start, start + this.#shortest),
      ) ?? []) {
        const owners =
          start + length <= letters.length && this.#owners.get(letters.slice(start, start + length))
        if (owners) {
          hits.push({ start, end: start + length, owners })
        }
      }
    }
    return hits
  }
}
