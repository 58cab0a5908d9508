import { listUploadSchema, MOST_EXPLANATIONS } from '../../../shared/api/common.ts'
import type { programmeApi } from '../../../shared/api/programme.ts'
import { difference } from '../../../shared/audit/difference.ts'
import { isSame } from '../../../shared/core/digest.ts'
import { auditedFields } from '../../../shared/programme/audited-fields.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import { draftFromRoster } from '../../../shared/programme/draft.ts'
import type { Member } from '../../../shared/programme/member.ts'
import { explainMember } from '../../../shared/programme/member.ts'
import { requireStatus } from '../../../shared/programme/programme.ts'
import type { RosterChange } from '../../../shared/programme/roster-changes.ts'
import { fieldsOf, rosterChanges } from '../../../shared/programme/roster-changes.ts'
import { termsFor } from '../../../shared/programme/tiers.ts'
import { readList } from '../../../shared/roster/read-list.ts'
import { recordOf } from '../../../shared/roster/records.ts'
import { localiseLine } from '../../../shared/rules/explain.ts'
import type { Handlers } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { readUpload } from '../../http/upload.ts'
import type { AuditNote } from '../../store/change.ts'
import { loadDraftFindings, saveDraft } from '../../store/drafts.ts'
import { loadMembers } from '../../store/people.ts'
import { loadProgramme } from '../../store/programme.ts'
import { leaversOn, linkRoster, meetKnownPeople } from '../company/membership.ts'
import { loadProgrammeToChange } from './load.ts'
import { totalsOf } from './view.ts'

const MOST_CHANGES_LISTED = 1_000

/** Who was altered, and how. People whose shares only follow from the others' are left out. */
function* personChanges(
  programmeId: string,
  before: readonly Member[],
  after: readonly Member[],
  changes: readonly RosterChange[],
): Generator<AuditNote> {
  const altered = new Set(
    changes.filter(({ fields }) => fields.length > 0).map(({ personId }) => personId),
  )
  const earlier = new Map(
    before.filter(({ id }) => altered.has(id)).map((member) => [member.id, member]),
  )
  for (const member of after) {
    const was = earlier.get(member.id)
    if (was) {
      yield { programmeId, personId: member.id, ...difference(fieldsOf(was), fieldsOf(member)) }
    }
  }
}

export const rosterHandlers = {
  async putRoster(call) {
    const stored = await loadProgrammeToChange(call)
    requireStatus(stored, 'draft')
    // The sheets are large, so nothing keeps them once they are read.
    const { roster, compiled } = await readUpload(call, listUploadSchema).then(
      ({ sheets, mapping }) =>
        readList(
          sheets,
          rulesOf(stored),
          mapping,
          stored.rememberedMapping ? [stored.rememberedMapping] : [],
        ),
    )
    const addsTitles = compiled !== rulesOf(stored)
    const programme = {
      ...stored,
      rulesJson: addsTitles ? JSON.stringify(compiled.rules) : stored.rulesJson,
      rememberedMapping: roster.remembered ?? stored.rememberedMapping,
    }
    const linking = await linkRoster(call, programme, roster.people)
    const known = await meetKnownPeople(call.db, programme, roster.people, linking.links)
    const before = await loadMembers(call.db, programme.id)
    const draft = await draftFromRoster(programme, roster, before)

    const changes = rosterChanges(before, draft.members)
    const countOf = (kind: RosterChange['kind']): number =>
      changes.filter((change) => change.kind === kind).length
    const counts = {
      added: countOf('added'),
      removed: countOf('removed'),
      changed: countOf('changed'),
    }
    const reordered = draft.members.some(({ id }, index) => id !== before[index]?.id)
    const { headcount: people, eligible, allocated } = draft.result
    if (
      !call.query.preview &&
      (changes.length > 0 ||
        reordered ||
        addsTitles ||
        !isSame(programme.rememberedMapping, stored.rememberedMapping))
    ) {
      saveDraft(call.change, programme, before, draft)
      linking.save()
      if (addsTitles) {
        call.change.audit('programme.changed', {
          programmeId: programme.id,
          ...difference(auditedFields(stored), auditedFields(programme)),
        })
      }
      call.change.auditEach(
        'roster.person-saved',
        personChanges(programme.id, before, draft.members, changes),
      )
      call.change.audit('roster.imported', {
        programmeId: programme.id,
        before: { people: before.length, allocated: programme.result.allocated },
        after: { people, allocated, ...counts },
      })
    }
    return {
      ...totalsOf(draft),
      people,
      eligible,
      ...counts,
      changes: changes.slice(0, MOST_CHANGES_LISTED),
      findings: localised([...draft.findings, ...known, ...roster.findings], call),
    }
  },

  async getRoster({ db, params }) {
    const programme = await loadProgramme(db, params.id)
    const { rules } = rulesOf(programme)
    return {
      people: (await loadMembers(db, programme.id)).map((member) => recordOf(member, rules)),
    }
  },

  async getAllocation(call) {
    const { offset, explain } = call.query
    const limit = explain ? Math.min(call.query.limit, MOST_EXPLANATIONS) : call.query.limit
    const programme = await loadProgramme(call.db, call.params.id)
    const { headcount, fingerprint, basis } = programme.result
    const members = await loadMembers(call.db, programme.id, { offset, limit })
    return {
      ...totalsOf(programme),
      total: headcount,
      offset,
      limit,
      fingerprint,
      people: members.map((member) => {
        const { details, inputs, erased, ...fields } = member
        const lines = explain ? explainMember(rulesOf(programme), member, basis) : undefined
        return {
          ...fields,
          department: details.department,
          title: details.title,
          employer: details.employer,
          tier: details.tier,
          price: termsFor(programme.terms, details.tier).price,
          explanation: lines?.map((line) => localiseLine(line, call.language)),
        }
      }),
      findings: localised(
        [
          ...(await loadDraftFindings(call.db, programme.id)),
          ...(programme.schedule || programme.completion
            ? []
            : await leaversOn(call.db, programme)),
        ],
        call,
      ),
    }
  },
} satisfies Partial<Handlers<typeof programmeApi>>
