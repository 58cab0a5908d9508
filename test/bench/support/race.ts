import assert from 'node:assert/strict'
import { sum } from '../../../shared/core/sum.ts'
import { processorMs, timed } from './timing.ts'

/**
 * The sides take turns, and must agree in every round. Gives each one's mean processor time: a full
 * collection comes about every other round, so a median would count it or not by chance.
 */
export async function race(
  sides: readonly (() => number[] | Promise<number[]>)[],
  { warmUp, rounds }: { warmUp: number; rounds: number },
): Promise<number[]> {
  const times = sides.map((): number[] => [])
  let expected: number[] | undefined
  for (let round = 0; round < warmUp + rounds; round += 1) {
    for (const [index, run] of sides.entries()) {
      // Once untimed, so that a side is charged for collecting its own garbage, and not the other's.
      await run()
      const { result, ms } = await timed(run, processorMs)
      expected ??= result
      assert.deepEqual(result, expected, `Side ${index + 1} gives other shares than the first`)
      times[index]?.push(ms)
    }
  }
  return times.map((each) => sum(each.slice(warmUp)) / rounds)
}
