import { describe, expect, test } from 'vitest'
import { toBase64 } from '../../shared/core/bytes.ts'
import { khanhHoa } from '../../shared/presets/khanh-hoa-2021.ts'
import {
  codesOf,
  deployment,
  dumpDatabase,
  expectRefusal,
  fixture,
  fixtureText,
  ok,
  statusOf,
} from '../support/api.ts'
import { FORM } from '../support/samples.ts'

const { caller, admin } = deployment()
const anyone = caller()
const KHANH_HOA = '/allocations?preset=khanh-hoa-2021'
const twoPeople = fixture('allocation/khanh-hoa-2021.float-trap.csv')
const fiveFaults = fixture('files/khanh-hoa-2021.five-faults.csv')

describe('the presets', () => {
  test('are listed', async () => {
    const { presets } = await ok(anyone.get('/presets'))
    expect(presets.map(({ id }) => id)).toEqual([
      'khang-dien-2023',
      'song-da-2026',
      'masan-2026',
      'khanh-hoa-2021',
      'board-list',
    ])
  })

  test('come with their rules', async () => {
    expect((await ok(anyone.get('/presets/khanh-hoa-2021'))).rules).toEqual(khanhHoa.rules)
  })

  test('are not found under another name', async () => {
    expect(await statusOf(anyone.get('/presets/other'))).toBe(404)
  })
})

describe('an allocation', () => {
  const allocateAsJson = () =>
    ok(anyone.post(`${KHANH_HOA}&pool=1050`, twoPeople, { 'Content-Type': 'application/json' }))
  const errorRows = ({ body }) =>
    body.findings.filter(({ severity }) => severity === 'error').map(({ row }) => row)

  test('reads a file whatever its Content-Type claims', async () => {
    expect(await allocateAsJson()).toMatchObject({
      pool: 1_050,
      allocated: 1_000,
      unallocated: 50,
      people: [
        { id: 'KH0001', name: 'Lý Thục Quỳnh', eligible: true, shares: 500 },
        { shares: 500 },
      ],
    })
  })

  test('stores nothing', async () => {
    const before = await dumpDatabase()
    await allocateAsJson()
    expect(await dumpDatabase()).toBe(before)
  })

  test.each([
    'song-da-2026.published.as-printed.xlsx',
    'song-da-2026.published.nfd-upper-utf16.txt',
    'masan-2026.edges.windows-1258-semicolons.csv',
    'khanh-hoa-2021.edges.typed-cells.xls',
  ])('reads %s inside workerd', async (file) => {
    const [preset, list] = file.split('.')
    const lastColumn = fixtureText(`allocation/${preset}.${list}.expected.csv`).match(
      /\d+(?=\r?\n|$)/g,
    )
    const { people } = await ok(
      anyone.post(`/allocations?preset=${preset}`, fixture(`files/${file}`)),
    )
    expect(people.map(({ shares }) => shares)).toEqual(lastColumn.map(Number))
  })

  test('of JSON people is explained in the language asked for', async () => {
    const people = [
      { id: 'A', name: 'Lê An', title: 'PGĐ', startDate: '2017-06-01' },
      { id: 'B', name: 'Võ Bình', title: 'Trưởng phòng', startDate: '2014-06-01' },
    ]
    const headers = { 'Accept-Language': 'fr, en-GB;q=0.8, vi;q=0.5' }
    const allocation = await ok(anyone.post(`${KHANH_HOA}&explain=true`, { people }, headers))
    expect(allocation.people[0].explanation.at(-1)).toMatchObject({
      label: 'After rounding',
      value: '250,000',
      clause: 'Section V.3.2.3.b',
    })
  })

  test('under rules sent with the file is explained in Vietnamese by default', async () => {
    const body = { rules: khanhHoa.rules, pool: 500_000, file: toBase64(twoPeople) }
    const { people } = await ok(anyone.post('/allocations?explain=true', body))
    expect(people[0].explanation.at(-1)).toMatchObject({
      label: 'Sau khi làm tròn',
      value: '250.000',
    })
  })

  test('gives all the bad rows in one problem document', async () => {
    const refusal = await anyone.post(KHANH_HOA, fiveFaults)
    expect(refusal.status).toBe(422)
    expect(refusal.headers.get('Content-Type')).toBe('application/problem+json')
    expect(errorRows(refusal)).toEqual([3, 4, 6, 7, 8])
  })

  test('takes a mapping that settles unknown titles', async () => {
    const title = { 'Trưởng phồng ban': 'departmentHead', 'Giám đốc chi nhánh': 'Phó Giám đốc' }
    const mapping = encodeURIComponent(JSON.stringify({ values: { title } }))
    const refusal = await anyone.post(`${KHANH_HOA}&mapping=${mapping}`, fiveFaults)
    expect(errorRows(refusal)).toEqual([3, 6, 7])
  })

  test.each([
    [422, 'rules-required', '/allocations', twoPeople],
    [422, 'unknown-preset', '/allocations?preset=other', twoPeople],
    [422, 'invalid-type', `${KHANH_HOA}&pool=1.5`, twoPeople],
    [400, 'invalid-json', KHANH_HOA, '{"people": ['],
    [422, 'file-empty', KHANH_HOA, ''],
    [422, 'too-many-people', KHANH_HOA, { people: Array(20_001).fill({ name: 'An' }) }],
    [413, 'file-too-large', KHANH_HOA, new Uint8Array(10 * 2 ** 20 + 1)],
  ])('is refused with %i %s', async (status, code, path, content) => {
    expectRefusal(await anyone.post(path, content), status, [code])
  })

  test('names the cause when a file lost its line ends to curl -d', async () => {
    const send = (file) =>
      admin.post(KHANH_HOA, file, { 'Content-Type': 'application/x-www-form-urlencoded' })
    const file = 'Họ tên,Chức vụ,Số năm\nLê An,TP,1'
    expect(codesOf(await send(file.replace('\n', '')))).toEqual(['file-is-one-line'])
    expect(await statusOf(send(file))).toBe(200)
  })
})

describe('an audit of a list with one typo', () => {
  const list = fixture('files/song-da-2026.published.one-typo.xlsx')
  const audit = () => ok(anyone.post('/audits?preset=song-da-2026', list))

  test('names the typo', async () => {
    expect(await audit()).toMatchObject({
      people: 80,
      matching: 79,
      differences: [{ published: 9_848, calculated: 9_484 }],
    })
  })

  test('names the sums that it breaks', async () => {
    const { subtotalDifferences } = await audit()
    const gaps = subtotalDifferences.map(({ published, sumOfRows }) => sumOfRows - published)
    expect(gaps).toEqual([364, 364])
  })
})

describe.each([
  {
    path: '/validations/roster?preset=khanh-hoa-2021',
    good: twoPeople,
    bad: fiveFaults,
    code: 'invalid-date',
  },
  {
    path: '/validations/rules',
    good: khanhHoa.rules,
    bad: { ...khanhHoa.rules, shares: { ...khanhHoa.rules.shares, formula: 'nothing' } },
    code: 'unknown-name',
  },
  {
    path: '/validations/subscription?entitlement=100',
    good: { ...FORM, shares: 100 },
    bad: { ...FORM, shares: 101 },
    code: 'too-many-shares',
  },
  {
    path: '/validations/terms',
    good: khanhHoa.terms,
    bad: { ...khanhHoa.terms, lockUp: [{ months: 12, percent: 99.99 }] },
    code: 'tranches-total',
  },
])('$path', ({ path, good, bad, code }) => {
  test('accepts valid input', async () => {
    expect((await ok(anyone.post(path, good))).valid).toBe(true)
  })

  test('says why other input is invalid', async () => {
    const { valid, findings } = await ok(anyone.post(path, bad))
    expect(valid).toBe(false)
    expect(findings[0].code).toBe(code)
  })
})
