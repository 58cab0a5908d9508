// Known people, wrapped in the layouts that offices give their lists. Every name is invented.
import * as fc from 'fast-check'

const pick = (words) => fc.constantFrom(...words.split('|'))
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined })

const usualName = fc
  .tuple(
    pick('Nguyễn|Trần|Lê|Phạm|Hoàng|Võ|Đặng|Bùi|Đỗ|Tống|Tô|Lưu|Cao|Hà|Văn|Mai'),
    pick('Văn|Thị|Minh|Hữu|Công|Thị Thu|Ngọc|Đức|Quốc|Thanh'),
    pick('An|Bình|Ban|Phong|Cường|Dũng|Khôi|Hoa|Nam|Trang|Tổng|Chi|Ngân|Công'),
  )
  .map((parts) => parts.join(' '))
const awkwardName = pick(
  "Ban Thị Hoa|Phòng Văn Sơn|Lưu Ý Nhi|Tô Hoài|Lê An|Y Blok Niê|H'Linh Êban|A Lăng Nhớ|John Sample|Kim Min-jun|Sato Ken|Tống Khôi|Đội Minh Quân|Khoa Năng Lập|Ka Hiền|Nguyễn Văn An (B)|Chi Lan|Cống Thị Mây",
)
const person = fc.record({
  name: fc.oneof({ weight: 5, arbitrary: usualName }, { weight: 1, arbitrary: awkwardName }),
  title: pick('Giám đốc|Kế toán trưởng|Trưởng phòng|Nhân viên|Công nhân|Lái xe|Tổ trưởng'),
  year: fc.integer({ min: 1995, max: 2025 }),
  days: fc.integer({ min: 18, max: 26 }),
  pay: fc.integer({ min: 50, max: 400 }).map((each) => each * 100_000),
})
const group = fc.record({
  label: pick(
    'Phòng Kế toán|BAN GIÁM ĐỐC|Kinh doanh|Hành chính nhân sự|Tổ cơ khí 2|Kho Long Bình|Gián tiếp|Sales|Dự án A1|KHỐI VĂN PHÒNG|Bảo vệ|Tàu Sao Mai|Hà Nội|Trực tiếp sản xuất|IT',
  ),
  people: fc.array(person, { minLength: 1, maxLength: 7 }),
})

export const layouts = fc.record({
  groups: fc.array(group, { minLength: 1, maxLength: 4 }),
  numbering: fc.constantFrom('through', 'through', 'restarting', undefined),
  hasCodes: fc.boolean(),
  hasTitles: fc.boolean(),
  hasDates: fc.boolean(),
  hasPay: fc.boolean(),
  splitsNames: fc.constantFrom(false, false, false, true),
  spelling: fc.constantFrom('plain', 'plain', 'plain', 'capitals', 'unaccented'),
  hasLetterhead: fc.boolean(),
  hasSecondHeader: fc.boolean(),
  underHeader: sometimes(pick('numbers|brackets|letters|units')),
  sections: sometimes(pick('first|name|roman|lettered|inline')),
  sectionsHaveSums: fc.boolean(),
  subtotal: sometimes(pick('Cộng|Cộng bộ phận|Tổng|Subtotal|Cộng:|')),
  total: sometimes(pick('Tổng cộng|TỔNG CỘNG:|Tổng số|Total|Toàn công ty|Cả đơn vị|')),
  totalAt: pick('name|name|first|top'),
  repeatsHeader: fc.constantFrom(false, false, false, true),
  signatures: sometimes(pick('titles|names')),
  hasFootnote: fc.boolean(),
  figuresAsText: fc.boolean(),
})

const SPELLINGS = {
  plain: (name) => name,
  capitals: (name) => name.toUpperCase(),
  unaccented: (name) =>
    name.normalize('NFD').replace(/\p{M}/gu, '').replace(/đ/g, 'd').replace(/Đ/g, 'D'),
}

function columnsOf({ numbering, hasCodes, splitsNames, hasTitles, hasDates, hasPay }) {
  return Object.entries({
    ordinal: numbering && 'STT',
    code: hasCodes && 'Mã NV',
    name: splitsNames ? 'Họ đệm' : 'Họ và tên',
    given: splitsNames && 'Tên',
    title: hasTitles && 'Chức vụ',
    date: hasDates && 'Ngày vào làm',
    days: hasPay && 'Thu nhập',
    pay: hasPay && 'Thực lĩnh',
  }).filter(([, heading]) => heading)
}

function headerRows({ hasPay, hasSecondHeader, underHeader }, columns, row) {
  const headings = Object.fromEntries(columns)
  const under = {
    numbers: columns.map((_, index) => index + 1),
    brackets: columns.map((_, index) => `(${index + 1})`),
    letters: columns.map((_, index) => 'ABC'[index] ?? index - 2),
    units: hasPay && row({ days: 'ngày', pay: 'đồng' }),
  }[underHeader]
  return [
    ...(hasPay && hasSecondHeader
      ? [row({ ...headings, pay: '' }), row({ days: 'Ngày công', pay: 'Số tiền' })]
      : [row(headings)]),
    ...(under ? [under] : []),
  ]
}

function footerRows({ signatures, hasFootnote }, width) {
  const spread = (left, middle, right) =>
    width > 3
      ? ['', left, ...Array(width - 4).fill(''), middle, right]
      : [left, right].slice(0, width)
  return [
    ...(hasFootnote ? [[], ['Ghi chú: số liệu do phòng nhân sự cung cấp.']] : []),
    ...(signatures
      ? [
          [],
          [...Array(width - 1).fill(''), 'Hà Nội, ngày 05 tháng 01 năm 2026'],
          spread('Người lập biểu', 'Kế toán trưởng', 'Giám đốc'),
          spread('(Ký, họ tên)', '(Ký, họ tên)', '(Ký, đóng dấu)'),
        ]
      : []),
    ...(signatures === 'names' ? [[], spread('Vũ Thị Lập', 'Ngô Văn Toán', 'Đinh Quốc Đốc')] : []),
  ]
}

/** The rows of a sheet, and the names of the people who are really on it. */
export function sheetFor(layout) {
  const { groups, numbering, hasPay, sections, subtotal, total, totalAt, splitsNames } = layout
  const columns = columnsOf(layout)
  const first = columns[0][0]
  const figure = (value) => (layout.figuresAsText ? value.toLocaleString('vi-VN') : value)
  const row = (cells) => columns.map(([key]) => cells[key] ?? '')
  const sums = (people) =>
    Object.fromEntries(
      ['days', 'pay'].map((key) => [key, figure(people.reduce((sum, each) => sum + each[key], 0))]),
    )
  const everyone = groups.flatMap(({ people }) => people)
  const header = headerRows(layout, columns, row)
  const totalRows =
    hasPay && total !== undefined
      ? [row({ [totalAt === 'first' ? first : 'name']: total, ...sums(everyone) })]
      : []
  const names = []

  function personRow({ name, title, year, days, pay }, index) {
    const written = SPELLINGS[layout.spelling](name)
    names.push(written)
    const cut = written.lastIndexOf(' ')
    return row({
      ordinal: numbering === 'restarting' && sections ? index + 1 : names.length,
      code: `NV${100 + names.length}`,
      name: splitsNames ? written.slice(0, cut) : written,
      given: written.slice(cut + 1),
      title,
      date: `15/03/${year}`,
      days,
      pay: figure(pay),
    })
  }
  function sectionRow({ label, people }, index) {
    const mark = sections === 'lettered' ? 'ABCD'[index] : ['I', 'II', 'III', 'IV'][index]
    const marked =
      numbering && sections !== 'inline'
        ? { ordinal: mark, name: label }
        : { [first]: `${mark}. ${label}` }
    const cells = { first: { [first]: label }, name: { name: label } }[sections] ?? marked
    return row({ ...cells, ...(layout.sectionsHaveSums && subtotal === undefined && sums(people)) })
  }
  const body = groups.flatMap((each, index) => [
    ...(layout.repeatsHeader && index === 1 ? header : []),
    ...(sections ? [sectionRow(each, index)] : []),
    ...each.people.map(personRow),
    ...(hasPay && subtotal !== undefined ? [row({ name: subtotal, ...sums(each.people) })] : []),
  ])
  const rows = [
    ...(layout.hasLetterhead ? [['CÔNG TY CỔ PHẦN MẪU'], ['BẢNG LƯƠNG THÁNG 12/2025'], []] : []),
    ...header,
    ...(totalAt === 'top' ? [...totalRows, ...body] : [...body, ...totalRows]),
    ...footerRows(layout, columns.length),
  ]
  return { rows, names }
}
