import type { Round, Schedule } from '../../shared/programme/programme.ts'
import { addDays, dateInVietnam, formatDate } from '../../shared/vietnam/dates.ts'
import { Change } from '../database/change.ts'
import { all } from '../database/query.ts'
import type { Env } from '../env.ts'
import { STANDINGS } from '../people/progress-routes.ts'
import { INVITEE_COLUMNS, type Invitee, linkFor } from './links.ts'
import { emailWords } from './messages.ts'

const REMIND_DAYS_BEFORE = 2
const STUCK_AFTER_MS = 15 * 60_000

export function mailerOf({
  EMAIL: binding,
  ESOP_MAIL_FROM: from,
}: Env): { binding: SendEmail; from: string } | undefined {
  return binding && from ? { binding, from } : undefined
}

/** Who in `STANDINGS s` has an offer to answer, or money to pay, in programme `?1`. */
export const YET_TO_ACT = `(s.exclusion IS NULL AND s.links > 0 AND (s.paid < s.cost OR (SELECT CASE phase
    WHEN 'registration' THEN s.requested IS NULL
    WHEN 'round' THEN EXISTS (SELECT 1 FROM offers o WHERE o.programme_id = ?1 AND o.person_id = s.id AND o.round = json_array_length(rounds)
      AND NOT EXISTS (SELECT 1 FROM subscriptions WHERE programme_id = ?1 AND person_id = s.id AND round = o.round AND voided_at IS NULL))
    END FROM programmes WHERE id = ?1)))`

/** Once before each deadline, for those who were invited by email and have yet to act. */
export async function queueDueReminders(db: D1Database, now: Date): Promise<void> {
  const today = dateInVietnam(now)
  const due = await all<{ id: string; deadline: string; mustOwe: number }>(
    db,
    `SELECT g.id, value AS deadline, value > coalesce(rounds ->> '$[#-1].endsOn', schedule ->> 'registrationEndsOn') AS mustOwe
     FROM programmes g, json_each(json_array(schedule ->> 'registrationEndsOn', schedule ->> 'paymentEndsOn', rounds ->> '$[#-1].endsOn'))
     WHERE status = 'open' AND value BETWEEN ? AND ? LIMIT 20`,
    today,
    addDays(today, REMIND_DAYS_BEFORE),
  )
  const change = new Change(db, now)
  for (const { id, deadline, mustOwe } of due) {
    change.add(
      `INSERT OR IGNORE INTO emails (programme_id, person_id, kind, occasion, origin, status, updated_at)
       SELECT ?1, s.id, 'reminder', ?2, origin, 'queued', ?3 FROM ${STANDINGS} s
       JOIN emails ON emails.programme_id = ?1 AND person_id = s.id AND kind = 'invitation' AND status = 'sent' AND updated_at < ?4
       WHERE ${YET_TO_ACT} AND (NOT ?5 OR s.paid < s.cost)`,
      ...[id, `before ${deadline}`, change.at, new Date(now.getTime() - 86_400_000).toISOString(), mustOwe],
    )
  }
  await change.commit()
}

interface Letter extends Invitee {
  id: number
  programmeId: string
  kind: 'invitation' | 'reminder'
  origin: string
  programme: string
  schedule: string
  round: string | null
}

/** Sends up to `most` queued emails. Each is claimed first, so that two runs never send the same one. */
export async function deliverEmails(env: Env, now: Date, most: number): Promise<void> {
  const mailer = mailerOf(env)
  if (!mailer) return
  const change = new Change(env.DB, now)
  const claimed = await all<{ id: number }>(
    env.DB,
    "UPDATE emails SET status = 'sending', updated_at = ? WHERE id IN (SELECT id FROM emails WHERE status = 'queued' ORDER BY id LIMIT ?) RETURNING id",
    change.at,
    most,
  )
  const letters = await all<Letter>(
    env.DB,
    `SELECT m.id, m.programme_id AS programmeId, kind, origin, g.name AS programme, schedule, rounds ->> '$[#-1]' AS round, ${INVITEE_COLUMNS}
     FROM emails m JOIN people p ON p.programme_id = m.programme_id AND p.id = m.person_id JOIN programmes g ON g.id = m.programme_id
     WHERE m.id IN (SELECT value FROM json_each(?))`,
    JSON.stringify(claimed.map(({ id }) => id)),
  )
  const outcomes: [number, string | null][] = []
  for (const letter of letters) {
    try {
      await mailer.binding.send({
        from: mailer.from,
        to: letter.email ?? '',
        ...(await compose(env, letter)),
      })
      outcomes.push([letter.id, null])
    } catch (thrown) {
      outcomes.push([letter.id, String(thrown).slice(0, 300)])
    }
  }
  change.addRows(
    "UPDATE emails SET status = iif(value ->> 1 IS NULL, 'sent', 'failed'), error = value ->> 1 FROM json_each(?1) WHERE emails.id = value ->> 0",
    outcomes,
  )
  change.add(
    "UPDATE emails SET status = 'failed', error = 'Interrupted' WHERE status = 'sending' AND updated_at < ?",
    new Date(now.getTime() - STUCK_AFTER_MS).toISOString(),
  )
  await change.commit()
}

/** Plain text in both languages, so that nothing a user typed can be taken for markup. */
async function compose(env: Env, letter: Letter): Promise<{ subject: string; text: string }> {
  const { registrationEndsOn, paymentEndsOn } = JSON.parse(letter.schedule) as Schedule
  const round = JSON.parse(letter.round ?? 'null') as Round | null
  const { subject, lead } = emailWords[letter.kind]
  const body = emailWords.body({
    name: letter.name,
    lead: lead(letter),
    registration: formatDate(round?.endsOn ?? registrationEndsOn),
    payment: formatDate(round?.endsOn ?? paymentEndsOn),
    url: (await linkFor(env, letter.origin, letter.programmeId, letter)).url,
  })
  return { subject: subject(letter).vi, text: `${body.vi}\n\n----\n\n${body.en}\n` }
}
