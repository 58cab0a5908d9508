import { withExpectedShares } from '../../../shared/closing/expected-shares.ts'
import { checkHoldingsLimit } from '../../../shared/company/company.ts'
import type { Circumstances } from '../../../shared/compliance/checks.ts'
import { checkFindings, complianceChecks } from '../../../shared/compliance/checks.ts'
import { COUNTED_STATUSES, circumstancesOf } from '../../../shared/compliance/circumstances.ts'
import { refuseErrors } from '../../../shared/core/findings.ts'
import type { Dossier } from '../../../shared/documents/dossier.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import type { Call } from '../../http/route.ts'
import { loadStandings } from '../../store/ledger.ts'
import { loadMembers } from '../../store/people.ts'
import { loadProgrammesOf, requireSameCountedProgrammes } from '../../store/programme.ts'

/** Once a programme has opened, the checks follow what people have or may still take. */
export async function loadPresentCircumstances(
  { db, today }: Call,
  programme: Programme,
): Promise<Circumstances> {
  const others = await loadProgrammesOf(db, programme.companyId)
  const approved = await loadMembers(db, programme.id)
  const members = programme.schedule
    ? withExpectedShares(programme, approved, await loadStandings(db, programme.id))
    : approved
  return circumstancesOf(programme, { others, members, today })
}

/** With the allocation as it was approved, which the documents state. */
export async function loadCircumstances(
  { db, today }: Call,
  programme: Programme,
): Promise<Dossier['circumstances']> {
  const others = await loadProgrammesOf(db, programme.companyId)
  return circumstancesOf(programme, { others, members: await loadMembers(db, programme.id), today })
}

export async function refuseBreaches(
  { db, today, change }: Call,
  programme: Programme,
): Promise<void> {
  const others = await loadProgrammesOf(db, programme.companyId)
  const members = await loadMembers(db, programme.id)
  const checks = complianceChecks(
    programme.terms,
    circumstancesOf(programme, { others, members, today }),
  )
  refuseErrors(checkFindings(checks, programme.terms))
  if (programme.status === 'draft') {
    checkHoldingsLimit(programme, others)
  }
  // Two programmes approved at once would each miss the other.
  const counted = others.filter(
    ({ id, status }) => id !== programme.id && COUNTED_STATUSES.includes(status),
  )
  requireSameCountedProgrammes(change, programme, counted.length)
}
