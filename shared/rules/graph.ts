import { attempt, type Finding, Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { nearest } from '../core/nearest.ts'
import { compileColumn } from './columns.ts'
import { attributeToPart, type Mechanism, type Node, type Resolve } from './evaluation.ts'
import { exact } from './exact.ts'
import { compileFormula } from './formula/compile.ts'
import { describeFormula } from './formula/describe.ts'
import { checkType } from './formula/expression.ts'
import { faults, words } from './messages.ts'
import type { Column, Part, Rules, Step } from './schema.ts'
import { compileBands } from './steps/bands.ts'
import { compileGroups } from './steps/groups.ts'
import { compileLookup } from './steps/lookup.ts'
import { compileService } from './steps/service.ts'
import { compileTotal, type Total } from './steps/total.ts'

/** How similar a known name must be to an unknown one to be suggested. */
const LEAST_SIMILARITY = 0.5

export interface Vertex {
  node: Node
  /** The longest chain of steps beneath it. */
  level: number
  /** The totals that it is, or reads. Those beneath them are left out. */
  totals: Total[]
  /** It reads a person's own cells, and not only through a total. */
  isPersonal: boolean
}

export function totalsIn(needs: readonly Vertex[]): Total[] {
  return [...new Set(needs.flatMap(({ totals }) => totals))]
}

/** Compiles a rule document's named parts, each after those it uses, and collects every fault. */
export class Graph {
  readonly findings: Finding[] = []
  /** Each comes after the totals that it uses. */
  readonly totals: Total[] = []
  readonly #rules: Rules
  readonly #definitions = new Map<string, Column | Step>()
  /** Undefined marks a part that failed, whose fault is already reported. */
  readonly #vertices = new Map<string, Vertex | undefined>()
  /** The parts being compiled, outermost first. A name that is already here is a cycle. */
  readonly #compiling: string[] = []

  constructor(rules: Rules) {
    this.#rules = rules
    this.#addBuiltIn(
      { name: 'pool', label: words.pool },
      { type: 'number', evaluate: ({ context }) => context.pool },
    )
    this.#addBuiltIn(
      { name: 'referenceDate', label: words.referenceDate },
      { type: 'date', evaluate: () => rules.referenceDate },
    )
    for (const definition of [...rules.columns, ...rules.steps]) {
      this.compilePart(definition, () => this.#define(definition))
    }
    for (const name of this.#definitions.keys()) {
      attempt(() => this.#vertex(name))
    }
  }

  /** Compiles something that uses named parts. A fault is recorded against `part`. */
  compilePart<Result>(
    part: Part,
    compile: (resolve: Resolve, needs: readonly Vertex[]) => Result,
  ): Result | undefined {
    const needs: Vertex[] = []
    const resolve: Resolve = (name, type) => {
      const vertex = this.#vertex(name)
      if (type) {
        checkType(vertex.node.type, type)
      }
      needs.push(vertex)
      return vertex.node
    }
    const result = attempt(() => compile(resolve, needs))
    if (!(result instanceof Refusal)) {
      return result
    }
    this.findings.push(...(attributeToPart(result, part) as Refusal).findings)
    return undefined
  }

  #addBuiltIn(part: Part, mechanism: Mechanism): void {
    this.#vertices.set(part.name, {
      node: this.#node(mechanism, 'constant', part),
      level: 0,
      totals: [],
      isPersonal: false,
    })
  }

  /** Lists each field instead of spreading, because objects of one shape are read much faster. */
  #node(
    { type, evaluate, detail }: Mechanism,
    kind: Node['kind'],
    part: Part,
    column?: Column,
  ): Node {
    return { type, evaluate, detail, kind, part, column, slot: this.#vertices.size }
  }

  #define(definition: Column | Step): void {
    const { name } = definition
    // Names are keys of plain objects, so those that every object inherits are taken too.
    const taken =
      this.#definitions.has(name) || this.#vertices.has(name) || name in Object.prototype
    if (taken) {
      throw new Refusal(faults.duplicateName({ name }))
    }
    this.#definitions.set(name, definition)
  }

  #vertex(name: string): Vertex {
    if (!this.#vertices.has(name)) {
      this.#vertices.set(name, this.#build(this.#definitionOf(name)))
    }
    const vertex = this.#vertices.get(name)
    if (!vertex) {
      // Its fault is already among the findings.
      throw new Refusal([])
    }
    return vertex
  }

  #definitionOf(name: string): Column | Step {
    const definition = this.#definitions.get(name)
    if (!definition) {
      const known = ['pool', 'referenceDate', ...this.#definitions.keys()]
      const suggestions = nearest(name, known, (each) => [each], LEAST_SIMILARITY)
      throw new Refusal(faults.unknownName({ name }, { suggestions }))
    }
    if (this.#compiling.includes(name)) {
      const path = [...this.#compiling.slice(this.#compiling.indexOf(name)), name].join(' → ')
      throw new Refusal(faults.cycle({ path }))
    }
    checkLevel(this.#compiling.length)
    return definition
  }

  #build(definition: Column | Step): Vertex | undefined {
    this.#compiling.push(definition.name)
    const vertex = this.compilePart(definition, (resolve, needs): Vertex => {
      const node = this.#compileNode(definition, resolve, needs)
      const level = Math.max(0, ...needs.map((need) => need.level + 1))
      checkLevel(level)
      const total = this.totals.find(({ step }) => step === definition)
      const isPersonal = node.kind === 'input' || needs.some((need) => need.isPersonal)
      return total
        ? { node, level, totals: [total], isPersonal: false }
        : { node, level, totals: totalsIn(needs), isPersonal }
    })
    this.#compiling.pop()
    return vertex
  }

  #compileNode(definition: Column | Step, resolve: Resolve, needs: readonly Vertex[]): Node {
    if ('type' in definition) {
      const mechanism = compileColumn(definition, this.#rules.columns)
      return this.#node(mechanism, 'input', definition, definition)
    }
    return this.#node(this.#compileStep(definition, resolve, needs), definition.kind, definition)
  }

  #compileStep(step: Step, resolve: Resolve, needs: readonly Vertex[]): Mechanism {
    switch (step.kind) {
      case 'constant': {
        const value = exact(step.value)
        return { type: 'number', evaluate: () => value }
      }
      case 'formula':
        return formulaMechanism(step.formula, resolve)
      case 'lookup':
        return compileLookup(step, resolve)
      case 'bands':
        return compileBands(step, resolve)
      case 'service':
        return compileService(step, resolve, this.#rules.referenceDate)
      case 'groups':
        return compileGroups(step, resolve)
      case 'total': {
        const total = compileTotal(step, resolve)
        const usesTotal = totalsIn(needs).length > 0
        this.totals.push({ ...total, reads: needs.map((need) => need.node), usesTotal })
        return total
      }
    }
  }
}

function formulaMechanism(formula: string, resolve: Resolve): Mechanism {
  const expression = compileFormula(formula, resolve)
  return {
    type: expression.type,
    evaluate: expression.evaluate,
    detail: (person) => describeFormula(expression, person),
  }
}

function checkLevel(level: number): void {
  if (level > LIMITS.stepLevels) {
    throw new Refusal(faults.tooManyStepLevels({ limit: LIMITS.stepLevels }))
  }
}
