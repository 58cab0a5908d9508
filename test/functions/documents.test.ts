import { describe, expect, test } from 'vitest'
import { percentOf } from '../../shared/compliance/figures.ts'
import { codesOf, deployment, fixture, ok } from '../support/api.ts'
import { resetDatabase } from '../support/database.ts'
import { footerOf, textOf } from '../support/documents.ts'
import { completedIssuance } from '../support/issuance.ts'
import { FULL_ISSUER, FULL_TERMS } from '../support/samples.ts'

test.each([
  'song-da-2026.published',
  'song-da-2026.edges',
  'khang-dien-2023.edges',
  'masan-2026.edges',
  'khanh-hoa-2021.edges',
])('the approved list of %s is audited back with no difference', async (list) => {
  const { draft, admin } = deployment()
  const [preset] = list.split('.')
  const path = await draft({ preset, people: fixture(`allocation/${list}.csv`) })
  const { eligible } = await ok(admin.get(path))
  const workbook = await ok(admin.get(`${path}/documents/approved-list.xlsx`))
  const audit = await ok(admin.post(`/audits?preset=${preset}`, workbook))
  expect(audit).toMatchObject({ people: eligible, differences: [], subtotalDifferences: [] })
  expect(audit.subtotalsChecked).toBeGreaterThan(0)
})

const missingIn = async (admin, path, name) =>
  (await ok(admin.get(`${path}/documents`))).documents
    .find((each) => each.name === name)
    .missing.map(({ fact }) => fact)

describe('a document with facts missing', () => {
  test('names them, and cannot lose its draft mark', async () => {
    await resetDatabase()
    const { draft, admin } = deployment()
    const path = await draft({ issuer: { ...FULL_ISSUER, chair: '' } })
    expect(await missingIn(admin, path, 'regulation.docx')).toEqual(['outstandingShares', 'chair'])
    expect(codesOf(await admin.get(`${path}/documents/regulation.docx?draft=false`))).toEqual([
      'fact-missing',
      'fact-missing',
    ])
    await ok(admin.patch(path, { issuer: FULL_ISSUER, terms: FULL_TERMS }))
    expect(await footerOf(admin, path, 'regulation.docx')).toContain('DỰ THẢO')
    expect(await footerOf(admin, path, 'regulation.docx?draft=false')).not.toContain('DỰ THẢO')
  })

  test('can be given a blank figure after approval, but no other', async () => {
    const { admin, path, get } = await completedIssuance('khang-dien-2023', { issuer: FULL_ISSUER })
    const { fingerprint } = await get()
    await ok(admin.patch(path, { terms: FULL_TERMS }))
    expect(await missingIn(admin, path, 'filing.docx')).toEqual([])
    expect((await get()).fingerprint).toBe(fingerprint)
    expect((await admin.patch(path, { terms: { outstandingShares: 600_000_000 } })).status).toBe(
      409,
    )
  })
})

test.each(['khang-dien-2023', 'song-da-2026', 'khanh-hoa-2021'])(
  'with every fact, the papers of %s have no gap and no draft mark',
  async (preset) => {
    const { admin, path } = await completedIssuance(preset, {
      issuer: FULL_ISSUER,
      terms: FULL_TERMS,
    })
    await ok(admin.patch(path, { milestones: { commissionAnsweredOn: '2026-07-20' } }))
    for (const name of [
      'resolution',
      'regulation',
      'proposal',
      'filing',
      'notice',
      'result-report',
    ].map((each) => `${each}.docx`)) {
      expect(await missingIn(admin, path, name), name).toEqual([])
      const footer = await footerOf(admin, path, name)
      expect(footer).not.toContain('DỰ THẢO')
      expect(footer.includes('Không phải mẫu chính thức'), name).toBe(
        /filing|notice|result/.test(name),
      )
      // The clerk fills in the letterhead, and an employee the annex.
      const body = (await textOf(admin, path, name, 'en'))
        .split('ANNEX')[0]
        .split('\n')
        .slice(6)
        .join('\n')
      expect(body, name).not.toMatch(/………|cổ phiếu|đồng|Điều|undefined|null/)
    }
  },
)

test('the regulation says what the terms do', async () => {
  await resetDatabase()
  const { draft, admin } = deployment()
  const lockUp = [
    { months: 12, percent: 30 },
    { months: 24, percent: 70 },
  ]
  const path = await draft({
    preset: 'khanh-hoa-2021',
    terms: { lockUp, shortPayment: 'none', price: 11_500 },
  })
  const words = await textOf(admin, path, 'regulation.docx')
  for (const said of [
    '11.500 đồng/cổ phiếu',
    '30% sau 12 tháng, 70% sau 24 tháng',
    'mất quyền mua toàn bộ',
    'bội số của 100',
    'ĐƠN ĐĂNG KÝ MUA',
  ]) {
    expect(words).toContain(said)
  }
  expect(words.match(/^Điều \d+\./gm)).toHaveLength(11)
})

test('the allocation has a title and a total when asked, and still reads back', async () => {
  const { draft, admin } = deployment()
  const path = await draft({
    preset: 'song-da-2026',
    people: fixture('allocation/song-da-2026.published.csv'),
  })
  expect(await textOf(admin, path, 'allocation.xlsx?titled=true')).toMatch(
    /^BẢNG TÍNH.*Tổng cộng.*920000.*9200000000/s,
  )
  const workbook = await ok(admin.get(`${path}/documents/allocation.xlsx?titled=true`))
  expect(await ok(admin.post('/audits?preset=song-da-2026', workbook))).toMatchObject({
    people: 80,
    differences: [],
  })
})

test.each([
  [499_998, 99.9996],
  [500_000, 100],
  [123_456, 24.69],
])('%i of 500,000 is %d%', (part, percent) => {
  expect(percentOf(part, 500_000)).toBe(percent)
})
