import { fold } from '../vietnam/text.ts'
import type { Listing } from './employees.ts'

export interface Appearance extends Listing {
  programmeId: string
  department: string | null
}

export interface DoubtfulPair {
  /** What agrees: the name and staff code, an ID number under two names, or the name alone. */
  evidence: 'code' | 'idNumber' | 'name'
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

const latest = (rows: readonly Appearance[]): Appearance => rows.at(-1) as Appearance
const hasNumber = (rows: readonly Appearance[]): boolean => rows.some(({ idNumber }) => idNumber)

/** Groups of employees who have one name, or one ID number. */
function lookalikes(employees: readonly Appearance[][]): Appearance[][][] {
  const byName = [...Map.groupBy(employees, (rows) => fold(latest(rows).name)).values()].flatMap(
    (alike) =>
      alike.length > MOST_NAMESAKES
        ? [
            ...Map.groupBy(
              alike,
              (rows) => latest(rows).code ?? latest(rows).department ?? rows,
            ).values(),
          ]
        : [alike],
  )
  const byNumber = Map.groupBy(
    employees.filter(hasNumber),
    (rows) => rows.findLast(({ idNumber }) => idNumber)?.idNumber,
  )
  return [...byName, ...byNumber.values()].filter(
    ({ length }) => length > 1 && length <= MOST_NAMESAKES,
  )
}

function evidenceFor(
  one: readonly Appearance[],
  other: readonly Appearance[],
): DoubtfulPair['evidence'] | undefined {
  const meet = (keyOf: (row: Appearance) => string | null | undefined): boolean =>
    one.some((left) => keyOf(left) && other.some((right) => keyOf(left) === keyOf(right)))
  if (meet(({ programmeId }) => programmeId)) {
    return undefined
  }
  if (meet(({ idNumber }) => idNumber)) {
    return 'idNumber'
  }
  if (meet(({ code }) => code?.toUpperCase())) {
    return 'code'
  }
  return hasNumber(one) && hasNumber(other) ? undefined : 'name'
}

/** Employees who may be one person, for HR to decide. `settled` has the keys of known namesakes. */
export function doubtfulPairs(
  appearances: readonly Appearance[],
  settled: ReadonlySet<string>,
): DoubtfulPair[] {
  const employees = [...Map.groupBy(appearances, ({ employeeId }) => employeeId).values()]
  const pairs = new Map<string, DoubtfulPair>()
  for (const [one, other] of lookalikes(employees).flatMap((group) => [...pairsIn(group)])) {
    const key = pairKey(latest(one).employeeId, latest(other).employeeId)
    const evidence = evidenceFor(one, other)
    if (evidence && !settled.has(key)) {
      pairs.set(key, { evidence, one: latest(one), other: latest(other) })
    }
  }
  return [...pairs.values()].sort((one, other) => one.evidence.localeCompare(other.evidence))
}
