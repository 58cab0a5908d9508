import { expect, test } from 'vitest'
import { allocateFile } from '../../support/lists.ts'
import { workbook } from '../../support/workbooks.ts'

const HEADER = ['Mã NV', 'Họ và tên', 'Chức vụ', 'Ngày vào làm']
const AN = ['NV1', 'Lê Văn An', 'TP', '01/06/2014']
const BINH = ['NV2', 'Võ Thị Bình', 'TP', '01/06/2014']
const csv = (...rows) => rows.map((cells) => cells.join()).join('\n')
const read = (file, mapping, remembered) =>
  allocateFile(file, 'khanh-hoa-2021', { pool: 10_000, mapping, remembered })

test('a row is skipped, and a cell mended', async () => {
  const list = csv(HEADER, AN, BINH.with(3, '31/02/2014'), [
    'NV3',
    'Đỗ Văn Cường',
    'TP',
    '01/06/2014',
  ])
  expect((await read(list)).errors).toMatchObject([{ cell: 'D3' }])
  const { people, shares } = await read(list, { cells: { D3: '01/06/2014' }, rows: { 2: 'skip' } })
  expect(people.map(({ id }) => id)).toEqual(['NV2', 'NV3'])
  expect(shares).toEqual([5_000, 5_000])
})

test.each([{ rows: { 9: 'skip' } }, { rows: { 1: 'skip' } }, { cells: { Z2: 'x' } }])(
  'the answer %j points at nothing, and is refused',
  async (mapping) =>
    expect((await read(csv(HEADER, AN), mapping)).errors).toMatchObject([
      { code: 'unknown-mapping' },
    ]),
)

test('combined sheets are answered by name, and nobody may be on two', async () => {
  const file = workbook({
    A: { rows: [HEADER, AN] },
    B: { rows: [HEADER.toReversed(), BINH.toReversed(), AN.toReversed()] },
  })
  const sheets = ['A', 'B']
  expect((await read(file, { sheets })).errors).toMatchObject([
    { code: 'duplicate-id', sheet: 'B', row: 3 },
  ])
  expect(await read(file, { sheets, rows: { 'B!3': 'skip' } })).toMatchObject({
    errors: [],
    shares: [5_000, 5_000],
  })
})

test('a title joins the rules, like a known one or with its own figure', async () => {
  const list = csv(HEADER, AN, BINH.with(2, 'Thuyền trưởng'))
  const withTitle = (addition) => read(list, { options: { title: { 'Thuyền trưởng': addition } } })
  const alike = await withTitle({ like: 'Trưởng phòng' })
  expect(alike.shares).toEqual([5_000, 5_000])
  const table = alike.compiled.rules.steps.find(({ kind }) => kind === 'lookup')
  const own = await withTitle({ like: 'Trưởng phòng', figures: { [table.name]: 0 } })
  // Half of the pool goes by title, and half by service.
  expect(own.shares).toEqual([7_500, 2_500])
})

test('next year’s file in the same layout needs no mapping', async () => {
  const headings = (year) => ['Mã NV', 'Họ và tên', 'Chức vụ', `Mốc ${year}`]
  const mapping = {
    columns: { D: 'startDate' },
    values: { title: { Sếp: 'TP' } },
    rows: { 3: 'skip' },
  }
  const { roster } = await read(csv(headings(2026), AN.with(2, 'Sếp'), BINH), mapping)
  const next = await read(csv(['DANH SÁCH'], headings(2027), BINH.with(2, 'Sếp'), AN), {}, [
    roster.remembered,
  ])
  expect(next).toMatchObject({ errors: [], shares: [5_000, 5_000] })
  const other = await read(csv(headings(2027).with(3, 'Ngày sinh'), AN), {}, [roster.remembered])
  expect(other.codes).toContain('missing-column')
})
