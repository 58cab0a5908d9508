import type { Reporter } from '../core/finding-list.ts'
import { attempt, type Finding, Refusal } from '../core/findings.ts'
import type { Text } from '../core/language.ts'
import { memoised } from '../core/memoised.ts'
import type { Inputs } from '../rules/evaluation.ts'
import type { Rules } from '../rules/schema.ts'
import type { Mapping } from '../tables/mapping.ts'
import { provenMark } from '../tables/numbers.ts'
import type { Sheet } from '../tables/sheet.ts'
import { type Cell, cellText } from '../tables/sheet.ts'
import { type CellReader, cellReader, readFlag } from './cell-readers.ts'
import type { Details } from './details.ts'
import type { Duplicates } from './duplicates.ts'
import { COMMON_FIELDS, TYPED_COMMON_FIELDS } from './fields.ts'
import { impliedDetails } from './implied-details.ts'
import type { Person } from './person.ts'
import {
  readEmailCell,
  readIdNumber,
  readName,
  readPhoneCell,
  readStaffCode,
} from './read-identity.ts'
import { type Entry, RowReader } from './row-reader.ts'

export interface Source {
  entries: readonly Entry[]
  /** The header of each field that the list has. */
  headers: ReadonlyMap<string, string>
  mapping: Mapping
  sheet: Sheet
  /** These run on from the sheets before. */
  duplicates: Duplicates
  countBefore: number
}

/** `typed` marks a field that is read as a rule column of its type is. */
const DETAIL_READERS: Record<keyof Details, CellReader | 'typed'> = {
  department: cellText,
  title: cellText,
  employer: cellText,
  tier: cellText,
  // Lists also mark insiders by naming their post.
  insider: (cell) => readFlag(cell) ?? true,
  idNumber: readIdNumber,
  idIssuedOn: 'typed',
  idIssuedBy: cellText,
  address: cellText,
  phone: readPhoneCell,
  email: readEmailCell,
  securitiesAccount: cellText,
  securitiesCompany: cellText,
  foreign: 'typed',
}

/**
 * Reads every cell of every person, and reports all faults. People with a fault in a rule column
 * are left out.
 */
export function readPeople(source: Source, rules: Rules, findings: Reporter): Person[] {
  const { entries, headers, mapping, sheet, duplicates, countBefore } = source
  const typed = [...rules.columns, ...TYPED_COMMON_FIELDS]
  // Only a number that is written as text has a decimal mark.
  const written = new Map(
    typed
      .filter(({ type, name }) => type === 'number' && headers.has(name))
      .map(({ name }) => [
        name,
        entries.map((entry) => entry.cell(name)).filter((cell) => typeof cell === 'string'),
      ]),
  )
  const fileMark = provenMark([...written.values()].flat())
  const readers = typed.map((column) => {
    const needsProof = !mapping.decimalMark && column.type === 'number'
    const columnMark = needsProof ? provenMark(written.get(column.name) ?? []) : mapping.decimalMark
    const read = cellReader(column, rules, mapping, {
      columnMark,
      fileMark,
      date1904: sheet.date1904,
      heading: headers.get(column.name),
    })
    // Dates repeat too seldom to be worth remembering.
    return { column, read: column.type === 'date' ? read : cached(read) }
  })
  const typedReader = (name: string): CellReader =>
    readers.findLast(({ column }) => column.name === name)?.read ?? cellText
  const details = Object.entries(DETAIL_READERS).map(([name, read]) => ({
    name,
    read: read === 'typed' ? typedReader(name) : read,
  }))
  const fillDetails = impliedDetails(source, rules)

  const ruleFields = readers.slice(0, rules.columns.length).map(({ column, read }) => {
    const isRequired = !column.optional && !column.blankAllowed && column.type !== 'flag'
    return { name: column.name, read, requiredAs: isRequired ? column.label : undefined }
  })
  const readInputs = fieldsReader(ruleFields, headers)
  const readDetails = fieldsReader(details, headers)

  const people: Person[] = []
  for (const [index, entry] of entries.entries()) {
    const row = new RowReader(entry, headers, findings)
    const inputs = readInputs(row)
    const inputsAreValid = !row.hasFault
    const person: Person = {
      id: headers.has('id')
        ? requiredText(row, 'id', readStaffCode)
        : String(countBefore + index + 1),
      row: entry.row,
      name: requiredText(row, 'name', readName),
      inputs,
      details: readDetails(row),
    }
    if (sheet.name) {
      person.sheet = sheet.name
    }
    fillDetails(person)
    if (headers.has('requested') && rules.demandFirst) {
      person.requested = Number(row.read('requested', typedReader('requested')) ?? 0)
    }
    if (headers.has('published')) {
      person.published = row.read('published', typedReader('published')) as number | undefined
    }
    for (const finding of duplicates.findingsOf(person, row, headers.has('id'))) {
      findings.add(finding)
    }
    if (inputsAreValid) {
      people.push(person)
    }
  }
  return people
}

/** Reads those of the fields that the list has. A blank cell gives no entry. */
function fieldsReader(
  fields: readonly { name: string; read: CellReader; requiredAs?: Text }[],
  headers: Source['headers'],
): (row: RowReader) => Inputs {
  const present = fields.filter(({ name }) => headers.has(name))
  return (row) => {
    const values: Inputs = {}
    for (const { name, read, requiredAs } of present) {
      const value = row.read(name, read, requiredAs)
      if (value !== undefined) {
        values[name] = value
      }
    }
    return values
  }
}

/** Empty if the cell is missing or at fault, in which case an error has been reported. */
function requiredText(row: RowReader, field: 'id' | 'name', read: CellReader): string {
  return String(row.read(field, read, COMMON_FIELDS[field].label) ?? '')
}

/** What reading a cell had to say is said again for each row that repeats it. */
function cached(read: CellReader): CellReader {
  const outcomeOf = memoised((cell: Cell) => {
    const notices: Finding[] = []
    return { result: attempt(() => read(cell, (notice) => notices.push(notice))), notices }
  })
  return (cell, notify) => {
    const entry = outcomeOf(cell)
    for (const notice of entry.notices) {
      notify(notice)
    }
    if (entry.result instanceof Refusal) {
      throw entry.result
    }
    return entry.result
  }
}
