// Small copies of what real staff lists do, each with the answer that its owner would give.
import { describe, expect, test } from 'vitest'
import { allocateFile, fixture } from '../../support/lists.ts'

const rulesIn = (name) => JSON.parse(fixture(`lists/rules-${name}.json`))
const read = (name, { rules = 'khanh-hoa-2021', mapping } = {}) =>
  allocateFile(fixture(`lists/${name.includes('.') ? name : `${name}.xlsx`}`), rules, {
    pool: 10_000,
    mapping,
  })
const findingIn = ({ findings }, code) => findings.find((finding) => finding.code === code)
const namesIn = ({ people }) => people.map(({ name }) => name)

test.each(
  [
    ['total-as-person', [6_000, 4_000], { rules: rulesIn('months') }],
    ['name-as-section', [3_333, 3_333, 3_333], { rules: rulesIn('equal') }],
    ['1904-unformatted', [5_200, 4_700]],
    ['two-row-header', [6_100, 3_800]],
    ['subtotal-without-label', [6_100, 3_800]],
    ['cell-past-column-200', [6_100, 3_800]],
    ['no-xl-folder', [6_100, 3_800]],
    ['whole-row-merge', [6_100, 3_800]],
    ['misa-headers', [10_000]],
    [
      'sheet-per-department',
      [4_400, 2_800, 2_700],
      { mapping: { sheets: ['Kế toán', 'Kỹ thuật'] } },
    ],
  ].map(([name, shares, options = {}]) => [name, shares, options]),
)('%s gives %j', async (name, shares, options) =>
  expect(await read(name, options)).toMatchObject({ errors: [], shares }),
)

test('a relative’s email and address are not the employee’s', async () => {
  const [{ details }] = (await read('emergency-email')).people
  expect(details.email).toBe('an@example.com')
  expect(details.address).toBeUndefined()
})

test('a year in a date cell is an error on that cell', async () =>
  expect((await read('year-in-date-cell')).errors).toMatchObject([
    { code: 'invalid-date', sheet: 'Sheet', cell: 'D2' },
  ]))

test('VNI names are converted and reported', async () => {
  const result = await read('vni-names')
  expect(namesIn(result)).toEqual(['Nguyễn Văn An', 'Trần Thị Bình', 'Đỗ Hữu Cường'])
  expect(findingIn(result, 'text-converted')).toMatchObject({
    severity: 'warning',
    rows: [2, 3, 4],
  })
})

test.each(['struck-through', 'leaver-status'])(
  '%s warns of Bình, and can leave her out',
  async (name) => {
    const counted = await read(name)
    expect(namesIn(counted)).toContain('Trần Thị Bình')
    expect(findingIn(counted, 'possible-leaver')).toMatchObject({ severity: 'warning', row: 3 })
    const without = await read(name, { mapping: { leavers: 'skip' } })
    expect(namesIn(without)).toEqual(namesIn(counted).filter((each) => each !== 'Trần Thị Bình'))
  },
)

test('a nationality code is asked about', async () => {
  const rules = 'song-da-2026'
  expect((await read('nationality-01', { rules })).errors).toMatchObject([
    { code: 'unknown-code', cell: 'G3' },
  ])
  for (const [meaning, foreign] of [
    ['VN', false],
    ['yes', true],
  ]) {
    const { people } = await read('nationality-01', {
      rules,
      mapping: { values: { foreign: { '01': meaning } } },
    })
    expect(people[1].details.foreign).toBe(foreign)
  }
})

test('the visible sheet is read', async () =>
  expect(namesIn(await read('hidden-sheet-wins'))).toEqual(['Đỗ Hữu Cường']))

test('an old ID card gets its zero back', async () => {
  const result = await read('eight-digit-cmnd')
  expect(result.people[0].details.idNumber).toBe('012345678')
  expect(findingIn(result, 'leading-zero-restored').severity).toBe('warning')
})

test.each([
  ['stand-in.numbers', /Numbers/],
  ['password-stand-in.ods', /password/],
])('%s is refused for its true cause', async (name, cause) =>
  expect(read(name)).rejects.toMatchObject({
    findings: [{ message: { en: expect.stringMatching(cause) } }],
  }),
)

describe('headings', () => {
  const detailsUnder = async (headings, cells) =>
    (await allocateFile(`Họ và tên,${headings}\nLê Văn An,${cells}`, rulesIn('equal'), { pool: 1 }))
      .people[0].details

  test.each([
    [
      'Email cá nhân,Work Email',
      'home@example.com,work@example.com',
      { email: 'work@example.com' },
    ],
    ['Email cơ quan,Email cá nhân', ',home@example.com', { email: 'home@example.com' }],
    [
      'Số chứng minh thư nhân dân,Ngày cấp CMND,Nơi cấp CMND',
      '000000001,01/02/2010,Hà Nội',
      { idNumber: '000000001', idIssuedOn: '2010-02-01', idIssuedBy: 'Hà Nội' },
    ],
    ['CMND,CCCD', '000000001,000190000001', { idNumber: '000190000001' }],
    ['Tên đơn vị công tác', 'Kho', { department: 'Kho' }],
    [
      'Email quản lý trực tiếp,SĐT vợ/chồng,CCCD người phụ thuộc',
      'boss@example.com,0900000001,000190000002',
      {},
    ],
    ['Người liên hệ khẩn cấp,Điện thoại,Địa chỉ', 'Lê Thị Mai,0900000001,1 Đường Mẫu', {}],
  ])('%s', async (headings, cells, details) =>
    expect(await detailsUnder(headings, cells)).toEqual(details),
  )

  test('sixty unused columns are one finding', async () => {
    const unused = Array.from({ length: 60 }, (_, index) => `Phụ cấp ${index}`)
    const list = `Họ và tên,${unused}\nLê Văn An,${unused.map(() => 1)}`
    const { codes } = await allocateFile(list, rulesIn('equal'), { pool: 1 })
    expect(codes.filter((code) => code === 'unknown-column')).toHaveLength(1)
  })
})

test.each([
  ['Ghi chú', 'Đã nghỉ từ 01/03/2026', true],
  ['Ghi chú', 'Nghỉ thai sản', false],
  ['Ghi chú', 'Thay chị Lan đã nghỉ việc', false],
  ['Ghi chú', 'Đã rút đơn xin nghỉ việc', false],
  ['Ghi chú', 'Thanh lý HĐ', true],
  ['Trạng thái', 'Chuyển công tác', true],
  ['Active', 'N', true],
  ['Active', 'Y', false],
  ['Tình trạng', 'Resigned', true],
  ['Tình trạng', 'Chưa nghỉ việc', false],
  ['Ngày thôi việc', '01/03/2026', true],
  ['Ngày thôi việc', '31/12/9999', false],
])('%s “%s”: has left is %s', async (heading, cell, hasLeft) => {
  const { codes } = await allocateFile(
    `Họ và tên,${heading}\nLê Văn An,${cell}`,
    rulesIn('equal'),
    { pool: 1 },
  )
  expect(codes.includes('possible-leaver')).toBe(hasLeft)
})

test.each([
  ['TCVN3 bytes', Buffer.from('H\xe4 v\xb5 t\xaan\nNguy\xd4n V\xa8n \xa7\xf8c', 'latin1')],
  ['TCVN3 pasted into Unicode', 'Họ và tên\nNguyÔn V¨n §øc'],
  ['VNI', 'Hoï vaø teân\nNguyeãn Vaên Ñöùc'],
  ['HTML entities', 'Họ và tên\n"Nguy&#7877;n V&abreve;n &#x110;ức"'],
  ['an Icelandic Ð', 'Họ và tên\nNguyễn Văn Ðức'],
])('a name in %s is read', async (_, content) =>
  expect(namesIn(await allocateFile(content, rulesIn('equal'), { pool: 1 }))).toEqual([
    'Nguyễn Văn Đức',
  ]),
)

test('names with only Latin-1 letters are not taken for an old font', async () => {
  const names = ['Lê Hòa Bình', 'José Müller', 'Ngô Thúy Vân']
  const result = await allocateFile(['Họ và tên', ...names].join('\n'), rulesIn('equal'), {
    pool: 3,
  })
  expect(namesIn(result)).toEqual(names)
})
