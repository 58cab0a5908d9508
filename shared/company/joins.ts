import { Conflict, Refusal } from '../core/findings.ts'
import { faults } from './messages.ts'

interface Row {
  employeeId: string
  programmeId: string
  name: string
}

/** Which employee each joined one becomes. `rows` are all that the pairs' employees have. */
export function mergesFor(
  pairs: readonly { one: string; other: string }[],
  rows: readonly Row[],
): { gone: string; kept: string }[] {
  const rowsOf = Map.groupBy(rows, ({ employeeId }) => employeeId)
  const into = new Map<string, string>()
  function now(id: string): string {
    const next = into.get(id)
    return next === undefined ? id : now(next)
  }
  for (const pair of pairs) {
    const kept = now(pair.one)
    const gone = now(pair.other)
    const own = rowsOf.get(kept)
    const others = rowsOf.get(gone)
    if (!own || !others) {
      throw new Refusal(faults.unknownEmployee({ id: own ? gone : kept }, { field: 'pairs' }))
    }
    if (kept === gone) {
      continue
    }
    const clash = own.find((row) =>
      others.some(({ programmeId }) => programmeId === row.programmeId),
    )
    if (clash) {
      throw new Conflict(faults.sameProgramme({ name: clash.name }))
    }
    own.push(...others)
    into.set(gone, kept)
  }
  return [...into.keys()].map((gone) => ({ gone, kept: now(gone) }))
}
