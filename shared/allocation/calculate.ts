import { FindingList } from '../core/finding-list.ts'
import { type Finding, isError } from '../core/findings.ts'
import type { Roster } from '../roster/read-roster.ts'
import type { CompiledRules } from '../rules/compile.ts'
import { type Allocation, allocate } from './allocate.ts'

/** Allocates a roster, and reports the faults in its cells together with those under the rules. */
export function calculate(compiled: CompiledRules, roster: Roster, pool: number): Allocation {
  const allocation = allocate(compiled, roster.people, pool)
  const allRowsRead = !roster.findings.some(isError)
  const headers = new Map(roster.layout.columns.map(({ field, title }) => [field, title]))
  const labelOf = (field: string): string | undefined =>
    compiled.rules.columns.find(({ name }) => name === field)?.label.vi
  const withHeader = (finding: Finding): Finding => {
    const { field } = finding
    const column = field ? (headers.get(field) ?? labelOf(field)) : undefined
    const letter = roster.layout.columns.find((each) => field && each.field === field)?.letter
    const isPlaced =
      letter && finding.row && (finding.sheet ?? '') === roster.layout.sheet && finding.sheet
    return { ...finding, column, ...(isPlaced && { cell: letter + finding.row }) }
  }

  const findings = new FindingList()
  findings.addAll(roster.findings)
  // While some rows are unread, a finding about the whole list would mislead.
  const meaningful = allocation.findings.filter(
    (finding) => allRowsRead || (finding.row !== undefined && finding.code !== 'division-by-zero'),
  )
  findings.addAll(meaningful.map(withHeader))
  return {
    ...allocation,
    complete: allRowsRead && allocation.complete,
    findings: findings.toArray(),
  }
}
