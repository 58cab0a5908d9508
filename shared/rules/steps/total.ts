import type Fraction from 'fraction.js'
import { Refusal } from '../../core/findings.ts'
import type { Text } from '../../core/language.ts'
import type { Evaluation, Mechanism, Node, Resolve } from '../evaluation.ts'
import { compileTyped } from '../formula/compile.ts'
import { formulaInWords } from '../formula/describe.ts'
import type { Expression } from '../formula/expression.ts'
import { personFaults, words } from '../messages.ts'
import { optionsOf, showOptions } from '../options.ts'
import type { StepOf } from '../schema.ts'

export interface Total extends Mechanism {
  step: StepOf<'total'>
  evaluate(person: Evaluation): Fraction
  /** What one eligible person adds to it. */
  contribution: Expression<'number'>
  /** Where the context keeps the sum that a person adds to, and reads. */
  keyOf(person: Evaluation): string
  /** Its label, with the person's group if it has groups. */
  labelFor(person: Evaluation): Text
  /** The nodes that its formula names. */
  reads: Node[]
  /** It cannot be added up until another total is. */
  usesTotal: boolean
}

/** A sum over everyone eligible, or each group. The allocation puts it in the context. */
export function compileTotal(
  step: StepOf<'total'>,
  resolve: Resolve,
): Omit<Total, 'reads' | 'usesTotal'> {
  const contribution = compileTyped(step.formula, 'number', resolve)
  const by = step.by === undefined ? undefined : resolve(step.by, 'choice')

  /** Of several options, the highest. Those who have none are a group too. */
  const optionOf = (person: Evaluation): string | undefined => by && person.read<'choice'>(by)[0]
  const keyOf = (person: Evaluation): string =>
    by ? `${step.name}:${optionOf(person) ?? ''}` : step.name

  function groupOf(person: Evaluation): Text | undefined {
    const id = optionOf(person)
    const options = id ? showOptions(optionsOf(by?.column), [id]) : words.blank
    return by && words.is({ column: by.part.label, options })
  }

  return {
    type: 'number',
    step,
    contribution,
    keyOf,
    evaluate(person) {
      const { totals } = person.context
      // An estimate for one person assumes one total, whatever their group.
      const total = totals.get(keyOf(person)) ?? totals.get(step.name)
      if (!total) {
        throw new Refusal(personFaults.blank({ column: step.label }, { part: step.name }))
      }
      return total
    },
    labelFor(person) {
      const group = groupOf(person)
      return group ? words.ofGroup({ label: step.label, group }) : step.label
    },
    detail(person) {
      const formula = formulaInWords(contribution)
      const group = groupOf(person)
      return group ? words.groupTotal({ formula, group }) : words.total({ formula })
    },
  }
}
