import { Refusal } from '../../core/findings.ts'
import { fileFaults } from '../messages.ts'
import type { Merge, Sheet } from '../sheet.ts'
import { CellBudget, LONGEST_CELL, SheetBuilder } from '../sheet-builder.ts'
import type { Archive } from './archive.ts'
import { textCell } from './cells.ts'
import { type Attributes, countIn, type Visitor, walkPart, withoutPrefixes } from './xml.ts'

const SPACES = new Set(['p', 'br', 'cr', 'tab'])
const MOST_TABLES = 1_000
const MOST_PARAGRAPHS_BETWEEN = 5
/** A text box is written twice, and a tracked change keeps what was there before. */
const NOT_SHOWN = new Set([
  'Fallback',
  'del',
  'moveFrom',
  'trPrChange',
  'tcPrChange',
  'tblGridChange',
  'rPrChange',
  'pPr',
])

/** The tables of a Word document (ECMA-376 part 1, section 17.4), each as a sheet. */
export function readDocx(archive: Archive, part: string): Sheet[] {
  const reader = new DocumentReader()
  walkPart(archive, part, reader)
  const sheets = reader.tables
    .map((table, index) => ({ name: `Bảng ${index + 1}`, ...table.finish() }))
    // A table of one row lays out a letterhead or signatures.
    .filter(({ rows }) => rows.length > 1)
  if (sheets.length === 0) {
    throw new Refusal(fileFaults.noWordTable({}))
  }
  return sheets
}

class WordTable extends SheetBuilder {
  width = 0
  #row = 0
  #column = 0
  #cell = { text: '', span: 1, continues: false, struck: false }
  /** By column, the cell that those beneath may continue. */
  readonly #above = new Map<number, Merge>()

  startRow(): void {
    this.#row += 1
    this.#column = 0
  }

  /** A heading between two parts of one list. */
  addLine(text: string): void {
    this.startRow()
    this.put({ number: this.#row }, 0, text)
  }

  setProperty(name: string, value: string | undefined): void {
    if (name === 'gridBefore') {
      this.#column = countIn(value, 0)
    } else if (name === 'gridSpan') {
      this.#cell.span = countIn(value, 1)
    } else if (name === 'vMerge') {
      this.#cell.continues = value !== 'restart'
    } else if (name === 'strike' || name === 'dstrike') {
      this.#cell.struck ||= !/^(0|false|off)$/.test(value ?? '')
    }
  }

  addText(text: string): void {
    this.#cell.text += this.#cell.text.length < LONGEST_CELL ? text : ''
  }

  endCell(): void {
    const { text, span, continues, struck } = this.#cell
    const left = this.#column
    const above = this.#above.get(left)
    if (continues && above) {
      above.bottom = this.#row
      // It is kept once, and grows.
      if (above.bottom === above.top + 1) {
        this.merge(above)
      }
    } else {
      this.put({ number: this.#row }, left, textCell(text), struck)
      this.#above.set(left, { top: this.#row, bottom: this.#row, left, right: left + span - 1 })
    }
    this.#column += span
    this.#cell = { text: '', span: 1, continues: false, struck: false }
  }
}

class DocumentReader implements Visitor {
  readonly tables: WordTable[] = []
  readonly #budget = new CellBudget()
  /** A table can hold another. The innermost is last. */
  readonly #open: WordTable[] = []
  #width = 0
  /** The paragraphs since the last table. */
  #between: string[] = []
  #paragraph = ''

  open(name: string, attributes: Attributes, ancestors: readonly string[]): void {
    if (ancestors.some((each) => NOT_SHOWN.has(each))) {
      return
    }
    if (name === 'tbl') {
      this.#width = 0
    } else if (name === 'gridCol') {
      this.#width += 1
    } else if (name === 'tr') {
      const depth = ancestors.filter((each) => each === 'tbl').length
      if (this.#open.length < depth) {
        this.#open.push(this.#tableToFill())
      }
      this.#open.at(-1)?.startRow()
    } else if (SPACES.has(name)) {
      this.#add(' ')
    } else if (name === 'noBreakHyphen') {
      this.#add('-')
    } else {
      this.#open.at(-1)?.setProperty(name, withoutPrefixes(attributes).val)
    }
  }

  text(text: string, ancestors: readonly string[]): void {
    if (ancestors.at(-1) === 't' && !ancestors.some((each) => NOT_SHOWN.has(each))) {
      this.#add(text)
    }
  }

  close(name: string, ancestors: readonly string[]): void {
    if (ancestors.some((each) => NOT_SHOWN.has(each))) {
      return
    }
    if (name === 'tc') {
      this.#open.at(-1)?.endCell()
    } else if (name === 'tbl') {
      this.#open.splice(ancestors.filter((each) => each === 'tbl').length)
    } else if (name === 'p' && this.#open.length === 0) {
      const line = textCell(this.#paragraph)
      this.#between = line
        ? [...this.#between.slice(-MOST_PARAGRAPHS_BETWEEN), line]
        : this.#between
      this.#paragraph = ''
    }
  }

  #add(text: string): void {
    const table = this.#open.at(-1)
    table?.addText(text)
    this.#paragraph += table || this.#paragraph.length > LONGEST_CELL ? '' : text
  }

  /** A list is often broken at each page or department, so a like table close by goes on with it. */
  #tableToFill(): WordTable {
    const last = this.tables.at(-1)
    const between = this.#between
    this.#between = []
    if (
      last?.width === this.#width &&
      this.#open.length === 0 &&
      between.length <= MOST_PARAGRAPHS_BETWEEN
    ) {
      for (const line of between) {
        last.addLine(line)
      }
      return last
    }
    if (this.tables.length === MOST_TABLES) {
      throw new Refusal(fileFaults.tooManyTables({ limit: MOST_TABLES }))
    }
    const table = new WordTable(this.#budget)
    table.width = this.#width
    this.tables.push(table)
    return table
  }
}
