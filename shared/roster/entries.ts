import type { Reporter } from '../core/finding-list.ts'
import type { HeaderColumn } from '../tables/header.ts'
import { allowedWidth, cellIn, columnTitle } from '../tables/header.ts'
import type { Table } from '../tables/locate.ts'
import { headerFaults } from '../tables/messages.ts'
import { type Cell, cellText, columnLetter, type Row } from '../tables/sheet.ts'
import { faults } from './messages.ts'
import { NAME_FIELDS, nameColumns, nameReader } from './names.ts'
import type { Entry } from './row-reader.ts'
import { isBlank } from './row-reader.ts'
import type { ClassifiedRow } from './rows/classify.ts'

class TableEntry implements Entry {
  readonly row: number
  readonly #table: Table
  readonly #nameOf: (row: Row) => Cell
  readonly #source: Row
  readonly #section: string | undefined

  constructor(table: Table, nameOf: (row: Row) => Cell, source: Row, section: string | undefined) {
    this.row = source.number
    this.#table = table
    this.#nameOf = nameOf
    this.#source = source
    this.#section = section
  }

  #columnOf(field: string): HeaderColumn | undefined {
    const own = this.#table.columns.get(field)
    const fallbacks = this.#table.fallbacks.get(field)
    const isFilled = (column: HeaderColumn): boolean => !isBlank(cellIn(this.#source, column))
    return own && fallbacks?.length && !isFilled(own) ? (fallbacks.find(isFilled) ?? own) : own
  }

  address(field: string): string | undefined {
    const column = this.#table.header.sheet.plain ? undefined : this.#columnOf(field)
    return column && columnLetter(column.index) + this.row
  }

  cell(field: string): Cell {
    if (field === 'name') {
      return this.#nameOf(this.#source)
    }
    const cell = cellIn(this.#source, this.#columnOf(field))
    return cell === '' && field === 'department' && this.#section ? this.#section : cell
  }
}

/** People's rows by field. Merged cells are filled, names joined, and sections are departments. */
export function entriesOf(
  table: Table,
  classified: readonly ClassifiedRow[],
  findings: Reporter,
): { entries: Entry[]; headers: Map<string, string> } {
  const { columns, header } = table
  const people = classified.filter(({ kind }) => kind === 'person').map(({ row }) => row)
  fillMergedCells(table, people, findings)
  const nameIndexes = nameColumns(table)
  const nameOf = nameReader(table)
  if (nameIndexes.length > 1) {
    findings.add(faults.namesJoined({}))
  }

  const headers = new Map([...columns].map(([field, column]) => [field, columnTitle(column)]))
  const nameHeader = headers.get('name') ?? headers.get('familyName') ?? headers.get('givenName')
  if (nameHeader) {
    headers.set('name', nameHeader)
  }
  const width = Math.max(allowedWidth(header), ...nameIndexes.map((index) => index + 1))

  const entries: Entry[] = []
  let section: string | undefined
  for (const { row, kind, label } of classified) {
    if (kind === 'section') {
      section = label
    }
    if (kind !== 'person') {
      continue
    }
    if (row.hidden) {
      findings.add(faults.hiddenRow({}, { row: row.number }))
    }
    if (row.cells.length > width) {
      findings.add(headerFaults.shifted({}, { row: row.number, value: cellText(row.cells.at(-1)) }))
      continue
    }
    const department = section
    if (department && !headers.has('department')) {
      headers.set('department', nameHeader ?? '')
    }
    entries.push(new TableEntry(table, nameOf, row, department))
  }
  return { entries, headers }
}

/** A department or title merged down several rows belongs to each. A name or shares do not. */
function fillMergedCells(
  { header, columns }: Table,
  people: readonly Row[],
  findings: Reporter,
): void {
  const personal = new Set([...NAME_FIELDS, 'id', 'idNumber', 'published', 'requested'])
  const merges = header.sheet.merges.filter(({ top }) => top > header.row)
  if (merges.length === 0) {
    return
  }
  for (const [field, column] of columns) {
    if (personal.has(field)) {
      continue
    }
    const bottoms = new Map(
      merges.filter(({ left }) => left === column.index).map(({ top, bottom }) => [top, bottom]),
    )
    let open: { cell: Cell; bottom: number } | undefined
    for (const row of people) {
      const bottom = bottoms.get(row.number)
      if (bottom) {
        open = { cell: row.cells[column.index] ?? '', bottom }
      } else if (open && row.number <= open.bottom) {
        while (row.cells.length < column.index) {
          row.cells.push('')
        }
        row.cells[column.index] = open.cell
        findings.add(faults.mergedDown({}, { row: row.number, column: columnTitle(column) }))
      }
    }
  }
}
