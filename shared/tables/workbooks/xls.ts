import { Refusal } from '../../core/findings.ts'
import { tidy } from '../../vietnam/text.ts'
import { fileFaults } from '../messages.ts'
import type { Cell, Merge, Sheet, SheetContent } from '../sheet.ts'
import { SheetBuilder } from '../sheet-builder.ts'
import { Fields } from './binary.ts'
import { Book } from './book.ts'
import { textCell, UNCALCULATED } from './cells.ts'
import { cellStyles } from './number-formats.ts'
import { RECORD, recordsIn, type XlsRecord } from './xls-records.ts'

// Fields go by their names in [MS-XLS].
/** The bytes of the fields that are skipped. */
const SIZE = { dyHeight: 2, cstTotal: 4, colMic: 2, colMac: 2, colLast: 2, miyRw: 2, rowUnused: 4 }
const MASK = {
  hsState: 0x03, // BoundSheet8: the sheet is hidden, or very hidden
  fStrikeOut: 0x08, // Font: the text is struck through
  fDyZero: 0x20, // Row: the row is hidden
}
/** BOF's `vers` from Excel 97 on. */
const BIFF8 = 0x0600
/** BoundSheet8's `dt` for a worksheet. The others are charts and macros. */
const DT_WORKSHEET = 0
/** No font has this FontIndex. */
const SKIPPED_FONT_INDEX = 4
const VIETNAMESE_CODE_PAGE = 1258

/** Byte offsets in a FormulaValue, which is a float unless both bytes of `fExprO` are 0xFF. */
const FORMULA_VALUE = { type: 0, value: 2, fExprO: 6 }
const NOT_A_FLOAT = 0xff
const RESULT_TYPE = { boolean: 1, error: 2 }

interface SheetEntry {
  name: string
  hidden: boolean
  /** The offset of its BOF record in the stream. */
  start: number
}

class XlsBook extends Book {
  /** Set only for Excel 95, which had no Unicode. */
  codePage: InstanceType<typeof TextDecoder> | undefined

  text(record: XlsRecord, length: number): string {
    // The record may end here: Excel 95 has no flags, and some writers leave them out.
    if (length === 0) {
      return ''
    }
    return this.codePage?.decode(record.fields.bytes(length)) ?? record.string(length)
  }
}

/** The workbook stream of a file from Excel 95 to 2003 ([MS-XLS]). */
export function readXls(stream: Uint8Array): Sheet[] {
  const book = new XlsBook()
  const fields = new Fields(stream)
  const entries = readGlobals(fields, book)
  // Sheets are read in the order of the stream, so that no part of it can be read twice.
  const sheets = new Map<SheetEntry, Sheet>()
  for (const entry of entries.toSorted((one, other) => one.start - other.start)) {
    const { name, hidden, start } = entry
    const gap = start - (stream.length - fields.remaining)
    if (gap < 0) {
      throw new Refusal(fileFaults.corrupt({}))
    }
    sheets.set(entry, {
      name,
      hidden,
      ...(book.date1904 && { date1904: true }),
      ...readWorksheet(fields.skip(gap), book),
    })
  }
  return entries.flatMap((entry) => sheets.get(entry) ?? [])
}

function readGlobals(stream: Fields, book: XlsBook): SheetEntry[] {
  const entries: SheetEntry[] = []
  const formats = new Map<number, string>()
  const formatIds: number[] = []
  const fontIds: number[] = []
  const struckFonts = new Set<number>()
  let font = 0
  for (const record of recordsIn(stream)) {
    switch (record.type) {
      case RECORD.BOF:
        if (record.fields.uint16() < BIFF8) {
          book.codePage = new TextDecoder('windows-1252')
        }
        break
      case RECORD.CodePage:
        if (book.codePage && record.fields.uint16() === VIETNAMESE_CODE_PAGE) {
          book.codePage = new TextDecoder('windows-1258')
        }
        break
      case RECORD.FilePass:
        throw new Refusal(fileFaults.protected({}))
      case RECORD.Date1904:
        book.date1904 = record.fields.uint16() === 1
        break
      case RECORD.Format: {
        const { fields } = record
        const id = fields.uint16()
        const length = book.codePage ? fields.uint8() : fields.uint16()
        formats.set(id, book.text(record, length))
        break
      }
      case RECORD.XF:
        fontIds.push(record.fields.uint16())
        formatIds.push(record.fields.uint16())
        break
      case RECORD.Font:
        if (record.fields.skip(SIZE.dyHeight).uint16() & MASK.fStrikeOut) {
          struckFonts.add(font)
        }
        font += font + 1 === SKIPPED_FONT_INDEX ? 2 : 1
        break
      case RECORD.BoundSheet8: {
        const { fields } = record
        const start = fields.uint32()
        const hidden = (fields.uint8() & MASK.hsState) !== 0
        const isWorksheet = fields.uint8() === DT_WORKSHEET
        const name = tidy(book.text(record, fields.uint8()))
        if (isWorksheet) {
          entries.push({ name, hidden, start })
        }
        break
      }
      case RECORD.SST: {
        const count = record.fields.skip(SIZE.cstTotal).uint32()
        for (let index = 0; index < count && !record.isUsedUp; index += 1) {
          book.addString(record.string(record.fields.uint16()))
        }
      }
    }
  }
  book.setStyles(cellStyles(formatIds, formats), fontIds, struckFonts)
  return entries
}

type CellReader = (record: XlsRecord, style: number, book: XlsBook) => Cell

function inlineText(record: XlsRecord, book: XlsBook): Cell {
  return textCell(book.text(record, record.fields.uint16()))
}

/** JExcel calculates nothing. It gives every formula the result 4, and then these other bytes. */
const JEXCEL_RESULT = [
  ...[0, 0, 0, 0, 0, 0, 0x10, 0x40], // val: the float 4
  ...[2, 0], // flags
  ...[0, 0, 0xe0, 0xfc], // chn, which is unused
]

const formulaResult: CellReader = ({ fields }, style, book) => {
  const result = fields.bytes(JEXCEL_RESULT.length)
  if (JEXCEL_RESULT.every((byte, index) => byte === result[index])) {
    return UNCALCULATED
  }
  const { type, value, fExprO } = FORMULA_VALUE
  if (result[fExprO] !== NOT_A_FLOAT || result[fExprO + 1] !== NOT_A_FLOAT) {
    return book.number(new Fields(result).float64(), style)
  }
  switch (result[type]) {
    case RESULT_TYPE.boolean:
      return result[value] !== 0
    case RESULT_TYPE.error:
      return new Fields(result).skip(value).errorName()
    default:
      // It is blank, or it is text that follows in a String record.
      return ''
  }
}

/** Each of these records starts with its row, column and style. */
const CELL_READERS: Record<number, CellReader | undefined> = {
  [RECORD.LabelSst]: ({ fields }, _, book) => book.string(fields.uint32()),
  [RECORD.Number]: ({ fields }, style, book) => book.number(fields.float64(), style),
  [RECORD.RK]: ({ fields }, style, book) => book.number(fields.rkNumber(), style),
  [RECORD.Label]: (record, _, book) => inlineText(record, book),
  [RECORD.RString]: (record, _, book) => inlineText(record, book),
  [RECORD.Formula]: formulaResult,
  [RECORD.BoolErr]({ fields }) {
    const value = new Fields(fields.bytes(1))
    const isError = fields.uint8() !== 0
    return isError ? value.errorName() : value.uint8() !== 0
  },
}

function readWorksheet(stream: Fields, book: XlsBook): SheetContent {
  const sheet = new SheetBuilder(book.budget)
  const hiddenRows = new Set<number>()
  // These outlast a record, because a String record belongs to the cell before it.
  let row = 0
  let column = 0
  const put = (cell: Cell, style = -1): void =>
    sheet.put(
      { number: row, hidden: hiddenRows.has(row) },
      column,
      cell,
      book.struckStyles.has(style),
    )

  for (const record of recordsIn(stream)) {
    const readCell = CELL_READERS[record.type]
    if (readCell) {
      const { fields } = record
      row = fields.uint16() + 1
      column = fields.uint16()
      const style = fields.uint16()
      put(readCell(record, style, book), style)
    } else if (record.type === RECORD.MulRk) {
      const { fields } = record
      row = fields.uint16() + 1
      column = fields.uint16()
      while (fields.remaining > SIZE.colLast) {
        const style = fields.uint16()
        put(book.number(fields.rkNumber(), style))
        column += 1
      }
    } else if (record.type === RECORD.String) {
      put(inlineText(record, book))
    } else if (record.type === RECORD.Row) {
      const number = record.fields.uint16() + 1
      const beforeFlags = SIZE.colMic + SIZE.colMac + SIZE.miyRw + SIZE.rowUnused
      if (record.fields.skip(beforeFlags).uint8() & MASK.fDyZero) {
        hiddenRows.add(number)
      }
    } else if (record.type === RECORD.MergeCells) {
      const count = record.fields.uint16()
      for (let index = 0; index < count; index += 1) {
        sheet.merge(readRef8(record.fields))
      }
    }
  }
  return sheet.finish()
}

/** A range of cells. */
function readRef8(fields: Fields): Merge {
  const top = fields.uint16() + 1
  const bottom = fields.uint16() + 1
  const left = fields.uint16()
  const right = fields.uint16()
  return { top, bottom, left, right }
}
