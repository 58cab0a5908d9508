import { DONE } from '../../../shared/api/common.ts'
import type { BuyBackView, registerApi } from '../../../shared/api/register.ts'
import { EVENT_ACTIONS } from '../../../shared/api/register.ts'
import { insiderTest } from '../../../shared/compliance/insiders.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { Refusal } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import { faults as programmeFaults } from '../../../shared/programme/messages.ts'
import type { BuyBack } from '../../../shared/register/holder.ts'
import { nextSteps } from '../../../shared/register/holder.ts'
import { faults } from '../../../shared/register/messages.ts'
import type { NewEvent, Recording } from '../../../shared/register/recording.ts'
import { departureClaims, recordEvent } from '../../../shared/register/recording.ts'
import type { Records } from '../../../shared/register/register.ts'
import {
  buyBackNotices,
  checkChange,
  END_OF_TIME,
  registerOn,
  requireWaitingPeriod,
} from '../../../shared/register/register.ts'
import { visibleTo } from '../../auth/redact.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { loadParticipation } from '../../store/participants.ts'
import { isOnRoster } from '../../store/people.ts'
import { saveProgramme } from '../../store/programme.ts'
import { addEvent, isEventVoided, markEventVoided } from '../../store/register.ts'
import { loadHolidays } from '../../store/settings.ts'
import { loadRegister } from './holdings.ts'

/** Adds an event, unless the very same one is there already. */
async function record(
  { db, change, http }: StaffCall,
  records: Records,
  entered: NewEvent,
  reason?: string,
): Promise<Recording> {
  const { programme } = records
  const { kind, on, personId, ...details } = entered
  if (personId !== undefined && !(await isOnRoster(db, { programmeId: programme.id, personId }))) {
    throw new Refusal(programmeFaults.unknownPerson({ id: personId }, { field: 'personId' }))
  }
  // A retry with the same key would have been answered before reaching here.
  const isNoRetry = Boolean(http.req.header('Idempotency-Key'))
  const recording = recordEvent(records, entered, { id: crypto.randomUUID(), isNoRetry })
  if (recording.isNew) {
    saveProgramme(change, programme)
    addEvent(change, programme.id, recording.event)
    change.audit(EVENT_ACTIONS[kind], {
      programmeId: programme.id,
      personId,
      reason,
      after: { date: on, ...details },
    })
  }
  return recording
}

async function recordForId(call: StaffCall, entered: NewEvent): Promise<{ id: string }> {
  const { event } = await record(call, await loadRegister(call), entered)
  return { id: event.id }
}

async function buyBackViews(
  call: StaffCall,
  { programme, purchases }: Records,
  buyBacks: readonly BuyBack[],
): Promise<BuyBackView[]> {
  const { publicCompany } = programme.terms
  const holidays = await loadHolidays(call.db)
  const names = new Map(purchases.map(({ personId, name }) => [personId, name]))
  return buyBacks.map((buyBack) => ({
    ...buyBack,
    name: found(names.get(buyBack.personId)),
    nextSteps: nextSteps(buyBack.status, publicCompany),
    findings: localised(publicCompany ? buyBackNotices(buyBack, holidays) : [], call),
  }))
}

export const eventHandlers = {
  async listRegisterEvents(call) {
    const records = await loadRegister(call)
    return {
      events: records.events.map((event) => visibleTo(call.actor, event)),
      buyBacks: await buyBackViews(call, records, registerOn(records, END_OF_TIME).buyBacks),
    }
  },

  async recordDeparture(call) {
    const records = await loadRegister(call)
    const { programme } = records
    const { event, buyBacks } = await record(call, records, { kind: 'departure', ...call.body })
    const claim = buyBacks.find(({ id }) => id === event.id)
    const findings: Finding[] = []
    if (claim && programme.terms.publicCompany) {
      const person = { programmeId: programme.id, personId: claim.personId }
      const { participant } = await loadParticipation(call.db, person)
      findings.push(...buyBackNotices(claim, await loadHolidays(call.db)))
      if (insiderTest(rulesOf(programme).rules)(participant)) {
        findings.push(faults.insider({}))
      }
    }
    return { id: event.id, ...departureClaims(claim), findings: localised(findings, call) }
  },

  async advanceBuyBack(call) {
    const { buyBackId } = call.params
    const { reason, ...step } = call.body
    const records = await loadRegister(call)
    const isThisOne = ({ id }: BuyBack): boolean => id === buyBackId
    const before = found(registerOn(records, END_OF_TIME).buyBacks.find(isThisOne))
    requireWaitingPeriod(before, step, await loadHolidays(call.db))
    const entered = { kind: 'step', buyBackId, personId: before.personId, ...step } as const
    const { buyBacks } = await record(call, records, entered, reason)
    const [view] = await buyBackViews(call, records, buyBacks.filter(isThisOne))
    return found(view)
  },

  requestSellBack: (call) => recordForId(call, { kind: 'sellBack', ...call.body }),
  recordInheritance: (call) => recordForId(call, { kind: 'inheritance', ...call.body }),
  recordBonusIssue: (call) => recordForId(call, { kind: 'bonus', ...call.body }),
  recordResale: (call) => recordForId(call, { kind: 'resale', ...call.body }),

  async voidEvent(call) {
    const { db, change, params } = call
    const records = await loadRegister(call)
    if (await isEventVoided(db, params.id, params.eventId)) {
      return DONE
    }
    const { id, personId, ...event } = found(
      records.events.find((each) => each.id === params.eventId),
    )
    checkChange(records, { ...records, events: records.events.filter((each) => each.id !== id) })
    saveProgramme(change, records.programme)
    markEventVoided(change, id)
    change.audit('register.voided', {
      programmeId: params.id,
      personId: personId ?? undefined,
      reason: call.body.reason,
      before: event,
    })
    return DONE
  },
} satisfies Partial<Handlers<typeof registerApi>>
