import Fraction from 'fraction.js'
import { Refusal } from '../../core/findings.ts'
import { joinTexts, type Text } from '../../core/language.ts'
import { elapsed, formatDate, type IsoDate } from '../../vietnam/dates.ts'
import { blankCell } from '../columns.ts'
import type { Evaluation, Mechanism, Node, Resolve } from '../evaluation.ts'
import { add, exact, multiply, ZERO } from '../exact.ts'
import { faults, words } from '../messages.ts'
import type { Column, StepOf } from '../schema.ts'

const MONTHS_IN = { years: 12, months: 1 } as const

/**
 * Length of service on the reference date, counted on the calendar. It is exactly 5 on the fifth
 * anniversary and over 5 a day later, so bands and comparisons need no notion of dates.
 */
export function compileService(
  step: StepOf<'service'>,
  resolve: Resolve,
  referenceDate: IsoDate,
): Mechanism {
  const sources = step.from.map((name) => resolve(name))
  for (const { column, type } of sources) {
    if (column?.type === 'date' || unitOf(column)) {
      continue
    }
    throw new Refusal(
      faults.wrongType({ expected: words.types.duration, found: words.types[type] }),
    )
  }

  function sourceFor(person: Evaluation): Node {
    for (const source of sources) {
      if (person.inputs[source.part.name] !== undefined) {
        return source
      }
    }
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

  const monthsInUnit = MONTHS_IN[step.unit]
  const inUnits = {
    years: new Fraction(MONTHS_IN.years, monthsInUnit),
    months: new Fraction(1, monthsInUnit),
  }
  const serviceSince = calendarUpTo(referenceDate, monthsInUnit)

  function evaluate(person: Evaluation): Fraction {
    const source = sourceFor(person)
    const unit = unitOf(source.column)
    if (unit) {
      const stated = multiply(person.read<'number'>(source), inUnits[unit])
      const beside = unit === 'months' ? wholeYearsBeside(person, source) : ZERO
      return add(stated, multiply(beside, inUnits.years))
    }
    const start = person.read<'date'>(source)
    return start > referenceDate ? ZERO : serviceSince(start)
  }

  function detail(person: Evaluation): Text {
    const source = sourceFor(person)
    if (source.type !== 'date') {
      return words.serviceStated
    }
    const start = person.read<'date'>(source)
    const dates = { start: formatDate(start), end: formatDate(referenceDate) }
    if (start > referenceDate) {
      return words.startsLater(dates)
    }
    const { months, days } = elapsed(start, referenceDate)
    return words.servicePeriod({
      ...dates,
      years: Math.floor(months / MONTHS_IN.years),
      months: months % MONTHS_IN.years,
      days,
    })
  }

  return { type: 'number', evaluate, detail }
}

/**
 * The service from any start to `end`. Starts on the same day and month differ by whole years,
 * so the calendar is counted only once for each day and month.
 */
function calendarUpTo(end: IsoDate, monthsInUnit: number): (start: IsoDate) => Fraction {
  const byAnniversary = new Map<string, { year: number; service: Fraction }>()
  const unitsInYear = MONTHS_IN.years / monthsInUnit
  return (start) => {
    const year = Number(start.slice(0, 'YYYY'.length))
    const anniversary = start.slice('YYYY-'.length)
    const known = byAnniversary.get(anniversary)
    if (known) {
      return add(known.service, exact((known.year - year) * unitsInYear))
    }
    const { months, days, daysInCurrentMonth } = elapsed(start, end)
    const service = new Fraction(
      months * daysInCurrentMonth + days,
      daysInCurrentMonth * monthsInUnit,
    )
    byAnniversary.set(anniversary, { year, service })
    return service
  }
}

function unitOf(column: Column | undefined): keyof typeof MONTHS_IN | undefined {
  return column?.type === 'number' ? column.unit : undefined
}
