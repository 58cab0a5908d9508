import type { registerApi } from '../../../shared/api/register.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { sum } from '../../../shared/core/sum.ts'
import {
  holdingStatements,
  portfolioStatement,
} from '../../../shared/documents/holding-statement.ts'
import { requireStatus } from '../../../shared/programme/programme.ts'
import { holdingsTable } from '../../../shared/register/holdings-table.ts'
import type { Records } from '../../../shared/register/register.ts'
import {
  comingReleases,
  registerDate,
  registerOn,
  sortHolders,
} from '../../../shared/register/register.ts'
import type { OwnHistory, Portfolio } from '../../../shared/subscription/holding.ts'
import { ownHolding, ownRecords, portfolioOf } from '../../../shared/subscription/holding.ts'
import { faults } from '../../../shared/subscription/messages.ts'
import type { Membership, Participation } from '../../../shared/subscription/subscription.ts'
import { knownDetails, requireNotErased } from '../../../shared/subscription/subscription.ts'
import type { EmployeeView } from '../../../shared/subscription/view-schema.ts'
import { visibleTo } from '../../auth/redact.ts'
import { pdfFile, tableFile } from '../../http/downloads.ts'
import type { Call, Handlers, StaffCall } from '../../http/route.ts'
import { personIn } from '../../http/route.ts'
import { loadMemberships, searchEmployees } from '../../store/employees.ts'
import { loadParticipation } from '../../store/participants.ts'
import { loadProgramme } from '../../store/programme.ts'
import { loadRecords } from '../../store/register.ts'
import { withOwnEvents } from '../../store/register-events.ts'

export async function loadRegister({ db, params }: StaffCall): Promise<Records> {
  const programme = await loadProgramme(db, params.id)
  requireStatus(programme, 'completed')
  return loadRecords(db, programme)
}

/** A person's rows in all of their company's programmes. It reads nothing that they cannot have. */
export async function loadHistories(
  db: D1Database,
  participation: Membership,
): Promise<OwnHistory[]> {
  const { programme, participant } = participation
  const stored = participant.isElsewhere
    ? await loadMemberships(db, participant.employeeId)
    : [participation]
  // This request may have changed the row in hand.
  return withOwnEvents(
    db,
    stored.map((each) => (each.programme.id === programme.id ? participation : each)),
  )
}

export async function loadPortfolio(
  { db, today }: Call,
  participation: Membership,
): Promise<Portfolio> {
  return portfolioOf(await loadHistories(db, participation), participation.programme.id, today)
}

export async function loadHolding(
  { db, today }: Call,
  participation: Membership,
): Promise<EmployeeView['holding']> {
  const [history] = await withOwnEvents(db, [participation])
  return ownHolding(ownRecords(participation, history?.events ?? []), today)
}

export async function statementPdf(call: Call, participation: Participation): Promise<Response> {
  requireNotErased(participation.participant)
  const { holdings } = await loadPortfolio(call, participation)
  if (holdings.length === 0) {
    throw new Conflict(faults.noHolding({}))
  }
  return pdfFile(portfolioStatement(participation, holdings, call.today), 'xac-nhan-so-huu')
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
    employeeId: participant.employeeId,
    details: knownDetails(participant),
    tier: participant.details.tier ?? null,
  }
  const statement = holdingStatements(
    programme,
    [{ buyer, holding: { ...holding, heir: holding.heir ?? null, heirs: holding.heirs ?? [] } }],
    registerDate(programme, call.today),
  )
  return pdfFile(statement, `xac-nhan-so-huu-${participant.reference ?? 'esop'}`)
}

export const holdingHandlers = {
  async getRegister(call) {
    const records = await loadRegister(call)
    const { offset, limit, on = registerDate(records.programme, call.today) } = call.query
    const { holdings, treasury } = registerOn(records, on)
    const { search } = call.query
    const wanted = search
      ? await searchEmployees(call.db, records.programme.companyId, search)
      : undefined
    const shown = wanted
      ? holdings.filter((_, index) => wanted.has(found(records.purchases[index]).employeeId))
      : holdings
    return {
      total: shown.length,
      offset,
      limit,
      on,
      treasury,
      releases: comingReleases(holdings),
      locked: sum(holdings.map(({ locked }) => locked)),
      free: sum(holdings.map(({ free }) => free)),
      holdings: sortHolders(shown, call.query)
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
