import type { programmeApi } from '../../../shared/api/programme.ts'
import { preparesDraft } from '../../../shared/audit/actions.ts'
import { difference } from '../../../shared/audit/difference.ts'
import { checkHoldingsLimit } from '../../../shared/company/company.ts'
import { faults as companyFaults } from '../../../shared/company/messages.ts'
import { completeInPast } from '../../../shared/company/past.ts'
import { isSame } from '../../../shared/core/digest.ts'
import { Conflict, isError, refuseErrors } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { parseOrRefuse } from '../../../shared/core/validation.ts'
import { openingFindings, samplePayment } from '../../../shared/payments/opening.ts'
import { borrowedFindings } from '../../../shared/presets/borrowed.ts'
import { accountKey, withEscrow } from '../../../shared/programme/escrow-accounts.ts'
import { deadlinesOf, extendDeadlines } from '../../../shared/programme/extension.ts'
import { faults } from '../../../shared/programme/messages.ts'
import { checkApprovable, opened } from '../../../shared/programme/opening.ts'
import { requireStatus, resolutionSchema } from '../../../shared/programme/programme.ts'
import { termsFor } from '../../../shared/programme/tiers.ts'
import { growthOf } from '../../../shared/register/recording.ts'
import { messages } from '../../auth/messages.ts'
import { Failure } from '../../http/problems.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { requireVersion } from '../../http/versions.ts'
import { loadActionsBy } from '../../store/audit.ts'
import { loadDraftFindings } from '../../store/drafts.ts'
import { loadEntitlements } from '../../store/people.ts'
import { loadProgramme, loadProgrammesOf, saveProgramme } from '../../store/programme.ts'
import { loadEventsOf } from '../../store/register-events.ts'
import { loadSettings } from '../../store/settings.ts'
import { leaversOn } from '../company/membership.ts'
import { refuseBreaches } from '../compliance/circumstances.ts'
import { tell } from '../invitations/news.ts'
import { loadProgrammeToChange } from './load.ts'
import { awaitSecondPerson } from './second-person.ts'
import { programmeView } from './view.ts'

async function refusePreparer({ db, actor, params }: StaffCall): Promise<void> {
  const { settings } = await loadSettings(db)
  if (
    settings.twoPersonRule &&
    (await loadActionsBy(db, params.id, actor.id)).some(preparesDraft)
  ) {
    throw new Failure(403, messages.preparer({}))
  }
}

export const lifecycleHandlers = {
  async approve(call) {
    const programme = await loadProgramme(call.db, call.params.id)
    const { fingerprint, allocated } = programme.result
    const { fingerprint: reviewed = fingerprint, ...approval } = call.body
    if (reviewed !== fingerprint) {
      throw new Conflict(faults.draftChanged({}))
    }
    const findings = localised(
      [...borrowedFindings(programme), ...(await leaversOn(call.db, programme))],
      call,
    )
    if (isSame(programme.approval, approval)) {
      return { fingerprint, findings }
    }
    requireVersion(call, programme.version)
    requireStatus(programme, 'draft')
    await refusePreparer(call)
    checkApprovable(programme, await loadDraftFindings(call.db, programme.id))
    await refuseBreaches(call, programme)
    saveProgramme(call.change, { ...programme, status: 'approved', approval })
    call.change.audit('programme.approved', {
      programmeId: programme.id,
      after: { ...approval, allocated, fingerprint },
    })
    return { fingerprint, findings }
  },

  async completeInPast(call) {
    const { db, change, today } = call
    const { endedOn, ...resolution } = call.body
    const before = await loadProgrammeToChange(call)
    if (before.completion?.past && before.completion.endedOn === endedOn) {
      return { ...before.completion, findings: [] }
    }
    requireStatus(before, 'draft', 'approved')
    await refusePreparer(call)
    checkApprovable(before, await loadDraftFindings(db, before.id))
    const others = await loadProgrammesOf(db, before.companyId)
    checkHoldingsLimit(before, others)
    const approval =
      Object.keys(resolution).length > 0
        ? parseOrRefuse(resolutionSchema, resolution)
        : before.approval
    const { programme, entries } = completeInPast(before, await loadEntitlements(db, before.id), {
      endedOn,
      approval,
      today,
    })
    const completion = found(programme.completion)
    saveProgramme(change, programme, { entries })
    change.audit('programme.entered', {
      programmeId: programme.id,
      after: { ...approval, ...completion },
    })
    const recorded = [
      ...(
        await loadEventsOf(
          db,
          others.map(({ id }) => id),
        )
      ).values(),
    ].flat()
    const isMissed = recorded.some(
      (event) => event.on >= endedOn && (event.kind === 'departure' || growthOf(event)),
    )
    return {
      ...completion,
      findings: localised(isMissed ? [companyFaults.laterRecords({})] : [], call),
    }
  },

  async withdrawApproval(call) {
    const programme = await loadProgrammeToChange(call)
    if (programme.status === 'draft') {
      return programmeView(call, programme)
    }
    requireStatus(programme, 'approved')
    call.change.audit('programme.withdrawn', {
      programmeId: programme.id,
      reason: call.body.reason,
      before: programme.approval ?? undefined,
    })
    const saved = saveProgramme(call.change, { ...programme, status: 'draft', approval: null })
    return programmeView(call, saved)
  },

  async previewOpening(call) {
    const programme = opened(await loadProgramme(call.db, call.params.id), call.body)
    const payers = await loadEntitlements(call.db, programme.id)
    const findings = openingFindings(programme, payers)
    const payer = payers.find(
      ({ shares, tier }) => shares * termsFor(programme.terms, tier).price > 0,
    )
    return {
      payment: payer && !findings.some(isError) ? samplePayment(programme, payer) : null,
      findings: localised(findings, call),
    }
  },

  async open(call) {
    const before = await loadProgramme(call.db, call.params.id)
    const programme = opened(before, call.body)
    if (isSame(programme, before)) {
      return programmeView(call, before)
    }
    requireVersion(call, before.version)
    requireStatus(before, 'approved')
    const findings = openingFindings(programme, await loadEntitlements(call.db, programme.id))
    refuseErrors(findings)
    // The real dates and account can break a limit that the planned ones kept.
    await refuseBreaches(call, programme)
    const { schedule, escrow, terms } = programme
    const waiting = escrow && (await awaitSecondPerson(call, 'open', before))
    if (waiting) {
      return waiting
    }
    call.change.audit('programme.opened', {
      programmeId: programme.id,
      after: { ...schedule, ...escrow, memoTemplate: terms.memoTemplate },
    })
    const view = await programmeView(call, saveProgramme(call.change, programme))
    return { ...view, findings: [...localised(findings, call), ...view.findings] }
  },

  async extendDeadlines(call) {
    const { reason, ...deadlines } = call.body
    const before = await loadProgrammeToChange(call)
    const after = extendDeadlines(before, deadlines)
    const changed = difference(deadlinesOf(before), deadlinesOf(after))
    if (!changed) {
      return programmeView(call, before)
    }
    call.change.audit('programme.extended', { programmeId: before.id, reason, ...changed })
    return programmeView(call, saveProgramme(call.change, after))
  },

  async changeEscrow(call) {
    const { escrow, reason } = call.body
    const programme = await loadProgrammeToChange(call)
    requireStatus(programme, 'open')
    if (isSame(programme.escrow, escrow)) {
      return programmeView(call, programme)
    }
    const waiting = await awaitSecondPerson(call, 'changeEscrow', programme)
    if (waiting) {
      return waiting
    }
    call.change.audit('programme.escrow-changed', {
      programmeId: programme.id,
      reason,
      before: programme.escrow ?? undefined,
      after: escrow,
    })
    if (programme.escrow && accountKey(programme.escrow) !== accountKey(escrow)) {
      tell(call, programme.id, { kind: 'account-changed', occasion: call.change.at })
    }
    return programmeView(call, saveProgramme(call.change, withEscrow(programme, escrow)))
  },
} satisfies Partial<Handlers<typeof programmeApi>>
