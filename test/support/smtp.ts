import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { SMTPServer } from 'smtp-server'

/** Self-signed for localhost. It protects nothing. */
export const TLS = {
  certificate: resolve('test/fixtures/tls/certificate.pem'),
  key: resolve('test/fixtures/tls/key.pem'),
}
const LOGIN = { username: 'esop@example.com', password: 'p@ss/word#1' }

/** A real mail server on loopback. `replies` has the refusal code for an address. */
export async function startSmtp({ secure = false, delayMs = 0, ...options } = {}) {
  const received = []
  const replies = {}
  const server = new SMTPServer({
    secure,
    key: readFileSync(TLS.key),
    cert: readFileSync(TLS.certificate),
    disableReverseLookup: true,
    closeTimeout: 1,
    ...options,
    onAuth: ({ username, password }, _session, done) =>
      username === LOGIN.username && password === LOGIN.password
        ? done(null, { user: username })
        : done(new Error('Wrong password')),
    onRcptTo: ({ address }, _session, done) =>
      done(
        replies[address] &&
          Object.assign(new Error('Mailbox full'), { responseCode: replies[address] }),
      ),
    async onData(stream, { envelope, secure: isEncrypted }, done) {
      const raw = await text(stream)
      await sleep(delayMs)
      received.push({ to: envelope.rcptTo.map(({ address }) => address).join(), isEncrypted, raw })
      done()
    },
  }).on('error', () => undefined)
  const listening = server.listen(0, '127.0.0.1')
  await once(listening, 'listening')
  const login = Object.values(LOGIN).map(encodeURIComponent).join(':')
  const address = `${login}@localhost:${listening.address().port}`
  return {
    received,
    replies,
    environment: {
      ESOP_SMTP_URL: secure ? `smtps://${address}` : `smtp://${address}?requireTLS=true`,
      NODE_EXTRA_CA_CERTS: TLS.certificate,
    },
    [Symbol.asyncDispose]: () => new Promise((closed) => server.close(closed)),
  }
}
