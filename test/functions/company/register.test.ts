import { describe, expect, test } from 'vitest'
import { readFile } from '../../../shared/tables/read-file.ts'
import { codesOf, dumpDatabase, expectRefusal, ok } from '../../support/api.ts'
import { AN, BINH, company, LEAVERS } from '../../support/company.ts'
import { textOf } from '../../support/documents.ts'
import { runUpkeep } from '../../support/mailbox.ts'

async function threeYears() {
  const site = await company()
  const programmes = [
    await site.past('2023-06-30', [AN, BINH]),
    await site.past('2024-06-30', [{ ...AN, published: 2_000 }, BINH], { price: 12_000 }),
    await site.past('2025-06-30', [{ ...AN, published: 500 }], {
      price: 20_000,
      leavers: { ...LEAVERS, resigned: { action: 'buyBack', price: 15_000 } },
    }),
  ]
  return { ...site, programmes }
}
const EVERYTHING = { shares: 3_500, amount: 10_000_000 + 24_000_000 + 7_500_000 }

test('the register adds up each employee’s programmes, on any date', async () => {
  const { register, holder } = await threeYears()
  expect(await register()).toMatchObject({
    total: 2,
    shares: 5_500,
    releases: [{ on: '2027-07-01', shares: 2_000, people: 2 }, { shares: 3_000 }, { shares: 500 }],
  })
  expect(await holder(AN, 'on=2027-07-01')).toMatchObject({
    shares: 3_500,
    locked: 2_500,
    free: 1_000,
    holdings: [{ personId: 'NV01', free: 1_000 }, {}, {}],
  })
  expect(await holder(AN, 'on=2024-01-01')).toMatchObject({ shares: 1_000 })
  expect((await register('search=binh')).holders).toMatchObject([{ name: BINH.name }])
  expect((await register('sort=shares&limit=1')).holders).toMatchObject([{ name: BINH.name }])
})

describe('a departure', () => {
  test('is shown first, claims in all three programmes, and flags the next list', async () => {
    const { depart, holder, admin, settingsFor } = await threeYears()
    const before = await dumpDatabase()
    expect((await ok(depart(AN, '2026-12-01', 'resigned', '?preview=true'))).buyBack).toEqual(
      EVERYTHING,
    )
    expect(await dumpDatabase()).toBe(before)

    expect(
      (await ok(depart(AN, '2026-12-01'))).claims.map(({ buyBack }) => buyBack.shares),
    ).toEqual([1_000, 2_000, 500])
    expect(await ok(depart(AN, '2026-12-01'))).toMatchObject({ id: null, buyBack: EVERYTHING })
    expect((await holder(AN)).sharesToSellBack).toBe(3_500)

    const { people, ...settings } = settingsFor([AN, BINH])
    const next = `/programmes/${(await ok(admin.post('/programmes', settings))).id}`
    const flagged = expect.arrayContaining([
      expect.objectContaining({ code: 'left-the-company', personId: 'NV01' }),
    ])
    expect((await ok(admin.put(`${next}/roster`, { people }))).findings).toEqual(flagged)
    expect((await ok(admin.get(next))).findings).toEqual(flagged)
  })

  test('in one programme warns of the others, which the company then completes', async () => {
    const { admin, programmes, depart } = await threeYears()
    const one = await admin.post(`${programmes[0]}/departures`, {
      personId: 'NV01',
      on: '2026-12-01',
      reason: 'resigned',
    })
    expect(one.body.buyBack.shares).toBe(1_000)
    expect(codesOf(one)).toContain('other-programmes')
    expect((await ok(depart(AN, '2026-12-01'))).buyBack).toEqual(EVERYTHING)
  })

  test('entered for the wrong person is voided in every programme', async () => {
    const { depart, post, register } = await threeYears()
    const before = await register()
    const { id } = await ok(depart(AN, '2026-12-01'))
    await ok(post(`/records/${id}/voiding`, { reason: 'Nhầm người' }))
    await ok(post(`/records/${id}/voiding`, { reason: 'Nhầm người' }))
    expect(await register()).toEqual(before)
  })

  test('spares a programme that ended after it', async () => {
    const answer = await (await threeYears()).depart(AN, '2025-01-01')
    expect(answer.body.buyBack.shares).toBe(3_000)
    expect(codesOf(answer)).toEqual(['ended-later'])
  })

  test.each([
    ['transferred', 0],
    ['contractEnded', 3_500],
    ['illness', 0],
  ])('as %s claims %i under terms that do not name it', async (reason, shares) =>
    expect((await ok((await threeYears()).depart(AN, '2026-12-01', reason))).buyBack.shares).toBe(
      shares,
    ),
  )

  test('comes from a sheet, but only for people who are certainly holders', async () => {
    const { post, register } = await threeYears()
    const sheet = [
      'Mã NV,Họ và tên,Ngày nghỉ việc,Lý do',
      'NV01,NGUYỄN VĂN AN,01/12/2026,Thôi việc',
      'NV77,Trần Thị Bình,02/12/2026,Sa thải',
      'NV02,Lê Văn Khác,02/12/2026,Nghỉ hưu',
    ].join('\n')
    const answer = await post('/departure-lists', sheet)
    expect(answer.body).toMatchObject({ people: 1, buyBack: EVERYTHING })
    expect(answer.body.findings.filter(({ severity }) => severity === 'warning')).toMatchObject([
      { code: 'possible-holder', row: 3 },
      { code: 'not-a-holder', row: 4 },
    ])
    expect((await register()).sharesToSellBack).toBe(3_500)
  })
})

describe('a dividend or split', () => {
  test('of 11.5 for 100 is not applied twice where it was recorded', async () => {
    const { admin, programmes, post, holder } = await threeYears()
    const alone = await admin.post(`${programmes[0]}/bonus-issues`, {
      on: '2026-05-04',
      per: 1_000,
      gets: 115,
    })
    expect(codesOf(alone)).toEqual(['other-programmes'])
    const dividend = { on: '2026-05-20', per: 100, gets: 11.5 }
    expect(
      (await ok(post('/bonus-issues', dividend))).programmes.map(({ applied }) => applied),
    ).toEqual([false, true, true])
    await ok(post('/bonus-issues', dividend))
    expect((await holder(AN)).holdings.map(({ shares }) => shares)).toEqual([1_115, 2_230, 557])
  })

  test.each([
    [1, 2, 7_000],
    [4, 1, 875],
  ])('of %i into %i keeps the lock-up and the sum that is owed', async (per, gets, shares) => {
    const { post, holder, depart } = await threeYears()
    await ok(post('/splits', { on: '2026-05-20', per, gets }))
    expect(await holder(AN)).toMatchObject({ shares, locked: shares })
    expect((await ok(depart(AN, '2026-12-01'))).buyBack).toEqual({ ...EVERYTHING, shares })
  })
})

describe('a buy-back round', () => {
  async function withRound(buyer) {
    const site = await threeYears()
    await ok(site.depart(AN, '2026-11-01'))
    await ok(site.depart(BINH, '2026-11-02', 'disciplined'))
    const { buyBacks } = await site.get('/buy-backs')
    const body = {
      resolutionNumber: '09/NQ-HĐQT',
      resolutionDate: '2026-11-10',
      buyer,
      buyBacks: buyBacks.map(({ id }, index) => ({ id, waived: index === 0 ? 400 : 0 })),
    }
    const round = await ok(site.post('/buy-back-rounds', body))
    expect((await ok(site.post('/buy-back-rounds', body))).id).toBe(round.id)
    return {
      ...site,
      round,
      step: (step, on) => site.post(`/buy-back-rounds/${round.id}/steps`, { step, on }),
    }
  }

  test('takes one set of steps for all its programmes, less what the board waives', async () => {
    const { round, step, register, holder, admin, path } = await withRound('company')
    expect(round).toMatchObject({
      shares: 5_100,
      amount: 59_500_000,
      waived: 400,
      nextSteps: ['disclosed'],
    })
    expectRefusal(await step('settled', '2026-11-30'), 409, ['step-out-of-order'])
    await ok(step('disclosed', '2026-11-11'))
    expectRefusal(await step('settled', '2026-11-13'), 422, ['bought-too-soon'])
    expectRefusal(await step('settled', '2027-01-05'), 422, ['future-date'])
    expect(codesOf(await step('settled', '2026-11-30'))).toEqual(['report-due'])
    expect(await register()).toMatchObject({ shares: 400, treasury: 5_100 })
    expect(await holder(AN)).toMatchObject({ locked: 400, sharesToSellBack: 0 })

    for (const name of ['resolution.docx', 'notice.docx', 'result-report.docx']) {
      const of = `${path}/buy-back-rounds/${round.id}`
      expect(await textOf(admin, of, name)).toMatch(
        /5\.100 cổ phiếu, của 2 người.*59\.500\.000 đồng/s,
      )
      expect(await textOf(admin, of, name, 'en')).toMatch(/5,100 shares.*VND 59,500,000/s)
    }
    expect(await textOf(admin, `${path}/buy-back-rounds/${round.id}`, 'list.xlsx')).toContain(
      '000190000001 · ESOP 2023 · Nghỉ việc · 600 × 10.000 · 400 · 600 · 6000000',
    )
  })

  test('by the trade union makes no treasury shares', async () => {
    const { step, register } = await withRound('union')
    await ok(step('settled', '2026-11-11'))
    expect(await register()).toMatchObject({ shares: 400, treasury: 0 })
  })

  test('is voided from its last step back', async () => {
    const { step, get, post, round } = await withRound('union')
    await ok(step('settled', '2026-11-11'))
    const voiding = (id) => post(`/records/${id}/voiding`, { reason: 'Nhập nhầm' })
    expectRefusal(await voiding(round.id), 409, ['step-out-of-order'])
    await ok(voiding((await get('/records')).records[0].id))
    await ok(voiding(round.id))
    expect(await get('/buy-backs')).toMatchObject({ rounds: [], buyBacks: { length: 5 } })
  })
})

describe('a release', () => {
  test('is requested across programmes, without the shares that are owed back', async () => {
    const { past, depart, admin, path, holder } = await company()
    await past('2025-06-30', [AN, BINH], { lockUp: [{ months: 24, percent: 100 }] })
    await past('2026-06-30', [AN, BINH], {
      lockUp: [
        { months: 12, percent: 30 },
        { months: 24, percent: 70 },
      ],
    })
    await ok(depart(BINH, '2026-12-01'))
    const release = `${path}/releases/2027-07-01`
    expect(await textOf(admin, release, 'request.docx')).toContain('Số lượng: 1.300 cổ phiếu')
    const list = await textOf(admin, release, 'list.xlsx')
    expect(list).toMatch(/An · 000190000001 · ESOP 2025 · 1000\n.*ESOP 2026 · 300\n/)
    expect(list).not.toContain('Bình')
    expect(await holder(BINH, 'on=2029-01-01')).toMatchObject({
      locked: 2_000,
      free: 0,
      sharesToSellBack: 2_000,
    })
    const [{ rows }] = await readFile(await ok(admin.get(`${path}/register/export`)))
    expect(rows.map(({ cells }) => cells.slice(2))).toEqual([
      expect.anything(),
      [2_000, 2_000, 0, 0, 1_300, 700],
      [2_000, 2_000, 0, 2_000],
    ])
  })

  test('is mailed to HR a month and a week before, once each', async () => {
    const { past, admin, bindings } = await company()
    await past('2023-06-30', [AN])
    await past('2023-06-30', [BINH])
    for (const [email, role] of [
      ['hr@example.com', 'hr'],
      ['viewer@example.com', 'viewer'],
    ]) {
      await ok(admin.post('/users', { email, name: role, role }))
    }
    const sent = []
    const env = {
      ...bindings,
      ESOP_MAIL_FROM: 'esop@example.com',
      EMAIL: { send: async (email) => sent.push(email) },
    }
    for (const day of ['05-20', '06-02', '06-03', '06-25', '06-26', '07-02']) {
      await runUpkeep(env, new Date(`2027-${day}T03:00:00Z`))
    }
    expect(sent).toMatchObject(
      Array(2).fill({ to: 'hr@example.com', subject: expect.stringContaining('01/07/2027') }),
    )
  })
})
