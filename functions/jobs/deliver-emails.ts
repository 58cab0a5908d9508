import type { Letter } from '../../shared/invitations/email.ts'
import {
  composeEmail,
  composeNews,
  composeReleaseReminder,
} from '../../shared/invitations/email.ts'
import { emailWords } from '../../shared/invitations/messages.ts'
import { isNews } from '../../shared/invitations/news.ts'
import { isStillWanted } from '../../shared/invitations/reminders.ts'
import type { IsoDate } from '../../shared/vietnam/dates.ts'
import { dateInVietnam } from '../../shared/vietnam/dates.ts'
import { linkFor } from '../auth/links.ts'
import { Change } from '../store/change.ts'
import type { ClaimedEmail, Delivery } from '../store/emails.ts'
import { claimEmails, saveDeliveries } from '../store/emails.ts'
import type { Mailer } from './mailer.ts'
import { openMailer } from './mailer.ts'

/** Outcomes are written this often, so a lost write repeats no more. */
const AT_A_TIME = 5
/** Each five take three of the 1,000 queries that a run may make. */
const MOST_A_RUN = 1_400
const MINUTE_MS = 60_000
/** Waits double up to two hours, so the tries outlast a provider's daily limit. */
const RETRIES = { most: 20, longestWaitMinutes: 120 }

/** Sends what is due, until `most` have gone, `seconds` have passed or the provider says to wait. */
export async function deliverEmails(
  env: Env,
  start: Date,
  { most = MOST_A_RUN, seconds }: { most?: number; seconds: number },
): Promise<void> {
  using mailer = await openMailer(env)
  const started = Date.now()
  for (
    let count = 0;
    mailer && count < most && Date.now() - started < seconds * 1_000;
    count += AT_A_TIME
  ) {
    const now = new Date(start.getTime() + Date.now() - started)
    const emails = await claimEmails(env.DB, now, AT_A_TIME)
    const deliveries = await Promise.all(emails.map((email) => deliver(env, mailer, email, now)))
    const change = new Change(env.DB, now)
    saveDeliveries(change, deliveries)
    // Writing the same outcomes twice does no harm.
    await change.commit().catch(() => change.commit())
    if (emails.length < AT_A_TIME || deliveries.some(({ stopsRun }) => stopsRun)) {
      return
    }
  }
}

async function deliver(
  env: Env,
  mailer: Mailer,
  email: ClaimedEmail,
  now: Date,
): Promise<Delivery & { stopsRun?: boolean }> {
  const { id, to, attempts } = email
  const letter = await letterOf(env, email, dateInVietnam(now))
  if (!letter || !to) {
    return { id, status: 'dropped' }
  }
  if (letter === 'dead link') {
    return { id, status: 'failed', error: `${emailWords.deadLink.vi} / ${emailWords.deadLink.en}` }
  }
  const failure = await mailer.send(to, letter)
  if (!failure) {
    return { id, status: 'sent' }
  }
  const waitMs = Math.min(2 ** (attempts - 1), RETRIES.longestWaitMinutes) * MINUTE_MS
  return {
    id,
    status: failure.isPassing && attempts < RETRIES.most ? 'queued' : 'failed',
    error: failure.reason,
    dueAt: new Date(now.getTime() + waitMs).toISOString(),
    stopsRun: failure.isGeneral,
  }
}

/** What an email says as things now stand. Undefined if it should no longer go. */
async function letterOf(
  env: Env,
  email: ClaimedEmail,
  today: IsoDate,
): Promise<Letter | 'dead link' | undefined> {
  const { programme, participant, kind, occasion, generation } = email
  if (!participant || kind === 'release-due') {
    return composeReleaseReminder(programme, occasion)
  }
  const origin = env.ESOP_PUBLIC_URL ? new URL(env.ESOP_PUBLIC_URL).origin : email.origin
  const link = await linkFor(env, origin, programme.id, { personId: participant.id, generation })
  // It may have been revoked while the email waited, or made under another secret.
  const url = origin && email.linkHashes.includes(link.hash) ? link.url : undefined
  const membership = { programme, participant }
  if (isNews(kind)) {
    return composeNews(membership, kind, occasion, url)
  }
  if (!isStillWanted(membership, kind, today)) {
    return undefined
  }
  return url ? composeEmail(membership, kind, url) : 'dead link'
}
