// A formula as someone who knows Excel reads and types it: `[Hệ số] * 1,5`. Rule documents keep
// their own spelling, `coefficient * 1.5`, and these two functions go between the two.
import { LANGUAGES, type Language } from '../../core/language.ts'
import { readTypedDate } from '../../vietnam/dates.ts'
import { removeAccents } from '../../vietnam/text.ts'
import { words } from '../messages.ts'
import { optionsOf, spellingKey, spellingsOf } from '../options.ts'
import type { Column, Rules } from '../schema.ts'

const QUOTED = /^(?:"[^"]*"|“[^”]*”|'[^']*')/
const WORD = /^[\p{L}_][\p{L}\p{N}_]*/u
const SIGNS: Record<string, string> = {
  '×': '*',
  '÷': '/',
  '−': '-',
  '–': '-',
  '≥': '>=',
  '≤': '<=',
  '≠': '<>',
  ';': ',',
}
const KEYWORDS = new Map([
  ...[
    'if',
    'is',
    'blank',
    'min',
    'max',
    'floor',
    'ceil',
    'round',
    'addMonths',
    'and',
    'or',
    'not',
  ].map((word) => [word.toLowerCase(), word] as const),
  ['int', 'floor'],
  ['isblank', 'blank'],
  ['edate', 'addMonths'],
  ['và', 'and'],
  ['hoặc', 'or'],
])

const keyOf = (label: string): string => removeAccents(label).toLowerCase()

/** What each name is called on screen. A label that comes again is numbered. */
export function formulaLabels({ columns, steps }: Rules, language: Language): Map<string, string> {
  const builtIn = (['pool', 'referenceDate'] as const).map((name) => ({ name, label: words[name] }))
  const labels = new Map<string, string>()
  const taken = new Set<string>()
  for (const { name, label } of [...builtIn, ...columns, ...steps]) {
    const plain = label[language].replace(/[[\]]/g, '').trim() || name
    let unique = plain
    for (let number = 2; taken.has(keyOf(unique)); number += 1) {
      unique = `${plain} ${number}`
    }
    taken.add(keyOf(unique))
    labels.set(name, unique)
  }
  return labels
}

export function showFormula(formula: string, rules: Rules, language: Language): string {
  const labels = formulaLabels(rules, language)
  let column: Column | undefined
  return formula.replace(/'[^']*'|"[^"]*"|[\p{L}_][\p{L}\p{N}_]*(?:\s*\()?|[.,]/gu, (token) => {
    if (token === '.' || token === ',') {
      return language === 'vi' ? { '.': ',', ',': ';' }[token] : token
    }
    if (QUOTED.test(token)) {
      const label = optionsOf(column).find(({ id }) => id === token.slice(1, -1))?.label[language]
      return label && !label.includes('"') ? `"${label}"` : token
    }
    column = rules.columns.find(({ name }) => name === token)
    return labels.has(token) ? `[${labels.get(token)}]` : token
  })
}

/** Never refuses. What it does not know it leaves, for the compiler to name. */
export function readFormula(typed: string, rules: Rules, language: Language): string {
  return new Reader(typed.normalize('NFC').replace(/^\s*=/, '').trim(), rules, language).read()
}

class Reader {
  #rest: string
  #formula = ''
  /** The function of each bracket that is open, or '' for a plain one. */
  readonly #calls: string[] = []
  #column: Column | undefined
  readonly #rules: Rules
  /** Longest first, so that “Điểm chức vụ” is not taken for “Điểm”. */
  readonly #names: [key: string, name: string][]
  readonly #language: Language
  readonly #commasSeparate: boolean

  constructor(typed: string, rules: Rules, language: Language) {
    this.#rest = typed
    this.#rules = rules
    this.#language = language
    this.#names = [language, ...LANGUAGES.filter((other) => other !== language)]
      .flatMap((each) => [...formulaLabels(rules, each)])
      .map(([name, label]): [string, string] => [keyOf(label), name])
      .sort(([one], [other]) => other.length - one.length)
    const bare = typed.replace(/\[[^\]]*\]|"[^"]*"|“[^”]*”/g, 'x')
    this.#commasSeparate = !bare.includes(';') && (language === 'en' || /\D,|,\D/.test(bare))
  }

  read(): string {
    while (this.#rest) {
      this.#formula +=
        this.#number() ?? this.#quoted() ?? this.#name() ?? this.#word() ?? this.#sign()
    }
    return this.#formula
  }

  #take(pattern: RegExp): string | undefined {
    const [taken] = pattern.exec(this.#rest) ?? []
    this.#rest = this.#rest.slice(taken?.length ?? 0)
    return taken
  }

  #number(): string | undefined {
    const isInList = this.#commasSeparate && this.#calls.some(Boolean)
    const written = this.#take(isInList ? /^\d+(\.\d+)*/ : /^\d+([.,]\d+)*/)
    const digits = written && digitsOf(written, this.#language)
    return digits && this.#take(/^\s*%/) ? `(${digits} / 100)` : digits
  }

  /** An option of the column just named, or a date. */
  #quoted(): string | undefined {
    const content = this.#take(QUOTED)?.slice(1, -1)
    if (content === undefined) {
      return undefined
    }
    const options = optionsOf(this.#column)
    const option =
      options.find(({ id }) => id === content) ??
      options.find((each) => spellingsOf(each).map(spellingKey).includes(spellingKey(content)))
    return `'${option?.id ?? readTypedDate(content) ?? content}'`
  }

  #name(): string | undefined {
    const name = this.#bracketedName() ?? this.#bareName()
    this.#column =
      name === undefined ? this.#column : this.#rules.columns.find((each) => each.name === name)
    const comparison =
      name && optionsOf(this.#column).length > 0 && this.#take(/^\s*(=|<>|≠)\s*(?=["“'])/)
    if (!comparison) {
      return name
    }
    return `${comparison.trim() === '=' ? '' : 'not '}is(${name}, ${this.#quoted() ?? ''})`
  }

  #bracketedName(): string | undefined {
    const label = this.#take(/^\[[^\]]*\]/)
      ?.slice(1, -1)
      .trim()
    return (
      label &&
      (this.#names.find(([key]) => key === keyOf(label))?.[1] ??
        label.replace(/[^\p{L}\p{N}]+/gu, '_'))
    )
  }

  #bareName(): string | undefined {
    const word = WORD.exec(this.#rest)?.[0]
    if (!word) {
      return undefined
    }
    const rest = keyOf(this.#rest)
    const [key = '', name] =
      this.#names.find(
        ([each]) => rest.startsWith(each) && !/^[\p{L}\p{N}_(]/u.test(rest.slice(each.length)),
      ) ?? []
    const isId = key.length <= word.length && this.#names.some(([, each]) => each === word)
    this.#rest = this.#rest.slice(isId ? word.length : key.length)
    return isId ? word : name
  }

  #word(): string | undefined {
    const written = this.#take(WORD)
    const word = written && (KEYWORDS.get(written.toLowerCase()) ?? written)
    const isInfix =
      (word === 'and' || word === 'or') &&
      /[\w)']\s*$/.test(this.#formula) &&
      !/\b(and|or|not)\s*$/.test(this.#formula)
    if (!word || word === 'not' || isInfix || !this.#take(/^\s*\(/)) {
      return word
    }
    this.#calls.push(word)
    return isLogical(word) ? '((' : `${word}(`
  }

  #sign(): string {
    const call = this.#calls.at(-1)
    // Excel's ROUND always says how many decimals.
    if (call === 'round' && this.#take(/^\s*[;,]\s*0\s*(?=\))/)) {
      return ''
    }
    const written = this.#take(/^./s) ?? ''
    const sign = SIGNS[written] ?? written
    if (sign === '(') {
      this.#calls.push('')
    }
    if (sign === ')') {
      return isLogical(this.#calls.pop()) ? '))' : sign
    }
    return sign === ',' && isLogical(call) ? `) ${call} (` : sign
  }
}

/** Excel writes `AND(a; b)` for `a and b`. */
function isLogical(call: string | undefined): boolean {
  return call === 'and' || call === 'or'
}

/** One point before three digits could be either, so `50.000` is read and `1.500` is not. */
const THOUSANDS = {
  vi: { pattern: /^[1-9]\d{0,2}(\.000|(\.\d{3}){2,}|\.\d{3}(?=,))(,\d+)?$/, mark: '.' },
  en: { pattern: /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, mark: ',' },
}

function digitsOf(written: string, language: Language): string {
  const { pattern, mark } = THOUSANDS[language]
  const ungrouped = pattern.test(written) ? written.replaceAll(mark, '') : written
  return /^\d+,\d+$/.test(ungrouped)
    ? ungrouped.replace(',', '.').replace(/(\.\d+?)0+$/, '$1')
    : ungrouped
}
