import { describe, expect } from 'vitest'
import { peopleApi } from '../../shared/api/people.ts'
import { programmeApi } from '../../shared/api/programme.ts'
import { staffApi } from '../../shared/api/staff.ts'
import { addDays, formatDate } from '../../shared/vietnam/dates.ts'
import { fill, follow, inspect, press, see } from '../support/browser.ts'
import { act, begin, ESCROW_FIELDS, tab } from '../support/console-pages.ts'
import { test as base } from './support/fixtures.ts'
import {
  AN,
  approve,
  completedProgramme,
  draftProgramme,
  emptyProgramme,
  ISSUER,
  openProgramme,
  TODAY,
} from './support/programmes.ts'

const RESOLUTION = { 'Số nghị quyết': '01/NQ-HĐQT' }

const test = base.extend({
  /** A draft that HR prepared, while the two-person rule is on. */
  async prepared({ product, hrAccount }, use) {
    await product.call(staffApi.updateSettings, { body: { twoPersonRule: true } })
    await use(await draftProgramme(hrAccount))
    await product.call(staffApi.updateSettings, { body: { twoPersonRule: false } })
  },
})

describe('setting up', () => {
  test('the steps lead from a name to the roster', async ({ hr, product }) => {
    await hr.goto(`${product.origin}/hr/`)
    await follow(hr, 'Tạo chương trình')
    await fill(hr, { 'Tên chương trình': 'ESOP 2027' })
    await hr.getByRole('radio', { name: /Khang Điền/ }).check()
    await fill(hr, {
      'Số cổ phiếu phát hành': 90_000,
      'Giá phát hành (đồng)': 15_000,
      'Ngày chốt': '30/11/2026',
    })
    await inspect(hr, 'hr-new')
    await press(hr, 'Tạo chương trình')
    await fill(hr, { 'Tên công ty': ISSUER.name })
    await inspect(hr, 'hr-issuer')
    await press(hr, 'Lưu và tiếp tục')
    await see(hr, 'Hạn chế chuyển nhượng')
    await inspect(hr, 'hr-terms')
    await press(hr, 'Lưu và tiếp tục')
    await see(hr, 'Bắt đầu lại từ')
    await inspect(hr, 'hr-rules')
    await press(hr, 'Lưu và tiếp tục')
    await see(hr, 'Tải mẫu Excel')
    await inspect(hr, 'hr-roster-empty')

    const [, id] = /programmes\/([^/]+)/.exec(hr.url())
    const created = await product.call(programmeApi.getProgramme, { id })
    expect(created).toMatchObject({
      terms: { pool: 90_000, equity: null, outstandingShares: null },
      rules: { referenceDate: '2026-11-30', readings: [] },
    })
    expect(JSON.stringify(created)).not.toMatch(/Khang Điền|Điều 11/)
  })

  test('the second of two editors gets a conflict', async ({ hr, admin, product }) => {
    const programme = await emptyProgramme(product, { issuer: undefined })
    await hr.goto(programme.url('issuer'))
    await admin.goto(programme.url('issuer'))
    await fill(hr, { 'Tên công ty': ISSUER.name })
    await fill(admin, { 'Tên công ty': 'Một tên khác' })
    await press(hr, 'Lưu và tiếp tục')
    await see(hr, 'Hạn chế chuyển nhượng')
    await press(admin, 'Lưu và tiếp tục')
    await see(admin.getByRole('alert'), /người khác/i)

    admin.on('dialog', (question) => question.accept())
    await admin.reload()
    expect(await admin.getByLabel('Tên công ty').inputValue()).toBe(ISSUER.name)
  })

  test('a mistyped figure is refused instead of saved as a blank', async ({ hr, product }) => {
    const programme = await draftProgramme(product)
    await hr.goto(programme.url('terms'))
    await fill(hr, { 'Vốn chủ sở hữu (đồng)': '5 tỷ mấy' })
    await press(hr, 'Lưu và tiếp tục')
    await see(hr.getByRole('alert'), 'Vốn chủ sở hữu (đồng): cần một số')
  })

  test('Enter in the name of a new step adds it without leaving', async ({ hr, product }) => {
    const programme = await draftProgramme(product)
    await hr.goto(programme.url('rules'))
    await fill(hr, { 'Tên bước mới': 'Hệ số vùng' })
    await hr.keyboard.press('Enter')
    await see(hr.locator('summary'), 'Hệ số vùng')
  })

  test('next year’s programme starts from this one', async ({ hr, product }) => {
    await openProgramme(product, { name: 'ESOP năm nay' })
    await hr.goto(`${product.origin}/hr/`)
    await follow(hr, 'Tạo chương trình')
    await fill(hr, { 'Tên chương trình': 'ESOP 2028' })
    await hr.getByRole('radio', { name: /ESOP năm nay/ }).check()
    await press(hr, 'Tạo chương trình')
    expect(await hr.getByLabel('Tên công ty').inputValue()).toBe(ISSUER.name)
  })
})

describe('approval', () => {
  const adjust = (programme, shares) =>
    programme.call(peopleApi.adjust, { personId: AN.id, body: { shares, reason: 'HĐQT quyết' } })

  async function expectRefusal(page, words) {
    const { form, submit } = await begin(page, 'Phê duyệt', RESOLUTION)
    await submit()
    await see(form.getByRole('alert'), words)
  }

  test('a total over the pool cannot be approved', async ({ admin, prepared }) => {
    await adjust(prepared, 99_000_000)
    await admin.goto(prepared.url('review'))
    await expectRefusal(admin, /vượt/i)
  })

  test('the preparer cannot approve', async ({ hr, prepared }) => {
    await hr.goto(prepared.url('review'))
    await expectRefusal(hr, /cần một người khác phê duyệt/)
  })

  test('a draft that changed after review needs another look', async ({ admin, prepared }) => {
    await admin.goto(prepared.url('review'))
    await see(admin, AN.name)
    await adjust(prepared, 2_000)
    await expectRefusal(admin, /thay đổi/i)

    await admin.reload()
    await act(admin, 'Phê duyệt', RESOLUTION)
    await tab(admin, 'Phê duyệt')
    await inspect(admin, 'hr-approved')
  })

  test('a withdrawn approval can be given again', async ({ admin, adminAccount, prepared }) => {
    await adminAccount.call(programmeApi.approve, {
      id: prepared.id,
      body: { resolutionNumber: '01/NQ-HĐQT', resolutionDate: TODAY },
    })
    await admin.goto(prepared.url('review'))
    await act(admin, 'Rút phê duyệt', { 'Lý do': 'Ghi sai số nghị quyết' })
    await act(admin, 'Phê duyệt', { 'Số nghị quyết': '02/NQ-HĐQT' })
    await see(admin, 'Đã phê duyệt theo Nghị quyết số 02/NQ-HĐQT')
  })

  test('the approved terms can still be read after completion', async ({ hr, product }) => {
    const programme = await completedProgramme(product)
    await hr.goto(programme.url('register'))
    await tab(hr, 'Điều khoản')
    await see(hr, 'phải bán lại cho công ty')
    await inspect(hr, 'hr-approved-terms')
  })
})

describe('opening', () => {
  async function previewWithLongMemo(hr, product) {
    const programme = await draftProgramme(product)
    await approve(programme)
    await hr.goto(programme.url('opening'))
    await fill(hr, {
      ...ESCROW_FIELDS,
      'Mẫu nội dung chuyển khoản': '{name} {idNumber} mua {shares} co phieu',
    })
    await press(hr, 'Xem trước trang chuyển khoản')
  }

  test('the preview of the payment page warns about a long memo', async ({ hr, product }) => {
    await previewWithLongMemo(hr, product)
    await see(hr, 'Chuẩn VietQR chỉ bảo đảm 25')
    await inspect(hr, 'hr-opening')
  })

  test('registration opens for 14 days by default', async ({ hr, product }) => {
    await previewWithLongMemo(hr, product)
    await press(hr, 'Mở đăng ký')
    await see(hr, 'Xuất danh sách liên kết')
    await tab(hr, 'Tiến độ')
    await see(hr, 'còn 14 ngày')
  })
})

describe('an open programme', () => {
  test('HR extends a deadline', async ({ hr, product }) => {
    const programme = await openProgramme(product)
    const later = formatDate(addDays(TODAY, 16))
    await hr.goto(programme.url('people'))
    await act(hr, 'Gia hạn', { 'Hạn đăng ký': later, 'Lý do': 'Nghỉ lễ' })
    await see(hr, `${later}, còn 16 ngày`)
  })

  test('HR cannot change the escrow account', async ({ hr, product }) => {
    const programme = await openProgramme(product)
    await hr.goto(programme.url('people'))
    await hr.getByRole('button', { name: 'Gia hạn' }).waitFor()
    expect(await hr.getByRole('button', { name: 'Đổi tài khoản phong tỏa' }).count()).toBe(0)
  })
})
