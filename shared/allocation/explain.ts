import type Fraction from 'fraction.js'
import { Refusal } from '../core/findings.ts'
import type { Text } from '../core/language.ts'
import type { Person } from '../roster/person.ts'
import type { Compiled, CompiledRules } from '../rules/compile.ts'
import { type Context, Evaluation } from '../rules/evaluation.ts'
import { exact, fromRatio, ONE, showFigure, toFloat } from '../rules/exact.ts'
import { explainTrail, type Line, type LineKind } from '../rules/explain.ts'
import { describeFormula } from '../rules/formula/describe.ts'
import type { Expression } from '../rules/formula/expression.ts'
import type { Part } from '../rules/schema.ts'
import type { Basis, Outcome } from './allocate.ts'
import { assess, canCalculate, type Entitlement, entitle } from './assess.ts'
import { grant } from './demand.ts'
import { words } from './messages.ts'

export interface Explained extends Outcome {
  lines: Line[]
}

export function contextOf({ pool, totals }: Basis): Context {
  return {
    pool: exact(pool),
    totals: new Map(Object.entries(totals).map(([name, ratio]) => [name, fromRatio(ratio)])),
  }
}

/**
 * One person's result with every step behind it. It runs the evaluation that `allocate` runs and
 * lists what that read, so the two cannot disagree.
 */
export function explain(compiled: CompiledRules, person: Person, basis: Basis): Explained {
  const { rules } = compiled
  const evaluation = new Evaluation(person.inputs, contextOf(basis), new Set())

  const capLevel = fromRatio(basis.capLevel ?? '1')
  const assessment = assess(compiled, evaluation)
  if (assessment.exclusions.length > 0) {
    const lines = [...explainTrail(evaluation, rules), ...assessment.exclusions.map(exclusionLine)]
    return { eligible: false, entitlement: 0, shares: 0, lines }
  }
  const result = canCalculate(assessment)
    ? entitle(compiled, evaluation, capLevel)
    : new Refusal(assessment.findings)
  if (result instanceof Refusal) {
    throw result
  }

  const lines = [
    ...explainTrail(evaluation, rules),
    ...formulaLines(compiled, evaluation, result, capLevel),
  ]
  let entitlement = result.rounded
  if (rules.remainder && basis.remainder?.personId === person.id) {
    const detail = words.remainder({
      label: rules.remainder.label,
      rounded: entitlement,
      remainder: basis.remainder.shares,
    })
    entitlement += basis.remainder.shares
    lines.push(
      sharesLine('remainder', words.withRemainder, entitlement, detail, rules.remainder.clause),
    )
  }
  if (basis.requested === undefined) {
    return { eligible: true, entitlement, shares: entitlement, lines }
  }

  const request = person.requested ?? 0
  const fits = basis.requested <= basis.pool
  const shares = grant({ requested: request, entitlement }, fits)
  const fillings = { requested: basis.requested, pool: basis.pool, request, entitlement }
  const detail = fits ? words.demandMet(fillings) : words.demandLimited(fillings)
  lines.push(sharesLine('demand', words.granted, shares, detail, rules.demandFirst?.clause))
  return { eligible: true, entitlement, shares, lines }
}

function exclusionLine({ name, label, clause }: Part): Line {
  return { kind: 'exclusion', name, label, value: words.excluded, clause }
}

function formulaLines(
  { shares, cap, rules }: CompiledRules,
  evaluation: Evaluation,
  entitlement: Entitlement,
  capLevel: Fraction,
): Line[] {
  const { figure, capped, rounded } = entitlement
  const { name, label, clause } = shares.part
  const { unit } = rules.rounding
  const value = showFigure(figure)
  const rounding =
    unit === 1
      ? words.toShare({ figure: showFigure(capped) })
      : words.toUnit({ figure: showFigure(capped), unit })
  const detail = describeFormula(shares.behaviour, evaluation)
  return [
    { kind: 'formula', name, label, value, figure: toFloat(figure), detail, clause },
    ...(cap ? capLines(cap, evaluation, entitlement, capLevel) : []),
    sharesLine('rounding', words.rounded, rounded, rounding, rules.rounding.clause),
  ]
}

function capLines(
  { part: { name, label, clause }, behaviour }: Compiled<Expression<'number'>>,
  evaluation: Evaluation,
  { figure, capped, limit = capped }: Entitlement,
  capLevel: Fraction,
): Line[] {
  const fillings = {
    figure: showFigure(figure),
    level: showFigure(capLevel),
    limit: showFigure(limit),
  }
  const passedOn = capped.equals(limit) ? words.raisedToCap : words.raised
  const within = capLevel.equals(ONE) || figure.equals(capped) ? words.withinCap : passedOn
  const detail = (figure.gt(limit) ? words.overCap : within)(fillings)
  return [
    {
      kind: 'formula',
      name,
      label,
      value: fillings.limit,
      figure: toFloat(limit),
      detail: behaviour.constant ? undefined : describeFormula(behaviour, evaluation),
      clause,
    },
    {
      kind: 'cap',
      name: 'capped',
      label: words.capped,
      value: showFigure(capped),
      figure: toFloat(capped),
      detail,
      clause,
    },
  ]
}

export function sharesLine(
  kind: LineKind,
  label: Text,
  shares: number,
  detail: Text,
  clause?: Text,
): Line {
  return {
    kind,
    name: kind,
    label,
    value: showFigure(exact(shares)),
    figure: shares,
    detail,
    clause,
  }
}
