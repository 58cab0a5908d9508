import { describe, expect } from 'vitest'
import { samplePeople } from '../../shared/presets/samples.ts'
import { readFile } from '../../shared/tables/read-file.ts'
import { decodeQr, downloaded, inspect, press, see } from '../support/browser.ts'
import { begin, figureOf, figuresOf, openPerson, reveal, urlIn } from '../support/console-pages.ts'
import { enter, subscribe } from '../support/employee-pages.ts'
import { startProduct } from '../support/server.ts'
import { startSmtp } from '../support/smtp.ts'
import { test as base, enterWithKey } from './support/fixtures.ts'
import { AN, linksOf, openProgramme } from './support/programmes.ts'

const test = base.extend({
  productWithEmail: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from the pattern
    async ({}, use) => {
      await using smtp = await startSmtp()
      await using product = await startProduct({ environment: smtp.environment })
      await use({ ...product, smtp })
    },
    { scope: 'file' },
  ],
})

test('a slip has the same link as the exported list', async ({ hr, product }) => {
  const programme = await openProgramme(product)
  await hr.goto(programme.url('invitations'))
  const [sheet] = await readFile(await downloaded(hr, () => press(hr, 'Xuất danh sách liên kết')))
  const exported = sheet.rows.find(({ cells }) => cells[0] === AN.id).cells.at(-2)
  await press(hr, 'Tạo phiếu')
  expect(decodeQr(await hr.getByAltText(`QR: ${AN.name}`).screenshot())).toBe(exported)
})

test('slips are printed without the tabs', async ({ hr, product }) => {
  const programme = await openProgramme(product)
  await hr.goto(programme.url('invitations'))
  await press(hr, 'Tạo phiếu')
  await see(hr, 'In các phiếu này')
  await hr.emulateMedia({ media: 'print' })
  expect(await hr.getByRole('navigation').count()).toBe(0)
})

test('a reissued link takes the place of the old one', async ({ hr, phone, product }) => {
  const programme = await openProgramme(product)
  const links = await linksOf(programme)
  await hr.goto(programme.url('people'))
  await openPerson(hr, AN.name)
  const reissued = urlIn(await reveal(hr, 'Cấp lại liên kết'))

  await enter(phone, links[AN.id])
  await see(phone, 'Không mở được liên kết này')
  await enter(phone, reissued, AN.check)
  await subscribe(phone, { name: AN.name })
})

describe('email', () => {
  async function emailInvitationToAn(page, product, outcome = 'Đã gửi') {
    const [an, ...others] = samplePeople('khang-dien-2023', 3)
    const people = [{ ...an, Email: 'an@example.com' }, ...others]
    const programme = await openProgramme(product, { people })
    await enterWithKey(page, product)
    await page.goto(programme.url('invitations'))
    const { form, submit } = await begin(page, 'Gửi email mời')
    await see(form, /Sẽ gửi 1 email/)
    await submit()
    await expect.poll(() => figureOf(page, outcome)).toBe('1')
    return programme
  }

  test('invitations go to those who have an address', async ({ page, productWithEmail }) => {
    await emailInvitationToAn(page, productWithEmail)
    await press(page, 'Tạo phiếu')
    await see(page, 'In các phiếu này')
    await inspect(page, 'hr-invitations')
  })

  test('a failure shows its cause until a retry succeeds', async ({ page, productWithEmail }) => {
    productWithEmail.smtp.replies['an@example.com'] = 552
    await emailInvitationToAn(page, productWithEmail, 'Lỗi')
    await see(page.getByRole('row', { name: /Nguyễn Minh An/ }), 'Mailbox full')
    productWithEmail.smtp.replies['an@example.com'] = undefined
    await press(page, 'Gửi lại email lỗi')
    await expect.poll(() => figuresOf(page, ['Đã gửi', 'Lỗi'])).toEqual({ 'Đã gửi': '1', Lỗi: '0' })
  })
})
