import type { ProgrammeView } from '../../../shared/api/programme.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { borrowedFindings, unconfirmedTerms } from '../../../shared/presets/borrowed.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import { poolFollowsList } from '../../../shared/programme/list-total.ts'
import { faults } from '../../../shared/programme/messages.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import type { Call } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { loadDraftFindings } from '../../store/drafts.ts'
import { leaversOn } from '../company/membership.ts'

export function totalsOf({
  terms: { pool },
  result: { allocated },
}: Pick<Programme, 'terms' | 'result'>): Pick<ProgrammeView, 'pool' | 'allocated' | 'unallocated'> {
  return { pool, allocated, unallocated: pool - allocated }
}

/** `draftFindings` are those of a draft that this request has just calculated. */
export async function programmeView(
  call: Call,
  programme: Programme,
  draftFindings?: Finding[],
): Promise<ProgrammeView> {
  const {
    rulesJson,
    activity,
    wordingHash,
    formerEscrows,
    enteredTerms,
    carriedTerms,
    result,
    schedule,
    ...fields
  } = programme
  const findings = [
    ...(draftFindings ?? (await loadDraftFindings(call.db, programme.id))),
    ...(programme.status === 'draft' || programme.status === 'approved'
      ? [...borrowedFindings(programme), ...(await leaversOn(call.db, programme))]
      : []),
    ...(programme.issuer.name ? [] : [faults.issuerIncomplete({}, { field: 'issuer.name' })]),
  ]
  return {
    ...fields,
    ...totalsOf(programme),
    unconfirmed: unconfirmedTerms(programme),
    poolFollowsList: poolFollowsList(programme),
    rules: rulesOf(programme).rules,
    headcount: result.headcount,
    eligible: result.eligible,
    fingerprint: result.fingerprint,
    opensOn: schedule?.opensOn ?? null,
    registrationEndsOn: schedule?.registrationEndsOn ?? null,
    paymentEndsOn: schedule?.paymentEndsOn ?? null,
    today: call.today,
    findings: localised(findings, call),
  }
}
