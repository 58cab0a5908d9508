import type { ApiFinding } from '../../../shared/api/common.ts'
import { DONE } from '../../../shared/api/common.ts'
import type { BuyBackView, registerApi } from '../../../shared/api/register.ts'
import { checkVoiding } from '../../../shared/company/records.ts'
import { insiderTest } from '../../../shared/compliance/insiders.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { Refusal } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { confirmedShares } from '../../../shared/ledger/account.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import { faults as programmeFaults } from '../../../shared/programme/messages.ts'
import type { BuyBack } from '../../../shared/register/buy-back.ts'
import { isDisclosed, nextSteps } from '../../../shared/register/buy-back.ts'
import type { RegisterEvent } from '../../../shared/register/events.ts'
import { faults } from '../../../shared/register/messages.ts'
import type { NewEvent, Recording } from '../../../shared/register/recording.ts'
import {
  departureClaims,
  futureDates,
  isRepeat,
  otherProgrammesFindings,
  recordEvent,
} from '../../../shared/register/recording.ts'
import type { Records } from '../../../shared/register/register.ts'
import {
  buyBackNotices,
  END_OF_TIME,
  registerOn,
  requireWaitingPeriod,
} from '../../../shared/register/register.ts'
import type { IsoDate } from '../../../shared/vietnam/dates.ts'
import { visibleTo } from '../../auth/redact.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { loadMemberships } from '../../store/employees.ts'
import { loadParticipation } from '../../store/participants.ts'
import { isOnRoster } from '../../store/people.ts'
import { loadProgrammesOf } from '../../store/programme.ts'
import { isVoided, loadEventsOf, withOwnEvents } from '../../store/register-events.ts'
import { loadHolidays } from '../../store/settings.ts'
import { saveEvents, voidEvents } from '../company/ledger.ts'
import { loadRegister } from './holdings.ts'

/** Adds an event, unless the very same one is there already. */
async function record(
  { db, change, http }: StaffCall,
  records: Records,
  entered: NewEvent,
  reason?: string,
): Promise<Recording> {
  const { programme } = records
  const { personId } = entered
  if (personId !== undefined && !(await isOnRoster(db, { programmeId: programme.id, personId }))) {
    throw new Refusal(programmeFaults.unknownPerson({ id: personId }, { field: 'personId' }))
  }
  // A retry with the same key would have been answered before reaching here.
  const isNoRetry = Boolean(http.req.header('Idempotency-Key'))
  const recording = recordEvent(records, entered, { id: crypto.randomUUID(), isNoRetry })
  if (recording.isNew) {
    saveEvents(change, [programme], [{ ...recording.event, programmeId: programme.id }], reason)
  }
  return recording
}

/** A warning that names the company's other programmes whose events pass a test. */
async function othersWhere(
  db: D1Database,
  { programme }: Records,
  isConcerned: (events: readonly RegisterEvent[], endedOn: IsoDate) => boolean,
): Promise<Finding[]> {
  const others = (await loadProgrammesOf(db, programme.companyId)).filter(
    ({ id }) => id !== programme.id,
  )
  const events = await loadEventsOf(
    db,
    others.map(({ id }) => id),
  )
  return otherProgrammesFindings(
    others.filter(
      ({ id, completion }) => completion && isConcerned(events.get(id) ?? [], completion.endedOn),
    ),
  )
}

/** A warning that names the other programmes in which this holder's departure or heir is missing. */
async function othersLacking(
  db: D1Database,
  { programme, purchases }: Records,
  entered: NewEvent,
): Promise<Finding[]> {
  const purchase = purchases.find(({ personId }) => personId === entered.personId)
  const histories = purchase
    ? await withOwnEvents(db, await loadMemberships(db, purchase.employeeId))
    : []
  const lacking = histories.filter(
    (other) =>
      other.programme.id !== programme.id &&
      confirmedShares(other.participant) > 0 &&
      !other.events.some(({ kind }) => kind === entered.kind),
  )
  return otherProgrammesFindings(lacking.map((other) => other.programme))
}

async function recordForId(
  call: StaffCall,
  entered: NewEvent,
): Promise<{ id: string; findings: ApiFinding[] }> {
  const records = await loadRegister(call)
  const { event } = await record(call, records, entered)
  const lacksIt = (events: readonly RegisterEvent[], endedOn: IsoDate): boolean =>
    endedOn <= event.on && !events.some((other) => isRepeat(other, event))
  const findings = [
    ...(event.kind === 'bonus' ? await othersWhere(call.db, records, lacksIt) : []),
    ...(event.kind === 'inheritance' ? await othersLacking(call.db, records, entered) : []),
  ]
  return { id: event.id, findings: localised(findings, call) }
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
    nextSteps: nextSteps(buyBack, publicCompany),
    findings: localised(
      isDisclosed(buyBack, publicCompany) ? buyBackNotices(buyBack, holidays) : [],
      call,
    ),
  }))
}

export const eventHandlers = {
  async listRegisterEvents(call) {
    const records = await loadRegister(call)
    return {
      events: records.events.map(({ legacy, ...event }) => visibleTo(call.actor, event)),
      buyBacks: await buyBackViews(call, records, registerOn(records, END_OF_TIME).buyBacks),
    }
  },

  async recordDeparture(call) {
    const records = await loadRegister(call)
    const { programme } = records
    const entered = { kind: 'departure', ...call.body } as const
    const { event, buyBacks } = await record(call, records, entered)
    const claim = buyBacks.find(({ id }) => id === event.id)
    const findings = await othersLacking(call.db, records, entered)
    if (claim && programme.terms.publicCompany) {
      const person = { programmeId: programme.id, personId: claim.personId }
      const { participant, programme: withRules } = await loadParticipation(call.db, person)
      findings.push(...buyBackNotices(claim, await loadHolidays(call.db)))
      if (insiderTest(rulesOf(withRules).rules)(participant)) {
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
    const early = futureDates([step], call.today)
    return { ...found(view), findings: [...found(view).findings, ...localised(early, call)] }
  },

  requestSellBack: (call) => recordForId(call, { kind: 'sellBack', ...call.body }),
  recordInheritance: (call) => recordForId(call, { kind: 'inheritance', ...call.body }),
  recordBonusIssue: (call) => recordForId(call, { kind: 'bonus', ...call.body }),
  recordResale: (call) => recordForId(call, { kind: 'resale', ...call.body }),

  async voidEvent(call) {
    const { db, change, params } = call
    const records = await loadRegister(call)
    if (await isVoided(db, [params.id], params.eventId)) {
      return { ...DONE, findings: [] }
    }
    const event = found(records.events.find((each) => each.id === params.eventId))
    checkVoiding(records, [event])
    voidEvents(
      change,
      [records.programme],
      [{ ...event, programmeId: params.id }],
      call.body.reason,
    )
    const sharesIt = (events: readonly RegisterEvent[]): boolean =>
      events.some(({ groupId }) => groupId === event.groupId)
    return {
      ...DONE,
      findings: localised(event.groupId ? await othersWhere(db, records, sharesIt) : [], call),
    }
  },
} satisfies Partial<Handlers<typeof registerApi>>
