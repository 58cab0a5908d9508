import * as z from 'zod'
import { isError, Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { showCell } from '../rules/columns.ts'
import type { Rules } from '../rules/schema.ts'
import { headerMatcher } from '../tables/header-names.ts'
import { fileFaults } from '../tables/messages.ts'
import type { Cell, Sheet } from '../tables/sheet.ts'
import { SheetBuilder } from '../tables/sheet-builder.ts'
import { tidy } from '../vietnam/text.ts'
import { COMMON_FIELDS, DESCRIPTIVE_FIELDS, rosterShape } from './fields.ts'
import { faults } from './messages.ts'
import type { Person } from './person.ts'
import { checkHeadcount, readRoster } from './read-roster.ts'

/** One person in JSON. Keys are field names or any header that a file could have. */
export const recordSchema = z
  .record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(z.string())]))
  .meta({ id: 'PersonRecord' })

export type PersonRecord = z.output<typeof recordSchema>

/** JSON people as a sheet, so that they are read just as a file is. The first person is row 2. */
export function sheetOfRecords(records: readonly PersonRecord[]): Sheet {
  checkHeadcount(records.length)
  if (records.length === 0) {
    throw new Refusal(faults.noPeople({}))
  }
  const keys = new Set<string>()
  for (const record of records) {
    for (const key of Object.keys(record)) {
      keys.add(key)
    }
  }
  if (keys.size > LIMITS.sheetColumns) {
    throw new Refusal(fileFaults.tooManyColumns({ limit: LIMITS.sheetColumns }))
  }

  const header = [...keys]
  const sheet = new SheetBuilder()
  for (const [index, record] of records.entries()) {
    for (const [column, key] of header.entries()) {
      if (Object.hasOwn(record, key)) {
        sheet.put({ number: index + 2 }, column, cellOf(record[key]))
      }
    }
  }
  const rows = [{ number: 1, cells: header.map(tidy) }, ...sheet.finish().rows]
  return { name: '', rows, merges: [], plain: true }
}

// These are warnings for a list. For one person they are errors, as each field was typed by hand.
const UNUSED_FIELD_CODES = ['contact-not-used', 'unknown-column']

/** One person, typed into a form. A missing cell is blank, and a missing code is `defaultId`. */
export function readRecord(record: PersonRecord, rules: Rules, defaultId?: string): Person {
  const names = headerMatcher(rosterShape(rules).fields)
  const given = new Set(Object.keys(record).map((key) => names(key)?.field))
  const blanks = ['name', ...rules.columns.map(({ name }) => name)]
    .filter((name) => !given.has(name))
    .map((name): [string, string | null] => [name, null])
  if (defaultId !== undefined && !given.has('id')) {
    blanks.push(['id', defaultId])
  }
  const { people, findings } = readRoster(
    [sheetOfRecords([{ ...record, ...Object.fromEntries(blanks) }])],
    rules,
  )
  const errors = findings.filter(
    (finding) => isError(finding) || UNUSED_FIELD_CODES.includes(finding.code),
  )
  if (!people[0] || errors.length > 0) {
    throw new Refusal(errors.map(({ row, cell, ...fault }) => ({ ...fault, severity: 'error' })))
  }
  return people[0]
}

function cellOf(value: PersonRecord[string] | undefined): Cell {
  if (Array.isArray(value)) {
    return tidy(value.join('; '))
  }
  return typeof value === 'string' ? tidy(value) : (value ?? '')
}

/** Someone as they would stand on a list, with only what rules can read. */
export function recordOf({ id, name, details, inputs }: Person, { columns }: Rules): PersonRecord {
  const described = DESCRIPTIVE_FIELDS.filter(
    (field) => details[field] && !columns.some((column) => column.name === field),
  )
  const cells = columns.map((column) => {
    const cell = inputs[column.name] ?? null
    return [column.label.vi, Array.isArray(cell) ? showCell(column, cell, columns).vi : cell]
  })
  return {
    id,
    name,
    ...Object.fromEntries([
      ...described.map((field) => [COMMON_FIELDS[field].label.vi, details[field]]),
      ...cells,
    ]),
  }
}
