import { describe, expect, onTestFinished } from 'vitest'
import { staffApi } from '../../shared/api/staff.ts'
import { addDays } from '../../shared/vietnam/dates.ts'
import { cutOff, decodeQr, fill, follow, inspect, OFFLINE, press, see } from '../support/browser.ts'
import {
  act,
  begin,
  dialog,
  ESCROW_FIELDS,
  openPerson,
  reveal,
  tab,
  urlIn,
} from '../support/console-pages.ts'
import { ADMIN_KEY, startProduct } from '../support/server.ts'
import { totpCode } from '../support/totp.ts'
import { ADMIN, HR, PASSWORD, signedInAccount } from './support/accounts.ts'
import { test as base } from './support/fixtures.ts'
import {
  approve,
  BINH,
  draftProgramme,
  enterPaperForm,
  openProgramme,
  scheduleFrom,
  TODAY,
} from './support/programmes.ts'

const test = base.extend({
  async administration({ admin, product }, use) {
    await admin.goto(`${product.origin}/hr/`)
    await follow(admin, 'Người dùng và cài đặt')
    // Each card moves the buttons below it as it loads.
    await see(admin, 'Địa chỉ webhook')
    await admin.waitForFunction(() => !document.body.textContent.includes('Đang tải…'))
    await use(admin)
  },
})

test('the first admin is made only with the right admin key', async ({ page }) => {
  await using product = await startProduct()
  await page.goto(`${product.origin}/hr/`)
  await fill(page, {
    'Khóa quản trị': 'sai',
    'Họ và tên': ADMIN.name,
    Email: ADMIN.email,
    'Mật khẩu': PASSWORD,
  })
  await press(page, 'Tạo quản trị viên đầu tiên')
  await page.getByRole('alert').waitFor()
  await inspect(page, 'hr-first-admin')

  await fill(page, { 'Khóa quản trị': ADMIN_KEY })
  await press(page, 'Tạo quản trị viên đầu tiên')
  await see(page, 'Chưa có chương trình nào')
  await inspect(page, 'hr-no-programmes')
  await follow(page, 'Người dùng và cài đặt')
  await see(page, ADMIN.email)
})

describe('an admin', () => {
  test.for([
    { label: 'Nhân sự', role: 'hr' },
    { label: 'Chỉ xem', role: 'viewer' },
  ])(
    'invites a colleague as $role by a link',
    async (invited, { administration, page, product }) => {
      const email = `new-${invited.role}@example.com`
      const shown = await reveal(administration, 'Mời người dùng', {
        'Họ và tên': 'Người Được Mời',
        Email: email,
        'Vai trò': invited.label,
      })
      await page.goto(urlIn(shown))
      await fill(page, { 'Mật khẩu mới': PASSWORD })
      await press(page, 'Đặt mật khẩu')
      await see(page, 'Đăng xuất')
      const { users } = await product.call(staffApi.listUsers, {})
      expect(users).toContainEqual(expect.objectContaining({ email, role: invited.role }))
    },
  )

  test('turns the two-person rule on', async ({ administration, product }) => {
    onTestFinished(() => product.call(staffApi.updateSettings, { body: { twoPersonRule: false } }))
    await fill(administration, {
      'Quy tắc hai người: ai đã soạn bản nháp thì không được phê duyệt': true,
    })
    await press(administration, 'Lưu')
    await see(administration, 'Đã lưu.')
    expect(await product.call(staffApi.getSettings, {})).toMatchObject({ twoPersonRule: true })
  })

  test('makes an API key that works until it is revoked', async ({ administration, product }) => {
    const shown = await reveal(administration, 'Tạo khóa API', { 'Tên khóa': 'Báo cáo' })
    const [key] = shown.match(/\S{30,}/)
    const useKey = () =>
      fetch(`${product.origin}/api/v1/programmes`, { headers: { Authorization: `Bearer ${key}` } })
    expect((await useKey()).status).toBe(200)
    await inspect(administration, 'hr-staff')
    await act(administration, 'Thu hồi: Báo cáo')
    expect((await useKey()).status).toBe(401)
  })
})

describe('a viewer', () => {
  async function openBuyer(viewer, product) {
    const programme = await openProgramme(product)
    await enterPaperForm(programme, BINH, 300)
    await viewer.goto(programme.url('people'))
    await openPerson(viewer, BINH.name)
  }

  test('finds a programme in the list', async ({ viewer, product }) => {
    await openProgramme(product, { name: 'ESOP để xem' })
    await viewer.goto(`${product.origin}/hr/`)
    await see(viewer, 'ESOP để xem')
    await inspect(viewer, 'hr-programmes')
    await follow(viewer, 'ESOP để xem')
    await tab(viewer, 'Tiến độ')
  })

  test('sees no ID number or address', async ({ viewer, product }) => {
    await openBuyer(viewer, product)
    const shown = await dialog(viewer).innerText()
    expect(shown).not.toContain(BINH.idNumber)
    expect(shown).not.toContain('Đường Mẫu')
  })

  test('can change nothing about a person', async ({ viewer, product }) => {
    await openBuyer(viewer, product)
    expect(await dialog(viewer).getByRole('button').allInnerTexts()).toEqual(['Đóng'])
  })

  test('can read the console in English', async ({ viewer, product }) => {
    const schedule = { ...scheduleFrom(TODAY), registrationEndsOn: addDays(TODAY, 16) }
    const programme = await openProgramme(product, { schedule })
    await viewer.goto(programme.url('people'))
    await press(viewer, 'English')
    await see(viewer, '16 days left')
  })
})

test('with two-step sign-in on, a password alone is not enough', async ({ product, newPage }) => {
  // An admin, because a deployment without one asks for its first admin instead of a sign-in.
  const user = { name: 'Người Cẩn Thận', email: 'totp@example.com', role: 'admin' }
  const page = await newPage((await signedInAccount(product, user)).profile)
  await page.goto(`${product.origin}/hr/`)
  await follow(page, user.name)
  const { form, submit } = await begin(page, 'Bật xác thực hai bước', { 'Mật khẩu': PASSWORD })
  await submit()
  const uri = new URL(decodeQr(await form.getByRole('img').screenshot()))
  const secret = uri.searchParams.get('secret')
  await inspect(page, 'hr-totp')
  await fill(form, { 'Mã từ ứng dụng xác thực': totpCode(secret) })
  await press(form, 'Xác nhận mã')
  await see(page, 'Đang bật.')

  await press(page, 'Đăng xuất')
  await see(page, 'Quên mật khẩu?')
  await fill(page, { Email: user.email, 'Mật khẩu': PASSWORD })
  await press(page, 'Đăng nhập')
  await fill(page, { 'Mã từ ứng dụng xác thực': totpCode(secret, 1) })
  await inspect(page, 'hr-sign-in')
  await press(page, 'Đăng nhập')
  await see(page, 'Đang bật.')
})

test('a sign-out that did not reach the server says so', async ({ keyHolder }) => {
  await cutOff(keyHolder, '**/api/**')
  await press(keyHolder, 'Đăng xuất')
  await see(keyHolder, OFFLINE)
})

test('a second person confirms the escrow account that HR has entered', async ({ newPage }) => {
  await using product = await startProduct()
  await product.call(staffApi.updateSettings, { body: { secondPerson: true } })
  const first = await newPage((await signedInAccount(product, HR)).profile)
  const second = await newPage((await signedInAccount(product, ADMIN)).profile)
  const programme = await draftProgramme(product)
  await approve(programme)
  await first.goto(programme.url('opening'))
  await fill(first, ESCROW_FIELDS)
  await press(first, 'Xem trước trang chuyển khoản')
  await press(first, 'Mở đăng ký')
  await see(first, 'chưa có hiệu lực cho đến khi một người khác')

  await second.goto(programme.url(''))
  await see(second, ESCROW_FIELDS['Số tài khoản phong tỏa'])
  await inspect(second, 'hr-second-person')
  await press(second, 'Tôi đã kiểm tra và xác nhận')
  await see(second, /^Gửi lời mời cho/)

  await product.call(staffApi.updateSettings, { body: { requireAuthenticator: true } })
  await first.reload()
  await see(first, 'Hãy bật để tiếp tục')
})

test('the console says when links lead to another address than its own', async ({ newPage }) => {
  const site = 'https://esop.example.com'
  await using product = await startProduct({ environment: { ESOP_PUBLIC_URL: site } })
  const page = await newPage()
  await page.goto(`${product.origin}/hr/#/key/${product.adminKey}`)
  await see(page, `dẫn tới ${site}`)
  await inspect(page, 'hr-other-site')
})

test('an admin’s keys are named before a lesser role stops them', async ({ newPage }) => {
  await using product = await startProduct()
  const { call } = await signedInAccount(product, ADMIN)
  await call(staffApi.createKey, { body: { name: 'Lương', role: 'admin' } })
  const page = await newPage()
  await page.goto(`${product.origin}/hr/#/key/${product.adminKey}`)
  await follow(page, 'Người dùng và cài đặt')
  await see(page, 'Địa chỉ webhook')
  await page.waitForFunction(() => !document.body.textContent.includes('Đang tải…'))
  await press(page, /^Sửa/)
  await fill(dialog(page), { 'Vai trò': 'Chỉ xem' })
  await see(page, 'đã tạo các khóa API: Lương')
  await inspect(page, 'hr-lesser-role')
  await press(dialog(page), 'Lưu')
  await see(page, 'nên khóa này ngừng hoạt động')
})
