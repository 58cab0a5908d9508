import { expect } from 'vitest'
import { programmeApi } from '../../shared/api/programme.ts'
import { PRESETS } from '../../shared/presets/index.ts'
import { fill, inspect, press, see, unfold } from '../support/browser.ts'
import { test } from './support/fixtures.ts'
import { emptyProgramme } from './support/programmes.ts'

const CEILING = 'Hạn mức chuyển nhanh (đồng)'
const BUY_BACK_PRICE = 'Giá mua lại: Nghỉ việc'

const errors = (page) => page.locator('.notice.error li').allInnerTexts()

async function openConsole(page, product, tab, terms) {
  const programme = await emptyProgramme(product, { preset: PRESETS[0].id })
  await programme.call(programmeApi.updateProgramme, { body: { terms } })
  await page.goto(programme.url(tab))
}

test('the calculator calls a faulty term by its label, in the reader’s language', async ({
  page,
  product,
}) => {
  await page.goto(`${product.origin}/#whatif`)
  await unfold(page, 'Nộp tiền và phân phối lại')
  await fill(page, { [CEILING]: 5 })
  await expect.poll(() => errors(page)).toEqual([`${CEILING}: phải từ 1.000.000 trở lên.`])
  await inspect(page, 'term-labels-calculator')

  await press(page, 'English')
  await expect
    .poll(() => errors(page))
    .toEqual(['Instant-transfer ceiling (VND): must be at least 1,000,000.'])
})

test('the calculator calls a part of a term by its own label', async ({ page, product }) => {
  await page.goto(`${product.origin}/#whatif`)
  await unfold(page, 'Khi người lao động rời công ty')
  await fill(page, { 'Nghỉ việc': 'Phải bán lại', [BUY_BACK_PRICE]: -1 })
  await expect.poll(() => errors(page)).toEqual([`${BUY_BACK_PRICE}: phải từ 0 trở lên.`])
})

test('a saved scenario gets the default of a term that it lacks', async ({ page, product }) => {
  const { id, terms } = PRESETS[0]
  const { transferCeiling, ...olderTerms } = terms
  await page.goto(`${product.origin}/#whatif`)
  await page.evaluate(
    (saved) => localStorage.setItem('esop-own-regulation', saved),
    JSON.stringify({ presetId: id, terms: { ...olderTerms, pool: 1_234 } }),
  )
  await page.reload()
  await page.getByRole('radio', { name: /Quy chế của bạn/ }).check()
  await unfold(page, 'Nộp tiền và phân phối lại')
  expect(await page.getByLabel('Số cổ phiếu phát hành').inputValue()).toBe('1.234')
  expect(await page.getByLabel(CEILING).inputValue()).toBe('499.999.999')
})

test('the console shows a fault in a part of a term at that part’s own field', async ({
  hr,
  product,
}) => {
  await openConsole(hr, product, 'terms')
  await fill(hr, { 'Nghỉ việc': 'Phải bán lại', [BUY_BACK_PRICE]: -1 })
  await press(hr, 'Lưu và tiếp tục')
  await expect.poll(() => errors(hr)).toEqual([`${BUY_BACK_PRICE}: phải từ 0 trở lên.`])
  expect(await hr.getByLabel(BUY_BACK_PRICE).getAttribute('aria-invalid')).toBe('true')
  expect(await hr.locator('[aria-invalid=true]').count()).toBe(1)
  await inspect(hr, 'term-labels-console')
})

test('the audit trail calls a term’s parts and options by their labels', async ({
  hr,
  product,
}) => {
  const redistribution = { originalListOnly: true, domesticOnly: true, price: 'atLeast' }
  await openConsole(hr, product, 'audit', { transferCeiling: 2_000_000, redistribution })
  await see(hr, `${CEILING}: 499.999.999 › 2.000.000`)
  await see(hr, 'Giá phân phối lại: Từ giá phát hành trở lên')
  await inspect(hr, 'term-labels-audit')
})
