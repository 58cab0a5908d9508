import { ZenEngine } from '@gorules/zen-engine'

/**
 * A decision whose expressions end in `shares`. The whole list crosses into native code once, and
 * each expression is parsed once.
 */
export function listDecision(
  steps: [key: string, value: string][],
): (people: readonly object[], pool: number) => Promise<number[]> {
  const expressions = steps.map(([key, value], index) => ({ id: String(index), key, value }))
  const decision = new ZenEngine().createDecision({
    nodes: [
      { id: 'input', name: 'input', type: 'inputNode' },
      { id: 'formula', name: 'formula', type: 'expressionNode', content: { expressions } },
      { id: 'output', name: 'output', type: 'outputNode' },
    ],
    edges: [
      { id: 'in', sourceId: 'input', targetId: 'formula' },
      { id: 'out', sourceId: 'formula', targetId: 'output' },
    ],
  })
  return async (people, pool) => (await decision.evaluate({ people, pool })).result.shares
}
