import { expect, test } from 'vitest'
import { planFromRules } from '../../../shared/points/from-rules.ts'
import {
  emptyPlan,
  finishedPart,
  newPlanColumn,
  planFindings,
  withValuesFound,
} from '../../../shared/points/plan.ts'
import { surveyList } from '../../../shared/points/survey.ts'
import { rulesFromPlan } from '../../../shared/points/to-rules.ts'
import { REGULATIONS } from '../../../shared/presets/index.ts'
import { readFile } from '../../../shared/tables/read-file.ts'
import { allocateFile } from '../../support/lists.ts'

const LIST = `Mã NV,Họ và tên,Chức vụ,Khối,Ngày vào,Xếp loại,KPI,Số CCCD
1,Lê An,Giám đốc,Bắc,30/06/2016,A,90,000190000001
2,Võ Bình,TP,Bắc,30/06/2021,B,60,000190000002
3,Hồ Châu,Trưởng phòng,Nam,01/07/2021,,30,000190000003
4,Đỗ Dương,Thử việc,Nam,01/06/2026,A,20,000190000004`
const EMPTY = emptyPlan('2026-06-30')
const survey = surveyList(await readFile(new TextEncoder().encode(LIST)), rulesFromPlan(EMPTY), {})

/** Picks columns by their headings, and fills in `figures` beside their values. `null` excludes. */
function planWith(picks, settings) {
  const columns = Object.entries(picks).map(([heading, { figures = [], ...changes }]) => {
    const picked = {
      ...newPlanColumn(
        survey.find((each) => each.heading === heading),
        EMPTY,
      ),
      ...changes,
    }
    const [column] = withValuesFound({ ...EMPTY, columns: [picked] }, survey).columns
    const values = column.values.map((value, at) => ({
      ...value,
      figure: figures[at] ?? undefined,
      excluded: figures[at] === null,
    }))
    return { ...column, values }
  })
  return { ...EMPTY, columns, ...settings }
}

test('a survey offers the columns that could count, with each value once', () => {
  expect(survey.map(({ heading, kind }) => `${heading} ${kind}`)).toEqual([
    'Chức vụ choice',
    'Khối choice',
    'Ngày vào service',
    'Xếp loại choice',
    'KPI number',
  ])
  expect(survey[0].values).toEqual([
    { label: 'Giám đốc', people: 1 },
    { label: 'TP', people: 2 },
    { label: 'Thử việc', people: 1 },
  ])
})

const TITLE = { 'Chức vụ': { figures: [3, 1, null] } }
const service = (changes) => ({
  'Ngày vào': { bands: [{ figure: 1 }, { from: 5, figure: 2 }], ...changes },
})

test.each([
  ['nothing picked', {}, {}, [3_000, 3_000, 3_000, 3_000]],
  [
    'multiplied: 9, 2 and 1',
    { ...TITLE, ...service(), 'Xếp loại': { figures: [1.5, 1, 1] } },
    {},
    [9_000, 2_000, 1_000, 0],
  ],
  [
    'added, over the edge: 5, 2 and 2',
    { ...TITLE, ...service({ edge: 'over' }) },
    { combination: 'add' },
    [6_666, 2_666, 2_666, 0],
  ],
  [
    'weighed',
    { 'Chức vụ': { figures: [3, 1, null], weight: 25 }, KPI: { weight: 75 } },
    { combination: 'weigh' },
    [6_300, 3_600, 2_100, 0],
  ],
  [
    'groups by percent',
    { ...TITLE, Khối: { role: 'percent', figures: [60, 40] } },
    {},
    [5_400, 1_800, 4_800, 0],
  ],
  [
    'groups by shares',
    { KPI: {}, Khối: { role: 'quantity', figures: [3_000, 500] } },
    {},
    [1_800, 1_200, 300, 200],
  ],
  ['a cap', TITLE, { cap: 5_000 }, [5_000, 3_500, 3_500, 0]],
  [
    'a least service, and blanks left out',
    {
      ...service({ role: 'filter', least: 1 }),
      'Xếp loại': { role: 'filter', figures: [1, 1, null] },
    },
    {},
    [6_000, 6_000, 0, 0],
  ],
  [
    'a remainder',
    TITLE,
    { unit: 1_000, remainder: { column: 'title', id: 'giamDoc' } },
    [8_000, 2_000, 2_000, 0],
  ],
])('%s', async (_, picks, settings, expected) => {
  const plan = planWith(picks, settings)
  expect(planFindings(plan)).toEqual([])
  const { shares, errors, compiled } = await allocateFile(LIST, rulesFromPlan(plan), {
    pool: 12_000,
  })
  expect({ shares, errors }).toEqual({ shares: expected, errors: [] })
  expect(rulesFromPlan(planFromRules(compiled.rules))).toEqual(compiled.rules)
})

test.each([
  ['unfinished-column', { 'Chức vụ': { figures: [3, 1] } }, {}],
  [
    'bands-order',
    service({ bands: [{ figure: 1 }, { from: 5, figure: 2 }, { from: 3, figure: 3 }] }),
    {},
  ],
  ['over-whole', { Khối: { role: 'percent', figures: [60, 40.1] } }, {}],
  ['not-whole', {}, { unit: 0.5 }],
])('a plan with %s still gives a result without that part', async (code, picks, settings) => {
  const plan = planWith(picks, settings)
  expect(planFindings(plan)).toMatchObject([{ code }])
  const { shares } = await allocateFile(LIST, rulesFromPlan(finishedPart(plan)), { pool: 400 })
  expect(shares).toEqual([100, 100, 100, 100])
})

test('rules that the form could not have made have no plan', () => {
  const rules = rulesFromPlan(planWith(TITLE))
  const edited = { ...rules, shares: { ...rules.shares, formula: 'points' } }
  expect([edited, ...REGULATIONS.map((each) => each.rules)].filter(planFromRules)).toEqual([])
})
