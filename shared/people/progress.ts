import { sum } from '../core/sum.ts'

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
  }
}

/** Those who may buy, and have neither subscribed nor declined. */
export function countUnanswered(counts: Record<Progress, number>): number {
  return counts.uninvited + counts.invited + counts.opened
}

/** Whether a round may include someone, before the regulation's own conditions. */
export function mayJoinRound(progress: Progress): boolean {
  return progress !== 'ineligible' && progress !== 'excluded'
}
