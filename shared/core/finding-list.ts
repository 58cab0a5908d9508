import { error, type Finding, isError } from './findings.ts'
import { LIMITS } from './limits.ts'

const tooMany = error(
  'too-many-findings',
  'Còn {count} lỗi nữa không được liệt kê. Hãy sửa các lỗi trên rồi thử lại.',
  '{count} more faults are not listed. Fix those above and try again.',
)

/** Each of these values is answered apart, so none may hide behind another. */
const ANSWERED_BY_VALUE = new Set([
  'unknown-value',
  'unknown-code',
  'needs-equivalent',
  'value-mapped',
  'read-as-foreign',
])
/** Further findings of one kind in one column join the last of these. */
const MOST_EXAMPLES = 10

export type Reporter = Pick<FindingList, 'add'>

/** Gathers a list's findings in bounded space: one cause is one finding, with all its rows. */
export class FindingList {
  readonly #findings = new Map<string, Finding>()
  readonly #examples = new Map<string, { count: number; last: Finding }>()
  readonly #counts = { errors: 0, notices: 0, unlisted: 0 }

  add(finding: Finding): void {
    const { code, sheet, column, field, part, row, personId, message } = finding
    const kind = `${code}|${sheet}|${column}|${field}|${part}`
    const isFault = isError(finding)
    // Past the limit, notices share an entry by their code alone.
    const isFull = (isFault ? this.#counts.errors : this.#counts.notices) >= LIMITS.findings
    const person = isFault && row === undefined ? personId : undefined
    const key = isFull && !isFault ? code : `${kind}|${person}|${message.en}`
    const examples =
      column && row !== undefined && !ANSWERED_BY_VALUE.has(code)
        ? this.#examples.get(kind)
        : undefined
    const first =
      this.#findings.get(key) ?? (examples?.count === MOST_EXAMPLES ? examples.last : undefined)
    if (first) {
      joinRows(first, finding)
    } else if (isFull && isFault) {
      this.#counts.unlisted += 1
    } else {
      const kept = { ...finding, ...(finding.rows && { rows: [...finding.rows] }) }
      this.#findings.set(key, kept)
      this.#examples.set(kind, { count: (examples?.count ?? 0) + 1, last: kept })
      this.#counts[isFault ? 'errors' : 'notices'] += 1
    }
  }

  addAll(findings: readonly Finding[]): void {
    for (const finding of findings) {
      this.add(finding)
    }
  }

  /** Errors first and in row order, then warnings, then information. */
  toArray(): Finding[] {
    const all = [...this.#findings.values()]
    const { unlisted: count } = this.#counts
    return [
      ...all.filter(isError).sort((left, right) => (left.row ?? 0) - (right.row ?? 0)),
      ...(count > 0 ? [tooMany({ count })] : []),
      ...all.filter((notice) => notice.severity === 'warning'),
      ...all.filter((notice) => notice.severity === 'info'),
    ]
  }
}

function joinRows(first: Finding, { row, rows = row === undefined ? [] : [row] }: Finding): void {
  if (first.row === undefined) {
    return
  }
  for (const each of rows.filter((number) => number !== (first.rows?.at(-1) ?? first.row))) {
    first.rows ??= [first.row]
    first.rows.push(each)
  }
}
