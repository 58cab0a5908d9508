import { beforeAll, describe, expect, test } from 'vitest'
import { checkFindings, complianceChecks } from '../../../shared/compliance/checks.ts'
import { filingFigures } from '../../../shared/compliance/figures.ts'
import { recipientsOf } from '../../../shared/compliance/recipients.ts'
import { requirePreset } from '../../../shared/presets/choose.ts'
import { REGULATIONS } from '../../../shared/presets/index.ts'
import { DEFAULT_TERMS } from '../../../shared/programme/terms.ts'
import { allocateFile, fixture } from '../../support/lists.ts'

const TERMS = { ...DEFAULT_TERMS, pool: 4_799_990, price: 10_000, outstandingShares: 95_999_800 }
const NOBODY = {
  allocated: 4_799_990,
  foreignShares: 0,
  unknownShares: 0,
  sharesByTier: new Map(),
  insiders: [],
}

function breaches(changes, circumstances) {
  const terms = { ...TERMS, ...changes }
  return checkFindings(
    complianceChecks(terms, { endsOn: '2026-08-14', ...circumstances }),
    terms,
  ).map(({ code, severity }) => `${severity} ${code}`)
}

test.each(REGULATIONS)('$id breaks no limit', ({ terms }) => expect(breaches(terms)).toEqual([]))

test.each([
  ['exactly 5%', {}, {}, []],
  ['one share more', { pool: 4_799_991 }, {}, ['error annual-cap']],
  [
    'one share more, in a private company',
    { pool: 4_799_991, publicCompany: false },
    {},
    ['info annual-cap'],
  ],
  [
    'an issuance a full year before',
    { earlierIssuances: [{ endedOn: '2025-08-14', shares: 1 }] },
    {},
    [],
  ],
  [
    'an issuance a day less than a year before',
    { earlierIssuances: [{ endedOn: '2025-08-15', shares: 1 }] },
    {},
    ['error annual-cap'],
  ],
  [
    'an issuance that will end within the year after',
    {},
    { otherIssuances: [{ endedOn: '2027-08-13', shares: 1 }] },
    ['error annual-cap'],
  ],
  ['no outstanding shares', { outstandingShares: null }, {}, ['warning annual-cap']],
  ['the shareholders’ own cap', { shareholderCapPercent: 4.99 }, {}, ['error shareholder-cap']],
  [
    'a tranche free after 11 months',
    {
      lockUp: [
        { months: 11, percent: 10 },
        { months: 24, percent: 90 },
      ],
    },
    {},
    ['error lock-up'],
  ],
  [
    'escrow in the payment account',
    {},
    { escrowAccount: '0000000001', paymentAccount: '0000 000 001 tại BIDV' },
    ['error escrow'],
  ],
  [
    'foreigners up to the cap',
    { foreignCapPercent: 49, foreignOwnedShares: 49_391_797 },
    { recipients: { ...NOBODY, foreignShares: 100 } },
    [],
  ],
  [
    'people of unknown nationality',
    {},
    { recipients: { ...NOBODY, unknownShares: 1 } },
    ['warning foreign-ownership'],
  ],
  [
    'unknown nationality that could not pass the cap',
    { foreignCapPercent: 49, foreignOwnedShares: 49_391_797 },
    { recipients: { ...NOBODY, unknownShares: 100 } },
    [],
  ],
  [
    'unknown nationality that could',
    { foreignCapPercent: 49, foreignOwnedShares: 49_391_797 },
    { recipients: { ...NOBODY, unknownShares: 101 } },
    ['warning foreign-ownership'],
  ],
  [
    'a tier with a short lock-up',
    { tiers: [{ name: 'A', lockUp: [{ months: 6, percent: 100 }] }] },
    {},
    ['error lock-up'],
  ],
  ['a price below par', { price: 7_500 }, {}, ['warning source-of-funds']],
  ['a price below par, with its source', { price: 7_500, sourceOfFunds: 'Thặng dư vốn' }, {}, []],
  [
    'a preset’s outstanding shares',
    {},
    { unconfirmed: ['outstandingShares'] },
    ['warning annual-cap'],
  ],
  [
    'foreigners past the cap',
    { foreignCapPercent: 49, foreignOwnedShares: 49_391_798 },
    { recipients: { ...NOBODY, foreignShares: 100 } },
    ['error foreign-ownership'],
  ],
])('the findings are right for %s', (_, changes, circumstances, expected) =>
  expect(breaches(changes, circumstances)).toEqual(expected),
)

const insidersAmong = (...people) =>
  recipientsOf(
    people.map((details, index) => ({ name: index, details, inputs: {}, shares: 1 })),
    { columns: [] },
    TERMS,
  ).insiders.map(({ name }) => name)

test.each([
  ['Ủy viên HĐQT', true],
  ['Người đại diện theo pháp luật', true],
  ['Phó TGĐ', true],
  ['Giám đốc Tài chính', true],
  ['CFO', true],
  ['KTT', true],
  ['Trưởng BKS', true],
  ['Kiểm toán viên nội bộ', true],
  ['Thư ký công ty', true],
  ['Người phụ trách quản trị công ty', true],
  ['Người được ủy quyền CBTT', true],
  ['Trợ lý TGĐ kiêm Thành viên HĐQT', true],
  ['Giám đốc', true],
  ['Thư ký Tổng Giám đốc', false],
  ['Lái xe HĐQT', false],
  ['Chủ tịch công đoàn', false],
  ['Giám đốc chi nhánh', false],
  ['Kế toán viên', false],
])('whether “%s” is an insider is %s', (title, isInsider) =>
  expect(insidersAmong({ title }).length > 0).toBe(isInsider),
)

test('a director is no insider under a general director, unless HR marks them', () => {
  const director = { title: 'Giám đốc' }
  expect(insidersAmong({ title: 'TGĐ' }, director, { ...director, insider: true })).toEqual([0, 2])
})

describe('the insiders', () => {
  let toDisclose
  let unableToVote

  beforeAll(async () => {
    const list = fixture('allocation/khang-dien-2023.edges.csv')
    const { people, shares, compiled } = await allocateFile(list, 'khang-dien-2023')
    const recipients = recipientsOf(
      people.map((person, index) => ({ ...person, shares: shares[index] })),
      compiled.rules,
      TERMS,
    )
    const checks = complianceChecks(TERMS, { endsOn: '2026-08-14', recipients })
    const namesIn = ({ detail }) => detail.en.split(': ').at(-1)
    toDisclose = namesIn(checks.at(-2))
    unableToVote = namesIn(checks.at(-1))
  })

  test('who must disclose are named', () => {
    expect(toDisclose).toBe(
      'Hồ Tường An, Đỗ Khánh Nghĩa, Dương Khánh Giang, Dương Thiên Đạt, Lý Thục Oanh, Huỳnh Hạ Phúc.',
    )
  })

  test('who cannot vote on the board are named', () => {
    expect(unableToVote).toBe('Hồ Tường An, Đỗ Khánh Nghĩa, Dương Khánh Giang, Huỳnh Hạ Phúc.')
  })
})

test.each([
  [
    'song-da-2026',
    {
      ratioPercent: 2.43,
      valueAtPar: 9_200_000_000,
      charterCapitalBefore: 379_168_150_000,
      charterCapitalAfter: 388_368_150_000,
    },
  ],
  ['khanh-hoa-2021', { ratioPercent: 4.17, bookValue: null }],
  ['khang-dien-2023', { bookValue: 16_123, discountPercent: 22.47, proceeds: 135_000_000_000 }],
])('the figures of %s are those that were published', (id, figures) =>
  expect(filingFigures(requirePreset(id).terms)).toMatchObject(figures),
)
