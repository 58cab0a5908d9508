import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { layouts, sheetFor } from '../../support/list-layouts.ts'
import { allocateFile, fixture } from '../../support/lists.ts'
import { workbook } from '../../support/workbooks.ts'

const EQUAL = JSON.parse(fixture('lists/rules-equal.json'))
const RUNS = 600

const asCsv = (rows) => rows.map((cells) => cells.map((cell) => `"${cell}"`).join()).join('\n')

test('known people in any mix of layouts are read exactly, or asked about', async () => {
  let asked = 0
  await fc.assert(
    fc.asyncProperty(layouts, fc.nat(4), async (layout, format) => {
      const { rows, names } = sheetFor(layout)
      const file = format === 0 ? workbook({ Lương: { rows } }) : asCsv(rows)
      const read = (mapping) => allocateFile(file, EQUAL, { pool: 10_000, mapping })
      const first = await read()
      expect(first.errors.filter(({ code }) => code !== 'doubtful-row')).toEqual([])

      const doubtful = first.errors.flatMap(({ row, rows: all = [row] }) => all)
      asked += Number(doubtful.length > 0)
      const isSomeone = (row) => names.some((name) => rows[row - 1].join(' ').includes(name))
      const answers = doubtful.map((row) => [row, isSomeone(row) ? 'person' : 'skip'])
      const { people, errors } =
        doubtful.length > 0 ? await read({ rows: Object.fromEntries(answers) }) : first
      expect(errors).toEqual([])
      expect(people.map(({ name }) => name)).toEqual(names)
    }),
    { seed: 2026, numRuns: RUNS },
  )
  console.log(`${asked} of ${RUNS} layouts needed a question`)
  expect(asked).toBeLessThanOrEqual(RUNS * 0.05)
})

test.each([
  ['a name with nothing beside it', ['3', 'Võ Văn Cường', '']],
  ['a foreign name with nothing beside it', ['', 'John Sample', '']],
  ['a number that was left off', ['', 'Võ Văn Cường', 'Lái xe']],
])('%s is not dropped in silence', async (_, odd) => {
  const rows = [
    ['STT', 'Họ và tên', 'Chức vụ'],
    [1, 'Lê Văn An', 'Giám đốc'],
    odd,
    [2, 'Đỗ Thị Bình', 'Thủ kho'],
  ]
  const { people, errors } = await allocateFile(asCsv(rows), EQUAL, { pool: 9 })
  expect([...people, ...errors].map(({ row }) => row)).toContain(3)
})

test('people beneath a note or a heading that reads like a signature are people', async () => {
  const list =
    'Họ và tên,Chức vụ\nLê Văn An,Giám đốc\nGhi chú: mới vào\nKế toán\nĐỗ Thị Bình,Thủ quỹ'
  const { people } = await allocateFile(list, EQUAL, { pool: 2 })
  expect(people.map(({ name }) => name)).toEqual(['Lê Văn An', 'Đỗ Thị Bình'])
})

describe('a board’s list', () => {
  const read = (lines, merges) => {
    const rows = lines.map((line) =>
      line.split('|').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)),
    )
    return allocateFile(workbook({ DS: { rows, merges } }), 'board-list', { pool: 100_000 })
  }
  const HEADER = 'STT|Họ và tên|Số cổ phiếu'

  test.each([
    [
      'parts and their total under one heading',
      [
        HEADER,
        '||Theo chức vụ|Theo thâm niên|Tổng cộng',
        '1|Lê Văn An|5|1|6',
        '2|Võ Thị Bình|2|1|3',
      ],
      [6, 3],
    ],
    [
      'a second list with other columns',
      [
        HEADER,
        '1|Lê Văn An|6',
        'BỔ SUNG',
        'STT|Họ và tên|Năm sinh|Số cổ phiếu',
        '1|Võ Thị Bình|1990|3',
      ],
      [6, 3],
    ],
    [
      'two halves side by side',
      [`${HEADER}||${HEADER}`, '1|Lê Văn An|6||3|Đỗ Văn Cường|1', '2|Võ Thị Bình|3'],
      [6, 3, 1],
    ],
    [
      'a unit of thousands',
      ['Đơn vị tính: nghìn cổ phiếu', HEADER, '1|Lê Văn An|6', '2|Võ Thị Bình|2,5'],
      [6_000, 2_500],
    ],
    [
      'a relative’s columns first',
      [
        'STT|Người thân||Người lao động|',
        '|Họ và tên|Email|Họ và tên|Số cổ phiếu',
        '1|Đỗ Văn Cường||Lê Văn An|6',
      ],
      [6],
    ],
  ])('is read with %s', async (_, lines, shares) =>
    expect(await read(lines)).toMatchObject({ errors: [], shares }),
  )

  test.each(
    [
      [
        'shares held and shares offered',
        [HEADER, '||Đang sở hữu|Đợt này', '1|Lê Văn An|500|6'],
        'duplicate-column',
      ],
      ['a reserve', [HEADER, '1|Lê Văn An|6', '2|Dự phòng|3'], 'doubtful-row'],
      [
        'a spouse',
        [`${HEADER}|Quan hệ`, '1|Lê Văn An|6|Bản thân', '2|Võ Thị Bình|0|Vợ'],
        'doubtful-row',
      ],
      [
        'a second post',
        [`${HEADER}|Chức vụ`, '1|Lê Văn An|6|Chủ tịch', '||3|Giám đốc', '2|Võ Thị Bình|2|Kế toán'],
        'doubtful-row',
        ['B2:B3'],
      ],
    ].map(([name, lines, code, merges = []]) => [name, lines, code, merges]),
  )('asks about %s', async (_, lines, code, merges) =>
    expect((await read(lines, merges)).errors).toMatchObject([{ code }]),
  )
})
