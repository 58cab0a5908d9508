import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import jsQR from 'jsqr'
import { PNG } from 'pngjs'
import { expect } from 'vitest'

export const PHONE_WIDTH = 360
export const LAPTOP_WIDTH = 1280

const AXE_SOURCE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8')

/** A page in a fresh profile. `faults` collects script errors and security policy breaches. */
export async function openPage(browser, { width = LAPTOP_WIDTH, storageState } = {}) {
  const context = await browser.newContext({
    viewport: { width, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    storageState,
  })
  context.setDefaultTimeout(Number(process.env.BROWSER_TIMEOUT_MS ?? 30_000))
  const page = await context.newPage()
  page.faults = []
  page.on('pageerror', (error) => page.faults.push(error.stack))
  page.on('console', (message) => {
    if (/Content Security Policy/.test(message.text())) {
      page.faults.push(message.text())
    }
  })
  return page
}

// axe runs in the page and is loaded once. Its Playwright wrapper loads it twice for every scan,
// and opens a second page, to reach frames that this site does not have.
async function accessibilityViolations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(AXE_SOURCE)
  }
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({
      rules: { 'target-size': { enabled: true } },
      resultTypes: ['violations'],
    })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  })
}

/** With `GUIDE_PICTURES=folder`, takes each picture in that folder again. */
async function keepForGuides(page, name) {
  const path = join(process.env.GUIDE_PICTURES ?? '', `${name}.png`)
  if (process.env.GUIDE_PICTURES && existsSync(path)) {
    await page.screenshot({ path })
  }
}

/**
 * Holds a screen to WCAG 2.2 AA, and to the width of a phone. With `SCREENSHOTS=folder`, also keeps
 * pictures of it.
 */
export async function inspect(page, name) {
  await page.waitForFunction(() => !/Đang tải…|Loading…/.test(document.body.textContent))
  expect(await accessibilityViolations(page), name).toEqual([])
  const size = page.viewportSize()
  for (const width of [PHONE_WIDTH, LAPTOP_WIDTH]) {
    await page.setViewportSize({ ...size, width })
    const contentWidth = await page.evaluate(() => document.documentElement.scrollWidth)
    expect(contentWidth, `${name} at ${width}`).toBeLessThanOrEqual(width)
    if (process.env.SCREENSHOTS) {
      const path = join(process.env.SCREENSHOTS, `${name}-${width}.png`)
      await page.screenshot({ path, fullPage: true })
    }
  }
  await page.setViewportSize(size)
  await keepForGuides(page, name)
  expect(page.faults).toEqual([])
}

export function decodeQr(png) {
  const { data, width, height } = PNG.sync.read(png)
  return jsQR(new Uint8ClampedArray(data), width, height)?.data
}

export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()])
  return readFileSync(await download.path())
}

export const press = (scope, name) =>
  scope.getByRole('button', { name, exact: typeof name === 'string' }).click()
export const follow = (scope, name) =>
  scope
    .getByRole('link', { name, exact: typeof name === 'string' })
    .first()
    .click()
export const see = (scope, words) =>
  scope.getByText(words).filter({ visible: true }).first().waitFor()
export const unfold = (page, title) => page.locator('summary', { hasText: title }).first().click()

export const OFFLINE = 'Không kết nối được'
export const cutOff = (page, url) => page.route(url, (route) => route.abort())

/** Fills in controls by their labels. */
export async function fill(scope, fields) {
  for (const [label, value] of Object.entries(fields)) {
    const control = scope
      .getByLabel(
        new RegExp(`^\\s*${label.replace(/[()/.]/g, '\\$&')}\\s*(\\(không bắt buộc\\))?\\s*$`),
      )
      .filter({ visible: true })
    if (typeof value === 'boolean') {
      await control.setChecked(value)
    } else if ((await control.evaluate((element) => element.tagName)) === 'SELECT') {
      await control.selectOption({ label: value })
    } else {
      await control.fill(String(value))
    }
  }
}
