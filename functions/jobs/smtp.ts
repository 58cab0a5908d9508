import { createConnection, type Socket } from 'node:net'
import { connect as connectSecurely } from 'node:tls'
import { createTransport, type Transporter } from 'nodemailer'
import { isEmail } from '../../shared/vietnam/identity.ts'

/** Microsoft 365 allows no more. */
const CONNECTIONS = 3
const TIMEOUT_MS = 15_000
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/

type Opened = (error: Error | null, opened?: { connection: Socket; secured: boolean }) => void

/** Nodemailer's own look-up would go to Cloudflare's public DNS, which knows no company's network. */
function open(address: { host: string; port: number }, secured: boolean, done: Opened): void {
  const connection = secured ? connectSecurely(address) : createConnection(address)
  const timer = setTimeout(
    () => connection.destroy(new Error('The mail server did not answer.')),
    TIMEOUT_MS,
  )
  function fail({ message }: Error): void {
    clearTimeout(timer)
    done(Object.assign(new Error(message), { code: 'ECONNECTION' }))
  }
  connection.once('error', fail).once(secured ? 'secureConnect' : 'connect', () => {
    clearTimeout(timer)
    done(null, { connection: connection.off('error', fail), secured })
  })
}

/** Beyond this machine, `smtp://` must turn to TLS before a password or a link is sent. */
export function connect(url: URL): Transporter {
  const secure = url.protocol === 'smtps:'
  const asked = url.searchParams.get('requireTLS')
  const requireTLS = asked === null ? !LOOPBACK.test(url.hostname) : asked !== 'false'
  const host = url.hostname.replace(/^\[|\]$/g, '')
  const port = Number(url.port) || (secure ? 465 : 587)
  return createTransport({
    host,
    port,
    getSocket: (_: unknown, done: Opened) => open({ host, port }, secure, done),
    secure,
    requireTLS,
    ignoreTLS: !requireTLS,
    auth: url.username
      ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) }
      : undefined,
    pool: true,
    maxConnections: CONNECTIONS,
    // The queue tries again, and counts its tries.
    maxRequeues: 0,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: 2 * TIMEOUT_MS,
  })
}

export function senderOf({ ESOP_MAIL_FROM, ESOP_PUBLIC_URL }: Env, url: URL): string {
  const user = decodeURIComponent(url.username)
  return (
    ESOP_MAIL_FROM ||
    (isEmail(user) ? user : `esop@${new URL(ESOP_PUBLIC_URL || 'http://localhost').hostname}`)
  )
}
