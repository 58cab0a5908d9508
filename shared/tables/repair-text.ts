import { decodeHTMLStrict } from 'entities/decode'
import { memoised } from '../core/memoised.ts'
import { countMisspelt, fromOldFont, type OldFont, oldFontOf } from '../vietnam/old-fonts.ts'
import { tidy } from '../vietnam/text.ts'
import { fileFaults } from './messages.ts'
import type { Sheet } from './sheet.ts'

const ENTITY = /&(#\d+|#x[\da-f]+|[a-z]+\d*);/i
const NEEDS_TIDYING = /[\u00ad\u00d0\u00f0\u0189\u0256]/
const ONLY_LATIN_1 = /^[^\xa1-\u1fff\u2100-\uffff]*[\xa1-\xff][^\u0100-\u1fff\u2100-\uffff]*$/
const BEYOND_LATIN_1 = /[\u0100-\u1fff\u2100-\uffff]/
const MAY_NEED_REPAIR = /[&\u00ad\u00d0\u00f0\u0189\u0256]/

/**
 * “Thò” is a word as it stands, and “Thị” in VNI. Such a cell follows its column, if all that the
 * column shows is one old font.
 */
function columnFonts({ rows }: Sheet, fontOf: typeof oldFontOf): (OldFont | 'mixed' | undefined)[] {
  const fonts: (OldFont | 'mixed' | undefined)[] = []
  for (const { cells } of rows) {
    for (let index = 0; index < cells.length; index += 1) {
      const cell = cells[index]
      if (typeof cell !== 'string' || fonts[index] === 'mixed') {
        continue
      }
      // A heading in Unicode says nothing of what was pasted beneath it.
      const font = ONLY_LATIN_1.test(cell)
        ? fontOf(cell)
        : fonts[index] && BEYOND_LATIN_1.test(cell) && 'mixed'
      if (font) {
        fonts[index] = (fonts[index] ?? font) === font ? font : 'mixed'
      }
    }
  }
  return fonts
}

/** Converts old fonts and HTML entities in place, and notes in the sheet where it did. */
export function repairText(sheet: Sheet): void {
  const fontOf = memoised(oldFontOf)
  const fonts = columnFonts(sheet, fontOf)
  const repaired = new Map<OldFont | 'HTML', Set<number>>()
  const note = (kind: OldFont | 'HTML', row: number): unknown =>
    repaired.set(kind, (repaired.get(kind) ?? new Set<number>()).add(row))

  function oldFontIn(cell: string, index: number): OldFont | undefined {
    const usual = fonts[index]
    if (!usual || !ONLY_LATIN_1.test(cell)) {
      return undefined
    }
    const follows = usual !== 'mixed' && countMisspelt(fromOldFont(cell, usual)) === 0
    return follows ? usual : fontOf(cell)
  }

  for (const { number, cells } of sheet.rows) {
    for (let index = 0; index < cells.length; index += 1) {
      const cell = cells[index]
      if (typeof cell !== 'string' || !(fonts[index] || MAY_NEED_REPAIR.test(cell))) {
        continue
      }
      const decoded = ENTITY.test(cell) ? decodeHTMLStrict(cell) : cell
      const font = decoded === cell ? oldFontIn(cell, index) : undefined
      const mended = font ? fromOldFont(cell, font) : decoded
      if (mended !== cell) {
        note(font ?? 'HTML', number)
      }
      if (mended !== cell || NEEDS_TIDYING.test(cell)) {
        cells[index] = tidy(mended)
      }
    }
  }
  if (repaired.size > 0) {
    sheet.repairs = [...repaired].map(([encoding, [...rows]]) =>
      fileFaults.converted({ encoding }, { row: rows[0], rows }),
    )
  }
}
