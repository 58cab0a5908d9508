import { expect } from 'vitest'
import { decodeQr, fill, press, see } from './browser.ts'
import { FORM, readVietQr } from './samples.ts'

export async function enter(page, url, check) {
  // Links differ only after the #, so going from one to another would not load the page.
  await page.goto('about:blank')
  await page.goto(url)
  if (!check) {
    return
  }
  await fill(page, { '4 ký tự cuối của số căn cước hoặc hộ chiếu': check })
  await press(page, 'Tiếp tục')
}

export async function fillForm(scope, { shares, idNumber, name = FORM.signedName } = {}) {
  await see(scope, 'Thông tin của bạn')
  if (await scope.getByRole('button', { name: 'Sửa thông tin của tôi' }).isVisible()) {
    await press(scope, 'Sửa thông tin của tôi')
  }
  await fill(scope, {
    ...(idNumber && { 'Số CMND/CCCD/Hộ chiếu': idNumber }),
    'Ngày cấp': '15082021',
    'Nơi cấp': FORM.idIssuedBy,
    'Địa chỉ': FORM.address,
    'Số điện thoại': '0900 000 001',
    ...(shares && { 'Số cổ phiếu đăng ký mua': shares }),
    'Tôi cam kết cả bốn điều trên.': true,
    'Nơi ký (tỉnh, thành phố)': FORM.place,
    'Người đăng ký (gõ đầy đủ họ tên)': name,
  })
  await scope.getByLabel(/Tôi đồng ý để/).check()
}

export async function subscribe(page, answers) {
  await press(page, 'Điền đơn đăng ký')
  await fillForm(page, answers)
  await press(page, 'Kiểm tra lại đơn')
  await press(page, /Gửi đơn (mua|nhận)/)
  await see(page, 'Mã đơn')
}

export async function decline(page) {
  await press(page, 'Tôi không mua')
  await press(page, 'Từ chối quyền mua')
  await see(page, 'Bạn đã từ chối quyền mua')
}

/** The transfer that a bank's app would read from the QR code on the screen. */
export async function scanTransfer(page) {
  const image = page.getByRole('img', { name: /Mã VietQR/ })
  await expect.poll(() => image.evaluate((shown) => shown.complete)).toBe(true)
  const picture = await image.screenshot()
  return readVietQr(decodeQr(picture))
}
