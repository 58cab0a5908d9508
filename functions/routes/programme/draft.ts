import type { programmeApi } from '../../../shared/api/programme.ts'
import { difference } from '../../../shared/audit/difference.ts'
import type { Company } from '../../../shared/company/company.ts'
import { givenDetails } from '../../../shared/company/company.ts'
import { faults as companyFaults } from '../../../shared/company/messages.ts'
import { carriedCounts, withCounts } from '../../../shared/company/share-counts.ts'
import { isSame } from '../../../shared/core/digest.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { Conflict, Refusal } from '../../../shared/core/findings.ts'
import { blankTerms, unconfirmedTerms } from '../../../shared/presets/borrowed.ts'
import { chooseSettings } from '../../../shared/presets/settings.ts'
import { auditedFields } from '../../../shared/programme/audited-fields.ts'
import { newProgramme, recalculate } from '../../../shared/programme/draft.ts'
import { poolFollowsList } from '../../../shared/programme/list-total.ts'
import { faults } from '../../../shared/programme/messages.ts'
import type { Issuer, Programme } from '../../../shared/programme/programme.ts'
import { requireStatus } from '../../../shared/programme/programme.ts'
import type { Terms } from '../../../shared/programme/terms.ts'
import { checkChange } from '../../../shared/register/register.ts'
import { checkReleaseDates } from '../../../shared/register/release-dates.ts'
import type { Call, Handlers } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { deleteCompanyIfEmpty, loadCompany } from '../../store/companies.ts'
import { saveDraft } from '../../store/drafts.ts'
import { loadMembers } from '../../store/people.ts'
import {
  addProgramme,
  listProgrammes,
  loadProgramme,
  loadProgrammesOf,
  saveProgramme,
} from '../../store/programme.ts'
import { loadEventfulRecords, loadRecords } from '../../store/register.ts'
import { loadEvents } from '../../store/register-events.ts'
import { linkRoster, placeInCompany } from '../company/membership.ts'
import { loadProgrammeToChange } from './load.ts'
import { programmeView } from './view.ts'

async function loadCopied(db: D1Database, id: string | undefined): Promise<Programme | undefined> {
  return id === undefined ? undefined : loadProgramme(db, id)
}

async function loadNamed(db: D1Database, id: string | undefined): Promise<Company | undefined> {
  return id === undefined ? undefined : loadCompany(db, id)
}

/** Refuses release dates that cannot be right, and says which buy-backs new ones would alter. */
async function releaseNotices(
  db: D1Database,
  before: Programme,
  after: Programme,
): Promise<Finding[]> {
  const notices = checkReleaseDates(after)
  const records = await loadRecords(db, before)
  return [...notices, ...checkChange(records, { ...records, programme: after }).altered]
}

/** Over a copied programme's issuer, which may be years old, and under what the request gives. */
function issuerIn({ details }: Company, base: Issuer, given: Issuer | undefined): Issuer {
  return { ...base, ...givenDetails(details), ...given }
}

/** Puts a programme in the company that a request names, or that its new issuer implies. */
async function rehome(
  call: Call,
  before: Programme,
  after: Programme,
  named: Company | undefined,
): Promise<{ programme: Programme; finish(): void }> {
  const { db, change } = call
  const company = await placeInCompany(call, after.issuer, { named, presentId: before.companyId })
  if (company.id === before.companyId) {
    return { programme: after, finish: () => undefined }
  }
  if ((await loadEvents(db, before.id)).some(({ groupId }) => groupId)) {
    throw new Conflict(companyFaults.cannotMove({}))
  }
  const programme = {
    ...after,
    companyId: company.id,
    issuer: {
      ...after.issuer,
      ...givenDetails(company.details),
      ...givenDetails(after.issuer),
    },
  }
  const linking = await linkRoster(call, programme, await loadMembers(db, before.id), company)
  return {
    programme,
    finish() {
      linking.save()
      deleteCompanyIfEmpty(change, before.companyId)
    },
  }
}

export const draftHandlers = {
  listProgrammes: async ({ db, query }) => ({ ...query, ...(await listProgrammes(db, query)) }),

  async createProgramme(call) {
    const { body, change, db } = call
    const chosen = chooseSettings(body, { copied: await loadCopied(db, body.copyOf) })
    const named = await loadNamed(db, body.companyId)
    const company = await placeInCompany(
      call,
      named ? issuerIn(named, {}, body.issuer) : chosen.issuer,
      { named },
    )
    const earlier = company.programmeCount > 0 ? await loadProgrammesOf(db, company.id) : []
    const completed = earlier.filter(({ completion }) => completion)
    const counts =
      completed.length > 0 ? carriedCounts(await loadEventfulRecords(db, completed)) : undefined
    const settings = {
      ...withCounts(chosen, counts, body.terms),
      issuer: issuerIn(company, chosen.issuer, body.issuer),
    }
    const id = crypto.randomUUID()
    const programme = await newProgramme({
      ...settings,
      id,
      companyId: company.id,
      name: body.name,
      createdAt: change.at,
    })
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
    const edited: Programme = {
      ...before,
      ...chooseSettings(body, { present: before, copied: await loadCopied(db, body.copyOf) }),
      name: body.name ?? before.name,
      milestones: { ...before.milestones, ...body.milestones },
      marketPrice: body.marketPrice === undefined ? before.marketPrice : body.marketPrice,
    }
    if (body.marketPrice && body.marketPrice.on > call.today) {
      throw new Refusal(faults.futurePrice({}, { field: 'marketPrice.on' }))
    }
    const named = await loadNamed(
      db,
      body.companyId === before.companyId ? undefined : body.companyId,
    )
    const { programme: after, finish } =
      named || !isSame(edited.issuer, before.issuer)
        ? await rehome(call, before, edited, named)
        : { programme: edited, finish: undefined }
    // Sending a preset's figure as it stands confirms it, and so does sending a list's total.
    const waiting: (keyof Terms)[] = [
      ...unconfirmedTerms(before),
      ...(poolFollowsList(before) ? (['pool'] as const) : []),
      ...(before.enteredTerms.includes('earlierIssuances') ? [] : (['earlierIssuances'] as const)),
    ]
    const confirmed = waiting.filter((name) => isSame(body.terms?.[name], before.terms[name]))
    const changed = difference(auditedFields(before), {
      ...auditedFields(after),
      ...(confirmed.length > 0 && { confirmedTerms: confirmed }),
    })
    const blanks =
      before.status === 'draft' ? [] : blankTerms(before.terms, unconfirmedTerms(before))
    const filled = {
      ...before.terms,
      ...Object.fromEntries(blanks.map((name) => [name, after.terms[name]])),
    }
    const recalculates = after.rulesJson !== before.rulesJson || difference(filled, after.terms)
    if (!changed && !recalculates) {
      return programmeView(call, before)
    }
    change.audit('programme.changed', { programmeId: before.id, ...changed })
    const notices = body.milestones?.releasesOn ? await releaseNotices(db, before, after) : []
    if (!recalculates) {
      const view = await programmeView(call, saveProgramme(change, after))
      finish?.()
      return { ...view, findings: [...localised(notices, call), ...view.findings] }
    }

    requireStatus(before, 'draft')
    const members = await loadMembers(db, before.id)
    const draft = await recalculate(after, members)
    const saved = saveDraft(change, after, members, draft)
    finish?.()
    return programmeView(call, saved, draft.findings)
  },
} satisfies Partial<Handlers<typeof programmeApi>>
