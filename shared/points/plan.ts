// A division by points, as a form holds it. It becomes an ordinary rule document.

import { Decimal } from 'decimal.js'
import type { Finding } from '../core/findings.ts'
import { joinTexts, type Text, text } from '../core/language.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import { words } from '../rules/messages.ts'
import { nameFor } from '../rules/names.ts'
import { spellingKey } from '../rules/options.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { isIsoDate } from '../vietnam/dates.ts'
import { fold } from '../vietnam/text.ts'
import { faults } from './messages.ts'
import type { SurveyedColumn } from './survey.ts'

export const COMBINATIONS = ['multiply', 'add', 'weigh'] as const

/** A factor scores people. `percent` and `quantity` split the pool into groups first. */
export type Role = 'factor' | 'percent' | 'quantity' | 'filter'

/** The id of the value that a blank cell has. */
export const BLANK = ''

export interface PlanValue {
  id: string
  label: string
  /** Its coefficient, or its group's part of the pool. */
  figure?: number
  excluded?: boolean
}

export interface PlanBand {
  /** The first band has none. */
  from?: number
  figure?: number
}

export interface PlanColumn {
  name: string
  heading: string
  /** `service` is a date, counted in years. */
  kind: 'choice' | 'service' | 'number'
  role: Role
  /** The percentage of the pool that it divides, when factors are weighed. */
  weight?: number
  /** Of a choice. */
  values: PlanValue[]
  /** Of the other kinds. With none, the figure itself is the factor. */
  bands: PlanBand[]
  /** Whether someone exactly on an edge is in the band that it starts. */
  edge: 'from' | 'over'
  /** Anyone below it is excluded. */
  least?: number
}

export interface Plan {
  referenceDate: IsoDate
  columns: PlanColumn[]
  combination: (typeof COMBINATIONS)[number]
  /** Shares. */
  cap?: number
  unit: number
  /** The one person with this value takes what rounding leaves. */
  remainder?: { column: string; id: string }
}

export function emptyPlan(referenceDate: IsoDate): Plan {
  return { referenceDate, columns: [], combination: 'multiply', unit: 1 }
}

export function isGrouping({ role }: PlanColumn): boolean {
  return role === 'percent' || role === 'quantity'
}

export function isSameColumn(column: PlanColumn, { field, heading }: SurveyedColumn): boolean {
  return column.name === field || fold(column.heading) === fold(heading)
}

export function newPlanColumn(
  { field, heading, kind }: SurveyedColumn,
  { columns }: Plan,
): PlanColumn {
  const taken = ['points', ...Object.keys(COMMON_FIELDS), ...columns.map(({ name }) => name)]
  return {
    // Under a common field's name, a column shares that field's cell.
    name: field ?? nameFor(heading, taken),
    heading,
    kind,
    role: 'factor',
    values: [],
    bands: kind === 'service' ? [{}, {}] : [],
    edge: 'from',
  }
}

/** A column with each value that a list has. Values that it lacks stay, if they were filled in. */
function withValues(column: PlanColumn, { values: found }: SurveyedColumn): PlanColumn {
  const keys = new Set(found.map(({ label }) => spellingKey(label)))
  const values = column.values.filter(
    ({ label, figure, excluded }) =>
      keys.has(spellingKey(label)) || excluded || figure !== undefined,
  )
  const known = new Set(values.map(({ label }) => spellingKey(label)))
  for (const { label } of found.filter((value) => !known.has(spellingKey(value.label)))) {
    values.push({
      id: label
        ? nameFor(
            label,
            values.map(({ id }) => id),
          )
        : BLANK,
      label,
    })
  }
  return { ...column, values }
}

export function withValuesFound(plan: Plan, survey: readonly SurveyedColumn[]): Plan {
  const columns = plan.columns.map((column) => {
    const surveyed = survey.find((each) => isSameColumn(column, each))
    return surveyed && column.kind === 'choice' ? withValues(column, surveyed) : column
  })
  return { ...plan, columns }
}

const isFigure = (figure: number | undefined): boolean => figure !== undefined && figure >= 0
const isAbsentOr = (figure: number | undefined, fits: (figure: number) => boolean): boolean =>
  figure === undefined || fits(figure)
const isCount = (figure: number): boolean => Number.isSafeInteger(figure) && figure > 0

function addedUp(figures: readonly (number | undefined)[]): number {
  return Decimal.sum(0, ...figures.map((figure) => figure ?? 0)).toNumber()
}

const MOST_NAMED = 10

export function namedValues(values: readonly PlanValue[]): Text {
  const named = values.slice(0, MOST_NAMED).map(({ label }) => (label ? text(label) : words.blank))
  return joinTexts([...named, ...(values.length > MOST_NAMED ? [text('…')] : [])], '; ')
}

function columnFault(column: PlanColumn, { combination }: Plan): Finding | undefined {
  const { heading, kind, role, values, bands, weight } = column
  if (!isAbsentOr(column.least, Number.isFinite)) {
    return faults.unfinished({ heading })
  }
  if (role === 'filter') {
    return undefined
  }
  const included = values.filter(({ excluded }) => !excluded)
  const lacking = included.filter(({ figure }) => !isFigure(figure))
  if (lacking.length > 0) {
    return faults.blankValues({ heading, values: namedValues(lacking) })
  }
  const isFilled =
    kind === 'choice'
      ? included.some(({ id }) => id !== BLANK)
      : bands.every(
          ({ from, figure }, index) => isFigure(figure) && (index === 0 || Number.isFinite(from)),
        )
  if (!isFilled || (role === 'factor' && combination === 'weigh' && !isFigure(weight))) {
    return faults.unfinished({ heading })
  }
  if (
    kind !== 'choice' &&
    bands.some(({ from }, index) => index > 1 && Number(from) <= Number(bands[index - 1]?.from))
  ) {
    return faults.bandsOrder({ heading })
  }
  const percent = addedUp(included.map(({ figure }) => figure))
  return role === 'percent' && percent > 100 ? faults.overWhole({ heading, percent }) : undefined
}

/** What is still to be filled in or mended. */
export function planFindings(plan: Plan): Finding[] {
  const findings = plan.columns.flatMap((column) => columnFault(column, plan) ?? [])
  const factors = plan.columns.filter(({ role }) => role === 'factor')
  const percent = addedUp(factors.map(({ weight }) => weight))
  if (findings.length === 0 && plan.combination === 'weigh' && percent !== 100) {
    findings.push(faults.weights({ percent }))
  }
  if (!isAbsentOr(plan.cap, isCount) || !isCount(plan.unit)) {
    findings.push(faults.notWhole({}))
  }
  return isIsoDate(plan.referenceDate) ? findings : [...findings, faults.noDate({})]
}

/** As much of a plan as can be calculated, so that a result shows while the rest is filled in. */
export function finishedPart(plan: Plan): Plan {
  return {
    ...plan,
    columns: plan.columns
      .filter(({ kind, values }) => kind !== 'choice' || values.some(({ id }) => id !== BLANK))
      .map((column) =>
        columnFault(column, plan) ? { ...column, role: 'filter', least: undefined } : column,
      ),
    cap: isAbsentOr(plan.cap, isCount) ? plan.cap : undefined,
    unit: isCount(plan.unit) ? plan.unit : 1,
  }
}
