import type Fraction from 'fraction.js'
import { Refusal } from '../../findings.ts'
import { joinTexts, type Text } from '../../language.ts'
import { dateParts, type Elapsed, elapsed, formatDate, type IsoDate } from '../../vietnam/dates.ts'
import { blankCell } from '../columns.ts'
import type { Evaluation, Mechanism, Node, Resolve } from '../evaluation.ts'
import { ratioOfCounts, ZERO } from '../exact.ts'
import { faults, words } from '../messages.ts'
import type { Column, StepOf } from '../schema.ts'

const MONTHS_IN = { years: 12, months: 1 } as const

/**
 * Length of service on the reference date, counted on the calendar. It is exactly 5 on the fifth
 * anniversary and over 5 a day later, so bands and comparisons need no notion of dates.
 */
export function compileService(step: StepOf<'service'>, resolve: Resolve, referenceDate: IsoDate): Mechanism {
  const sources = step.from.map((name) => resolve(name))
  for (const { column, type } of sources) {
    if (column?.type === 'date' || unitOf(column)) continue
    throw new Refusal(faults.wrongType({ expected: words.types.duration, found: words.types[type] }))
  }

  function sourceFor(person: Evaluation): Node {
    for (const source of sources) if (person.inputs[source.part.name] !== undefined) return source
    const labels = joinTexts(
      sources.map((node) => node.part.label),
      ' / ',
    )
    throw blankCell(sources[0]?.column as Column, labels)
  }

  const inYears = sources.find((node) => unitOf(node.column) === 'years')

  /** A list may split service over two columns, as 5 years and 7 months. */
  function wholeYearsBeside(person: Evaluation, source: Node): Fraction {
    const years = inYears && person.inputs[inYears.part.name]
    const split = Number.isInteger(years) && person.read<'number'>(source).lt(MONTHS_IN.years)
    return inYears && split ? person.read<'number'>(inYears) : ZERO
  }

  const elapsedSince = calendarUpTo(referenceDate)
  const monthsInUnit = MONTHS_IN[step.unit]

  function evaluate(person: Evaluation): Fraction {
    const source = sourceFor(person)
    const unit = unitOf(source.column)
    if (unit) {
      const stated = person.read<'number'>(source).mul(MONTHS_IN[unit])
      const beside = unit === 'months' ? wholeYearsBeside(person, source) : ZERO
      return stated.add(beside.mul(MONTHS_IN.years)).div(monthsInUnit)
    }
    const start = person.read<'date'>(source)
    if (start > referenceDate) return ZERO
    const { months, days, daysInCurrentMonth } = elapsedSince(start)
    return ratioOfCounts(months * daysInCurrentMonth + days, daysInCurrentMonth * monthsInUnit)
  }

  function detail(person: Evaluation): Text {
    const source = sourceFor(person)
    if (source.type !== 'date') return words.serviceStated
    const start = person.read<'date'>(source)
    const dates = { start: formatDate(start), end: formatDate(referenceDate) }
    if (start > referenceDate) return words.startsLater(dates)
    const { months, days } = elapsedSince(start)
    return words.servicePeriod({ ...dates, years: Math.floor(months / 12), months: months % 12, days })
  }

  return { type: 'number', evaluate, detail }
}

/** `elapsed` up to one date. Starts on the same day of any month differ only by whole months, so each day is worked out once. */
function calendarUpTo(end: IsoDate): (start: IsoDate) => Elapsed {
  const byDay: { monthIndex: number; period: Elapsed }[] = []
  return (start) => {
    const [year, month, day] = dateParts(start)
    const monthIndex = year * 12 + month
    byDay[day] ??= { monthIndex, period: elapsed(start, end) }
    const first = byDay[day]
    const { months, days, daysInCurrentMonth } = first.period
    return { months: months + first.monthIndex - monthIndex, days, daysInCurrentMonth }
  }
}

function unitOf(column: Column | undefined): keyof typeof MONTHS_IN | undefined {
  return column?.type === 'number' ? column.unit : undefined
}
