import { LIMITS } from '../core/limits.ts'
import { found } from '../core/not-found.ts'
import type { Layout } from '../tables/locate.ts'
import { cellText, columnIndex, type Row } from '../tables/sheet.ts'
import type { RowKind } from './rows/classify.ts'
import type { ClassifiedTable } from './tables.ts'

export interface GridRow {
  number: number
  kind: RowKind | 'title' | 'headings'
  /** In the order of the layout's columns. */
  cells: string[]
  isStruck: boolean
}

/** One page of a sheet, as it was read. */
export interface Grid {
  /** Every table that is read. */
  sheets: string[]
  layout: Layout
  rows: GridRow[]
  total: number
  offset: number
}

export interface GridPage {
  sheet: string
  offset: number
  limit: number
  /** Shows only these rows, and those that are not plainly people. */
  marked?: readonly number[]
}

export function gridOf(tables: readonly ClassifiedTable[], page: GridPage): Grid {
  const sheets = tables.map((each) => each.table.layout.sheet)
  const { table, classified } = found(tables[Math.max(0, sheets.indexOf(page.sheet))])
  const { layout, header, above, body } = table
  const as =
    (kind: GridRow['kind']) =>
    (row: Row): { row: Row; kind: GridRow['kind'] } => ({ row, kind })
  const marked = page.marked && new Set(page.marked)
  const rows = [
    ...above.map(as('title')),
    ...header.sheet.rows.slice(header.start, header.end).map(as('headings')),
    ...(classified.length > 0 ? classified : body.map(as('person'))),
  ].filter(({ row, kind }) => !marked || kind !== 'person' || marked.has(row.number))
  const offset = page.offset < rows.length ? page.offset : 0
  const indexes = layout.columns.map(({ letter }) => columnIndex(letter))
  return {
    sheets,
    layout,
    offset,
    total: rows.length,
    rows: rows.slice(offset, offset + page.limit).map(({ row, kind }) => ({
      number: row.number,
      kind,
      cells: indexes.map((index) => cellText(row.cells[index]).slice(0, LIMITS.cellCharacters)),
      isStruck: Boolean(row.struck?.length),
    })),
  }
}
