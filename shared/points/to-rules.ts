import { inBoth, type Text, text } from '../core/language.ts'
import type { Column, Rules, Step } from '../rules/schema.ts'
import { labels } from './messages.ts'
import { BLANK, isGrouping, namedValues, type Plan, type PlanColumn } from './plan.ts'

/** Steps, and the one among them or the column that holds their result. */
interface Figure {
  steps: Step[]
  name: string
  label: Text
}

/** To stand inside a label. An abbreviation such as KPI keeps its capitals. */
function lowered(label: Text): Text {
  return inBoth((language) =>
    label[language].replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase()),
  )
}

function headingOf({ kind, heading }: PlanColumn): { heading: Text } {
  return { heading: lowered(kind === 'service' ? labels.service : text(heading)) }
}

function ruleColumn({ name, heading, kind, values }: PlanColumn): Column {
  const part = { name, label: text(heading) }
  if (kind !== 'choice') {
    // A blank is then a fault only for someone who takes part.
    return { ...part, type: kind === 'service' ? 'date' : 'number', blankAllowed: true }
  }
  const named = values.filter(({ id }) => id !== BLANK)
  const options = named.map(({ id, label }) => ({ id, label: text(label) }))
  return {
    ...part,
    type: 'choice',
    options,
    ...(named.length < values.length && { blankAllowed: true }),
  }
}

/** A number column, or the years since a date. */
function measureOf({ name, heading, kind }: PlanColumn): Figure {
  if (kind !== 'service') {
    return { steps: [], name, label: text(heading) }
  }
  const years = { name: `${name}_years`, label: labels.years({ heading: lowered(text(heading)) }) }
  return { ...years, steps: [{ ...years, kind: 'service', unit: 'years', from: [name] }] }
}

function byValues({ name: key, values }: PlanColumn, part: Omit<Figure, 'steps'>): Step[] {
  const included = values.filter(({ excluded }) => !excluded)
  const rows = included
    .filter(({ id }) => id !== BLANK)
    .map(({ id, figure = 0 }) => ({ for: [[id]], value: figure }))
  const ifBlank = included.find(({ id }) => id === BLANK)?.figure
  if (ifBlank === undefined) {
    return [{ ...part, kind: 'lookup', keys: [key], rows }]
  }
  return [
    { name: `${key}_table`, label: labels.table(part), kind: 'lookup', keys: [key], rows },
    { name: `${key}_blank`, label: labels.ifBlank(part), kind: 'constant', value: ifBlank },
    { ...part, kind: 'formula', formula: `if(blank(${key}), ${key}_blank, ${key}_table)` },
  ]
}

function byBands(column: PlanColumn, part: Omit<Figure, 'steps'>): Step {
  const { bands, edge } = column
  const rows = bands.map(({ from, figure = 0 }, index) => ({
    ...(index > 0 && { [edge]: from }),
    ...(index < bands.length - 1 && {
      [edge === 'from' ? 'under' : 'upTo']: bands[index + 1]?.from,
    }),
    value: figure,
  }))
  return { ...part, kind: 'bands', of: measureOf(column).name, bands: rows }
}

function figureOf(column: PlanColumn, { combination }: Plan): Figure {
  const { name, kind, role, bands } = column
  const score = combination === 'multiply' ? labels.coefficient : labels.score
  const label = (role === 'percent' || role === 'quantity' ? labels[role] : score)(
    headingOf(column),
  )
  const part = { name: `${name}_${role}`, label }
  if (kind === 'choice') {
    return { ...part, steps: byValues(column, part) }
  }
  return bands.length > 0
    ? { ...part, steps: [byBands(column, part)] }
    : { ...measureOf(column), steps: [] }
}

function exclusionsOf(column: PlanColumn): Rules['exclusions'] {
  const { name, heading, kind, least } = column
  if (kind !== 'choice') {
    const measure = measureOf(column)
    return least === undefined
      ? []
      : [
          {
            name: `${name}_out`,
            label: labels.below({ ...measure, least }),
            when: `${measure.name} < ${least}`,
          },
        ]
  }
  const excluded = column.values.filter((value) => value.excluded)
  const ids = excluded.filter(({ id }) => id !== BLANK).map(({ id }) => `'${id}'`)
  const tests = [
    ...(ids.length > 0 ? [`is(${name}, ${ids.join(', ')})`] : []),
    ...(ids.length < excluded.length ? [`blank(${name})`] : []),
  ]
  const values = namedValues(excluded)
  return tests.length > 0
    ? [
        {
          name: `${name}_out`,
          label: labels.excluded({ heading, values }),
          when: tests.join(' or '),
        },
      ]
    : []
}

/** The steps that add everyone up, and the formula for one person's fraction of their pool. */
function fractionOf(plan: Plan, by: string | undefined): { steps: Step[]; formula: string } {
  const factors = plan.columns.filter(({ role }) => role === 'factor')
  const totalOf = (name: string, { name: formula, label }: Omit<Figure, 'steps'>): Step => ({
    name: `${name}_total`,
    label: labels.total({ heading: lowered(label) }),
    kind: 'total',
    formula,
    ...(by && { by }),
  })
  if (plan.combination === 'weigh' && factors.length > 0) {
    const parts = factors.map(
      (column) =>
        `${column.name}_weight / 100 * ${figureOf(column, plan).name} / ${column.name}_total`,
    )
    const steps = factors.flatMap((column): Step[] => [
      {
        name: `${column.name}_weight`,
        label: labels.weight(headingOf(column)),
        kind: 'constant',
        value: column.weight ?? 0,
      },
      totalOf(column.name, figureOf(column, plan)),
    ])
    return { steps, formula: `(${parts.join(' + ')})` }
  }
  const points = { name: 'points', label: labels.points }
  const names = factors.map((column) => figureOf(column, plan).name)
  const formula = names.join(plan.combination === 'add' ? ' + ' : ' * ') || '1'
  return {
    steps: [{ ...points, kind: 'formula', formula }, totalOf('points', points)],
    formula: 'points / points_total',
  }
}

function remainderOf({ columns, remainder }: Plan): Rules['remainder'] {
  const value = columns
    .find(({ name }) => name === remainder?.column)
    ?.values.find(({ id }) => id === remainder?.id)
  return value && { label: text(value.label), when: `is(${remainder?.column}, '${value.id}')` }
}

export function rulesFromPlan(plan: Plan): Rules {
  const { columns, cap } = plan
  const grouping = columns.find(isGrouping)
  const group = grouping && figureOf(grouping, plan).name
  const pool = grouping?.role === 'percent' ? `pool * ${group} / 100` : (group ?? 'pool')
  const fraction = fractionOf(plan, grouping?.name)
  const steps = columns.flatMap((column) => [
    ...measureOf(column).steps,
    ...(column.role === 'filter' ? [] : figureOf(column, plan).steps),
  ])
  return {
    version: 1,
    label: labels.rules,
    referenceDate: plan.referenceDate,
    columns: columns.map(ruleColumn),
    steps: [...steps, ...fraction.steps],
    checks: [],
    exclusions: columns.flatMap(exclusionsOf),
    shares: { label: labels.shares, formula: `${pool} * ${fraction.formula}` },
    cap: cap === undefined ? undefined : { label: labels.cap, formula: String(cap) },
    rounding: { unit: plan.unit },
    remainder: remainderOf(plan),
    readings: [],
  }
}
