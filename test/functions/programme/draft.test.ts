import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { PRESETS } from '../../../shared/presets/index.ts'
import { khangDien } from '../../../shared/presets/khang-dien-2023.ts'
import { samplePeople } from '../../../shared/presets/samples.ts'
import {
  codesOf,
  deployment,
  dumpDatabase,
  fixture,
  ok,
  RESOLUTION,
  statusOf,
} from '../../support/api.ts'

const { admin, draft } = deployment()
const sharesOf = async (path) =>
  (await ok(admin.get(`${path}/allocation`))).people.map(({ shares }) => shares)
const idOf = (path) => path.split('/').at(-1)

describe('a draft’s allocation', () => {
  let path
  beforeAll(async () => {
    path = await draft({ preset: 'khanh-hoa-2021', people: samplePeople('khanh-hoa-2021', 130) })
  })

  test('is paged by 100', async () => {
    const first = await ok(admin.get(`${path}/allocation`))
    const second = await ok(admin.get(`${path}/allocation?offset=100`))
    expect(first.total).toBe(130)
    expect(first.people).toHaveLength(100)
    expect(second.people).toHaveLength(30)
    expect(second.people[0].id).toBe('NV0101')
  })

  test('has explanations that end on the person’s shares', async () => {
    const { people } = await ok(admin.get(`${path}/allocation?offset=100&explain=true`))
    expect(people[0].explanation.at(-1).figure).toBe(people[0].shares)
  })
})

describe('a draft is not touched by', () => {
  const list = fixture('allocation/khanh-hoa-2021.edges.csv')
  let roster
  let before
  beforeEach(async () => {
    roster = `${await draft({ preset: 'khanh-hoa-2021', people: list })}/roster`
    before = await dumpDatabase()
  })

  test('a refused import', async () => {
    const faulty = fixture('files/khanh-hoa-2021.five-faults.csv')
    expect(await statusOf(admin.put(roster, faulty))).toBe(422)
    expect(await dumpDatabase()).toBe(before)
  })

  test('a previewed import', async () => {
    const other = fixture('allocation/khanh-hoa-2021.float-trap.csv')
    expect(await ok(admin.put(`${roster}?preview=true`, other))).toMatchObject({
      added: 0,
      removed: 28,
      changed: 2,
      changes: expect.arrayContaining([
        expect.objectContaining({ personId: 'KH0001', sharesBefore: 23_400, sharesAfter: 250_000 }),
      ]),
    })
    expect(await dumpDatabase()).toBe(before)
  })

  test('a repeated import', async () => {
    expect(await ok(admin.put(roster, list))).toMatchObject({ people: 30, added: 0, changed: 0 })
    expect(await dumpDatabase()).toBe(before)
  })
})

describe('a draft of two people', () => {
  let path
  let rules
  beforeEach(async () => {
    const person = { name: 'Lê An', title: 'NV', startDate: '2022-01-01', contract: 12, score: 50 }
    path = await draft({ people: [{ id: 'A', ...person }] })
    await ok(admin.put(`${path}/people/B`, { ...person, score: 100 }))
    rules = structuredClone(khangDien.rules)
    rules.steps.find(({ name }) => name === 'sharesPerPoint').value = 1_000
  })

  function limitScoreTo60() {
    rules.columns.find(({ name }) => name === 'score').max = 60
    return ok(admin.patch(path, { rules }))
  }

  test('is recalculated when a person is added', async () => {
    expect(await sharesOf(path)).toEqual([3_000, 4_000])
  })

  test('is recalculated when its rules change', async () => {
    await ok(admin.patch(path, { rules }))
    expect(await sharesOf(path)).toEqual([2_500, 3_000])
  })

  test('records the changed step of its rules in the audit trail', async () => {
    await ok(admin.patch(path, { rules }))
    const { entries } = await ok(admin.get(`/audit?programmeId=${idOf(path)}`))
    expect(entries[0]).toMatchObject({
      before: { 'rules.sharesPerPoint': { value: 2_000 } },
      after: { 'rules.sharesPerPoint': { value: 1_000 } },
    })
  })

  test('cannot be approved when new rules put a person out of range', async () => {
    const { findings } = await limitScoreTo60()
    expect(findings[0]).toMatchObject({ code: 'out-of-range', personId: 'B' })
    expect(await statusOf(admin.post(`${path}/approval`, RESOLUTION))).toBe(422)
  })

  test('is recalculated when the person at fault is removed', async () => {
    await limitScoreTo60()
    await ok(admin.delete(`${path}/people/B`))
    expect(await sharesOf(path)).toEqual([2_500])
  })
})

describe('the board’s adjustment', () => {
  const adjust = (path, personId, shares) =>
    ok(admin.put(`${path}/people/${personId}/adjustment`, { shares, reason: 'Đóng góp đặc biệt' }))

  test('is kept beside the formula’s figure', async () => {
    const path = await draft({ preset: 'song-da-2026' })
    expect(await adjust(path, 'NV0003', 1_000)).toMatchObject({
      eligible: true,
      formulaShares: 0,
      entitlement: 1_000,
    })
  })

  test('still counts toward the pool after a new import', async () => {
    const path = await draft({ preset: 'song-da-2026' })
    await adjust(path, 'NV0003', 1_000)
    await ok(admin.put(`${path}/roster`, { people: samplePeople('song-da-2026', 13) }))
    expect(codesOf(await admin.post(`${path}/approval`, RESOLUTION))).toEqual(['over-pool'])
    const [firstShares] = await sharesOf(path)
    await adjust(path, 'NV0001', firstShares - 1_000)
    await ok(admin.post(`${path}/approval`, RESOLUTION))
  })
})

test('a draft can start from an earlier programme, without its people', async () => {
  const earlier = await draft({ issuer: { name: 'Công ty Mẫu' }, terms: { price: 15_000 } })
  const copy = { name: 'Năm sau', copyOf: idOf(earlier), terms: { pool: 5_000 } }
  expect(await ok(admin.post('/programmes', copy))).toMatchObject({
    issuer: { name: 'Công ty Mẫu' },
    terms: { price: 15_000, pool: 5_000 },
    rules: khangDien.rules,
    headcount: 0,
  })
})

test('naming a draft’s own preset again keeps its terms', async () => {
  const path = await draft({ terms: { price: 11_000 } })
  expect((await ok(admin.patch(path, { preset: 'khang-dien-2023' }))).terms.price).toBe(11_000)
})

test.each(PRESETS)('a person of $id can be sent back as the API gave them', async (preset) => {
  const contact = { 'Quốc tịch': 'Nhật Bản', 'Ngày cấp': '15/08/2021', Email: 'an@example.com' }
  const people = samplePeople(preset.id, 12).map((each) => ({ ...each, ...contact }))
  const path = `${await draft({ preset: preset.id, people })}/people/NV0002`
  const { id, name, details, inputs, entitlement } = await ok(admin.get(path))
  const saved = await ok(admin.put(path, { id, name, ...details, ...inputs }))
  expect(saved.entitlement).toBe(entitlement)
})

test('a mapping adds a title to the rules, and holds for next year’s programme', async () => {
  const list = 'Họ và tên,Chức vụ,Mốc\nLê Văn An,Thuyền trưởng,01/06/2014'
  const mapping = {
    columns: { Mốc: 'startDate' },
    options: { title: { 'Thuyền trưởng': { like: 'TP' } } },
  }
  const path = await draft({ preset: 'khanh-hoa-2021' })
  await ok(admin.put(`${path}/roster?mapping=${encodeURIComponent(JSON.stringify(mapping))}`, list))
  expect(JSON.stringify((await ok(admin.get(path))).rules)).toContain('Thuyền trưởng')

  const { id } = await ok(admin.post('/programmes', { name: 'Năm sau', copyOf: idOf(path) }))
  const next = await admin.put(`/programmes/${id}/roster`, `${list}\nVõ Thị Bình,TP,01/06/2014`)
  expect(codesOf(next)).toContain('mapping-recalled')
  expect(await sharesOf(`/programmes/${id}`)).toEqual([250_000, 250_000])
})
