import { Refusal } from '../../core/findings.ts'
import { fileFaults } from '../messages.ts'
import { type Cell, columnIndex, type Merge } from '../sheet.ts'
import { LONGEST_CELL, SheetBuilder } from '../sheet-builder.ts'
import type { Archive } from './archive.ts'
import type { Book } from './book.ts'
import { dateCell, textCell, UNCALCULATED } from './cells.ts'
import { cellStyles } from './number-formats.ts'
import type { PartReaders } from './package.ts'
import { type PutCell, plainString, readPlainRow } from './xlsx-plain.ts'
import { type Attributes, countIn, isTrue, listElements, walkPart, withoutPrefixes } from './xml.ts'

/** `1:1` or `A:B`. Such a merge is a banner, and no cell's value. */
const WHOLE_LINES = /^[$\d:]+$|^[$A-Z:]+$/i

/** SpreadsheetML (ECMA-376 part 1, section 18). */
export const XLSX: PartReaders = {
  workbook(archive, part) {
    const [sheets = [], settings = [], calculation = []] = listElements(archive, part, [
      'sheets/sheet',
      'workbook/workbookPr',
      'workbook/calcPr',
    ])
    return {
      date1904: isTrue(settings[0]?.date1904),
      awaitsCalculation: isTrue(calculation[0]?.fullCalcOnLoad),
      entries: sheets.map(withoutPrefixes).map(({ name = '', state = 'visible', id }) => ({
        name,
        hidden: state !== 'visible',
        relationshipId: id,
      })),
    }
  },

  styles(archive, part, book) {
    const [formats = [], styles = []] = listElements(archive, part, [
      'numFmts/numFmt',
      'cellXfs/xf',
    ])
    const numberStyles = cellStyles(
      styles.map(({ numFmtId }) => Number(numFmtId)),
      new Map(formats.map(({ numFmtId, formatCode = '' }) => [Number(numFmtId), formatCode])),
    )
    book.setStyles(
      numberStyles,
      styles.map(({ fontId }) => Number(fontId)),
      struckFonts(archive, part),
    )
  },

  sharedStrings(archive, part, book) {
    const content = new Content()
    walkPart(archive, part, {
      text: (text, ancestors) => content.add(text, ancestors),
      close(name) {
        if (name === 'si') {
          book.addString(content.take().runs)
        }
      },
      shortcut: {
        element: 'si',
        read(xml) {
          const string = plainString(xml)
          if (string !== undefined) {
            book.addString(string)
          }
          return string !== undefined
        },
      },
    })
  },

  worksheet(archive, part, book) {
    const sheet = new SheetBuilder(book.budget)
    const content = new Content()
    const row = { number: 0, hidden: false }
    let cell = { column: -1, attributes: {} as Attributes, hasFormula: false, hasResult: false }
    const put: PutCell = (column, value, type, style) =>
      sheet.put(row, column, cellOf(value, type, style, book), book.struckStyles.has(style))
    walkPart(archive, part, {
      shortcut: { element: 'row', read: (xml) => readPlainRow(xml, row, put) },
      open(name, attributes, ancestors) {
        const parent = ancestors.at(-1)
        if (name === 'c' && parent === 'row') {
          const address = attributes.r ? addressOf(attributes.r) : undefined
          row.number = address?.row ?? row.number
          cell = {
            column: address?.column ?? cell.column + 1,
            attributes,
            hasFormula: false,
            hasResult: false,
          }
        } else if (name === 'f' && parent === 'c') {
          cell.hasFormula = true
        } else if (name === 'v' && parent === 'c') {
          cell.hasResult = true
        } else if (name === 'row' && parent === 'sheetData') {
          row.number = countIn(attributes.r, row.number + 1)
          row.hidden = isTrue(attributes.hidden)
          cell.column = -1
        } else if (name === 'mergeCell' && !WHOLE_LINES.test(attributes.ref ?? '')) {
          sheet.merge(mergeOf(attributes.ref ?? ''))
        }
      },
      text: (text, ancestors) => content.add(text, ancestors),
      close(name, ancestors) {
        if (name !== 'c' || ancestors.at(-1) !== 'row') {
          return
        }
        const { column, attributes, hasFormula, hasResult } = cell
        const { value, runs } = content.take()
        // A program that edits a cell can leave both a value and an inline string in it.
        const written = attributes.t === 'inlineStr' ? runs || value : value || runs
        const resultIsText = hasResult && attributes.t === 'str'
        const isPlaceholder = hasFormula && book.awaitsCalculation && written === '0'
        if (isPlaceholder) {
          sheet.put(row, column, UNCALCULATED)
        } else if (written.trim() !== '') {
          put(column, written, attributes.t, Number(attributes.s ?? 0))
        } else if (hasFormula && !resultIsText) {
          sheet.put(row, column, UNCALCULATED)
        }
      },
    })
    return sheet.finish()
  },
}

function struckFonts(archive: Archive, part: string): Set<number> {
  const struck = new Set<number>()
  let font = -1
  walkPart(archive, part, {
    open(name, { val = 'true' }, ancestors) {
      if (name === 'font' && ancestors.includes('fonts')) {
        font += 1
      } else if (name === 'strike' && ancestors.includes('fonts') && isTrue(val)) {
        struck.add(font)
      }
    },
  })
  return struck
}

/** Gathers a value, and the runs of a formatted string without their phonetic guides. */
class Content {
  #value = ''
  #runs = ''

  add(text: string, ancestors: readonly string[]): void {
    if (this.#value.length + this.#runs.length >= LONGEST_CELL) {
      return
    }
    const parent = ancestors.at(-1)
    if (parent === 'v') {
      this.#value += text
    } else if (parent === 't' && ancestors.at(-2) !== 'rPh') {
      this.#runs += text
    }
  }

  take(): { value: string; runs: string } {
    const taken = { value: unescaped(this.#value), runs: unescaped(this.#runs) }
    this.#value = ''
    this.#runs = ''
    return taken
  }
}

/** Characters that XML cannot hold are written as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number(`0x${code}`)))
}

function cellOf(value: string, type: string | undefined, style: number, book: Book): Cell {
  switch (type || 'n') {
    case 'n':
      return book.number(Number(value), style)
    case 's':
      return book.string(Number(value))
    case 'b':
      return isTrue(value)
    case 'd':
      return dateCell(value) ?? textCell(value)
    default:
      return textCell(value)
  }
}

/** `B3` is row 3 and column 1. */
function addressOf(reference: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/i.exec(reference) ?? []
  if (!letters) {
    throw new Refusal(fileFaults.corrupt({}))
  }
  return { row: Number(digits), column: columnIndex(letters) }
}

function mergeOf(range: string): Merge {
  const [from = '', to = from] = range.split(':')
  const first = addressOf(from)
  const last = addressOf(to)
  return { top: first.row, bottom: last.row, left: first.column, right: last.column }
}
