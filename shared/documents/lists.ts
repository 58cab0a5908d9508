import { inputCell } from '../allocation/export.ts'
import { isForeign } from '../compliance/recipients.ts'
import { text } from '../core/language.ts'
import { spread } from '../core/portions.ts'
import { sum } from '../core/sum.ts'
import type { Member } from '../programme/member.ts'
import { takesMoney, termsFor, tierNamed } from '../programme/tiers.ts'
import type { DetailedPurchase } from '../register/events.ts'
import type { Holding } from '../register/holder.ts'
import { sharesIn } from '../register/parcels.ts'
import type { Details } from '../roster/details.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import { showCell } from '../rules/columns.ts'
import type { Rules } from '../rules/schema.ts'
import type { Output, OutputRow } from '../tables/output.ts'
import type { Cell } from '../tables/sheet.ts'
import { cellText, DEFAULT_COLUMN_WIDTH } from '../tables/sheet.ts'
import { formatDate, type IsoDate } from '../vietnam/dates.ts'
import { fold } from '../vietnam/text.ts'
import { signature } from './administrative.ts'
import { bold, centred, type Document } from './blocks.ts'
import { boardResolution } from './clauses.ts'
import type { Dossier } from './dossier.ts'
import { footerOf, nameOf, signatureLines } from './letter.ts'
import type { Voice } from './voice.ts'

const ERASED = text('(đã xóa dữ liệu)', '(erased)')
const TOTAL = text('Tổng cộng', 'Total')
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

/** Whose list it is, and in which language. */
export type ListOwner = Pick<Dossier, 'programme' | 'voice'>

/** The heading and the signature of a list. Until the board approves it, it is a draft. */
export function titled(
  { programme, voice }: ListOwner,
  title: string,
  note: string,
  signedFor: 'board' | 'company',
): Pick<Output, 'name' | 'titles' | 'signature'> {
  const { say } = voice
  const sender = { issuer: programme.issuer, voice }
  const draft = programme.status === 'draft' ? say(' · DỰ THẢO', ' · DRAFT') : ''
  return {
    name: say('Danh sách', 'List'),
    titles: [title, `${nameOf(sender)} · ${programme.name}`, note + draft],
    signature: signatureLines(sender, signedFor),
  }
}

/** Subsidiaries are kept apart: each employer's people together, under its name and subtotal. */
function byEmployer<Listed extends { details: Details }>(
  { say }: Voice,
  people: readonly Listed[],
  rowsOf: (people: readonly Listed[]) => OutputRow[],
  sumRow: (label: string, people: readonly Listed[]) => OutputRow,
): OutputRow[] {
  const employers = [...Map.groupBy(people, ({ details }) => fold(details.employer ?? '')).values()]
  if (employers.length < 2) {
    return rowsOf(people)
  }
  return employers.flatMap((staff) => [
    sumRow(
      (staff[0]?.details.employer ?? say('Chưa ghi công ty', 'No employer given')).toUpperCase(),
      staff,
    ),
    ...rowsOf(staff),
  ])
}

/** By department, with subtotals, and with every input that is needed to check each figure. */
export function approvedList(owner: ListOwner, rules: Rules, members: readonly Member[]): Output {
  const { programme, voice } = owner
  const { say, of, given } = voice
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
      ? of(showCell(departmentColumn, cells.department, rules.columns))
      : (details.department ?? '')
  const { terms } = programme
  const tierCells = ({ details }: Member): OutputRow['cells'] => [
    tierNamed(terms, details.tier)?.name,
    termsFor(terms, details.tier).price,
  ]
  const tierColumns =
    terms.tiers.length > 0
      ? [
          { title: say('Nhóm áp dụng', 'Tier'), width: 14 },
          { title: say('Giá (đồng)', 'Price (VND)'), width: 12 },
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
            member.name || of(ERASED),
            ...inputs.map((column) => inputCell(column, member.inputs, rules, voice.language)),
            ...(tierColumns.length > 0 ? tierCells(member) : []),
            member.shares,
            member.adjustment
              ? `${say('HĐQT điều chỉnh từ', 'Adjusted by the Board from')} ${given(member.formulaShares)}`
              : '',
          ],
        }))
        return department || sections.length > 1
          ? [
              sumRow(
                roman(section + 1),
                department || say('Bộ phận khác', 'Other departments'),
                people,
              ),
              ...memberRows,
            ]
          : memberRows
      },
    )
  const rows = byEmployer(voice, listed, rowsOf, (label, people) => sumRow('', label, people))
  return {
    ...titled(
      owner,
      say(
        `DANH SÁCH NGƯỜI LAO ĐỘNG ĐƯỢC ${takesMoney(terms) ? 'MUA' : 'THƯỞNG'} CỔ PHIẾU`,
        'LIST OF EMPLOYEES WHO ARE ALLOCATED SHARES',
      ),
      `${say('Kèm theo', 'Attached to')} ${boardResolution(owner)}`,
      'board',
    ),
    columns: [
      { title: say('STT', 'No.'), width: 7 },
      { title: of(COMMON_FIELDS.id.label), width: 12 },
      { title: of(COMMON_FIELDS.name.label), width: 30 },
      ...inputs.map(({ label, type }) => ({
        title: of(label),
        width: type === 'choice' ? 24 : 14,
      })),
      ...tierColumns,
      { title: of(COMMON_FIELDS.published.label), width: 15 },
      ...(adjusted ? [{ title: of(COMMON_FIELDS.remarks.label), width: 26 }] : []),
    ],
    rows: [...rows, sumRow('', of(TOTAL), listed)],
  }
}

function totalsOf<Figure extends string>(
  people: readonly Record<Figure, number>[],
  ...figures: Figure[]
): number[] {
  return figures.map((figure) => sum(people.map((person) => person[figure])))
}

export function paidList(owner: ListOwner, buyers: readonly DetailedPurchase[]): Output {
  const { programme, voice } = owner
  const { say, of, date } = voice
  const verb = takesMoney(programme.terms) ? 'mua' : 'nhận'
  const rowsOf = (people: typeof buyers): OutputRow[] =>
    people.map(({ personId, name, details, shares, cost }, index) => ({
      cells: [index + 1, personId, name || of(ERASED), details.idNumber, shares, cost],
    }))
  const sumRow = (label: string, people: typeof buyers): OutputRow => ({
    bold: true,
    cells: ['', '', label, '', ...totalsOf(people, 'shares', 'cost')],
  })
  return {
    ...titled(
      owner,
      say(
        `DANH SÁCH NGƯỜI LAO ĐỘNG ĐÃ ${verb.toUpperCase()} CỔ PHIẾU`,
        'LIST OF EMPLOYEES WHO RECEIVED SHARES',
      ),
      `${say('Ngày kết thúc đợt phát hành', 'End of the issuance')}: ${date(programme.completion?.endedOn)}`,
      'company',
    ),
    columns: [
      { title: say('STT', 'No.'), width: 7 },
      { title: say('Mã NV', 'Staff code'), width: 12 },
      { title: say('Họ và tên', 'Full name'), width: 30 },
      { title: say('Số giấy tờ', 'ID number'), width: 18 },
      { title: say(`Số cổ phiếu đã ${verb}`, 'Shares'), width: 14 },
      { title: say('Số tiền (đồng)', 'Amount (VND)'), width: 20 },
    ],
    rows: [...byEmployer(voice, buyers, rowsOf, sumRow), sumRow(of(TOTAL), buyers)],
  }
}

const DETAIL_COLUMN_COUNT = 6
const NATIONALITIES = { true: text('Nước ngoài', 'Foreign'), false: text('Việt Nam', 'Vietnamese') }

function detailCells(
  details: Details,
  { programme: { terms }, voice }: ListOwner,
): OutputRow['cells'] {
  const foreign = isForeign(details, terms)
  return [
    details.idNumber,
    details.idIssuedOn && { date: details.idIssuedOn },
    foreign === undefined ? '' : voice.of(NATIONALITIES[`${foreign}`]),
    details.address,
    details.phone,
    [details.securitiesAccount, details.securitiesCompany].join(' ').trim(),
  ]
}

type Owner = Pick<Holding, 'name' | 'shares' | 'locked' | 'releases'> & { details?: Details }

/** The holder, or each heir with their part of every figure. */
function ownersOf(holding: Holding & { details: Details }, { say }: Voice): Owner[] {
  const { name, heirs, shares, locked, releases } = holding
  if (heirs.length === 0) {
    return [holding]
  }
  const owners = [
    ...heirs.map((heir) => ({
      ...heir,
      name: `${heir.name} (${say('thừa kế từ', 'heir of')} ${name})`,
    })),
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
  owner: ListOwner,
  holders: readonly (Holding & { details: Details })[],
  on: IsoDate,
): Output {
  const { voice } = owner
  const { say, of, given, date } = voice
  const noDetails = Array<string>(DETAIL_COLUMN_COUNT).fill('')
  const rowsOf = (people: typeof holders): OutputRow[] =>
    people
      .flatMap((holding) => ownersOf(holding, voice))
      .map(({ name, details, shares, locked, releases }, index) => ({
        cells: [
          index + 1,
          name || of(ERASED),
          ...(details ? detailCells(details, owner) : noDetails),
          shares,
          locked,
          releases.map((release) => formatDate(release.on)).join(' '),
          releases.map((release) => given(release.shares)).join('; '),
        ],
      }))
  const sumRow = (label: string, people: typeof holders): OutputRow => ({
    bold: true,
    cells: ['', label, ...noDetails, ...totalsOf(people, 'shares', 'locked')],
  })
  const columns = {
    [say('STT', 'No.')]: 7,
    [say('Họ và tên', 'Full name')]: 22,
    [say('Số giấy tờ', 'ID number')]: 17,
    [say('Ngày cấp', 'Issued on')]: 14,
    [say('Quốc tịch', 'Nationality')]: 12,
    [say('Địa chỉ', 'Address')]: 32,
    [say('Điện thoại', 'Phone')]: 15,
    [say('Tài khoản chứng khoán', 'Securities account')]: 17,
    [say('Số cổ phiếu', 'Shares')]: 14,
    [say('Bị hạn chế', 'Restricted')]: 14,
    [say('Giải tỏa từ', 'Released from')]: 14,
    [say('Số giải tỏa từng đợt', 'Shares in each release')]: 14,
  }
  return {
    ...titled(
      owner,
      say(
        'DANH SÁCH NGƯỜI SỞ HỮU CỔ PHIẾU ĐỂ ĐĂNG KÝ LƯU KÝ',
        'LIST OF HOLDERS FOR THE DEPOSITORY',
      ),
      `${say('Tại ngày', 'As of')} ${date(on)}`,
      'company',
    ),
    columns: Object.entries(columns).map(([title, width]) => ({ title, width })),
    rows: [...byEmployer(voice, holders, rowsOf, sumRow), sumRow(of(TOTAL), holders)],
  }
}

/** The same list for printing. */
export function printedList(
  { titles: [title = '', ...notes] = [], columns, rows, signature: [...roles] = [] }: Output,
  voice: Voice,
): Document {
  const signer = roles.pop()
  const holdsFigures = (index: number): boolean =>
    index > 0 && rows.some(({ cells }) => typeof cells[index] === 'number')
  return {
    title,
    language: voice.language,
    footer: footerOf(voice, {}),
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
      ...(roles.length > 0
        ? [
            signature(
              roles.map((role) => centred(bold(role))),
              signer,
            ),
          ]
        : []),
    ],
  }
}

/** The allocation's table ends with the shares, their cost and a remark. */
export function titledAllocation(owner: ListOwner, table: Output): Output {
  const { say, of, shares } = owner.voice
  const sumOf = (fromEnd: number): number =>
    sum(table.rows.map(({ cells }) => Number(cells.at(fromEnd))))
  const cells = table.columns
    .map((): Cell => '')
    .with(1, of(TOTAL))
    .with(-3, sumOf(-3))
    .with(-2, sumOf(-2))
  const pool = `${say('Số phát hành', 'The pool')}: ${shares(owner.programme.terms.pool)}`
  return {
    ...table,
    titles: titled(
      owner,
      say('BẢNG TÍNH PHÂN BỔ CỔ PHIẾU', 'CALCULATION OF THE ALLOCATION'),
      pool,
      'board',
    ).titles,
    rows: [...table.rows, { bold: true, cells }],
  }
}
