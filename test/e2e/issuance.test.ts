// One journey for each preset, all of it through the pages.
import { expect } from 'vitest'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { REGULATIONS } from '../../shared/presets/index.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { fill, follow, inspect, press, see } from '../support/browser.ts'
import {
  act,
  begin,
  csvOf,
  ESCROW_FIELDS,
  figureOf,
  figuresOf,
  tab,
  upload,
} from '../support/console-pages.ts'
import { decline, enter, scanTransfer, subscribe } from '../support/employee-pages.ts'
import { statementOf } from '../support/samples.ts'
import { test } from './support/fixtures.ts'
import { newAccountNumber, personOf, TODAY } from './support/programmes.ts'

// The screens are the same for every preset, so one preset's are held to the accessibility rules.
const INSPECTED_PRESET = 'khanh-hoa-2021'

const today = formatDate(TODAY)
const grouped = (number) => number.toLocaleString('vi')
const visitAs = (phone, { url, check }) => enter(phone, url, check)

/** Gives the first three people who are invited, with their links. */
async function importApproveAndOpen({ hr, product, preset, accountNumber }) {
  const roster = samplePeople(preset.id, 12)
  await follow(hr, 'Tạo chương trình')
  await fill(hr, { 'Tên chương trình': `Đợt ${preset.id}` })
  await hr.getByRole('radio', { name: preset.label.vi }).check()
  await fill(hr, {
    'Số cổ phiếu phát hành': preset.terms.pool,
    'Giá phát hành (đồng)': preset.terms.price,
    'Ngày chốt': formatDate(preset.rules.referenceDate),
  })
  await press(hr, 'Tạo chương trình')
  await tab(hr, 'Danh sách')
  await upload(hr, 'Chọn tệp', csvOf(roster))
  await press(hr, 'Dùng danh sách 12 người này')
  await act(hr, 'Phê duyệt', { 'Số nghị quyết': '01/NQ-HĐQT' })
  await tab(hr, 'Mở đăng ký')
  await fill(hr, { ...ESCROW_FIELDS, 'Số tài khoản phong tỏa': accountNumber })
  await press(hr, 'Xem trước trang chuyển khoản')
  await press(hr, 'Mở đăng ký')
  await see(hr, 'Xuất danh sách liên kết')

  const [, id] = /programmes\/([^/]+)/.exec(hr.url())
  const { invitations } = await product.call(invitationsApi.invite, { id, body: {} })
  const [buyer, decliner, shortPayer] = invitations.map(({ personId, url }) => ({
    ...roster.map(personOf).find((person) => person.id === personId),
    url,
  }))
  return { buyer, decliner, shortPayer }
}

/** Gives the memo of the transfer that the person is asked to make. */
async function subscribeFor300({ phone, price }, person) {
  await visitAs(phone, person)
  await subscribe(phone, { name: person.name, shares: 300 })
  const { amount, memo } = await scanTransfer(phone)
  expect(amount).toBe(300 * price)
  return memo
}

async function bookStatement({ hr, look, accountNumber }, lines) {
  await tab(hr, 'Tiền nộp')
  await upload(
    hr,
    'Chọn tệp sao kê',
    statementOf(
      lines.map((line) => [...line, today]),
      accountNumber,
    ),
  )
  await see(hr, 'Xác nhận ghi sổ')
  await look(hr, `hr-statement-${lines.length}`)
  await press(hr, 'Xác nhận ghi sổ')
  await hr.getByText('Xác nhận ghi sổ').waitFor({ state: 'detached' })
}

async function actEarly({ hr, look }, action, consequence) {
  const { form, submit } = await begin(hr, action)
  await see(form, consequence)
  await look(hr, `hr-${action}`)
  await form.getByLabel(/trước khi hết hạn/).check()
  await submit()
  await form.waitFor({ state: 'detached' })
}

/** One declines, one pays in full, and one pays for 100 shares and 700 đồng more. */
async function subscribeAndPay(journey, { buyer, decliner, shortPayer }) {
  const { hr, phone, price, look } = journey
  await visitAs(phone, decliner)
  await decline(phone)
  const buyersMemo = await subscribeFor300(journey, buyer)
  await subscribeFor300(journey, shortPayer)

  await bookStatement(journey, [
    [300 * price, `MBVCB.123456.${buyersMemo}.CT tu 0000000009`],
    [100 * price + 700, shortPayer.name],
    [1234, 'Lai tien gui'],
  ])
  await see(hr, 'Chờ xử lý (2)')
  await look(hr, 'hr-review-queue')
  await press(hr, `Gán cho ${shortPayer.name} (${shortPayer.id})`)
  await see(hr, 'Chờ xử lý (1)')
  await press(hr, 'Không phải tiền mua')
  await see(hr, 'Chờ xử lý (0)')

  await phone.reload()
  await see(phone, 'Chuyển nốt phần còn thiếu')
  expect((await scanTransfer(phone)).amount).toBe(200 * price - 700)
  await look(phone, 'employee-rest')
}

/** The short payer keeps the whole shares that were paid for. */
async function closePayments(journey) {
  const { hr, phone, pool, look } = journey
  await tab(hr, 'Chốt và hoàn tất')
  await actEarly(journey, 'Chốt đăng ký', /\d+ người chưa trả lời/)
  await actEarly(journey, 'Chốt tiền nộp', '1 người chưa nộp đủ sẽ mất 200 cổ phiếu')
  await phone.reload()
  await see(phone, '200 cổ phiếu không được mua, vì tiền chưa được nộp đủ')
  await look(phone, 'employee-forfeited')
  await see(hr, `Phân phối lại ${grouped(pool - 400)} cổ phiếu chưa bán`)
}

async function sellMoreInRound(journey, { buyer }) {
  const { hr, phone, price, look } = journey
  await fill(hr, { [`${buyer.name} (${buyer.id})`]: true, [`Muốn mua tối đa: ${buyer.name}`]: 200 })
  await press(hr, 'Chia theo tiêu chí ban đầu')
  await see(hr, 'Mời 1 người mua 200 cổ phiếu')
  await look(hr, 'hr-redistribution')
  await act(hr, 'Mở đợt phân phối lại', { 'Số nghị quyết': '02/NQ-HĐQT' })

  await visitAs(phone, buyer)
  await see(phone, 'Bạn được mua thêm cổ phiếu')
  await look(phone, 'employee-round')
  await subscribe(phone, { name: buyer.name })
  const { amount, memo } = await scanTransfer(phone)
  expect(amount).toBe(200 * price)
  await bookStatement(journey, [[amount, memo]])
  await see(hr, grouped(amount))
}

async function completeAndRefund(journey, { buyer, shortPayer }) {
  const { hr, phone, price, pool, look } = journey
  await tab(hr, 'Chốt và hoàn tất')
  await actEarly(journey, 'Hoàn tất đợt phát hành', grouped(pool - 600))
  await see(hr, `Đợt phát hành kết thúc ngày ${today}`)
  await see(hr, 'Cổ phiếu và tiền cân đối')
  const balance = {
    'Đã phát hành': '600',
    'Bị hủy': grouped(pool - 600),
    'Trả cho cổ phiếu': `${grouped(600 * price)} đồng`,
    'Phải hoàn': '700 đồng',
    'Không phải tiền mua': '1.234 đồng',
  }
  expect(await figuresOf(hr, Object.keys(balance))).toEqual(balance)
  await look(hr, 'hr-completed')

  await tab(hr, 'Hoàn tiền')
  await act(hr, `Đánh dấu đã hoàn: ${shortPayer.name}`)
  await look(hr, 'hr-refunds')
  await visitAs(phone, shortPayer)
  expect(await figureOf(phone, 'Đã hoàn lại')).toBe('700 đồng')
  await visitAs(phone, buyer)
  await see(phone, /^500 cổ phiếu/)

  await tab(hr, 'Nhật ký')
  await see(hr, 'Ngân hàng: BIDV')
  await look(hr, 'hr-full-audit')
}

test.for(REGULATIONS)(
  '$id runs from a roster to completion',
  async (preset, { keyHolder, phone, product }) => {
    const { price, pool } = preset.terms
    const look = preset.id === INSPECTED_PRESET ? inspect : () => undefined
    const journey = {
      hr: keyHolder,
      phone,
      product,
      preset,
      price,
      pool,
      look,
      accountNumber: newAccountNumber(),
    }

    const people = await importApproveAndOpen(journey)
    await subscribeAndPay(journey, people)
    await closePayments(journey)
    await sellMoreInRound(journey, people)
    await completeAndRefund(journey, people)
  },
)
