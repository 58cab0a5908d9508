import type Fraction from 'fraction.js'
import { joinTexts } from '../../core/language.ts'
import type { Evaluation, Mechanism, Resolve } from '../evaluation.ts'
import { add, bounded, ZERO } from '../exact.ts'
import { compileTyped } from '../formula/compile.ts'
import { describeFormula } from '../formula/describe.ts'
import type { Expression } from '../formula/expression.ts'
import { words } from '../messages.ts'
import type { StepOf } from '../schema.ts'

/** The sum of what a person gets in each group that is switched on and has them as a member. */
export function compileGroups(step: StepOf<'groups'>, resolve: Resolve): Mechanism {
  const groups = step.groups.map(({ label, enabled, when, formula = '' }) => ({
    label,
    membership: enabled && when ? compileTyped(when, 'boolean', resolve) : undefined,
    amount: enabled ? compileTyped(formula, 'number', resolve) : undefined,
  }))

  function evaluate(person: Evaluation): Fraction {
    let total = ZERO
    for (const { membership, amount } of groups) {
      if (amount && isMember(person, membership)) {
        total = bounded(add(total, amount.evaluate(person)))
      }
    }
    return total
  }

  return {
    type: 'number',
    evaluate,
    detail(person) {
      const lines = groups.map(({ label, membership, amount }) => {
        if (!amount) {
          return [label, words.groupOff]
        }
        if (!isMember(person, membership)) {
          return [label, words.notInGroup]
        }
        return [label, describeFormula(amount, person)]
      })
      return joinTexts(
        lines.map((line) => joinTexts(line, ': ')),
        '\n',
      )
    },
  }
}

/** A group with no condition has everyone in it. */
function isMember(person: Evaluation, membership: Expression<'boolean'> | undefined): boolean {
  return !membership || membership.evaluate(person)
}
