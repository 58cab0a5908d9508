import { createContext } from 'preact'
import { useContext } from 'preact/hooks'
import type { Finding } from '../../../shared/core/findings.ts'
import { type Text, text } from '../../../shared/core/language.ts'
import { COMMON_FIELDS, DESCRIPTIVE_FIELDS } from '../../../shared/roster/fields.ts'
import { nameFor } from '../../../shared/rules/names.ts'
import { optionsOf } from '../../../shared/rules/options.ts'
import type { Check, Column, Rules, Step } from '../../../shared/rules/schema.ts'
import { fold } from '../../../shared/vietnam/text.ts'

export interface Editing {
  rules: Rules
  findings: Finding[]
  inWords(formula: string): Text | undefined
}

export const EditingContext = createContext<Editing | undefined>(undefined)

export function useEditing(): Editing {
  return useContext(EditingContext) as Editing
}

export interface PartProps<Part> {
  part: Part
  update(changes: Partial<Part>): void
}

export function namesIn({ columns, steps, checks, exclusions }: Rules): string[] {
  return [
    ...[...columns, ...steps, ...checks, ...exclusions].map(({ name }) => name),
    ...Object.keys(COMMON_FIELDS),
  ]
}

export function choiceColumns({ columns }: Rules): Column[] {
  return columns.filter(({ type }) => type === 'choice')
}

export function numberParts({ columns, steps }: Rules): (Column | Step)[] {
  return [...columns.filter(({ type }) => type === 'number'), ...steps]
}

export function durationColumns({ columns }: Rules): Column[] {
  return columns.filter(
    (column) => column.type === 'date' || (column.type === 'number' && column.unit),
  )
}

export const COLUMN_TYPES = [
  'number',
  'choice',
  'date',
  'flag',
  'nationality',
  'equivalent',
] as const
export const STEP_KINDS = [
  'lookup',
  'bands',
  'formula',
  'constant',
  'service',
  'total',
  'groups',
] as const
export const CHECK_KINDS = ['range', 'warning'] as const

function named(label: string, rules: Rules): { name: string; label: Text } {
  return { name: nameFor(label, namesIn(rules)), label: text(label) }
}

export function newColumn(label: string, type: Column['type'], rules: Rules): Column {
  const part = named(label, rules)
  // Under a common field's name, a column shares that field's cell instead of competing for its
  // header.
  const commonName = ([...DESCRIPTIVE_FIELDS, 'foreign'] as const).find((name) =>
    [
      COMMON_FIELDS[name].label.vi,
      COMMON_FIELDS[name].label.en,
      ...COMMON_FIELDS[name].headers,
    ].some((header) => fold(header) === fold(label)),
  )
  if (commonName && !rules.columns.some(({ name }) => name === commonName)) {
    part.name = commonName
  }
  if (type === 'choice') {
    return { ...part, type, options: [] }
  }
  if (type === 'equivalent') {
    return { ...part, type, optional: true, of: choiceColumns(rules)[0]?.name ?? '' }
  }
  return { ...part, type, optional: type === 'flag' || type === 'nationality' }
}

export function newStep(label: string, kind: Step['kind'], rules: Rules): Step {
  const part = named(label, rules)
  switch (kind) {
    case 'constant':
      return { ...part, kind, value: 1 }
    case 'lookup':
      return { ...part, kind, keys: [choiceColumns(rules)[0]?.name ?? ''], rows: [] }
    case 'bands':
      return {
        ...part,
        kind,
        of: numberParts(rules)[0]?.name ?? '',
        bands: [
          { under: 5, value: 0 },
          { from: 5, value: 1 },
        ],
      }
    case 'service':
      return {
        ...part,
        kind,
        unit: 'years',
        from: durationColumns(rules)
          .slice(0, 1)
          .map(({ name }) => name),
      }
    case 'groups':
      return { ...part, kind, groups: [{ label: part.label, enabled: true, formula: '' }] }
    default:
      return { ...part, kind, formula: '' }
  }
}

export function newCheck(label: string, kind: Check['kind'], rules: Rules): Check {
  const part = named(label, rules)
  return kind === 'warning'
    ? { ...part, kind, when: '' }
    : {
        ...part,
        kind,
        of: numberParts(rules)[0]?.name ?? '',
        key: choiceColumns(rules)[0]?.name ?? '',
        ranges: [],
      }
}

export function newExclusion(label: string, rules: Rules): Rules['exclusions'][number] {
  return { ...named(label, rules), when: '' }
}

/** Takes options that no longer exist out of every table, which has no other place to show them. */
export function withoutLostOptions(rules: Rules): Rules {
  const keep = (ids: string[], key: string | undefined): string[] => {
    const column = rules.columns.find(({ name }) => name === key)
    return column ? ids.filter((id) => optionsOf(column).some((option) => option.id === id)) : ids
  }
  const prune = <Row extends { for?: string[] }>(rows: Row[], key: string | undefined): Row[] =>
    rows.flatMap((row) => {
      if (!row.for?.length) {
        return [row]
      }
      const kept = keep(row.for, key)
      return kept.length > 0 ? [{ ...row, for: kept }] : []
    })
  return {
    ...rules,
    steps: rules.steps.map((step) => {
      if (step.kind === 'bands') {
        return { ...step, bands: prune(step.bands, step.key) }
      }
      if (step.kind !== 'lookup') {
        return step
      }
      const rows = step.rows.map((row) => ({
        ...row,
        for: row.for.map((ids, index) => keep(ids, step.keys[index])),
      }))
      return { ...step, rows: rows.filter((row) => row.for.every((ids) => ids.length > 0)) }
    }),
    checks: rules.checks.map((check) =>
      check.kind === 'range' ? { ...check, ranges: prune(check.ranges, check.key) } : check,
    ),
  }
}
