import { Refusal } from '../core/findings.ts'
import { joinTexts, type Text, text } from '../core/language.ts'
import { fold } from '../vietnam/text.ts'
import { faults } from './messages.ts'
import type { Column, Option } from './schema.ts'

const ABBREVIATIONS = new Map([
  ['hdqt', 'hoi dong quan tri'],
  ['tgd', 'tong giam doc'],
  ['ptgd', 'pho tong giam doc'],
  ['gd', 'giam doc'],
  ['pgd', 'pho giam doc'],
  ['ktt', 'ke toan truong'],
  ['bks', 'ban kiem soat'],
  ['tp', 'truong phong'],
  ['pp', 'pho phong'],
  ['cv', 'chuyen vien'],
  ['nv', 'nhan vien'],
  ['tv', 'thanh vien'],
  ['kv', 'khu vuc'],
])

/** How spellings of an option are compared: folded, with abbreviations written out. */
export function spellingKey(spelling: string): string {
  // Folding drops signs, which are all that tells the ratings A+, A and A- apart.
  const signed = spelling.replace(/\+/g, ' plus ').replace(/^(\p{L})\s*[-−–]$/u, '$1 minus')
  return fold(signed)
    .split(' ')
    .map((word) => ABBREVIATIONS.get(word) ?? word)
    .join(' ')
}

export function spellingsOf(option: Option): string[] {
  return [option.label.vi, option.label.en, ...(option.aliases ?? [])]
}

/** Each spelling's option. Refuses options that a cell could not tell apart. */
export function indexSpellings(options: readonly Option[]): Map<string, Option> {
  const index = new Map<string, Option>()
  const ids = new Set<string>()
  for (const option of options) {
    if (ids.has(option.id)) {
      throw new Refusal(faults.duplicateName({ name: option.id }))
    }
    ids.add(option.id)
    for (const spelling of spellingsOf(option)) {
      const key = spellingKey(spelling)
      const earlier = index.get(key)
      if (earlier && earlier !== option) {
        throw new Refusal(faults.ambiguousSpelling({ spelling }))
      }
      index.set(key, option)
    }
  }
  return index
}

/** The options that a column's cells may name. An `equivalent` column has those with figures. */
export function optionsOf(column: Column | undefined, columns: readonly Column[] = []): Option[] {
  if (column?.type === 'equivalent') {
    const source = columns.find((other) => other.name === column.of)
    return optionsOf(source).filter((option) => !option.needsEquivalent)
  }
  return column && 'options' in column ? (column.options ?? []) : []
}

export function checkOptionIds(column: Column | undefined, ids: readonly string[]): void {
  const known = new Set(optionsOf(column).map((option) => option.id))
  const unknown = ids.filter((id) => !known.has(id))
  if (unknown.length === 0) {
    return
  }
  throw new Refusal(
    unknown.map((option) => faults.unknownOption({ column: column?.label ?? '', option })),
  )
}

export function showOptions(
  options: readonly Option[],
  ids: readonly string[],
  separator: Text | string = '; ',
): Text {
  return joinTexts(
    ids.map((id) => options.find((option) => option.id === id)?.label ?? text(id)),
    separator,
  )
}
