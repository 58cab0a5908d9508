import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { type Browser, chromium, type LaunchOptions } from 'playwright-core'
import { ROOT } from '../../bin/paths.ts'

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

function installedBrowser(): string | undefined {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  )
  const usual = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ]
  return process.env.CHROME_PATH ?? [...onPath, ...usual].find(existsSync)
}

/** The machine's Chrome, or else the Linux build in an npm package, with its libraries. */
async function findBrowser(): Promise<LaunchOptions> {
  const executablePath = installedBrowser()
  if (executablePath) {
    return { executablePath }
  }
  const { default: packaged, inflate } = await import('@sparticuz/chromium')
  const libraries = await inflate(join(ROOT, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br'))
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(libraries, 'lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  }
  return { executablePath: await packaged.executablePath(), env }
}

/** Unpacks it before the tests start, or one worker would launch what another is still writing. */
export async function setup(): Promise<void> {
  await findBrowser()
}

export async function launchBrowser(): Promise<Browser> {
  return chromium.launch({ ...(await findBrowser()), args: QUIET })
}
