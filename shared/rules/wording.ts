import type { Text } from '../core/language.ts'
import { compileFormula } from './formula/compile.ts'
import { formulaInWords } from './formula/describe.ts'
import { Graph } from './graph.ts'
import type { Rules } from './schema.ts'

/** Gives a function that puts a formula into words, or gives undefined for a faulty one. */
export function formulaWording(rules: Rules): (formula: string) => Text | undefined {
  const graph = new Graph(rules)
  return (formula) =>
    graph.compilePart({ name: 'formula', label: rules.label }, (resolve) =>
      formulaInWords(compileFormula(formula, resolve)),
    )
}

export function usesReferenceDate({ referenceDate, ...rules }: Rules): boolean {
  return (
    rules.steps.some(({ kind }) => kind === 'service') ||
    /\breferenceDate\b/.test(JSON.stringify(rules))
  )
}
