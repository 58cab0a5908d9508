import type { RowFacts } from './facts.ts'

export interface Summing {
  /** How many people its figure is the sum of. 0 if it is no sum. */
  above: number
  below: number
}

interface RunningTotals {
  totals: number[]
  /** From the running total at each break to how many people came before it. */
  breaks: Map<number, number>
}

const cents = (figure = 0): number => Math.round(figure * 100)

/**
 * Gives the function that says whether a row's figure is the sum of the people between it and some
 * other row that is nobody, or an end of the table. `counts` says which rows are people.
 */
export function sumFinder(
  rows: readonly RowFacts[],
  counts: readonly boolean[],
): (position: number) => Summing {
  const before = [0]
  for (const isCounted of counts) {
    before.push((before.at(-1) ?? 0) + Number(isCounted))
  }
  function runningTotals(_: unknown, column: number): RunningTotals {
    const totals = [0]
    const breaks = new Map([[0, 0]])
    for (const [position, { figures }] of rows.entries()) {
      const total = (totals.at(-1) ?? 0) + (counts[position] ? cents(figures[column]) : 0)
      totals.push(total)
      if (!counts[position] || position === rows.length - 1) {
        breaks.set(total, before[position + 1] ?? 0)
      }
    }
    return { totals, breaks }
  }
  let columns: RunningTotals[] | undefined

  return (position) => {
    columns ??= (rows[0]?.figures ?? []).map(runningTotals)
    const spans = columns.flatMap(({ totals, breaks }, column) => {
      const figure = cents(rows[position]?.figures[column])
      const start = breaks.get((totals[position] ?? 0) - figure)
      const end = breaks.get((totals[position + 1] ?? 0) + figure)
      return figure === 0
        ? []
        : {
            above: start === undefined ? 0 : (before[position] ?? 0) - start,
            below: end === undefined ? 0 : end - (before[position + 1] ?? 0),
          }
    })
    // Of several figures, one may be a sum by chance.
    const agreed = (side: keyof Summing): number =>
      spans.map((span) => span[side]).sort((one, other) => other - one)[
        Math.min(1, spans.length - 1)
      ] ?? 0
    return { above: agreed('above'), below: agreed('below') }
  }
}
