import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Finding } from '../../shared/core/findings.ts'
import type { Text } from '../../shared/core/language.ts'
import type { Terms } from '../../shared/programme/terms.ts'
import { termsFor } from '../../shared/programme/tiers.ts'
import { Stats } from '../ui/controls.tsx'
import { DataTable } from '../ui/data-table.tsx'
import { Findings } from '../ui/findings.tsx'
import { Button } from '../ui/form.tsx'
import { figure, t } from '../ui/language.ts'
import { ExplanationDialog } from '../ui/list/explanation-dialog.tsx'
import type { ListResult } from '../ui/list/jobs.ts'
import { LiveResult } from '../ui/list/live-result.tsx'
import type { List } from '../ui/list/source.tsx'
import { type Calculation, useCalculation } from '../ui/list/use-calculation.ts'
import { Card } from '../ui/page.tsx'
import { RuleEditor } from '../ui/rules/rule-editor.tsx'
import type { TableColumn } from '../ui/table.tsx'
import { withTermLabels } from '../ui/terms/findings.ts'
import { TermsEditor } from '../ui/terms/terms-editor.tsx'
import { tools } from '../ui/tool-messages.ts'
import { Compliance } from './compliance.tsx'
import { front, whatIf as words } from './messages.ts'
import { isEdited, presetOf, type Scenario, scenarioOf } from './scenario.ts'

interface WhatIfProps {
  scenario: Scenario
  isValid: boolean
  termFaults: Finding[]
  list: List | undefined
  calculation: Calculation
  source: VNode
  onEdit(scenario: Scenario): void
}

interface Difference {
  id: string
  name: string
  before: number
  after: number
  cost: number
}

function differencesBetween(
  before: ListResult,
  after: ListResult,
  termsBefore: Terms,
  termsAfter: Terms,
): Difference[] {
  const earlier = new Map(
    before.people.map(({ id }, index) => [id, before.outcomes[index]?.shares ?? 0]),
  )
  return after.people
    .map(({ id, name, details: { tier } }, index) => {
      const was = earlier.get(id) ?? 0
      const is = after.outcomes[index]?.shares ?? 0
      const cost = is * termsFor(termsAfter, tier).price - was * termsFor(termsBefore, tier).price
      return { id, name, before: was, after: is, cost }
    })
    .filter((difference) => difference.before !== difference.after || difference.cost !== 0)
    .sort(
      (left, right) => Math.abs(right.after - right.before) - Math.abs(left.after - left.before),
    )
}

function signed(title: Text, value: (difference: Difference) => number): TableColumn<Difference> {
  return {
    title,
    value,
    cell: (difference) => (
      <span class={value(difference) < 0 ? 'danger' : undefined}>
        {(value(difference) > 0 ? '+' : '') + figure(value(difference))}
      </span>
    ),
  }
}

export function WhatIf({
  scenario,
  isValid,
  termFaults,
  list,
  calculation,
  source,
  onEdit,
}: WhatIfProps): VNode {
  const [baseline, setBaseline] = useState(() => scenarioOf(presetOf(scenario)))
  const [opened, setOpened] = useState<string>()
  const { result: before, progress: baselineProgress } = useCalculation(
    list,
    baseline.rules,
    baseline.terms.pool,
  )
  const after = calculation.result
  const differences = useMemo(
    () =>
      isValid && before?.complete && after?.complete
        ? differencesBetween(before, after, baseline.terms, scenario.terms)
        : undefined,
    [isValid, before, after, baseline, scenario.terms],
  )
  const gain = differences?.filter((each) => each.after > each.before).length ?? 0
  const lose = differences?.filter((each) => each.after < each.before).length ?? 0

  return (
    <div class="columns">
      <div class="stack">
        <Card title={t(words.terms)}>
          <Findings findings={withTermLabels(termFaults)} />
          <TermsEditor
            terms={scenario.terms}
            onChange={(terms) => onEdit({ ...scenario, terms })}
          />
        </Card>
        <Card title={t(words.rules)}>
          <RuleEditor rules={scenario.rules} onChange={(rules) => onEdit({ ...scenario, rules })} />
        </Card>
      </div>
      <div class="stack sticky">
        <Card title={t(words.list)}>{source}</Card>
        <Card title={t(words.comparison)}>
          <div class="row spread small">
            <span class="muted">
              {t(words.against({ label: isEdited(baseline) ? front.own : baseline.rules.label }))}
            </span>
            {isValid && isEdited(scenario) && scenario !== baseline && (
              <Button look="link" onClick={() => setBaseline(scenario)}>
                {t(words.pin)}
              </Button>
            )}
          </div>
          {differences && after ? (
            <>
              <Stats
                stats={[
                  [words.gain, gain],
                  [words.lose, lose],
                  [words.same, after.people.length - gain - lose],
                  [words.allocated, after.allocated, after.allocated > scenario.terms.pool],
                ]}
              />
              <DataTable
                label={t(words.comparison)}
                rows={differences}
                empty={t(words.unchanged)}
                columns={[
                  {
                    title: tools.name,
                    look: 'words',
                    value: ({ name }) => name,
                    cell: ({ id, name }) => (
                      <Button look="link" onClick={() => setOpened(id)}>
                        {name}
                      </Button>
                    ),
                  },
                  { title: words.before, value: (difference) => difference.before },
                  { title: words.after, value: (difference) => difference.after },
                  signed(words.change, (difference) => difference.after - difference.before),
                  signed(words.costChange, ({ cost }) => cost),
                ]}
              />
            </>
          ) : (
            !calculation.progress &&
            !baselineProgress && <p>{t(list ? words.needsBoth : words.needsList)}</p>
          )}
        </Card>
        {list && <LiveResult calculation={calculation} />}
        {termFaults.length === 0 && <Compliance terms={scenario.terms} calculation={calculation} />}
      </div>
      <ExplanationDialog
        calculation={calculation}
        id={opened}
        onClose={() => setOpened(undefined)}
      />
    </div>
  )
}
