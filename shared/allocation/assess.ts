import type Fraction from 'fraction.js'
import { type Finding, isError, Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import type { Compiled, CompiledRules } from '../rules/compile.ts'
import { attributeToPart, type Evaluation } from '../rules/evaluation.ts'
import { compare, ONE, showFigure } from '../rules/exact.ts'
import type { Expression } from '../rules/formula/expression.ts'
import type { Part } from '../rules/schema.ts'
import { faults } from './messages.ts'

/** Runs a part of the rules for a person. A refusal names it, or the step in it that failed. */
export function runPart<Result>(
  part: Part,
  work: (person: Evaluation) => Result,
  person: Evaluation,
): Result | Refusal {
  try {
    return work(person)
  } catch (thrown) {
    if (thrown instanceof Refusal) {
      return attributeToPart(thrown, part) as Refusal
    }
    throw thrown
  }
}

export interface Assessment {
  /** Every exclusion that holds. */
  exclusions: Part[]
  findings: Finding[]
}

/** Decides whether a person is eligible, and checks their row if they are. */
export function assess(compiled: CompiledRules, person: Evaluation): Assessment {
  const exclusions: Part[] = []
  const findings: Finding[] = []
  for (const exclusion of compiled.exclusions) {
    const excluded = holds(exclusion, person)
    if (excluded instanceof Refusal) {
      findings.push(...excluded.findings)
    } else if (excluded) {
      exclusions.push(exclusion.part)
    }
  }
  // One certain exclusion settles it, whatever the other tests could not decide.
  if (exclusions.length > 0) {
    return { exclusions, findings: [] }
  }

  for (const { part, behaviour } of compiled.checks) {
    const found = runPart(part, behaviour, person)
    if (found instanceof Refusal) {
      findings.push(...found.findings)
    } else if (found) {
      findings.push(found)
    }
  }
  return { exclusions, findings }
}

export function canCalculate(assessment: Assessment): boolean {
  return assessment.exclusions.length === 0 && !assessment.findings.some(isError)
}

export interface Entitlement {
  /** By the formula. */
  figure: Fraction
  /** The most that the cap lets them have. */
  limit?: Fraction
  /** With their part of what others had over the cap, up to their own. */
  capped: Fraction
  rounded: number
}

function sharesBy(
  { part, behaviour }: Compiled<Expression<'number'>>,
  person: Evaluation,
): Fraction | Refusal {
  const figure = runPart(part, behaviour.evaluate, person)
  const isNegative = !(figure instanceof Refusal) && figure.s < 0n && figure.n > 0n
  return isNegative ? refuse(part, faults.negative({ value: showFigure(figure) })) : figure
}

/** An eligible person's exact figure, and that rounded down to the rules' unit. */
export function entitle(
  { shares, cap, rules }: CompiledRules,
  person: Evaluation,
  capLevel = ONE,
): Entitlement | Refusal {
  const figure = sharesBy(shares, person)
  if (figure instanceof Refusal) {
    return figure
  }
  const limit = cap && sharesBy(cap, person)
  if (limit instanceof Refusal) {
    return limit
  }
  const raised = limit ? figure.mul(capLevel) : figure
  const capped = limit && compare(raised, limit) > 0 ? limit : raised
  const whole = capped.n / capped.d
  const rounded = Number(whole - (whole % BigInt(rules.rounding.unit)))
  return rounded > LIMITS.shares
    ? refuse(shares.part, faults.tooMany({ limit: LIMITS.shares }))
    : { figure, limit, capped, rounded }
}

function refuse(part: Part, fault: Finding): Refusal {
  return attributeToPart(new Refusal(fault), part) as Refusal
}

export function holds(
  test: Compiled<Expression<'boolean'>>,
  person: Evaluation,
): boolean | Refusal {
  return runPart(test.part, test.behaviour.evaluate, person)
}
