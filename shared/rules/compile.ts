import { Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { parseOrRefuse } from '../core/validation.ts'
import { compileCheck, type Inspect } from './checks.ts'
import type { Resolve } from './evaluation.ts'
import { compileTyped } from './formula/compile.ts'
import type { Expression } from './formula/expression.ts'
import { Graph, totalsIn, type Vertex } from './graph.ts'
import { faults } from './messages.ts'
import { LONGEST_NAME, type Part, type Rules, rulesSchema } from './schema.ts'
import type { Total } from './steps/total.ts'

export interface Compiled<Behaviour> {
  part: Part
  behaviour: Behaviour
}

type Needs = Pick<Vertex, 'totals' | 'isPersonal'>

/** A rule document that has passed every check, ready to evaluate. */
export interface CompiledRules {
  rules: Rules
  exclusions: Compiled<Expression<'boolean'>>[]
  checks: Compiled<Inspect>[]
  /** Warnings that can be tested only once the totals are known. */
  totalChecks: (Compiled<Inspect> & Needs)[]
  totals: Total[]
  shares: Compiled<Expression<'number'>>
  cap?: Compiled<Expression<'number'>>
  takesRemainder?: Compiled<Expression<'boolean'>>
}

/** Checks an untrusted rule document. A refusal has every fault, each naming its part. */
export function compileRules(document: unknown): CompiledRules {
  const rules = parseOrRefuse(rulesSchema, document, (path) => namePath(document, path))
  if (JSON.stringify(rules).length > LIMITS.rulesBytes) {
    throw new Refusal(faults.tooLarge({ limit: LIMITS.rulesBytes }))
  }
  const graph = new Graph(rules)

  function compile<Behaviour>(
    part: Part,
    build: (resolve: Resolve) => Behaviour,
    { beforeTotals }: { beforeTotals: boolean },
  ): (Compiled<Behaviour> & Needs)[] {
    const compiled = graph.compilePart(part, (resolve, needs) => {
      const behaviour = build(resolve)
      const totals = totalsIn(needs)
      if (beforeTotals && totals.length > 0) {
        throw new Refusal(faults.dependsOnTotal({}))
      }
      return { part, behaviour, totals, isPersonal: needs.some((need) => need.isPersonal) }
    })
    return compiled ? [compiled] : []
  }

  const condition = (part: Part & { when: string }): Compiled<Expression<'boolean'>>[] =>
    compile(part, (resolve) => compileTyped(part.when, 'boolean', resolve), { beforeTotals: true })
  const figure = (part: Part & { formula: string }): Compiled<Expression<'number'>>[] =>
    compile(part, (resolve) => compileTyped(part.formula, 'number', resolve), {
      beforeTotals: false,
    })

  const exclusions = rules.exclusions.flatMap(condition)
  const checks = rules.checks.flatMap((check) =>
    compile(check, (resolve) => compileCheck(check, resolve), {
      beforeTotals: check.kind === 'range',
    }),
  )
  const [shares] = figure({ ...rules.shares, name: 'shares' })
  const [cap] = rules.cap ? figure({ ...rules.cap, name: 'cap' }) : []
  const [takesRemainder] = rules.remainder
    ? condition({ ...rules.remainder, name: 'remainder' })
    : []

  if (!shares || graph.findings.length > 0) {
    throw new Refusal(graph.findings)
  }
  return {
    rules,
    exclusions,
    checks: checks.filter(({ totals }) => totals.length === 0),
    totalChecks: checks.filter(({ totals }) => totals.length > 0),
    totals: graph.totals,
    shares,
    cap,
    takesRemainder,
  }
}

/** `steps.serviceShares.bands.2.value`: an item is called by its name where it has one. */
function namePath(document: unknown, path: readonly PropertyKey[]): string {
  const segments: string[] = []
  let here = document
  for (const key of path) {
    here = (here as Record<PropertyKey, unknown> | undefined)?.[key]
    const name = (here as { name?: unknown } | undefined)?.name
    const isNamedItem = typeof key === 'number' && typeof name === 'string' && name !== ''
    segments.push(isNamedItem ? name.slice(0, LONGEST_NAME) : String(key))
  }
  return segments.join('.')
}
