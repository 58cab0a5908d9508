import type { Finding } from '../core/findings.ts'
import { Refusal } from '../core/findings.ts'
import type { Rules } from '../rules/schema.ts'
import type { Table } from '../tables/locate.ts'
import type { Mapping } from '../tables/mapping.ts'
import { headerFaults } from '../tables/messages.ts'
import { type Cell, columnIndex, type Row, type Sheet } from '../tables/sheet.ts'
import { tidy } from '../vietnam/text.ts'
import { rosterShape } from './fields.ts'
import { faults } from './messages.ts'
import { locateParts } from './parts.ts'
import { type ClassifiedRow, classifyRows } from './rows/classify.ts'
import { applyShareUnit } from './share-unit.ts'

export interface ClassifiedTable {
  table: Table
  classified: ClassifiedRow[]
}

/** A mapping's answers about rows or cells. It refuses one that points at nothing. */
class Answers<Answer> {
  readonly #unused: Map<string, Answer>
  readonly #isOneSheet: boolean

  constructor(answers: Record<string, Answer> = {}, sheetCount: number) {
    this.#unused = new Map(Object.entries(answers))
    this.#isOneSheet = sheetCount === 1
  }

  takeFor({ header, body }: Table): { row: Row; letters: string; answer: Answer }[] {
    const rows = new Map(this.#unused.size > 0 ? body.map((row) => [row.number, row]) : [])
    return [...this.#unused].flatMap(([place, answer]) => {
      const [, sheet, letters = '', number] = /^(?:(.*)!)?([A-Z]{0,2})(\d+)$/s.exec(place) ?? []
      const isHere = sheet === undefined ? this.#isOneSheet : sheet === header.sheet.name
      const row =
        isHere && columnIndex(letters) < header.columns.length
          ? rows.get(Number(number))
          : undefined
      return row && this.#unused.delete(place) ? { row, letters, answer } : []
    })
  }

  get findings(): Finding[] {
    return [...this.#unused.keys()].map((place) => headerFaults.badPlace({ place }))
  }
}

function mend(table: Table, mends: ReturnType<Answers<Cell>['takeFor']>): void {
  for (const { row, letters, answer } of mends) {
    if (!letters) {
      throw new Refusal(headerFaults.badPlace({ place: String(row.number) }))
    }
    const index = columnIndex(letters)
    const at = table.body.findIndex(({ number }) => number === row.number)
    const cells = table.body[at]?.cells ?? []
    // A copy, since the sheet may be read again with other answers.
    const mended = Array.from(
      { length: Math.max(cells.length, index + 1) },
      (_, column) => cells[column] ?? '',
    )
    table.body[at] = {
      ...row,
      cells: mended.with(index, typeof answer === 'string' ? tidy(answer) : answer),
    }
    table.findings.push(faults.mended({}, { row: row.number, cell: letters + row.number }))
  }
}

/** The table on each sheet that is to be read, with its cells mended and its rows told apart. */
export function readTables(
  sheets: readonly Sheet[],
  rules: Rules,
  mapping: Mapping,
): ClassifiedTable[] {
  const shape = rosterShape(rules)
  const names = [
    ...new Set([
      ...(mapping.sheets ?? []),
      ...(mapping.sheets && !mapping.sheet ? [] : [mapping.sheet]),
    ]),
  ]
  const rows = new Answers(mapping.rows, names.length)
  const cells = new Answers<Cell>(mapping.cells, names.length)
  const located = names.flatMap((sheet) => locateParts(sheets, shape, { ...mapping, sheet }))
  const tables = located.map((table) => {
    applyShareUnit(table)
    mend(table, cells.takeFor(table))
    const answers = new Map(rows.takeFor(table).map(({ row, answer }) => [row.number, answer]))
    const hasNames = table.columns.has('name') || table.columns.has('givenName')
    const skipsLeavers = mapping.leavers === 'skip'
    return {
      table,
      classified: hasNames
        ? classifyRows(table, shape.fields, rules, { answers, skipsLeavers })
        : [],
    }
  })
  tables[0]?.table.findings.push(...rows.findings, ...cells.findings)
  return tables
}
