// A staff list with faults of its own is settled on the page, without a trip back to Excel.
import { expect } from 'vitest'
import { fill, inspect, press, see } from '../support/browser.ts'
import { dialog, upload } from '../support/console-pages.ts'
import { fixture } from '../support/lists.ts'
import { statistic } from './support/calculator.ts'
import { test } from './support/fixtures.ts'

const listFor = (year, ...rows) =>
  [`DANH SÁCH NĂM ${year}`, 'STT,Họ và tên,Chức vụ,Mốc,Ghi chú', 'I,Văn phòng', ...rows].join('\n')

async function openWith(page, origin, content) {
  await page.goto(`${origin}/#list`)
  await page.getByRole('radio', { name: /^Khánh Hòa/ }).check()
  await upload(page, 'Chọn tệp', content)
}
const eligible = (page) => expect.poll(() => statistic(page, 'Đủ điều kiện'))

test('a column, a row, a cell, a title and a leaver are settled in the grid', async ({
  page,
  product,
}) => {
  await openWith(
    page,
    product.origin,
    listFor(
      2026,
      '1,Lê Văn An,Thuyền trưởng,01/06/2014,',
      '2,Võ Thị Bình,TP,31/02/2014,',
      '3,Đỗ Văn Cường,TP,01/06/2014,Đã nghỉ việc',
      ',Ngô Thị Lập,,,',
    ),
  )
  await fill(page, { 'Cột D: Mốc': 'Ngày vào làm' })
  await see(page, 'Ô D5')
  await inspect(page, 'list-grid')
  await fill(page, { 'Dòng 7': 'Bỏ qua' })
  await press(page, /^Sửa ô D5/)
  await fill(dialog(page), { 'Nội dung': '01/06/2014' })
  await press(dialog(page), 'Dùng nội dung này')
  await press(page, 'Thêm vào quy chế: Thuyền trưởng')
  await fill(dialog(page), { 'Áp dụng giống như': 'Trưởng phòng' })
  await inspect(page, 'list-new-title')
  await press(dialog(page), 'Thêm vào quy chế')
  await eligible(page).toBe('3 / 3')
  await press(page, 'Bỏ 1 người đã nghỉ việc khỏi danh sách')
  await eligible(page).toBe('2 / 2')
  await press(page, 'Lê Văn An')
  await see(dialog(page), 'Thuyền trưởng')

  await page.reload()
  await openWith(page, product.origin, listFor(2027, '1,Lê Văn An,Thuyền trưởng,01/06/2014,'))
  await eligible(page).toBe('1 / 1')
  await see(page, 'được đọc theo cách bạn đã chọn')
})

test('sheets are combined', async ({ page, product }) => {
  await openWith(page, product.origin, fixture('lists/sheet-per-department.xlsx'))
  await see(page, 'Nhiều trang tính')
  await fill(page, { 'Kế toán': true })
  await eligible(page).toBe('2 / 2')
  await fill(page, { 'Kỹ thuật': true })
  await eligible(page).toBe('3 / 3')
  await fill(page, { 'Trang tính': 'Kỹ thuật' })
  await see(page.getByRole('region', { name: 'Trang tính như đã đọc' }), 'Đỗ Hữu Cường')
  await fill(page, { 'Dòng 2': 'Bỏ qua' })
  await eligible(page).toBe('2 / 2')
})
