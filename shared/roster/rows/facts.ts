// What each row has, beside what the table's people usually have.

import type { Rules } from '../../rules/schema.ts'
import type { HeaderColumn } from '../../tables/header.ts'
import { cellIn } from '../../tables/header.ts'
import { type Field, headerMatcher } from '../../tables/header-names.ts'
import type { Table } from '../../tables/locate.ts'
import { numberReadings } from '../../tables/numbers.ts'
import { type Cell, cellText, type Row } from '../../tables/sheet.ts'
import { readWholeNumber } from '../../vietnam/numbers.ts'
import { fold } from '../../vietnam/text.ts'
import { nameColumns, nameReader } from '../names.ts'
import { isBlank } from '../row-reader.ts'
import { type Wording, wordingOf } from './wording.ts'

export interface RowFacts extends Wording {
  row: Row
  /** Its name or, if it has none, its first words. */
  label: string
  hasName: boolean
  /** It is one of the rows that the table's habits are taken from. */
  isTypical: boolean
  ordinal: number | undefined
  /** It is numbered as a heading is: I, II or A, B. */
  isOutlined: boolean
  /** The share that it fills of the columns that tell people apart. Undefined if there are none. */
  described: number | undefined
  hasCode: boolean
  hasDate: boolean
  /** Its cells in the columns that can be added up. */
  figures: (number | undefined)[]
  hasFigures: boolean
  isHeadings: boolean
  /** It may be a relative, a vacancy, or the second post of the person above. */
  isQuestionable: boolean
}

const OUTLINE_NUMBER = /^([IVXLC]+|[A-H])([.)]\d*)?$/
const LEADING_NUMBER = /^([IVX]+|[A-H]|\d+)[.)/] /
const WEIGHED_APART = ['ordinal', 'id', 'remarks']
const IDENTIFIERS = ['idNumber', 'phone', 'securitiesAccount']
const PEOPLE_SAMPLED = 500
const MOST_FIGURE_COLUMNS = 12

function isPhrase(cell: Cell): cell is string {
  return (
    typeof cell === 'string' &&
    (/[a-zA-Z]{2}/.test(cell) || (/[^ -~]/.test(cell) && /\p{L}{2}/u.test(cell))) &&
    !OUTLINE_NUMBER.test(cell)
  )
}

/** How many of its cells hold words. */
export const phrasesIn = ({ row }: RowFacts): number => row.cells.filter(isPhrase).length
export const labelColumnOf = ({ row }: RowFacts): number => row.cells.findIndex(isPhrase)

function figureIn(cell: Cell | undefined): number | undefined {
  if (typeof cell !== 'string' || !/^[\d(-]/.test(cell)) {
    return typeof cell === 'number' ? cell : undefined
  }
  if (/^\d{1,15}$|\//.test(cell)) {
    return cell.includes('/') ? undefined : Number(cell)
  }
  const readings = numberReadings(cell)
  const reading = readWholeNumber(cell) ?? readings[','] ?? readings['.']
  return reading === undefined ? undefined : Number(reading)
}

/** 3, 3. and 3.0 are 3, and so is 2.3, the third of a group. */
function ordinalIn(written: string): number | undefined {
  if (written === '') {
    return undefined
  }
  const [, digits] =
    /^(?:(?:\d+|[IVX]+|[A-H])[.,])*?([1-9]\d*|0\d+)(?:[.,]0+|[.)])?$/.exec(written) ?? []
  return digits === undefined ? undefined : Number(digits)
}

type Shape = 'figure' | 'dated' | 'text'

function shapeOf(cell: Cell | undefined): Shape | undefined {
  if (cell === undefined || isBlank(cell)) {
    return undefined
  }
  if (typeof cell === 'string' && cell.charAt(0) > '9') {
    return 'text'
  }
  if (figureIn(cell) !== undefined) {
    return 'figure'
  }
  return typeof cell === 'object' || /^\d{1,4}[/.-]\d\d?[/.-]\d/.test(String(cell))
    ? 'dated'
    : 'text'
}

/** A row that forms put under a header: `(1) (2) (3)`, `A B 1 2`, or units such as `(tháng)`. */
function isColumnNumbering({ cells }: Row): boolean {
  const texts = cells.map(cellText).filter(Boolean)
  const isBracketed = (text: string): boolean => /^[([].{1,20}[)\]](=.*)?$/.test(text)
  const isNumbering = (text: string): boolean =>
    isBracketed(text) || /^(-?\d{1,2}[a-z]?(\s?=.*)?|[A-Z]|[-=:]{3,})$/.test(text)
  return texts.every(isBracketed) || (texts.length >= 2 && texts.every(isNumbering))
}

/** The columns that most people fill: those that describe them, and those that hold figures. */
function usualColumns(
  table: Table,
  people: readonly Row[],
  rules: Rules,
): { describing: number[]; summable: number[] } {
  const { header, columns } = table
  const indexesOf = (fields: readonly string[]): (number | undefined)[] =>
    fields.map((field) => columns.get(field)?.index)
  const skipped = [...indexesOf(WEIGHED_APART), ...nameColumns(table)]
  const coded = indexesOf([
    ...IDENTIFIERS,
    ...rules.columns.filter(({ type }) => type !== 'number').map(({ name }) => name),
  ])
  const read = new Set([...columns.values()].map(({ index }) => index))
  const describing: number[] = []
  const summable: number[] = []
  for (const { index } of header.columns.filter((column) => !skipped.includes(column.index))) {
    const shapes = people.flatMap(({ cells }) => shapeOf(cells[index]) ?? [])
    const isFigure =
      !coded.includes(index) &&
      2 * shapes.filter((shape) => shape === 'figure').length > shapes.length
    if (isFigure) {
      summable.push(index)
    } else if (shapes.length > 0 && 2 * shapes.length >= people.length) {
      describing.push(index)
    }
  }
  summable.sort((one, other) => Number(read.has(other)) - Number(read.has(one)))
  return { describing, summable: summable.slice(0, MOST_FIGURE_COLUMNS) }
}

const KIN =
  /^(vo|chong|con|bo|me|cha|anh|chi|em|ong|ba|chau|wife|husband|spouse|child|son|daughter)\b/

function questionTest(table: Table): (row: Row, hasName: boolean) => boolean {
  const { header, columns } = table
  const titled = (pattern: RegExp): HeaderColumn[] =>
    header.columns.filter(({ title }) => pattern.test(fold(title)))
  // Beside a second name, the relationship is that other person's.
  const hasOtherName = titled(/\b(ten|name|nguoi|than nhan|contact)\b/).some(({ match }) => !match)
  const [relation] = hasOtherName ? [] : titled(/^(moi )?quan he\b|^relationship$/)
  const [nameIndex] = nameColumns(table)
  const bottoms = new Set(
    header.sheet.merges
      .filter(({ left, top }) => left === nameIndex && top > header.row)
      .map(({ top }) => top + 1),
  )
  const counted = ['title', 'published', 'requested'].map((field) => columns.get(field))
  return (row, hasName) =>
    hasName
      ? relation !== undefined && KIN.test(fold(cellText(cellIn(row, relation))))
      : bottoms.has(row.number) && counted.some((column) => cellIn(row, column) !== '')
}

type Named = Pick<
  RowFacts,
  keyof Wording | 'row' | 'label' | 'hasName' | 'isOutlined' | 'isTypical'
>

/** The rows that are surest to be people. */
function sampleOf(rows: readonly Named[]): Named[] {
  const isLikely = ({ hasName, name, says }: Named): boolean => hasName && name !== 'none' && !says
  const isCertain = (each: Named): boolean => isLikely(each) && each.name === 'personal'
  // Signers have plain names too, and nothing else.
  const isFilled = ({ row }: Named): boolean => row.cells.some((cell) => /\d/.test(cellText(cell)))
  const tests: ((each: Named) => boolean)[] = [
    (each) => isCertain(each) && isFilled(each),
    (each) => isLikely(each) && isFilled(each),
    isCertain,
    isLikely,
  ]
  const fits = tests.find((test) => rows.some(test)) ?? (({ says }: Named) => !says)
  const sample: Named[] = []
  for (const each of rows) {
    if (fits(each) && sample.push(each) === PEOPLE_SAMPLED) {
      break
    }
  }
  return sample
}

export function factsOf(table: Table, fields: readonly Field[], rules: Rules): RowFacts[] {
  const { body, columns, header } = table
  const ordinals = columns.get('ordinal')
  const codes = columns.get('id')
  const nameOf = nameReader(table)
  const named = body.map((row) => {
    const name = cellText(nameOf(row))
    const written = name || (row.cells.find(isPhrase) ?? '')
    const label = written.replace(LEADING_NUMBER, '')
    const { name: kind, says, casing } = wordingOf(label)
    return {
      row,
      label,
      hasName: name !== '',
      isOutlined: label !== written,
      isTypical: false,
      name: kind,
      says,
      casing,
    }
  })
  const sample = sampleOf(named)
  for (const each of sample) {
    each.isTypical = true
  }
  const { describing, summable } = usualColumns(
    table,
    sample.map(({ row }) => row),
    rules,
  )

  const isQuestionable = questionTest(table)
  const matchHeader = headerMatcher(fields)
  const titles = new Set(
    header.sheet.rows.slice(header.start, header.end).flatMap(({ cells }) => cells),
  )
  function isHeadings(row: Row): boolean {
    const phrases = row.cells.filter(isPhrase)
    const headings = phrases.filter((phrase) => titles.has(phrase) || matchHeader(phrase))
    const isUnderNames = cellText(nameOf(row)) !== '' || row.cells.filter(Boolean).length > 2
    return (
      (isColumnNumbering(row) && isUnderNames) ||
      (titles.has(nameOf(row)) && nameOf(row) !== '') ||
      headings.length >= Math.max(2, phrases.length / 2)
    )
  }

  return named.map((facts) => {
    const { row, label, name, hasName, says, casing } = facts
    const ordinal = cellText(cellIn(row, ordinals))
    const code = cellText(cellIn(row, codes))
    const hasCode = /\d/.test(code) && !code.includes(' ')
    const figures = summable.map((index) => figureIn(row.cells[index]))
    let given = 0
    let hasDate = false
    for (const index of describing) {
      const shape = shapeOf(row.cells[index])
      hasDate ||= shape === 'dated'
      given += shape && (hasName || !cellText(row.cells[index]).endsWith(label) || !label) ? 1 : 0
    }
    // Listed and not spread, which takes several times as long.
    return {
      row,
      label,
      name,
      hasName,
      says,
      casing,
      isTypical: facts.isTypical,
      ordinal: ordinalIn(ordinal),
      hasDate,
      isOutlined:
        facts.isOutlined ||
        OUTLINE_NUMBER.test(
          ordinal || (name === 'personal' ? '' : cellText(row.cells.find(Boolean))),
        ),
      described: describing.length > 0 ? given / describing.length : undefined,
      hasCode,
      isQuestionable:
        isQuestionable(row, hasName) ||
        (says === 'standIn' && (ordinal !== '' || figures.some(Boolean))),
      figures,
      hasFigures: figures.some(Boolean),
      isHeadings:
        name !== 'personal' && !(hasCode && isPhrase(label) && hasName) && isHeadings(row),
    }
  })
}
