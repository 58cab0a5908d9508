// Three years of one company: two brought in from sheets, and one run here.
import { randomInt } from 'node:crypto'
import { expect } from 'vitest'
import { readFile } from '../../shared/tables/read-file.ts'
import { rowText } from '../../shared/tables/sheet.ts'
import { addDays, addMonths, formatDate } from '../../shared/vietnam/dates.ts'
import { downloaded, fill, follow, inspect, press, see } from '../support/browser.ts'
import {
  act,
  begin,
  close,
  csvOf,
  dialog,
  figureOf,
  previewed,
  tab,
  upload,
} from '../support/console-pages.ts'
import { enter } from '../support/employee-pages.ts'
import { test } from './support/fixtures.ts'
import { linksOf, openProgramme, sellAndComplete, TODAY } from './support/programmes.ts'

const PEOPLE = ['Nguyễn Văn An', 'Trần Thị Bình', 'Lê Minh Châu'].map((name, index) => ({
  id: `NV0${index + 1}`,
  name,
  idNumber: `00019000000${index + 1}`,
}))
const [AN, BINH, CHAU] = PEOPLE
const sheetOf = (shares) =>
  csvOf(
    PEOPLE.map(({ id, name, idNumber }) => ({
      'Mã NV': id,
      'Họ và tên': name,
      'Số CCCD': idNumber,
      'Số cổ phiếu': shares,
    })),
  )
// Both lock-ups end together, in under a month.
const RELEASE_EVE = addDays(TODAY, 20)

async function bringIn(hr, name, months, shares) {
  await upload(hr, 'Chọn tệp', sheetOf(shares))
  await fill(hr, {
    'Tên chương trình': name,
    'Ngày kết thúc đợt phát hành': formatDate(addMonths(RELEASE_EVE, -months)),
    'Sau số tháng': months,
    'Nghỉ việc': 'Phải bán lại',
  })
  await inspect(hr, 'company-past')
  await press(hr, /^Nhập đợt này: 3 người/)
  await see(hr, `Đã nhập “${name}”`)
}

test('three years go through a departure, a dividend, a buy-back round and a release', async ({
  hr,
  phone,
  product,
}) => {
  await hr.goto(`${product.origin}/hr/#/companies`)
  await act(hr, 'Thêm công ty', {
    'Tên công ty': 'Công ty Ba Năm (hư cấu)',
    'Mã số doanh nghiệp': randomInt(1e9, 1e10),
  })
  await see(hr, 'Chọn logo')
  await inspect(hr, 'company-details')
  const [, companyId] = /companies\/([^/]+)/.exec(hr.url())
  await tab(hr, 'Nhập đợt đã phát hành')
  await bringIn(hr, 'ESOP năm kia', 48, 1_000)
  await bringIn(hr, 'ESOP năm ngoái', 24, 2_000)
  const live = await openProgramme(product, {
    preset: 'board-list',
    companyId,
    issuer: {},
    name: 'ESOP năm nay',
    people: PEOPLE.map(({ id, name }) => ({ id, name, published: 500 })),
  })
  await sellAndComplete(
    live,
    PEOPLE.map((person) => ({ ...person, shares: 500 })),
  )

  await tab(hr, 'Người sở hữu')
  await hr.reload()
  await press(hr, BINH.name)
  await inspect(hr, 'company-employee')
  const cost = await previewed(hr, 'Ghi nhận rời công ty', {}, () =>
    inspect(hr, 'company-departure'),
  )
  expect(cost).toContain('mua lại 3.000 cổ phiếu, tổng 30.000.000 đồng')
  await close(hr)
  await press(hr, 'Nhập danh sách nghỉ việc')
  await upload(
    dialog(hr),
    'Chọn tệp',
    `Mã NV,Họ và tên,Ngày nghỉ việc,Lý do\n${CHAU.id},${CHAU.name},${formatDate(TODAY)},Hết hạn HĐ`,
  )
  await see(dialog(hr), 'mua lại 3.000 cổ phiếu')
  await inspect(hr, 'company-departure-list')
  await press(hr, 'Ghi nhận 1 người nghỉ việc')
  await hr.getByRole('dialog').waitFor({ state: 'detached' })

  expect(await previewed(hr, 'Ghi cổ tức bằng cổ phiếu', { 'Số cổ phiếu mới': '11,5' })).toMatch(
    /ESOP năm ngoái\s+6\.000\s+6\.690/,
  )
  await see(hr.getByRole('row', { name: AN.name }), '3.902')
  await inspect(hr, 'company-register')

  await tab(hr, 'Mua lại')
  const { form, submit } = await begin(hr, 'Lập đợt mua lại', {
    'Số nghị quyết': '09/NQ-HĐQT',
    'Bên mua': 'Công đoàn',
  })
  await fill(form.getByRole('group').first(), { 'Số cổ phiếu được miễn': 400 })
  await inspect(hr, 'company-new-round')
  await submit()
  await see(hr, 'Đợt mua lại theo Nghị quyết')
  await act(hr, 'Ghi đã mua lại')
  await see(hr, 'Báo cáo kết quả')
  expect(await figureOf(hr, 'Số tiền (đồng)')).toBe('56.000.000')
  await inspect(hr, 'company-buy-backs')
  await tab(hr, 'Các ghi nhận')
  await inspect(hr, 'company-records')

  await tab(hr, 'Người sở hữu')
  await see(hr, 'giải tỏa 3.400 cổ phiếu')
  const [{ rows }] = await readFile(await downloaded(hr, () => press(hr, 'Danh sách giải tỏa')))
  expect(rows.map(rowText).join('\n')).toMatch(
    /An.*1000\n.*Bình.*400\n.*An.*2000\nTổng cộng · 3400/,
  )

  await enter(phone, (await linksOf(live))[AN.id], '0001')
  await see(phone, '3.902')
  await see(phone, 'ESOP năm kia')
  await inspect(phone, 'employee-holdings')
  expect(
    (await downloaded(phone, () => follow(phone, 'Tải giấy xác nhận sở hữu (PDF)'))).length,
  ).toBeGreaterThan(0)
})
