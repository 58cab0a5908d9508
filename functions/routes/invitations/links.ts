import { DONE } from '../../../shared/api/common.ts'
import type { invitationsApi } from '../../../shared/api/invitations.ts'
import { refuseErrors } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { faults } from '../../../shared/programme/messages.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { requireStatus } from '../../../shared/programme/programme.ts'
import type { Link } from '../../auth/links.ts'
import { linkFor } from '../../auth/links.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { personIn } from '../../http/route.ts'
import type { Addressee } from '../../store/invitations.ts'
import {
  addLinks,
  countActiveLinks,
  loadAddressees,
  loadLinkHashes,
  revokeLinks,
} from '../../store/invitations.ts'
import { loadProgramme, saveProgramme } from '../../store/programme.ts'

const MOST_NAMED = 100

/** Everyone who may have a link, or the people named, who all must. */
export async function loadInviting(
  { db, params }: StaffCall,
  personIds?: readonly string[],
): Promise<{ programme: Programme; addressees: Addressee[] }> {
  const programme = await loadProgramme(db, params.id)
  requireStatus(programme, 'open', 'completed', 'cancelled')
  const addressees = await loadAddressees(db, programme.id, personIds)
  const known = new Set(addressees.map(({ personId }) => personId))
  refuseErrors(
    (personIds ?? [])
      .filter((id) => !known.has(id))
      .slice(0, MOST_NAMED)
      .map((id) => faults.notInvitable({ id }, { personId: id })),
  )
  return { programme, addressees }
}

/** Everyone with their link, storing those that are new. */
export async function ensureLinks(
  { db, env, origin, change }: StaffCall,
  programme: Programme,
  addressees: readonly Addressee[],
  { isSaved = false } = {},
): Promise<(Addressee & Link)[]> {
  const linked: (Addressee & Link)[] = []
  for (const addressee of addressees) {
    linked.push({ ...addressee, ...(await linkFor(env, origin, programme.id, addressee)) })
  }
  const stored = await loadLinkHashes(db, programme.id)
  const fresh = linked.filter(({ hash }) => !stored.has(hash))
  if (fresh.length > 0) {
    if (!isSaved) {
      saveProgramme(change, programme)
    }
    addLinks(change, programme.id, fresh)
    change.audit('invitation.created', {
      programmeId: programme.id,
      after: { people: fresh.length },
    })
  }
  return linked
}

export const linkHandlers = {
  async invite(call) {
    const { programme, addressees } = await loadInviting(call, call.body.personIds)
    const linked = await ensureLinks(call, programme, addressees)
    // Whoever has a link, and can read the ID number, can answer as that person.
    const programmeId = programme.id
    call.change.auditEach(
      'invitation.fetched',
      call.body.personIds
        ? linked.map(({ personId }) => ({ programmeId, personId }))
        : [{ programmeId, after: { people: linked.length } }],
    )
    return { invitations: linked.map(({ generation, hash, ...invitation }) => invitation) }
  },

  async reissueLink(call) {
    const { db, env, origin, change } = call
    const person = personIn(call)
    const { programme, addressees } = await loadInviting(call, [person.personId])
    const { personId, name, generation: revoked } = found(addressees[0])
    const generation = revoked + (await countActiveLinks(db, person))
    const link = await linkFor(env, origin, programme.id, { personId, generation })
    saveProgramme(change, programme)
    revokeLinks(change, person)
    addLinks(change, programme.id, [link])
    change.audit('invitation.reissued', person)
    return { personId, name, url: link.url }
  },

  async revokeLink(call) {
    const person = personIn(call)
    const { programme } = await loadInviting(call, [person.personId])
    if ((await countActiveLinks(call.db, person)) > 0) {
      saveProgramme(call.change, programme)
      revokeLinks(call.change, person)
      call.change.audit('invitation.revoked', person)
    }
    return DONE
  },
} satisfies Partial<Handlers<typeof invitationsApi>>
