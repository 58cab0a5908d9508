import { type Finding, Refusal } from '../core/findings.ts'
import { joinTexts } from '../core/language.ts'
import { nearest } from '../core/nearest.ts'
import { excerpt } from '../vietnam/text.ts'
import { columnTitle, findHeader, type Header, type HeaderColumn } from './header.ts'
import { type Field, LOOSENESS } from './header-names.ts'
import type { Mapping } from './mapping.ts'
import { headerFaults } from './messages.ts'
import { checkLegible } from './read-file.ts'
import { columnLetter, type Row, type Sheet } from './sheet.ts'

export interface TableShape {
  fields: readonly Field[]
  /** The table needs at least one field from each of these lists. */
  required: readonly (readonly string[])[]
}

/** How a file's headings were read, for the page that lets someone correct that. */
export interface Layout {
  sheets: string[]
  sheet: string
  headerRow: number
  columns: { letter: string; title: string; field?: string }[]
}

export interface Table {
  header: Header
  columns: Map<string, HeaderColumn>
  above: Row[]
  body: Row[]
  layout: Layout
  findings: Finding[]
}

/** How similar an unused column must be to a field for that field to be suggested. */
const LEAST_SIMILARITY = 0.6

/** Finds the sheet and header that fit a shape, and ties each field to one column. */
export function locateTable(sheets: readonly Sheet[], shape: TableShape, mapping: Mapping): Table {
  const findings = Object.values(mapping.columns ?? {})
    .filter(
      (name): name is string => name !== null && !shape.fields.some((field) => field.name === name),
    )
    .map((name) => headerFaults.unknownField({ name }))
  const header = chooseHeader(sheets, shape, mapping, findings)
  const { sheet } = header
  const body = sheet.rows.slice(header.end)
  const columns = assignColumns(header, shape.fields, findings)
  const used = new Map([...columns].map(([field, column]) => [column, field]))
  const present = header.columns.filter(
    ({ title, index }) => title || body.some((row) => (row.cells[index] ?? '') !== ''),
  )
  const spare = present.filter((column) => !used.has(column) && !column.chosen)

  const absent = shape.fields.filter((field) => !columns.has(field.name))
  for (const column of spare) {
    const title = excerpt(columnTitle(column))
    const similar = nearest(title, absent, spellingsOf, LEAST_SIMILARITY)
    const suggestions = similar.map((field) => field.label.vi)
    findings.push(
      headerFaults.unknown({ column: title }, { row: header.row, column: title, suggestions }),
    )
  }
  for (const group of missingGroups(shape, (name) => columns.has(name))) {
    const [first] = group
    const column = first?.label.vi
    const suggestions = nearest(column ?? '', spare.map(columnTitle), (title) => [title])
    const labels = group.map((field) => field.label)
    findings.push(
      headerFaults.missing(
        { label: joinTexts(labels, ' / ') },
        { row: header.row, field: first?.name, column, suggestions },
      ),
    )
  }

  const layout: Layout = {
    sheets: sheets.map(({ name }) => name),
    sheet: sheet.name,
    headerRow: header.row,
    columns: present.map((column) => ({
      letter: columnLetter(column.index),
      title: column.title,
      field: used.get(column),
    })),
  }
  return { header, columns, above: sheet.rows.slice(0, header.start), body, layout, findings }
}

function spellingsOf(field: Field): string[] {
  return [field.label.vi, field.label.en, ...(field.headers ?? [])]
}

function missingGroups(
  { fields, required }: TableShape,
  has: (name: string) => boolean,
): Field[][] {
  return required
    .filter((names) => !names.some(has))
    .map((names) => names.flatMap((name) => fields.find((field) => field.name === name) ?? []))
}

function chooseHeader(
  sheets: readonly Sheet[],
  shape: TableShape,
  mapping: Mapping,
  findings: Finding[],
): Header {
  const offered = sheets.filter(({ name }) => mapping.sheet === undefined || name === mapping.sheet)
  if (offered.length === 0) {
    throw new Refusal(
      headerFaults.unknownSheet(
        { sheet: mapping.sheet ?? '' },
        { suggestions: sheets.map(({ name }) => name) },
      ),
    )
  }
  const missingCount = ({ columns }: Header): number =>
    missingGroups(shape, (name) => columns.some(({ match }) => match?.field === name)).length
  const isHidden = ({ sheet }: Header): boolean => Boolean(sheet.hidden)
  const hasNoBody = ({ sheet, end }: Header): boolean => end >= sheet.rows.length
  // The best has the fewest missing columns, is visible, has rows, and names the most fields.
  const [best, ...others] = offered
    .flatMap((sheet) => findHeader(sheet, shape.fields, mapping) ?? [])
    .sort(
      (left, right) =>
        missingCount(left) - missingCount(right) ||
        Number(isHidden(left)) - Number(isHidden(right)) ||
        Number(hasNoBody(left)) - Number(hasNoBody(right)) ||
        right.score - left.score,
    )

  if (!best) {
    throw new Refusal(headerNotFound(shape))
  }
  checkLegible(best.sheet)
  if (best.score === 0 && mapping.headerRow === undefined) {
    findings.push(headerNotFound(shape))
  }
  const rivals = others.filter(
    (other) => missingCount(other) === 0 && isHidden(other) === isHidden(best) && !hasNoBody(other),
  )
  if (rivals.length > 0) {
    const names = [best, ...rivals].map(({ sheet }) => sheet.name)
    findings.push(headerFaults.severalSheets({ sheets: names.join(', ') }, { suggestions: names }))
  } else {
    const skipped = others.filter((other) => !isHidden(other) || other.score > 1)
    findings.push(...skipped.map(({ sheet }) => headerFaults.otherSheet({ sheet: sheet.name })))
  }
  return best
}

function headerNotFound(shape: TableShape): Finding {
  const labels = missingGroups(shape, () => false).flatMap(([field]) => field?.label ?? [])
  return headerFaults.notFound({ columns: joinTexts(labels) })
}

function assignColumns(
  header: Header,
  fields: readonly Field[],
  findings: Finding[],
): Map<string, HeaderColumn> {
  const columns = new Map<string, HeaderColumn>()
  for (const { name, label, yields } of fields) {
    const looseness = (column: HeaderColumn): number => column.match?.looseness ?? LOOSENESS.label
    const rivals = header.columns
      .filter(({ match }) => match?.field === name)
      .sort((left, right) => looseness(left) - looseness(right))
    const [first, second] = rivals
    if (!first) {
      continue
    }
    // Of two columns that fit, one wins only by the field's own label or by the mapping.
    const isDisputed =
      second && (looseness(first) > LOOSENESS.label || looseness(first) === looseness(second))
    if (isDisputed && yields) {
      continue
    }
    columns.set(name, first)
    if (isDisputed) {
      const titles = rivals.map((column) => `${column.title} (${columnLetter(column.index)})`)
      findings.push(
        headerFaults.duplicate(
          { label, columns: titles.join(', ') },
          { row: header.row, column: columnTitle(second), field: name },
        ),
      )
    }
  }
  return columns
}
