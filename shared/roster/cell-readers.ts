import { type Finding, Refusal } from '../core/findings.ts'
import type { Input } from '../rules/evaluation.ts'
import { optionsOf } from '../rules/options.ts'
import type { Column, Rules } from '../rules/schema.ts'
import type { DateOptions } from '../tables/dates.ts'
import { readDate } from '../tables/dates.ts'
import type { Mapping } from '../tables/mapping.ts'
import { cellFaults } from '../tables/messages.ts'
import { type Cell, cellText } from '../tables/sheet.ts'
import { dateParts, type IsoDate } from '../vietnam/dates.ts'
import { excerpt, fold } from '../vietnam/text.ts'
import { faults } from './messages.ts'
import { choiceReader } from './read-choice.ts'
import { type Marks, readNumber } from './read-number.ts'

/** Reports a repair. A fault is thrown as a refusal instead. */
export type Notify = (notice: Finding) => void
/** Undefined when the cell says, in words, that there is nothing. */
export type CellReader = (cell: Cell, notify: Notify) => Input | undefined

/** How far past the reference date a two-digit year can be. */
const MOST_YEARS_AHEAD = 15

const EARLIEST_YEAR = 1920

const YES = new Set(['x', 'v', 'co', 'yes', 'y', 'true', '1', 'dung', 'roi'])
const NO = new Set(['khong', 'khong co', 'ko', 'k', 'chua', 'no', 'n', 'none', 'false', '0', 'sai'])
const VIETNAM = new Set([
  'viet nam',
  'vietnam',
  'vn',
  'vnm',
  'vie',
  'viet',
  'vietnamese',
  'trong nuoc',
  'domestic',
])

/** How to read the cells of one typed column. */
export function cellReader(
  column: Column,
  rules: Rules,
  mapping: Mapping,
  marks: Marks & { date1904?: boolean; heading?: string },
): CellReader {
  if (column.type === 'nationality') {
    return nationalityReader(marksForeigners(marks.heading), mapping.values?.[column.name])
  }
  const several = column.type === 'choice' && column.several !== undefined
  const choice = choiceReader(
    optionsOf(column, rules.columns),
    several,
    mapping.values?.[column.name],
  )
  switch (column.type) {
    case 'choice':
    case 'equivalent':
      return (cell, notify) => choice.read(optionText(cell), notify)
    case 'number':
      return (cell, notify) =>
        choice.find(cellText(cell)) ?? readNumber(cell, column, marks, notify)
    case 'date':
      return dateReader(column, rules, {
        monthFirst: mapping.dateOrder === 'month-first',
        date1904: marks.date1904,
      })
    case 'flag':
      return (cell) => {
        const flag = readFlag(cell)
        if (flag === undefined) {
          throw new Refusal(faults.badFlag({ value: excerpt(cellText(cell)) }))
        }
        return flag
      }
  }
}

/** An export may write the grade 3 as `3.0`. */
export function optionText(cell: Cell): string {
  return cellText(cell).replace(/^(\d+)[.,]0+$/, '$1')
}

export function readFlag(cell: Cell): boolean | undefined {
  const written = cellText(cell)
  const word = fold(written).replace(/^([01]) 0+$/, '$1')
  if (YES.has(word) || /^[✓✔☑☒×]/.test(written)) {
    return true
  }
  if (NO.has(word) || written === '☐') {
    return false
  }
  return undefined
}

function dateReader(
  column: Column,
  rules: Rules,
  spelling: Omit<DateOptions, 'latestYear'>,
): CellReader {
  const [referenceYear] = dateParts(rules.referenceDate)
  const options = { ...spelling, latestYear: referenceYear + MOST_YEARS_AHEAD }
  const startsService = rules.steps.some(
    (step) => step.kind === 'service' && step.from.includes(column.name),
  )
  return (cell, notify) =>
    column.optional && !/\d\d/.test(cellText(cell)) && NO.has(fold(cellText(cell)))
      ? undefined
      : readDateCell(cell, options, startsService, notify)
}

function readDateCell(
  cell: Cell,
  options: DateOptions,
  startsService: boolean,
  notify: Notify,
): IsoDate {
  const { monthFirst, latestYear } = options
  const read = readDate(cell, options)
  if (!read) {
    // One such date may be a slip, so it is not taken as proof about the rest of the column.
    const otherOrder = !monthFirst && readDate(cell, { monthFirst: true, latestYear })
    const fault = otherOrder ? cellFaults.monthFirst : cellFaults.notADate
    throw new Refusal(fault({ value: excerpt(cellText(cell)) }))
  }
  // A year typed into a date cell is a day in 1905.
  const [year] = dateParts(read.date)
  if (year < EARLIEST_YEAR || (startsService && year > latestYear)) {
    throw new Refusal(cellFaults.impossibleDate({ value: excerpt(cellText(cell)) }))
  }
  if (read.repair === 'serial') {
    notify(cellFaults.serialDate({}))
  }
  if (read.repair === 'short-year') {
    notify(cellFaults.shortYear({ first: String(latestYear - 99), last: String(latestYear) }))
  }
  return read.date
}

/** Whether a heading asks who is foreign, as against what each nationality is. */
export function marksForeigners(heading = ''): boolean {
  return /nuoc ngoai|foreign/.test(fold(heading))
}

function nationalityReader(isMarked: boolean, mapped: Record<string, string> = {}): CellReader {
  const meanings = new Map(Object.entries(mapped).map(([code, meaning]) => [fold(code), meaning]))
  return (cell, notify) => {
    const meaning = meanings.get(fold(cellText(cell)))
    const written = meaning ?? cellText(cell)
    const flag = readFlag(written)
    // Each HR system numbers countries in its own way.
    if (!meaning && /\d/.test(written) && !(isMarked && flag !== undefined)) {
      throw new Refusal(faults.unknownCode({ value: excerpt(written) }))
    }
    if (VIETNAM.has(fold(written))) {
      return false
    }
    if (flag === undefined && !meaning) {
      notify(faults.readAsForeign({ value: excerpt(written) }))
    }
    return flag ?? true
  }
}
