import Fraction from 'fraction.js'
import { Refusal } from '../../findings.ts'
import { joinTexts, type Text } from '../../language.ts'
import { elapsed, formatDate, type IsoDate } from '../../vietnam/dates.ts'
import { blankCell } from '../columns.ts'
import type { Evaluation, Mechanism, Node, Resolve } from '../evaluation.ts'
import { ZERO } from '../exact.ts'
import { faults, words } from '../messages.ts'
import type { Column, StepOf } from '../schema.ts'

const MONTHS_IN = { years: 12n, months: 1n } as const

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
    const source = sources.find((node) => person.inputs[node.part.name] !== undefined)
    if (source) return source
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

  function months(person: Evaluation): Fraction {
    const source = sourceFor(person)
    const unit = unitOf(source.column)
    if (unit === 'years') return person.read<'number'>(source).mul(MONTHS_IN.years)
    if (unit) return person.read<'number'>(source).add(wholeYearsBeside(person, source).mul(MONTHS_IN.years))
    const start = person.read<'date'>(source)
    if (start > referenceDate) return ZERO
    const period = elapsed(start, referenceDate)
    return new Fraction(period.months * period.daysInCurrentMonth + period.days, period.daysInCurrentMonth)
  }

  function detail(person: Evaluation): Text {
    const source = sourceFor(person)
    if (source.type !== 'date') return words.serviceStated
    const start = person.read<'date'>(source)
    const dates = { start: formatDate(start), end: formatDate(referenceDate) }
    if (start > referenceDate) return words.startsLater(dates)
    const { months, days } = elapsed(start, referenceDate)
    return words.servicePeriod({ ...dates, years: Math.floor(months / 12), months: months % 12, days })
  }

  return { type: 'number', evaluate: (person) => months(person).div(MONTHS_IN[step.unit]), detail }
}

function unitOf(column: Column | undefined): keyof typeof MONTHS_IN | undefined {
  return column?.type === 'number' ? column.unit : undefined
}
