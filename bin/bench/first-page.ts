import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import type { Browser } from 'playwright-core'
import { createClient } from '../../shared/api/client.ts'
import { invitationsApi } from '../../shared/api/people.ts'
import { sum } from '../../shared/vietnam/numbers.ts'
import { launchBrowser } from './support/browser.ts'
import { atMost, type Figure } from './support/figures.ts'
import { employees, openProgramme } from './support/issuance.ts'
import { ADMIN_KEY, startProduct } from './support/servers.ts'
import { median } from './support/timing.ts'

const VISITS = 5
const PHONE = {
  viewport: { width: 412, height: 823 },
  deviceScaleFactor: 1.75,
  isMobile: true,
  hasTouch: true,
}
const PROCESSOR_SLOWDOWN = 4
// Slow 4G is 150 ms, 1.6 Mbit/s down and 750 kbit/s up. Chrome delays requests, not packets, so its own
// preset stands in for handshakes and overhead with 3.75 times the latency and 90% of the bandwidth.
const SLOW_4G = {
  offline: false,
  latency: 150 * 3.75,
  downloadThroughput: (1_600_000 / 8) * 0.9,
  uploadThroughput: (750_000 / 8) * 0.9,
}

const LARGEST_PAINT = `new Promise((resolve) =>
  new PerformanceObserver((list) => resolve(list.getEntries().at(-1).startTime))
    .observe({ type: 'largest-contentful-paint', buffered: true }))`

/** Opens a link with nothing cached, until it asks for the ID check. */
async function visit(browser: Browser, url: string): Promise<{ paintMs: number; scriptBytes: number }> {
  await using context = await browser.newContext(PHONE)
  const page = await context.newPage()
  const devtools = await context.newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', SLOW_4G)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: PROCESSOR_SLOWDOWN })
  const scripts: Promise<Buffer>[] = []
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response.body())
  })
  await page.goto(url, { waitUntil: 'networkidle' })
  await page.getByRole('textbox').waitFor()
  await page.waitForLoadState('networkidle')
  assert(scripts.length > 0, 'No script was seen')
  return {
    paintMs: await page.evaluate<number>(LARGEST_PAINT),
    scriptBytes: sum((await Promise.all(scripts)).map((script) => gzipSync(script).length)),
  }
}

export async function measure(): Promise<Figure[]> {
  await using product = await startProduct()
  await using browser = await launchBrowser()
  const call = createClient({ origin: product.origin, key: ADMIN_KEY })
  const id = await openProgramme(call, employees(VISITS))
  const visits = []
  for (const { url } of (await call(invitationsApi.invite, { id, body: {} })).invitations)
    visits.push(await visit(browser, url))
  return [
    atMost(
      'JavaScript, gzipped',
      Math.max(...visits.map(({ scriptBytes }) => scriptBytes)) / 1_000,
      50,
      'KB',
    ),
    atMost('Largest contentful paint', median(visits.map(({ paintMs }) => paintMs)), 2_000, 'ms'),
  ]
}
