import { LIMITS } from '../core/limits.ts'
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
  layout: Layout
  rows: GridRow[]
  total: number
  offset: number
}

export interface GridPage {
  offset: number
  limit: number
  /** Shows only these rows, and those that are not plainly people. */
  marked?: readonly number[]
}

export function gridOf({ table, classified }: ClassifiedTable, page: GridPage): Grid {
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
