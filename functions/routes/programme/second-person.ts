import { DONE } from '../../../shared/api/common.ts'
import type { PendingAction, pendingApi } from '../../../shared/api/pending.ts'
import type { ProgrammeView } from '../../../shared/api/programme.ts'
import { isSame } from '../../../shared/core/digest.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { messages } from '../../auth/messages.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { loadStandings } from '../../store/ledger.ts'
import type { RoundOffer } from '../../store/offers.ts'
import { deletePending, loadPending, savePending } from '../../store/pending.ts'
import { loadProgramme, saveProgramme } from '../../store/programme.ts'
import { loadSettings } from '../../store/settings.ts'
import { programmeView } from './view.ts'

/**
 * Where the setting asks for it, the first person's request is only noted, and this gives their
 * answer. It gives nothing, and the action goes ahead, once another person sends the same.
 */
export async function awaitSecondPerson(
  call: StaffCall & { body: PendingAction['body'] },
  action: PendingAction['action'],
  programme: Programme,
): Promise<ProgrammeView | undefined> {
  const { db, change, actor, body } = call
  const pending = await loadPending(db, programme.id)
  const isAsked = pending?.action === action && isSame(pending.body, body)
  if (
    (isAsked && pending.askerId !== actor.id) ||
    !(await loadSettings(db)).settings.secondPerson
  ) {
    deletePending(change, programme.id)
    return undefined
  }
  const saved = isAsked ? programme : saveProgramme(change, programme)
  if (!isAsked) {
    savePending(change, programme.id, { action, body }, actor)
    const { offers, ...asked } = body
    change.audit('programme.confirmation-asked', { programmeId: programme.id, after: asked })
  }
  call.http.set('status', 202)
  const view = await programmeView(call, saved)
  return { ...view, findings: [...localised([messages.awaitsSecond({})], call), ...view.findings] }
}

export const pendingHandlers = {
  async getPendingAction({ db, params, actor }) {
    const stored = await loadPending(db, params.id)
    if (!stored) {
      return { pending: null }
    }
    const { askerId, ...pending } = stored
    const offers = (pending.body.offers ?? []) as RoundOffer[]
    const people = await loadStandings(
      db,
      params.id,
      offers.map(({ personId }) => personId),
    )
    const names = new Map(people.map(({ id, name }) => [id, name]))
    const recipients = offers.map(({ personId, shares }) => ({
      personId,
      name: names.get(personId) ?? '',
      shares,
    }))
    return { pending: { ...pending, isOwn: askerId === actor.id, recipients } }
  },

  async dismissPendingAction({ db, params, change }) {
    const programme = await loadProgramme(db, params.id)
    if (await loadPending(db, programme.id)) {
      saveProgramme(change, programme)
      deletePending(change, programme.id)
      change.audit('programme.confirmation-dismissed', { programmeId: programme.id })
    }
    return DONE
  },
} satisfies Handlers<typeof pendingApi>
