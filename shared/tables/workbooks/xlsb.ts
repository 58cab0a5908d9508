import { Refusal } from '../../core/findings.ts'
import { fileFaults } from '../messages.ts'
import type { Cell } from '../sheet.ts'
import { SheetBuilder } from '../sheet-builder.ts'
import { MOST_LISTED } from './archive.ts'
import type { Fields } from './binary.ts'
import type { Book } from './book.ts'
import { textCell } from './cells.ts'
import { cellStyles } from './number-formats.ts'
import type { PartReaders, SheetEntry } from './package.ts'
import { RECORD, walkRecords } from './xlsb-records.ts'

// Fields go by their names in [MS-XLSB].
/** The bytes of the fields that are skipped. */
const SIZE = {
  iTabID: 4,
  dyHeight: 2,
  ixfeParent: 2,
  ixfe: 4,
  miyRw: 2,
  rowPaddingFlags: 1,
  richStrFlags: 1,
}
const MASK = {
  f1904: 0x01, // BrtWbProp: dates count from 1904
  fDyZero: 0x10, // BrtRowHdr: the row is hidden
  fStrikeout: 0x08, // BrtFont: the text is struck through
  iStyleRef: 0x00ff_ffff, // Cell: the index of its style
}
const HS_STATE_VISIBLE = 0
/** The length that an XLNullableWideString gives when it is null. */
const NULL_STRING = 0xffff_ffff
const UTF16_BYTES = 2

type CellReader = (fields: Fields, style: number, book: Book) => Cell

const error: CellReader = (fields) => fields.errorName()
const boolean: CellReader = (fields) => fields.uint8() !== 0
const float: CellReader = (fields, style, book) => book.number(fields.float64(), style)
const text: CellReader = (fields) => textCell(wideString(fields))

/** A formula's record starts with its result, so it is read as a plain cell is. */
const CELL_READERS: Record<number, CellReader | undefined> = {
  [RECORD.BrtCellBlank]: () => '',
  [RECORD.BrtCellRk]: (fields, style, book) => book.number(fields.rkNumber(), style),
  [RECORD.BrtCellError]: error,
  [RECORD.BrtCellBool]: boolean,
  [RECORD.BrtCellReal]: float,
  [RECORD.BrtCellSt]: text,
  [RECORD.BrtCellIsst]: (fields, _, book) => book.string(fields.uint32()),
  [RECORD.BrtFmlaString]: text,
  [RECORD.BrtFmlaNum]: float,
  [RECORD.BrtFmlaBool]: boolean,
  [RECORD.BrtFmlaError]: error,
  [RECORD.BrtCellRString]: (fields) => textCell(richString(fields)),
}
/** Each BrtShort record is a BrtCell record without a column, for the cell after the last one. */
const SHORT_TYPE_OFFSET = RECORD.BrtShortBlank - RECORD.BrtCellBlank

export const XLSB: PartReaders = {
  workbook(archive, part) {
    const entries: SheetEntry[] = []
    let date1904 = false
    walkRecords(archive, part, (type, fields) => {
      if (type === RECORD.BrtWbProp) {
        date1904 = (fields.uint8() & MASK.f1904) !== 0
      } else if (type === RECORD.BrtBundleSh && entries.length < MOST_LISTED) {
        const hidden = fields.uint32() !== HS_STATE_VISIBLE
        fields.skip(SIZE.iTabID)
        const relationshipId = wideString(fields)
        const name = wideString(fields)
        entries.push({ hidden, relationshipId, name })
      }
    })
    return { date1904, entries }
  },

  styles(archive, part, book) {
    const formats = new Map<number, string>()
    const formatIds: number[] = []
    const fontIds: number[] = []
    const struckFonts = new Set<number>()
    let fontCount = 0
    let amongCellStyles = false
    walkRecords(archive, part, (type, fields) => {
      if (type === RECORD.BrtFmt) {
        const id = fields.uint16()
        formats.set(id, wideString(fields))
      } else if (type === RECORD.BrtFont) {
        if (fields.skip(SIZE.dyHeight).uint16() & MASK.fStrikeout) {
          struckFonts.add(fontCount)
        }
        fontCount += 1
      } else if (type === RECORD.BrtBeginCellXFs) {
        amongCellStyles = true
      } else if (type === RECORD.BrtEndCellXFs) {
        amongCellStyles = false
      } else if (type === RECORD.BrtXF && amongCellStyles) {
        formatIds.push(fields.skip(SIZE.ixfeParent).uint16())
        fontIds.push(fields.uint16())
      }
      if (formatIds.length + fontCount > MOST_LISTED) {
        throw new Refusal(fileFaults.corrupt({}))
      }
    })
    book.setStyles(cellStyles(formatIds, formats), fontIds, struckFonts)
  },

  sharedStrings(archive, part, book) {
    walkRecords(archive, part, (type, fields) => {
      if (type === RECORD.BrtSSTItem) {
        book.addString(richString(fields))
      }
    })
  },

  worksheet(archive, part, book) {
    const sheet = new SheetBuilder(book.budget)
    let row = { number: 1, hidden: false }
    let nextColumn = 0
    walkRecords(archive, part, (type, fields) => {
      const isShort = type >= RECORD.BrtShortBlank && type <= RECORD.BrtShortIsst
      const readCell = CELL_READERS[isShort ? type - SHORT_TYPE_OFFSET : type]
      if (readCell) {
        const column = isShort ? nextColumn : fields.uint32()
        const style = fields.uint32() & MASK.iStyleRef
        sheet.put(row, column, readCell(fields, style, book), book.struckStyles.has(style))
        nextColumn = column + 1
      } else if (type === RECORD.BrtRowHdr) {
        const number = fields.uint32() + 1
        const flags = fields.skip(SIZE.ixfe + SIZE.miyRw + SIZE.rowPaddingFlags).uint8()
        row = { number, hidden: (flags & MASK.fDyZero) !== 0 }
        nextColumn = 0
      } else if (type === RECORD.BrtMergeCell) {
        const top = fields.uint32() + 1
        const bottom = fields.uint32() + 1
        const left = fields.uint32()
        const right = fields.uint32()
        sheet.merge({ top, bottom, left, right })
      }
    })
    return sheet.finish()
  },
}

/** An XLNullableWideString: a count of characters, and then UTF-16. */
function wideString(fields: Fields): string {
  const length = fields.uint32()
  return length === NULL_STRING ? '' : fields.characters(length, UTF16_BYTES)
}

/** The text of a RichStr, without its formatting. */
function richString(fields: Fields): string {
  return wideString(fields.skip(SIZE.richStrFlags))
}
