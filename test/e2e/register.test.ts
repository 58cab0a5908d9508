import { describe, expect } from 'vitest'
import { downloaded, fill, follow, inspect, see } from '../support/browser.ts'
import { close, figureOf, openPerson, previewed } from '../support/console-pages.ts'
import { enter } from '../support/employee-pages.ts'
import { test as base } from './support/fixtures.ts'
import { completedProgramme, LARGE_HOLDER, linksOf, SMALL_HOLDER } from './support/programmes.ts'

const test = base.extend({
  programme: async ({ product }, use) => use(await completedProgramme(product)),
  async holder({ phone, programme }, use) {
    const links = await linksOf(programme)
    await enter(phone, links[LARGE_HOLDER.id], LARGE_HOLDER.check)
    await use(phone)
  },
})

describe('a holder', () => {
  test('works out the tax on a sale', async ({ holder }) => {
    await fill(holder, { 'Giá bán một cổ phiếu (đồng)': '30.000' })
    expect(await figureOf(holder, 'Thuế chuyển nhượng (0,1%)')).toBe('15.000 đồng')
    await inspect(holder, 'employee-holding')
  })

  test('downloads a statement of holding', async ({ holder }) => {
    const file = await downloaded(holder, () => follow(holder, 'Tải giấy xác nhận sở hữu (PDF)'))
    expect(file.toString('latin1')).toMatch(/^%PDF/)
  })
})

test('a departure is entered from the programme, after its cost is shown', async ({
  hr,
  programme,
}) => {
  await hr.goto(programme.url('register'))
  await inspect(hr, 'hr-register')
  await openPerson(hr, SMALL_HOLDER.name)
  expect(await previewed(hr, 'Ghi nhận rời công ty')).toMatch(/mua lại 100 cổ phiếu/)
  await close(hr)
  await see(hr.getByRole('row', { name: SMALL_HOLDER.name }), 'Nghỉ việc')
})
