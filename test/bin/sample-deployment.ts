import { createHash } from 'node:crypto'
import { closingApi } from '../../shared/api/closing.ts'
import { companyApi } from '../../shared/api/company.ts'
import { companyRegisterApi } from '../../shared/api/company-register.ts'
import { feedApi } from '../../shared/api/feed.ts'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { paymentsApi } from '../../shared/api/payments.ts'
import { peopleApi } from '../../shared/api/people.ts'
import { programmeApi } from '../../shared/api/programme.ts'
import { registerApi } from '../../shared/api/register.ts'
import { regulationApi } from '../../shared/api/regulation.ts'
import { sessionApi, staffApi } from '../../shared/api/staff.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import { DEFAULT_TERMS } from '../../shared/programme/terms.ts'
import { addDays, formatDate } from '../../shared/vietnam/dates.ts'
import { ESCROW, FORM, FULL_ISSUER, statementOf } from '../support/samples.ts'
import { FEED_SECRET, sepayRequest } from '../support/sepay.ts'
import { ADMIN_KEY } from '../support/server.ts'

const LEAVERS = { ...DEFAULT_TERMS.leavers, resigned: { action: 'buyBack', price: 10_000 } }

export const SECRET = 'a secret that only the sample deployment uses'
export const STAFF = { email: 'admin@example.com', password: 'mật khẩu chỉ để thử' }

/** An open programme in which `buyers` people have subscribed and paid, with one stray transfer. */
async function paidProgramme(call, preset, buyers) {
  const { id, today } = await call(programmeApi.createProgramme, {
    body: { preset, name: `ESOP ${preset}` },
  })
  await call(programmeApi.putRoster, { id, body: { people: samplePeople(preset, 12) } })
  await call(programmeApi.approve, {
    id,
    body: { resolutionNumber: '01/NQ-HĐQT', resolutionDate: today },
  })
  const schedule = {
    opensOn: today,
    registrationEndsOn: addDays(today, 7),
    paymentEndsOn: addDays(today, 14),
  }
  await call(programmeApi.open, { id, body: { ...schedule, escrow: ESCROW } })
  const { invitations } = await call(invitationsApi.invite, { id, body: {} })

  const date = formatDate(today)
  const lines = [[70_000, 'chuyen nham', date]]
  for (const [index, { personId }] of invitations.slice(0, buyers).entries()) {
    const { idNumber } = (await call(peopleApi.getPerson, { id, personId })).details
    await call(peopleApi.enterPaperForm, {
      id,
      personId,
      body: { ...FORM, idNumber, shares: 1_000 },
    })
    const { payment } = await call(peopleApi.viewAsEmployee, { id, personId })
    // The second buyer pays too much, and is owed a refund.
    lines.push([payment.amountDue + (index === 1 ? 5_000 : 0), payment.memo, date])
  }
  const file = new TextEncoder().encode(statementOf(lines))
  const { id: statementId } = await call(paymentsApi.previewStatement, { id, file })
  await call(paymentsApi.confirmStatement, { id, statementId })
  return { id, today, invitations }
}

/** A company with two past programmes, a stock dividend and a round that buys back from both. */
async function companyOverYears(call, today) {
  const { name, registrationNumber } = FULL_ISSUER
  const { id } = await call(companyApi.createCompany, { body: { name, registrationNumber } })
  await call(companyApi.putLogo, { id, file: Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10) })
  for (const daysAgo of [300, 100]) {
    const past = await call(programmeApi.createProgramme, {
      body: {
        preset: 'board-list',
        name: `ESOP ${daysAgo}`,
        companyId: id,
        terms: { leavers: LEAVERS },
      },
    })
    await call(programmeApi.putRoster, {
      id: past.id,
      body: { people: samplePeople('board-list', 4) },
    })
    await call(programmeApi.completeInPast, {
      id: past.id,
      body: { endedOn: addDays(today, -daysAgo) },
    })
  }
  await call(companyRegisterApi.recordCompanyBonusIssue, {
    id,
    body: { on: addDays(today, -50), gets: 15, per: 100 },
  })
  const [{ employeeId }] = (await call(companyRegisterApi.getCompanyRegister, { id })).holders
  await call(companyRegisterApi.recordCompanyDeparture, {
    id,
    body: { employeeId, on: addDays(today, -10), reason: 'resigned' },
  })
  const { buyBacks } = await call(companyRegisterApi.listBuyBacks, { id })
  await call(companyRegisterApi.openBuyBackRound, {
    id,
    body: {
      resolutionNumber: '03/NQ-HĐQT',
      resolutionDate: today,
      buyBacks: buyBacks.map((each) => ({ id: each.id })),
    },
  })
  return ['logo', 'records', 'buy-backs', `register?on=${today}`].map(
    (route) => `/companies/${id}/${route}`,
  )
}

/** An attached regulation, a transfer from SePay, and a change that awaits a second person. */
async function furnish({ call, origin }, { id, today }) {
  await call(regulationApi.attachRegulation, { id, file: Buffer.from('%PDF-1.7 %%EOF') })
  await call(feedApi.enableFeed, { body: { secret: FEED_SECRET } })
  const transfer = {
    id: 1,
    transactionDate: `${today} 00:00:01`,
    content: 'khong ro nguoi nop',
    transferAmount: 90_000,
  }
  await fetch(`${origin}/api/v1/feeds/sepay/transactions`, {
    method: 'POST',
    ...sepayRequest(transfer, new Date()),
  })
  await call(staffApi.updateSettings, { body: { secondPerson: true } })
  await call(programmeApi.changeEscrow, {
    id,
    body: { escrow: { ...ESCROW, accountNumber: '0000000003' }, reason: 'Đổi tài khoản' },
  })
  return ['regulation.pdf', 'pending-action'].map((route) => `/programmes/${id}/${route}`)
}

/** Adds staff, companies and programmes. Gives what to ask of the deployment. */
export async function fillDeployment(product) {
  const { call } = product
  await call(sessionApi.createFirstAdmin, { body: { name: 'Quản Trị Viên', ...STAFF } })
  const { key } = await call(staffApi.createKey, { body: { name: 'Kế toán', role: 'accountant' } })
  await call(staffApi.updateSettings, { body: { twoPersonRule: false } })

  const { id, today } = await paidProgramme(call, 'khanh-hoa-2021', 3)
  const [stray] = (await call(paymentsApi.getReviewQueue, { id })).movements
  const parts = [{ purpose: 'refund', amount: stray.amount }]
  await call(paymentsApi.decide, {
    id,
    movementId: stray.id,
    body: { parts, reason: 'Chuyển nhầm' },
  })
  await call(closingApi.complete, { id, body: { endedOn: today, early: true } })
  const [refund] = (await call(paymentsApi.listRefunds, { id })).refunds
  await call(paymentsApi.payRefunds, { id, body: { ids: [refund.id], paidOn: today } })
  await call(registerApi.recordDeparture, {
    id,
    body: { personId: 'NV0001', on: today, reason: 'resigned' },
  })

  const open = await paidProgramme(call, 'khang-dien-2023', 2)
  const [{ personId, url }] = open.invitations
  const { idNumber } = (await call(peopleApi.getPerson, { id: open.id, personId })).details

  // None of these answers depends on the day that it is asked.
  const ofBoth = [
    'allocation',
    'people',
    'people/NV0002',
    'balance',
    'statements',
    'movements',
    'refunds',
  ]
  const paths = [
    '/users',
    '/keys',
    ...(await companyOverYears(call, today)),
    ...(await furnish(product, open)),
    `/programmes/${open.id}/review-queue`,
    `/programmes/${id}/register/events`,
    ...[today, addDays(today, 800)].map((on) => `/programmes/${id}/register?on=${on}`),
    ...[id, open.id].flatMap((each) => [
      ...ofBoth.map((route) => `/programmes/${each}/${route}`),
      `/audit?programmeId=${each}`,
    ]),
  ]
  const link = {
    programmeId: open.id,
    personId,
    token: url.split('#')[1],
    check: idNumber.slice(-4),
  }
  return { paths, key, link }
}

/** A later release may reword its messages and explanations, but not their codes and figures. */
function withoutWording(name, value) {
  const isWording =
    ['message', 'detail', 'label', 'clause', 'evidence'].includes(name) ||
    (name === 'reason' && 'reasonCode' in this)
  return isWording ? undefined : value
}

export async function answersOf(origin, paths, key = ADMIN_KEY) {
  const answers = {}
  for (const path of paths) {
    const response = await fetch(`${origin}/api/v1${path}`, {
      headers: { Authorization: `Bearer ${key}` },
    })
    if (!response.ok) {
      throw new Error(`${path}: ${await response.text()}`)
    }
    const bytes = Buffer.from(await response.arrayBuffer())
    answers[path] = response.headers.get('Content-Type').includes('json')
      ? JSON.parse(bytes, withoutWording)
      : { sha256: createHash('sha256').update(bytes).digest('hex') }
  }
  return answers
}
