import { DONE, listUploadSchema } from '../../../shared/api/common.ts'
import type {
  companyRegisterApi,
  DeparturesView,
  ShareActionView,
} from '../../../shared/api/company-register.ts'
import {
  applyIn,
  type Departure,
  departIn,
  requireSomething,
  type ShareAction,
  totalOf,
} from '../../../shared/company/actions.ts'
import { departureRules, departuresIn } from '../../../shared/company/departure-list.ts'
import { faults } from '../../../shared/company/messages.ts'
import { recordsOf, withoutRecord } from '../../../shared/company/records.ts'
import { FindingList } from '../../../shared/core/finding-list.ts'
import { type Finding, Refusal } from '../../../shared/core/findings.ts'
import { NotFound } from '../../../shared/core/not-found.ts'
import { ENDED_STATUSES } from '../../../shared/programme/programme.ts'
import { futureDates } from '../../../shared/register/recording.ts'
import { readRoster } from '../../../shared/roster/read-roster.ts'
import { visibleTo } from '../../auth/redact.ts'
import { type Handlers, localised, type StaffCall } from '../../http/route.ts'
import { readUpload } from '../../http/upload.ts'
import { loadListings, loadPlaces } from '../../store/employees.ts'
import { eachRecords, loadEventfulRecords } from '../../store/register.ts'
import { isVoided } from '../../store/register-events.ts'
import { loadCompanyBooks, saveEvents, voidEvents } from './ledger.ts'

async function recordDepartures(
  call: StaffCall,
  entered: readonly Departure[],
  notices: readonly Finding[] = [],
): Promise<DeparturesView> {
  const { db, change } = call
  const { company, programmes, completed } = await loadCompanyBooks(call)
  const departures = new Map(entered.map((departure) => [departure.employeeId, departure]))
  const places = await loadPlaces(db, company.id, [...departures.keys()])
  const known = new Set(places.map(({ employeeId }) => employeeId))
  const stranger = entered.find(({ employeeId }) => !known.has(employeeId))
  if (stranger) {
    throw new Refusal(faults.unknownEmployee({ id: stranger.employeeId }, { field: 'employeeId' }))
  }
  const id = crypto.randomUUID()
  const outcomes = (await loadEventfulRecords(db, completed, [...known])).map((records) =>
    departIn(records, departures, id),
  )
  const events = outcomes.flatMap((outcome) => outcome.events)
  const claims = outcomes.flatMap((outcome) => outcome.claims)
  saveEvents(change, completed, events)

  const running = new Map(
    programmes
      .filter(({ status }) => !ENDED_STATUSES.includes(status))
      .map((each) => [each.id, each.name]),
  )
  const stillListed = places.flatMap(({ programmeId, name }) => {
    const programme = running.get(programmeId)
    return programme === undefined ? [] : faults.stillRunning({ name, programme })
  })
  const findings = new FindingList()
  findings.addAll([
    ...notices,
    ...futureDates(entered, call.today),
    ...outcomes.flatMap((outcome) => outcome.findings),
    ...stillListed,
  ])
  return {
    id: events.length > 0 ? id : null,
    people: new Set(claims.map(({ employeeId }) => employeeId)).size,
    buyBack: totalOf(claims.map(({ buyBack }) => buyBack)),
    option: totalOf(claims.map(({ option }) => option)),
    claims,
    findings: localised(findings.toArray(), call),
  }
}

async function recordShareAction(call: StaffCall, action: ShareAction): Promise<ShareActionView> {
  const { completed } = await loadCompanyBooks(call)
  const held = completed.filter(({ completion }) => completion && completion.endedOn <= action.on)
  requireSomething(held)
  const id = crypto.randomUUID()
  const outcomes: ReturnType<typeof applyIn>[] = []
  for await (const records of eachRecords(call.db, held)) {
    outcomes.push(applyIn(records, action, id))
  }
  const events = outcomes.flatMap((outcome) => outcome.events)
  saveEvents(call.change, held, events)
  return {
    id: events.length > 0 ? id : null,
    programmes: outcomes.map(({ effect }) => effect),
    findings: localised(
      [...futureDates([action], call.today), ...outcomes.flatMap(({ findings }) => findings)],
      call,
    ),
  }
}

export const actionHandlers = {
  recordCompanyDeparture: (call) => recordDepartures(call, [call.body]),
  recordCompanyBonusIssue: (call) => recordShareAction(call, { kind: 'bonus', ...call.body }),
  recordSplit: (call) => recordShareAction(call, { kind: 'split', ...call.body }),

  async recordDepartureList(call) {
    const roster = await readUpload(call, listUploadSchema).then(({ sheets, mapping }) =>
      readRoster(sheets, departureRules(call.today), mapping),
    )
    const { departures, findings } = departuresIn(
      roster,
      await loadListings(call.db, call.params.id),
    )
    return recordDepartures(call, departures, findings)
  },

  async listCompanyRecords(call) {
    const { offset, limit } = call.query
    const records = recordsOf(
      await loadEventfulRecords(call.db, (await loadCompanyBooks(call)).completed),
    )
    return {
      total: records.length,
      offset,
      limit,
      records: records.slice(offset, offset + limit).map((each) => visibleTo(call.actor, each)),
    }
  },

  async voidCompanyRecord(call) {
    const { db, change, params } = call
    const { completed } = await loadCompanyBooks(call)
    const events = withoutRecord(await loadEventfulRecords(db, completed), params.recordId)
    if (
      events.length === 0 &&
      !(await isVoided(
        db,
        completed.map(({ id }) => id),
        params.recordId,
      ))
    ) {
      throw new NotFound()
    }
    voidEvents(change, completed, events, call.body.reason)
    return DONE
  },
} satisfies Partial<Handlers<typeof companyRegisterApi>>
