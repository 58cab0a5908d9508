import { expect, test } from 'vitest'
import { text } from '../../../shared/core/language.ts'
import { lentRules } from '../../../shared/presets/borrowed.ts'
import { REGULATIONS } from '../../../shared/presets/index.ts'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { deployment, ok, RESOLUTION } from '../../support/api.ts'
import { textOf } from '../../support/documents.ts'

const { admin, draft } = deployment()
const FIGURES = /716\.829\.995|7\.168\.299\.950\.000|16\.123/

test('approval warns of each fact that is still the preset’s', async () => {
  const path = await draft({ terms: { price: 12_500, equity: 1_000_000_000 } })
  const { findings } = await ok(admin.post(`${path}/approval`, RESOLUTION))
  expect(findings.map(({ field }) => field)).toEqual([
    'terms.pool',
    'terms.redistribution',
    'terms.outstandingShares',
    'terms.nonControllingInterests',
    'rules.referenceDate',
    'rules.clauses',
    'rules.readings',
  ])
})

test('documents leave the preset company’s figures blank until they are confirmed', async () => {
  const path = await draft()
  await ok(admin.post(`${path}/approval`, RESOLUTION))
  for (const name of ['resolution.docx', 'filing.docx', 'notice.docx']) {
    expect(await textOf(admin, path, name), name).not.toMatch(FIGURES)
  }
  expect((await ok(admin.get(`${path}/compliance`))).checks[0].status).toBe('unknown')

  const { terms, fingerprint } = await ok(admin.get(path))
  expect(await ok(admin.patch(path, { terms }))).toMatchObject({ unconfirmed: [], fingerprint })
  expect(await textOf(admin, path, 'resolution.docx')).toMatch(FIGURES)
  expect((await ok(admin.get(`${path}/compliance`))).checks[0].status).toBe('pass')
})

test('a copy keeps what its original had borrowed', async () => {
  const original = await ok(admin.get(await draft({ terms: { pool: 9_000_000 } })))
  const copy = await ok(admin.post('/programmes', { name: 'Năm sau', copyOf: original.id }))
  expect(copy.unconfirmed).toEqual(original.unconfirmed)
  expect(copy.unconfirmed).toContain('equity')
})

test.each(REGULATIONS)(
  '$id lends its tables and formulas, and nothing that names it',
  async (preset) => {
    const {
      id,
      label,
      terms,
      rules: { referenceDate },
    } = preset
    const rules = lentRules(preset, { label: text('Quy chế riêng'), referenceDate })
    expect(JSON.stringify({ ...rules, referenceDate: '' })).not.toMatch(
      new RegExp(`${label.vi}|Điều \\d|Art\\. |\\b20[12]\\d[-/]|/20[12]\\d`),
    )
    const sharesBy = async (chosen) => {
      const { people } = await ok(
        admin.post('/allocations', { ...chosen, people: samplePeople(id) }),
      )
      return people.map(({ shares }) => shares)
    }
    expect(await sharesBy({ rules, pool: terms.pool })).toEqual(await sharesBy({ preset: id }))
  },
)
