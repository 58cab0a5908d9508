import { sum } from '../core/sum.ts'
import { byGivenName } from '../vietnam/names.ts'

export const PROGRESS = [
  'uninvited',
  'invited',
  'opened',
  'subscribed',
  'paid',
  'declined',
  'excluded',
  'ineligible',
] as const

export type Progress = (typeof PROGRESS)[number]

/** What is on record of one person, from which their progress follows. */
export interface ProgressFacts {
  eligible: boolean
  excluded: boolean
  /** In all rounds. Null if they have not answered. */
  requested: number | null
  confirmed: number
  cost: number
  paid: number
  /** They have a link that is not revoked. */
  hasLink: boolean
  hasOpenedLink: boolean
}

export interface IdentityFacts {
  erased: boolean
  rosterIdNumber: string | null
  formIdNumber: string | null
  hasEmail?: boolean
}

export function progressOf(facts: ProgressFacts): Progress {
  const { requested, confirmed, cost, paid } = facts
  if (facts.excluded) {
    return 'excluded'
  }
  // An automatic award needs no answer.
  if (!requested && confirmed > 0) {
    return 'paid'
  }
  if (requested === 0) {
    return 'declined'
  }
  if (requested !== null) {
    return confirmed > 0 && paid >= cost ? 'paid' : 'subscribed'
  }
  if (!facts.eligible) {
    return 'ineligible'
  }
  if (facts.hasOpenedLink) {
    return 'opened'
  }
  return facts.hasLink ? 'invited' : 'uninvited'
}

/** Whether their form gives another ID number than the roster. */
export function idDiffers({ rosterIdNumber, formIdNumber }: IdentityFacts): boolean {
  return rosterIdNumber !== null && formIdNumber !== null && rosterIdNumber !== formIdNumber
}

function opensWithoutIdCheck({
  eligible,
  excluded,
  erased,
  rosterIdNumber,
}: ProgressFacts & IdentityFacts): boolean {
  return eligible && !excluded && !erased && rosterIdNumber === null
}

export interface ProgressTotals {
  counts: Record<Progress, number>
  requested: number
  confirmed: number
  cost: number
  paid: number
  idDiffers: number
  withoutIdCheck: number
  withoutEmail: number
}

export function totalProgress(people: readonly (ProgressFacts & IdentityFacts)[]): ProgressTotals {
  const groups = Map.groupBy(people, progressOf)
  const counts = PROGRESS.map((progress) => [progress, groups.get(progress)?.length ?? 0])
  return {
    counts: Object.fromEntries(counts),
    requested: sum(people.map(({ requested }) => requested ?? 0)),
    confirmed: sum(people.map(({ confirmed }) => confirmed)),
    cost: sum(people.map(({ cost }) => cost)),
    paid: sum(people.map(({ paid }) => paid)),
    idDiffers: people.filter(idDiffers).length,
    withoutIdCheck: people.filter(opensWithoutIdCheck).length,
    withoutEmail: people.filter(({ eligible, hasEmail }) => eligible && !hasEmail).length,
  }
}

/** Whether a round may include someone, before the regulation's own conditions. */
export function mayJoinRound(progress: Progress): boolean {
  return progress !== 'ineligible' && progress !== 'excluded'
}

/** Those whom closing would affect. */
export const GROUPS = {
  unanswered: (facts: ProgressFacts): boolean =>
    ['uninvited', 'invited', 'opened'].includes(progressOf(facts)),
  owing: ({ paid, cost }: ProgressFacts): boolean => paid < cost,
}

export const PEOPLE_ORDERS = [
  'id',
  'name',
  'progress',
  'entitlement',
  'offered',
  'requested',
  'confirmed',
  'paid',
  'due',
] as const
export type PeopleOrder = (typeof PEOPLE_ORDERS)[number]

type Sortable = Record<
  'entitlement' | 'offered' | 'requested' | 'confirmed' | 'paid' | 'cost',
  number
> & { id: string; name: string; progress: Progress }

export function sortPeople<Person extends Sortable>(
  people: Person[],
  by: PeopleOrder | undefined,
  descending = false,
): Person[] {
  const { compare } = new Intl.Collator('vi', { numeric: true })
  function difference(one: Person, other: Person): number {
    switch (by) {
      case 'id':
        return compare(one.id, other.id)
      case 'progress':
        return PROGRESS.indexOf(one.progress) - PROGRESS.indexOf(other.progress)
      case 'due':
        return Math.max(0, one.cost - one.paid) - Math.max(0, other.cost - other.paid)
      default:
        return by && by !== 'name' ? one[by] - other[by] : 0
    }
  }
  const ascending = by === 'name' ? byGivenName(people) : people.toSorted(difference)
  return descending ? ascending.reverse() : ascending
}
