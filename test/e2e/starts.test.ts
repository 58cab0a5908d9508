// A company's own list and its own formula, each from an empty site to a payment page.
import { expect } from 'vitest'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { downloaded, fill, follow, inspect, press, see, unfold } from '../support/browser.ts'
import {
  act,
  csvOf,
  dialog,
  ESCROW_FIELDS,
  figureOf,
  tab,
  upload,
} from '../support/console-pages.ts'
import { enter, scanTransfer, subscribe } from '../support/employee-pages.ts'
import { startProduct } from '../support/server.ts'
import { enterWithKey, test } from './support/fixtures.ts'

const PEOPLE = [
  ['Nguyễn Văn An', 'Thuyền trưởng', '01/03/2005', 'A', 40_000],
  ['Trần Thị Bình', 'Máy trưởng', '01/03/2008', 'B', 25_000],
  ['Lê Minh Châu', 'Thủy thủ', '01/03/2025', 'A', 10_000],
  ['Phạm Thu Dung', 'Thủy thủ', '01/03/2025', 'B', 5_000],
].map(([name, title, joined, rating, shares], index) => ({
  'Mã NV': `T${index + 1}`,
  'Họ và tên': name,
  'Chức danh': title,
  'Ngày vào làm': joined,
  'Xếp loại': rating,
  'Số CCCD': `00019000000${index + 1}`,
  'Số cổ phiếu được mua': shares,
}))
const STAFF = csvOf(PEOPLE.map(({ 'Số cổ phiếu được mua': _, ...person }) => person))

/** Counts every click, and two for a list or a file, which must be opened first. Typing is not counted. */
async function countClicks(page) {
  await page.evaluate(() => {
    window.clicks = 0
    addEventListener(
      'click',
      ({ isTrusted }) => {
        window.clicks += Number(isTrusted)
      },
      true,
    )
    addEventListener(
      'change',
      ({ target }) => {
        window.clicks += target.matches('select, [type=file]') ? 2 : 0
      },
      true,
    )
  })
  return () => page.evaluate(() => window.clicks)
}

async function create(hr, start, fields) {
  await follow(hr, 'Tạo chương trình')
  await hr.getByRole('radio', { name: start }).check()
  await fill(hr, { 'Tên chương trình': 'ESOP 2027', 'Giá phát hành (đồng)': 12_000, ...fields })
  await inspect(hr, 'start-new')
  await press(hr, 'Tạo chương trình')
  await fill(hr, { 'Tên công ty': 'Công ty Cổ phần Mẫu (hư cấu)' })
  await press(hr, 'Lưu và tiếp tục')
  await fill(hr, { 'Số cổ phiếu đang lưu hành': 10_000_000 })
  await inspect(hr, 'start-terms')
  await press(hr, 'Lưu và tiếp tục')
  await see(hr, 'Chọn tệp')
}

async function approveAndInvite(hr) {
  await act(hr, 'Phê duyệt', { 'Số nghị quyết': '01/NQ-HĐQT' })
  await follow(hr, 'Tiếp tục: mở đăng ký')
  await fill(hr, ESCROW_FIELDS)
  await press(hr, 'Xem trước trang chuyển khoản')
  await press(hr, 'Mở đăng ký')
  await downloaded(hr, () => press(hr, /Xuất danh sách liên kết/))
}

async function amountAskedOfFirst(product, hr, phone) {
  const [, id] = /programmes\/([^/]+)/.exec(hr.url())
  const { invitations } = await product.call(invitationsApi.invite, { id, body: {} })
  await enter(phone, invitations[0].url, '0001')
  await subscribe(phone, { name: PEOPLE[0]['Họ và tên'] })
  return (await scanTransfer(phone)).amount
}

const column = (page, heading) => page.getByRole('group', { name: heading, exact: true })
const coefficients = (figures) =>
  Object.fromEntries(
    Object.entries(figures).map(([value, figure]) => [`Hệ số hoặc điểm: ${value}`, figure]),
  )

/** Title × service × rating, at most 50,000 each, rounded to 100. The points are 9, 4, 1.5 and 1. */
async function fillInPoints(page) {
  await upload(page, 'Chọn tệp', STAFF)
  await fill(column(page, 'Những cột nào ảnh hưởng đến số cổ phiếu?'), {
    'Chức danh': true,
    'Ngày vào làm': true,
    'Xếp loại': true,
  })
  await fill(
    column(page, 'Chức danh'),
    coefficients({ 'Thuyền trưởng': 3, 'Máy trưởng': 2, 'Thủy thủ': 1 }),
  )
  await fill(column(page, 'Ngày vào làm'), {
    ...coefficients({ 'Bậc thấp nhất': 1 }),
    'Từ số năm': 15,
    'Hệ số hoặc điểm': 2,
  })
  await fill(column(page, 'Xếp loại'), coefficients({ A: '1,5', B: 1 }))
  await fill(page, {
    'Tối đa mỗi người (cổ phiếu)': '50.000',
    'Làm tròn xuống đến bội số của': 100,
  })
  // The other three share 70,000 as 4 : 1.5 : 1.
  await see(page, '43.000')
  const live = page
    .getByRole('region', { name: 'Kết quả của từng người' })
    .locator('tbody td:last-child')
  expect((await live.allInnerTexts()).map((cell) => cell.trim())).toEqual([
    '50.000',
    '43.000',
    '16.100',
    '10.700',
  ])
}

test('the board’s list reaches invitations within 25 clicks', async ({ page: hr, phone }) => {
  await using product = await startProduct()
  await enterWithKey(hr, product)
  const clicks = await countClicks(hr)
  await create(hr, 'HĐQT đã có danh sách')
  await upload(hr, 'Chọn tệp', csvOf(PEOPLE))
  await press(hr, 'Dùng danh sách 4 người này')
  await see(hr, 'Xem lại phân bổ')
  expect(await figureOf(hr, 'Số phát hành')).toBe('80.000')
  await inspect(hr, 'start-list-review')
  await approveAndInvite(hr)
  expect(await clicks()).toBeLessThanOrEqual(25)
  console.log(`Clicks for a list: ${await clicks()}`)
  expect(await amountAskedOfFirst(product, hr, phone)).toBe(40_000 * 12_000)
})

test('a points formula reaches invitations within 30 clicks', async ({ page: hr, phone }) => {
  await using product = await startProduct()
  await enterWithKey(hr, product)
  const clicks = await countClicks(hr)
  await create(hr, 'Chia theo điểm', { 'Số cổ phiếu phát hành': 120_000 })
  await fillInPoints(hr)
  await inspect(hr, 'start-points')
  await press(hr, 'Lưu và tiếp tục')
  await approveAndInvite(hr)
  expect(await clicks()).toBeLessThanOrEqual(30)
  console.log(`Clicks for points: ${await clicks()}`)
  // 600 million is split into two transfers.
  expect(await amountAskedOfFirst(product, hr, phone)).toBeLessThan(500_000_000)
  await see(phone, '600.000.000')
})

test('saved points open again as a form, and go on in the advanced mode', async ({
  keyHolder: hr,
}) => {
  await create(hr, 'Chia theo điểm', { 'Số cổ phiếu phát hành': 120_000 })
  await press(hr, 'Thử danh sách mẫu (hư cấu)')
  await fill(hr, { 'Xếp loại': true })
  await press(hr, 'Lưu và tiếp tục')
  await see(hr.getByRole('alert'), '“Xếp loại” chưa có số cho: A; B')
  await fill(column(hr, 'Những cột nào ảnh hưởng đến số cổ phiếu?'), { 'Xếp loại': false })
  await fillInPoints(hr)
  await press(hr, 'Lưu và tiếp tục')
  await see(hr, 'Xem lại phân bổ')

  await tab(hr, 'Quy chế')
  await see(hr, '43.000')
  expect(await column(hr, 'Xếp loại').getByLabel('Hệ số hoặc điểm: A').inputValue()).toBe('1,5')
  await press(hr, 'Chế độ nâng cao')
  await hr.locator('summary', { hasText: /^Điểm · / }).click()
  expect(await hr.getByLabel('Công thức', { exact: true }).inputValue()).toBe(
    '[Hệ số chức danh] * [Hệ số thâm niên] * [Hệ số xếp loại]',
  )
  await fill(hr, { 'Công thức': '=MIN([Hệ số chức danh]; 1,5)' })
  await see(hr, '36.000')
  await inspect(hr, 'start-advanced')
  await press(hr, 'Phạm Thu Dung')
  await see(dialog(hr), '24.000 không vượt mức 50.000')
})

test('the calculator takes a board’s list, and divides by points', async ({ page, product }) => {
  await page.goto(product.origin)
  await page.getByRole('radio', { name: 'HĐQT đã có danh sách' }).check()
  await upload(page, 'Chọn tệp', csvOf(PEOPLE))
  await see(page, 'Phạm Thu Dung')
  expect(await figureOf(page, 'Số phát hành')).toBe('80.000')

  await page.getByRole('radio', { name: /^Chia theo điểm/ }).check()
  await fill(page, { 'Số cổ phiếu phát hành': 120_000 })
  await fillInPoints(page)
  await inspect(page, 'calculator-points')

  const newcomer = {
    ...PEOPLE[3],
    'Mã NV': 'T5',
    'Số CCCD': '000190000005',
    'Họ và tên': 'Đỗ Văn Em',
    'Chức danh': 'Thủ kho',
  }
  await upload(page, 'Chọn tệp', csvOf([...PEOPLE, newcomer]))
  await see(page, '“Chức danh” chưa có số cho: Thủ kho')
  await page.getByRole('radio', { name: 'HĐQT đã có danh sách' }).check()
  await page.getByRole('radio', { name: /^Chia theo điểm/ }).check()
  await see(page, 'Kết quả tạm')
  expect(await page.getByRole('button', { name: 'Xuất Excel' }).count()).toBe(0)
  await fill(page, { 'Hệ số hoặc điểm: Thủ kho': 1 })
  await see(page, 'Xuất Excel')
})

test('an automatic award asks nothing of the employee', async ({
  keyHolder: hr,
  phone,
  product,
}) => {
  await create(hr, 'HĐQT đã có danh sách', { 'Giá phát hành (đồng)': 0 })
  await tab(hr, 'Điều khoản')
  await fill(hr, {
    'Cách nhận cổ phiếu thưởng': 'Tự động, trừ khi từ chối',
    'Nguồn vốn để thưởng cổ phiếu': 'Quỹ khen thưởng',
  })
  await unfold(hr, 'riêng theo nhóm')
  await press(hr, 'Thêm nhóm')
  await fill(hr, { 'Tên nhóm': 'Thuyền trưởng', 'Có thời gian hạn chế riêng': true })
  await hr.getByRole('button', { name: 'Thêm đợt giải tỏa' }).last().click()
  await inspect(hr, 'start-award-terms')
  await press(hr, 'Lưu và tiếp tục')
  await upload(hr, 'Chọn tệp', csvOf(PEOPLE.with(0, { ...PEOPLE[0], Nhóm: 'Thuyền trưởng' })))
  await press(hr, 'Dùng danh sách 4 người này')
  await act(hr, 'Phê duyệt', { 'Số nghị quyết': '01/NQ-HĐQT' })
  await follow(hr, 'Tiếp tục: mở đăng ký')
  await press(hr, 'Mở đăng ký')
  await see(hr, 'Xuất danh sách liên kết')

  const [, id] = /programmes\/([^/]+)/.exec(hr.url())
  const { invitations } = await product.call(invitationsApi.invite, { id, body: {} })
  await enter(phone, invitations[0].url, '0001')
  await see(phone, 'Bạn không cần làm gì')
  await see(phone, '50% sau 12 tháng, 50% sau 24 tháng')
  await inspect(phone, 'employee-award')

  await tab(hr, 'Chốt và hoàn tất')
  await press(hr, 'Hoàn tất đợt phát hành')
  await see(dialog(hr), '4 người không từ chối')
  await dialog(hr)
    .getByLabel(/trước khi hết hạn/)
    .check()
  await dialog(hr).locator('form > button').last().click()
  await see(hr, 'Đợt phát hành kết thúc ngày')
  await phone.reload()
  await see(phone, 'Bạn được thưởng 40.000 cổ phiếu')
  await inspect(phone, 'employee-awarded')
})
