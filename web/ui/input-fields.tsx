import type { VNode } from 'preact'
import type { PersonRecord } from '../../shared/roster/records.ts'
import { essentialColumns } from '../../shared/roster/template.ts'
import { optionsOf } from '../../shared/rules/options.ts'
import type { Column, Rules } from '../../shared/rules/schema.ts'
import { type Choice, Fold, NumberField, Select } from './controls.tsx'
import { DateField } from './date-field.tsx'
import { Tick } from './form.tsx'
import { t } from './language.ts'
import { tools } from './tool-messages.ts'

interface InputFieldsProps {
  rules: Rules
  values: PersonRecord
  onChange(values: PersonRecord): void
}

/** One person's row as a form, made from the rules' columns. */
export function InputFields({ rules, values, onChange }: InputFieldsProps): VNode {
  const essential = essentialColumns(rules)
  const others = rules.columns.filter((column) => !essential.includes(column))
  const field = (column: Column): VNode => (
    <InputField
      key={column.name}
      rules={rules}
      column={column}
      value={values[column.name]}
      onChange={(value) => onChange({ ...values, [column.name]: value })}
    />
  )
  const idsIn = (name: string): string[] => [values[name] ?? []].flat().map(String)

  function secondChoice(column: Column): VNode | false {
    const [first = '', second, ...rest] = idsIn(column.name)
    const set = (id: string): void =>
      onChange({ ...values, [column.name]: [first, id, ...rest].filter(Boolean) })
    return (
      column.type === 'choice' &&
      column.several !== undefined && (
        <Select
          key={column.name}
          label={t(tools.secondTitle(column))}
          value={second}
          blank=""
          choices={optionChoices(column, rules)}
          onChange={set}
        />
      )
    )
  }
  return (
    <>
      <div class="grid top">{essential.map(field)}</div>
      <Fold title={t(tools.moreFields)} open={others.some(({ name }) => values[name])}>
        <div class="grid">
          {rules.columns.map(secondChoice)}
          {others.map(field)}
        </div>
      </Fold>
    </>
  )
}

export function optionChoices(column: Column | undefined, rules: Rules): Choice[] {
  return optionsOf(column, rules.columns).map(({ id, label }) => [id, t(label)])
}

type Value = PersonRecord[string]

function InputField({
  rules,
  column,
  value,
  onChange,
}: {
  rules: Rules
  column: Column
  value: Value | undefined
  onChange(value: Value): void
}): VNode {
  const shared = { name: column.name, label: t(column.label) }
  const ids = Array.isArray(value) ? value : []
  switch (column.type) {
    case 'date':
      return <DateField {...shared} value={String(value ?? '')} onInput={onChange} />
    case 'flag':
    case 'nationality':
      return <Tick {...shared} checked={value === true} onChange={onChange} />
    case 'number':
      return (
        <NumberField
          {...shared}
          value={typeof value === 'number' ? value : undefined}
          onChange={(number) => onChange(number ?? null)}
        >
          {column.options?.map(({ id, label }) => (
            <Tick
              key={id}
              label={t(label)}
              checked={ids.includes(id)}
              onChange={(ticked) => onChange(ticked ? [id] : null)}
            />
          ))}
        </NumberField>
      )
    default:
      return (
        <Select
          {...shared}
          value={ids[0]}
          blank={t(tools.choose)}
          choices={optionChoices(column, rules)}
          onChange={(id) => onChange([id, ...ids.slice(1)].filter(Boolean))}
        />
      )
  }
}
