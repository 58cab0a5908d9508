import { fold } from './text.ts'

/** What a search looks in. */
export function searchKey(...fields: (string | undefined)[]): string {
  return ` ${fold(fields.join(' '))} `
}

/**
 * What a key must contain to match. Vietnamese syllables are short and turn up inside each other, so
 * only the word being typed may be partial, and only digits may start in the middle of one.
 */
export function searchTerms(typed: string): string[] {
  const words = fold(typed).split(' ').filter(Boolean)
  return words.map((word, index) =>
    /^\d/.test(word) ? word : ` ${word}${index < words.length - 1 ? ' ' : ''}`,
  )
}
