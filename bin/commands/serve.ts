import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { createClient } from '../../shared/api/client.ts'
import { CRONS } from '../../shared/core/crons.ts'
import { backUpDaily } from '../backup/daily.ts'
import { protection } from '../backup/passphrase.ts'
import { createDemo, demoEmployee } from '../local/demo.ts'
import { type Job, runOnSchedule } from '../local/schedule.ts'
import { chooseSecrets, noteSecretInUse } from '../local/secrets.ts'
import { type Server, type ServerOptions, startServer } from '../local/server.ts'
import {
  localSettings,
  trustedProxies,
  warnOfUnknownSettings,
  workerSettings,
} from '../local/settings.ts'
import { readState, writeState } from '../local/state.ts'

const DEMO_NOTE = "(the demo's company, people and account are invented)"
const REQUEST_WITHOUT_FAULT = /^\{(?!.*"retried").*"status":[1-4]/

/** Miniflare has no cron of its own. */
function cronJobs({ miniflare }: Server): Job[] {
  return Object.entries(CRONS).map(([name, { cron, everyMinutes }]) => ({
    name: `The ${name} job`,
    everyMinutes,
    async run() {
      const { outcome } = await (await miniflare.getWorker()).scheduled({ cron })
      if (outcome !== 'ok') {
        throw new Error(outcome)
      }
    },
  }))
}

function stopOnSignal({ close, miniflare }: Server, stopJobs: () => void): void {
  const signalled = Promise.withResolvers<void>()
  void signalled.promise.then(stop)
  async function stop(): Promise<void> {
    stopJobs()
    await close()
    await miniflare.dispose().catch(() => undefined)
    process.exit(0)
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    // Miniflare's own handler would exit at once.
    process.removeAllListeners(signal).on(signal, () => signalled.resolve())
  }
}

function warnOfSettings(): void {
  warnOfUnknownSettings()
  const { ESOP_MAIL_FROM, ESOP_SMTP_URL, ESOP_PUBLIC_URL, ESOP_TRUSTED_PROXY } = process.env
  if (ESOP_MAIL_FROM && !ESOP_SMTP_URL) {
    console.error('warning: Email is off, because ESOP_SMTP_URL is not set.')
  }
  if (ESOP_PUBLIC_URL?.startsWith('https:') && !ESOP_TRUSTED_PROXY) {
    console.error(
      'warning: Set ESOP_TRUSTED_PROXY, or all who come through the proxy share one rate limit.',
    )
  }
}

/** The key is shown only to someone who is trying the product, and never to a server's log. */
function accessLines(site: string, adminKey: string): string[] {
  const { ESOP_ADMIN_KEY, ESOP_PUBLIC_URL } = process.env
  if (ESOP_ADMIN_KEY || (ESOP_PUBLIC_URL && !process.stdout.isTTY)) {
    const place = ESOP_ADMIN_KEY ? 'ESOP_ADMIN_KEY' : 'local.json in the data folder'
    return [`HR console     ${site}/hr/`, `Admin key      (in ${place})`]
  }
  return [
    `HR console     ${site}/hr/#/key/${encodeURIComponent(adminKey)}`,
    `Admin key      ${adminKey}`,
  ]
}

export async function serve(
  parameters: string[],
  start: (options: ServerOptions) => Promise<Server> = startServer,
): Promise<void> {
  const { values } = parseArgs({
    args: parameters,
    options: { 'no-demo': { type: 'boolean' }, verbose: { type: 'boolean' } },
  })
  const { ESOP_PUBLIC_URL, ESOP_BACKUP_DIR } = process.env
  const settings = { ...localSettings(), trustedProxies: trustedProxies() }
  const variables = workerSettings()
  const { dataDirectory } = settings
  process.umask(0o077)
  const state = readState(dataDirectory)
  const secrets = chooseSecrets(state)
  writeState(dataDirectory, state)
  const server = await start({
    ...settings,
    variables: { ...variables, ...secrets },
    log(line) {
      if (values.verbose || !REQUEST_WITHOUT_FAULT.test(line)) {
        console.error(line)
      }
    },
  })

  const { origin, isNew } = server
  const call = createClient({ origin, key: secrets.ESOP_ADMIN_KEY })
  if (isNew && !values['no-demo']) {
    state.demoProgrammeId = await createDemo(call)
  }
  await noteSecretInUse(state, secrets.ESOP_SECRET)
  writeState(dataDirectory, state)
  // The demo may since have been cancelled or erased, which is no reason not to start.
  const employee =
    state.demoProgrammeId &&
    (await demoEmployee(call, state.demoProgrammeId).catch(() => undefined))
  const backups = ESOP_BACKUP_DIR
    ? [
        {
          name: 'The backup',
          everyMinutes: 30,
          run: () => backUpDaily(call, resolve(ESOP_BACKUP_DIR), new Date()),
        },
      ]
    : []
  stopOnSignal(server, runOnSchedule([...cronJobs(server), ...backups]))
  warnOfSettings()
  console.log(
    [
      '',
      `Site           ${origin}/`,
      ...(employee
        ? [`Employee link  ${employee.url}`, `ID check       ${employee.check}  ${DEMO_NOTE}`]
        : []),
      ...accessLines(new URL(ESOP_PUBLIC_URL || origin).origin, secrets.ESOP_ADMIN_KEY),
      ...(ESOP_BACKUP_DIR
        ? [`Backups        ${resolve(ESOP_BACKUP_DIR)} (daily once there is data, ${protection()})`]
        : []),
      `Data folder    ${dataDirectory}`,
      '',
    ].join('\n'),
  )
}
