import { DONE } from '../../../shared/api/common.ts'
import type { sessionApi } from '../../../shared/api/staff.ts'
import { useCode } from '../../auth/lockout.ts'
import { messages } from '../../auth/messages.ts'
import { Failure } from '../../http/problems.ts'
import type { Actor, Call, Handlers } from '../../http/route.ts'
import {
  deleteTotp,
  enableTotp,
  endSessions,
  loadTotpSecret,
  savePasswordHash,
} from '../../store/credentials.ts'
import { countedTest, withAttempt } from './attempts.ts'

type OwnCall = Call & { actor: Actor }

function wrongPassword(): Failure {
  return new Failure(422, messages.badPassword({}))
}

function userOf({ actor }: OwnCall): NonNullable<Actor['user']> {
  if (!actor.user) {
    throw new Failure(422, messages.usersOnly({}))
  }
  return actor.user
}

async function requirePassword(call: OwnCall, password: string): Promise<void> {
  const { headers } = call.http.req.raw
  await withAttempt(call, userOf(call).email, wrongPassword(), (auth) =>
    auth.verifyPassword({ body: { password }, headers, returnHeaders: true }),
  )
}

// The sign-in library would make these changes in several writes, and a fault between two could
// lock the account. So it only checks what was typed, and the change goes in the request's batch.
export const credentialHandlers = {
  async changePassword(call) {
    const { actor, body, change } = call
    await requirePassword(call, body.password)
    const { hashPassword } = await import('../../auth/staff-auth.ts')
    savePasswordHash(change, actor.id, await hashPassword(body.newPassword))
    endSessions(change, actor.id, userOf(call).sessionId)
    change.audit('staff.password-set', {})
    return DONE
  },

  async startTotp(call) {
    const { headers } = call.http.req.raw
    const { response } = await withAttempt(call, userOf(call).email, wrongPassword(), (auth) =>
      auth.enableTwoFactor({ body: call.body, headers, returnHeaders: true }),
    )
    return { uri: 'totpURI' in response ? response.totpURI : '' }
  },

  async confirmTotp(call) {
    const { actor, body, change, db, env } = call
    const { email, hasTotp } = userOf(call)
    const secret = await countedTest(call, email, wrongPassword(), async (refusal) => {
      const started = await loadTotpSecret(db, actor.id)
      const { isCurrentCode } = await import('../../auth/staff-auth.ts')
      if (!started || !(await isCurrentCode(env, started, body.code.replace(/\s/g, '')))) {
        throw refusal
      }
      return started
    })
    await useCode(call, actor.id, body.code)
    if (!hasTotp) {
      enableTotp(change, actor.id, secret)
      change.audit('staff.totp-changed', { after: { totp: true } })
    }
    return DONE
  },

  async removeTotp(call) {
    await requirePassword(call, call.body.password)
    deleteTotp(call.change, call.actor.id)
    if (userOf(call).hasTotp) {
      call.change.audit('staff.totp-changed', { after: { totp: false } })
    }
    return DONE
  },
} satisfies Partial<Handlers<typeof sessionApi>>
