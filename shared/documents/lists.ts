import { inputCell } from '../allocation/export.ts'
import { isForeign } from '../compliance/recipients.ts'
import { sum } from '../core/sum.ts'
import type { Member } from '../programme/member.ts'
import type { Programme } from '../programme/programme.ts'
import type { Terms } from '../programme/terms.ts'
import { takesMoney, termsFor, tierNamed } from '../programme/tiers.ts'
import type { DetailedPurchase } from '../register/events.ts'
import type { Holding } from '../register/holder.ts'
import { spread } from '../register/lock-up.ts'
import { sharesIn } from '../register/parcels.ts'
import type { Details } from '../roster/details.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import { showCell } from '../rules/columns.ts'
import type { Rules } from '../rules/schema.ts'
import type { Output, OutputRow } from '../tables/output.ts'
import { cellText, DEFAULT_COLUMN_WIDTH } from '../tables/sheet.ts'
import { formatDate, type IsoDate } from '../vietnam/dates.ts'
import { fold } from '../vietnam/text.ts'
import { dateOrDots, orDots } from './administrative.ts'
import { bold, centred, type Document } from './blocks.ts'
import { companyName, DRAFT_FOOTER } from './dossier.ts'

const ERASED = '(đã xóa dữ liệu)'
/** In characters, over all of a list's columns. */
const WIDEST_PORTRAIT = 110
const NUMERALS: [number, string][] = [
  [100, 'C'],
  [90, 'XC'],
  [50, 'L'],
  [40, 'XL'],
  [10, 'X'],
  [9, 'IX'],
  [5, 'V'],
  [4, 'IV'],
  [1, 'I'],
]

function roman(number: number): string {
  let numeral = ''
  let left = number
  for (const [value, letters] of NUMERALS) {
    while (left >= value) {
      numeral += letters
      left -= value
    }
  }
  return numeral
}

function titled(
  programme: Programme,
  title: string,
  note: string,
): Pick<Output, 'name' | 'titles'> {
  return {
    name: 'Danh sách',
    titles: [title, `${companyName(programme)} · ${programme.name}`, `${note} · DỰ THẢO`],
  }
}

/** Subsidiaries are kept apart: each employer's people together, under its name and subtotal. */
function byEmployer<Listed extends { details: Details }>(
  people: readonly Listed[],
  rowsOf: (people: readonly Listed[]) => OutputRow[],
  sumRow: (label: string, people: readonly Listed[]) => OutputRow,
): OutputRow[] {
  const employers = [...Map.groupBy(people, ({ details }) => fold(details.employer ?? '')).values()]
  if (employers.length < 2) {
    return rowsOf(people)
  }
  return employers.flatMap((staff) => [
    sumRow((staff[0]?.details.employer ?? 'Chưa ghi công ty').toUpperCase(), staff),
    ...rowsOf(staff),
  ])
}

/** By department, with subtotals, and with every input that is needed to check each figure. */
export function approvedList(
  programme: Programme,
  rules: Rules,
  members: readonly Member[],
): Output {
  // Newcomers to a redistribution were not on the list that the board approved.
  const listed = members
    .slice(0, programme.result.approvedHeadcount)
    .filter(({ eligible }) => eligible)
  const departmentColumn = rules.columns.find(({ name }) => name === 'department')
  const inputs = rules.columns.filter(
    (column) =>
      column !== departmentColumn &&
      column.name !== 'published' &&
      listed.some(
        (member) =>
          member.inputs[column.name] || member.inputs[column.name] === 0 || !column.optional,
      ),
  )
  const departmentOf = ({ inputs: cells, details }: Member): string =>
    departmentColumn && cells.department
      ? showCell(departmentColumn, cells.department, rules.columns).vi
      : (details.department ?? '')
  const { terms, approval } = programme
  const tierCells = ({ details }: Member): OutputRow['cells'] => [
    tierNamed(terms, details.tier)?.name,
    termsFor(terms, details.tier).price,
  ]
  const tierColumns =
    terms.tiers.length > 0
      ? [
          { title: 'Nhóm áp dụng', width: 14 },
          { title: 'Giá (đồng)', width: 12 },
        ]
      : []
  const adjusted = listed.some(({ adjustment }) => adjustment)
  const sumRow = (ordinal: string, label: string, people: readonly Member[]): OutputRow => ({
    bold: true,
    cells: [
      ordinal,
      '',
      label,
      ...[...inputs, ...tierColumns].map(() => ''),
      sum(people.map(({ shares }) => shares)),
    ],
  })

  const rowsOf = (staff: readonly Member[]): OutputRow[] =>
    [...Map.groupBy(staff, (member) => fold(departmentOf(member))).values()].flatMap(
      (people, section, sections): OutputRow[] => {
        const department = departmentOf(people[0] as Member)
        const memberRows = people.map((member, index) => ({
          cells: [
            index + 1,
            member.id,
            member.name || ERASED,
            ...inputs.map((column) => inputCell(column, member.inputs, rules, 'vi')),
            ...(tierColumns.length > 0 ? tierCells(member) : []),
            member.shares,
            member.adjustment ? `HĐQT điều chỉnh từ ${orDots(member.formulaShares)}` : '',
          ],
        }))
        return department || sections.length > 1
          ? [sumRow(roman(section + 1), department || 'Bộ phận khác', people), ...memberRows]
          : memberRows
      },
    )
  const rows = byEmployer(listed, rowsOf, (label, people) => sumRow('', label, people))
  return {
    ...titled(
      programme,
      `DANH SÁCH NGƯỜI LAO ĐỘNG ĐƯỢC ${takesMoney(terms) ? 'MUA' : 'THƯỞNG'} CỔ PHIẾU`,
      `Kèm theo Nghị quyết số ${orDots(approval?.resolutionNumber)} ` +
        `ngày ${dateOrDots(approval?.resolutionDate)}`,
    ),
    columns: [
      { title: 'STT', width: 7 },
      { title: COMMON_FIELDS.id.label.vi, width: 12 },
      { title: COMMON_FIELDS.name.label.vi, width: 30 },
      ...inputs.map(({ label, type }) => ({ title: label.vi, width: type === 'choice' ? 24 : 14 })),
      ...tierColumns,
      { title: COMMON_FIELDS.published.label.vi, width: 15 },
      ...(adjusted ? [{ title: COMMON_FIELDS.remarks.label.vi, width: 26 }] : []),
    ],
    rows: [...rows, sumRow('', 'Tổng cộng', listed)],
  }
}

function totalsOf<Figure extends string>(
  people: readonly Record<Figure, number>[],
  ...figures: Figure[]
): number[] {
  return figures.map((figure) => sum(people.map((person) => person[figure])))
}

export function paidList(programme: Programme, buyers: readonly DetailedPurchase[]): Output {
  const verb = takesMoney(programme.terms) ? 'mua' : 'nhận'
  const rowsOf = (people: typeof buyers): OutputRow[] =>
    people.map(({ personId, name, details, shares, cost }, index) => ({
      cells: [index + 1, personId, name || ERASED, details.idNumber, shares, cost],
    }))
  const sumRow = (label: string, people: typeof buyers): OutputRow => ({
    bold: true,
    cells: ['', '', label, '', ...totalsOf(people, 'shares', 'cost')],
  })
  return {
    ...titled(
      programme,
      `DANH SÁCH NGƯỜI LAO ĐỘNG ĐÃ ${verb.toUpperCase()} CỔ PHIẾU`,
      `Ngày kết thúc đợt phát hành: ${dateOrDots(programme.completion?.endedOn)}`,
    ),
    columns: [
      { title: 'STT', width: 7 },
      { title: 'Mã NV', width: 12 },
      { title: 'Họ và tên', width: 30 },
      { title: 'Số giấy tờ', width: 18 },
      { title: `Số cổ phiếu đã ${verb}`, width: 14 },
      { title: 'Số tiền (đồng)', width: 20 },
    ],
    rows: [...byEmployer(buyers, rowsOf, sumRow), sumRow('Tổng cộng', buyers)],
  }
}

const DETAIL_COLUMN_COUNT = 6
const NATIONALITIES = { true: 'Nước ngoài', false: 'Việt Nam' }

function detailCells(details: Details, terms: Terms): OutputRow['cells'] {
  const foreign = isForeign(details, terms)
  return [
    details.idNumber,
    details.idIssuedOn && { date: details.idIssuedOn },
    foreign === undefined ? '' : NATIONALITIES[`${foreign}`],
    details.address,
    details.phone,
    [details.securitiesAccount, details.securitiesCompany].join(' ').trim(),
  ]
}

type Owner = Pick<Holding, 'name' | 'shares' | 'locked' | 'releases'> & { details?: Details }

/** The holder, or each heir with their part of every figure. */
function ownersOf(holding: Holding & { details: Details }): Owner[] {
  const { name, heirs, shares, locked, releases } = holding
  if (heirs.length === 0) {
    return [holding]
  }
  const owners = [
    ...heirs.map((heir) => ({ ...heir, name: `${heir.name} (thừa kế từ ${name})` })),
    { name, shares: shares - sharesIn(heirs) },
  ]
  const partOf = (whole: number, index: number): number =>
    spread(
      whole,
      owners.map((owner) => owner.shares),
    )[index] ?? 0
  return owners
    .map((owner, index) => ({
      ...owner,
      locked: partOf(locked, index),
      releases: releases.map((release) => ({ ...release, shares: partOf(release.shares, index) })),
    }))
    .filter((owner) => owner.shares > 0)
}

export function holdersList(
  programme: Programme,
  holders: readonly (Holding & { details: Details })[],
  on: IsoDate,
): Output {
  const noDetails = Array<string>(DETAIL_COLUMN_COUNT).fill('')
  const rowsOf = (people: typeof holders): OutputRow[] =>
    people.flatMap(ownersOf).map(({ name, details, shares, locked, releases }, index) => ({
      cells: [
        index + 1,
        name || ERASED,
        ...(details ? detailCells(details, programme.terms) : noDetails),
        shares,
        locked,
        releases.map((release) => formatDate(release.on)).join(' '),
        releases.map((release) => orDots(release.shares)).join('; '),
      ],
    }))
  const sumRow = (label: string, people: typeof holders): OutputRow => ({
    bold: true,
    cells: ['', label, ...noDetails, ...totalsOf(people, 'shares', 'locked')],
  })
  const columns = {
    STT: 7,
    'Họ và tên': 22,
    'Số giấy tờ': 17,
    'Ngày cấp': 14,
    'Quốc tịch': 12,
    'Địa chỉ': 32,
    'Điện thoại': 15,
    'Tài khoản chứng khoán': 17,
    'Số cổ phiếu': 14,
    'Bị hạn chế': 14,
    'Giải tỏa từ': 14,
    'Số giải tỏa từng đợt': 14,
  }
  return {
    ...titled(
      programme,
      'DANH SÁCH NGƯỜI SỞ HỮU CỔ PHIẾU ĐỂ ĐĂNG KÝ LƯU KÝ',
      `Tại ngày ${formatDate(on)}`,
    ),
    columns: Object.entries(columns).map(([title, width]) => ({ title, width })),
    rows: [...byEmployer(holders, rowsOf, sumRow), sumRow('Tổng cộng', holders)],
  }
}

/** The same list for printing. */
export function printedList({
  titles: [title = '', ...notes] = [],
  columns,
  rows,
}: Output): Document {
  const holdsFigures = (index: number): boolean =>
    index > 0 && rows.some(({ cells }) => typeof cells[index] === 'number')
  return {
    title,
    footer: DRAFT_FOOTER,
    landscape: sum(columns.map(({ width = DEFAULT_COLUMN_WIDTH }) => width)) > WIDEST_PORTRAIT,
    blocks: [
      centred(bold(title), { size: 'large' }),
      ...notes.map((note) => centred(note)),
      {
        kind: 'table',
        columns: columns.map(({ title: heading, width = DEFAULT_COLUMN_WIDTH }, index) => ({
          title: heading,
          width,
          align: holdsFigures(index) ? 'right' : 'left',
        })),
        rows: rows.map(({ cells, bold: isBold }) => ({
          bold: isBold,
          cells: cells.map((cell) => (typeof cell === 'number' ? cell : cellText(cell))),
        })),
      },
    ],
  }
}
