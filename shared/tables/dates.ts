import { addDays, dateFrom, dateInVietnam, dateOfIso, timeInVietnam } from '../vietnam/dates.ts'
import { removeAccents } from '../vietnam/text.ts'
import type { Cell, DateCell } from './sheet.ts'

export interface DateOptions {
  monthFirst?: boolean
  date1904?: boolean
  /** The latest year that two digits can stand for. */
  latestYear: number
}

export interface ReadDate extends DateCell {
  repair?: 'short-year' | 'serial'
}

const MONTH_NAMES = [
  'jan',
  'feb',
  'mar',
  'apr',
  'may',
  'jun',
  'jul',
  'aug',
  'sep',
  'oct',
  'nov',
  'dec',
]
const TIME = /(?:^|[ t,]+)(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?(?: ?(am|pm|sa|ch))?(?: |$)/
const EXCEL_EPOCH = '1899-12-30'
const LONGEST_DATE = 60
const DAY_AND_FULL_YEAR = /^(\d\d?)[/-](\d\d?)[/-](\d{4})$/
const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/

/** A date, with any time, from any usual spelling. The day comes first unless `monthFirst`. */
export function readDate(cell: Cell, options: DateOptions): ReadDate | undefined {
  if (typeof cell === 'object') {
    return cell
  }
  const usual = options.monthFirst ? null : DAY_AND_FULL_YEAR.exec(String(cell))
  if (usual) {
    const date = dateFrom(Number(usual[3]), Number(usual[2]), Number(usual[1]))
    return date ? { date } : undefined
  }
  const iso = ISO_DAY.exec(String(cell))
  if (iso) {
    return dayOfParts(iso.slice(1), options)
  }
  const written = removeAccents(String(cell)).toLowerCase()
  if (written.length > LONGEST_DATE) {
    return undefined
  }
  // Excel's day numbers for 1954 to 2064, which no year or count of years can be taken for.
  if (/^[2-5]\d{4}([.,]0+)?$/.test(written)) {
    return {
      date: addDays(options.date1904 ? '1904-01-01' : EXCEL_EPOCH, Number.parseInt(written, 10)),
      repair: 'serial',
    }
  }
  if (/^\d{4}-\d\d-\d\d[t ][\d:.]+(z|[+-]\d\d:?\d\d)$/.test(written)) {
    return readInstant(written)
  }

  const time = TIME.exec(written)
  const day = readDay(written.replace(TIME, ' ').trim(), options)
  if (!day || !time) {
    return day
  }
  const [, hours, minutes = '', seconds = '00', half] = time
  const hour = hourOfDay(Number(hours), half)
  if (hour > 23 || minutes > '59' || seconds > '59') {
    return undefined
  }
  return { ...day, time: `${String(hour).padStart(2, '0')}:${minutes}:${seconds}` }
}

/** `half` is AM or PM, or the Vietnamese SA or CH. */
function hourOfDay(hour: number, half: string | undefined): number {
  if (!half) {
    return hour
  }
  const isAfternoon = half === 'pm' || half === 'ch'
  return (hour % 12) + (isAfternoon ? 12 : 0)
}

function readInstant(written: string): ReadDate | undefined {
  const instant = new Date(written.toUpperCase())
  if (Number.isNaN(instant.getTime()) || !readDay(dateOfIso(written), { latestYear: 0 })) {
    return undefined
  }
  return { date: dateInVietnam(instant), time: timeInVietnam(instant) }
}

function readDay(written: string, options: DateOptions): ReadDate | undefined {
  const parts = written
    .replace(/^((?:19|20)\d\d)(0\d|1[0-2])(\d\d)$/, '$1-$2-$3')
    .replace(/^(\d\d)(\d\d)(\d{4})$/, '$1-$2-$3')
    .replace(/ngay|thang|thg|nam|(\d)(?:st|nd|rd|th)\b/g, '$1 ')
    .split(/[\s/.,\p{Pd}]+/u)
    .filter(Boolean)
  return parts.length === 3 ? dayOfParts(parts, options) : undefined
}

function dayOfParts(
  parts: readonly string[],
  { monthFirst, latestYear }: DateOptions,
): ReadDate | undefined {
  const { year, month, day } = nameParts(parts, monthFirst)
  if (!/^\d\d?$/.test(day) || !/^(\d\d){1,2}$/.test(year)) {
    return undefined
  }
  const monthNumber = /^\d\d?$/.test(month)
    ? Number(month)
    : MONTH_NAMES.indexOf(month.slice(0, 3)) + 1
  const short = year.length === 2
  const fullYear = short ? latestYear - ((latestYear - Number(year)) % 100) : Number(year)
  const date = dateFrom(fullYear, monthNumber, Number(day))
  if (!date) {
    return undefined
  }
  return short ? { date, repair: 'short-year' } : { date }
}

/** A year of four digits in front, or a month's name, settles the order whatever was asked for. */
function nameParts(
  [first = '', second = '', third = '']: readonly string[],
  monthFirst: boolean | undefined,
): { year: string; month: string; day: string } {
  if (/^\d{4}$/.test(first)) {
    return { year: first, month: second, day: third }
  }
  const isName = (part: string): boolean => /^[a-z]/.test(part)
  if (!isName(second) && (monthFirst || isName(first))) {
    return { month: first, day: second, year: third }
  }
  return { day: first, month: second, year: third }
}
