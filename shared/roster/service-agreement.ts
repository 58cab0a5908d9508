import type { Finding } from '../core/findings.ts'
import type { Text } from '../core/language.ts'
import type { Column, Rules } from '../rules/schema.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { earlierOf, elapsed } from '../vietnam/dates.ts'
import { faults } from './messages.ts'
import type { Person } from './person.ts'

const MONTHS_IN_YEAR = 12

/** The months of service that each way of stating it gives, under the columns' labels. */
function statedService(
  { inputs }: Person,
  columns: readonly Column[],
  referenceDate: IsoDate,
): { label: Text; months: number }[] {
  const stated = columns.map((column) => {
    const cell = inputs[column.name]
    if (column.type === 'date') {
      const start = earlierOf(String(cell), referenceDate)
      return { label: column.label, unit: 'date', months: elapsed(start, referenceDate).months }
    }
    const unit = column.type === 'number' ? column.unit : undefined
    return {
      label: column.label,
      unit,
      months: Number(cell) * (unit === 'years' ? MONTHS_IN_YEAR : 1),
    }
  })
  // A list may split service over two columns, as 5 years and 7 months.
  const years = stated.find(({ unit }) => unit === 'years')
  const remainder = stated.find(({ unit, months }) => unit === 'months' && months < MONTHS_IN_YEAR)
  if (!years || !remainder) {
    return stated
  }
  const both = { ...years, months: years.months + remainder.months }
  return stated.filter((each) => each !== years).map((each) => (each === remainder ? both : each))
}

/**
 * Service is taken from the first filled column, so another that disagrees would be dropped unseen.
 * Years are often rounded, and so a difference of up to a year is none.
 */
export function* serviceFindings(people: readonly Person[], rules: Rules): Iterable<Finding> {
  for (const step of rules.steps) {
    if (step.kind !== 'service' || step.from.length < 2) {
      continue
    }
    const columns = step.from
      .filter((name) => people.some(({ inputs }) => inputs[name] !== undefined))
      .flatMap((name) => rules.columns.find((column) => column.name === name) ?? [])
    for (const person of columns.length > 1 ? people : []) {
      const filled = columns.filter(({ name }) => person.inputs[name] !== undefined)
      if (filled.length < 2) {
        continue
      }
      const [used, ...others] = statedService(person, filled, rules.referenceDate)
      const dropped =
        used && others.find(({ months }) => Math.abs(months - used.months) > MONTHS_IN_YEAR)
      if (used && dropped) {
        yield faults.serviceDisagrees(
          { used: used.label, dropped: dropped.label },
          { row: person.row },
        )
      }
    }
  }
}
