import type { Letter } from '../../shared/invitations/email.ts'
import { emailWords } from '../../shared/invitations/messages.ts'

const LONGEST_REASON = 300
/** All that workerd says of an unknown host, a closed port or a certificate that it does not trust. */
const UNEXPLAINED = /internal error; reference|proxy request failed/
/** Cloudflare's, in `error.code`. */
const PASSING_CODES = ['E_DAILY_LIMIT_EXCEEDED', 'E_RATE_LIMIT_EXCEEDED', 'E_INTERNAL_SERVER_ERROR']
/** Nodemailer's, for a server that was not reached or stopped answering. */
const NETWORK_CODES = ['ECONNECTION', 'ESOCKET', 'ETIMEDOUT', 'EDNS']

export interface SendFailure {
  reason: string
  /** The same message may go through later. */
  isPassing: boolean
  /** No other message would go through now either. */
  isGeneral: boolean
}

export interface Mailer extends Disposable {
  send(to: string, letter: Letter): Promise<SendFailure | undefined>
}

export function hasMailer({ ESOP_SMTP_URL, EMAIL, ESOP_MAIL_FROM }: Env): boolean {
  return Boolean(ESOP_SMTP_URL || (EMAIL && ESOP_MAIL_FROM))
}

function failureOf(thrown: unknown): SendFailure {
  const {
    code = '',
    responseCode: reply,
    command,
  } = thrown as { code?: string; responseCode?: number; command?: string }
  const isPassing = reply ? reply < 500 : [...PASSING_CODES, ...NETWORK_CODES].includes(code)
  const isUnreached = UNEXPLAINED.test(String(thrown)) && !PASSING_CODES.includes(code)
  const isOfSender = ['EAUTH', 'ETLS'].includes(code) || command === 'MAIL FROM'
  return {
    reason: isUnreached
      ? `${emailWords.unreached.vi} / ${emailWords.unreached.en}`
      : String(thrown).slice(0, LONGEST_REASON),
    isPassing,
    isGeneral: isOfSender || (isPassing && command !== 'RCPT TO'),
  }
}

export async function openMailer(env: Env): Promise<Mailer | undefined> {
  const { ESOP_SMTP_URL: url, EMAIL: binding, ESOP_MAIL_FROM: from } = env
  const outcomeOf = (sending: Promise<unknown>): Promise<SendFailure | undefined> =>
    sending.then(() => undefined, failureOf)
  if (url) {
    const { connect, senderOf } = await import('./smtp.ts')
    const transport = connect(new URL(url))
    return {
      send: (to, letter) =>
        outcomeOf(
          transport.sendMail({
            from: senderOf(env, new URL(url)),
            to: { name: '', address: to },
            ...letter,
          }),
        ),
      [Symbol.dispose]: () => transport.close(),
    }
  }
  return binding && from
    ? {
        send: (to, letter) => outcomeOf(binding.send({ from, to, ...letter })),
        [Symbol.dispose]: () => undefined,
      }
    : undefined
}
