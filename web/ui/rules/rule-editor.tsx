import type { ComponentChildren, VNode } from 'preact'
import { useMemo, useRef } from 'preact/hooks'
import { attempt, type Finding, Refusal } from '../../../shared/core/findings.ts'
import { type Text, text } from '../../../shared/core/language.ts'
import { compileRules } from '../../../shared/rules/compile.ts'
import { type Part, type Rules, rulesSchema } from '../../../shared/rules/schema.ts'
import { formulaWording } from '../../../shared/rules/wording.ts'
import { type AnyFinding, useAction, withLabels } from '../action.ts'
import { FileButton, Fold, LineItems, NumberField } from '../controls.tsx'
import { DateField } from '../date-field.tsx'
import { Findings } from '../findings.tsx'
import { Button, ErrorSummary, Tick } from '../form.tsx'
import { t } from '../language.ts'
import { CheckEditor } from './check-editor.tsx'
import { ColumnEditor } from './column-editor.tsx'
import {
  CHECK_KINDS,
  COLUMN_TYPES,
  EditingContext,
  newCheck,
  newColumn,
  newExclusion,
  newStep,
  type PartProps,
  STEP_KINDS,
  useEditing,
  withoutLostOptions,
} from './editing.ts'
import { ExportRules } from './export-rules.tsx'
import { AddField, NameFields, TextPair } from './fields.tsx'
import { FormulaField } from './formula-field.tsx'
import { words } from './messages.ts'
import { readRuleFile } from './read-rule-file.ts'
import { StepEditor } from './step-editor.tsx'

/** A rule document as forms, checked on every keystroke. */
export function RuleEditor({
  rules,
  onChange,
}: {
  rules: Rules
  onChange(rules: Rules): void
}): VNode {
  const importing = useAction()
  const editing = useMemo(() => {
    const compiled = attempt(() => compileRules(rules))
    const findings = compiled instanceof Refusal ? compiled.findings : []
    // A half-typed number has no exact value, so formulas are read back only from a well-formed
    // document.
    return {
      rules,
      findings,
      inWords: rulesSchema.safeParse(rules).success ? formulaWording(rules) : () => undefined,
    }
  }, [rules])
  const set = (changes: Partial<Rules>): void => onChange({ ...rules, ...changes })
  const { columns, exclusions, steps, checks, shares } = rules

  return (
    <EditingContext.Provider value={editing}>
      <div class="row spread">
        <p role="status" class="muted">
          {editing.findings.length === 0 && t(words.valid)}
        </p>
        <div class="row">
          <FileButton
            label={t(words.import)}
            onFile={(file) => importing.run(async () => onChange(await readRuleFile(file)))}
          />
          <ExportRules rules={rules} />
        </div>
      </div>
      <ErrorSummary findings={importing.findings} />
      <Findings findings={withPartLabels(editing.findings, rules)} />
      <Fold title={t(words.general)}>
        <General part={rules} update={set} />
      </Fold>
      <Fold title={t(words.columns)}>
        <Parts
          parts={columns}
          kindOf={({ type }) => words.kinds[type]}
          onChange={(changed) => onChange(withoutLostOptions({ ...rules, columns: changed }))}
          editor={(props) => <ColumnEditor {...props} />}
        />
        <AddField
          label={words.newColumn}
          kinds={COLUMN_TYPES}
          onAdd={(label, type) => set({ columns: [...columns, newColumn(label, type, rules)] })}
        />
      </Fold>
      <Fold title={t(words.exclusions)}>
        <Parts
          parts={exclusions}
          onChange={(changed) => set({ exclusions: changed })}
          editor={({ part, update }) => (
            <FormulaField
              label={words.condition}
              value={part.when}
              onChange={(when) => update({ when })}
            />
          )}
        />
        <AddField
          label={words.newExclusion}
          onAdd={(label) => set({ exclusions: [...exclusions, newExclusion(label, rules)] })}
        />
      </Fold>
      <Fold title={t(words.steps)} open>
        <Parts
          parts={steps}
          kindOf={({ kind }) => words.kinds[kind]}
          onChange={(changed) => set({ steps: changed })}
          editor={(props) => <StepEditor {...props} />}
        />
        <AddField
          label={words.newStep}
          kinds={STEP_KINDS}
          onAdd={(label, kind) => set({ steps: [...steps, newStep(label, kind, rules)] })}
        />
      </Fold>
      <Fold title={t(words.shares)}>
        <FormulaField
          label={words.formula}
          value={shares.formula}
          onChange={(formula) => set({ shares: { ...shares, formula } })}
        />
        <Findings findings={withPartLabels(faultsIn('shares', editing.findings), rules)} />
        <NameFields
          part={shares}
          update={(changes) => set({ shares: { ...shares, ...changes } })}
        />
        <Cap part={rules} update={set} />
      </Fold>
      <Fold title={t(words.checks)}>
        <Parts
          parts={checks}
          kindOf={({ kind }) => words.kinds[kind]}
          onChange={(changed) => set({ checks: changed })}
          editor={(props) => <CheckEditor {...props} />}
        />
        <AddField
          label={words.newCheck}
          kinds={CHECK_KINDS}
          onAdd={(label, kind) => set({ checks: [...checks, newCheck(label, kind, rules)] })}
        />
      </Fold>
      <Fold title={t(words.readings)}>
        <LineItems
          items={rules.readings}
          onChange={(readings) => set({ readings })}
          addLabel={t(words.addReading)}
          newItem={() => text('')}
        >
          {(reading, update) => (
            <TextPair
              label={words.reading}
              value={reading}
              onChange={(value = text('')) => update(value)}
            />
          )}
        </LineItems>
      </Fold>
    </EditingContext.Provider>
  )
}

function withPartLabels(
  findings: readonly Finding[],
  { columns, steps, checks, exclusions }: Rules,
): AnyFinding[] {
  const labels = new Map(
    [...columns, ...steps, ...checks, ...exclusions].map(({ name, label }) => [
      name,
      t(label) || name,
    ]),
  )
  labels.set('referenceDate', t(words.referenceDate)).set('rounding', t(words.roundingUnit))
  const labelOf = (name: string): string => labels.get(name) ?? name
  // A cycle is given as a chain of names.
  return withLabels(findings, (name) => labels.get(name)).map((finding) => ({
    ...finding,
    message: t(finding.message).replace(/\w+( → \w+)+/g, (path) =>
      path.split(' → ').map(labelOf).join(' → '),
    ),
    suggestions: finding.suggestions?.map(labelOf),
  }))
}

function faultsIn(name: string, findings: readonly Finding[]): Finding[] {
  return findings.filter(({ part, field }) => part === name || field?.split('.')[1] === name)
}

interface PartsProps<Each> {
  parts: readonly Each[]
  kindOf?(part: Each): Text
  editor(props: PartProps<Each>): ComponentChildren
  onChange(parts: Each[]): void
}

function Parts<Each extends Part>({ parts, kindOf, editor, onChange }: PartsProps<Each>): VNode {
  const { findings, rules } = useEditing()
  // Parts are added at the end, so those past the fewest that there have been are new, and start
  // open.
  const fewest = useRef(parts.length)
  fewest.current = Math.min(fewest.current, parts.length)
  return (
    <div class="tight">
      {parts.map((part, index) => {
        const update = (changes: Partial<Each> | Partial<Part>): void =>
          onChange(parts.with(index, { ...part, ...changes }))
        const faults = faultsIn(part.name, findings)
        const note = faults.length > 0 ? words.hasFault : kindOf?.(part)
        return (
          <Fold
            key={part.name}
            title={t(part.label) || part.name}
            note={note && t(note)}
            open={index >= fewest.current}
          >
            {editor({ part, update })}
            <Findings findings={withPartLabels(faults, rules)} />
            <Fold title={t(words.naming)}>
              <NameFields part={part} update={update} label={kindOf ? words.label : words.reason} />
            </Fold>
            <div>
              <Button
                look="destructive"
                about={t(part.label)}
                onClick={() => onChange(parts.toSpliced(index, 1))}
              >
                {t(words.removePart)}
              </Button>
            </div>
          </Fold>
        )
      })}
    </div>
  )
}

function Cap({ part: { cap }, update }: PartProps<Rules>): VNode {
  return (
    <>
      <Tick
        label={t(words.hasCap)}
        checked={Boolean(cap)}
        onChange={(on) => update({ cap: on ? { label: words.cap, formula: '' } : undefined })}
      />
      {cap && (
        <>
          <FormulaField
            label={words.cap}
            value={cap.formula}
            onChange={(formula) => update({ cap: { ...cap, formula } })}
          />
          <NameFields part={cap} update={(changes) => update({ cap: { ...cap, ...changes } })} />
        </>
      )}
    </>
  )
}

function General({ part: rules, update }: PartProps<Rules>): VNode {
  const { rounding, remainder } = rules
  return (
    <>
      <div class="grid">
        <TextPair
          label={words.rulesName}
          value={rules.label}
          onChange={(label = text('')) => update({ label })}
        />
        <DateField
          label={t(words.referenceDate)}
          value={rules.referenceDate}
          onInput={(referenceDate) => update({ referenceDate })}
        />
        <NumberField
          label={t(words.roundingUnit)}
          value={rounding.unit}
          onChange={(unit = Number.NaN) => update({ rounding: { ...rounding, unit } })}
        />
        <TextPair
          label={words.roundingClause}
          value={rounding.clause}
          onChange={(clause) => update({ rounding: { ...rounding, clause } })}
        />
      </div>
      <Tick
        label={t(words.demandFirst)}
        checked={Boolean(rules.demandFirst)}
        onChange={(on) => update({ demandFirst: on ? {} : undefined })}
      />
      <Tick
        label={t(words.hasRemainder)}
        checked={Boolean(remainder)}
        onChange={(on) =>
          update({ remainder: on ? { label: words.recipient, when: '' } : undefined })
        }
      />
      {remainder && (
        <>
          <FormulaField
            label={words.recipient}
            value={remainder.when}
            onChange={(when) => update({ remainder: { ...remainder, when } })}
          />
          <NameFields
            part={remainder}
            update={(changes) => update({ remainder: { ...remainder, ...changes } })}
          />
        </>
      )}
    </>
  )
}
