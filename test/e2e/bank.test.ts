// What staff decide when the bank's record and the books may part.
import { expect } from 'vitest'
import { paymentsApi } from '../../shared/api/payments.ts'
import { peopleApi } from '../../shared/api/people.ts'
import { addDays, formatDate } from '../../shared/vietnam/dates.ts'
import { fill, inspect, press, see } from '../support/browser.ts'
import { act, begin, tab, upload } from '../support/console-pages.ts'
import { statementOf } from '../support/samples.ts'
import { test as base } from './support/fixtures.ts'
import {
  AN,
  BINH,
  bookStatement,
  CHAU,
  enterPaperForm,
  openProgramme,
  paymentOf,
  TODAY,
} from './support/programmes.ts'

const DUE = 1_000_000
const SAME_TRANSFER = 'Cùng một giao dịch: gạch bỏ'
const COMPLETE = 'Hoàn tất đợt phát hành'

const daysAgo = (days) => addDays(TODAY, -days)
const PAID_ON = daysAgo(5)

const paidBy = async (programme, { id }) =>
  (await programme.call(peopleApi.getPerson, { personId: id })).amountPaid
const recordByHand = (programme, { id }, amount, paidOn = PAID_ON) =>
  programme.call(paymentsApi.recordPayment, { body: { personId: id, amount, paidOn } })
const memoOf = async (programme, person) => (await paymentOf(programme, person)).memo

/** Each line is `[amount, memo, reference]`. */
const statementFor = ({ accountNumber }, lines) =>
  statementOf(
    lines.map(([amount, memo, reference]) => [amount, memo, formatDate(PAID_ON), reference]),
    accountNumber,
  )
const book = (programme, lines) => bookStatement(programme, statementFor(programme, lines))

/** Each of `people` owes `DUE`, and the payment deadline has passed. */
async function programmeOwedBy(product, people, settings) {
  const programme = await openProgramme(product, {
    terms: { price: 10_000 },
    resolution: { resolutionDate: daysAgo(9) },
    schedule: { opensOn: daysAgo(8), registrationEndsOn: daysAgo(4), paymentEndsOn: daysAgo(3) },
    ...settings,
  })
  for (const person of people) {
    await enterPaperForm(programme, person, 100, daysAgo(7))
  }
  return programme
}

const test = base.extend({
  programme: async ({ product }, use) => use(await programmeOwedBy(product, [AN, BINH])),
})

async function bookPaymentsAndReversal(programme) {
  await book(programme, [
    [DUE, await memoOf(programme, AN), 'FT26000001'],
    [DUE, await memoOf(programme, BINH), 'FT26000002'],
    [-DUE, 'Huy giao dich FT26000001', 'FT26000003'],
  ])
}

test('a reversal takes a payment back, until it is undone', async ({ admin, programme }) => {
  await bookPaymentsAndReversal(programme)
  await admin.goto(programme.url('payments'))
  await see(admin.locator('.side-by-side'), AN.name)
  await inspect(admin, 'hr-reversal')
  await press(admin, 'Thu hồi khoản ghi có này')
  await see(admin, 'Chờ xử lý (0)')
  expect(await paidBy(programme, AN)).toBe(0)

  await act(admin, 'Hoàn tác: -1.000.000', { 'Lý do': 'Chọn nhầm' })
  await see(admin, 'Chờ xử lý (2)')
  await tab(admin, 'Nhật ký')
  await see(admin, 'Loại khoản ghi nợ: Ngân hàng thu hồi')
})

test('a debit reverses another credit than its twin', async ({ admin, programme }) => {
  await bookPaymentsAndReversal(programme)
  await admin.goto(programme.url('payments'))
  const { form, submit } = await begin(admin, 'Thu hồi khoản ghi có khác: -1.000.000 đồng')
  await submit()
  await see(form, 'Hãy chọn khoản ghi có')
  const label = await form.locator('option', { hasText: 'FT26000002' }).textContent()
  await fill(form, { 'Khoản ghi có bị thu hồi': label })
  await inspect(admin, 'hr-reversal-of-another')
  await submit()
  await see(admin, 'Chờ xử lý (0)')
  expect(await paidBy(programme, AN)).toBe(DUE)
  expect(await paidBy(programme, BINH)).toBe(0)
})

test('a debit reverses a credit in another programme', async ({ admin, product, programme }) => {
  const { accountNumber } = programme
  const other = await programmeOwedBy(product, [CHAU], { name: 'Đợt bị thu hồi', accountNumber })
  await book(other, [[DUE, await memoOf(other, CHAU), 'FT26000009']])
  await bookPaymentsAndReversal(programme)
  await admin.goto(programme.url('payments'))
  const { form, submit } = await begin(admin, 'Thu hồi khoản ghi có khác: -1.000.000 đồng', {
    'Tìm trong chương trình': 'Đợt bị thu hồi',
  })
  const label = await form.locator('option', { hasText: 'FT26000009' }).textContent()
  await fill(form, { 'Khoản ghi có bị thu hồi': label })
  await submit()
  await see(admin, 'Chờ xử lý (0)')
  expect(await paidBy(other, CHAU)).toBe(0)
})

test('a settled debit is given another kind', async ({ admin, programme }) => {
  await book(programme, [[-3_000_000, 'Chuyen di']])
  await admin.goto(programme.url('payments'))
  await press(admin, 'Phí ngân hàng')
  await act(admin, 'Phân loại lại: -3.000.000 đồng', { 'Loại khoản ghi nợ': 'Chi hoàn tiền' })
  await see(admin.locator('td'), 'Chi hoàn tiền')
})

test('a second export’s record of a transfer is struck out', async ({ admin, programme }) => {
  const memo = await memoOf(programme, AN)
  await book(programme, [[DUE, memo]])
  await book(programme, [[DUE, `${memo} chuyen tien mua co phieu`]])
  await admin.goto(programme.url('payments'))
  await see(admin, 'Nếu là giao dịch khác')
  await inspect(admin, 'hr-duplicate')
  await press(admin, SAME_TRANSFER)
  await see(admin.locator('td'), 'Đã gạch bỏ vì ghi trùng')
  expect(await paidBy(programme, AN)).toBe(DUE)
})

test('a booked line is struck out with a reason', async ({ admin, programme }) => {
  await book(programme, [[DUE, await memoOf(programme, AN)]])
  await admin.goto(programme.url('payments'))
  await act(admin, 'Gạch bỏ: 1.000.000', { 'Lý do': 'Ghi trùng' })
  expect(await paidBy(programme, AN)).toBe(0)
})

test('a waiting hand entry is accepted whole', async ({ admin, programme }) => {
  await book(programme, [[DUE, await memoOf(programme, AN)]])
  await recordByHand(programme, AN, DUE, daysAgo(4))
  await admin.goto(programme.url('payments'))
  await see(admin, SAME_TRANSFER)
  expect(await admin.getByRole('button', { name: 'Không phải tiền mua' }).count()).toBe(0)
  await press(admin, `Chấp nhận cho ${AN.name}`)
  await see(admin, 'Chờ xử lý (0)')
  expect(await paidBy(programme, AN)).toBe(2 * DUE)
})

test('a hand entry says how much of it is confirmed', async ({ admin, programme }) => {
  await recordByHand(programme, AN, DUE)
  await book(programme, [[400_000, await memoOf(programme, AN)]])
  await admin.goto(programme.url('payments'))
  await see(admin, 'Sao kê đã xác nhận 400.000 trên 1.000.000 đồng')
})

test('transfers go to another programme on the account', async ({ admin, product, programme }) => {
  const { accountNumber } = programme
  const other = await programmeOwedBy(product, [CHAU], { name: 'Đợt hai', accountNumber })
  await admin.goto(programme.url('payments'))
  const lines = [
    [400_000, await memoOf(other, CHAU)],
    [600_000, CHAU.name],
  ]
  await upload(admin, 'Chọn tệp sao kê', statementFor(programme, lines))
  await see(admin, 'Thuộc chương trình Đợt hai')
  await press(admin, 'Xác nhận ghi sổ')
  await press(admin, `Gán cho ${CHAU.name} (${CHAU.id}) ở Đợt hai`)
  await see(admin, 'Chờ xử lý (0)')
  expect(await paidBy(other, CHAU)).toBe(DUE)
})

test('a doubt is settled through its own programme', async ({ admin, product, programme }) => {
  const other = await programmeOwedBy(product, [AN], { accountNumber: programme.accountNumber })
  await book(other, [
    [DUE, 'Nop tien', 'FT26000001'],
    [DUE, 'Nop tien', 'FT26000002'],
  ])
  const { movements } = await other.call(paymentsApi.listMovements)
  const [movement, twin] = movements
  // Only the data of release 1.0.0 has doubts, so one is put into the queue's answer.
  const doubts = [{ kind: 'duplicate', movement, twin }]
  await admin.route('**/review-queue?*', (route) =>
    route.fulfill({ json: { total: 0, offset: 0, limit: 50, movements: [], doubts } }),
  )
  await admin.goto(programme.url('payments'))
  await see(admin, 'ở chương trình khác')
  await inspect(admin, 'hr-doubt')
  await press(admin, SAME_TRANSFER)
  await expect
    .poll(() => other.call(paymentsApi.listMovements, { query: { state: 'void' } }))
    .toMatchObject({ movements: [{ id: movement.id, twinId: twin.id }] })
})

test('completing against the bank needs a reason', async ({ admin, programme }) => {
  await recordByHand(programme, BINH, DUE)
  await book(programme, [[DUE, await memoOf(programme, AN)]])
  await admin.goto(programme.url('closing'))
  const { form, submit } = await begin(admin, COMPLETE)
  await see(form, 'không có trên sao kê của ngày đó')
  await submit()
  await see(form, 'Sổ đang lệch với ngân hàng')
  await inspect(admin, 'hr-completion-refused')
  await fill(form, { 'Lý do vẫn hoàn tất': 'Ngân hàng đã xác nhận bằng văn bản' })
  await submit()
  await see(admin, 'Đợt phát hành kết thúc ngày')

  await tab(admin, 'Nhật ký')
  await see(admin, 'Ngân hàng đã xác nhận bằng văn bản')
  await see(admin, /Chênh lệch với ngân hàng: Trong số tiền ghi thủ công/)
})

test('completing with no statement needs a tick', async ({ admin, programme }) => {
  await recordByHand(programme, AN, DUE)
  await admin.goto(programme.url('closing'))
  const { form, submit } = await begin(admin, COMPLETE)
  await submit()
  await see(form, 'Hãy ghi sổ sao kê, hoặc xác nhận')
  await form.getByLabel(/khi chưa đối chiếu sao kê/).check()
  await submit()
  await see(admin, 'Đợt phát hành kết thúc ngày')
})
