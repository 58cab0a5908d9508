import type { VNode } from 'preact'
import { text } from '../../../shared/core/language.ts'
import { nameFor } from '../../../shared/rules/names.ts'
import type { Column, ColumnOf, Option } from '../../../shared/rules/schema.ts'
import { choicesFrom, Fold, NumberField, Select } from '../controls.tsx'
import { Button, Tick } from '../form.tsx'
import { t } from '../language.ts'
import { tools } from '../tool-messages.ts'
import { choiceColumns, type PartProps, useEditing } from './editing.ts'
import { AddField, Lines, partChoices, TextPair } from './fields.tsx'
import { words } from './messages.ts'

export function ColumnEditor({ part, update }: PartProps<Column>): VNode {
  const { rules } = useEditing()
  return (
    <>
      {part.type === 'number' && <NumberColumn part={part} update={update} />}
      {part.type === 'choice' && (
        <>
          <Select
            label={t(words.several)}
            value={part.several}
            blank={t(words.onlyOne)}
            choices={choicesFrom(words.severals)}
            onChange={(several) => update({ several: several || undefined })}
          />
          <Options options={part.options} onChange={(options) => update({ options })} />
        </>
      )}
      {part.type === 'equivalent' && (
        <Select
          label={t(words.forColumn)}
          value={part.of}
          choices={partChoices(choiceColumns(rules))}
          onChange={(of) => update({ of })}
        />
      )}
      <Tick
        label={t(words.optional)}
        checked={part.optional}
        onChange={(optional) => update({ optional })}
      />
      {!part.optional && (
        <Tick
          label={t(words.blankAllowed)}
          checked={part.blankAllowed}
          onChange={(blankAllowed) => update({ blankAllowed })}
        />
      )}
      <Lines
        label={words.headers}
        value={part.headers}
        onChange={(headers) => update({ headers })}
      />
    </>
  )
}

function NumberColumn({ part, update }: PartProps<ColumnOf<'number'>>): VNode {
  return (
    <>
      <div class="grid">
        <NumberField label={t(words.least)} value={part.min} onChange={(min) => update({ min })} />
        <NumberField label={t(words.most)} value={part.max} onChange={(max) => update({ max })} />
        <Select
          label={t(words.unit)}
          value={part.unit}
          blank={t(words.none)}
          choices={choicesFrom(words.units)}
          onChange={(unit) => update({ unit: unit || undefined })}
        />
      </div>
      <Tick label={t(words.whole)} checked={part.whole} onChange={(whole) => update({ whole })} />
      {part.options && (
        <Options options={part.options} onChange={(options) => update({ options })} />
      )}
    </>
  )
}

function Options({
  options,
  onChange,
}: {
  options: Option[]
  onChange(options: Option[]): void
}): VNode {
  const add = (label: string): void =>
    onChange([
      ...options,
      {
        id: nameFor(
          label,
          options.map(({ id }) => id),
        ),
        label: text(label),
      },
    ])
  return (
    <div class="tight">
      <strong>{t(words.options)}</strong>
      {options.map((option, index) => {
        const update = (changes: Partial<Option>): void =>
          onChange(options.with(index, { ...option, ...changes }))
        const move = (to: number): void =>
          onChange(options.toSpliced(index, 1).toSpliced(Math.max(0, to), 0, option))
        return (
          <Fold key={option.id} title={t(option.label) || option.id}>
            <div class="grid">
              <TextPair
                label={words.label}
                value={option.label}
                onChange={(label = text('')) => update({ label })}
              />
            </div>
            <Lines
              label={words.aliases}
              value={option.aliases}
              onChange={(aliases) => update({ aliases })}
            />
            {(['added', 'needsEquivalent', 'insider'] as const).map((flag) => (
              <Tick
                key={flag}
                label={t(words[flag])}
                checked={option[flag]}
                onChange={(value) => update({ [flag]: value })}
              />
            ))}
            <div class="row">
              <Button onClick={() => move(index - 1)}>{t(words.moveUp)}</Button>
              <Button onClick={() => move(index + 1)}>{t(words.moveDown)}</Button>
              <Button look="destructive" onClick={() => onChange(options.toSpliced(index, 1))}>
                {t(tools.remove)}
              </Button>
            </div>
          </Fold>
        )
      })}
      <AddField label={words.newOption} onAdd={add} />
    </div>
  )
}
