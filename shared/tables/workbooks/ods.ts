import { Refusal } from '../../core/findings.ts'
import { tidy } from '../../vietnam/text.ts'
import { fileFaults } from '../messages.ts'
import type { Cell, Sheet } from '../sheet.ts'
import { CellBudget, LONGEST_CELL, SheetBuilder } from '../sheet-builder.ts'
import type { Archive } from './archive.ts'
import { dateCell, numberCell, textCell, UNCALCULATED } from './cells.ts'
import { type Attributes, countIn, listElements, type Visitor, walkPart } from './xml.ts'

const MANIFEST = 'META-INF/manifest.xml'
const SPACES = new Set(['p', 's', 'tab', 'line-break'])

/** An OpenDocument spreadsheet, as LibreOffice saves. */
export function readOds(archive: Archive): Sheet[] {
  const [encrypted = []] = archive.has(MANIFEST)
    ? listElements(archive, MANIFEST, ['file-entry/encryption-data'])
    : []
  if (encrypted.length > 0) {
    throw new Refusal(fileFaults.protected({}))
  }
  const reader = new ContentReader()
  walkPart(archive, 'content.xml', reader)
  return reader.sheets
}

class ContentReader implements Visitor {
  readonly sheets: Sheet[] = []
  readonly #budget = new CellBudget()
  readonly #hiddenStyles = new Set<string | undefined>()
  readonly #struckStyles = new Set<string | undefined>()
  #style: string | undefined
  #sheet = { name: '', hidden: false, builder: new SheetBuilder() }
  /** A run of identical rows or cells is written once, with a count. */
  #rows = { first: 1, count: 0, hidden: false }
  #column = 0
  /** `level` is the depth of its own paragraphs. Those of a comment or a drawing lie deeper. */
  #cell: { attributes: Attributes; shown: string; level: number } | undefined

  open(name: string, attributes: Attributes, ancestors: readonly string[]): void {
    if (this.#cell) {
      if (SPACES.has(name)) {
        this.text(' ', [...ancestors, name])
      }
    } else if (name === 'table-cell' || name === 'covered-table-cell') {
      this.#cell = { attributes, shown: '', level: ancestors.length + 1 }
    } else if (name === 'table-row') {
      this.#rows = {
        first: this.#rows.first + this.#rows.count,
        count: countIn(attributes['table:number-rows-repeated'], 1),
        hidden: (attributes['table:visibility'] ?? 'visible') !== 'visible',
      }
      this.#column = 0
    } else if (name === 'table') {
      this.#sheet = {
        name: tidy(attributes['table:name'] ?? ''),
        hidden: this.#hiddenStyles.has(attributes['table:style-name']),
        builder: new SheetBuilder(this.#budget),
      }
      this.#rows = { first: 1, count: 0, hidden: false }
    } else if (name === 'style') {
      this.#style = attributes['style:name']
    } else if (name === 'table-properties' && attributes['table:display'] === 'false') {
      this.#hiddenStyles.add(this.#style)
    } else if (
      name === 'text-properties' &&
      (attributes['style:text-line-through-style'] ?? 'none') !== 'none'
    ) {
      this.#struckStyles.add(this.#style)
    } else if (name === 'text' && ancestors.at(-1) === 'body') {
      throw new Refusal(fileFaults.document({}))
    }
  }

  text(content: string, ancestors: readonly string[]): void {
    const cell = this.#cell
    if (cell && ancestors[cell.level] === 'p' && cell.shown.length < LONGEST_CELL) {
      cell.shown += content
    }
  }

  close(name: string, ancestors: readonly string[]): void {
    if (this.#cell) {
      if (ancestors.length < this.#cell.level) {
        this.#closeCell(this.#cell.attributes, this.#cell.shown)
      }
    } else if (name === 'table' && ancestors.at(-1) !== 'dde-link') {
      const { builder, ...sheet } = this.#sheet
      const content = builder.finish()
      if (content.rows.length > 0) {
        this.sheets.push({ ...sheet, ...content })
      }
    }
  }

  #closeCell(attributes: Attributes, shown: string): void {
    const { builder } = this.#sheet
    const { first: top, count, hidden } = this.#rows
    const cell = cellOf(attributes, shown)
    const left = this.#column
    const style = attributes['table:style-name']
    const isStruck = style !== undefined && this.#struckStyles.has(style)
    this.#column += countIn(attributes['table:number-columns-repeated'], 1)
    this.#cell = undefined
    if (cell === '' || this.#column === left) {
      return
    }
    for (let number = top; number < top + count; number += 1) {
      for (let column = left; column < this.#column; column += 1) {
        builder.put({ number, hidden }, column, cell, isStruck)
      }
    }
    const bottom = top + countIn(attributes['table:number-rows-spanned'], 1) - 1
    const right = left + countIn(attributes['table:number-columns-spanned'], 1) - 1
    builder.merge({ top, bottom, left, right })
  }
}

function cellOf(attributes: Attributes, paragraphs: string): Cell {
  const type = attributes['office:value-type']
  const shown = textCell(paragraphs)
  const isFormula = 'table:formula' in attributes
  // A blank result still has a paragraph, which is read as a space.
  if (isFormula && !type && paragraphs === '') {
    return UNCALCULATED
  }
  // OpenOffice gives an error the value 0, and names it only in the text that is shown.
  if (
    attributes['calcext:value-type'] === 'error' ||
    (isFormula && type !== 'string' && /^(#[A-Z]|Err:)/.test(shown))
  ) {
    return shown.startsWith('#') ? shown : '#N/A'
  }
  const value = Number(attributes['office:value'])
  switch (type) {
    case 'float':
    case 'currency':
      return numberCell(value, /^0\d+$/.test(shown) ? { digits: shown.length } : 'plain')
    case 'percentage':
      return numberCell(value, 'percent')
    case 'date':
      return dateCell(attributes['office:date-value'] ?? '') ?? shown
    case 'time':
      return timeOfDuration(attributes['office:time-value'] ?? '') ?? shown
    case 'boolean':
      return attributes['office:boolean-value'] === 'true'
    case 'string':
      return shown || textCell(attributes['office:string-value'] ?? '')
    default:
      return shown
  }
}

/** `PT14H05M00S` gives `14:05:00`. */
function timeOfDuration(duration: string): string | undefined {
  const match = /^PT(\d\d)H(\d\d)M(\d\d)/.exec(duration)
  return match?.slice(1).join(':')
}
