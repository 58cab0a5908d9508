/** A calendar date in Vietnam, as `YYYY-MM-DD`. Such strings sort in date order. */
export type IsoDate = string

const DAY_MS = 86_400_000
// Vietnam has kept UTC+7 all year since 1975.
const VIETNAM_OFFSET_MS = 7 * 3_600_000

function daysInMonth(year: number, month: number): number {
  if (month !== 2) {
    return [4, 6, 9, 11].includes(month) ? 30 : 31
  }
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return isLeapYear ? 29 : 28
}

function join(year: number, month: number, day: number): IsoDate {
  const yyyy = String(year).padStart(4, '0')
  return `${yyyy}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`
}

/** `2026-12-31T14:05:00Z` gives `2026-12-31`. */
export function dateOfIso(dateTime: string): IsoDate {
  return dateTime.slice(0, 10)
}

/** `2026-12-31T14:05:00Z` gives `14:05:00`. */
export function timeOfIso(dateTime: string): string {
  return dateTime.slice(11, 19)
}

/** The number that two digits make. A digit's last four bits are its value. */
const pairAt = (digits: string, at: number): number =>
  10 * (digits.charCodeAt(at) & 0b1111) + (digits.charCodeAt(at + 1) & 0b1111)

export function dateParts(date: IsoDate): [year: number, month: number, day: number] {
  return [100 * pairAt(date, 0) + pairAt(date, 2), pairAt(date, 5), pairAt(date, 8)]
}

/** Undefined for a day that the calendar does not have, or a year outside 1900 to 2199. */
export function dateFrom(year: number, month: number, day: number): IsoDate | undefined {
  const real = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month)
  return real && year >= 1900 && year < 2200 ? join(year, month, day) : undefined
}

export function isIsoDate(candidate: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(candidate) && dateFrom(...dateParts(candidate)) !== undefined
}

/** A missing day (29 February, the 31st) becomes the month's last day. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const [year, month, day] = dateParts(date)
  const index = year * 12 + month - 1 + months
  const newYear = Math.floor(index / 12)
  const newMonth = (index % 12) + 1
  return join(newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth)))
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return dateOfIso(new Date(Date.parse(date) + days * DAY_MS).toISOString())
}

export function earlierOf(one: IsoDate, other: IsoDate): IsoDate {
  return one < other ? one : other
}

export function laterOf(one: IsoDate, other: IsoDate): IsoDate {
  return one > other ? one : other
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS
}

export interface Elapsed {
  months: number
  days: number
  /** The length of the month under way, of which `days` have passed. */
  daysInCurrentMonth: number
}

/** Whole calendar months from `from` to a date no earlier, and the days left over. */
export function elapsed(from: IsoDate, to: IsoDate): Elapsed {
  const [fromYear, fromMonth] = dateParts(from)
  const [toYear, toMonth] = dateParts(to)
  const atMost = (toYear - fromYear) * 12 + toMonth - fromMonth
  const months = addMonths(from, atMost) <= to ? atMost : atMost - 1
  const monthStart = addMonths(from, months)
  return {
    months,
    days: daysBetween(monthStart, to),
    daysInCurrentMonth: daysBetween(monthStart, addMonths(from, months + 1)),
  }
}

function clockInVietnam(instant: Date): string {
  return new Date(instant.getTime() + VIETNAM_OFFSET_MS).toISOString()
}

export function dateInVietnam(instant: Date): IsoDate {
  return dateOfIso(clockInVietnam(instant))
}

export function startOfDay(date: IsoDate): Date {
  return new Date(Date.parse(date) - VIETNAM_OFFSET_MS)
}

/** `HH:MM:SS`. */
export function timeInVietnam(instant: Date): string {
  return timeOfIso(clockInVietnam(instant))
}

export function formatDate(date: IsoDate): string {
  return date.split('-').reverse().join('/')
}

/** `14:05 31/12/2026`, on Vietnam's clock. */
export function formatInstant(instant: Date): string {
  return `${timeInVietnam(instant).slice(0, 5)} ${formatDate(dateInVietnam(instant))}`
}

/** A date as someone types it on a phone: `5/6/2021`, `05-06-2021`, `05062021` or `2021-06-05`. */
export function readTypedDate(typed: string): IsoDate | undefined {
  const trimmed = typed.trim()
  if (isIsoDate(trimmed)) {
    return trimmed
  }
  const match =
    /^(\d{1,2})[\s/.,-]+(\d{1,2})[\s/.,-]+(\d{4})$/.exec(trimmed) ??
    /^(\d\d)(\d\d)(\d{4})$/.exec(trimmed)
  if (!match) {
    return undefined
  }
  const [, day, month, year] = match
  return dateFrom(Number(year), Number(month), Number(day))
}
