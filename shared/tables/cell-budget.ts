import { Refusal } from '../findings.ts'
import { LIMITS } from '../limits.ts'
import { fileFaults } from './messages.ts'
import type { Row } from './sheet.ts'

/** Excel's own limit. Longer text is cut before it is tidied, and is still too long for any reader to accept. */
export const LONGEST_CELL = 32_767

/** Collects a file's rows, and refuses the file as soon as it passes a limit. */
export class CellBudget {
  #cells = 0

  keep(row: Row, rows: Row[]): void {
    const width = row.cells.findLastIndex((cell) => cell !== '') + 1
    if (width === 0) return
    this.#cells += width
    if (width > LIMITS.sheetColumns)
      throw new Refusal(fileFaults.tooManyColumns({ limit: LIMITS.sheetColumns }))
    if (rows.length >= LIMITS.sheetRows)
      throw new Refusal(fileFaults.tooManyRows({ limit: LIMITS.sheetRows }))
    if (this.#cells > LIMITS.fileCells)
      throw new Refusal(fileFaults.tooManyCells({ limit: LIMITS.fileCells }))
    row.cells.length = width
    rows.push(row)
  }
}
