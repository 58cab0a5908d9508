import { type Finding, Refusal } from '../core/findings.ts'
import type { Input } from '../rules/evaluation.ts'
import { optionsOf } from '../rules/options.ts'
import type { Column, Rules } from '../rules/schema.ts'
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
  marks: Marks,
): CellReader {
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
      return (cell, notify) =>
        column.optional && NO.has(fold(cellText(cell)))
          ? undefined
          : readDateCell(cell, rules, mapping, notify)
    case 'flag':
      return (cell) => {
        const flag = readFlag(cell)
        if (flag === undefined) {
          throw new Refusal(faults.badFlag({ value: excerpt(cellText(cell)) }))
        }
        return flag
      }
    case 'nationality':
      return readForeign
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

function readForeign(cell: Cell, notify: Notify): boolean {
  const written = cellText(cell)
  if (VIETNAM.has(fold(written))) {
    return false
  }
  const flag = readFlag(cell)
  if (flag === undefined) {
    notify(faults.readAsForeign({ value: excerpt(written) }))
  }
  return flag ?? true
}

function readDateCell(cell: Cell, rules: Rules, mapping: Mapping, notify: Notify): IsoDate {
  const [referenceYear] = dateParts(rules.referenceDate)
  const latestYear = referenceYear + MOST_YEARS_AHEAD
  const monthFirst = mapping.dateOrder === 'month-first'
  const read = readDate(cell, { monthFirst, latestYear })
  if (!read) {
    // One such date may be a slip, so it is not taken as proof about the rest of the column.
    const otherOrder = !monthFirst && readDate(cell, { monthFirst: true, latestYear })
    const fault = otherOrder ? cellFaults.monthFirst : cellFaults.notADate
    throw new Refusal(fault({ value: excerpt(cellText(cell)) }))
  }
  if (read.repair === 'serial') {
    notify(cellFaults.serialDate({}))
  }
  if (read.repair === 'short-year') {
    notify(cellFaults.shortYear({ first: String(latestYear - 99), last: String(latestYear) }))
  }
  return read.date
}
