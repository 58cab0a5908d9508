import type { Text } from '../../shared/core/language.ts'
import type { Letter } from '../../shared/invitations/email.ts'
import {
  composeEmail,
  composeNews,
  composeReleaseReminder,
} from '../../shared/invitations/email.ts'
import { emailWords } from '../../shared/invitations/messages.ts'
import { isNews } from '../../shared/invitations/news.ts'
import { linkFor } from '../auth/links.ts'
import { Change } from '../store/change.ts'
import type { ClaimedEmail, Delivery } from '../store/emails.ts'
import { claimEmails, failEmailsClaimedBefore, saveDeliveries } from '../store/emails.ts'

const STUCK_AFTER_MS = 15 * 60_000
const LONGEST_ERROR = 300

interface Mailer {
  binding: SendEmail
  from: string
}

export function mailerOf({ EMAIL: binding, ESOP_MAIL_FROM: from }: Env): Mailer | undefined {
  return binding && from ? { binding, from } : undefined
}

/** Sends up to `most` queued emails. */
export async function deliverEmails(env: Env, now: Date, most: number): Promise<void> {
  const mailer = mailerOf(env)
  if (!mailer) {
    return
  }
  const deliveries: Delivery[] = []
  for (const email of await claimEmails(env.DB, now, most)) {
    deliveries.push({ id: email.id, ...(await send(env, mailer, email)) })
  }
  const change = new Change(env.DB, now)
  saveDeliveries(change, deliveries)
  const stuckSince = new Date(now.getTime() - STUCK_AFTER_MS)
  failEmailsClaimedBefore(change, stuckSince, failureWords(emailWords.interrupted))
  await change.commit()
}

type Outcome = Omit<Delivery, 'id'>

/** What an email says now, or why it must not go. */
async function letterOf(env: Env, email: ClaimedEmail): Promise<Letter | Outcome> {
  const { programme, participant, kind, occasion, origin, generation } = email
  if (!participant || kind === 'release-due') {
    return composeReleaseReminder(programme, occasion)
  }
  const link = await linkFor(env, origin, programme.id, { personId: participant.id, generation })
  // It may have been revoked while the email waited, or made under another secret.
  const url = origin && email.linkHashes.includes(link.hash) ? link.url : undefined
  if (isNews(kind)) {
    return (
      composeNews({ programme, participant }, kind, occasion, url) ?? {
        status: 'dropped',
        error: null,
      }
    )
  }
  return url
    ? composeEmail({ programme, participant }, kind, url)
    : { status: 'failed', error: failureWords(emailWords.deadLink) }
}

async function send(env: Env, { binding, from }: Mailer, email: ClaimedEmail): Promise<Outcome> {
  const letter = await letterOf(env, email)
  if ('status' in letter) {
    return letter
  }
  try {
    await binding.send({ from, to: email.to ?? '', ...letter })
    return { status: 'sent', error: null }
  } catch (thrown) {
    return { status: 'failed', error: String(thrown).slice(0, LONGEST_ERROR) }
  }
}

/** A failure is stored as text, like those that come from the mail service. */
function failureWords({ vi, en }: Text): string {
  return `${vi} / ${en}`
}
