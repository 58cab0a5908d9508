import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { explain } from '../../../shared/allocation/explain.ts'
import { REGULATIONS } from '../../../shared/presets/index.ts'
import { masan } from '../../../shared/presets/masan-2026.ts'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { allocateFile, allocateRecords, expectedOutcomes, fixture } from '../../support/lists.ts'

const LISTS = readdirSync('test/fixtures/allocation').flatMap(
  (file) => /^(.*)\.expected\.csv$/.exec(file)?.[1] ?? [],
)

function exclusionsOf(record, preset, others = []) {
  const { compiled, people, basis, errors } = allocateRecords([record, ...others], preset)
  expect(errors).toEqual([])
  return explain(compiled, people[0], basis)
    .lines.filter(({ kind }) => kind === 'exclusion')
    .map(({ name }) => name)
}

describe.each(LISTS)('the list %s', (list) => {
  const [preset] = list.split('.')
  const allocate = () => allocateFile(fixture(`allocation/${list}.csv`), preset)

  test('gives its expected file', async () => {
    const { people, outcomes } = await allocate()
    const results = outcomes.map(({ eligible, shares }, index) => ({
      id: people[index].id,
      eligible,
      shares,
    }))
    expect(results).toEqual(expectedOutcomes(list))
  })

  test('has explanations that end on each person’s outcome', async () => {
    const { people, outcomes, compiled, basis } = await allocate()
    for (const [index, person] of people.entries()) {
      const { lines, ...outcome } = explain(compiled, person, basis)
      expect(outcome).toEqual(outcomes[index])
      expect(lines.at(-1)).toMatchObject(
        outcome.eligible
          ? { figure: outcome.shares }
          : { kind: 'exclusion', clause: expect.anything() },
      )
    }
  })
})

test.each(REGULATIONS.map(({ id }) => id))(
  'the sample list of %s allocates without a fault',
  (id) => {
    const { errors, allocated } = allocateRecords(
      samplePeople(id).map(({ 'Mã NV': _, 'Họ và tên': name, ...rest }) => ({ name, ...rest })),
      id,
    )
    expect(errors).toEqual([])
    expect(allocated).toBeGreaterThan(0)
  },
)

describe('Sông Đà', () => {
  const head = {
    department: 'Ban Kiểm soát',
    title: 'Trưởng ban',
    startDate: '01/01/2020',
    rating: null,
  }
  const staff = {
    department: 'Phòng Kỹ thuật',
    title: 'NV',
    startDate: '01/01/2020',
    rating: 'Xuất sắc',
  }

  test('the head supervisor’s explanation shows the working of every step', async () => {
    const { compiled, people, basis } = await allocateFile(
      fixture('allocation/song-da-2026.published.csv'),
      'song-da-2026',
    )
    const lines = Object.fromEntries(
      explain(compiled, people[0], basis).lines.map((line) => [line.name, line]),
    )
    expect(lines.titlePoints).toMatchObject({
      detail: { vi: 'Dòng “Ban Kiểm soát – Trưởng ban”: 25.000' },
      clause: { en: 'Art. 5.2' },
    })
    expect(lines.servicePoints.detail.en).toBe('Years counted 1 is in the band “under 6”')
    expect(lines.shares.detail.vi).toContain('920.000 × 25.000 ÷ 1.067.000')
    expect(lines.rounding.detail.en).toBe('21,555.7638… rounded down to a whole share')
    expect(lines.remainder.detail.en).toContain('21,555 + 33')
  })

  test.each([
    [{}, []],
    [{ startDate: '31/12/2025' }, []],
    [{ startDate: '01/01/2026' }, ['lateContract']],
    [{ disciplinedOn: '31/12/2023' }, []],
    [{ disciplinedOn: '01/01/2024' }, ['recentDiscipline']],
    [{ 'Tạm hoãn HĐLĐ': 'x', 'Xin nghỉ việc': 'có' }, ['leaving', 'onSuspension']],
    [{ 'Quốc tịch': 'Việt Nam' }, []],
    [{ 'Quốc tịch': 'Hàn Quốc' }, ['foreigner']],
    [{ title: 'Trưởng phòng kiêm Thành viên HĐQT' }, ['leadership']],
    [{ department: 'Phòng Lab', startDate: '30/06/2021' }, []],
    [{ department: 'Phòng Lab', startDate: '01/07/2021' }, ['labStaff']],
    [{ department: 'Phòng Lab', rating: 'Hoàn thành tốt' }, ['labStaff']],
    [{ department: 'Nhà máy Vĩnh Hảo', title: 'Ca trưởng' }, ['plantPost']],
    [
      {
        department: 'BKS',
        title: 'Thành viên',
        rating: null,
        notice: true,
        startDate: '01/03/2026',
      },
      [],
    ],
  ])('%j is excluded by %j', (changes, reasons) => {
    expect(exclusionsOf({ ...staff, ...changes }, 'song-da-2026', [head])).toEqual(reasons)
  })

  test('it is an error if nobody can take the remainder', () => {
    expect(allocateRecords([staff], 'song-da-2026').errors).toMatchObject([
      { code: 'no-remainder-recipient' },
    ])
  })

  test('it is an error if two people could take the remainder', () => {
    const { errors } = allocateRecords([head, head], 'song-da-2026')
    expect(errors).toMatchObject([{ rows: [2, 3] }])
  })

  test('a post that the table does not have is an error', () => {
    expect(
      allocateRecords([head, { ...staff, title: 'Quản đốc' }], 'song-da-2026').errors,
    ).toMatchObject([{ code: 'no-table-row', row: 3 }])
  })
})

describe('Khánh Hòa', () => {
  const manager = { title: 'TP', startDate: '01/01/2010' }

  test.each([
    [{ startDate: '14/06/2021' }, []],
    [{ disciplinedOn: '14/06/2018' }, []],
    [{ disciplinedOn: '15/06/2018' }, ['recentDiscipline']],
    [{ 'Bị xử phạt': 'x' }, ['statePenalty']],
    [{ title: 'Nhân viên; Phó phòng' }, []],
    [{ title: 'Giám đốc chi nhánh', notice: true }, ['leaving']],
  ])('%j is excluded by %j', (changes, reasons) => {
    expect(exclusionsOf({ ...manager, ...changes }, 'khanh-hoa-2021', [manager])).toEqual(reasons)
  })

  const branchDirector = { ...manager, title: 'Giám đốc chi nhánh' }

  test('a branch director needs an equivalent title', () => {
    const { errors } = allocateRecords([branchDirector, manager], 'khanh-hoa-2021')
    expect(errors).toMatchObject([{ code: 'needs-equivalent', row: 2 }])
  })

  test('a branch director ranks with the equivalent title that the list names', () => {
    const ranked = { ...branchDirector, 'Chức danh tương đương': 'Trưởng phòng' }
    expect(allocateRecords([ranked, manager], 'khanh-hoa-2021').shares).toEqual([250_000, 250_000])
  })

  test.each([
    ['under', [400_000, 50_000], [400_000, 50_000]],
    ['at', [400_000, 100_000], [400_000, 100_000]],
    ['over', [400_000, 100_001], [250_000, 100_001]],
  ])('requests %s the pool, %j, are granted as %j', (_, requests, granted) => {
    const people = requests.map((requested) => ({ ...manager, 'Số lượng đăng ký': requested }))
    const excluded = { ...manager, title: 'Nhân viên', 'Số lượng đăng ký': 300_000 }
    expect(allocateRecords([...people, excluded], 'khanh-hoa-2021').shares).toEqual([...granted, 0])
  })
})

describe('Khang Điền', () => {
  const staff = { title: 'Nhân viên', startDate: '01/01/2022', contract: 12, score: 0 }

  test('service given as exactly five years is not over five', () => {
    const people = [5, 5.01].map((serviceYears) => ({ ...staff, startDate: null, serviceYears }))
    expect(allocateRecords(people, 'khang-dien-2023').shares).toEqual([2_000, 5_000])
  })

  test('a list over the pool still calculates, with an error', () => {
    const { complete, shares, errors } = allocateRecords([staff, staff], 'khang-dien-2023', {
      pool: 3_999,
    })
    expect({ complete, shares, errors }).toMatchObject({
      complete: true,
      shares: [2_000, 2_000],
      errors: [{ code: 'over-pool' }],
    })
  })

  test('staff need a contract', () => {
    expect(exclusionsOf({ ...staff, contract: null }, 'khang-dien-2023')).toEqual(['noContract'])
  })

  test('a board member needs no contract', () => {
    const member = { ...staff, contract: null, title: 'Thành viên Hội đồng quản trị' }
    expect(exclusionsOf(member, 'khang-dien-2023')).toEqual([])
  })
})

describe('Masan', () => {
  const person = {
    rank: 4,
    rankPoints: 10,
    company: 1,
    unit: 1,
    job: 1,
    kpi: 1.045,
    serviceMonths: 12,
  }

  test.each([
    ['runs up to the next one', person],
    ['uses the halved coefficient', { ...person, kpi: 2.09, serviceMonths: 5 }],
  ])('the bonus band %s', (_, record) => {
    expect(allocateRecords([record], 'masan-2026').shares).toEqual([115_109])
  })

  test.each([
    [{ rankPoints: 10.5 }],
    [{ company: 1.01 }],
    [{ job: 0.09 }],
    [{ kpiGrade: 'Đạt kế hoạch KPI' }],
  ])('%j is out of range', (changes) => {
    expect(allocateRecords([{ ...person, ...changes }], 'masan-2026').errors).toMatchObject([
      { code: 'out-of-range', row: 2 },
    ])
  })

  test('a group that is switched on adds to the first', () => {
    const rules = structuredClone(masan.rules)
    Object.assign(rules.steps.find(({ kind }) => kind === 'groups').groups[3], {
      enabled: true,
      when: "is(rank, 'rank4')",
      formula: '1000 * job',
    })
    const people = [person, { ...person, rank: 5, rankPoints: 5 }]
    expect(allocateRecords(people, rules, { pool: masan.terms.pool }).shares).toEqual([
      116_109, 107_554,
    ])
  })
})
