// biome-ignore-all lint/correctness/noEmptyPattern: vitest reads a fixture's needs from the pattern
import { test as base, expect } from 'vitest'
import { companyApi } from '../../../shared/api/company.ts'
import { openPage, PHONE_WIDTH, see } from '../../support/browser.ts'
import { launchBrowser } from '../../support/launch-browser.ts'
import { startProduct } from '../../support/server.ts'
import { ADMIN, HR, signedInAccount, VIEWER } from './accounts.ts'

// vitest runs a worker's fixture again for each file that extends `test`, so results are kept here.
const kept = new Map()

function once(name, make) {
  if (!kept.has(name)) {
    kept.set(name, make())
  }
  return kept.get(name)
}

const sharedFixture = (name, start) => [
  async ({}, use) => {
    await using started = await once(name, start)
    await use(started)
  },
  { scope: 'worker' },
]

const accountFixture = (user) => [
  async ({ product }, use) => use(await once(user.email, () => signedInAccount(product, user))),
  { scope: 'worker' },
]

/** A new programme joins the only company there is, which would depend on the order of the tests. */
async function startShared() {
  const product = await startProduct()
  for (const name of ['Công ty Một', 'Công ty Hai']) {
    await product.call(companyApi.createCompany, { body: { name } })
  }
  return product
}

/** Enters the console by a link that holds the admin key. */
export async function enterWithKey(page, product) {
  await page.goto(`${product.origin}/hr/#/key/${product.adminKey}`)
  await see(page, 'Đăng xuất')
}

/**
 * A test gets only the fixtures that it names. A server takes seconds to start, so tests share one:
 * each makes its own programme there, and puts back any setting that it changes.
 */
export const test = base.extend({
  product: sharedFixture('product', startShared),
  browser: sharedFixture('browser', launchBrowser),
  adminAccount: accountFixture(ADMIN),
  hrAccount: accountFixture(HR),
  viewerAccount: accountFixture(VIEWER),

  /** Opens pages, each in a profile of its own. A script error in one fails the test. */
  async newPage({ browser }, use) {
    const pages = []
    await use(async (options) => {
      const page = await openPage(browser, options)
      pages.push(page)
      return page
    })
    await Promise.all(pages.map((page) => page.context().close()))
    expect(pages.flatMap(({ faults }) => faults)).toEqual([])
  },
  page: async ({ newPage }, use) => use(await newPage()),
  phone: async ({ newPage }, use) => use(await newPage({ width: PHONE_WIDTH })),

  // Pages that are signed in to the console.
  admin: async ({ newPage, adminAccount }, use) => use(await newPage(adminAccount.profile)),
  hr: async ({ newPage, hrAccount }, use) => use(await newPage(hrAccount.profile)),
  viewer: async ({ newPage, viewerAccount }, use) => use(await newPage(viewerAccount.profile)),
  async keyHolder({ newPage, product }, use) {
    const page = await newPage()
    await enterWithKey(page, product)
    await use(page)
  },
})
