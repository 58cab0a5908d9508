import type { Context } from 'hono'
import { type Contract, mayCall, type Role } from '../../shared/api/contract.ts'
import { sha256 } from '../../shared/core/digest.ts'
import { messages as httpMessages } from '../http/messages.ts'
import { originOf } from '../http/origin.ts'
import { Failure } from '../http/problems.ts'
import type { Actor, AppContext } from '../http/route.ts'
import { findActiveKey } from '../store/keys.ts'
import { loadSettings } from '../store/settings.ts'
import { linkHashOf } from './employee-cookie.ts'
import { messages } from './messages.ts'
import { readPass } from './passes.ts'
import { limitAddress, limitLink, limitMisses } from './rate-limit.ts'
import { sameSecret } from './secrets.ts'

type Http = Context<AppContext>

const ADMIN_KEY_ACTOR: Actor = { id: 'admin-key', name: 'ESOP_ADMIN_KEY', role: 'admin' }

/** Finds who is calling, and refuses unless the route's contract lets them in. */
export async function admit(
  contract: Contract,
  http: Http,
  now: Date,
): Promise<{ actor?: Actor; linkHash?: string }> {
  if (contract.method !== 'GET') {
    refuseCrossSite(http)
  }
  if (contract.access === 'employee') {
    return { linkHash: await admitEmployee(contract, http, now) }
  }
  if (contract.limitsItself) {
    return {}
  }

  const actor = await identify(http, now)
  if (contract.access === 'public') {
    if (!actor) {
      await limitAddress(http)
    }
    return { actor }
  }
  if (!actor) {
    throw new Failure(
      401,
      http.req.header('Authorization') ? messages.badKey({}) : messages.signInNeeded({}),
    )
  }
  if (!mayCall(contract, actor.role)) {
    throw new Failure(403, messages.forbidden({ roles: [contract.access].flat().join(', ') }))
  }
  if (!contract.path.startsWith('/session') && (await needsTotp(http.env.DB, actor))) {
    throw new Failure(403, messages.totpRequired({}))
  }
  return { actor }
}

/** They can do nothing until they have set an authenticator up. */
export async function needsTotp(db: D1Database, { user }: Actor): Promise<boolean> {
  return (
    user !== undefined && !user.hasTotp && (await loadSettings(db)).settings.requireAuthenticator
  )
}

/**
 * A browser says where a request comes from, and no page can make it lie. Other programs send no
 * cookie unasked.
 */
function refuseCrossSite(http: Http): void {
  const { req } = http
  const origin = req.header('Origin')
  const site = req.header('Sec-Fetch-Site')
  const foreign = site
    ? site !== 'same-origin' && site !== 'none'
    : origin !== undefined && origin !== originOf(http)
  if (foreign) {
    throw new Failure(403, httpMessages.crossSite({}))
  }
}

async function admitEmployee({ query }: Contract, http: Http, now: Date): Promise<string> {
  const ticket = query?.shape.ticket && http.req.query('ticket')
  const linkHash = (await readPass(http.env, 'file', ticket, now)) ?? (await linkHashOf(http, now))
  // Two people's links can be open in one browser, which has one cookie. Each page names its own
  // link, in a header that Cloudflare's logs hide for its name. Release 1.0.0 used the other.
  const token = http.req.header('Esop-Link-Token') ?? http.req.header('Esop-Link')
  const named = token ? await sha256(token) : ticket?.split('.')[0]
  if (!linkHash || (named && named !== linkHash)) {
    throw new Failure(401, messages.linkNeeded({}))
  }
  await limitLink(http, linkHash)
  return linkHash
}

async function identify(http: Http, now: Date): Promise<Actor | undefined> {
  const authorization = http.req.header('Authorization')
  if (authorization) {
    return limitMisses(http, now, () => actorWithKey(http, authorization.replace(/^Bearer +/i, '')))
  }
  if (!http.req.header('Cookie')?.includes('esop.session_token=')) {
    return undefined
  }

  const { withStaffAuth } = await import('./staff-auth.ts')
  const { user, session } =
    (await withStaffAuth(http.env, originOf(http), (auth) =>
      auth.getSession({ headers: http.req.raw.headers }),
    )) ?? {}
  if (!user || !session || user.disabled) {
    return undefined
  }
  return {
    id: user.id,
    name: user.name,
    role: user.role as Role,
    user: { email: user.email, hasTotp: Boolean(user.twoFactorEnabled), sessionId: session.id },
  }
}

async function actorWithKey({ env }: Http, key: string): Promise<Actor | undefined> {
  const hash = await sha256(key)
  if (sameSecret(hash, await sha256(env.ESOP_ADMIN_KEY))) {
    return ADMIN_KEY_ACTOR
  }
  const stored = await findActiveKey(env.DB, hash)
  return stored && { id: stored.createdBy, name: `${stored.name} (API)`, role: stored.role }
}
