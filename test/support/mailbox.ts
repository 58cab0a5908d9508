import { runSchedule } from '../../functions/jobs/upkeep.ts'
import { CRONS } from '../../shared/core/crons.ts'

/** Bindings with a mailer that keeps what it is given. `refuse` can throw for a message. */
export function mailbox(refuse) {
  const letters = []
  async function send(letter) {
    await refuse?.(letter)
    letters.push(letter)
  }
  return { letters, environment: { ESOP_MAIL_FROM: 'esop@example.com', EMAIL: { send } } }
}

/** A quarter of an hour's upkeep, and then a minute's email. */
export async function runUpkeep(env, now) {
  await runSchedule(CRONS.upkeep.cron, env, now)
  await runSchedule(CRONS.email.cron, env, now)
}
