import type { Call } from '../../http/route.ts'
import { deliverEmails, mailerOf } from '../../jobs/deliver-emails.ts'
import type { News } from '../../store/emails.ts'
import { queueNews, queuePaymentNews } from '../../store/emails.ts'

const SENT_AT_ONCE = 10

/** After the answer, so that nobody waits for a mail server. The schedule sends the rest. */
function sendSoon({ change, http, env, now }: Call): void {
  change.afterCommit(async () => http.executionCtx.waitUntil(deliverEmails(env, now, SENT_AT_ONCE)))
}

/** Emails a step to those whom it concerns, if there is a mailer. Call it after the step's writes. */
export function tell(call: Call, programmeId: string, news: News): void {
  if (mailerOf(call.env)) {
    queueNews(call.change, programmeId, call.origin, news)
    sendSoon(call)
  }
}

/** The same handlers, which also tell everyone whose money they have moved. */
export function tellingPayers<Handlers extends Record<string, (call: never) => unknown>>(
  handlers: Handlers,
): Handlers {
  const telling = Object.entries(handlers).map(([name, handle]) => [
    name,
    async (call: Call) => {
      const result = await handle(call as never)
      if (!call.change.isEmpty && mailerOf(call.env)) {
        queuePaymentNews(call.change, call.origin)
        sendSoon(call)
      }
      return result
    },
  ])
  return Object.fromEntries(telling)
}
