import { globSync, readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { see } from '../support/browser.ts'
import { tab } from '../support/console-pages.ts'
import { enter, subscribe } from '../support/employee-pages.ts'
import { test } from './support/fixtures.ts'
import { AN, linksOf, openProgramme } from './support/programmes.ts'

/** Takes away what Safari 14 and Chrome 87 lack. */
const age = (page) =>
  page.addInitScript(() => {
    for (const name of [
      'at',
      'findLast',
      'findLastIndex',
      'toReversed',
      'toSorted',
      'toSpliced',
      'with',
    ]) {
      Reflect.deleteProperty(Array.prototype, name)
    }
    for (const [owner, name] of [
      [String.prototype, 'at'],
      [Map, 'groupBy'],
      [Object, 'groupBy'],
      [Object, 'hasOwn'],
      [window, 'structuredClone'],
    ]) {
      Reflect.deleteProperty(owner, name)
    }
  })

test('no script has a lookbehind, which Safari before 16.4 cannot read', () => {
  const scripts = globSync('dist/site/assets/*.js')
  expect(scripts.length).toBeGreaterThan(0)
  expect(scripts.filter((path) => /\(\?<[=!]/.test(readFileSync(path, 'utf8')))).toEqual([])
})

test('an employee subscribes on an old phone', async ({ phone, product }) => {
  await age(phone)
  await enter(phone, (await linksOf(await openProgramme(product)))[AN.id], AN.check)
  await subscribe(phone, { name: AN.name })
  await see(phone, 'Lưu ảnh mã QR')
})

test('the calculator and the console open in an old browser', async ({ hr, product }) => {
  await age(hr)
  await hr.goto(product.origin)
  await see(hr, /\d đồng/)
  await hr.goto((await openProgramme(product)).url(''))
  await tab(hr, 'Văn bản')
  await see(hr, 'Còn thiếu:')
})
