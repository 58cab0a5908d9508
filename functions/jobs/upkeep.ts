import { CRONS } from '../../shared/core/crons.ts'
import { Change } from '../store/change.ts'
import { deleteExpiredSessions } from '../store/credentials.ts'
import { requeueEmailsClaimedBefore } from '../store/emails.ts'
import { deleteRequestsBefore } from '../store/idempotency.ts'
import { forgetAttemptsBefore } from '../store/lockouts.ts'
import { deletePreviewsBefore } from '../store/statements.ts'
import { deliverEmails } from './deliver-emails.ts'
import { hasMailer } from './mailer.ts'
import { queueDueReminders } from './reminders.ts'

const DAY_MS = 86_400_000
const STUCK_AFTER_MS = 10 * 60_000
async function runUpkeep(env: Env, now: Date): Promise<void> {
  const daysAgo = (days: number): Date => new Date(now.getTime() - days * DAY_MS)
  const change = new Change(env.DB, now)
  deleteRequestsBefore(change, daysAgo(1))
  forgetAttemptsBefore(change, daysAgo(30))
  deleteExpiredSessions(change)
  deletePreviewsBefore(change, daysAgo(1))
  requeueEmailsClaimedBefore(change, new Date(now.getTime() - STUCK_AFTER_MS))
  await change.commit()
  if (hasMailer(env)) {
    await queueDueReminders(env.DB, now, daysAgo(1))
  }
}

export function runSchedule(cron: string, env: Env, now: Date): Promise<void> {
  return cron === CRONS.email.cron ? deliverEmails(env, now, { seconds: 55 }) : runUpkeep(env, now)
}
