import { parseArgs } from 'node:util'
import { type Client, createClient } from '../../shared/api/client.ts'
import { CommandError, UsageError } from '../failure.ts'
import { localSettings } from '../local/settings.ts'
import { readState } from '../local/state.ts'

/** The command line that `backup` and `restore` share: a file, and the deployment to call. */
export function parseTarget(parameters: string[]): { path: string; call: Client } {
  const { values, positionals } = parseArgs({
    args: parameters,
    options: { url: { type: 'string' } },
    allowPositionals: true,
  })
  const [path, ...others] = positionals
  if (!path || others.length > 0) {
    throw new UsageError('Name one backup file.')
  }

  const { host, port, dataDirectory } = localSettings()
  const url = values.url ?? `http://${host.includes(':') ? `[${host}]` : host}:${port}`
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new UsageError('--url must be an address such as https://esop.example.com.')
  }
  // The data folder's key goes only to the local server.
  const key =
    process.env.ESOP_ADMIN_KEY || (values.url ? undefined : readState(dataDirectory).adminKey)
  if (!key) {
    const local = values.url ? '' : ` There is none in ${dataDirectory} (ESOP_DATA_DIR).`
    throw new CommandError(`Set ESOP_ADMIN_KEY to the admin key, or to an admin’s API key.${local}`)
  }
  return {
    path,
    call: createClient({ origin: new URL(url).origin, key, language: () => 'en', fetch: send }),
  }
}

async function send(url: string, init: RequestInit): Promise<Response> {
  const { origin } = new URL(url)
  const response = await fetch(url, init).catch(({ cause, message }: Error) => {
    throw new CommandError(
      `${origin} did not answer: ${(cause as Error | undefined)?.message || message}`,
    )
  })
  if (
    !response.headers.has('X-Request-Id') ||
    !response.headers.get('Content-Type')?.includes('json')
  ) {
    throw new CommandError(`${origin} did not answer as esop-vn does (HTTP ${response.status}).`)
  }
  return response
}
