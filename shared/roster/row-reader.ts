import type { Reporter } from '../core/finding-list.ts'
import { type Finding, type Place, Refusal } from '../core/findings.ts'
import type { Text } from '../core/language.ts'
import { LIMITS } from '../core/limits.ts'
import type { Input } from '../rules/evaluation.ts'
import { personFaults } from '../rules/messages.ts'
import { cellFaults } from '../tables/messages.ts'
import { type Cell, cellText } from '../tables/sheet.ts'
import { excerpt } from '../vietnam/text.ts'
import type { CellReader } from './cell-readers.ts'

/** A person's row, with its cells found by field. */
export interface Entry {
  row: number
  cell(field: string): Cell
  /** Such as `D7`. */
  address(field: string): string | undefined
}

const DASH_FOR_BLANK = /^(\p{Pd}+|[nN]\/[aA])$/u
const FORMULA_ERROR = /^#[A-Z/0]+[!?]?$/

/** Spares most cells the pattern. */
const mayBeDash = (cell: string): boolean =>
  cell.length <= 'N/A'.length || cell[0] === '-' || cell.charAt(0) >= '\u2010'

export function isBlank(cell: Cell): boolean {
  return cell === '' || (typeof cell === 'string' && mayBeDash(cell) && DASH_FOR_BLANK.test(cell))
}

/** Reads the cells of one row, and gives each finding its row, column and value. */
export class RowReader {
  readonly #entry: Entry
  readonly #headers: ReadonlyMap<string, string>
  readonly #findings: Reporter
  #faulty: Set<string> | undefined
  #field = ''
  readonly #report = (finding: Finding): void =>
    this.#findings.add({ ...this.place(this.#field), ...finding })

  constructor(entry: Entry, headers: ReadonlyMap<string, string>, findings: Reporter) {
    this.#entry = entry
    this.#headers = headers
    this.#findings = findings
  }

  get hasFault(): boolean {
    return this.#faulty !== undefined
  }

  place(field: string): Place {
    return {
      row: this.#entry.row,
      cell: this.#entry.address(field),
      column: this.#headers.get(field),
      field,
      value: excerpt(cellText(this.#entry.cell(field))),
    }
  }

  /** With `requiredAs`, a blank cell is a fault, which is reported under that label. */
  read(field: string, reader: CellReader, requiredAs?: Text): Input | undefined {
    if (!this.#headers.has(field) || this.#faulty?.has(field)) {
      return undefined
    }
    this.#field = field
    try {
      const cell = this.#entry.cell(field)
      return hasContent(cell, requiredAs) ? reader(cell, this.#report) : undefined
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) {
        throw thrown
      }
      thrown.findings.forEach(this.#report)
      this.#faulty = (this.#faulty ?? new Set<string>()).add(field)
      return undefined
    }
  }
}

/** Refuses what no column can take. */
function hasContent(cell: Cell, requiredAs: Text | undefined): boolean {
  if (isBlank(cell)) {
    if (requiredAs) {
      throw new Refusal(personFaults.blank({ column: requiredAs }))
    }
    return false
  }
  if (typeof cell === 'string' && cell.length > LIMITS.cellCharacters) {
    throw new Refusal(cellFaults.tooLong({ limit: LIMITS.cellCharacters }))
  }
  if (typeof cell === 'string' && cell[0] === '#' && FORMULA_ERROR.test(cell)) {
    throw new Refusal(cellFaults.spreadsheetError({ value: cell }))
  }
  return true
}
