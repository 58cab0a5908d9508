import { FindingList } from '../core/finding-list.ts'
import type { Finding } from '../core/findings.ts'
import { isError } from '../core/findings.ts'
import type { Person } from '../roster/person.ts'

/** Ties findings to people. A cell at fault in several steps is reported once. */
export class FaultLog {
  readonly findings = new FindingList()
  clean = true
  readonly #seen = new Set<string>()

  report(findings: readonly Finding[], person?: Person): void {
    for (const finding of findings) {
      const subject = finding.field ?? finding.part
      const key = `${person?.sheet}|${person?.row}|${person?.id}|${finding.code}|${subject}|${person ? '' : finding.message.en}`
      if (this.#seen.has(key)) {
        continue
      }
      this.#seen.add(key)
      if (isError(finding)) {
        this.clean = false
      }
      this.findings.add(
        person
          ? { ...finding, row: person.row, sheet: person.sheet, personId: person.id }
          : finding,
      )
    }
  }
}
