import type { JsonResult } from '../../../shared/api/contract.ts'
import type { PersonSummary, peopleApi } from '../../../shared/api/people.ts'
import type { PeopleOrder, Progress } from '../../../shared/people/progress.ts'
import {
  GROUPS,
  idDiffers,
  progressOf,
  sortPeople,
  totalProgress,
} from '../../../shared/people/progress.ts'
import { daysBetween } from '../../../shared/vietnam/dates.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { loadProgramme } from '../../store/programme.ts'
import type { FoundPerson } from '../../store/progress.ts'
import { countFound, findPeople, loadProgressFacts } from '../../store/progress.ts'
import type { Page } from '../../store/sql.ts'

interface Search extends Page {
  text?: string
  progress?: Progress
  onlyIdDiffers?: boolean
  only?: keyof typeof GROUPS
  sort?: PeopleOrder
  descending?: boolean
}

function summaryOf(person: FoundPerson): PersonSummary {
  const {
    id,
    name,
    department,
    entitlement,
    offered,
    forfeited,
    requested,
    confirmed,
    cost,
    paid,
  } = person
  return {
    id,
    name,
    department,
    progress: progressOf(person),
    entitlement,
    offered,
    forfeited,
    requested: requested ?? 0,
    confirmed,
    cost,
    paid,
    idDiffers: idDiffers(person),
  }
}

async function searchPeople(
  { db, params }: StaffCall,
  { text = '', progress, onlyIdDiffers, only, sort, descending, offset, limit }: Search,
): Promise<JsonResult<typeof peopleApi.listPeople>> {
  const { id } = await loadProgramme(db, params.id)
  const search = { programmeId: id, text, onlyIdDiffers }
  if (!progress && !sort && !only) {
    const people = await findPeople(db, search, { offset, limit })
    return { total: await countFound(db, search), offset, limit, people: people.map(summaryOf) }
  }
  // Progress is worked out and not stored, so the page is cut after filtering.
  const people = (await findPeople(db, search))
    .filter(
      (person) => (!progress || progressOf(person) === progress) && (!only || GROUPS[only](person)),
    )
    .map(summaryOf)
  return {
    total: people.length,
    offset,
    limit,
    people: sortPeople(people, sort, descending).slice(offset, offset + limit),
  }
}

export const progressHandlers = {
  listPeople: (call) => searchPeople(call, call.query),
  searchPeople: (call) => searchPeople(call, call.body),

  async getProgress({ db, params, today }) {
    const { id, schedule } = await loadProgramme(db, params.id)
    return {
      ...totalProgress(await loadProgressFacts(db, id)),
      daysToRegister: schedule && daysBetween(today, schedule.registrationEndsOn),
      daysToPay: schedule && daysBetween(today, schedule.paymentEndsOn),
    }
  },
} satisfies Partial<Handlers<typeof peopleApi>>
