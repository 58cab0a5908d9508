import type { Reporter } from '../core/finding-list.ts'
import { FindingList } from '../core/finding-list.ts'
import { type Finding, Refusal } from '../core/findings.ts'
import { joinTexts } from '../core/language.ts'
import { LIMITS } from '../core/limits.ts'
import { found } from '../core/not-found.ts'
import { sum } from '../core/sum.ts'
import type { Rules } from '../rules/schema.ts'
import type { Layout } from '../tables/locate.ts'
import type { Mapping } from '../tables/mapping.ts'
import { headerFaults } from '../tables/messages.ts'
import type { Remembered } from '../tables/remembered.ts'
import { remember } from '../tables/remembered.ts'
import { type Row, rowText, type Sheet } from '../tables/sheet.ts'
import { swappedDates } from '../tables/swapped-dates.ts'
import { excerpt } from '../vietnam/text.ts'
import { Duplicates } from './duplicates.ts'
import { entriesOf } from './entries.ts'
import { rosterShape } from './fields.ts'
import { faults, words } from './messages.ts'
import type { Person } from './person.ts'
import { readPeople, type Source } from './read-people.ts'
import type { ClassifiedRow } from './rows/classify.ts'
import { serviceFindings } from './service-agreement.ts'
import { type Subtotal, subtotalsOf } from './subtotals.ts'
import type { ClassifiedTable } from './tables.ts'
import { readTables } from './tables.ts'

export interface Roster {
  /** With errors among the findings, only those whose figures could be read. */
  people: Person[]
  subtotals: Subtotal[]
  /** Of the first sheet that is read. */
  layout: Layout
  /** The answers that will hold for the next file like this one. */
  remembered?: Remembered
  findings: Finding[]
}

/** The people in a file's sheets. The findings list every fault, repair and skipped row. */
export function readRoster(sheets: readonly Sheet[], rules: Rules, mapping: Mapping = {}): Roster {
  const tables = readTables(sheets, rules, mapping)
  const headcount = sum(
    tables.map(({ classified }) => classified.filter(({ kind }) => kind === 'person').length),
  )
  checkHeadcount(headcount)
  const findings = new FindingList()
  const duplicates = new Duplicates()
  const people: Person[] = []
  const subtotals: Subtotal[] = []
  for (const each of tables) {
    const { name: sheet } = each.table.header.sheet
    const onSheet: Reporter = {
      add: (finding) => findings.add(sheet && finding.row ? { ...finding, sheet } : finding),
    }
    const read = readSheet(
      each,
      rules,
      { mapping, duplicates, countBefore: people.length },
      onSheet,
    )
    people.push(...read.people)
    subtotals.push(...read.subtotals)
  }
  const { layout, header } = found(tables[0]).table
  if (
    headcount === 0 &&
    layout.columns.some(({ field }) => field === 'name' || field === 'givenName') &&
    !tables.some(({ classified }) => classified.some(({ kind }) => kind === 'doubtful'))
  ) {
    findings.add(faults.noPeople({}))
  }
  const remembered = remember(header.sheet.rows[header.start], mapping)
  return { people, subtotals, layout, remembered, findings: findings.toArray() }
}

function readSheet(
  { table, classified }: ClassifiedTable,
  rules: Rules,
  source: Pick<Source, 'mapping' | 'duplicates' | 'countBefore'>,
  findings: Reporter,
): Pick<Roster, 'people' | 'subtotals'> {
  const report = (some: Iterable<Finding>): void => {
    for (const finding of some) {
      findings.add(finding)
    }
  }
  report([...table.findings, ...swappedDates(table)])
  if (!table.columns.has('name') && !table.columns.has('givenName')) {
    return { people: [], subtotals: [] }
  }
  report(table.above.map((row) => skipped(row, 'title')))
  for (const row of classified) {
    report(rowFindings(row))
  }

  const { entries, headers } = entriesOf(table, classified, findings)
  const ofColumns = columnFindings(headers, rules, table.layout)
  report(ofColumns)
  const people = readPeople(
    { ...source, entries, headers, sheet: table.header.sheet },
    rules,
    findings,
  )
  report(serviceFindings(people, rules))
  const subtotals = subtotalsOf(table, classified, people)
  // Where the list's figures are the shares, its totals are the one check on how it was read.
  const isWhole =
    people.length === entries.length &&
    !classified.some(({ kind }) => ['doubtful', 'leaver', 'skip'].includes(kind))
  if (isWhole && rules.columns.some(({ name }) => name === 'published')) {
    report(
      subtotals.flatMap(({ row, printed, sumOfRows }) =>
        printed === undefined || printed === sumOfRows
          ? []
          : faults.totalDiffers({ printed, sumOfRows }, { row }),
      ),
    )
  }
  const lacksColumn = [...table.findings, ...ofColumns].some(
    ({ code }) => code === 'missing-column',
  )
  return { people: lacksColumn ? [] : people, subtotals }
}

function rowFindings({ row, kind, leaving }: ClassifiedRow): Finding[] {
  if (kind === 'person') {
    return leaving
      ? [faults.leaver({ sign: leaving.sign }, { row: row.number, column: leaving.column })]
      : []
  }
  return [kind === 'doubtful' ? faults.doubtful({}, { row: row.number }) : skipped(row, kind)]
}

function columnFindings(
  headers: ReadonlyMap<string, string>,
  rules: Rules,
  { headerRow: row }: Layout,
): Finding[] {
  const lacking = rules.columns.filter(({ name }) => !headers.has(name))
  const department = lacking.find(({ name, optional }) => name === 'department' && !optional)
  const alternatives = new Set(rosterShape(rules).required.flat())
  const absent = lacking.filter(({ name, optional }) => optional && !alternatives.has(name))
  return [
    ...(headers.has('id') ? [] : [faults.numbered({})]),
    ...(department
      ? [
          headerFaults.missing(department, {
            row,
            field: 'department',
            column: department.label.vi,
          }),
        ]
      : []),
    ...(absent.length > 0
      ? [faults.absentColumns({ columns: joinTexts(absent.map(({ label }) => label)) })]
      : []),
  ]
}

export function checkHeadcount(count: number): void {
  if (count > LIMITS.people) {
    throw new Refusal(faults.tooManyPeople({ limit: LIMITS.people }))
  }
}

function skipped(row: Row, kind: keyof typeof words.rowKinds): Finding {
  return faults.skipped(
    { kind: words.rowKinds[kind], content: excerpt(rowText(row)) },
    { row: row.number },
  )
}
