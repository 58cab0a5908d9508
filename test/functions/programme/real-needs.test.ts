// What other companies' programmes need, each run from a list to the register with invented people.
import { expect, test } from 'vitest'
import { text } from '../../../shared/core/language.ts'
import { boardList } from '../../../shared/presets/board-list.ts'
import { codesOf, deployment, ok, RESOLUTION } from '../../support/api.ts'
import { query } from '../../support/database.ts'
import { textOf } from '../../support/documents.ts'
import { expectInvariants } from '../../support/invariants.ts'
import { issuance } from '../../support/issuance.ts'

const NAMES = { A: 'Nguyễn Văn An', B: 'Trần Thị Bình', C: 'Lê Minh Châu' }
const LISTED = { A: 5_000, B: 3_000, C: 2_000 }
const COMPANY = { price: 10_000, outstandingShares: 1_000_000 }

/** `columns` gives each further column's three cells. */
const listWith = (columns = {}) =>
  Object.entries(NAMES).map(([id, name], index) => ({
    'Mã NV': id,
    'Họ và tên': name,
    'Chức danh': ['Thuyền trưởng', 'Bếp phó', 'Lập trình viên'][index],
    'Số CCCD': `00019000000${index + 1}`,
    'Số lượng CP ESOP': LISTED[id],
    ...Object.fromEntries(Object.entries(columns).map(([title, cells]) => [title, cells[index]])),
  }))
const after = (...pairs) => pairs.map(([months, percent]) => ({ months, percent }))

const part = (name, label, rest) => ({ name, label: text(label), ...rest })
const BY_GROUP = {
  ...boardList.rules,
  columns: [
    ...boardList.rules.columns,
    part('group', 'Nhóm', {
      type: 'choice',
      options: ['x', 'y'].map((id) => ({ id, label: text(id.toUpperCase()) })),
    }),
  ],
  steps: [
    part('share', 'Tỷ lệ', {
      kind: 'lookup',
      keys: ['group'],
      rows: [
        { for: [['x']], value: 26 },
        { for: [['y']], value: 74 },
      ],
    }),
    part('all', 'Tổng', { kind: 'total', formula: 'published', by: 'group' }),
  ],
  shares: { label: text('Cổ phiếu'), formula: 'pool * share / 100 * published / all' },
}

const NEEDS = {
  'the board’s list': {
    says: {
      'resolution.docx': [
        'dự kiến phát hành: 10.000 cổ phiếu',
        'Nghị định số 155',
        'Người nước ngoài được phân phối ……',
      ],
    },
    omits: { 'resolution.docx': /không có người nước ngoài/, 'holders-list.xlsx': /Việt Nam/ },
  },
  'a list with nationalities': {
    columns: { 'Quốc tịch': ['Việt Nam', 'VN', 'Việt Nam'] },
    says: { 'resolution.docx': ['không có người nước ngoài'], 'holders-list.xlsx': ['Việt Nam'] },
  },
  'treasury shares only, not all sold': {
    terms: { treasuryShares: 12_000, fromTreasury: 10_000 },
    orders: { A: 5_000, B: 3_000 },
    says: {
      'resolution.docx': ['sau phát hành: 10.120.000.000 đồng'],
      'result-report.docx': [
        'Sau phát hành: 1.012.000 cổ phiếu, gồm 1.008.000 cổ phiếu lưu hành và 4.000 cổ phiếu quỹ',
        'sau phát hành: 10.120.000.000 đồng',
      ],
    },
  },
  'treasury shares beside new ones': {
    terms: { treasuryShares: 4_000, fromTreasury: 4_000 },
    orders: { A: 5_000, C: 2_000 },
    says: {
      'filing.docx': ['4.000 cổ phiếu quỹ, được phân phối trước, và 6.000 cổ phiếu phát hành mới'],
      'resolution.docx': ['sau phát hành: 10.100.000.000 đồng'],
      'result-report.docx': [
        'gồm 1.007.000 cổ phiếu lưu hành và 0 cổ phiếu quỹ',
        'sau phát hành: 10.070.000.000 đồng',
      ],
    },
  },
  'free shares with no forms': {
    terms: { price: 0, acceptance: 'automatic', sourceOfFunds: 'Lợi nhuận chưa phân phối' },
    orders: {},
    holds: LISTED,
    says: {
      'resolution.docx': ['Nguồn vốn phát hành (100.000.000 đồng): Lợi nhuận chưa phân phối'],
      'approved-list.xlsx': ['ĐƯỢC THƯỞNG'],
    },
    omits: { 'resolution.docx': /dự kiến thu|mua cổ phiếu/, 'notice.docx': /Nộp tiền|phong tỏa/ },
  },
  'staff of subsidiaries': {
    columns: {
      'Công ty': ['Mẫu Bắc', 'Mẫu Nam', 'Mẫu Bắc'],
      'Phòng ban': ['Kế toán', 'Kế toán', 'Kế toán'],
    },
    says: Object.fromEntries(
      ['approved-list.xlsx', 'paid-list.xlsx', 'holders-list.xlsx'].map((name) => [
        name,
        [/MẪU BẮC\D+7000.+Châu.+MẪU NAM\D+3000.+Bình/s],
      ]),
    ),
  },
  'a private company': {
    terms: { publicCompany: false },
    omits: Object.fromEntries(
      ['resolution', 'filing', 'notice', 'result-report'].map((name) => [
        `${name}.docx`,
        /Nghị định|Luật Chứng khoán|Ủy ban Chứng khoán/,
      ]),
    ),
  },
  'a price by group': {
    terms: { price: 15_000, tiers: [{ name: '1A' }, { name: '5', price: 16_800 }] },
    columns: { Nhóm: ['Nhóm 1a', 5, ''] },
    due: { A: 75_000_000, B: 50_400_000, C: 30_000_000 },
    says: {
      'resolution.docx': ['Riêng nhóm 5: 16.800 đồng', 'dự kiến thu: 155.400.000 đồng'],
      'allocation.xlsx': ['50400000'],
      'approved-list.xlsx': ['16800'],
    },
  },
  'a lock-up by group': {
    terms: {
      lockUp: after([36, 100]),
      tiers: [{ name: 'Lâu năm', lockUp: after([12, 30], [24, 35], [36, 35]) }],
    },
    columns: { Nhóm: ['Lâu năm', '', ''] },
    releases: {
      A: { '2027-08-15': 1_500, '2028-08-15': 1_750, '2029-08-15': 1_750 },
      B: { '2029-08-15': 3_000 },
    },
    says: {
      'result-report.docx': [
        'từ ngày: 15/08/2029. Riêng nhóm Lâu năm: 15/08/2027; 15/08/2028; 15/08/2029',
      ],
    },
  },
  'a share of the pool for each group, which has its own price': {
    rules: BY_GROUP,
    terms: { pool: 10_000, tiers: [{ name: 'X', price: 12_000 }, { name: 'Y' }] },
    columns: { Nhóm: ['X', 'Y', 'Y'] },
    orders: { A: 2_600, B: 4_440, C: 2_960 },
    due: { A: 31_200_000, B: 44_400_000 },
  },
  'a price below par': {
    terms: { price: 7_500, sourceOfFunds: 'Thặng dư vốn cổ phần' },
    says: { 'filing.docx': ['thấp hơn mệnh giá (25.000.000 đồng): Thặng dư vốn cổ phần'] },
  },
  'a long lock-up': {
    terms: { lockUp: after([30, 50], [120, 50]) },
    releases: { C: { '2029-02-15': 1_000, '2036-08-15': 1_000 } },
  },
}

const start = ({ columns, terms, rules, orders = LISTED }) =>
  issuance(orders, {
    preset: 'board-list',
    people: listWith(columns),
    terms: { ...COMPANY, ...terms },
    rules,
  })

async function complete(site) {
  const payments = Object.entries(site.amountsDue).filter(([, due]) => due)
  if (payments.length > 0) {
    await site.book(payments.map(([id, due]) => [due, site.memos[id]]))
  }
  site.setClock('2026-08-15')
  return ok(site.post('/completion', { endedOn: '2026-08-14' }))
}

async function holdingsOf(site) {
  const { holdings } = await site.get('/register')
  return Object.fromEntries(holdings.map((holding) => [holding.personId, holding]))
}

test.each(Object.entries(NEEDS))('%s', async (_, need) => {
  const { orders = LISTED, holds = orders, due = {}, releases = {}, says = {}, omits = {} } = need
  const site = await start(need)
  expect(site.amountsDue).toMatchObject(due)
  expect(await complete(site)).toMatchObject({ refundsOwed: 0, balance: { balanced: true } })
  await expectInvariants(query)

  const holdings = await holdingsOf(site)
  expect(Object.values(holdings).map(({ personId, shares }) => [personId, shares])).toEqual(
    Object.entries(holds),
  )
  for (const [id, expected] of Object.entries(releases)) {
    expect(holdings[id].releases.map(({ on, shares }) => [on, shares])).toEqual(
      Object.entries(expected),
    )
  }
  for (const [name, phrases] of Object.entries(says)) {
    const written = await textOf(site.admin, site.path, name)
    for (const phrase of phrases) {
      expect(written, name).toMatch(phrase)
    }
  }
  for (const [name, pattern] of Object.entries(omits)) {
    expect(await textOf(site.admin, site.path, name), name).not.toMatch(pattern)
  }
})

test('an automatic award respects a refusal, a smaller request and an undone exclusion', async () => {
  const site = await start({ terms: { price: 0, acceptance: 'automatic' }, orders: { A: 1_000 } })
  const { wording } = await site.people.A.view()
  expect(JSON.stringify(wording)).not.toMatch(/mua|nộp/)
  await ok((await site.employee('B')).put('/me/decline'))
  await ok(site.post('/people/C/exclusion', { reason: 'Nhầm người' }))
  await ok(site.post('/registration-closing', { early: true }))
  await ok(site.admin.delete(`${site.path}/people/C/exclusion`))
  expect(await complete(site)).toMatchObject({ issued: 3_000, cancelled: 7_000 })
  expect(await site.viewOf('C')).toMatchObject({ stage: 'awarded', holding: { shares: 2_000 } })
})

test('a tier keeps its price in a round, and its lock-up once the holder is erased', async () => {
  const tiers = [{ name: 'X', price: 12_000, lockUp: after([24, 100]) }]
  const site = await start({
    terms: { tiers },
    columns: { Nhóm: ['X', '', ''] },
    orders: { A: 5_000 },
  })
  await site.book([[60_000_000, site.memos.A]])
  await ok(site.post('/payment-closing', { early: true }))
  await ok(
    site.post('/rounds', {
      ...RESOLUTION,
      endsOn: '2026-08-14',
      offers: [{ personId: 'A', shares: 100 }],
    }),
  )
  expect(await site.viewOf('A')).toMatchObject({
    offer: { price: 12_000 },
    programme: { lockUp: tiers[0].lockUp },
  })

  await complete({ ...site, amountsDue: {} })
  site.setClock('2028-09-01')
  await ok(site.post('/people/A/erasure'))
  const { holdings } = await site.get('/register?on=2027-09-01')
  expect(holdings).toMatchObject([{ locked: 5_000 }])
})

test.each([
  ['a mistyped tier', { tiers: [{ name: 'X' }] }, 'unknown-tier'],
  [
    'a list smaller than its treasury shares',
    { treasuryShares: 20_000, fromTreasury: 10_001 },
    'too-many-from-treasury',
  ],
])('%s is refused', async (_, terms, code) => {
  const { admin } = deployment()
  const { id } = await ok(admin.post('/programmes', { name: 'Mẫu', preset: 'board-list', terms }))
  const people = listWith({ Nhóm: ['X', 'Z', ''] })
  expect(codesOf(await admin.put(`/programmes/${id}/roster`, { people }))).toContain(code)
})

test.each([
  [{ acceptance: 'automatic' }, 'automatic-needs-free'],
  [{ pool: 100, fromTreasury: 1 }, 'too-many-from-treasury'],
  [{ tiers: [{ name: 'Nhóm A' }, { name: 'a' }] }, 'duplicate-tier'],
])('the terms %j are refused', async (terms, code) => {
  const created = await deployment().admin.post('/programmes', {
    name: 'Mẫu',
    preset: 'board-list',
    terms,
  })
  expect(codesOf(created)).toEqual([code])
})

test('the pool is the list’s total until one is entered', async () => {
  const { admin, draft } = deployment()
  expect(
    await ok(admin.post('/allocations?preset=board-list', { people: listWith() })),
  ).toMatchObject({ pool: 10_000, unallocated: 0 })
  const path = await draft({ preset: 'board-list', people: listWith() })
  const shorter = { people: listWith().slice(1) }
  expect(await ok(admin.put(`${path}/roster`, shorter))).toMatchObject({ pool: 5_000 })
  await ok(admin.patch(path, { terms: { pool: 5_000 } }))
  expect(await ok(admin.put(`${path}/roster`, { people: listWith() }))).toMatchObject({
    pool: 5_000,
    unallocated: -5_000,
  })
})
