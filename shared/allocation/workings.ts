import { type Context, Evaluation, type Inputs, type Node, type Value } from '../rules/evaluation.ts'

/**
 * What one pass over a list leaves for the next: each person's values of a few nodes. Keeping whole
 * evaluations alive costs more in garbage collection than working the rest out again.
 */
export class Workings {
  readonly #context: Context
  readonly #columns: { node: Node; values: (Value | undefined)[] }[]

  constructor(context: Context, nodes: readonly Node[]) {
    this.#context = context
    this.#columns = [...new Set(nodes)].map((node) => ({ node, values: [] }))
  }

  /** People are kept in order, and resumed by their place in it. */
  keep(evaluation: Evaluation): void {
    for (const { node, values } of this.#columns) values.push(evaluation.known(node))
  }

  resume(place: number, inputs: Inputs): Evaluation {
    const evaluation = new Evaluation(inputs, this.#context)
    for (const { node, values } of this.#columns) evaluation.recall(node, values[place])
    return evaluation
  }
}
