import type { programmeApi } from '../../../shared/api/programme.ts'
import { difference } from '../../../shared/audit/difference.ts'
import { isSame } from '../../../shared/core/digest.ts'
import { unconfirmedTerms } from '../../../shared/presets/borrowed.ts'
import { chooseSettings } from '../../../shared/presets/settings.ts'
import { auditedFields } from '../../../shared/programme/audited-fields.ts'
import { newProgramme, recalculate } from '../../../shared/programme/draft.ts'
import { poolFollowsList } from '../../../shared/programme/list-total.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { requireStatus } from '../../../shared/programme/programme.ts'
import type { Terms } from '../../../shared/programme/terms.ts'
import { checkChange, checkReleaseDates } from '../../../shared/register/register.ts'
import type { Handlers } from '../../http/route.ts'
import { saveDraft } from '../../store/drafts.ts'
import { loadMembers } from '../../store/people.ts'
import {
  addProgramme,
  listProgrammes,
  loadProgramme,
  saveProgramme,
} from '../../store/programme.ts'
import { loadRecords } from '../../store/register.ts'
import { loadProgrammeToChange } from './load.ts'
import { programmeView } from './view.ts'

async function loadCopied(db: D1Database, id: string | undefined): Promise<Programme | undefined> {
  return id === undefined ? undefined : loadProgramme(db, id)
}

export const draftHandlers = {
  listProgrammes: async ({ db, query }) => ({ ...query, ...(await listProgrammes(db, query)) }),

  async createProgramme(call) {
    const { body, change, db } = call
    const settings = chooseSettings(body, { copied: await loadCopied(db, body.copyOf) })
    const id = crypto.randomUUID()
    const programme = await newProgramme({ ...settings, id, name: body.name, createdAt: change.at })
    addProgramme(change, programme)
    change.audit('programme.created', {
      programmeId: id,
      after: { name: body.name, preset: settings.preset },
    })
    return programmeView(call, programme, [])
  },

  getProgramme: async (call) => programmeView(call, await loadProgramme(call.db, call.params.id)),

  async updateProgramme(call) {
    const { body, change, db } = call
    const before = await loadProgrammeToChange(call)
    const after: Programme = {
      ...before,
      ...chooseSettings(body, { present: before, copied: await loadCopied(db, body.copyOf) }),
      name: body.name ?? before.name,
      milestones: { ...before.milestones, ...body.milestones },
    }
    // Sending a preset's figure as it stands confirms it, and so does sending a list's total.
    const waiting: (keyof Terms)[] = [
      ...unconfirmedTerms(before),
      ...(poolFollowsList(before) ? (['pool'] as const) : []),
    ]
    const confirmed = waiting.filter((name) => isSame(body.terms?.[name], before.terms[name]))
    const changed = difference(auditedFields(before), {
      ...auditedFields(after),
      ...(confirmed.length > 0 && { confirmedTerms: confirmed }),
    })
    const recalculates =
      after.rulesJson !== before.rulesJson || difference(before.terms, after.terms)
    if (!changed && !recalculates) {
      return programmeView(call, before)
    }
    change.audit('programme.changed', { programmeId: before.id, ...changed })
    if (body.milestones?.releasesOn) {
      checkReleaseDates(after)
      const records = await loadRecords(db, before)
      checkChange(records, { ...records, programme: after })
    }
    if (!recalculates) {
      return programmeView(call, saveProgramme(change, after))
    }

    requireStatus(before, 'draft')
    const members = await loadMembers(db, before.id)
    const draft = await recalculate(after, members)
    return programmeView(call, saveDraft(change, after, members, draft), draft.findings)
  },
} satisfies Partial<Handlers<typeof programmeApi>>
