import { DONE } from '../../../shared/api/common.ts'
import type { sessionApi } from '../../../shared/api/staff.ts'
import { sha256 } from '../../../shared/core/digest.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import { needsTotp } from '../../auth/admit.ts'
import { useCode } from '../../auth/lockout.ts'
import { messages } from '../../auth/messages.ts'
import { limitSignIn } from '../../auth/rate-limit.ts'
import type { StaffAuth } from '../../auth/staff-auth.ts'
import { Failure } from '../../http/problems.ts'
import type { Call, Handlers } from '../../http/route.ts'
import {
  findUserByPasswordLink,
  loadTotpSecret,
  spendPasswordLink,
} from '../../store/credentials.ts'
import { findUserByEmail, hasAdmin } from '../../store/users.ts'
import { withAttempt, withAuth } from './attempts.ts'
import { createUser, refuseTakenEmail, setPassword } from './users.ts'

async function requireReadableTotp({ db, env }: Call, userId: string): Promise<void> {
  const { openTotpSecret } = await import('../../auth/staff-auth.ts')
  const stored = await loadTotpSecret(db, userId)
  if (!stored || !(await openTotpSecret(env, stored))) {
    throw new Conflict(messages.totpUnreadable({}))
  }
}

/** The headers of a request that sends back the cookies that a response set. */
function withCookiesOf(response: Headers): Headers {
  const cookies = response.getSetCookie().map((cookie) => cookie.split(';')[0])
  return new Headers({ cookie: cookies.join('; ') })
}

export const sessionHandlers = {
  async getSession({ actor, db, origin }) {
    const { email = null, hasTotp = false } = actor?.user ?? {}
    return {
      actor: actor
        ? {
            name: actor.name,
            role: actor.role,
            email,
            hasTotp,
            needsTotp: await needsTotp(db, actor),
          }
        : null,
      needsFirstAdmin: !(await hasAdmin(db)),
      site: origin,
    }
  },

  async createFirstAdmin(call) {
    const { name, email, password } = call.body
    if (await hasAdmin(call.db)) {
      throw new Conflict(messages.alreadySetUp({}))
    }
    await refuseTakenEmail(call.db, email)
    const user = { id: crypto.randomUUID(), name, email, role: 'admin' } as const
    createUser(call, user)
    await setPassword(call, user, password)
    return DONE
  },

  async signIn(call) {
    const { email, password, code } = call.body
    const wrong = new Failure(401, messages.badSignIn({}))
    const attempt = async (auth: StaffAuth): Promise<{ headers: Headers }> => {
      const signedIn = await auth.signInEmail({ body: { email, password }, returnHeaders: true })
      const user = await findUserByEmail(call.db, email)
      if (!user || user.disabled) {
        throw wrong
      }
      if (!('twoFactorRedirect' in signedIn.response)) {
        return signedIn
      }
      await requireReadableTotp(call, user.id)
      if (!code) {
        throw new Failure(401, messages.codeNeeded({}, { field: 'code' }))
      }
      if (!(await useCode(call, user.id, code))) {
        throw new Failure(401, messages.usedCode({}, { field: 'code' }))
      }
      return auth.verifyTOTP({
        body: { code: code.replace(/\s/g, '') },
        headers: withCookiesOf(signedIn.headers),
        returnHeaders: true,
      })
    }
    await limitSignIn(call.http, wrong, () => withAttempt(call, email, wrong, attempt))
    return DONE
  },

  async signOut(call) {
    await withAuth(call, new Failure(401, messages.signInNeeded({})), (auth) =>
      auth.signOut({ headers: call.http.req.raw.headers, returnHeaders: true }),
    )
    return DONE
  },

  async setPassword(call) {
    const hash = await sha256(call.body.token)
    const user = await findUserByPasswordLink(call.db, hash, call.now)
    if (!user) {
      throw new Failure(410, messages.badPasswordLink({}))
    }
    spendPasswordLink(call.change, hash)
    await setPassword(call, user, call.body.password)
    return { email: user.email }
  },
} satisfies Partial<Handlers<typeof sessionApi>>
