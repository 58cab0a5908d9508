import { addDays, dateOfIso, type IsoDate, isIsoDate, timeOfIso } from '../../vietnam/dates.ts'
import { tidyCell } from '../../vietnam/text.ts'
import type { Cell } from '../sheet.ts'
import { LONGEST_CELL } from '../sheet-builder.ts'
import type { NumberStyle } from './number-formats.ts'

/** Stands for a formula that was saved without its result. */
export const UNCALCULATED = '#CALC!'

const DAY_SECONDS = 86_400
// Excel counts a 29 February 1900, which the calendar does not have.
const FALSE_LEAP_DAY = 60
/** 31 December 9999. */
const LAST_DAY = 2_958_465
const EXCEL_DIGITS = 15
/** V8 copies anything shorter by itself. */
const SHORTEST_SLICE = 13

export function numberCell(value: number, style: NumberStyle, date1904 = false): Cell {
  if (!Number.isFinite(value)) {
    return '#NUM!'
  }
  if (style === 'date') {
    return serialDateCell(value, date1904) ?? value
  }
  if (style === 'percent') {
    return `${significant(value * 100)}%`
  }
  if (style !== 'plain' && Number.isSafeInteger(value)) {
    return (style.prefix ?? '') + String(value).padStart(style.digits, '0')
  }
  return significant(value)
}

/** Excel keeps 15 digits. Any more are the rounding errors of binary arithmetic. */
function significant(value: number): number {
  const isShort = Math.abs(value) < 1e9 && Math.round(value * 1e6) / 1e6 === value
  return isShort ? value + 0 : Number(value.toPrecision(EXCEL_DIGITS))
}

function serialDateCell(serial: number, date1904: boolean): Cell | undefined {
  if (serial < 0 || serial > LAST_DAY) {
    return undefined
  }
  const seconds = Math.round(serial * DAY_SECONDS)
  const day = Math.floor(seconds / DAY_SECONDS)
  const time =
    seconds % DAY_SECONDS === 0 ? '00:00:00' : timeOfIso(new Date(seconds * 1_000).toISOString())
  if (day === 0) {
    return time
  }
  if (day === FALSE_LEAP_DAY && !date1904) {
    return undefined
  }
  return dateCell(`${addDays(dayZero(day, date1904), day)}T${time}`)
}

function dayZero(day: number, date1904: boolean): IsoDate {
  if (date1904) {
    return '1904-01-01'
  }
  return day < FALSE_LEAP_DAY ? '1899-12-31' : '1899-12-30'
}

/** From `2026-12-31` or `2026-12-31T14:05:00`, in local time. */
export function dateCell(iso: string): Cell | undefined {
  const date = dateOfIso(iso)
  const time = timeOfIso(iso)
  if (!isIsoDate(date)) {
    return undefined
  }
  return time === '' || time === '00:00:00' ? { date } : { date, time }
}

export function textCell(content: string): string {
  const text = tidyCell(content.slice(0, LONGEST_CELL))
  // A copy, because a slice of a string keeps alive all the XML that it was cut from.
  return text.length < SHORTEST_SLICE ? text : JSON.parse(JSON.stringify(text))
}
