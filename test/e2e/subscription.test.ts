import { gzipSync } from 'node:zlib'
import { extractText, getDocumentProxy } from 'unpdf'
import { describe, expect } from 'vitest'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { peopleApi } from '../../shared/api/people.ts'
import { sum } from '../../shared/core/sum.ts'
import { addDays } from '../../shared/vietnam/dates.ts'
import {
  decodeQr,
  downloaded,
  fill,
  follow,
  inspect,
  OFFLINE,
  press,
  see,
} from '../support/browser.ts'
import { decline, enter, fillForm, scanTransfer, subscribe } from '../support/employee-pages.ts'
import { fixture } from '../support/lists.ts'
import { ESCROW, readVietQr } from '../support/samples.ts'
import { test as base } from './support/fixtures.ts'
import { linksOf, openProgramme, scheduleFrom, TODAY } from './support/programmes.ts'

const A4_POINTS = { width: 595, height: 842 }
const ID_NUMBER = '000190000099'

/** An open programme with one of the lists in test/fixtures/allocation, and everyone's links. */
async function openList(product, list, settings) {
  const [preset] = list.split('.')
  const file = fixture(`allocation/${list}.csv`)
  const programme = await openProgramme(product, {
    preset,
    file,
    accountNumber: ESCROW.accountNumber,
    ...settings,
  })
  return { ...programme, links: await linksOf(programme) }
}

const test = base.extend({
  songDa: async ({ product }, use) => use(await openList(product, 'song-da-2026.published')),
  khanhHoa: async ({ product }, use) => use(await openList(product, 'khanh-hoa-2021.edges')),
})

describe('under Sông Đà’s rules', () => {
  const ANSWERS = { idNumber: ID_NUMBER, name: 'Đỗ Nhật Sương' }
  const TRANSFER = {
    bankBin: '970418',
    accountNumber: '0000000001',
    amount: 215_880_000,
    memo: 'Do Nhat Suong 000190000099 mua 21588 CP',
  }

  async function reachPayment(phone, { links }) {
    await enter(phone, links.SD0001)
    await subscribe(phone, ANSWERS)
  }

  test('the offer needs at most 50 KB of script', async ({ phone, songDa }) => {
    const scripts = []
    phone.on('response', (response) => {
      if (response.url().endsWith('.js')) {
        scripts.push(response.body())
      }
    })
    await enter(phone, songDa.links.SD0001)
    await see(phone, '21.588')
    const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length)
    expect(sizes.length).toBeGreaterThan(0)
    expect(sum(sizes)).toBeLessThanOrEqual(50_000)
  })

  test('the offer explains its figure', async ({ phone, songDa }) => {
    await enter(phone, songDa.links.SD0001)
    await phone.getByText('Vì sao là con số này?').click()
    await see(phone, '21.555 + 33')
    await see(phone, '24 tháng')
    await inspect(phone, 'employee-offer')
  })

  test('a form with errors leads from its summary to a code that pays the right account', async ({
    phone,
    songDa,
  }) => {
    await enter(phone, songDa.links.SD0001)
    await press(phone, 'Điền đơn đăng ký')
    await press(phone, 'Kiểm tra lại đơn')
    await expect
      .poll(() => phone.evaluate(() => document.activeElement.getAttribute('role')))
      .toBe('alert')
    await inspect(phone, 'employee-form-errors')
    await follow(phone, 'Nhập địa chỉ của bạn.')
    expect(await phone.evaluate(() => document.activeElement.name)).toBe('address')

    await fillForm(phone, ANSWERS)
    await see(phone, 'Hai trăm mười lăm triệu tám trăm tám mươi nghìn đồng')
    await press(phone, 'Kiểm tra lại đơn')
    await see(phone, 'Kiểm tra trước khi gửi')
    await inspect(phone, 'employee-review')
    await phone.getByRole('button', { name: 'Gửi đơn mua 21.588 cổ phiếu' }).dblclick()
    expect(await scanTransfer(phone)).toEqual(TRANSFER)
    await inspect(phone, 'employee-payment')
  })

  test('the code can be saved as a picture', async ({ phone, songDa }) => {
    await reachPayment(phone, songDa)
    const picture = await downloaded(phone, () => follow(phone, 'Lưu ảnh mã QR'))
    expect(readVietQr(decodeQr(picture))).toEqual(TRANSFER)
  })

  test('the amount is copied as plain digits', async ({ phone, songDa }) => {
    await reachPayment(phone, songDa)
    await press(phone, 'Sao chép: Số tiền')
    expect(await phone.evaluate(() => navigator.clipboard.readText())).toBe('215880000')
  })

  test('the form downloads as one A4 page, fit to sign', async ({ phone, songDa }) => {
    await reachPayment(phone, songDa)
    const file = await downloaded(phone, () => follow(phone, 'Tải đơn (PDF)'))
    const pdf = await getDocumentProxy(new Uint8Array(file))
    const { totalPages, text } = await extractText(pdf, { mergePages: true })
    const [, , width, height] = (await pdf.getPage(1)).view.map(Math.round)
    expect(totalPages).toBe(1)
    expect({ width, height }).toEqual(A4_POINTS)
    expect(text.replace(/\s+/g, ' ')).toMatch(
      /Đỗ Nhật Sương.*Ban Kiểm soát.*000190000099.*Hai mươi mốt nghìn năm trăm tám mươi tám cổ phiếu.*215\.880\.000.*NGƯỜI ĐĂNG KÝ/,
    )
  })

  test('an employee declines', async ({ phone, songDa }) => {
    await enter(phone, songDa.links.SD0002)
    await decline(phone)
  })
})

describe('under Khánh Hòa’s rules', () => {
  // More than her entitlement of 23.400.
  const ANSWERS = { shares: '30.000', name: 'Đỗ Gia Yến' }
  const CHECK = '0001'

  async function fillInForm(phone, { links }) {
    await enter(phone, links.KH0001, CHECK)
    await press(phone, 'Điền đơn đăng ký')
    await fillForm(phone, ANSWERS)
  }

  test('a wrong ID check can be tried again', async ({ phone, khanhHoa }) => {
    await enter(phone, khanhHoa.links.KH0001, '9999')
    await see(phone, 'Bạn còn 4 lần thử')
    await inspect(phone, 'employee-id-check')
    await enter(phone, khanhHoa.links.KH0001, CHECK)
    await see(phone, 'phải bán lại cho công ty')
  })

  test('a form survives a reload', async ({ phone, khanhHoa }) => {
    await fillInForm(phone, khanhHoa)
    await phone.reload()
    await see(phone, 'Ba mươi nghìn cổ phiếu')
    await inspect(phone, 'employee-form')
    await press(phone, 'Kiểm tra lại đơn')
    await press(phone, /Gửi đơn mua/)
    await see(phone, 'Mã đơn')
  })

  /** The first request arrives, but its answer is lost. */
  async function sendTwice(phone, programme) {
    await fillInForm(phone, programme)
    await press(phone, 'Kiểm tra lại đơn')
    const loseAnswer = (route) => route.fetch().then(() => route.abort())
    await phone.route('**/me/subscription?*', loseAnswer, { times: 1 })
    await press(phone, /Gửi đơn mua/)
    await see(phone, OFFLINE)
    await press(phone, /Gửi đơn mua/)
    await see(phone, 'Mã đơn')
  }

  test('a form that is sent again after a lost answer counts once', async ({ phone, khanhHoa }) => {
    await sendTwice(phone, khanhHoa)
    expect(await scanTransfer(phone)).toEqual({
      bankBin: '970418',
      accountNumber: '0000000001',
      amount: 234_000_000,
      memo: 'Do Gia Yen 056077000001 mua 23400 CP',
    })
    const { subscriptions } = await khanhHoa.call(peopleApi.getPerson, { personId: 'KH0001' })
    expect(subscriptions).toHaveLength(1)
  })

  test('the phone keeps no ID number once the form is sent', async ({ phone, khanhHoa }) => {
    await sendTwice(phone, khanhHoa)
    expect(await phone.evaluate(() => JSON.stringify(localStorage))).not.toContain('056077000001')
  })

  test('a request over the entitlement is explained in English', async ({ phone, khanhHoa }) => {
    await enter(phone, khanhHoa.links.KH0001, CHECK)
    await subscribe(phone, ANSWERS)
    await press(phone, 'English')
    await see(phone, 'The excess of 6,600 shares')
    await phone.getByText('Why this figure?').click()
    await see(phone, 'rounded down to a multiple of 100')
    await inspect(phone, 'employee-payment-english')
  })
})

test('a large amount has a code for each part', async ({ phone, product }) => {
  const { links } = await openList(product, 'khang-dien-2023.edges')
  await enter(phone, links.KD0001)
  await subscribe(phone, { shares: 50_000, idNumber: ID_NUMBER })
  expect((await scanTransfer(phone)).amount).toBe(499_999_000)
  await fill(phone, { 'Lần chuyển': 'Lần 2/2: 125.001.000 đồng' })
  await expect.poll(async () => (await scanTransfer(phone)).amount).toBe(125_001_000)
})

test('free shares have no code', async ({ phone, product }) => {
  const { links } = await openList(product, 'masan-2026.edges', { terms: { price: 0 } })
  await enter(phone, links.MS0001)
  await subscribe(phone, { idNumber: ID_NUMBER })
  await see(phone, 'không phải nộp tiền')
  expect(await phone.getByRole('img').count()).toBe(0)
})

describe('a link explains itself when', () => {
  test('it was revoked', async ({ phone, songDa }) => {
    await songDa.call(invitationsApi.revokeLink, { personId: 'SD0003' })
    await enter(phone, songDa.links.SD0003)
    await see(phone, 'đã bị thu hồi')
    await inspect(phone, 'employee-revoked')
  })

  test('its end is cut off', async ({ phone, songDa }) => {
    await enter(phone, songDa.links.SD0004.slice(0, -3))
    await see(phone, 'không đúng hoặc bị thiếu')
    await inspect(phone, 'employee-broken')
  })

  test('registration has not opened', async ({ phone, product }) => {
    const schedule = scheduleFrom(addDays(TODAY, 3))
    const { links } = await openList(product, 'khanh-hoa-2021.edges', { schedule })
    await enter(phone, links.KH0001)
    await see(phone, 'Đợt đăng ký mở từ ngày')
    await inspect(phone, 'employee-early')
  })

  test('the deadlines have passed', async ({ phone, product }) => {
    const schedule = scheduleFrom(addDays(TODAY, -27))
    const { links } = await openList(product, 'song-da-2026.published', { schedule })
    await enter(phone, links.SD0001)
    await see(phone, 'Đã hết hạn đăng ký')
    await inspect(phone, 'employee-expired')
  })
})
