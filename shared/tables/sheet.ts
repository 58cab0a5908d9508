import type { Finding } from '../core/findings.ts'
import { formatDate, type IsoDate } from '../vietnam/dates.ts'

/** A cell is a number or a date only if the file stores it as one. A blank cell is `''`. */
export type Cell = string | number | boolean | DateCell

export interface DateCell {
  date: IsoDate
  /** `HH:MM:SS`, unless it is midnight. */
  time?: string
}

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number
  cells: Cell[]
  hidden?: boolean
  /** The columns whose text is struck through. */
  struck?: number[]
}

/** Rows by their number, and columns from 0. Both ends are included. */
export interface Merge {
  top: number
  bottom: number
  left: number
  right: number
}

export interface Sheet {
  name: string
  /** Blank rows are left out. */
  rows: Row[]
  /** Only the merges that span several rows. */
  merges: Merge[]
  hidden?: boolean
  /** Its first cell past the limit on columns. Such cells are left out. */
  overflow?: { row: number; cell: string }
  /** Its day numbers count from 1904. */
  date1904?: boolean
  /** What was converted as it was read. */
  repairs?: Finding[]
  /** Read from CSV or the like, where a stray separator shifts the rest of a row. */
  delimited?: boolean
  /** Built from JSON: one header row, then nothing but records. */
  plain?: boolean
}

export type SheetContent = Pick<Sheet, 'rows' | 'merges' | 'overflow'>

/** In characters. */
export const DEFAULT_COLUMN_WIDTH = 16

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? formatDate(cell.date) : String(cell ?? '')
}

export function rowText(row: Row): string {
  return row.cells.map(cellText).filter(Boolean).join(' · ')
}

const LETTER_COUNT = 26
const CODE_OF_A = 'A'.charCodeAt(0)

/** 0 is A, and 26 is AA. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(CODE_OF_A + (index % LETTER_COUNT))
  return index >= LETTER_COUNT ? columnLetter(Math.floor(index / LETTER_COUNT) - 1) + last : last
}

/** A is 0, and AA is 26. */
export function columnIndex(letters: string): number {
  let number = 0
  for (let at = 0; at < letters.length; at += 1) {
    // A letter's last five bits are its place in the alphabet, in either case.
    number = number * LETTER_COUNT + (letters.charCodeAt(at) & 0b11111)
  }
  return number - 1
}
