import type { VNode } from 'preact'
import type { PlanBand, PlanColumn, PlanValue, Role } from '../../../shared/points/plan.ts'
import type { SurveyedColumn } from '../../../shared/points/survey.ts'
import { spellingKey } from '../../../shared/rules/options.ts'
import { choicesFrom, LineItems, NumberField, Select } from '../controls.tsx'
import { Tick } from '../form.tsx'
import { t } from '../language.ts'
import { words } from './messages.ts'

interface ColumnProps {
  column: PlanColumn
  surveyed: SurveyedColumn | undefined
  update(changes: Partial<PlanColumn>): void
}

type Scoring = keyof typeof words.scorings

function scoringOf({ kind, bands, edge }: PlanColumn): Scoring {
  if (kind === 'choice') {
    return 'values'
  }
  return bands.length > 0 ? edge : 'itself'
}

/** What one picked column does, with a box beside each of its values or bands. */
export function ColumnFields({ isWeighed, ...props }: ColumnProps & { isWeighed: boolean }): VNode {
  const { column, surveyed, update } = props
  const { kind, role, bands } = column
  const isMeasured = kind !== 'choice' || surveyed?.kind === 'number'
  const mayListValues = surveyed?.kind === 'number' && surveyed.values.length > 0
  function score(scoring: Scoring): void {
    if (scoring === 'values') {
      update({ kind: 'choice', bands: [], least: undefined })
      return
    }
    const measured = {
      kind: kind === 'choice' ? 'number' : kind,
      role: 'factor',
      values: [],
    } satisfies Partial<PlanColumn>
    update(
      scoring === 'itself'
        ? { ...measured, bands: [] }
        : { ...measured, edge: scoring, bands: bands.length > 0 ? bands : [{}, {}] },
    )
  }
  return (
    <fieldset class="plan-column">
      <legend>{column.heading}</legend>
      <div class="grid">
        <Select<Role>
          label={t(words.role)}
          value={role}
          choices={choicesFrom(words.roles).filter(
            ([each]) => kind === 'choice' || each === 'factor' || each === 'filter',
          )}
          onChange={(chosen) => update({ role: chosen })}
        />
        {isMeasured && role !== 'filter' && (
          <Select
            label={t(words.scoring)}
            value={scoringOf(column)}
            choices={choicesFrom(words.scorings).filter(
              ([each]) => each !== 'values' || mayListValues,
            )}
            onChange={score}
          />
        )}
        {isWeighed && role === 'factor' && (
          <NumberField
            label={t(words.weight)}
            value={column.weight}
            onChange={(weight) => update({ weight })}
          />
        )}
      </div>
      {kind === 'choice' && <Values {...props} />}
      {kind !== 'choice' && role === 'factor' && bands.length > 0 && (
        <Bands {...props} measure={kind} />
      )}
      {kind !== 'choice' && (
        <div class="grid">
          <NumberField
            label={t(words.least[kind])}
            optional
            value={column.least}
            onChange={(least) => update({ least })}
          />
        </div>
      )}
    </fieldset>
  )
}

function Values({ column: { values, role }, surveyed, update }: ColumnProps): VNode {
  const headcounts = new Map(
    surveyed?.values.map(({ label, people }) => [spellingKey(label), people]),
  )
  return (
    <div class="plan-values">
      {role !== 'filter' && <span class="heading small muted">{t(words.figures[role])}</span>}
      {values.map((value, index) => {
        const set = (changes: Partial<PlanValue>): void =>
          update({ values: values.with(index, { ...value, ...changes }) })
        const name = value.label || t(words.blank)
        return (
          <fieldset key={value.id} aria-label={name}>
            <span class="breakable">
              {name}{' '}
              <span class="small muted">
                {t(words.people({ people: headcounts.get(spellingKey(value.label)) ?? 0 }))}
              </span>
            </span>
            {role !== 'filter' && !value.excluded ? (
              <NumberField
                label={t(words.about({ what: words.figures[role], value: name }))}
                labelHidden
                value={value.figure}
                onChange={(figure) => set({ figure })}
              />
            ) : (
              <span />
            )}
            <Tick
              label={t(words.exclude)}
              checked={value.excluded}
              onChange={(excluded) => set({ excluded })}
            />
          </fieldset>
        )
      })}
    </div>
  )
}

function Bands({
  column: {
    bands: [lowest = {}, ...higher],
    edge,
  },
  measure,
  update,
}: ColumnProps & { measure: 'service' | 'number' }): VNode {
  return (
    <>
      <div class="grid">
        <NumberField
          label={t(words.about({ what: words.figures.factor, value: words.firstBand }))}
          value={lowest.figure}
          onChange={(figure) => update({ bands: [{ figure }, ...higher] })}
        />
      </div>
      <LineItems<PlanBand>
        items={higher}
        onChange={(changed) => update({ bands: [lowest, ...changed] })}
        addLabel={t(words.addBand)}
        newItem={() => ({})}
      >
        {(band, set) => (
          <>
            <NumberField
              label={t(words.edges[measure][edge])}
              value={band.from}
              onChange={(from) => set({ from })}
            />
            <NumberField
              label={t(words.figures.factor)}
              value={band.figure}
              onChange={(figure) => set({ figure })}
            />
          </>
        )}
      </LineItems>
    </>
  )
}
