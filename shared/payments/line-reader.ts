import type { FindingList } from '../core/finding-list.ts'
import type { Finding } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { faults as rosterFaults, words as rosterWords } from '../roster/messages.ts'
import { type DateOptions, readDate } from '../tables/dates.ts'
import { allowedWidth, columnTitle } from '../tables/header.ts'
import type { Table } from '../tables/locate.ts'
import { cellFaults, headerFaults } from '../tables/messages.ts'
import { type Cell, cellText, type DateCell, type Row, rowText } from '../tables/sheet.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { excerpt, fold } from '../vietnam/text.ts'
import type { BankAccount } from './bank-account.ts'
import { statementFaults as faults } from './messages.ts'
import { DATE_FIELDS, POSTING_FIELDS } from './statement-fields.ts'
import { isSummaryRow, readAmount } from './statement-totals.ts'

export interface StatementLine {
  row: number
  date: IsoDate
  /** The bank's own date, where the row gives it. */
  postedOn: IsoDate | null
  time: string | null
  /** Negative for a debit. */
  amount: number
  memo: string
  reference: string | null
  balance: number | null
  payer?: BankAccount
  /** From a column of fees and taxes, which some totals leave out. */
  isCharge?: boolean
}

const LONGEST_MEMO = 1_000
const LONGEST_REFERENCE = 100
const NO_AMOUNT = /^\p{Pd}*$/u
const NAMES_REFERENCE = /\b(so ct|chung tu|tham chieu|doc no|ref)/
const DATE_AND_REFERENCE =
  /^(\S{6,11}(?: \d\d?:\d\d(?::\d\d)?)?)(?: [/-])? ([A-Z]*\d[\w./-]*(?: - \w+)?)$/i

const DIRECTIONS = new Map<string, number>([
  ...['+', 'c', 'cr', 'co', 'ghi co', 'credit'].map((word) => [word, 1] as const),
  ...['-', 'd', 'dr', 'no', 'ghi no', 'debit'].map((word) => [word, -1] as const),
])

/** Reads a statement's rows into movements, and reports each row that is at fault or skipped. */
export class LineReader {
  readonly #table: Table
  readonly #findings: FindingList
  readonly #dateOptions: DateOptions
  readonly #dateFields: string[]

  constructor(table: Table, findings: FindingList, dateOptions: DateOptions) {
    this.#table = table
    this.#findings = findings
    this.#dateOptions = dateOptions
    this.#dateFields = DATE_FIELDS.filter((field) => table.columns.has(field))
  }

  /** Undefined for a row that is not a movement. */
  read(row: Row): StatementLine[] | undefined {
    const dateField =
      this.#dateFields.find((field) => this.#cell(row, field) !== '') ??
      (this.#dateFields[0] as string)
    const when = this.#when(row, dateField)
    if (!when) {
      return this.#notAMovement(row, dateField)
    }
    if (row.cells.length > allowedWidth(this.#table.header)) {
      this.#findings.add(headerFaults.shifted({}, { row: row.number }))
    }
    const amount = this.#netAmount(row)
    const charge = this.#amount(row, 'fee') + this.#amount(row, 'tax')
    const balance = readAmount(this.#cell(row, 'balance')) ?? null
    const reference = cellText(this.#cell(row, 'reference')) || (when.reference ?? '')
    const line: StatementLine = {
      row: row.number,
      date: when.date,
      postedOn: this.#postedOn(row, dateField),
      time: when.time ?? null,
      amount,
      balance,
      memo: cellText(this.#cell(row, 'memo')).slice(0, LONGEST_MEMO),
      reference: reference.slice(0, LONGEST_REFERENCE) || null,
      payer: amount > 0 ? this.#payer(row) : undefined,
    }
    if (charge === 0) {
      return amount === 0 ? this.#skip(row) : [line]
    }
    const charged = { ...line, amount: charge, isCharge: true }
    // Under the payer's memo, interest would pass for a payment.
    return amount === 0
      ? [charged]
      : [
          { ...line, balance: balance === null ? null : balance - charge },
          { ...charged, memo: '' },
        ]
  }

  #payer(row: Row): BankAccount | undefined {
    const read = (field: string): string =>
      cellText(this.#cell(row, field)).slice(0, LONGEST_REFERENCE)
    const number = read('payerAccount')
    return number ? { number, name: read('payerName'), bank: read('payerBank') } : undefined
  }

  #postedOn(row: Row, dateField: string): IsoDate | null {
    // Beside a date of request, the date of the transaction is the bank's.
    const fields = dateField === 'requestedAt' ? ['date', ...POSTING_FIELDS] : POSTING_FIELDS
    const dates = fields.map((field) => this.#when(row, field)?.date)
    return dates.find((date) => date !== undefined) ?? null
  }

  /** Vietcombank prints the reference under the date, in one cell. */
  #when(row: Row, field: string): (DateCell & { reference?: string }) | undefined {
    const cell = this.#cell(row, field)
    const whole = readDate(cell, this.#dateOptions)
    const column = this.#table.columns.get(field)
    if (whole || !(column?.chosen || NAMES_REFERENCE.test(fold(column?.title ?? '')))) {
      return whole
    }
    const [, day = '', reference] = DATE_AND_REFERENCE.exec(cellText(cell)) ?? []
    const when = readDate(day, this.#dateOptions)
    return when && { ...when, reference }
  }

  #cell(row: Row, field: string): Cell {
    const column = this.#table.columns.get(field)
    return column ? (row.cells[column.index] ?? '') : ''
  }

  #fault(row: Row, field: string, fault: (fillings: { value: string }) => Finding): void {
    const value = excerpt(cellText(this.#cell(row, field)))
    const column = this.#table.columns.get(field)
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
    const amount = NO_AMOUNT.test(cellText(cell)) ? 0 : readAmount(cell)
    if (amount !== undefined && Math.abs(amount) <= LIMITS.dong) {
      return amount
    }
    this.#fault(row, field, faults.badAmount)
    return 0
  }

  #netAmount(row: Row): number {
    if (this.#table.columns.has('credit')) {
      const credit = this.#amount(row, 'credit')
      if (credit < 0) {
        this.#findings.add(faults.reversal({}, { row: row.number }))
      }
      return credit - Math.abs(this.#amount(row, 'debit'))
    }
    const amount = this.#amount(row, 'amount')
    if (!this.#table.columns.has('direction')) {
      return amount
    }
    const written = cellText(this.#cell(row, 'direction'))
    // Folding leaves nothing of a plus or minus sign.
    const word = fold(written) || written
    const sign = DIRECTIONS.get(word)
    if (!sign) {
      this.#fault(row, 'direction', faults.badDirection)
    }
    return (sign ?? 0) * Math.abs(amount)
  }

  /** Money without a readable date is an error, unless the row says that it is a total. */
  #notAMovement(row: Row, dateField: string): undefined {
    const holdsMoney = ['credit', 'debit', 'amount'].some((field) =>
      readAmount(this.#cell(row, field)),
    )
    const bareSums = [dateField, 'memo', 'reference'].every(
      (field) => this.#cell(row, field) === '',
    )
    if (!holdsMoney || bareSums || isSummaryRow(row)) {
      return this.#skip(row)
    }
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
    this.#findings.add(
      rosterFaults.skipped({ kind, content: excerpt(rowText(row)) }, { row: row.number }),
    )
    return undefined
  }
}
