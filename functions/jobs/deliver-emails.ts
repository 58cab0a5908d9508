import type { Text } from '../../shared/core/language.ts'
import { composeEmail, composeReleaseReminder } from '../../shared/invitations/email.ts'
import { emailWords } from '../../shared/invitations/messages.ts'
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
    deliveries.push({ id: email.id, error: await send(env, mailer, email) })
  }
  const change = new Change(env.DB, now)
  saveDeliveries(change, deliveries)
  const stuckSince = new Date(now.getTime() - STUCK_AFTER_MS)
  failEmailsClaimedBefore(change, stuckSince, failureWords(emailWords.interrupted))
  await change.commit()
}

/** Gives the reason if it was not sent. */
async function send(
  env: Env,
  { binding, from }: Mailer,
  email: ClaimedEmail,
): Promise<string | null> {
  const { programme, participant, kind, generation } = email
  const link =
    participant &&
    (await linkFor(env, email.origin, programme.id, { personId: participant.id, generation }))
  // It was revoked while the email waited, or was made under another secret.
  if (link && !email.linkHashes.includes(link.hash)) {
    return failureWords(emailWords.deadLink)
  }
  const letter =
    participant && link && kind !== 'release-due'
      ? composeEmail({ programme, participant }, kind, link.url)
      : composeReleaseReminder(programme, email.occasion)
  try {
    await binding.send({ from, to: email.to ?? '', ...letter })
    return null
  } catch (thrown) {
    return String(thrown).slice(0, LONGEST_ERROR)
  }
}

/** A failure is stored as text, like those that come from the mail service. */
function failureWords({ vi, en }: Text): string {
  return `${vi} / ${en}`
}
