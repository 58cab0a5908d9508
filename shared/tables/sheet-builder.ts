import { Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { fileFaults } from './messages.ts'
import type { Cell, Merge, Row, Sheet, SheetContent } from './sheet.ts'
import { columnLetter } from './sheet.ts'

/** Excel's own limit. Longer text is cut to this, which is still too long for any column. */
export const LONGEST_CELL = 32_767

/** A sheet that nobody reads may be too wide, up to this. */
const MOST_CELLS_PAST_LIMIT = 200_000

/** What all the sheets of one file may hold together. */
export class CellBudget {
  #cells = 0
  #characters = 0

  spend(cellCount: number, content?: Cell): void {
    this.#cells += cellCount
    if (typeof content === 'string') {
      this.#characters += content.length
    }
    if (this.#cells > LIMITS.fileCells) {
      throw new Refusal(fileFaults.tooManyCells({ limit: LIMITS.fileCells }))
    }
    if (this.#characters > LIMITS.fileCharacters) {
      throw new Refusal(fileFaults.tooMuchText({ limit: LIMITS.fileCharacters }))
    }
  }
}

/** Collects a sheet's cells in any order, and refuses the file as soon as it passes a limit. */
export class SheetBuilder {
  readonly #budget: CellBudget
  readonly #rows: Row[] = []
  /** Only for a sheet whose cells do not come row after row. */
  #byNumber: Map<number, Row> | undefined
  readonly #merges: Merge[] = []

  #last: Row | undefined
  #overflow: Sheet['overflow']
  #cellsPastLimit = 0

  constructor(budget: CellBudget = new CellBudget()) {
    this.#budget = budget
  }

  put({ number, hidden }: Omit<Row, 'cells'>, column: number, cell: Cell, struck = false): void {
    if (cell === '') {
      return
    }
    if (column >= LIMITS.sheetColumns) {
      this.#overflow ??= { row: number, cell: columnLetter(column) + number }
      this.#cellsPastLimit += 1
      if (this.#cellsPastLimit > MOST_CELLS_PAST_LIMIT) {
        throw new Refusal(fileFaults.tooManyColumns({ limit: LIMITS.sheetColumns }, this.#overflow))
      }
      return
    }
    const row = this.#last?.number === number ? this.#last : this.#rowAt(number, hidden)
    this.#last = row
    this.#budget.spend(Math.max(1, column + 1 - row.cells.length), cell)
    while (row.cells.length < column) {
      row.cells.push('')
    }
    row.cells[column] = cell
    if (struck) {
      row.struck ??= []
      row.struck.push(column)
    }
  }

  #rowAt(number: number, hidden: Row['hidden']): Row {
    if (number < (this.#last?.number ?? 0)) {
      this.#byNumber ??= new Map(this.#rows.map((row) => [row.number, row]))
    }
    const known = this.#byNumber?.get(number)
    if (known) {
      return known
    }
    if (this.#rows.length === LIMITS.sheetRows) {
      throw new Refusal(fileFaults.tooManyRows({ limit: LIMITS.sheetRows }))
    }
    const row = { number, cells: [], hidden }
    this.#rows.push(row)
    this.#byNumber?.set(number, row)
    return row
  }

  /** Only a merge down several rows changes what they mean. */
  merge(merge: Merge): void {
    if (merge.bottom <= merge.top) {
      return
    }
    this.#budget.spend(1)
    this.#merges.push(merge)
  }

  finish(): SheetContent {
    const rows = this.#rows.sort((one, other) => one.number - other.number)
    return { rows, merges: this.#merges, ...(this.#overflow && { overflow: this.#overflow }) }
  }
}
