import type { VNode } from 'preact'
import { useEffect, useMemo, useState } from 'preact/hooks'
import { isSame } from '../../../shared/core/digest.ts'
import type { Plan, PlanColumn } from '../../../shared/points/plan.ts'
import {
  BLANK,
  finishedPart,
  isGrouping,
  isSameColumn,
  newPlanColumn,
  withValuesFound,
} from '../../../shared/points/plan.ts'
import type { SurveyedColumn } from '../../../shared/points/survey.ts'
import { rulesFromPlan } from '../../../shared/points/to-rules.ts'
import { spellingKey } from '../../../shared/rules/options.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import { isIsoDate } from '../../../shared/vietnam/dates.ts'
import { type Choice, choicesFrom, NumberField, Select } from '../controls.tsx'
import { DateField } from '../date-field.tsx'
import { Tick } from '../form.tsx'
import { t } from '../language.ts'
import { runJob } from '../list/run-job.ts'
import type { List } from '../list/source.tsx'
import { ColumnFields } from './column-fields.tsx'
import { words } from './messages.ts'

/** Every column of a list is unused until it is picked. */
export const SETTLED_BY_PLAN = ['unknown-column']

interface PointsEditorProps {
  initial: Plan
  rules: Rules
  list: List | undefined
  /** `rules` are as much of the plan as is finished. */
  onChange(rules: Rules, plan: Plan): void
}

function useSurvey(list: List | undefined, rules: Rules): SurveyedColumn[] | undefined {
  const [survey, setSurvey] = useState<SurveyedColumn[]>()
  useEffect(() => {
    let wanted = true
    if (list) {
      // The calculation reports a file that cannot be read.
      runJob('survey', { list, rules })
        .catch(() => undefined)
        .then((found) => wanted && setSurvey(found))
    }
    return () => {
      wanted = false
    }
  }, [list])
  return survey
}

/** Rules made by picking a list's columns and filling in figures, with no formula. */
export function PointsEditor({ initial, rules, list, onChange }: PointsEditorProps): VNode {
  const survey = useSurvey(list, rules)
  const [edited, setEdited] = useState(initial)
  useEffect(() => setEdited(initial), [initial])
  const plan = useMemo(() => withValuesFound(edited, survey ?? []), [edited, survey])
  useEffect(() => {
    const next = isIsoDate(plan.referenceDate) ? rulesFromPlan(finishedPart(plan)) : rules
    onChange(isSame(next, rules) ? rules : next, plan)
  }, [plan])

  const { columns } = plan
  const set = (changes: Partial<Plan>): void => setEdited({ ...plan, ...changes })
  const surveyedOf = (column: PlanColumn): SurveyedColumn | undefined =>
    survey?.find((each) => isSameColumn(column, each))
  const drop = (column: PlanColumn): void =>
    set({ columns: columns.filter((each) => each !== column) })

  function update(column: PlanColumn, changes: Partial<PlanColumn>): void {
    const changed = { ...column, ...changes }
    // The pool is split by one column only.
    const other = (each: PlanColumn): PlanColumn =>
      isGrouping(changed) && isGrouping(each) ? { ...each, role: 'filter' } : each
    set({ columns: columns.map((each) => (each === column ? changed : other(each))) })
  }
  return (
    <>
      <fieldset>
        <legend>{t(words.pick)}</legend>
        {!survey && <p class="muted">{t(words.needsList)}</p>}
        {survey?.length === 0 && <p class="muted">{t(words.noColumns)}</p>}
        <div class="picker">
          {survey?.map((surveyed, index) => {
            const picked = columns.find((column) => isSameColumn(column, surveyed))
            return (
              <Tick
                key={index}
                label={surveyed.heading}
                checked={Boolean(picked)}
                onChange={() =>
                  picked
                    ? drop(picked)
                    : set({ columns: [...columns, newPlanColumn(surveyed, plan)] })
                }
              />
            )
          })}
          {columns
            .filter((column) => !surveyedOf(column))
            .map((column) => (
              <Tick
                key={column.name}
                label={column.heading}
                checked
                onChange={() => drop(column)}
              />
            ))}
        </div>
        {survey && columns.length === 0 && <p class="muted small">{t(words.equal)}</p>}
      </fieldset>
      {columns.map((column) => (
        <ColumnFields
          key={column.name}
          column={column}
          surveyed={surveyedOf(column)}
          isWeighed={plan.combination === 'weigh'}
          update={(changes) => update(column, changes)}
        />
      ))}
      <Settings
        plan={plan}
        set={set}
        recipients={columns.flatMap((column) => soleValues(column, surveyedOf(column), plan))}
      />
    </>
  )
}

/** The values that name one person, who can therefore take the remainder. */
function soleValues(
  { name, heading, values }: PlanColumn,
  surveyed: SurveyedColumn | undefined,
  { remainder }: Plan,
): Choice[] {
  const sole = new Set(
    surveyed?.values.filter(({ people }) => people === 1).map(({ label }) => spellingKey(label)),
  )
  return values
    .filter(
      ({ id, label, excluded }) =>
        id !== BLANK &&
        ((sole.has(spellingKey(label)) && !excluded) || isSame(remainder, { column: name, id })),
    )
    .map(({ id, label }) => [`${name} ${id}`, `${heading}: ${label}`])
}

function Settings({
  plan,
  set,
  recipients,
}: {
  plan: Plan
  set(changes: Partial<Plan>): void
  recipients: Choice[]
}): VNode {
  const { columns, remainder } = plan
  function giveRemainder(choice: string): void {
    const [column, id] = choice.split(' ')
    set({ remainder: column && id ? { column, id } : undefined })
  }
  return (
    <fieldset class="plan-column">
      <legend>{t(words.settings)}</legend>
      <div class="grid">
        <Select
          label={t(words.combination)}
          value={plan.combination}
          choices={choicesFrom(words.combinations)}
          onChange={(combination) => set({ combination })}
        />
        {columns.some(({ kind }) => kind === 'service') && (
          <DateField
            label={t(words.referenceDate)}
            value={plan.referenceDate}
            onInput={(referenceDate) => set({ referenceDate })}
          />
        )}
        <NumberField
          label={t(words.cap)}
          optional
          value={plan.cap}
          onChange={(cap) => set({ cap })}
        />
        <NumberField
          label={t(words.unit)}
          value={plan.unit}
          onChange={(unit = Number.NaN) => set({ unit })}
        />
        <Select
          label={t(words.remainder)}
          value={remainder && `${remainder.column} ${remainder.id}`}
          blank={t(words.nobody)}
          choices={recipients}
          onChange={giveRemainder}
        />
      </div>
      {plan.cap !== undefined && <p class="muted small">{t(words.capHint)}</p>}
    </fieldset>
  )
}
