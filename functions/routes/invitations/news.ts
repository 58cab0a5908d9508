import { describeFault } from '../../http/problems.ts'
import type { Call } from '../../http/route.ts'
import { deliverEmails } from '../../jobs/deliver-emails.ts'
import { hasMailer } from '../../jobs/mailer.ts'
import type { News } from '../../store/emails.ts'
import { queueNews, queuePaymentNews } from '../../store/emails.ts'

/** Cloudflare lets a request's work go on for 30 seconds after its answer. */
const SECONDS_AFTER_ANSWER = 15
const MOST_AFTER_ANSWER = 50

/** After the answer, so that nobody waits for a mail server. The schedule sends the rest. */
export function sendSoon({ change, http, env, now }: Call): void {
  change.afterCommit(async () => {
    const sending = deliverEmails(env, now, {
      most: MOST_AFTER_ANSWER,
      seconds: SECONDS_AFTER_ANSWER,
    })
    http.executionCtx.waitUntil(sending.catch((thrown) => console.error(describeFault(thrown))))
  })
}

/** Emails a step to those whom it concerns, if there is a mailer. Call it after the step's writes. */
export function tell(call: Call, programmeId: string, news: News): void {
  if (hasMailer(call.env)) {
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
      if (!call.change.isEmpty && hasMailer(call.env)) {
        queuePaymentNews(call.change, call.origin)
        sendSoon(call)
      }
      return result
    },
  ])
  return Object.fromEntries(telling)
}
