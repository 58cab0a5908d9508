import { describe, expect, test } from 'vitest'
import { auditList } from '../../../shared/allocation/audit.ts'
import { boardList } from '../../../shared/presets/board-list.ts'
import { readRoster } from '../../../shared/roster/read-roster.ts'
import { allocateFile, fixture } from '../../support/lists.ts'
import { workbook } from '../../support/workbooks.ts'

const KHANH_HOA = 'khanh-hoa-2021'

describe('layouts', () => {
  const HEADER = 'Họ và tên,Chức vụ,Ngày vào làm'
  const namesIn = async (content, options) => {
    const { people, errors } = await allocateFile(content, KHANH_HOA, options)
    expect(errors).toEqual([])
    return people.map(({ name }) => name)
  }

  test.each([
    'Last name,First name,Position,Hire date\nLê Văn,An,TP,1/6/2014',
    'Họ và tên,,Chức vụ,Ngày vào làm\nLê Văn,An,TP,1/6/2014',
    'Họ và tên,Tên,Chức vụ,Ngày vào làm\nLê Văn An,An,TP,1/6/2014',
    'Họ và tên,,Công việc,\nHọ đệm,Tên,Chức danh,Ngày ký HĐLĐ\n(1),(2),(3),(4)\nLê Văn,An,TP,1/6/2014',
    '"Họ tên\nFull name",Chức vụ / Title,Ngày vào làm (dd/mm/yyyy) *\nLê Văn An,TP,1-Jun-14',
  ])('the name is read from %j', async (content) =>
    expect(await namesIn(content)).toEqual(['Lê Văn An']),
  )

  test.each([
    ['a title merged down belongs to each row', 'merged-cells'],
    ['a hidden row counts', 'hidden-row'],
  ])('%s', async (_, notice) => {
    const rows = [HEADER.split(','), ['Lê An', 'TP', '1/6/2014'], ['Võ Bình', null, '1/6/2014']]
    const file = workbook({ DS: { rows, merges: ['B2:B3'], '!rows': [{}, {}, { hidden: true }] } })
    const { shares, codes } = await allocateFile(file, KHANH_HOA)
    expect(shares).toEqual([250_000, 250_000])
    expect(codes).toContain(notice)
  })

  test('two sheets that both hold a list must be chosen between', async () => {
    const sheet = (name) => ({ rows: [HEADER.split(','), [name, 'TP', '1/6/2014']] })
    const file = workbook({ 2025: sheet('Lê An'), 2026: sheet('Võ Bình') })
    expect((await allocateFile(file, KHANH_HOA)).errors).toMatchObject([
      { code: 'several-sheets', suggestions: ['2025', '2026'] },
    ])
    expect(await namesIn(file, { mapping: { sheet: '2026' } })).toEqual(['Võ Bình'])
  })

  test('people whose names begin like a total or a note are people', async () => {
    const names = ['Tống Ban Mai', 'Lưu Ý Nhi', 'Phong Văn Cộng']
    expect(
      await namesIn(
        [HEADER, ...names.map((name) => `${name},TP,1/6/2014`), 'Tổng cộng,,'].join('\n'),
      ),
    ).toEqual(names)
  })

  test('mapping a column without a heading keeps the first person out of the header', async () => {
    const list = 'Họ và tên,Chức vụ,\nLê An,TP,1/6/2014\nVõ Bình,TP,1/6/2014'
    const { name } = (await allocateFile(list, KHANH_HOA)).compiled.rules.columns.find(
      ({ type }) => type === 'date',
    )
    expect(await namesIn(list, { mapping: { columns: { C: name } } })).toEqual(['Lê An', 'Võ Bình'])
  })

  test('a name that begins like a total is a person’s without a code or title', async () => {
    const names = ['Tống Khôi Nguyên', 'Tống Công Minh', 'Công Phong Lan']
    const rows = [...names.map((name) => `${name},80,1/6/2014`), 'Tống cộng,240,', 'Tong cong,240,']
    const { people } = await allocateFile(
      ['Họ và tên,Điểm hiệu quả,Ngày vào làm', ...rows].join('\n'),
      JSON.parse(fixture('fifth-regulation.json')),
      { pool: 1_000 },
    )
    expect(people.map(({ name }) => name)).toEqual(names)
  })

  test('a subtotal is checked at once, however far down the sheet its rows are', () => {
    const far = 4_000_000_000
    const rows = [
      { number: 1, cells: ['Họ và tên', 'Số cổ phiếu'] },
      { number: far, cells: ['Lê Văn An', 5] },
      { number: far + 1, cells: ['Cộng', 5] },
    ]
    const { subtotals } = readRoster([{ name: '', rows, merges: [] }], boardList.rules)
    expect(subtotals).toMatchObject([{ printed: 5, sumOfRows: 5 }])
  })

  test('subtotals under each section are checked against the rows above them', async () => {
    const list = [
      `${HEADER},Số cổ phiếu`,
      'Phòng A',
      'Lê An,TP,1/6/2014,250.000',
      'Cộng,,,250.000',
      'Phòng B',
      'Võ Bình,TP,1/6/2014,250.000',
      'Cộng,,,205.000',
      'Tổng cộng,,,500.000',
    ].join('\n')
    const result = await allocateFile(list, KHANH_HOA)
    expect(result.people.map(({ details }) => details.department)).toEqual(['Phòng A', 'Phòng B'])
    expect(auditList(result.roster, result)).toMatchObject({
      matching: 2,
      subtotalsChecked: 3,
      subtotalDifferences: [{ row: 7 }],
    })
  })

  test.each([
    ['a name alone', `${HEADER}\nLê An,TP,1/6/2014\nVõ Bình`, 'doubtful-row', 3],
    [
      'a name alone, last, under a subtotal',
      `${HEADER}\nLê An,TP,1/6/2014\nCộng\nVõ Bình,TP,`,
      'missing-value',
      4,
    ],
    ['no name', `${HEADER}\n,TP,1/6/2014`, 'missing-value', 2],
    ['a stray separator', `${HEADER}\nLê An,TP,1/6/2014,x`, 'extra-cells', 2],
    ['month-first dates', `${HEADER}\nLê An,TP,6/15/2014`, 'month-first-date', 2],
    ['letters lost to a code page', `${HEADER}\nNguy?n An,TP,1/6/2014`, 'invalid-name', 2],
    ['a formula error', `${HEADER},Xin nghỉ việc\nLê An,TP,1/6/2014,#N/A`, 'cell-error', 2],
    ['an unclear flag', `${HEADER},Xin nghỉ việc\nLê An,TP,1/6/2014,đang xét`, 'invalid-flag', 2],
    [
      'two columns for one field',
      'Họ tên,Chức danh,Vị trí,Ngày vào làm\nLê An,TP,PP,1/6/2014',
      'duplicate-column',
      1,
    ],
    ['no header', 'Lê An,TP,1/6/2014', 'header-not-found', undefined],
    ['only a header', HEADER, 'no-people', undefined],
  ])('%s is an error', async (_, content, code, row) => {
    const [first] = (await allocateFile(content, KHANH_HOA)).errors
    expect(first?.code).toBe(code)
    expect(first.row).toBe(row)
  })

  test('a mapped column under an unknown name follows the mapped date order', async () => {
    const { people } = await allocateFile('Họ tên,Chức vụ,Mốc\nLê An,TP,6/5/2014', KHANH_HOA, {
      mapping: { dateOrder: 'month-first', columns: { Mốc: 'startDate' } },
    })
    expect(people[0].inputs.startDate).toBe('2014-06-05')
  })
})

describe('numbers', () => {
  const masan = (...cells) =>
    allocateFile(
      [
        'Họ tên;Cấp bậc;Điểm cấp bậc;a;b;d;e;Số tháng làm việc',
        `Lê An;4;10;${cells.join(';')}`,
      ].join('\n'),
      'masan-2026',
    )

  test.each([
    [['0.8', '1', '1', '1.045', '12'], { kpi: 1.045 }],
    [['0,8', '1', '1', '1,045', '12'], { kpi: 1.045 }],
    [['1', '1', '1.500', '1', '12'], { job: 1.5 }],
    [['85%', '1', '1', '105 %', '1 năm 2 tháng'], { company: 0.85, kpi: 1.05, serviceMonths: 14 }],
  ])('the cells %j are read as %j', async (cells, inputs) =>
    expect((await masan(...cells)).people[0].inputs).toMatchObject(inputs),
  )

  test('1.045 with nothing to settle it names both readings', async () => {
    expect((await masan(1, 1, 1, '1.045', 12)).errors).toMatchObject([
      { code: 'ambiguous-number', message: { en: expect.stringContaining('1045 or 1.045') } },
    ])
  })

  test('service in months is never taken for years', async () => {
    const { people } = await allocateFile(
      'Họ tên,Chức vụ,Thâm niên (tháng)\nLê An,TP,40',
      KHANH_HOA,
    )
    expect(people[0].inputs).toEqual({ title: ['departmentHead'], serviceMonths: 40 })
  })
})
