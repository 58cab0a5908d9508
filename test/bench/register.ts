import assert from 'node:assert/strict'
import { type Client, createClient } from '../../shared/api/client.ts'
import { companyApi } from '../../shared/api/company.ts'
import { companyRegisterApi as registerApi } from '../../shared/api/company-register.ts'
import { programmeApi } from '../../shared/api/programme.ts'
import { LIMITS } from '../../shared/core/limits.ts'
import { atMost, type Figure, figure } from './support/figures.ts'
import { employees, SHARES_EACH } from './support/issuance.ts'
import { ADMIN_KEY, startProduct } from './support/servers.ts'
import { median, timed } from './support/timing.ts'
import { startWatched } from './support/watched.ts'

const YEARS = [2020, 2021, 2022, 2023, 2024]
const ON = '2025-01-01'
const ROUNDS = 5
const MOST_MS = 30_000
const BUY_BACK = { action: 'buyBack' } as const
const TERMS = {
  lockUp: [
    { months: 60, percent: 50 },
    { months: 72, percent: 50 },
  ],
  leavers: {
    resigned: BUY_BACK,
    dismissed: BUY_BACK,
    disciplined: BUY_BACK,
    retired: BUY_BACK,
    died: BUY_BACK,
  },
}

function csv(rows: readonly unknown[][]): Uint8Array {
  return new TextEncoder().encode(rows.map((cells) => `"${cells.join('","')}"`).join('\n'))
}

/** The same people in five past programmes. The later lists leave their details to be filled in. */
async function companyOf(
  call: Client,
  headcount: number,
): Promise<{ id: string; importMs: number }> {
  const { id } = await call(companyApi.createCompany, { body: { name: 'Công ty Mẫu' } })
  const staff = employees(headcount)
  const headings = ['Mã NV', 'Họ và tên', 'Số cổ phiếu', 'Số CCCD', 'Địa chỉ', 'Email']
  const rows = [
    headings,
    ...staff.map(({ id: code, name, form }) => [
      code,
      name,
      SHARES_EACH,
      form.idNumber,
      form.address,
      form.email,
    ]),
  ]
  let importMs = 0
  for (const [index, year] of YEARS.entries()) {
    const programme = await call(programmeApi.createProgramme, {
      body: { name: `ESOP ${year}`, preset: 'board-list', companyId: id, terms: TERMS },
    })
    const file = csv(index === 0 ? rows : rows.map((cells) => cells.slice(0, 4)))
    importMs = (await timed(() => call(programmeApi.putRoster, { id: programme.id, file }))).ms
    await call(programmeApi.completeInPast, {
      id: programme.id,
      body: { endedOn: `${year}-06-30` },
    })
  }
  return { id, importMs }
}

async function readMs(call: Client, id: string, headcount: number): Promise<number> {
  const { result, ms } = await timed(() =>
    call(registerApi.getCompanyRegister, { id, query: { on: ON } }),
  )
  assert.deepEqual(
    [result.total, result.locked],
    [headcount, headcount * YEARS.length * SHARES_EACH],
  )
  return ms
}

async function compareTimes(): Promise<Figure[]> {
  await using product = await startProduct()
  const call = createClient({ origin: product.origin, key: ADMIN_KEY })
  const sides = []
  for (const headcount of [LIMITS.people / 10, LIMITS.people]) {
    sides.push({ headcount, ...(await companyOf(call, headcount)), runs: [] as number[] })
  }
  for (let round = 0; round <= ROUNDS; round += 1) {
    for (const { id, headcount, runs } of sides) {
      runs.push(await readMs(call, id, headcount))
    }
  }
  // The first round warms up.
  const [small = 0, large = 0] = sides.map(({ runs }) => median(runs.slice(1)))
  return [
    figure('Five programmes of 2,000', small, 'ms'),
    figure('Five programmes of 20,000', large, 'ms'),
    atMost('Time for ten times the people', large / small, 12, '×'),
  ]
}

export async function measure(): Promise<Figure[]> {
  const figures = await compareTimes()
  await using watched = await startWatched()
  const { call } = watched
  const { id, importMs } = await companyOf(call, LIMITS.people)
  figures.push(atMost('Import the fifth list', Math.round(importMs), MOST_MS, 'ms'))
  async function step<Result>(what: string, request: () => Promise<Result>): Promise<Result> {
    const { result, ms } = await timed(request)
    figures.push(atMost(what, Math.round(ms), MOST_MS, 'ms'))
    return result
  }
  const bytesOf = async (response: Promise<Response>): Promise<ArrayBuffer> =>
    (await response).arrayBuffer()
  await step('Search and sort', () =>
    call(registerApi.getCompanyRegister, { id, query: { on: ON, search: 'nguyen', sort: 'name' } }),
  )
  await step('Export it', () =>
    bytesOf(call(registerApi.exportCompanyRegister, { id, query: { on: ON } })),
  )
  await step('List doubtful pairs', () => call(companyApi.listDoubtfulPairs, { id }))
  await step('Record a dividend', () =>
    call(registerApi.recordCompanyBonusIssue, { id, body: { on: ON, per: 100, gets: 11.5 } }),
  )
  const leavers = employees(1_000).map(({ id: code, name }) => [
    code,
    name,
    '02/01/2025',
    'Nghỉ việc',
  ])
  const file = csv([['Mã NV', 'Họ và tên', 'Ngày', 'Lý do'], ...leavers])
  const { buyBack } = await step('Record 1,000 departures', () =>
    call(registerApi.recordDepartureList, { id, file }),
  )
  assert.equal(buyBack.shares, leavers.length * YEARS.length * SHARES_EACH)
  const { buyBacks } = await call(registerApi.listBuyBacks, { id })
  await step('Gather them in a round', () =>
    call(registerApi.openBuyBackRound, {
      id,
      body: {
        resolutionNumber: '1',
        resolutionDate: '2025-02-01',
        buyBacks: buyBacks.map((each) => ({ id: each.id })),
      },
    }),
  )
  await step('List a release', () =>
    bytesOf(call(registerApi.getReleaseDocument, { id, on: '2026-07-01', name: 'list.xlsx' })),
  )
  return [...figures, ...watched.limits()]
}
