import { sum } from '../core/sum.ts'
import type { Person } from '../roster/person.ts'
import type { Adjustable } from './member.ts'
import type { ProgrammeSettings } from './programme.ts'

/** The preset in which each person's shares are a column of the list. */
export const BOARD_LIST = 'board-list'

/** Until someone enters a pool, the board's list is its own total. */
export function poolFollowsList({
  preset,
  enteredTerms,
}: Pick<ProgrammeSettings, 'preset' | 'enteredTerms'>): boolean {
  return preset === BOARD_LIST && !enteredTerms.includes('pool')
}

/** A pool is never empty, so an empty list gives 1. */
export function listTotal(
  people: readonly (Pick<Person, 'inputs'> & Partial<Adjustable>)[],
): number {
  const shares = people.map(
    ({ inputs, adjustment }) => adjustment?.shares ?? Number(inputs.published ?? 0),
  )
  return Math.max(1, sum(shares))
}
