import Papa from 'papaparse'
import { Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { tidyCell } from '../vietnam/text.ts'
import { fileFaults } from './messages.ts'
import type { Sheet } from './sheet.ts'
import { LONGEST_CELL, SheetBuilder } from './sheet-builder.ts'

const SEPARATORS = ['\t', ';', ',', '|']
// Excel can pad a line with separators to this many columns.
const WIDEST_LINE = 16_384
/** How much of a file is tried with each separator. */
const SAMPLE = { characters: 50_000, rows: 200 }

/** CSV, TSV or pasted cells. */
export function readDelimited(content: string): Sheet {
  // Excel takes a first line such as `sep=;` as an instruction, and does not number it.
  const [instruction = '', declared] = /^"?sep=(.)"?[^\r\n]*(?:\r\n?|\n)/.exec(content) ?? []
  const body = inPieces(content.slice(instruction.length), withNewlines)
  const delimiter = declared ?? guessSeparator(body)

  checkWidth(body, delimiter)
  const sheet = new SheetBuilder()
  let number = 0
  const cleaned = delimiter === '\t' ? body : inPieces(body, withoutSpacesBeforeQuotes)
  Papa.parse<string[]>(cleaned, {
    delimiter,
    newline: '\n',
    // Fast mode splits the whole file into lines at once.
    fastMode: false,
    step({ data, errors }) {
      number += 1
      if (errors.length > 0) {
        throw new Refusal(fileFaults.openQuote({}, { row: number }))
      }
      for (const [column, field] of data.entries()) {
        sheet.put({ number }, column, readField(field))
      }
    },
  })
  return { name: '', ...sheet.finish(), delimited: true }
}

/** Changes some whole lines at a time. Millions of replacements at once take too much memory. */
function inPieces(text: string, change: (lines: string) => string): string {
  return (text.match(/.{1,65536}[^\r\n]*\r*\n?/gs) ?? []).map(change).join('')
}

function withNewlines(lines: string): string {
  return lines.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
}

/** People type a space after the separator, which would hide an opening quote. */
function withoutSpacesBeforeQuotes(lines: string): string {
  return lines.replace(/([,;]) {1,8}(?="(?![,;\n]))/g, '$1')
}

/** The parser holds a whole row before any limit applies. */
function checkWidth(body: string, delimiter: string): void {
  let separators = 0
  for (const character of body) {
    if (character === '\n') {
      separators = 0
    } else if (character === delimiter) {
      separators += 1
      if (separators > WIDEST_LINE) {
        throw new Refusal(fileFaults.tooManyColumns({ limit: LIMITS.sheetColumns }))
      }
    }
  }
}

/** `="0123"` and `'0123` are how people keep Excel from dropping zeros. */
function readField(field: string): string {
  return tidyCell(field.slice(0, LONGEST_CELL)).replace(/^="(.*)"$|^'(?=[\d=+@-])/, '$1')
}

/**
 * The separator that gives the most cells in rows of one width, so that titles and decimal commas
 * do not decide it.
 */
function guessSeparator(body: string): string {
  const sample = body.trimStart().slice(0, SAMPLE.characters)
  const scores = SEPARATORS.map((delimiter) => {
    const cellsByWidth = new Map<number, number>()
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: SAMPLE.rows })
    for (const { length } of rows.data) {
      cellsByWidth.set(length, (cellsByWidth.get(length) ?? 0) + length - 1)
    }
    return Math.max(0, ...cellsByWidth.values())
  })
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ','
}
