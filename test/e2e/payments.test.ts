import { expect } from 'vitest'
import { paymentsApi } from '../../shared/api/payments.ts'
import { peopleApi } from '../../shared/api/people.ts'
import { addDays, formatDate } from '../../shared/vietnam/dates.ts'
import { fill, inspect, press, see } from '../support/browser.ts'
import { act, begin, figureOf, tab, upload } from '../support/console-pages.ts'
import { statementOf } from '../support/samples.ts'
import { test as base } from './support/fixtures.ts'
import {
  AN,
  BINH,
  CHAU,
  enterPaperForm,
  openProgramme,
  paymentOf,
  TODAY,
} from './support/programmes.ts'

const daysAgo = (days) => addDays(TODAY, -days)
const labelOf = ({ name, id }) => `${name} (${id})`

const paidBy = async (programme, { id }) =>
  (await programme.call(peopleApi.getPerson, { personId: id })).amountPaid
const pay = (programme, { id }, amount) =>
  programme.call(paymentsApi.recordPayment, { body: { personId: id, amount, paidOn: daysAgo(5) } })

const test = base.extend({
  /** Three people owe 1.000.000 đồng each, and the payment deadline has passed. */
  async programme({ product }, use) {
    const programme = await openProgramme(product, {
      terms: { price: 10_000 },
      resolution: { resolutionDate: daysAgo(9) },
      schedule: { opensOn: daysAgo(8), registrationEndsOn: daysAgo(4), paymentEndsOn: daysAgo(3) },
    })
    for (const person of [AN, BINH, CHAU]) {
      await enterPaperForm(programme, person, 100, daysAgo(7))
    }
    await use(programme)
  },
})

test('an unknown bank’s columns are mapped on the page', async ({ admin, programme }) => {
  await admin.goto(programme.url('payments'))
  const statement = `Khi;Bao nhieu;Loi nhan\n${formatDate(daysAgo(5))};1500000;hai vo chong`
  await upload(admin, 'Chọn tệp sao kê', statement)
  await fill(admin, {
    'Cột A: Khi': 'Ngày giao dịch',
    'Cột B: Bao nhieu': 'Ghi có',
    'Cột C: Loi nhan': 'Nội dung',
  })
  await see(admin, 'Xác nhận ghi sổ')
  await inspect(admin, 'hr-statement-mapping')
  await press(admin, 'Xác nhận ghi sổ')
  await see(admin, 'Chờ xử lý (1)')
  const { movements } = await programme.call(paymentsApi.getReviewQueue)
  expect(movements).toMatchObject([{ amount: 1_500_000, memo: 'hai vo chong' }])
})

async function bookTransfer(page, programme, amount, memo, date) {
  await page.goto(programme.url('payments'))
  await upload(
    page,
    'Chọn tệp sao kê',
    statementOf([[amount, memo, formatDate(date)]], programme.accountNumber),
  )
  await press(page, 'Xác nhận ghi sổ')
}

test('one transfer is split between two people', async ({ admin, programme }) => {
  await bookTransfer(admin, programme, 1_500_000, 'hai vo chong', daysAgo(5))
  const { form, submit } = await begin(
    admin,
    'Gán cho người khác, chia nhỏ hoặc hoàn lại: 1.500.000 đồng',
  )
  await press(form, 'Thêm một phần')
  const parts = [
    { label: labelOf(AN), amount: '1.000.000' },
    { label: labelOf(BINH), amount: '500.000' },
  ]
  for (const [index, { label, amount }] of parts.entries()) {
    await form.getByLabel('Người', { exact: true }).nth(index).selectOption({ label })
    await form.getByLabel('Số tiền (đồng)').nth(index).fill(amount)
  }
  await inspect(admin, 'hr-split')
  await submit()
  await see(admin, 'Chờ xử lý (0)')
  expect(await paidBy(programme, AN)).toBe(1_000_000)
  expect(await paidBy(programme, BINH)).toBe(500_000)
})

test('a suggested split is offered in the dialog too', async ({ admin, programme }) => {
  const { memo } = await paymentOf(programme, AN)
  await bookTransfer(admin, programme, 2_000_000, `${memo} nop ho ${BINH.name}`, daysAgo(5))
  await see(admin, 'Chia cho 2 người')
  await inspect(admin, 'hr-split-suggested')
  const { form, submit } = await begin(
    admin,
    'Gán cho người khác, chia nhỏ hoặc hoàn lại: 2.000.000 đồng',
  )
  await press(form, 'Chia cho 2 người')
  await inspect(admin, 'hr-split-filled')
  await submit()
  await see(admin, 'Chờ xử lý (0)')
  expect(await paidBy(programme, AN)).toBe(1_000_000)
  expect(await paidBy(programme, BINH)).toBe(1_000_000)
})

test('a suggested split is booked in one click', async ({ admin, programme }) => {
  await bookTransfer(admin, programme, 2_000_000, `${AN.name} va ${BINH.name}`, daysAgo(5))
  await press(admin, 'Chia cho 2 người')
  await see(admin, 'Chờ xử lý (0)')
  expect(await paidBy(programme, BINH)).toBe(1_000_000)
})

test('a late payment that was refused can be accepted after all', async ({ admin, programme }) => {
  const { memo } = await paymentOf(programme, CHAU)
  await bookTransfer(admin, programme, 1_000_000, memo, daysAgo(1))
  await press(admin, 'Từ chối và hoàn lại')
  await act(admin, 'Hoàn tác: 1.000.000', { 'Lý do': 'HĐQT chấp nhận' })
  await press(admin, /^(Chấp nhận|Gán) cho Lê/)
  await see(admin, 'Chờ xử lý (0)')
  expect(await paymentOf(programme, CHAU)).toMatchObject({ amountDue: 0, refundOwed: 0 })
})

test('a payment is recorded by hand', async ({ admin, programme }) => {
  await admin.goto(programme.url('payments'))
  await act(admin, 'Ghi tiền nộp thủ công', {
    Người: labelOf(BINH),
    'Số tiền (đồng)': '500.000',
    'Ngày nộp': formatDate(daysAgo(4)),
  })
  expect(await paidBy(programme, BINH)).toBe(500_000)
})

test('cancelling the programme owes everything back', async ({ admin, programme }) => {
  for (const person of [AN, BINH, CHAU]) {
    await pay(programme, person, 1_000_000)
  }
  await admin.goto(programme.url('payments'))
  await tab(admin, 'Chốt và hoàn tất')
  await act(admin, 'Hủy chương trình', { 'Lý do': 'HĐQT dừng phát hành' })
  await expect.poll(() => figureOf(admin, 'Phải hoàn')).toBe('3.000.000 đồng')
})

test('a dialog stays with its row when the list changes under it', async ({ admin, programme }) => {
  await pay(programme, AN, 1_000)
  await pay(programme, AN, 2_000)
  await admin.goto(programme.url('payments'))
  await see(admin, '2.000')

  // The list's next answer is held back until the second dialog is open.
  const listed = Promise.withResolvers()
  await admin.route('**/movements?*', (route) => listed.promise.then(() => route.continue()))
  await pay(programme, AN, 4_000)
  await act(admin, 'Hoàn tác: 1.000', { 'Lý do': 'Ghi nhầm' })
  const { form, submit } = await begin(admin, 'Hoàn tác: 2.000', { 'Lý do': 'Ghi nhầm' })
  listed.resolve()
  await see(admin.locator('td'), '4.000')
  await submit()
  await form.waitFor({ state: 'detached' })
  expect(await paidBy(programme, AN)).toBe(4_000)
})
