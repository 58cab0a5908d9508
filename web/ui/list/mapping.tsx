import type { ComponentChildren, VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { Field } from '../../../shared/tables/header-names.ts'
import type { Layout } from '../../../shared/tables/locate.ts'
import type { Mapping } from '../../../shared/tables/mapping.ts'
import type { AnyFinding } from '../action.ts'
import { choicesFrom, Fold, NumberField, Select } from '../controls.tsx'
import { t } from '../language.ts'
import { mapping as words } from './messages.ts'

export interface MappingProps {
  layout: Layout
  findings: readonly AnyFinding[]
  mapping: Mapping
  onChange(mapping: Mapping): void
}

const SETTLED_HERE = new Set([
  'missing-column',
  'duplicate-column',
  'header-not-found',
  'several-sheets',
  'month-first-date',
  'ambiguous-number',
  'doubtful-row',
])

/** How a file is read. It opens by itself when something in it must be answered. */
export function MappingEditor({
  layout,
  findings,
  mapping,
  onChange,
  children,
}: MappingProps & { children: ComponentChildren }): VNode {
  const set = (changes: Mapping): void => onChange({ ...mapping, ...changes })
  const isNeeded = findings.some(
    ({ code, cell, severity }) =>
      SETTLED_HERE.has(code) || (cell && severity === 'error' && code !== 'unknown-value'),
  )
  // It stays open while the answers are given, though the need passes.
  const wasNeeded = useRef(false)
  wasNeeded.current ||= isNeeded
  return (
    <Fold key={wasNeeded.current} title={t(words.title)} open={wasNeeded.current}>
      <div class="grid">
        <NumberField
          label={t(words.headerRow)}
          value={'headerRow' in mapping ? mapping.headerRow : layout.headerRow}
          onChange={(row) => set({ headerRow: row && row >= 1 ? Math.floor(row) : undefined })}
        />
        <Select
          label={t(words.dateOrder)}
          value={mapping.dateOrder ?? 'day-first'}
          choices={choicesFrom(words.dateOrders)}
          onChange={(dateOrder) => set({ dateOrder })}
        />
        <Select
          label={t(words.decimalMark)}
          value={mapping.decimalMark}
          blank={t(words.automatic)}
          choices={choicesFrom(words.decimalMarks)}
          onChange={(mark) => set({ decimalMark: mark || undefined })}
        />
      </div>
      {children}
    </Fold>
  )
}

export function isSheetUndecided(findings: readonly AnyFinding[]): boolean {
  return findings.some(({ code }) => code === 'several-sheets')
}

export function ColumnMeaning({
  column,
  fields,
  labelHidden,
  isByTitle,
  mapping,
  onChange,
}: Pick<MappingProps, 'mapping' | 'onChange'> & {
  column: Layout['columns'][number]
  fields: readonly Field[]
  labelHidden?: boolean
  /** Tables that are read together may order their columns differently. */
  isByTitle?: boolean
}): VNode {
  function assign(field: string): void {
    const others = Object.entries(mapping.columns ?? {}).map(([key, chosen]) => [
      key,
      chosen === field ? null : chosen,
    ])
    const key = (isByTitle && column.title) || column.letter
    onChange({ ...mapping, columns: { ...Object.fromEntries(others), [key]: field || null } })
  }
  return (
    <Select
      label={t(words.column(column))}
      labelHidden={labelHidden}
      value={column.field}
      blank={t(words.unused)}
      choices={fields.map(({ name, label }) => [name, t(label)])}
      onChange={assign}
    />
  )
}
