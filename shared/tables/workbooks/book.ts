import { Refusal } from '../../core/findings.ts'
import { fileFaults } from '../messages.ts'
import type { Cell } from '../sheet.ts'
import { CellBudget } from '../sheet-builder.ts'
import { numberCell, textCell } from './cells.ts'
import type { NumberStyle } from './number-formats.ts'

/** What the sheets of an Excel workbook share. */
export class Book {
  readonly budget: CellBudget = new CellBudget()
  date1904 = false
  /** The file asks Excel to calculate it on opening, so a formula's 0 may be a placeholder. */
  awaitsCalculation = false
  styles: readonly NumberStyle[] = []
  /** The styles whose font is struck through. */
  struckStyles: ReadonlySet<number> = new Set()
  readonly #strings: string[] = []
  readonly #stringBudget = new CellBudget()

  /** `fontIds` has each style's font. */
  setStyles(
    styles: readonly NumberStyle[],
    fontIds: readonly number[],
    struckFonts: ReadonlySet<number>,
  ): void {
    this.styles = styles
    this.struckStyles = new Set(
      [...fontIds.keys()].filter((style) => struckFonts.has(fontIds[style] ?? -1)),
    )
  }

  addString(content: string): void {
    const string = textCell(content)
    this.#stringBudget.spend(1, string)
    this.#strings.push(string)
  }

  string(index: number): string {
    const string = this.#strings[index]
    if (string === undefined) {
      throw new Refusal(fileFaults.corrupt({}))
    }
    return string
  }

  number(value: number, styleIndex: number): Cell {
    return numberCell(value, this.styles[styleIndex] ?? 'plain', this.date1904)
  }
}
