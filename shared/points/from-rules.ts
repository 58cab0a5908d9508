import { isSame } from '../core/digest.ts'
import { optionsOf } from '../rules/options.ts'
import type { Column, Rules, Step, StepOf } from '../rules/schema.ts'
import { BLANK, COMBINATIONS, type Plan, type PlanColumn, type PlanValue } from './plan.ts'
import { rulesFromPlan } from './to-rules.ts'

function columnOf(column: Column, { steps, exclusions }: Rules): PlanColumn {
  const { name, label, type } = column
  const own = steps.filter((step) => step.name.startsWith(`${name}_`))
  const named = (suffix: string): Step | undefined =>
    own.find((step) => step.name === `${name}_${suffix}`)
  const constant = (suffix: string): number | undefined =>
    (named(suffix) as StepOf<'constant'> | undefined)?.value
  const table = own.find((step) => step.kind === 'lookup')
  const { bands = [] } = own.find((step) => step.kind === 'bands') ?? {}
  const exclusion = exclusions.find((each) => each.name === `${name}_out`)?.when ?? ''
  const values = optionsOf(column).map(
    ({ id, label: { vi } }): PlanValue => ({
      id,
      label: vi,
      figure: table?.rows.find((row) => row.for[0]?.[0] === id)?.value,
      excluded: exclusion.includes(`'${id}'`),
    }),
  )
  if (type === 'choice' && column.blankAllowed) {
    values.push({
      id: BLANK,
      label: '',
      figure: constant('blank'),
      excluded: exclusion.includes('blank('),
    })
  }
  // A figure that is its own factor has no step, and only the formulas name it.
  const counts = steps.some(
    (step) =>
      'formula' in step &&
      step.formula.split(/\W+/).some((word) => word === name || word === `${name}_years`),
  )
  const role = (['factor', 'percent', 'quantity'] as const).find(named)
  const least = /< (\S+)$/.exec(exclusion)?.[1]
  return {
    name,
    heading: label.vi,
    kind: type === 'choice' || type === 'number' ? type : 'service',
    role: role ?? (counts ? 'factor' : 'filter'),
    weight: constant('weight'),
    values,
    bands: bands.map(({ from, over, value }) => ({ from: from ?? over, figure: value })),
    edge: bands.some(({ over }) => over !== undefined) ? 'over' : 'from',
    least: least === undefined ? undefined : Number(least),
  }
}

/** The plan that gives exactly these rules. There is none once they are edited beyond the form. */
export function planFromRules(rules: Rules): Plan | undefined {
  const [, column, id] = /^is\((\w+), '(\w+)'\)$/.exec(rules.remainder?.when ?? '') ?? []
  const plan = {
    referenceDate: rules.referenceDate,
    columns: rules.columns.map((each) => columnOf(each, rules)),
    cap: rules.cap && Number(rules.cap.formula),
    unit: rules.rounding.unit,
    remainder: column && id ? { column, id } : undefined,
  }
  return COMBINATIONS.map((combination) => ({ ...plan, combination })).find((candidate) =>
    isSame(rulesFromPlan(candidate), rules),
  )
}
