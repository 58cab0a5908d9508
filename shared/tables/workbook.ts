import {
  type CellObject,
  CFB,
  type ParsingOptions,
  read,
  SSF,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx'
import { Refusal } from '../findings.ts'
import { LIMITS } from '../limits.ts'
import { dateFrom } from '../vietnam/dates.ts'
import { tidy } from '../vietnam/text.ts'
import { CellBudget } from './cell-budget.ts'
import { fileFaults } from './messages.ts'
import { checkRepeats } from './repeats.ts'
import type { Cell, Row, Sheet } from './sheet.ts'
import { slimWorkbook } from './unzip.ts'

// `raw` stops the library from guessing types in text, where it would read 500.000 as 500.
const OPTIONS: ParsingOptions = {
  dense: true,
  raw: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  cellStyles: true,
  sheetStubs: true,
}

const ERROR_NAMES: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
}

export function readZippedWorkbook(bytes: Uint8Array): Sheet[] {
  return sheetsOf(() => read(slimWorkbook(bytes), OPTIONS))
}

export function readBinaryWorkbook(bytes: Uint8Array): Sheet[] {
  return sheetsOf(() => {
    // Only the cells' stream: one damaged byte among the document's properties can keep the library looping.
    const container = CFB.parse(bytes)
    const { content } = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book')
    const stream = Uint8Array.from(content)
    checkRecords(stream)
    return read(stream, OPTIONS)
  })
}

const RECORDS = { begin: 0x0809, end: 0x000a }

/** After a damaged length, the library takes data for records, and an empty one of a low type never ends. */
function checkRecords(stream: Uint8Array): void {
  const view = new DataView(stream.buffer)
  let [at, depth] = [0, 0]
  while (at + 4 <= stream.length) {
    const [type, length] = [view.getUint16(at, true), view.getUint16(at + 2, true)]
    // What follows the last sheet is padding.
    if (depth === 0 && type !== RECORDS.begin) return
    at += 4 + length
    if (at > stream.length || (length === 0 && type < RECORDS.end)) throw new Refusal(fileFaults.corrupt({}))
    depth += Number(type === RECORDS.begin) - Number(type === RECORDS.end)
  }
}

/** The XML that Excel 2003 saved, which is often named .xls. */
export function readXmlWorkbook(markup: string): Sheet[] {
  // The library makes an object for each cell of a merge, and for each column of a span.
  let merged = 0
  for (const [tag] of markup.matchAll(/<[^<>]*>/g)) {
    const extents = [...tag.matchAll(/Merge(?:Across|Down)=["'](\d+)/gi)]
    merged += extents.reduce((area, [, extent]) => area * (Number(extent) + 1), 1) - 1
  }
  if (merged > LIMITS.fileCells) throw new Refusal(fileFaults.tooManyCells({ limit: LIMITS.fileCells }))
  checkRepeats(markup)
  const slim = markup.replace(/<\/?(\w+:)?Column\b[^<>]*>/gi, '')
  return sheetsOf(() => read(slim, { ...OPTIONS, type: 'string' }))
}

function sheetsOf(open: () => WorkBook): Sheet[] {
  let book: WorkBook
  try {
    book = open()
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown
    throw new Refusal(
      /password|encrypt/i.test(String(thrown)) ? fileFaults.protected({}) : fileFaults.corrupt({}),
    )
  }
  const budget = new CellBudget()
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904)
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name]
    if (!sheet) throw new Refusal(fileFaults.corrupt({}))
    return {
      name: tidy(name),
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      rows: rowsOf(sheet, budget, date1904),
      merges: (sheet['!merges'] ?? []).map(({ s, e }) => ({
        top: s.r + 1,
        bottom: e.r + 1,
        left: s.c,
        right: e.c,
      })),
    }
  })
}

function rowsOf(sheet: WorkSheet, budget: CellBudget, date1904: boolean): Row[] {
  const rows: Row[] = []
  const data: (CellObject | undefined)[][] = sheet['!data'] ?? []
  // The arrays are sparse: a sheet may claim a million rows and hold ten.
  for (const [rowIndex, objects] of Object.entries(data)) {
    const cells: Cell[] = []
    for (const [column, object] of Object.entries(objects ?? [])) {
      const cell = object ? cellOf(object, date1904) : ''
      if (cell === '') continue
      while (cells.length < Math.min(Number(column), 16_384)) cells.push('')
      cells.push(cell)
    }
    const index = Number(rowIndex)
    budget.keep({ number: index + 1, cells, hidden: sheet['!rows']?.[index]?.hidden }, rows)
    delete data[index]
  }
  return rows
}

function cellOf({ t: type, v: value, z: format, f: formula }: CellObject, date1904: boolean): Cell {
  if (type === 'e') return ERROR_NAMES[Number(value)] ?? '#N/A'
  // A formula that was saved without its result.
  if (type === 'z' || value === undefined) return formula ? '#CALC!' : ''
  if (typeof value === 'boolean') return value
  if (typeof value !== 'number')
    return tidy(value instanceof Date ? value.toISOString().replace('Z', '') : value)
  if (!Number.isFinite(value)) return '#NUM!'
  if (typeof format === 'string' && SSF.is_date(format)) return dateOf(value, date1904) ?? value
  // Excel keeps 15 digits, and what lies beyond is the residue of binary arithmetic.
  if (typeof format === 'string' && format.endsWith('%')) return `${Number((value * 100).toPrecision(15))}%`
  if (/^00+$/.test(String(format)) && Number.isSafeInteger(value))
    return String(value).padStart(String(format).length, '0')
  return Number(value.toPrecision(15))
}

function dateOf(serial: number, date1904: boolean): Cell | undefined {
  const parts = SSF.parse_date_code(serial, { date1904 })
  if (!parts) return undefined
  const time = [parts.H, parts.M, parts.S].map((part) => String(part).padStart(2, '0')).join(':')
  if (serial < 1) return time
  const date = dateFrom(parts.y, parts.m, parts.d)
  return date && (time === '00:00:00' ? { date } : { date, time })
}
