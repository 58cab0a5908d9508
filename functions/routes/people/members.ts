import { DONE } from '../../../shared/api/common.ts'
import type { PersonView, peopleApi } from '../../../shared/api/people.ts'
import type { AuditAction } from '../../../shared/audit/actions.ts'
import { difference } from '../../../shared/audit/difference.ts'
import { Conflict, Refusal } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import { draftWithPerson, recalculate } from '../../../shared/programme/draft.ts'
import type { Adjustable, Member } from '../../../shared/programme/member.ts'
import { holderOfIdNumber } from '../../../shared/programme/member.ts'
import { faults } from '../../../shared/programme/messages.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { requireStatus } from '../../../shared/programme/programme.ts'
import { fieldsOf } from '../../../shared/programme/roster-changes.ts'
import type { Person } from '../../../shared/roster/person.ts'
import { readRecord } from '../../../shared/roster/records.ts'
import { NO_ACTIVITY } from '../../../shared/subscription/subscription.ts'
import type { Handlers, PersonCall } from '../../http/route.ts'
import { personIn } from '../../http/route.ts'
import { agreed } from '../../http/upload.ts'
import { requireVersion } from '../../http/versions.ts'
import { saveDraft } from '../../store/drafts.ts'
import { loadMembers, loadPersonVersion } from '../../store/people.ts'
import { loadProgramme } from '../../store/programme.ts'
import { linkRoster } from '../company/membership.ts'
import { personView } from './view.ts'

/** A draft, and the one person in it whom a request is about. */
interface Editing {
  programme: Programme
  members: Member[]
  member?: Member
  /** The person's, which is 0 while they are not on the roster. */
  version: number
}

async function loadEditing(call: PersonCall): Promise<Editing> {
  const { id, personId } = call.params
  const programme = await loadProgramme(call.db, id)
  requireStatus(programme, 'draft')
  const members = await loadMembers(call.db, id)
  const version = (await loadPersonVersion(call.db, personIn(call))) ?? 0
  if (call.expectedVersion === 0 && version > 0) {
    throw new Conflict(faults.codeTaken({ id: personId }, { field: 'id' }))
  }
  requireVersion(call, version)
  return { programme, members, member: members.find((member) => member.id === personId), version }
}

/** Puts one person into the draft, whose every figure may then change. */
async function savePerson(
  call: PersonCall,
  { programme, members, member, version }: Editing,
  person: Person & Adjustable,
  { action, reason }: { action: AuditAction; reason?: string },
): Promise<PersonView> {
  const draft = await draftWithPerson(programme, members, person)
  const saved = found(draft.members.find(({ id }) => id === person.id))
  const linking = await linkRoster(call, programme, draft.members)
  const { employeeId, knownAs } = found(
    linking.links.find(({ personId }) => personId === person.id),
  )
  const participant = {
    ...saved,
    ...NO_ACTIVITY,
    version,
    employeeId,
    isElsewhere: knownAs !== undefined,
  }
  const changed = difference(member ? fieldsOf(member) : {}, fieldsOf(saved))
  if (!changed) {
    return personView(call, { programme, participant })
  }
  call.change.audit(action, { ...personIn(call), reason, ...changed })
  const after = saveDraft(call.change, programme, members, draft)
  linking.save()
  return personView(call, {
    programme: after,
    participant: { ...participant, version: version + 1 },
  })
}

export const memberHandlers = {
  async putPerson(call) {
    const editing = await loadEditing(call)
    const { personId } = call.params
    const { row, ...person } = readRecord(call.body, rulesOf(editing.programme).rules, personId)
    agreed('id', personId, person.id)
    const twin = holderOfIdNumber(person, editing.members)
    if (twin) {
      throw new Refusal(faults.idNumberTaken({ id: twin.id }, { field: 'idNumber' }))
    }
    const adjustment = editing.member?.adjustment ?? null
    return savePerson(call, editing, { ...person, adjustment }, { action: 'roster.person-saved' })
  },

  async adjust(call) {
    const { shares, reason } = call.body
    const editing = await loadEditing(call)
    const adjusted = {
      ...found(editing.member),
      adjustment: shares === null ? null : { shares, reason },
    }
    return savePerson(call, editing, adjusted, { action: 'roster.adjusted', reason })
  },

  async removePerson(call) {
    const { programme, members, member } = await loadEditing(call)
    if (member) {
      const others = members.filter((each) => each !== member)
      saveDraft(call.change, programme, members, await recalculate(programme, others))
      call.change.audit('roster.person-removed', {
        ...personIn(call),
        before: { name: member.name, shares: member.shares },
      })
    }
    return DONE
  },
} satisfies Partial<Handlers<typeof peopleApi>>
