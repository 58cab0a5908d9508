import { Refusal } from '../core/findings.ts'
import { text } from '../core/language.ts'
import { nameFor } from '../rules/names.ts'
import { indexSpellings, spellingKey } from '../rules/options.ts'
import type { Rules, Step, StepOf } from '../rules/schema.ts'
import type { Mapping } from '../tables/mapping.ts'
import { headerFaults } from '../tables/messages.ts'

type Addition = NonNullable<Mapping['options']>[string][string]

/** Rules in which a new option is treated as `like` is, in every table and formula. */
function withOption(
  rules: Rules,
  field: string,
  title: string,
  { like, figures = {} }: Addition,
): Rules {
  const column = rules.columns.find(({ name }) => name === field)
  const options = column?.type === 'choice' ? column.options : []
  const known = indexSpellings(options)
  if (known.has(spellingKey(title))) {
    return rules
  }
  const model = options.find(({ id }) => id === like) ?? known.get(spellingKey(like))
  const tables = tablesBy(rules, field).map(({ name }) => name)
  const stranger = model ? Object.keys(figures).find((name) => !tables.includes(name)) : like
  if (!model || stranger !== undefined) {
    throw new Refusal(headerFaults.unknownField({ name: stranger ?? like }))
  }

  const id = nameFor(
    title,
    options.map((option) => option.id),
  )
  const join = (ids: string[]): string[] => (ids.includes(model.id) ? [...ids, id] : ids)
  function extend(step: Step): Step {
    if (step.kind === 'bands' && step.key === field) {
      return {
        ...step,
        bands: step.bands.map((band) => ({ ...band, for: band.for && join(band.for) })),
      }
    }
    if (step.kind !== 'lookup') {
      return step
    }
    const value = figures[step.name]
    const rows =
      value === undefined
        ? step.rows.map((row) => ({
            ...row,
            for: row.for.map((ids, at) => (step.keys[at] === field ? join(ids) : ids)),
          }))
        : [...step.rows, { for: [[id]], value }]
    return { ...step, rows }
  }
  const added = { id, label: text(title), ...(model.added && { added: true }) }
  const extended = {
    ...rules,
    columns: rules.columns.map((each) =>
      each === column
        ? { ...each, options: options.toSpliced(options.indexOf(model) + 1, 0, added) }
        : each,
    ),
    steps: rules.steps.map(extend),
    checks: rules.checks.map((check) =>
      check.kind === 'range' && check.key === field
        ? { ...check, ranges: check.ranges.map((range) => ({ ...range, for: join(range.for) })) }
        : check,
    ),
  }
  const test = new RegExp(`(\\bis\\(\\s*${field}\\s*,[^)]*['"]${model.id}['"])`, 'g')
  return JSON.parse(
    JSON.stringify(extended, (key, value) =>
      (key === 'formula' || key === 'when') && value ? value.replace(test, `$1, '${id}'`) : value,
    ),
  )
}

/** The tables that give one figure for each option of a column. */
export function tablesBy({ steps }: Rules, field: string): StepOf<'lookup'>[] {
  return steps.filter((step) => step.kind === 'lookup').filter(({ keys }) => keys.join() === field)
}

/** Rules with the titles that a mapping adds. They are the same object if it adds none. */
export function withNewOptions(rules: Rules, { options = {} }: Mapping): Rules {
  let extended = rules
  for (const [field, additions] of Object.entries(options)) {
    for (const [title, addition] of Object.entries(additions)) {
      extended = withOption(extended, field, title, addition)
    }
  }
  return extended
}
