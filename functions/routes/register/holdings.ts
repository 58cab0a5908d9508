import type { registerApi } from '../../../shared/api/register.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import { sum } from '../../../shared/core/sum.ts'
import { holdingStatements } from '../../../shared/documents/holding-statement.ts'
import { requireStatus } from '../../../shared/programme/programme.ts'
import { holdingsTable } from '../../../shared/register/holdings-table.ts'
import type { Records } from '../../../shared/register/register.ts'
import { comingReleases, registerDate, registerOn } from '../../../shared/register/register.ts'
import { ownHolding, ownRecords } from '../../../shared/subscription/holding.ts'
import { faults } from '../../../shared/subscription/messages.ts'
import type { Participation } from '../../../shared/subscription/subscription.ts'
import { knownDetails, requireNotErased } from '../../../shared/subscription/subscription.ts'
import type { EmployeeView } from '../../../shared/subscription/view-schema.ts'
import { visibleTo } from '../../auth/redact.ts'
import { pdfFile, tableFile } from '../../http/downloads.ts'
import type { Call, Handlers, StaffCall } from '../../http/route.ts'
import { personIn } from '../../http/route.ts'
import { loadParticipation } from '../../store/participants.ts'
import { loadProgramme } from '../../store/programme.ts'
import { loadEvents, loadRecords } from '../../store/register.ts'

export async function loadRegister({ db, params }: StaffCall): Promise<Records> {
  const programme = await loadProgramme(db, params.id)
  requireStatus(programme, 'completed')
  return loadRecords(db, programme)
}

export async function loadHolding(
  { db, today }: Call,
  participation: Participation,
): Promise<EmployeeView['holding']> {
  const { programme, participant } = participation
  if (!programme.completion) {
    return null
  }
  const events = await loadEvents(db, programme.id, participant.id)
  return ownHolding(ownRecords(participation, events), today)
}

export async function holdingPdf(call: Call, participation: Participation): Promise<Response> {
  const { programme, participant } = participation
  requireNotErased(participant)
  const holding = await loadHolding(call, participation)
  if (!holding) {
    throw new Conflict(faults.noHolding({}))
  }
  const buyer = {
    ...holding,
    ...holding.bought,
    details: knownDetails(participant),
    tier: participant.details.tier ?? null,
  }
  const statement = holdingStatements(
    programme,
    [{ buyer, holding: { ...holding, heir: holding.heir ?? null } }],
    registerDate(programme, call.today),
  )
  return pdfFile(statement, `xac-nhan-so-huu-${participant.reference ?? 'esop'}`)
}

export const holdingHandlers = {
  async getRegister(call) {
    const records = await loadRegister(call)
    const { offset, limit, on = registerDate(records.programme, call.today) } = call.query
    const { holdings, treasury } = registerOn(records, on)
    return {
      total: holdings.length,
      offset,
      limit,
      on,
      treasury,
      releases: comingReleases(holdings),
      locked: sum(holdings.map(({ locked }) => locked)),
      free: sum(holdings.map(({ free }) => free)),
      holdings: holdings
        .slice(offset, offset + limit)
        .map((holding) => visibleTo(call.actor, holding)),
    }
  },

  async exportReleases(call) {
    const records = await loadRegister(call)
    const { format, on = registerDate(records.programme, call.today) } = call.query
    const table = holdingsTable(registerOn(records, on).holdings, call.language)
    return tableFile(table, format, `so-co-phieu-${on}`)
  },

  getPersonHolding: async (call) =>
    holdingPdf(call, await loadParticipation(call.db, personIn(call))),
} satisfies Partial<Handlers<typeof registerApi>>
