import type { JsonResult } from '../../shared/api/contract.ts'
import { type PersonSummary, PROGRESS, type Progress, peopleApi } from '../../shared/api/people.ts'
import { daysBetween } from '../../shared/vietnam/dates.ts'
import { sum } from '../../shared/vietnam/numbers.ts'
import { searchTerms } from '../../shared/vietnam/search.ts'
import { all, count } from '../database/query.ts'
import { implement, type Route, type StaffCall } from '../http/route.ts'
import { loadProgramme } from '../programmes/store.ts'
import { PEOPLE_WITH_PROGRESS } from './progress.ts'

interface Search {
  text?: string
  progress?: Progress
  offset: number
  limit: number
}

async function searchPeople(
  { db, params }: StaffCall,
  { text = '', progress, offset, limit }: Search,
): Promise<JsonResult<typeof peopleApi.listPeople>> {
  await loadProgramme(db, params.id)
  const source = `FROM ${PEOPLE_WITH_PROGRESS} WHERE NOT EXISTS (SELECT 1 FROM json_each(?2) WHERE instr(search, value) = 0) AND (?3 IS NULL OR progress = ?3)`
  const filters = [params.id, JSON.stringify(searchTerms(text)), progress ?? null]
  const people = await all<PersonSummary>(
    db,
    `SELECT id, name, details ->> 'department' AS department, progress, shares AS entitlement, coalesce(requested, 0) AS requested,
       confirmed, cost, paid ${source} ORDER BY position LIMIT ?4 OFFSET ?5`,
    ...filters,
    limit,
    offset,
  )
  return { total: await count(db, source, ...filters), offset, limit, people }
}

export const progressRoutes: Route[] = implement(peopleApi, {
  listPeople: (call) => searchPeople(call, call.query),
  searchPeople: (call) => searchPeople(call, call.body),

  async getProgress({ db, params, today }) {
    const { schedule } = await loadProgramme(db, params.id)
    const groups = await all<Omit<PersonSummary, 'id'> & { people: number }>(
      db,
      `SELECT progress, count(*) AS people, total(requested) AS requested, sum(confirmed) AS confirmed, sum(cost) AS cost, sum(paid) AS paid
       FROM ${PEOPLE_WITH_PROGRESS} GROUP BY progress`,
      params.id,
    )
    const total = (figure: 'requested' | 'confirmed' | 'cost' | 'paid'): number =>
      sum(groups.map((group) => group[figure]))
    const counts = Object.fromEntries(
      PROGRESS.map((progress) => [
        progress,
        groups.find((group) => group.progress === progress)?.people ?? 0,
      ]),
    )
    return {
      counts: counts as Record<Progress, number>,
      requested: total('requested'),
      confirmed: total('confirmed'),
      cost: total('cost'),
      paid: total('paid'),
      daysToRegister: schedule && daysBetween(today, schedule.registrationEndsOn),
      daysToPay: schedule && daysBetween(today, schedule.paymentEndsOn),
    }
  },
})
