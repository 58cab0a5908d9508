// Miniflare believes whatever a request says of itself, so nothing from outside reaches it directly.
import { once } from 'node:events'
import {
  createServer,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  request,
  type ServerResponse,
} from 'node:http'
import { type AddressInfo, type BlockList, isIP } from 'node:net'
import { pipeline } from 'node:stream'
import { CommandError } from '../failure.ts'

const RUNTIME_HEADER = /^(mf|cf)-/
const LONGEST_STOP_MS = 25_000
/** Longer than a proxy keeps an idle connection, or it would send on one that is closing. */
const KEEP_ALIVE_MS = 65_000

export interface Door {
  host: string
  port: number
  /** Only these may say, in `X-Forwarded-For`, whom they speak for. */
  trustedProxies?: BlockList
}

let hasWarnedOfProxy = false

function warnOfUnnamedProxy(address: string): void {
  if (!hasWarnedOfProxy) {
    hasWarnedOfProxy = true
    console.error(
      `warning: ${address} sent X-Forwarded-For. If it is your proxy, name it in ESOP_TRUSTED_PROXY.`,
    )
  }
}

/** Each proxy adds its own visitor on the right. What is left of a stranger is their own claim. */
function visitorOf({ socket, headers }: IncomingMessage, trusted: BlockList | undefined): string {
  const hops = [
    ...String(headers['x-forwarded-for'] ?? '').split(','),
    socket.remoteAddress ?? '',
  ].map((hop) => hop.trim().replace(/^::ffff:(?=\d+\.)/, ''))
  let visitor = ''
  for (const [distance, hop] of hops.reverse().entries()) {
    if (!isIP(hop)) {
      break
    }
    visitor = hop
    if (!trusted?.check(hop, isIP(hop) === 6 ? 'ipv6' : 'ipv4')) {
      if (distance === 0 && headers['x-forwarded-for']) {
        warnOfUnnamedProxy(hop)
      }
      break
    }
  }
  return visitor
}

export function forward(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  worker: URL,
  trusted?: BlockList,
): void {
  const { method, url: path = '' } = incoming
  if (!path.startsWith('/') || new URL(`http://site${path}`).pathname.startsWith('/cdn-cgi/')) {
    outgoing.writeHead(404).end()
    return
  }
  const headers: OutgoingHttpHeaders = {
    ...Object.fromEntries(
      Object.entries(incoming.headers).filter(([name]) => !RUNTIME_HEADER.test(name)),
    ),
    'cf-connecting-ip': visitorOf(incoming, trusted),
  }
  // A connection of its own, since workerd may close an idle one just as it is used again.
  const forwarded = request(worker, { method, headers, path, agent: false }, (answer) => {
    const { connection, 'keep-alive': keepAlive, ...answered } = answer.headers
    outgoing.writeHead(answer.statusCode as number, answered)
    pipeline(answer, outgoing, () => undefined)
  })
  outgoing.once('close', () => forwarded.destroy())
  incoming.pipe(forwarded).on('error', () => {
    if (!outgoing.headersSent) {
      outgoing.writeHead(502).end()
    }
  })
}

/** Closing it takes no new request, and waits for those under way. */
export async function openDoor(
  { host, port, trustedProxies }: Door,
  workerUrl: () => Promise<URL>,
): Promise<{ origin: string; close(): Promise<void> }> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (incoming, outgoing) => {
    workerUrl()
      .then((worker) => forward(incoming, outgoing, worker, trustedProxies))
      .catch(() => outgoing.writeHead(502).end())
  })
  await once(server.listen(port, host), 'listening').catch((thrown: unknown) => {
    throw explainBusyPort(thrown, port)
  })
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host
  return {
    origin: `http://${isIP(reachable) === 6 ? `[${reachable}]` : reachable}:${(server.address() as AddressInfo).port}`,
    async close() {
      const idle = setInterval(() => server.closeIdleConnections(), 100)
      const deadline = setTimeout(() => server.closeAllConnections(), LONGEST_STOP_MS)
      await once(server.close(), 'close')
      clearInterval(idle)
      clearTimeout(deadline)
    },
  }
}

export function explainBusyPort(thrown: unknown, port: number): unknown {
  return /already in use/i.test(String(thrown))
    ? new CommandError(`Port ${port} is in use. Set PORT to another.`)
    : thrown
}
