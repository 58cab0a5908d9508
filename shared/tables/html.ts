import { decodeHTML } from 'entities/decode'
import { Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { tidyCell } from '../vietnam/text.ts'
import { fileFaults } from './messages.ts'
import type { Sheet } from './sheet.ts'
import { LONGEST_CELL, SheetBuilder } from './sheet-builder.ts'

// An end tag may be left out, so a cell runs to the next of these.
const TABLE_TAG = /<(\/?)(tr|td|th)(?=[\s/>])([^<>]*)>/gi

/** All of a page's tables as one sheet, as Excel shows them. */
export function readHtml(markup: string): Sheet {
  const grid = new Grid()
  const page = `${markup.replace(/<!--.*?(?:-->|$)/gs, '')}</tr>`
  let cell: { attributes: string; start: number } | undefined
  for (const match of page.matchAll(TABLE_TAG)) {
    const [tag, closing, name = '', attributes = ''] = match
    const { index } = match
    if (cell) {
      grid.addCell(textOf(page.slice(cell.start, index)), cell.attributes)
    }
    const isRow = name.toLowerCase() === 'tr'
    if (isRow && !closing) {
      grid.startRow()
    }
    cell = isRow || closing ? undefined : { attributes, start: index + tag.length }
  }
  return grid.finish()
}

class Grid {
  readonly #sheet = new SheetBuilder()
  /** For each column, the last row that a cell above reaches down to. */
  readonly #takenTo: number[] = Array(LIMITS.sheetColumns).fill(0)
  #row = 0
  #column = 0

  startRow(): void {
    this.#row += 1
    this.#column = 0
  }

  addCell(content: string, attributes: string): void {
    const top = this.#row
    if (top === 0) {
      return
    }
    while ((this.#takenTo[this.#column] ?? 0) >= top) {
      this.#column += 1
    }
    const left = this.#column
    this.#column += spanOf(/\bcolspan\s*=\s*["']?(\d+)/i, attributes)
    const right = this.#column - 1
    const bottom = top + spanOf(/\browspan\s*=\s*["']?(\d+)/i, attributes) - 1
    this.#takenTo.fill(bottom, left, right + 1)
    if (content === '') {
      return
    }

    this.#sheet.put({ number: top }, left, content)
    this.#sheet.merge({ top, bottom, left, right })
  }

  finish(): Sheet {
    if (this.#row === 0) {
      throw new Refusal(fileFaults.noTable({}))
    }
    return { name: '', ...this.#sheet.finish() }
  }
}

function spanOf(attribute: RegExp, attributes: string): number {
  return Number(attribute.exec(attributes)?.[1]) || 1
}

function textOf(content: string): string {
  const plain = content
    .slice(0, LONGEST_CELL)
    .replace(/<\/?(br|p|div)(?=[\s/>])[^<>]*>/gi, ' ')
    .replace(/<[^<>]*>/g, '')
  return tidyCell(decodeHTML(plain))
}
