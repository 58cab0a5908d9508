import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { explain } from '../../../shared/allocation/explain.ts'
import { allocationTable } from '../../../shared/allocation/export.ts'
import { writeTable } from '../../../shared/tables/output.ts'
import { allocateFile, allocateRecords } from '../../support/lists.ts'

const NAMES = ['=HYPERLINK("x")', '+An', '-An', '@An']
const { people, compiled, basis } = allocateRecords(
  NAMES.map((name, index) => ({
    name,
    idNumber: `00019000000${index}`,
    title: 'TP',
    serviceYears: 4,
  })),
  'khanh-hoa-2021',
)
const table = allocationTable(people, {
  rules: compiled.rules,
  priceOf: () => 10_000,
  language: 'en',
  resultOf: (index) => explain(compiled, people[index], basis),
})

test('an export has a column for each step', () => {
  const column = table.columns.findIndex(({ title }) => title.endsWith('Service coefficient (Si)'))
  expect(table.rows[0].cells[column]).toBe(1.2)
})

test('a CSV export begins with a byte-order mark', async () => {
  const csv = await writeTable(table, 'csv')
  expect([...csv.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf])
})

test('a CSV export has no cell that begins like a formula', async () => {
  expect(strFromU8(await writeTable(table, 'csv'))).not.toMatch(/[,\n]"?[=+@-]/)
})

test('an .xlsx export has no formula', async () => {
  const parts = unzipSync(await writeTable(table, 'xlsx'))
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toContain('<f>')
})

test.each(['csv', 'xlsx'])('an export as %s reads back with its text unchanged', async (format) => {
  const identity = ({ name, details }) => ({ name, idNumber: details.idNumber })
  const again = await allocateFile(await writeTable(table, format), 'khanh-hoa-2021')
  expect(again.people.map(identity)).toEqual(people.map(identity))
  expect(again.codes).not.toContain('leading-zero-restored')
})
