import type { JsonResult } from '../../shared/api/contract.ts'
import { type PersonSummary, PROGRESS, type Progress, peopleApi } from '../../shared/api/people.ts'
import { daysBetween } from '../../shared/vietnam/dates.ts'
import { sum } from '../../shared/vietnam/numbers.ts'
import { searchTerms } from '../../shared/vietnam/search.ts'
import { all, count } from '../database/query.ts'
import { implement, type Route, type StaffCall } from '../http/route.ts'
import { loadProgramme } from '../programmes/store.ts'
import { moneyOf, OF_PERSON } from './store.ts'

/** Each person of programme `?1` with their figures and how far they have come. */
export const STANDINGS = `(SELECT *, CASE
    WHEN exclusion IS NOT NULL THEN 'excluded'
    WHEN requested > 0 THEN iif(confirmed > 0 AND paid >= cost, 'paid', 'subscribed')
    WHEN requested = 0 THEN 'declined'
    WHEN NOT eligible THEN 'ineligible'
    WHEN openings > 0 THEN 'opened'
    WHEN links > 0 THEN 'invited'
    ELSE 'uninvited' END AS progress
  FROM (SELECT p.*,
    (SELECT sum(s.shares) FROM subscriptions s WHERE ${OF_PERSON} AND voided_at IS NULL) AS requested,
    (SELECT coalesce(sum(e.shares), 0) FROM share_entries e WHERE ${OF_PERSON}) AS confirmed,
    (SELECT coalesce(sum(e.shares * price), 0) FROM share_entries e WHERE ${OF_PERSON}) AS cost,
    ${moneyOf('subscription')} AS paid,
    (SELECT count(opened_at) FROM invitations WHERE ${OF_PERSON}) AS openings,
    (SELECT count(*) FROM invitations WHERE ${OF_PERSON} AND revoked_at IS NULL) AS links
    FROM people p WHERE programme_id = ?1))`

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
  const source = `FROM ${STANDINGS} WHERE NOT EXISTS (SELECT 1 FROM json_each(?2) WHERE instr(search, value) = 0) AND (?3 IS NULL OR progress = ?3)`
  const filters = [params.id, JSON.stringify(searchTerms(text)), progress ?? null]
  const people = await all<PersonSummary>(
    db,
    `SELECT id, name, details ->> 'department' AS department, progress, shares AS entitlement, coalesce(requested, 0) AS requested,
       confirmed, cost, paid ${source} ORDER BY position LIMIT ?4 OFFSET ?5`,
    ...[...filters, limit, offset],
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
       FROM ${STANDINGS} GROUP BY progress`,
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
      ...{
        requested: total('requested'),
        confirmed: total('confirmed'),
        cost: total('cost'),
        paid: total('paid'),
      },
      daysToRegister: schedule && daysBetween(today, schedule.registrationEndsOn),
      daysToPay: schedule && daysBetween(today, schedule.paymentEndsOn),
    }
  },
})
