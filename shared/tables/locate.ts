import { type Finding, Refusal } from '../core/findings.ts'
import { joinTexts } from '../core/language.ts'
import { nearest } from '../core/nearest.ts'
import { excerpt } from '../vietnam/text.ts'
import { columnTitle, findHeader, type Header, type HeaderColumn } from './header.ts'
import { type Field, isAboutSomebodyElse, LOOSENESS } from './header-names.ts'
import type { Mapping } from './mapping.ts'
import { headerFaults } from './messages.ts'
import { checkLegible, checkWidth } from './read-file.ts'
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
  /** Columns that stand in where a field's own is blank, such as a personal email. */
  fallbacks: Map<string, HeaderColumn[]>
  above: Row[]
  body: Row[]
  layout: Layout
  findings: Finding[]
}

/** How similar an unused column must be to a field for that field to be suggested. */
const LEAST_SIMILARITY = 0.6
const MOST_NEAR_MISSES = 3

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
  const { columns, fallbacks } = assignColumns(header, shape.fields, findings)
  const used = new Map([...columns].map(([field, column]) => [column, field]))
  const standingIn = [...fallbacks.values()].flat()
  const present = header.columns.filter(
    ({ title, index }) => title || body.some((row) => (row.cells[index] ?? '') !== ''),
  )
  const spare = present.filter(
    (column) => !used.has(column) && !column.chosen && !standingIn.includes(column),
  )

  const absent = shape.fields.filter((field) => !columns.has(field.name))
  findings.push(...unusedFindings(spare, absent, header.row), ...(sheet.repairs ?? []))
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
  return {
    header,
    columns,
    fallbacks,
    above: sheet.rows.slice(0, header.start),
    body,
    layout,
    findings,
  }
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
  const isOnShow = (header: Header): boolean =>
    !isHidden(header) &&
    !hasNoBody(header) &&
    header.score > 1 &&
    missingCount(header) < shape.required.length
  // A hidden sheet is an old one, unless no other has a table. After that, the best has the fewest
  // missing columns, has rows, and names the most fields.
  const [best, ...others] = offered
    .flatMap((sheet) => findHeader(sheet, shape.fields, mapping) ?? [])
    .sort(
      (left, right) =>
        Number(isOnShow(right)) - Number(isOnShow(left)) ||
        missingCount(left) - missingCount(right) ||
        Number(isHidden(left)) - Number(isHidden(right)) ||
        Number(hasNoBody(left)) - Number(hasNoBody(right)) ||
        right.score - left.score,
    )

  if (!best) {
    throw new Refusal(headerNotFound(shape))
  }
  checkWidth(best.sheet)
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
    const names = skipped.map(({ sheet }) => sheet.name)
    findings.push(
      ...(names.length > 0 ? [headerFaults.otherSheet({ sheet: names.join('”, “') })] : []),
    )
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
): Pick<Table, 'columns' | 'fallbacks'> {
  const columns = new Map<string, HeaderColumn>()
  const fallbacks = new Map<string, HeaderColumn[]>()
  const looseness = (column: HeaderColumn): number => column.match?.looseness ?? LOOSENESS.label
  for (const field of fields) {
    const rivals = header.columns
      .filter(({ match }) => match?.field === field.name)
      .sort((left, right) => looseness(left) - looseness(right))
    const [first, second] = rivals
    // Of two columns that fit, one wins only by the field's own label, its ranks or the mapping.
    const isRanked = (one: number, other: number): boolean =>
      one < other && (one <= LOOSENESS.label || other === LOOSENESS.fallback)
    const isDisputed = first && second && !isRanked(looseness(first), looseness(second))
    if (!first || (isDisputed && field.yields)) {
      continue
    }
    columns.set(field.name, first)
    if (isDisputed) {
      const titles = rivals.map((column) => `${column.title} (${columnLetter(column.index)})`)
      const say = field.minor ? headerFaults.preferred : headerFaults.duplicate
      findings.push(
        say(
          { label: field.label, columns: titles.join(', ') },
          { row: header.row, column: columnTitle(second), field: field.name },
        ),
      )
    } else if (field.preferred && !first.chosen) {
      fallbacks.set(field.name, rivals.slice(1))
    }
  }
  return { columns, fallbacks }
}

/** One finding, and another for each column that nearly names a field that matters. */
function unusedFindings(
  spare: readonly HeaderColumn[],
  absent: readonly Field[],
  row: number,
): Finding[] {
  const findings = spare.map((column) => {
    const title = excerpt(columnTitle(column))
    const similar = isAboutSomebodyElse(title)
      ? []
      : nearest(title, absent, spellingsOf, LEAST_SIMILARITY)
    const suggestions = similar.map((field) => field.label.vi)
    return {
      matters: similar.some(({ minor }) => !minor),
      finding: headerFaults.unknown({ column: title }, { row, column: title, suggestions }),
    }
  })
  const apart =
    findings.length > 1
      ? findings.filter(({ matters }) => matters).slice(0, MOST_NEAR_MISSES)
      : findings
  const others = findings.filter((each) => !apart.includes(each)).map(({ finding }) => finding)
  const columns = others.map(({ column }) => `“${column}”`).join(', ')
  return [
    ...apart.map(({ finding }) => finding),
    ...(others.length > 1 ? [headerFaults.unused({ columns }, { row })] : others),
  ]
}
