import { fold } from '../vietnam/text.ts'
import type { Listing } from './employees.ts'

export interface Appearance extends Listing {
  programmeId: string
  department: string | null
}

export interface DoubtfulPair {
  /** `code`: the name and staff code agree. `name`: only the name does, and an ID number is missing. */
  evidence: 'code' | 'name'
  one: Appearance
  other: Appearance
}

/** Among more people of one name than this, the name alone says nothing. */
const MOST_NAMESAKES = 8

export function pairKey(one: string, other: string): string {
  return [one, other].sort().join(' ')
}

function* pairsIn(employees: readonly Appearance[][]): Iterable<[Appearance[], Appearance[]]> {
  for (const [index, one] of employees.entries()) {
    for (const other of employees.slice(index + 1)) {
      yield [one, other]
    }
  }
}

/** Employees who may be one person, for HR to decide. `settled` has the keys of known namesakes. */
export function doubtfulPairs(
  appearances: readonly Appearance[],
  settled: ReadonlySet<string>,
): DoubtfulPair[] {
  const employees = [...Map.groupBy(appearances, ({ employeeId }) => employeeId).values()]
  const latest = (rows: readonly Appearance[]): Appearance => rows.at(-1) as Appearance
  const hasNumber = (rows: readonly Appearance[]): boolean => rows.some(({ idNumber }) => idNumber)
  const pairs: DoubtfulPair[] = []
  for (const alike of Map.groupBy(employees, (rows) => fold(latest(rows).name)).values()) {
    const groups =
      alike.length > MOST_NAMESAKES
        ? [
            ...Map.groupBy(
              alike,
              (rows) => latest(rows).code ?? latest(rows).department ?? rows,
            ).values(),
          ]
        : [alike]
    for (const [one, other] of groups
      .filter(({ length }) => length <= MOST_NAMESAKES)
      .flatMap((group) => [...pairsIn(group)])) {
      const meet = (agree: (left: Appearance, right: Appearance) => boolean): boolean =>
        one.some((left) => other.some((right) => agree(left, right)))
      const sharesCode = meet(
        (left, right) =>
          left.code !== null && left.code.toUpperCase() === right.code?.toUpperCase(),
      )
      const isPossible =
        !meet((left, right) => left.programmeId === right.programmeId) &&
        !settled.has(pairKey(latest(one).employeeId, latest(other).employeeId))
      if (isPossible && (sharesCode || !hasNumber(one) || !hasNumber(other))) {
        pairs.push({
          evidence: sharesCode ? 'code' : 'name',
          one: latest(one),
          other: latest(other),
        })
      }
    }
  }
  return pairs.sort((one, other) => one.evidence.localeCompare(other.evidence))
}
