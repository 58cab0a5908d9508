import type { closingApi } from '../../../shared/api/closing.ts'
import type { ProgrammeView } from '../../../shared/api/programme.ts'
import type { AuditAction } from '../../../shared/audit/actions.ts'
import type { ClosingStep } from '../../../shared/closing/closing.ts'
import {
  affectedBy,
  cancel,
  closePayments,
  closeRegistration,
  complete,
  previewCompletion,
  timeToPayFindings,
} from '../../../shared/closing/closing.ts'
import { checkForeignCap } from '../../../shared/closing/foreign-cap.ts'
import { faults as companyFaults } from '../../../shared/company/messages.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import { sum } from '../../../shared/core/sum.ts'
import { balanceOf } from '../../../shared/ledger/balance.ts'
import { bankDifferences } from '../../../shared/payments/differences.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import type { Call, Handlers } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { loadBooks } from '../../store/books.ts'
import { loadForeigners, loadStandings } from '../../store/ledger.ts'
import { loadProgramme, saveProgramme } from '../../store/programme.ts'
import { loadEvents } from '../../store/register-events.ts'
import { tell } from '../invitations/news.ts'
import { loadProgrammeToChange } from '../programme/load.ts'
import { programmeView } from '../programme/view.ts'
import { acceptAndAudit } from './accept-differences.ts'

/** Each step is worked out from everyone's answers. */
async function saveStep(
  { db, change }: Call,
  { programme, entries }: Omit<ClosingStep, 'early'>,
): Promise<Programme> {
  if (entries.some(({ shares }) => shares > 0)) {
    checkForeignCap(programme, await loadForeigners(db, programme.id), entries)
  }
  return saveProgramme(change, programme, { entries, sawEveryAnswer: true })
}

/** With no step, the phase was closed already. */
async function closePhase(
  call: Call,
  action: AuditAction,
  before: Programme,
  step: ClosingStep | undefined,
): Promise<ProgrammeView> {
  if (!step) {
    return programmeView(call, before)
  }
  const saved = await saveStep(call, step)
  call.change.audit(action, {
    programmeId: before.id,
    before: { confirmed: before.confirmed },
    after: { confirmed: saved.confirmed, early: step.early },
  })
  const view = await programmeView(call, saved)
  return {
    ...view,
    findings: [...localised(timeToPayFindings(step, call.today), call), ...view.findings],
  }
}

export const closingHandlers = {
  async closeRegistration(call) {
    const { db, body, today } = call
    const programme = await loadProgrammeToChange(call)
    const standings = await loadStandings(db, programme.id)
    const step = closeRegistration(programme, standings, { ...body, today })
    return closePhase(call, 'programme.registration-closed', programme, step)
  },

  async closePayments(call) {
    const { db, body, today } = call
    const programme = await loadProgrammeToChange(call)
    const step = closePayments(programme, await loadBooks(db, programme), { ...body, today })
    return closePhase(call, 'programme.payments-closed', programme, step)
  },

  async previewCompletion(call) {
    const programme = await loadProgramme(call.db, call.params.id)
    const books = await loadBooks(call.db, programme)
    const { entries, figures } = previewCompletion(programme, books)
    const lost = entries.filter(({ kind }) => kind === 'forfeited')
    const people = new Set(lost.map(({ personId }) => personId)).size
    return {
      ...figures,
      findings: localised(bankDifferences(books.accounts), call),
      affected: affectedBy(books.standings, lost),
      forfeited: { people, shares: sum(lost.map(({ shares }) => -shares)) },
    }
  },

  async complete(call) {
    const { db, body, change, today } = call
    const programme = await loadProgrammeToChange(call)
    const books = await loadBooks(db, programme)
    if (programme.completion?.endedOn === body.endedOn) {
      return { ...programme.completion, balance: balanceOf(programme, books), findings: [] }
    }
    const { acceptDifference: reason, ...timing } = body
    const step = complete(programme, books, { ...timing, today })
    const differences = bankDifferences(books.accounts)
    const findings = localised(acceptAndAudit(call, programme.id, differences, reason), call)
    await saveStep(call, step)
    change.audit(step.early ? 'programme.completed-early' : 'programme.completed', {
      programmeId: programme.id,
      after: step.completion,
    })
    tell(call, programme.id, { kind: 'issued', occasion: body.endedOn })
    return { ...step.completion, balance: step.balance, findings }
  },

  async cancel(call) {
    const programme = await loadProgrammeToChange(call)
    if (programme.status === 'cancelled') {
      return programmeView(call, programme)
    }
    if (programme.completion?.past && (await loadEvents(call.db, programme.id)).length > 0) {
      throw new Conflict(companyFaults.hasRecords({}))
    }
    const standings = await loadStandings(call.db, programme.id)
    const saved = await saveStep(call, cancel(programme, standings))
    call.change.audit('programme.cancelled', {
      programmeId: programme.id,
      reason: call.body.reason,
      before: { confirmed: programme.confirmed },
      after: { confirmed: 0 },
    })
    return programmeView(call, saved)
  },
} satisfies Partial<Handlers<typeof closingApi>>
