import type { Clock } from './app.ts'
import { createApp } from './app.ts'
import { runSchedule } from './jobs/upkeep.ts'

const clock: Clock = () => new Date()
const app = createApp(clock, console.log)

export default {
  fetch: app.fetch,
  scheduled: ({ cron }, env) => runSchedule(cron, env, clock()),
} satisfies ExportedHandler<Env>
