import { DONE } from '../../shared/api/common.ts'
import { sessionApi, type User } from '../../shared/api/staff.ts'
import { sha256 } from '../../shared/digest.ts'
import { Conflict } from '../../shared/findings.ts'
import { countAttempt, forgetAttempts } from '../auth/lockout.ts'
import { messages } from '../auth/messages.ts'
import type { StaffAuth } from '../auth/staff-auth.ts'
import { count, first } from '../database/query.ts'
import { Failure } from '../http/problems.ts'
import { type Actor, type Call, implement, type Route } from '../http/route.ts'
import { addUser, lockoutSubject, setPassword } from './users.ts'

interface Answer {
  headers: Headers
}

/** Runs a call to the sign-in library, and passes on the cookies that it sets. */
async function withAuth<Result extends Answer>(
  { env, http }: Call,
  refusal: Failure,
  work: (auth: StaffAuth) => Promise<Result>,
): Promise<Result> {
  const { APIError, withStaffAuth } = await import('../auth/staff-auth.ts')
  try {
    const result = await withStaffAuth(env, http.req.url, work)
    for (const cookie of result.headers.getSetCookie()) http.header('Set-Cookie', cookie, { append: true })
    return result
  } catch (thrown) {
    throw thrown instanceof APIError && thrown.statusCode < 500 ? refusal : thrown
  }
}

/** Anything that tests a password or a code counts toward the account's lockout. */
async function withAttempt<Result extends Answer>(
  call: Call,
  email: string,
  wrong: Failure,
  work: (auth: StaffAuth) => Promise<Result>,
): Promise<Result> {
  const subject = await lockoutSubject(email)
  const result = await withAuth(call, await countAttempt(call, subject, () => wrong), work)
  forgetAttempts(call, subject)
  return result
}

function asUser<Result extends Answer>(
  call: Call & { actor: Actor },
  work: (auth: StaffAuth, request: { headers: Headers; returnHeaders: true }) => Promise<Result>,
): Promise<Result> {
  if (!call.actor.user) throw new Failure(422, messages.usersOnly({}))
  const request = { headers: call.http.req.raw.headers, returnHeaders: true } as const
  return withAttempt(call, call.actor.user.email, new Failure(422, messages.badPassword({})), (auth) =>
    work(auth, request),
  )
}

function hasAdmin(db: D1Database): Promise<number> {
  return count(db, `FROM "user" WHERE role = 'admin' AND NOT disabled AND id IN (SELECT userId FROM account)`)
}

export const sessionRoutes: Route[] = implement(sessionApi, {
  async getSession({ actor, db }) {
    const { user } = actor ?? {}
    return {
      actor: actor
        ? { name: actor.name, role: actor.role, email: user?.email ?? null, hasTotp: user?.hasTotp ?? false }
        : null,
      needsFirstAdmin: !(await hasAdmin(db)),
    }
  },

  async createFirstAdmin(call) {
    const { name, email, password } = call.body
    if (await hasAdmin(call.db)) throw new Conflict(messages.alreadySetUp({}))
    if (await count(call.db, 'FROM "user" WHERE email = ?', email))
      throw new Conflict(messages.emailTaken({}, { field: 'email' }))
    const user = { id: crypto.randomUUID(), name, email, role: 'admin' } as const
    addUser(call, user)
    await setPassword(call, user, password)
    return DONE
  },

  async signIn(call) {
    const { email, password, code } = call.body
    const wrong = new Failure(401, messages.badSignIn({}))
    await withAttempt(call, email, wrong, async (auth) => {
      const signedIn = await auth.signInEmail({ body: { email, password }, returnHeaders: true })
      if (await count(call.db, 'FROM "user" WHERE email = ? AND disabled', email)) throw wrong
      if (!('twoFactorRedirect' in signedIn.response)) return signedIn
      if (!code) throw new Failure(401, messages.codeNeeded({}, { field: 'code' }))
      const cookie = signedIn.headers
        .getSetCookie()
        .map((set) => set.split(';')[0])
        .join('; ')
      return auth.verifyTOTP({
        body: { code: code.replace(/\s/g, '') },
        headers: new Headers({ cookie }),
        returnHeaders: true,
      })
    })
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
    const user = await first<User>(
      call.db,
      'SELECT u.* FROM password_links JOIN "user" u ON u.id = user_id WHERE token_hash = ? AND uses = 0 AND expires_at > ? AND NOT disabled',
      hash,
      call.change.at,
    )
    if (!user) throw new Failure(410, messages.badPasswordLink({}))
    call.change.add('UPDATE password_links SET uses = uses + 1 WHERE token_hash = ?', hash)
    await setPassword(call, user, call.body.password)
    return { email: user.email }
  },

  async changePassword(call) {
    const body = {
      currentPassword: call.body.password,
      newPassword: call.body.newPassword,
      revokeOtherSessions: true,
    }
    await asUser(call, (auth, request) => auth.changePassword({ ...request, body }))
    call.change.audit('staff.password-set', {})
    return DONE
  },

  async startTotp(call) {
    const { response } = await asUser(call, (auth, request) =>
      auth.enableTwoFactor({ ...request, body: call.body }),
    )
    return { uri: 'totpURI' in response ? response.totpURI : '' }
  },

  async confirmTotp(call) {
    await asUser(call, (auth, request) =>
      auth.verifyTOTP({ ...request, body: { code: call.body.code.replace(/\s/g, '') } }),
    )
    call.change.audit('staff.totp-changed', { after: { totp: true } })
    return DONE
  },

  async removeTotp(call) {
    await asUser(call, (auth, request) => auth.disableTwoFactor({ ...request, body: call.body }))
    call.change.audit('staff.totp-changed', { after: { totp: false } })
    return DONE
  },
})
