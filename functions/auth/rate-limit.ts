// Every key has the same allowance a minute, which wrangler.toml sets. What costs more counts more.
import type { Context } from 'hono'
import { messages } from '../http/messages.ts'
import { type Failure, TooSoon } from '../http/problems.ts'
import type { AppContext } from '../http/route.ts'

type Http = Context<AppContext>

const FAILED_SIGN_IN_COST = 5
const CALCULATION_UNIT = { bytes: 100_000, ms: 125 }
/** Wrong keys or links in a minute, past the allowance. No factory gets near it by mistake. */
const FLOOD = 1_000

const tooMany = (): TooSoon => new TooSoon(60, messages.rateLimited({}))

/** One subscriber has a whole IPv6 /64. */
function addressOf({ req }: Http): string {
  const address = req.header('CF-Connecting-IP') ?? ''
  if (!address.includes(':')) {
    return address
  }
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean))
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => '0')
  return [...head, ...zeros, ...tail].slice(0, 4).join(':')
}

/** False once the allowance is spent. */
async function spend({ env }: Http, key: string, delta = 1): Promise<boolean> {
  return (await env.RATE_LIMIT.limit({ key, delta })).success
}

async function limit(http: Http, key: string, delta?: number): Promise<void> {
  if (!(await spend(http, key, delta))) {
    throw tooMany()
  }
}

export function limitAddress(http: Http): Promise<void> {
  return limit(http, `address:${addressOf(http)}`)
}

export function limitLink(http: Http, linkHash: string): Promise<void> {
  return limit(http, `link:${linkHash}`)
}

/**
 * A password can be guessed, so an address whose tries keep ending in `wrong` gets no more for a
 * while. A try at a locked account tests nothing, and costs no more than a right one.
 */
export async function limitSignIn<Result>(
  http: Http,
  wrong: Failure,
  signIn: () => Promise<Result>,
): Promise<Result> {
  const key = `sign-in:${addressOf(http)}`
  await limit(http, key)
  return signIn().catch(async (thrown: unknown) => {
    if (thrown === wrong) {
      await spend(http, key, FAILED_SIGN_IN_COST)
    }
    throw thrown
  })
}

let refused = { minute: 0, byAddress: new Map<string, number>() }

/**
 * Looks up a key or a link. Only wrong ones count against the address, since a whole factory may
 * share it, and right ones are turned away only in a flood, to spare the database.
 */
export async function limitMisses<Found>(
  http: Http,
  now: Date,
  lookUp: () => Promise<Found | undefined>,
): Promise<Found | undefined> {
  const minute = Math.floor(now.getTime() / 60_000)
  if (refused.minute !== minute) {
    refused = { minute, byAddress: new Map() }
  }
  const address = addressOf(http)
  const refusals = (): number => refused.byAddress.get(address) ?? 0
  if (refusals() >= FLOOD) {
    throw tooMany()
  }
  const result = await lookUp()
  if (result === undefined && !(await spend(http, `miss:${address}`))) {
    refused.byAddress.set(address, refusals() + 1)
    throw tooMany()
  }
  return result
}

/** A stranger pays for a calculation by its size beforehand, and by the time that it took after. */
export async function limitWork<Result>(
  http: Http,
  byteCount: number,
  work: () => Promise<Result>,
): Promise<Result> {
  const key = `work:${addressOf(http)}`
  const paid = Math.ceil((byteCount + 1) / CALCULATION_UNIT.bytes)
  await limit(http, key, paid)
  const started = Date.now()
  try {
    return await work()
  } finally {
    const owed = Math.floor((Date.now() - started) / CALCULATION_UNIT.ms) - paid
    if (owed > 0) {
      await spend(http, key, owed)
    }
  }
}
