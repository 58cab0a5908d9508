import { DONE } from '../../../shared/api/common.ts'
import type { companyApi } from '../../../shared/api/company.ts'
import { doubtfulPairs } from '../../../shared/company/doubtful-pairs.ts'
import { mergesFor } from '../../../shared/company/joins.ts'
import { faults } from '../../../shared/company/messages.ts'
import { randomToken } from '../../../shared/core/bytes.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { found, NotFound } from '../../../shared/core/not-found.ts'
import { type OwnHistory, ownHolding, ownRecords } from '../../../shared/subscription/holding.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { visibleTo } from '../../auth/redact.ts'
import type { Call, Handlers } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import type { AuditNote } from '../../store/change.ts'
import { loadCompany, saveCompany } from '../../store/companies.ts'
import {
  addNamesakes,
  loadAppearances,
  loadLeavers,
  loadMemberships,
  loadNamesakes,
  loadPlaces,
  mergeEmployees,
  saveLinks,
} from '../../store/employees.ts'
import { withOwnEvents } from '../../store/register-events.ts'

/** All the rows of the employee that a request names. */
export async function loadEmployee({
  db,
  params,
}: Call & { params: { id: string; employeeId: string } }): Promise<OwnHistory[]> {
  const memberships = await loadMemberships(db, params.employeeId)
  if (memberships[0]?.programme.companyId !== params.id) {
    throw new NotFound()
  }
  return withOwnEvents(db, memberships)
}

/** Joining or separating people moves no departure that was recorded before. */
async function leaversAmong(
  call: Call,
  companyId: string,
  employeeIds: readonly string[],
  fault: typeof faults.joinedLeaver,
): Promise<Finding<string>[]> {
  const wanted = new Set(employeeIds)
  const leavers = await loadLeavers(call.db, { id: '', companyId })
  return localised(
    leavers
      .filter(({ employeeId }) => wanted.has(employeeId))
      .map(({ name, on }) => fault({ name, date: formatDate(on) })),
    call,
  )
}

export const employeeHandlers = {
  async getEmployee(call) {
    const { on } = call.query
    const programmes = (await loadEmployee(call)).map((history) => {
      const { programme, participant, events } = history
      const isHeld = !on || on >= (programme.completion?.endedOn ?? on)
      const holding = isHeld ? ownHolding(ownRecords(history, events), on ?? call.today) : null
      return {
        programmeId: programme.id,
        programme: programme.name,
        status: programme.status,
        personId: participant.id,
        name: participant.name,
        holding: holding && visibleTo(call.actor, holding),
      }
    })
    return {
      employeeId: call.params.employeeId,
      name: programmes.findLast(({ name }) => name)?.name ?? '',
      programmes,
    }
  },

  async listDoubtfulPairs({ db, params, query: { offset, limit } }) {
    const { id } = await loadCompany(db, params.id)
    const pairs = doubtfulPairs(await loadAppearances(db, id), await loadNamesakes(db))
    return { total: pairs.length, offset, limit, pairs: pairs.slice(offset, offset + limit) }
  },

  async decidePairs(call) {
    const {
      db,
      params,
      body: { pairs },
      change,
    } = call
    const company = await loadCompany(db, params.id)
    const places = await loadPlaces(
      db,
      company.id,
      pairs.flatMap(({ one, other }) => [one, other]),
    )
    const merges = mergesFor(
      pairs.filter(({ same }) => same),
      places,
    )
    const namesakes = pairs.filter(({ same }) => !same)
    const rowsOf = Map.groupBy(places, ({ employeeId }) => employeeId)
    const about = (id: string, otherId: string): AuditNote => {
      const { programmeId, personId } = found(rowsOf.get(id)?.[0])
      return {
        programmeId,
        personId,
        after: { staffCode: found(rowsOf.get(otherId)?.[0]).personId },
      }
    }
    saveCompany(change, company)
    mergeEmployees(change, merges)
    addNamesakes(change, namesakes)
    change.auditEach(
      'company.joined',
      merges.map(({ gone, kept }) => about(gone, kept)),
    )
    change.auditEach(
      'company.separated',
      namesakes.map(({ one, other }) => about(other, one)),
    )
    const joined = merges.flatMap(({ gone, kept }) => [gone, kept])
    return { ...DONE, findings: await leaversAmong(call, company.id, joined, faults.joinedLeaver) }
  },

  async separateEmployee(call) {
    const { db, params, body, change } = call
    const company = await loadCompany(db, params.id)
    const places = await loadPlaces(db, company.id, [params.employeeId])
    const { programmeId, personId } = found(
      places.find((place) => place.programmeId === body.programmeId),
    )
    if (places.length === 1) {
      return { employeeId: params.employeeId, findings: [] }
    }
    const employeeId = randomToken(12)
    saveCompany(change, company)
    saveLinks(change, programmeId, [{ personId, employeeId }])
    addNamesakes(change, [{ one: params.employeeId, other: employeeId }])
    change.audit('company.separated', { programmeId, personId })
    return {
      employeeId,
      findings: await leaversAmong(call, company.id, [params.employeeId], faults.separatedLeaver),
    }
  },
} satisfies Partial<Handlers<typeof companyApi>>
