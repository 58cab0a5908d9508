import { describe, expect } from 'vitest'
import { samplePeople } from '../../shared/presets/samples.ts'
import { readFile } from '../../shared/tables/read-file.ts'
import { downloaded, fill, inspect, press, see } from '../support/browser.ts'
import { upload } from '../support/console-pages.ts'
import { allocateFile, expectedOutcomes, fixture } from '../support/lists.ts'
import { test as base, statistic } from './support/calculator.ts'

const choose = (page, content) => upload(page, 'Chọn tệp', content)

const test = base.extend({
  /** One person's estimate, with every answer but their rating. */
  async estimate({ openCalculator }, use) {
    const page = await openCalculator('one', /Sông Đà/)
    await fill(page, {
      'Phòng ban': 'Phòng Công nghệ',
      'Chức vụ': 'Trưởng phòng',
      'Ngày vào làm': '01/01/2011',
    })
    await use(page)
    const listScripts = page.requests.filter((request) => /workbook|worker|xlsx/.test(request))
    expect(listScripts, 'an estimate loads no code for reading lists').toEqual([])
  },
  async emptyList({ openCalculator }, use) {
    const page = await openCalculator('list', /Khánh Hòa/)
    await use(page)
    const sent = page.requests.filter(
      (request) => !request.startsWith('GET /') || request.includes('/api/'),
    )
    expect(sent, 'a list never leaves the browser').toEqual([])
  },
  async list({ emptyList }, use) {
    await choose(emptyList, fixture('files/khanh-hoa-2021.edges.typed-cells.xlsx'))
    await see(emptyList, 'Đã khôi phục số 0')
    await use(emptyList)
  },
})

describe('one person’s estimate', () => {
  const ANSWERS = { 'Xếp loại': 'Xuất sắc' }
  const ASSUMPTION = { 'Tổng B của mọi người (ΣB)': '920.000' }

  test('opens on a worked example, and follows the answers', async ({ estimate }) => {
    await see(estimate, /\d đồng/)
    await estimate.getByLabel('Xếp loại', { exact: true }).selectOption('')
    await see(estimate, 'Không có tên trong danh sách khen thưởng')
    await fill(estimate, ANSWERS)
    await see(estimate, '258.660.000 đồng')
  })

  test('follows an edited assumption', async ({ estimate }) => {
    await fill(estimate, { ...ANSWERS, ...ASSUMPTION })
    await see(estimate, '300.000.000 đồng')
    await inspect(estimate, 'calculator-one')
  })

  test('comes back from a copied link', async ({ estimate, newPage }) => {
    await fill(estimate, { ...ANSWERS, ...ASSUMPTION })
    await press(estimate, /Sao chép/)
    const other = await newPage()
    await other.goto(await estimate.evaluate(() => navigator.clipboard.readText()))
    await press(other, 'English')
    await see(other, '300,000,000 VND')
  })
})

describe('a whole list', () => {
  test('can be tried with a sample before a real file', async ({ emptyList: page }) => {
    await inspect(page, 'calculator-empty')
    await press(page, 'Thử danh sách mẫu (hư cấu)')
    await see(page, 'Mức độ tập trung')
    await choose(page, fixture('files/khanh-hoa-2021.edges.typed-cells.xlsx'))
    await see(page, 'Đã khôi phục số 0')
    expect(await statistic(page, 'Đủ điều kiện')).toBe('26 / 30')
  })

  test('has a template to download', async ({ emptyList: page }) => {
    const [template] = await readFile(await downloaded(page, () => press(page, 'Tải mẫu Excel')))
    expect(template.rows[0].cells).toContain('Ngày vào làm')
  })

  test('is sorted by shares', async ({ list }) => {
    await press(list, /^Cổ phiếu/)
    expect(await list.locator('tbody tr').first().textContent()).toContain('Dương Uyên An')
    await inspect(list, 'calculator-list')
  })

  async function findYen(list) {
    await fill(list, { 'Tìm theo tên, mã hoặc phòng ban': 'do gia yen' })
    await expect.poll(() => list.locator('tbody tr').count()).toBe(1)
  }

  test('explains the figure of someone found without accents', async ({ list }) => {
    await findYen(list)
    await press(list, 'Đỗ Gia Yến')
    await see(list.getByRole('dialog'), 'làm tròn xuống đến bội số của 100')
    await inspect(list, 'calculator-explanation')
    await list.keyboard.press('Escape')
    await list.getByRole('dialog').waitFor({ state: 'hidden' })
  })

  test.for(['Excel', 'CSV'])(
    'is exported to %s in full, whatever is on the screen',
    async (format, { list }) => {
      await press(list, /^Cổ phiếu/)
      await findYen(list)
      const file = await downloaded(list, () => press(list, `Xuất ${format}`))
      const { people } = await allocateFile(file, 'khanh-hoa-2021')
      expect(people.map(({ published }) => published)).toEqual(
        expectedOutcomes('khanh-hoa-2021.edges').map(({ shares }) => shares),
      )
    },
  )

  async function pasteUnknownNames(page) {
    const cells = [
      'Họ tên\tChức danh\tMốc',
      'Lê An\tSếp phòng\t01/06/2014',
      'Võ Bình\tSếp phòng\t01/06/2014',
      'Hồ Châu\tGiám đốc chi nhánh\t01/06/2014',
    ].join('\n')
    await press(page, 'Dán từ bảng tính')
    await fill(page, { 'Các ô đã sao chép, kể cả dòng tiêu đề': cells })
    await press(page, 'Dùng các ô này')
    await see(page, 'Thiếu cột')
  }

  async function mapUnknownNames(page) {
    await fill(page, {
      'Cột C: Mốc': 'Ngày vào làm',
      '“Sếp phòng” được tính là': 'Trưởng phòng',
      '“Giám đốc chi nhánh” được tính là': 'Trưởng phòng',
    })
    await expect.poll(() => statistic(page, 'Đã phân bổ')).toBe('499.800')
  }

  test('can be pasted after a PDF is refused', async ({ emptyList: page }) => {
    await choose(page, '%PDF-1.7')
    await see(page, 'Đây là tệp PDF')
    await pasteUnknownNames(page)
  })

  test('has its unknown names mapped on the page', async ({ emptyList: page }) => {
    await pasteUnknownNames(page)
    await inspect(page, 'calculator-mapping')
    await mapUnknownNames(page)
  })

  test('keeps a mapped title for the next file', async ({ emptyList: page }) => {
    await pasteUnknownNames(page)
    await mapUnknownNames(page)
    await choose(page, 'Họ tên,Chức danh,Ngày vào làm\nLê An,Sếp phòng,01/06/2014')
    await expect.poll(() => statistic(page, 'Đã phân bổ')).toBe('500.000')
  })

  test('of 20,000 people leaves the page usable while it loads', async ({ emptyList: page }) => {
    const people = samplePeople('khanh-hoa-2021', 20_000)
    const rows = [Object.keys(people[0]), ...people.map(Object.values)]
    await choose(page, rows.map((cells) => cells.join()).join('\n'))
    await page.getByRole('progressbar').waitFor()
    await press(page, 'English')
    await see(page, '1–50 of 20,000')
    expect(page.workers()).toHaveLength(1)
  })
})

describe('checking a published list', () => {
  async function checkPrintedList(openCalculator) {
    const page = await openCalculator('audit', /Sông Đà/)
    await choose(page, fixture('files/song-da-2026.published.as-printed.xlsx'))
    await see(page, '80 trên 80 người khớp')
    return page
  }

  test('finds that the list as printed matches', async ({ openCalculator }) => {
    const page = await checkPrintedList(openCalculator)
    await see(page, '14 trên 14 dòng cộng')
  })

  test('shows the one typo in a second copy', async ({ openCalculator }) => {
    const page = await checkPrintedList(openCalculator)
    await choose(page, fixture('files/song-da-2026.published.one-typo.xlsx'))
    await see(page, '79 trên 80 người khớp')
    const mismatches = page.getByRole('region', { name: 'Những người không khớp' })
    expect(await mismatches.locator('tbody tr').allTextContents()).toEqual([
      expect.stringMatching(/9\.8489\.484$/),
    ])
    await inspect(page, 'calculator-audit')
  })
})
