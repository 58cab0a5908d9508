/** The Worker's schedule, as wrangler.toml has it too. */
export const CRONS = {
  upkeep: { cron: '*/15 * * * *', everyMinutes: 15 },
  email: { cron: '* * * * *', everyMinutes: 1 },
} as const
