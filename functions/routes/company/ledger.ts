import { EVENT_ACTIONS } from '../../../shared/api/register.ts'
import type { ProgrammeEvent } from '../../../shared/company/actions.ts'
import type { Company } from '../../../shared/company/company.ts'
import type { ProgrammeFacts } from '../../../shared/programme/programme.ts'
import type { StaffCall } from '../../http/route.ts'
import type { Change } from '../../store/change.ts'
import { loadCompany } from '../../store/companies.ts'
import { loadProgrammesOf, touchProgrammes } from '../../store/programme.ts'
import { addEvents, markVoided } from '../../store/register-events.ts'

export interface CompanyBooks {
  company: Company
  programmes: ProgrammeFacts[]
  completed: ProgrammeFacts[]
}

export async function loadCompanyBooks({ db, params }: StaffCall): Promise<CompanyBooks> {
  const company = await loadCompany(db, params.id)
  const programmes = await loadProgrammesOf(db, company.id)
  return { company, programmes, completed: programmes.filter(({ completion }) => completion) }
}

/** Writes events of one kind together. The batch fails if any of their programmes has changed. */
export function saveEvents(
  change: Change,
  programmes: readonly ProgrammeFacts[],
  events: readonly ProgrammeEvent[],
  reason?: string,
): void {
  const [first] = events
  if (!first) {
    return
  }
  const touched = new Set(events.map(({ programmeId }) => programmeId))
  touchProgrammes(
    change,
    programmes.filter(({ id }) => touched.has(id)),
  )
  addEvents(change, events)
  change.auditEach(
    EVENT_ACTIONS[first.kind],
    events.map(({ id, kind, on, groupId, programmeId, personId, ...details }) => ({
      programmeId,
      personId: personId ?? undefined,
      reason,
      after: { date: on, ...details },
    })),
  )
}

export function voidEvents(
  change: Change,
  programmes: readonly ProgrammeFacts[],
  events: readonly ProgrammeEvent[],
  reason: string,
): void {
  const touched = new Set(events.map(({ programmeId }) => programmeId))
  touchProgrammes(
    change,
    programmes.filter(({ id }) => touched.has(id)),
  )
  markVoided(
    change,
    events.map(({ id }) => id),
  )
  change.auditEach(
    'register.voided',
    events.map(({ id, groupId, legacy, programmeId, personId, ...before }) => ({
      programmeId,
      personId: personId ?? undefined,
      reason,
      before,
    })),
  )
}
