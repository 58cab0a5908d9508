import { FindingList } from '../finding-list.ts'
import { type Finding, Refusal, refuseErrors } from '../findings.ts'
import { LIMITS } from '../limits.ts'
import { faults as rosterFaults, words as rosterWords } from '../roster/messages.ts'
import { readDate } from '../tables/dates.ts'
import { allowedWidth, columnTitle } from '../tables/header.ts'
import { locateTable, type Table } from '../tables/locate.ts'
import type { Mapping } from '../tables/mapping.ts'
import { cellFaults, headerFaults } from '../tables/messages.ts'
import { type Cell, cellText, type Row, rowText, type Sheet } from '../tables/sheet.ts'
import { swappedDates } from '../tables/swapped-dates.ts'
import { dateParts, type IsoDate } from '../vietnam/dates.ts'
import { excerpt, fold } from '../vietnam/text.ts'
import { statementFaults as faults } from './messages.ts'
import { DATE_FIELDS, STATEMENT_SHAPE } from './statement-fields.ts'
import {
  type Balances,
  checkTotals,
  isSummaryRow,
  readAmount,
  statedAccount,
  statedTotals,
} from './statement-totals.ts'

export interface StatementLine {
  row: number
  date: IsoDate
  time: string | null
  /** Negative for a debit. */
  amount: number
  memo: string
  reference: string | null
  balance: number | null
  /** From a column of fees and taxes, which some totals leave out. */
  isCharge?: boolean
}

export interface Statement extends Balances {
  lines: StatementLine[]
  findings: Finding[]
}

export interface StatementOptions {
  account: string
  today: IsoDate
  mapping?: Mapping
}

const LONGEST_MEMO = 1_000

/** A bank statement's lines, refused unless it is of this account and agrees with its own totals. */
export function readStatement(
  sheets: readonly Sheet[],
  { account, today, mapping = {} }: StatementOptions,
): Statement {
  const table = locateTable(sheets, STATEMENT_SHAPE, mapping)
  // A wrong date would make a payment late, or book it twice.
  refuseErrors([
    ...table.findings,
    ...swappedDates(table).map((each): Finding => ({ ...each, severity: 'error' })),
  ])
  const findings = new FindingList()
  // Statements are full of columns that have no bearing here.
  findings.addAll(
    table.findings.map((finding) =>
      finding.code === 'unknown-column' ? { ...finding, severity: 'info' } : finding,
    ),
  )

  const stated = statedAccount(table.above)
  const withoutZeros = (number: string): string => number.replace(/^0+/, '')
  if (stated && withoutZeros(stated) !== withoutZeros(account))
    throw new Refusal(faults.otherAccount({ found: stated, escrow: account }))
  if (!stated) findings.add(faults.noAccount({ escrow: account }))

  const reader = new LineReader(table, findings, {
    monthFirst: mapping.dateOrder === 'month-first',
    latestYear: dateParts(today)[0] + 1,
  })
  const lines: StatementLine[] = []
  const others = [...table.above]
  for (const row of table.body) {
    const read = reader.read(row)
    if (read) lines.push(...read)
    else others.push(row)
    if (lines.length > LIMITS.statementLines)
      throw new Refusal(faults.tooManyLines({ limit: LIMITS.statementLines }))
  }
  refuseErrors(findings.toArray())
  if (lines.length === 0) throw new Refusal(faults.noLines({}))

  const totals = checkTotals(lines, statedTotals(others, table))
  refuseErrors(totals.findings)
  findings.addAll(totals.findings)
  return { lines, ...totals.balances, findings: findings.toArray() }
}

const DIRECTIONS: Record<string, number> = {
  '+': 1,
  c: 1,
  cr: 1,
  co: 1,
  'ghi co': 1,
  credit: 1,
  '-': -1,
  d: -1,
  dr: -1,
  no: -1,
  'ghi no': -1,
  debit: -1,
}

class LineReader {
  readonly #table: Table
  readonly #findings: FindingList
  readonly #dateOptions: Parameters<typeof readDate>[1]
  readonly #dateFields: string[]

  constructor(table: Table, findings: FindingList, dateOptions: Parameters<typeof readDate>[1]) {
    this.#table = table
    this.#findings = findings
    this.#dateOptions = dateOptions
    this.#dateFields = DATE_FIELDS.filter((field) => table.columns.has(field))
  }

  /** Undefined for a row that is not a movement. */
  read(row: Row): StatementLine[] | undefined {
    const dateField =
      this.#dateFields.find((field) => this.#cell(row, field) !== '') ?? (this.#dateFields[0] as string)
    const when = readDate(this.#cell(row, dateField), this.#dateOptions)
    if (!when) return this.#notAMovement(row, dateField)
    if (row.cells.length > allowedWidth(this.#table.header))
      this.#findings.add(headerFaults.shifted({}, { row: row.number }))
    const amount = this.#netAmount(row)
    const charge = this.#amount(row, 'fee') + this.#amount(row, 'tax')
    const balance = readAmount(this.#cell(row, 'balance')) ?? null
    const line: StatementLine = {
      ...{ row: row.number, date: when.date, time: when.time ?? null, amount, balance },
      memo: cellText(this.#cell(row, 'memo')).slice(0, LONGEST_MEMO),
      reference: cellText(this.#cell(row, 'reference')).slice(0, 100) || null,
    }
    if (charge === 0) return amount === 0 ? this.#skip(row) : [line]
    const charged = { ...line, amount: charge, isCharge: true }
    // Under the payer's memo, interest would pass for a payment.
    return amount === 0
      ? [charged]
      : [
          { ...line, balance: balance === null ? null : balance - charge },
          { ...charged, memo: '' },
        ]
  }

  #cell(row: Row, field: string): Cell {
    return row.cells[this.#table.columns.get(field)?.index ?? -1] ?? ''
  }

  #fault(row: Row, field: string, fault: (fillings: { value: string }) => Finding): void {
    const [value, column] = [excerpt(cellText(this.#cell(row, field))), this.#table.columns.get(field)]
    this.#findings.add({
      ...fault({ value }),
      row: row.number,
      column: column && columnTitle(column),
      field,
      value,
    })
  }

  #amount(row: Row, field: string): number {
    const cell = this.#cell(row, field)
    const amount = cell === '' || cell === '-' ? 0 : readAmount(cell)
    if (amount !== undefined && Math.abs(amount) <= LIMITS.dong) return amount
    this.#fault(row, field, faults.badAmount)
    return 0
  }

  #netAmount(row: Row): number {
    if (this.#table.columns.has('credit')) {
      const credit = this.#amount(row, 'credit')
      if (credit < 0) this.#findings.add(faults.reversal({}, { row: row.number }))
      return credit - Math.abs(this.#amount(row, 'debit'))
    }
    const amount = this.#amount(row, 'amount')
    if (!this.#table.columns.has('direction')) return amount
    const written = cellText(this.#cell(row, 'direction'))
    const sign = Object.entries(DIRECTIONS).find(([word]) => word === (fold(written) || written))?.[1]
    if (!sign) this.#fault(row, 'direction', faults.badDirection)
    return (sign ?? 0) * Math.abs(amount)
  }

  /** Money without a readable date is an error, unless the row says that it is a total. */
  #notAMovement(row: Row, dateField: string): undefined {
    const holdsMoney = ['credit', 'debit', 'amount'].some((field) => readAmount(this.#cell(row, field)))
    const bareSums = [dateField, 'memo', 'reference'].every((field) => this.#cell(row, field) === '')
    if (!holdsMoney || bareSums || isSummaryRow(row)) return this.#skip(row)
    const date = this.#cell(row, dateField)
    const otherOrder = readDate(date, { ...this.#dateOptions, monthFirst: true })
    this.#fault(
      row,
      dateField,
      date === '' ? faults.noDate : cellFaults[otherOrder ? 'monthFirst' : 'notADate'],
    )
    return undefined
  }

  #skip(row: Row): undefined {
    const kind = rosterWords.rowKinds[isSummaryRow(row) ? 'total' : 'note']
    this.#findings.add(rosterFaults.skipped({ kind, content: excerpt(rowText(row)) }, { row: row.number }))
    return undefined
  }
}
