import { expect } from 'vitest'
import { samplePeople } from '../../shared/presets/samples.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { downloaded, fill, follow, inspect, press, see } from '../support/browser.ts'
import {
  act,
  begin,
  close,
  csvOf,
  ESCROW_FIELDS,
  openPerson,
  reveal,
  tab,
  upload,
} from '../support/console-pages.ts'
import { ESCROW, FULL_ISSUER, FULL_TERMS, statementOf } from '../support/samples.ts'
import { startProduct } from '../support/server.ts'
import { ACCOUNTANT, HR, signedInAccount } from './support/accounts.ts'
import { test } from './support/fixtures.ts'
import { emptyProgramme, enterPaperForm, paymentOf, personOf, TODAY } from './support/programmes.ts'

const ROSTER = samplePeople('board-list', 8).map((row) => ({ ...personOf(row), row }))
const [AN, BINH, CHAU] = ROSTER
const EARLY = /^Tôi xác nhận làm việc này/

test('HR and the accountant run a programme by following the overview', async ({ newPage }) => {
  await using product = await startProduct()
  const account = await signedInAccount(product, HR)
  const hr = await newPage(account.profile)
  const accountant = await newPage((await signedInAccount(product, ACCOUNTANT)).profile)
  const programme = await emptyProgramme(account, {
    preset: 'board-list',
    name: 'ESOP 2026 (hư cấu)',
    issuer: FULL_ISSUER,
    terms: { ...FULL_TERMS, price: 10_000 },
  })
  async function go(page, task, name) {
    await page.goto('about:blank')
    await page.goto(programme.url(''))
    await see(page, 'Việc tiếp theo')
    if (name) {
      await inspect(page, name)
    }
    await follow(page, task)
  }
  async function confirmEarly(name, shot) {
    const { form, submit } = await begin(hr, name)
    await form.getByLabel(EARLY).check()
    await inspect(hr, shot)
    await submit()
    await form.waitFor({ state: 'detached' })
  }
  async function book(lines) {
    await upload(
      accountant,
      /sao kê/i,
      statementOf(
        lines.map((line) => [...line, formatDate(TODAY)]),
        ESCROW.accountNumber,
      ),
    )
    await see(accountant, 'Xác nhận ghi sổ')
    await inspect(accountant, 'hr-statement')
    await press(accountant, 'Xác nhận ghi sổ')
    await accountant.getByRole('button', { name: 'Xác nhận ghi sổ' }).waitFor({ state: 'detached' })
  }

  await go(hr, 'Nhập danh sách người lao động')
  await upload(
    hr,
    /Chọn tệp/,
    csvOf(
      ROSTER.map(({ id, name, idNumber }) => ({
        'Mã NV': id,
        'Họ và tên': name,
        'Số CCCD': idNumber,
        'Số cổ phiếu': 1_000,
      })),
    ),
  )
  await press(hr, /^Dùng danh sách/)
  await see(hr, 'Xem lại phân bổ')
  await go(hr, /^Tải quy chế/)
  await see(hr, 'Còn thiếu:')
  await inspect(hr, 'hr-documents')
  await go(hr, /^Xem lại và phê duyệt 8.000 cổ phiếu/)
  const approval = await begin(hr, 'Phê duyệt', { 'Số nghị quyết': '01/NQ-HĐQT' })
  await see(approval.form, '8 người không có email')
  await inspect(hr, 'hr-approval')
  await approval.submit()
  await see(hr, 'Đã phê duyệt theo')

  await go(hr, /^Nhập ngày UBCKNN/)
  await hr
    .getByLabel(/UBCKNN/)
    .first()
    .fill(formatDate(TODAY))
  await press(hr, 'Lưu')
  await see(hr, 'Công bố thông báo phát hành')
  await go(hr, 'Đặt thời hạn và mở đăng ký')
  await fill(hr, ESCROW_FIELDS)
  await press(hr, 'Xem trước trang chuyển khoản')
  await press(hr, 'Mở đăng ký')
  await see(hr, 'Danh sách liên kết')
  await go(hr, /^Gửi lời mời cho 8 người/)
  await downloaded(hr, () => press(hr, 'Xuất danh sách liên kết'))
  await tab(hr, 'Tiến độ')
  await openPerson(hr, AN.name)
  expect(await reveal(hr, 'Lấy liên kết')).toContain(`Chào ${AN.name}, ${FULL_ISSUER.name} gửi bạn`)
  await close(hr)

  const memos = []
  for (const person of [AN, BINH, CHAU]) {
    await enterPaperForm(programme, person, 1_000)
    memos.push((await paymentOf(programme, person)).memo)
  }
  await go(accountant, /^Ghi sổ sao kê mới nhất: 3 người/)
  await book([
    [10_500_000, memos[0]],
    [4_000_000, memos[1]],
    [10_000_000, CHAU.name],
  ])
  await accountant.goto(`${product.origin}/hr/`)
  await see(accountant, 'Cần xử lý')
  await inspect(accountant, 'hr-home')
  await follow(accountant, /^Xử lý 1 giao dịch/)
  await press(accountant, `Gán cho ${CHAU.name} (${CHAU.id})`)
  await see(accountant, 'Chờ xử lý (0)')

  await go(hr, 'Chốt đăng ký', 'hr-overview')
  await confirmEarly('Chốt đăng ký', 'hr-close-registration')
  await go(hr, 'Chốt tiền nộp')
  await confirmEarly('Chốt tiền nộp', 'hr-close-payments')
  await go(hr, /^Phân phối lại 5.600 cổ phiếu/)
  await upload(hr, 'Nhập danh sách từ tệp', csvOf([{ 'Họ và tên': CHAU.name, 'Số cổ phiếu': 500 }]))
  await see(hr, 'Mời 1 người mua 500 cổ phiếu')
  await inspect(hr, 'hr-round')
  await act(hr, 'Mở đợt phân phối lại', { 'Số nghị quyết': '02/NQ-HĐQT' })
  await go(hr, /^Theo dõi đợt phân phối lại/)
  await see(hr, 'Chưa trả lời')
  await inspect(hr, 'hr-round-progress')
  await tab(hr, 'Tiến độ')
  await see(hr, 'Nộp thiếu, mất 600 cổ phiếu')
  await inspect(hr, 'hr-progress-short')
  await go(hr, 'Chốt tiền nộp')
  await confirmEarly('Chốt tiền nộp', 'hr-close-payments')
  await go(hr, /hoặc hoàn tất$/)
  await confirmEarly('Hoàn tất đợt phát hành', 'hr-completion')

  await go(accountant, /^Hoàn 500.000 đồng cho 1 người/)
  await see(accountant, 'Nộp thừa')
  await inspect(accountant, 'hr-refunds')
  await downloaded(accountant, () => press(accountant, 'Xuất danh sách gửi ngân hàng'))
  await act(accountant, 'Đánh dấu đã hoàn tiền cho tất cả')
  await tab(accountant, 'Tổng quan')
  await see(accountant, 'Hiện không có việc nào chờ bạn')
  await go(hr, 'Báo cáo và công bố kết quả phát hành', 'hr-afterwards')
  await see(hr, 'Báo cáo kết quả phát hành')
})
