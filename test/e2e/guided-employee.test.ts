import { expect } from 'vitest'
import { documentsApi } from '../../shared/api/documents.ts'
import { programmeApi } from '../../shared/api/programme.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { decodeQr, downloaded, fill, follow, inspect, press, see } from '../support/browser.ts'
import { act, figureOf, upload } from '../support/console-pages.ts'
import { enter } from '../support/employee-pages.ts'
import { FORM, readVietQr, statementOf } from '../support/samples.ts'
import { test } from './support/fixtures.ts'
import { photoOfCard } from './support/id-card.ts'
import {
  bookStatement,
  enterPaperForm,
  ISSUER,
  linksOf,
  newAccountNumber,
  openProgramme,
  paymentOf,
  sellAndComplete,
  TODAY,
} from './support/programmes.ts'

const MOST_TAPS = 12
const AN = { id: 'NV01', name: 'Nguyễn Văn An', idNumber: '000190000001' }
const ADDRESS = 'Tổ 1, Khu phố Mẫu, Phường Thử Nghiệm, Thành phố Đà Nẵng'
const LOCK_UP = [
  { months: 12, percent: 30 },
  { months: 24, percent: 70 },
]

const programmeOf = (product, registrationNumber = newAccountNumber()) =>
  openProgramme(product, {
    preset: 'board-list',
    name: 'ESOP (hư cấu)',
    issuer: { ...ISSUER, registrationNumber },
    terms: { price: 10_000, lockUp: LOCK_UP },
    people: [{ ...AN, published: 1_000 }],
  })

/** Opens the link. Every touch of the screen after that is counted by the page itself. */
async function arrive(phone, programme) {
  await enter(phone, (await linksOf(programme))[AN.id])
  await phone.evaluate(() => {
    window.taps = 0
    addEventListener('pointerdown', () => window.taps++, true)
  })
  await see(phone, `dành cho người lao động của ${ISSUER.name}`)
  expect(await phone.locator('body').innerText()).not.toContain(AN.name)
  await inspect(phone, 'employee-company')
  await type(phone, /^4 ký tự cuối/, AN.idNumber.slice(-4))
  await press(phone, 'Tiếp tục')
  await see(phone, 'Bạn được mua')
}

async function type(phone, label, words) {
  await phone.getByLabel(label).click()
  await phone.keyboard.insertText(words)
}

async function signAndSubmit(phone) {
  await phone.getByLabel(/^Tôi cam kết cả bốn/).click()
  await phone.getByLabel(/^Tôi đồng ý để/).click()
  await type(phone, /^Người đăng ký/, AN.name)
  await press(phone, 'Kiểm tra lại đơn')
  await press(phone, /^Gửi đơn mua/)
  await see(phone, 'Lưu ảnh mã QR')
  return phone.evaluate(() => window.taps)
}

async function choosePhoto(phone, photo) {
  const [chooser] = await Promise.all([
    phone.waitForEvent('filechooser'),
    phone.getByText('Chọn ảnh').click(),
  ])
  await chooser.setFiles(photo)
}

test('a new employee fills the form from a photo of their card, and saves the QR code', async ({
  product,
  phone,
  page,
}) => {
  const programme = await programmeOf(product)
  await programme.call(programmeApi.updateProgramme, {
    body: { marketPrice: { price: 25_000, on: TODAY } },
  })
  const photo = await photoOfCard(page, { ...AN, address: ADDRESS })
  const requests = []
  phone.on('request', (request) => requests.push(request))

  await arrive(phone, programme)
  expect(await figureOf(phone, 'Giá của bạn thấp hơn')).toBe('60%')
  expect(await figureOf(phone, 'Giá trị sau thuế')).toBe('24.975.000 đồng')
  await see(phone, '300 cổ phiếu')
  await inspect(phone, 'employee-deciding')
  await press(phone, 'Điền đơn đăng ký')
  expect(requests.filter((request) => request.url().endsWith('.wasm'))).toEqual([])
  await choosePhoto(phone, photo)
  await see(phone, 'Đã điền từ thẻ')
  await inspect(phone, 'employee-card')
  await type(phone, 'Số điện thoại', '0900000001')
  // One more tap picks the photo in the phone's gallery.
  expect((await signAndSubmit(phone)) + 1).toBeLessThanOrEqual(MOST_TAPS)

  const sent = requests.flatMap((request) => request.postData() ?? [])
  expect(sent.join('').length).toBeLessThan(2_000)
  expect(JSON.parse(sent.at(-1))).toMatchObject({
    idNumber: AN.idNumber,
    idIssuedOn: '2021-08-15',
    idIssuedBy: 'Cục Cảnh sát quản lý hành chính về trật tự xã hội',
    address: ADDRESS,
    place: 'Đà Nẵng',
  })
  expect(requests.every((request) => request.url().includes(product.origin))).toBe(true)

  const { memo } = await paymentOf(programme, AN)
  const transfer = { amount: 10_000_000, memo }
  expect(
    readVietQr(decodeQr(await downloaded(phone, () => follow(phone, 'Lưu ảnh mã QR')))),
  ).toMatchObject(transfer)
  // A chat app hands the address to a browser that has no cookie.
  const address = await phone
    .getByRole('link', { name: 'Lưu ảnh mã QR' })
    .evaluate((link) => link.href)
  expect(address).not.toContain(new URL(phone.url()).hash.slice(1))
  expect(
    readVietQr(decodeQr(Buffer.from(await (await fetch(address)).arrayBuffer()))),
  ).toMatchObject(transfer)
  await phone
    .getByRole('heading', { name: 'Chuyển khoản' })
    .evaluate((heading) => heading.scrollIntoView())
  await inspect(phone, 'employee-paying')
})

test('a returning employee types only their name', async ({ product, phone }) => {
  const company = newAccountNumber()
  await sellAndComplete(await programmeOf(product, company), [{ ...AN, shares: 500 }])
  const programme = await programmeOf(product, company)
  await arrive(phone, programme)
  await press(phone, 'Điền đơn đăng ký')
  expect(await figureOf(phone, 'Địa chỉ')).toBe(FORM.address)
  await inspect(phone, 'employee-returning')
  expect(await signAndSubmit(phone)).toBeLessThanOrEqual(MOST_TAPS)
  const saved = await downloaded(phone, () => follow(phone, 'Lưu ảnh mã QR'))
  expect(readVietQr(decodeQr(saved)).amount).toBe(10_000_000)
})

test('somebody else’s card is flagged, and a picture with no code is explained', async ({
  product,
  phone,
  page,
}) => {
  await arrive(phone, await programmeOf(product))
  await press(phone, 'Điền đơn đăng ký')
  await choosePhoto(phone, {
    name: 'anh.png',
    mimeType: 'image/png',
    buffer: await page.screenshot(),
  })
  await see(phone, 'Không thấy mã QR')
  await choosePhoto(
    phone,
    await photoOfCard(page, { idNumber: '000190000002', name: 'Trần Thị Bình', address: ADDRESS }),
  )
  await see(phone, 'Thẻ này mang tên Trần Thị Bình')
  expect(await phone.getByLabel('Địa chỉ').inputValue()).toBe('')
  await press(phone, 'Đây đúng là thẻ của tôi')
  await expect.poll(() => phone.getByLabel('Địa chỉ').inputValue()).toBe(ADDRESS)
  await fill(phone, { 'Số tài khoản giao dịch chứng khoán': '003c 000001' })
  await press(phone, 'Điền “SSI”')
})

test('employees read the regulation that HR attaches', async ({ product, phone, hr }) => {
  const programme = await programmeOf(product)
  const signed = await (
    await programme.call(documentsApi.getDocument, { name: 'blank-form.pdf' })
  ).bytes()
  await hr.goto(programme.url('documents'))
  await upload(hr, 'Đính kèm quy chế đã ký', signed)
  await see(hr, 'bản quy chế đính kèm lúc')
  await act(hr, 'Nhập giá thị trường', { 'Giá một cổ phiếu (đồng)': 8_000 })
  await inspect(hr, 'hr-for-employees')

  await arrive(phone, programme)
  expect(await figureOf(phone, 'Kém số tiền bỏ ra')).toBe('2.008.000 đồng')
  await press(phone, 'Điền đơn đăng ký')
  expect((await downloaded(phone, () => follow(phone, 'Đọc Quy chế (PDF)'))).equals(signed)).toBe(
    true,
  )
})

test('the accountant sees the account that someone gives for a refund', async ({
  product,
  phone,
  admin,
}) => {
  const programme = await programmeOf(product)
  await enterPaperForm(programme, AN, 100)
  const { memo } = await paymentOf(programme, AN)
  await bookStatement(
    programme,
    statementOf([[1_500_000, memo, formatDate(TODAY)]], programme.accountNumber),
  )
  await enter(phone, (await linksOf(programme))[AN.id], '0001')
  await see(phone, 'Chờ hoàn 500.000 đồng')
  await fill(phone, { 'Ngân hàng': 'ACB', 'Số tài khoản': '0000000888' })
  await inspect(phone, 'employee-refund')
  await press(phone, 'Gửi tài khoản cho kế toán')
  await see(phone, 'Đổi tài khoản')
  await admin.goto(programme.url('refunds'))
  await see(admin, '0000000888 · NGUYEN VAN AN · ACB')
})
