import crc32 from 'crc-32'
import { FindingList } from '../core/finding-list.ts'
import { type Finding, Refusal, refuseErrors } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import type { Table } from '../tables/locate.ts'
import { locateTable } from '../tables/locate.ts'
import type { Mapping } from '../tables/mapping.ts'
import { headerFaults } from '../tables/messages.ts'
import type { Sheet } from '../tables/sheet.ts'
import { swappedDates } from '../tables/swapped-dates.ts'
import { dateParts, type IsoDate } from '../vietnam/dates.ts'
import { fold } from '../vietnam/text.ts'
import type { Period } from './differences.ts'
import { LineReader, type StatementLine } from './line-reader.ts'
import { statementFaults as faults } from './messages.ts'
import { AccountGuard } from './statement-account.ts'
import { STATEMENT_SHAPE } from './statement-fields.ts'
import { statedPeriod } from './statement-period.ts'
import { type Balances, checkTotals, statedTotals } from './statement-totals.ts'

export interface BankStatement extends Balances {
  lines: StatementLine[]
  /** Equal for exports that have the same columns. */
  layout: string
  stated: Partial<Period>
  findings: Finding[]
}

export interface StatementOptions {
  account: string
  today: IsoDate
  mapping?: Mapping
}

const LIST_ONLY = ['sheets', 'rows', 'cells', 'options', 'leavers'] as const

/**
 * A bank statement's lines, refused unless it is of this account and agrees with its own totals.
 */
export function readStatement(
  sheets: readonly Sheet[],
  { account, today, mapping = {} }: StatementOptions,
): BankStatement {
  // Nobody may mend or leave out a line of the bank's.
  refuseErrors(
    LIST_ONLY.filter((name) => mapping[name]).map((name) =>
      headerFaults.notForStatements({ name }),
    ),
  )
  const table = locateTable(sheets, STATEMENT_SHAPE, mapping)
  // A wrong date would make a payment late, or book it twice.
  refuseErrors([
    ...table.findings,
    ...swappedDates(table).map((each): Finding => ({ ...each, severity: 'error' })),
  ])
  const findings = new FindingList()
  // Statements are full of columns that have no bearing here.
  findings.addAll(
    table.findings.map((finding) =>
      finding.code === 'unknown-column' ? { ...finding, severity: 'info' } : finding,
    ),
  )

  const guard = new AccountGuard(account, table, sheets)
  const reader = new LineReader(table, findings, {
    monthFirst: mapping.dateOrder === 'month-first',
    date1904: table.header.sheet.date1904,
    latestYear: dateParts(today)[0] + 1,
  })
  const lines: StatementLine[] = []
  const others = [...table.above]
  for (const row of table.body) {
    const read = reader.read(row)
    if (read) {
      guard.admit(row)
      lines.push(...read)
    } else {
      guard.passOver(row)
      others.push(row)
    }
    if (lines.length > LIMITS.statementLines) {
      throw new Refusal(faults.tooManyLines({ limit: LIMITS.statementLines }))
    }
  }
  if (!guard.isStated) {
    findings.add(faults.noAccount({ escrow: account }))
  }
  refuseErrors(findings.toArray())
  if (lines.length === 0) {
    throw new Refusal(faults.noLines({}))
  }

  const totals = checkTotals(lines, statedTotals(others, table))
  refuseErrors(totals.findings)
  findings.addAll(totals.findings)
  return {
    lines,
    layout: layoutOf(table),
    stated: statedPeriod(table.above),
    ...totals.balances,
    findings: findings.toArray(),
  }
}

function layoutOf({ layout }: Table): string {
  return crc32
    .str(
      layout.columns
        .map(({ title }) => fold(title))
        .sort()
        .join(),
    )
    .toString(36)
}
