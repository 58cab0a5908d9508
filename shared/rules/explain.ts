import type Fraction from 'fraction.js'
import type { Language, Text } from '../core/language.ts'
import { showCell } from './columns.ts'
import type { Evaluation, Node, Value } from './evaluation.ts'
import { toFloat } from './exact.ts'
import { showValue } from './formula/describe.ts'
import type { Rules } from './schema.ts'

export type LineKind =
  Node['kind'] | 'exclusion' | 'cap' | 'rounding' | 'remainder' | 'demand' | 'adjustment'

/** One line of an explanation. */
export interface Line<Words = Text> {
  kind: LineKind
  name: string
  label: Words
  value: Words
  /** The value as a number, for spreadsheets. Only `value` says when digits are cut. */
  figure?: number
  /** The table row, band or arithmetic behind the value. */
  detail?: Words
  clause?: Words
}

/** A line for all that an evaluation read: the inputs, then each step after those that it used. */
export function explainTrail(person: Evaluation, rules: Rules): Line[] {
  const nodes = [...(person.trail ?? [])]
  const inputs = nodes.filter((node) => node.column)
  const steps = nodes.filter((node) => !node.column)
  return [...inputs, ...steps].map((node) => {
    const { name, label, clause } = node.part
    const known = person.known(node)
    return {
      kind: node.kind,
      name,
      label,
      value: node.column
        ? showCell(node.column, person.inputs[name], rules.columns)
        : showValue(node, known as Value),
      figure: node.type === 'number' && known ? toFloat(known as Fraction) : undefined,
      detail: known === undefined ? undefined : node.detail?.(person),
      clause,
    }
  })
}

export function localiseLine(
  { kind, name, label, value, figure, detail, clause }: Line,
  language: Language,
): Line<string> {
  return {
    kind,
    name,
    figure,
    label: label[language],
    value: value[language],
    detail: detail?.[language],
    clause: clause?.[language],
  }
}
