import { Refusal } from '../findings.ts'
import { LIMITS } from '../limits.ts'
import { fileFaults } from './messages.ts'

const TAGS = /<(?:[\w-]+:)?(table|table-row|table-cell|covered-table-cell)(\s[^<>]*|\/)?>/g
const REPEAT = /number-(?:rows|columns)-repeated\s*=\s*["']([^"']*)/
// The largest sheet that spreadsheet programs have.
const SHEET = { rows: 2 ** 20, columns: 2 ** 14 }

/** OpenDocument writes a run of like cells once, with a count, and the library makes an object for each. */
export function checkRepeats(markup: string): void {
  let [cells, row, rowRepeat, column] = [0, 0, 1, 0]
  for (const [tag, name, attributes = ''] of markup.matchAll(TAGS)) {
    const repeat = Math.max(1, Number(REPEAT.exec(attributes)?.[1] ?? 1))
    if (name === 'table') row = 0
    else if (name === 'table-row') [row, rowRepeat, column] = [row + repeat, repeat, 0]
    else {
      column += repeat
      if (name === 'table-cell' && tag.endsWith('/>')) continue
      cells += repeat * rowRepeat
      if (!(cells <= LIMITS.fileCells && row <= SHEET.rows && column <= SHEET.columns))
        throw new Refusal(fileFaults.tooManyCells({ limit: LIMITS.fileCells }))
    }
  }
}
