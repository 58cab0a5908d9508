import { memoised } from '../core/memoised.ts'
import { fold } from '../vietnam/text.ts'
import {
  type Field,
  headerMatcher,
  isAboutRelative,
  isAboutSomebodyElse,
  LOOSENESS,
  type Match,
} from './header-names.ts'
import type { Mapping } from './mapping.ts'
import { type Cell, cellText, columnLetter, type Row, type Sheet } from './sheet.ts'

export interface HeaderColumn {
  index: number
  /** As the file spells it. Empty for a column with no heading. */
  title: string
  match?: Match
  /** The mapping settled this column, perhaps by leaving it out. */
  chosen?: boolean
  /** The heading over it and its neighbours, in a header of two rows. */
  group?: string
}

export interface Header {
  sheet: Sheet
  /** The number of its first row. */
  row: number
  /** Where in `sheet.rows` it starts, and where the rows beneath it do. */
  start: number
  end: number
  columns: HeaderColumn[]
  /** How many different fields it names. */
  score: number
}

const ROWS_SEARCHED = 60

/** The row, or pair of rows, near the top of a sheet that names the most fields. */
export function findHeader(
  sheet: Sheet,
  fields: readonly Field[],
  mapping: Mapping,
): Header | undefined {
  const match = memoised(headerMatcher(fields))
  const choices = new Map(Object.entries(mapping.columns ?? {}))
  const choicesByTitle = new Map([...choices].map(([title, field]) => [fold(title), field]))

  /** Any column under “Số cổ phiếu” could be the shares, unless one is their total. */
  function partOf(group: string | undefined, title: string): Match | undefined {
    const field = group && !isAboutSomebodyElse(title) ? match(group)?.field : undefined
    const isTotal = /(tong|cong|tong so|total)$/.test(fold(title))
    return field ? { field, looseness: LOOSENESS[isTotal ? 'inPart' : 'fallback'] } : undefined
  }

  function column(index: number, spellings: string[], group?: string): HeaderColumn {
    const [title = ''] = spellings
    const letter = columnLetter(index)
    const choice = choices.has(letter) ? choices.get(letter) : choicesByTitle.get(fold(title))
    if (choice === undefined) {
      // “Email” under “Emergency contact” is not the employee's.
      const own = isAboutSomebodyElse(title) ? [title] : spellings
      return { index, title, group, match: own.map(match).find(Boolean) ?? partOf(group, title) }
    }
    return {
      index,
      title,
      chosen: true,
      match: choice === null ? undefined : { field: choice, looseness: LOOSENESS.chosen },
    }
  }

  function candidate(start: number, top: Row, bottom?: Row): Header {
    const columns = spellingsOf(top, bottom).map(({ spellings, group }, index) =>
      column(index, spellings, group),
    )
    return {
      sheet,
      row: top.number,
      start,
      end: start + (bottom ? 2 : 1),
      columns,
      score: countFields(columns),
    }
  }

  // A column chosen by its letter takes any text for a heading, even the first person's.
  const namedByHeading = ({ columns }: Header): number =>
    countFields(columns.filter(({ index }) => !choices.has(columnLetter(index))))

  const rowsSearched = sheet.plain ? 1 : ROWS_SEARCHED
  let best: Header | undefined
  for (const [start, top] of sheet.rows.entries()) {
    if (mapping.headerRow === undefined && start >= rowsSearched) {
      break
    }
    if (mapping.headerRow !== undefined && top.number !== mapping.headerRow) {
      continue
    }
    const bottom = sheet.rows[start + 1]
    // It cannot name more fields than it has columns.
    if (best && Math.max(top.cells.length, bottom?.cells.length ?? 0) <= best.score) {
      continue
    }
    const single = candidate(start, top)
    const mayPair =
      !sheet.plain &&
      bottom?.number === top.number + 1 &&
      single.score > 0 &&
      bottom.cells.every((cell) => typeof cell === 'string')
    const double = mayPair ? candidate(start, top, bottom) : undefined
    const gain = double ? namedByHeading(double) - namedByHeading(single) : -1
    const better =
      double && (gain > 0 || (gain === 0 && isSubheadings(bottom, single))) ? double : single
    if (!best || better.score > best.score) {
      best = better
    }
  }
  return best && withUntitledColumns(withoutOthersColumns(best, fields), column)
}

/**
 * Takes the match from a bare “Email” that stands under a heading about somebody else, or that
 * follows a relative's column.
 */
function withoutOthersColumns(header: Header, fields: readonly Field[]): Header {
  const { sheet, start, row, columns } = header
  const over = sheet.rows[start - 1]?.number === row - 1 ? (sheet.rows[start - 1]?.cells ?? []) : []
  const first = columns.findIndex(({ title }) => title)
  const personal = new Set(fields.filter(({ anyones }) => anyones).map(({ name }) => name))
  let group = ''
  let followsRelative = false
  for (const column of sheet.plain ? [] : columns) {
    const { index, title, match, chosen } = column
    // What starts over the first column is the table's title.
    group = (index > first && cellText(over[index])) || group
    const isBare =
      match !== undefined &&
      personal.has(match.field) &&
      match.looseness >= LOOSENESS.label &&
      match.looseness < LOOSENESS.fallback
    followsRelative = isBare
      ? followsRelative
      : !match && isAboutRelative(title) && !/^số |gia đình$/i.test(title)
    if (
      !chosen &&
      ((match && personal.has(match.field) && isAboutSomebodyElse(group)) ||
        (isBare && followsRelative && !column.group))
    ) {
      column.match = undefined
    }
  }
  return header
}

/** Words beneath only the headings that name nothing or span several columns, such as “Lương”. */
function isSubheadings(row: Row | undefined, { columns }: Header): boolean {
  const filled = (row?.cells ?? []).flatMap((cell, index) => (cell === '' ? [] : { cell, index }))
  const spans = (index: number): boolean =>
    !columns[index + 1]?.title && Boolean(row?.cells[index + 1])
  return (
    filled.length > 1 &&
    columns.some(({ match, index }) => match && !row?.cells[index]) &&
    filled.every(
      ({ cell, index }) =>
        /\p{L}/u.test(cellText(cell)) && (!columns[index]?.match || spans(index)),
    )
  )
}

/** Only headings with letters count: a figure or a date shows that the row is a record. */
function countFields(columns: readonly HeaderColumn[]): number {
  const worded = columns.filter(({ title }) => /\p{L}/u.test(title))
  return new Set(worded.flatMap(({ match }) => match?.field ?? [])).size
}

/** For each column, the ways to read its heading, most specific first. */
function spellingsOf(top: Row, bottom: Row | undefined): { spellings: string[]; group?: string }[] {
  const width = Math.max(top.cells.length, bottom?.cells.length ?? 0)
  let group: string | undefined
  return Array.from({ length: width }, (_, index) => {
    const above = cellText(top.cells[index])
    const below = cellText(bottom?.cells[index])
    // A merged heading has its text in its first cell, and covers the subheadings to its right.
    if (above) {
      group = above
    } else if (!below) {
      group = undefined
    }
    if (!below || below === above) {
      return { spellings: [above] }
    }
    const spellings = [`${group ?? ''} ${below}`.trim(), below]
    const isAlone = above && (top.cells[index + 1] || !bottom?.cells[index + 1])
    return isAlone ? { spellings: [...spellings, above] } : { spellings, group }
  })
}

function withUntitledColumns(
  header: Header,
  column: (index: number, spellings: string[]) => HeaderColumn,
): Header {
  const width = header.sheet.rows
    .slice(header.end)
    .reduce((widest, row) => Math.max(widest, row.cells.length), 0)
  for (let index = header.columns.length; index < width; index += 1) {
    header.columns.push(column(index, []))
  }
  return header
}

/** Blank for a column that the table does not have. */
export function cellIn(row: Row, column: HeaderColumn | undefined): Cell {
  return column ? (row.cells[column.index] ?? '') : ''
}

export function columnTitle({ title, index }: HeaderColumn): string {
  return title || columnLetter(index)
}

/** How many cells a row may have. In text, one more means that a separator was left unquoted. */
export function allowedWidth({ sheet, columns }: Header): number {
  return sheet.delimited
    ? columns.findLastIndex(({ title, chosen }) => title || chosen) + 1
    : Number.POSITIVE_INFINITY
}
