import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { isSame } from '../../shared/core/digest.ts'
import type { Finding } from '../../shared/core/findings.ts'
import type { Plan } from '../../shared/points/plan.ts'
import { Findings } from '../ui/findings.tsx'
import { LiveResult } from '../ui/list/live-result.tsx'
import type { List } from '../ui/list/source.tsx'
import type { Calculation } from '../ui/list/use-calculation.ts'
import { Card } from '../ui/page.tsx'
import { PointsEditor } from '../ui/points/points-editor.tsx'
import { ExportRules } from '../ui/rules/export-rules.tsx'
import { termControls } from '../ui/terms/controls.tsx'
import { withTermLabels } from '../ui/terms/findings.ts'
import { type Scenario, unfinishedIn } from './scenario.ts'

interface ByPointsProps {
  plan: Plan
  scenario: Scenario
  termFaults: Finding[]
  list: List | undefined
  calculation: Calculation
  source: VNode
  onEdit(scenario: Scenario): void
}

export function ByPoints({
  plan,
  scenario,
  termFaults,
  list,
  calculation,
  source,
  onEdit,
}: ByPointsProps): VNode {
  const [initial] = useState(plan)
  const unfinished = unfinishedIn(scenario)
  const controls = termControls(scenario.terms, (terms) => onEdit({ ...scenario, terms }))
  return (
    <div class="columns">
      <Card>
        {source}
        <div class="grid">
          {controls.pool}
          {controls.price}
        </div>
        <Findings findings={withTermLabels(termFaults)} />
        <PointsEditor
          initial={initial}
          rules={scenario.rules}
          list={list}
          onChange={(rules, edited) =>
            (rules !== scenario.rules || !isSame(edited, plan)) &&
            onEdit({ ...scenario, rules, plan: edited })
          }
        />
        {unfinished.length === 0 && (
          <div>
            <ExportRules rules={scenario.rules} />
          </div>
        )}
      </Card>
      <div class="stack sticky">
        <LiveResult calculation={calculation} unfinished={unfinished} />
      </div>
    </div>
  )
}
