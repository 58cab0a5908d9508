import { BlockList, isIP } from 'node:net'
import { resolve } from 'node:path'
import { nearest } from '../../shared/core/nearest.ts'
import { CommandError } from '../failure.ts'
import { HELP } from '../help.ts'

/** A misspelt name would otherwise leave email off, or backups unencrypted, without a word. */
export function warnOfUnknownSettings(): void {
  const known: string[] = HELP.match(/\b(PORT|ESOP_\w+)/g) ?? []
  for (const name of Object.keys(process.env)) {
    if (name.startsWith('ESOP_') && !known.includes(name)) {
      const [meant] = nearest(name, known, (each) => [each, `ESOP_${each}`])
      console.error(`warning: ${name} is not a setting, and is ignored. The nearest is ${meant}.`)
    }
  }
}

/** Where the local server listens and keeps its data, by the environment. */
export function localSettings(): { port: number; host: string; dataDirectory: string } {
  const { PORT, ESOP_HOST, ESOP_DATA_DIR } = process.env
  const port = Number(PORT || 8787)
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new CommandError(`PORT must be a number from 0 to 65535, and is “${PORT}”.`)
  }
  return { port, host: ESOP_HOST || '127.0.0.1', dataDirectory: resolve(ESOP_DATA_DIR || '.data') }
}

/** Addresses or ranges, with commas between. */
export function trustedProxies(): BlockList {
  const trusted = new BlockList()
  for (const entry of (process.env.ESOP_TRUSTED_PROXY ?? '').split(/[\s,]+/).filter(Boolean)) {
    const [, address = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? []
    const allBits = isIP(address) === 6 ? 128 : 32
    if (!isIP(address) || Number(bits) > allBits) {
      throw new CommandError(
        `ESOP_TRUSTED_PROXY takes addresses such as 127.0.0.1 or 10.0.0.0/8, and has “${entry}”.`,
      )
    }
    trusted.addSubnet(address, Number(bits ?? allBits), allBits === 128 ? 'ipv6' : 'ipv4')
  }
  return trusted
}

/** The settings that the Worker itself reads. A fault never quotes the SMTP password. */
export function workerSettings(): Record<string, string> {
  const {
    ESOP_PUBLIC_URL = '',
    ESOP_SMTP_URL = '',
    ESOP_MAIL_FROM = '',
    ESOP_DATA_LOCATION = '',
  } = process.env
  if (
    ESOP_PUBLIC_URL &&
    !(/^https?:\/\/[^/?#@]+\/?$/i.test(ESOP_PUBLIC_URL) && URL.canParse(ESOP_PUBLIC_URL))
  ) {
    throw new CommandError('ESOP_PUBLIC_URL must be like https://esop.example.com, with no path.')
  }
  if (
    ESOP_SMTP_URL &&
    !(
      /^smtps?:\/\/([^/?#%]|%[\da-f]{2})+\/?(\?requireTLS=(true|false))?$/i.test(ESOP_SMTP_URL) &&
      URL.canParse(ESOP_SMTP_URL)
    )
  ) {
    throw new CommandError(
      'ESOP_SMTP_URL must be like smtps://user:password@mail.example.com:465. ' +
        'In the user and password, write / ? # and % as %2F %3F %23 and %25.',
    )
  }
  if (ESOP_MAIL_FROM && !/\S@\S/.test(ESOP_MAIL_FROM)) {
    throw new CommandError('ESOP_MAIL_FROM must be an address, such as esop@example.com.')
  }
  return { ESOP_PUBLIC_URL, ESOP_SMTP_URL, ESOP_MAIL_FROM, ESOP_DATA_LOCATION }
}
