import type { VNode } from 'preact'
import { type Explained, explain } from '../../shared/allocation/explain.ts'
import { attempt, Refusal } from '../../shared/core/findings.ts'
import { readRecord } from '../../shared/roster/records.ts'
import type { CompiledRules } from '../../shared/rules/compile.ts'
import { exact, toRatio } from '../../shared/rules/exact.ts'
import type { StepOf } from '../../shared/rules/schema.ts'
import { usesReferenceDate } from '../../shared/rules/wording.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { NumberField } from '../ui/controls.tsx'
import { Copyable } from '../ui/copyable.tsx'
import { Explanation } from '../ui/explanation.tsx'
import { InputFields } from '../ui/input-fields.tsx'
import { figure, t } from '../ui/language.ts'
import { common } from '../ui/messages.ts'
import { Card, Notice } from '../ui/page.tsx'
import { one as words } from './messages.ts'
import { type Answers, linkTo, type Scenario } from './scenario.ts'

interface OnePersonProps {
  scenario: Scenario
  compiled: CompiledRules
  answers: Answers
  onChange(answers: Answers): void
}

function assumption({ name, assumed }: StepOf<'total'>, { totals }: Answers): number | undefined {
  return name in totals ? totals[name] : assumed
}

function estimate({ scenario, compiled, answers }: OnePersonProps): Explained {
  const person = readRecord({ ...answers.inputs, id: '1', name: 'X' }, compiled.rules)
  const totals = compiled.totals.flatMap(({ step }) => {
    const total = assumption(step, answers)
    return total === undefined || Number.isNaN(total) ? [] : [[step.name, toRatio(exact(total))]]
  })
  return explain(compiled, person, {
    pool: scenario.terms.pool,
    totals: Object.fromEntries(totals),
  })
}

export function OnePerson(props: OnePersonProps): VNode {
  const { scenario, compiled, answers, onChange } = props
  const { rules, totals } = compiled
  const result = attempt(() => estimate(props))
  const faults =
    result instanceof Refusal ? result.findings.filter(({ code }) => code !== 'missing-value') : []
  return (
    <div class="columns">
      <Card title={t(words.about)}>
        <p class="muted small">{t(words.example)}</p>
        {usesReferenceDate(rules) && (
          <p class="muted small">{t(words.asOf({ date: formatDate(rules.referenceDate) }))}</p>
        )}
        <InputFields
          key={scenario.presetId}
          rules={rules}
          values={answers.inputs}
          onChange={(inputs) => onChange({ ...answers, inputs })}
        />
        {totals.length > 0 && (
          <Notice>
            <p>{t(words.dependsOnOthers)}</p>
            <div class="grid">
              {totals.map(({ step }) => (
                <NumberField
                  key={step.name}
                  label={t(step.label)}
                  value={assumption(step, answers)}
                  onChange={(total) =>
                    onChange({ ...answers, totals: { ...answers.totals, [step.name]: total } })
                  }
                />
              ))}
            </div>
          </Notice>
        )}
      </Card>
      <Card title={t(words.result)}>
        <div class="tight" role="status">
          {result instanceof Refusal ? (
            (faults.length === 0 ? [words.fillIn] : faults.map(({ message }) => message)).map(
              (line) => <p key={line.en}>{t(line)}</p>,
            )
          ) : (
            <PersonResult {...props} result={result} />
          )}
        </div>
        {!(result instanceof Refusal) && (
          <>
            <Explanation lines={result.lines} />
            <Copyable
              label={t(words.link)}
              value={t(words.linkShown)}
              plain={linkTo(scenario, answers)}
            />
          </>
        )}
      </Card>
    </div>
  )
}

function PersonResult({
  result: { eligible, shares },
  scenario: { terms, rules },
  compiled,
}: OnePersonProps & { result: Explained }): VNode {
  if (!eligible) {
    return <p class="headline">{t(words.ineligible)}</p>
  }
  if (compiled.totals.length > 0 && shares > terms.pool) {
    return <p>{t(words.assumptionTooSmall)}</p>
  }
  return (
    <>
      <p class="headline">
        {figure(shares)} <span>{t(common.sharesUnit)}</span>
      </p>
      <p>{t(words.cost({ cost: shares * terms.price, price: terms.price }))}</p>
      {rules.demandFirst && <p class="muted small">{t(words.demand)}</p>}
      {rules.remainder && <p class="muted small">{t(words.remainder(rules.remainder))}</p>}
    </>
  )
}
