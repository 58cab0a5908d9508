import type { VNode } from 'preact'
import { joinTexts } from '../../../shared/core/language.ts'
import type { Step, StepOf } from '../../../shared/rules/schema.ts'
import { choicesFrom, Fold, LineItems, NumberField, Select } from '../controls.tsx'
import { Button, Tick } from '../form.tsx'
import { optionChoices } from '../input-fields.tsx'
import { t } from '../language.ts'
import { tools } from '../tool-messages.ts'
import { choiceColumns, durationColumns, type PartProps, useEditing } from './editing.ts'
import {
  EdgeFields,
  MeasureField,
  NameFields,
  OptionPicker,
  partChoices,
  Ticks,
} from './fields.tsx'
import { FormulaField } from './formula-field.tsx'
import { words } from './messages.ts'

export function StepEditor({ part, update }: PartProps<Step>): VNode {
  const { rules } = useEditing()
  switch (part.kind) {
    case 'constant':
      return <ValueField part={part} update={update} />
    case 'formula':
      return (
        <FormulaField
          label={words.formula}
          value={part.formula}
          onChange={(formula) => update({ formula })}
        />
      )
    case 'total':
      return (
        <>
          <FormulaField
            label={words.eachAdds}
            value={part.formula}
            onChange={(formula) => update({ formula })}
          />
          <Select
            label={t(words.totalBy)}
            value={part.by}
            blank={t(words.none)}
            choices={partChoices(choiceColumns(rules))}
            onChange={(by) => update({ by: by || undefined })}
          />
          <NumberField
            label={t(words.assumed)}
            value={part.assumed}
            onChange={(assumed) => update({ assumed })}
          />
        </>
      )
    case 'service':
      return (
        <>
          <Select
            label={t(words.unit)}
            value={part.unit}
            choices={choicesFrom(words.units)}
            onChange={(unit) => update({ unit })}
          />
          <fieldset>
            <legend>{t(words.serviceFrom)}</legend>
            <Ticks
              choices={partChoices(durationColumns(rules))}
              value={part.from}
              onChange={(from) => update({ from })}
            />
          </fieldset>
        </>
      )
    case 'lookup':
      return <LookupEditor part={part} update={update} />
    case 'bands':
      return <BandsEditor part={part} update={update} />
    case 'groups':
      return <GroupsEditor part={part} update={update} />
  }
}

function ValueField({ part, update }: PartProps<{ value: number }>): VNode {
  return (
    <NumberField
      label={t(words.value)}
      value={part.value}
      onChange={(value = Number.NaN) => update({ value })}
    />
  )
}

function LookupEditor({ part, update }: PartProps<StepOf<'lookup'>>): VNode {
  const { rules } = useEditing()
  const { keys, rows } = part
  const [first = '', second] = keys
  const columns = partChoices(choiceColumns(rules))
  const setKeys = (...chosen: (string | undefined)[]): void =>
    update({ keys: chosen.filter((key): key is string => Boolean(key)), rows: [] })

  /** With one key, each option has its own field. Options with one value share a row. */
  function setValue(id: string, value: number | undefined): void {
    const others = rows
      .map((row) => ({ ...row, for: [row.for[0]?.filter((each) => each !== id) ?? []] }))
      .filter((row) => row.for[0]?.length)
    const sameValue = others.find((row) => row.value === value)
    sameValue?.for[0]?.push(id)
    update({
      rows: sameValue || value === undefined ? others : [...others, { for: [[id]], value }],
    })
  }
  return (
    <>
      <div class="grid">
        <Select
          label={t(words.key)}
          value={first}
          choices={columns}
          onChange={(key) => setKeys(key, second)}
        />
        <Select
          label={t(words.secondKey)}
          value={second}
          blank={t(words.none)}
          choices={columns}
          onChange={(key) => setKeys(first, key)}
        />
      </div>
      {second ? (
        <LineItems
          items={rows}
          onChange={(changed) => update({ rows: changed })}
          addLabel={t(words.addRow)}
          newItem={() => ({ for: [[], []], value: 0 })}
        >
          {(row, updateRow) => (
            <>
              {keys.map((key, index) => (
                <OptionPicker
                  key={key}
                  column={key}
                  value={row.for[index]}
                  onChange={(ids) => updateRow({ for: row.for.with(index, ids) })}
                />
              ))}
              <ValueField part={row} update={updateRow} />
            </>
          )}
        </LineItems>
      ) : (
        <>
          <p class="muted small">{t(words.blankHasNoRow)}</p>
          <div class="grid">
            {optionChoices(
              rules.columns.find(({ name }) => name === first),
              rules,
            ).map(([id, label]) => (
              <NumberField
                key={id}
                label={label}
                value={rows.find((row) => row.for[0]?.includes(id))?.value}
                onChange={(value) => setValue(id, value)}
              />
            ))}
          </div>
        </>
      )}
    </>
  )
}

function BandsEditor({ part, update }: PartProps<StepOf<'bands'>>): VNode {
  const { rules } = useEditing()
  const { key, bands } = part
  const setKey = (chosen: string): void =>
    update({
      key: chosen || undefined,
      bands: bands.map((band) => ({ ...band, for: chosen ? [] : undefined })),
    })
  return (
    <>
      <div class="grid">
        <MeasureField part={part} update={update} />
        <Select
          label={t(words.bandKey)}
          value={key}
          blank={t(words.none)}
          choices={partChoices(choiceColumns(rules))}
          onChange={setKey}
        />
      </div>
      <LineItems<(typeof bands)[number]>
        items={bands}
        onChange={(changed) => update({ bands: changed })}
        addLabel={t(words.addRow)}
        newItem={() => ({ for: bands.at(-1)?.for ?? (key ? [] : undefined), from: 0, value: 0 })}
      >
        {(band, updateBand) => (
          <>
            {key && (
              <OptionPicker
                column={key}
                value={band.for}
                onChange={(ids) => updateBand({ for: ids })}
              />
            )}
            <EdgeFields part={band} update={updateBand} />
            <ValueField part={band} update={updateBand} />
          </>
        )}
      </LineItems>
    </>
  )
}

function GroupsEditor({ part: { groups }, update }: PartProps<StepOf<'groups'>>): VNode {
  return (
    <div class="tight">
      {groups.map((group, index) => {
        const set = (changes: Partial<typeof group>): void =>
          update({ groups: groups.with(index, { ...group, ...changes }) })
        return (
          <Fold key={index} title={t(group.label)}>
            {group.criteria && (
              <p class="muted small">
                {t(words.criteria({ criteria: joinTexts(group.criteria) }))}
              </p>
            )}
            <Tick
              label={t(words.enabled)}
              checked={group.enabled}
              onChange={(enabled) => set({ enabled })}
            />
            <FormulaField
              label={words.formula}
              value={group.formula}
              onChange={(formula) => set({ formula })}
            />
            <FormulaField
              label={words.members}
              value={group.when}
              onChange={(when) => set({ when: when || undefined })}
            />
            <NameFields part={group} update={set} />
            <Button
              look="destructive"
              onClick={() => update({ groups: groups.toSpliced(index, 1) })}
            >
              {t(tools.remove)}
            </Button>
          </Fold>
        )
      })}
      <div>
        <Button
          onClick={() => update({ groups: [...groups, { label: words.newGroup, enabled: false }] })}
        >
          {t(words.addGroup)}
        </Button>
      </div>
    </div>
  )
}
