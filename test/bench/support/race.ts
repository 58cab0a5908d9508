import assert from 'node:assert/strict'
import { median, processorMs, timed } from './timing.ts'

/** The sides take turns, and must agree in every round. Gives each one's median processor time. */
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
  return times.map((each) => median(each.slice(warmUp)))
}
