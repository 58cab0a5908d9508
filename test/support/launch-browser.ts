import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'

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

function installFromDebian(): void {
  console.log('The browser tests need Chromium. Installing it with apt-get.')
  const aptGet = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`
  spawnSync(`${aptGet} update; ${aptGet} install --no-install-recommends chromium`, {
    shell: true,
    stdio: ['inherit', 'ignore', 'inherit'],
  })
}

function findBrowser(): string {
  if (!installedBrowser() && existsSync('/etc/debian_version')) {
    installFromDebian()
  }
  const browser = installedBrowser()
  if (!browser) {
    throw new Error('No browser was found. Install Chrome or Chromium, or name it in CHROME_PATH.')
  }
  return browser
}

/** Runs before the tests start, or two workers would install at once. */
export function setup(): void {
  findBrowser()
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: QUIET })
}
