import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import { programmeApi } from '../../../shared/api/programme.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { attempt, Refusal } from '../../../shared/core/findings.ts'
import { text } from '../../../shared/core/language.ts'
import { planFromRules } from '../../../shared/points/from-rules.ts'
import { emptyPlan, type Plan, planFindings } from '../../../shared/points/plan.ts'
import { rulesFromPlan } from '../../../shared/points/to-rules.ts'
import { boardList } from '../../../shared/presets/board-list.ts'
import { lentRules } from '../../../shared/presets/borrowed.ts'
import { presetWithId, REGULATIONS } from '../../../shared/presets/index.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { sharesSchema } from '../../../shared/programme/terms.ts'
import { compileRules } from '../../../shared/rules/compile.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import { usesReferenceDate } from '../../../shared/rules/wording.ts'
import { NumberField, Select } from '../../ui/controls.tsx'
import { Button } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { LiveResult } from '../../ui/list/live-result.tsx'
import { source } from '../../ui/list/messages.ts'
import { type List, ListSource, listOf } from '../../ui/list/source.tsx'
import { useCalculation } from '../../ui/list/use-calculation.ts'
import { Card } from '../../ui/page.tsx'
import { POINTS_START } from '../../ui/points/messages.ts'
import { PointsEditor, SETTLED_BY_PLAN } from '../../ui/points/points-editor.tsx'
import { RuleEditor } from '../../ui/rules/rule-editor.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { required } from '../common/fields.ts'
import { rulesWords as words } from './messages.ts'
import { rosterUpload, sampleFor } from './roster.tsx'
import { Step } from './step.tsx'

const STARTS = [boardList, POINTS_START, ...REGULATIONS]

function useStoredList(): List | undefined {
  const { id } = useProgramme()
  const people = useWorkspaceLoad(() => api(programmeApi.getRoster, { id })).data?.people
  return useMemo(() => (people?.length ? listOf(source.stored, people) : undefined), [people])
}

/** The rules, by points or in the advanced editor, with each person's result beside them. */
export function RulesStep(): VNode {
  const programme = useProgramme()
  const { id, name, headcount, poolFollowsList } = programme
  const [rules, setRules] = useState(programme.rules)
  const [plan, setPlan] = useState(() => planFromRules(rules))
  const [unfinished, setUnfinished] = useState<Finding[]>([])
  const [pool, setPool] = useState(poolFollowsList ? undefined : programme.pool)
  const [chosen, setChosen] = useState<List>()
  const stored = useStoredList()
  const list = chosen ?? stored
  const upload = chosen && chosen.key !== stored?.key ? chosen : undefined
  const isListTotal = poolFollowsList && rules.columns.some((column) => column.name === 'published')
  const isSound = useMemo(() => !(attempt(() => compileRules(rules)) instanceof Refusal), [rules])
  const usablePool = sharesSchema.safeParse(pool).data
  const calculation = useCalculation(
    list,
    isSound ? rules : undefined,
    isListTotal ? 'total' : usablePool,
  )
  const simplePlan = useMemo(
    () => (plan || !isSound ? undefined : planFromRules(rules)),
    [plan, rules],
  )

  function startAgain(start: string): void {
    if (!start || !confirm(t(words.replace))) {
      return
    }
    const own = {
      label: text(name),
      referenceDate: usesReferenceDate(rules) ? rules.referenceDate : programme.today,
    }
    const preset = presetWithId(start)
    const fresh = preset ? lentRules(preset, own) : rulesFromPlan(emptyPlan(own.referenceDate))
    setRules(fresh)
    setPlan(planFromRules(fresh))
  }
  function edit(edited: Rules, form: Plan): void {
    setRules(edited)
    setUnfinished(planFindings(form))
  }
  const listSource = (
    <>
      <ListSource
        rules={rules}
        sampleOf={sampleFor(rules)}
        list={list}
        remembered={programme.rememberedMapping}
        hiddenCodes={plan && SETTLED_BY_PLAN}
        calculation={calculation}
        onList={setChosen}
      />
      {upload && headcount > 0 && <p class="small">{t(words.savesList)}</p>}
    </>
  )
  return (
    <div class="columns">
      <Step
        changes={{ rules, ...(!isListTotal && { terms: { pool: required(pool) } }) }}
        unfinished={plan && unfinished}
        afterSave={
          upload &&
          ((ifMatch) => api(programmeApi.putRoster, { id, ifMatch, ...rosterUpload(upload) }))
        }
        next={upload || (plan && headcount > 0) ? 'review' : 'roster'}
      >
        {plan && listSource}
        <div class="grid">
          {!isListTotal && (
            <NumberField name="pool" label={t(TERM_LABELS.pool)} value={pool} onChange={setPool} />
          )}
          <Select
            label={t(words.switchTo)}
            value=""
            blank={t(tools.choose)}
            choices={STARTS.map((start) => [start.id, t(start.label)])}
            onChange={startAgain}
          />
        </div>
        {plan ? (
          <PointsEditor initial={plan} rules={rules} list={list} onChange={edit} />
        ) : (
          <RuleEditor rules={rules} onChange={setRules} />
        )}
        {(plan || simplePlan) && (
          <div>
            <Button look="link" onClick={() => setPlan(simplePlan)}>
              {t(plan ? words.advanced : words.simple)}
            </Button>
          </div>
        )}
      </Step>
      <div class="stack sticky">
        {!plan && <Card>{listSource}</Card>}
        <LiveResult calculation={calculation} unfinished={plan && unfinished} />
      </div>
    </div>
  )
}
