import { expect, test } from 'vitest'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { staffApi } from '../../shared/api/staff.ts'
import { openProgramme, ROSTER } from '../e2e/support/programmes.ts'
import { startProduct } from '../support/server.ts'
import { startSmtp } from '../support/smtp.ts'

const sendTest = (product) =>
  product.call(staffApi.sendTestEmail, { body: { to: 'an@example.com' } })

test.for([
  ['STARTTLS', false],
  ['TLS from the start', true],
])('invitations go over %s, with a password', async ([, secure]) => {
  await using smtp = await startSmtp({ secure })
  await using product = await startProduct({ environment: smtp.environment })
  const programme = await openProgramme(product, { name: 'ESOP\r\nBcc: ai@example.com' })
  const [later, never] = ROSTER.map(({ Email }) => Email)
  Object.assign(smtp.replies, { [later]: 451, [never]: 550 })

  const { queued } = await programme.call(invitationsApi.sendEmails, {
    body: { kind: 'invitation' },
  })
  await expect
    .poll(() => programme.call(invitationsApi.listEmails))
    .toMatchObject({
      sent: queued - 2,
      failed: 1,
      queued: 1,
      delay: expect.stringContaining('451'),
    })
  expect(new Set(smtp.received.map(({ to }) => to)).size).toBe(queued - 2)
  expect(smtp.received.every(({ isEncrypted }) => isEncrypted)).toBe(true)
  expect(smtp.received[0].raw).toMatch(/^From: esop@example.com/m)
  expect(smtp.received.map(({ to }) => to).join()).not.toContain('ai@')
  expect(await sendTest(product)).toEqual({ done: true })
})

test.for([
  [
    'a wrong password',
    {},
    ({ ESOP_SMTP_URL: url }) => ({ ESOP_SMTP_URL: url.replace('word', 'wrong') }),
    /535/,
  ],
  ['a certificate that nobody vouches for', {}, () => ({ NODE_EXTRA_CA_CERTS: '' }), /certificate/],
  [
    'a certificate that nobody vouches for, and TLS from the start',
    { secure: true },
    () => ({ NODE_EXTRA_CA_CERTS: '' }),
    /certificate/,
  ],
  [
    'a server that has no TLS',
    { disabledCommands: ['STARTTLS'], allowInsecureAuth: true },
    () => ({}),
    /TLS/,
  ],
  [
    'no mail server',
    {},
    () => ({ ESOP_SMTP_URL: '', ESOP_MAIL_FROM: 'esop@example.com' }),
    /chưa được cài đặt/,
  ],
])('with %s, a test message is refused with the cause', async ([, options, changes, cause]) => {
  await using smtp = await startSmtp(options)
  await using product = await startProduct({
    environment: { ...smtp.environment, ...changes(smtp.environment) },
  })
  await expect(sendTest(product)).rejects.toThrow(cause)
  expect(smtp.received).toEqual([])
  expect(product.output()).not.toContain('word')
})
