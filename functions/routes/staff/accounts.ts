import { DONE } from '../../../shared/api/common.ts'
import type { staffApi } from '../../../shared/api/staff.ts'
import { difference } from '../../../shared/audit/difference.ts'
import { randomToken } from '../../../shared/core/bytes.ts'
import { sha256 } from '../../../shared/core/digest.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { composeTest } from '../../../shared/invitations/email.ts'
import { faults } from '../../../shared/programme/messages.ts'
import { messages } from '../../auth/messages.ts'
import type { Call, Handlers } from '../../http/route.ts'
import { requireVersion } from '../../http/versions.ts'
import { openMailer } from '../../jobs/mailer.ts'
import { addPasswordLink, endSessions } from '../../store/credentials.ts'
import { addKey, loadKeys, markKeyRevoked } from '../../store/keys.ts'
import { loadSettings, saveSettings } from '../../store/settings.ts'
import { loadUser, loadUsers, updateUser } from '../../store/users.ts'
import { createUser, refuseTakenEmail } from './users.ts'

const LINK_LIFETIME_MS = 3 * 86_400_000

async function passwordLink(
  { change, now, origin }: Call,
  userId: string,
): Promise<{ id: string; url: string; expiresAt: string }> {
  const token = randomToken()
  const expiresAt = new Date(now.getTime() + LINK_LIFETIME_MS).toISOString()
  addPasswordLink(change, userId, { hash: await sha256(token), expiresAt })
  return { id: userId, url: `${origin}/hr/#/password/${token}`, expiresAt }
}

export const accountHandlers = {
  listUsers: async ({ db }) => ({ users: await loadUsers(db) }),

  async inviteUser(call) {
    await refuseTakenEmail(call.db, call.body.email)
    const id = crypto.randomUUID()
    createUser(call, { id, ...call.body })
    return passwordLink(call, id)
  },

  async updateUser({ db, params, body, change, actor }) {
    const before = await loadUser(db, params.id)
    const after = { ...before, ...body }
    const changed = difference(before, after)
    if (!changed) {
      return before
    }
    if (actor.user && before.id === actor.id) {
      throw new Conflict(messages.ownAccount({}))
    }
    updateUser(change, before.id, body)
    if (after.disabled) {
      endSessions(change, before.id)
    }
    change.audit('staff.changed', {
      before: { email: before.email, ...changed.before },
      after: changed.after,
    })
    return after
  },

  async resetUser(call) {
    const { id, email } = await loadUser(call.db, call.params.id)
    call.change.audit('staff.reset', { after: { email } })
    return passwordLink(call, id)
  },

  listKeys: async ({ db }) => ({ keys: await loadKeys(db) }),

  async createKey({ body: { name, role }, change, actor }) {
    const id = crypto.randomUUID()
    const key = `esop_${randomToken()}`
    addKey(change, { id, name, role, hash: await sha256(key), createdBy: actor.id })
    change.audit('staff.key-created', { after: { name, role } })
    return {
      id,
      name,
      role,
      key,
      createdAt: change.at,
      revokedAt: null,
      createdBy: actor.name,
      isStopped: false,
    }
  },

  async revokeKey({ db, params, change }) {
    const { id, name, revokedAt } = found((await loadKeys(db)).find((key) => key.id === params.id))
    if (!revokedAt) {
      markKeyRevoked(change, id)
      change.audit('staff.key-revoked', { before: { name } })
    }
    return DONE
  },

  async sendTestEmail({ env, body: { to } }) {
    using mailer = await openMailer(env)
    if (!mailer) {
      throw new Conflict(faults.noEmail({}))
    }
    const failure = await mailer.send(to, composeTest())
    if (failure) {
      throw new Conflict(faults.emailRefused({ reason: failure.reason }))
    }
    return DONE
  },

  async getSettings({ db }) {
    const { settings, version } = await loadSettings(db)
    return { ...settings, version }
  },

  async updateSettings(call) {
    const stored = await loadSettings(call.db)
    const { settings, version } = stored
    const after = { ...settings, ...call.body }
    const changed = difference(settings, after)
    if (!changed) {
      return { ...settings, version }
    }
    requireVersion(call, version)
    saveSettings(call.change, stored, changed.after)
    call.change.audit('staff.settings-changed', changed)
    return { ...after, version: version + 1 }
  },
} satisfies Handlers<typeof staffApi>
