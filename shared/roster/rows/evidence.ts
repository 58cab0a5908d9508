// How much a row is like the table's people. Above 0 speaks for a person, and below 0 against.
import { removeAccents } from '../../vietnam/text.ts'
import type { RowFacts } from './facts.ts'

/** What this table's people usually have. */
export interface Habits {
  areNumbered: boolean
  haveCodes: boolean
  haveFigures: boolean
  casing: RowFacts['casing'] | undefined
}

const STRONG = 3
const FAIR = 2
const WEAK = 1

export function habitsOf(rows: readonly RowFacts[]): Habits {
  const people = rows.filter(({ isTypical }) => isTypical)
  const mostly = (has: (facts: RowFacts) => boolean): boolean =>
    2 * people.filter(has).length > people.length
  return {
    areNumbered: mostly(({ ordinal }) => ordinal !== undefined),
    haveCodes: mostly(({ hasCode }) => hasCode),
    haveFigures: mostly(({ hasFigures }) => hasFigures),
    casing: (['name', 'capitals'] as const).find((each) => mostly(({ casing }) => casing === each)),
  }
}

export const isDescribed = ({ described }: RowFacts): boolean => (described ?? 0) >= 0.5

/** By which cells it fills. `restarts`: the next row is number 1. */
export function byCells(facts: RowFacts, habits: Habits, restarts: boolean): number {
  const { ordinal, hasCode, hasFigures, described, isOutlined } = facts
  const weigh = (isUsual: boolean, has: boolean, pro: number, contra = pro): number =>
    Number(isUsual) * (has ? pro : -contra)
  return (
    weigh(habits.areNumbered, ordinal !== undefined, restarts ? WEAK : STRONG, STRONG) +
    weigh(habits.haveCodes, hasCode, STRONG) +
    weigh(described === 0 || isDescribed(facts), isDescribed(facts), STRONG) +
    weigh(habits.haveFigures, hasFigures, WEAK, FAIR) +
    weigh(isOutlined, false, STRONG)
  )
}

/** By what stands where a name would. Words never speak for a row, unless they are plainly a name. */
export function byWords({ name, says, casing, label }: RowFacts, habits: Habits): number {
  const isSetOff = habits.casing !== undefined && casing !== habits.casing
  // Without accents, “Tong Khoi” may be a name.
  const isPlainTotal =
    says === 'total' &&
    (isSetOff ||
      casing === 'sentence' ||
      label !== removeAccents(label) ||
      /^tong cong$|total/i.test(label))
  return -(
    (isPlainTotal ? STRONG + FAIR : Number(says !== undefined) * FAIR) +
    Number(isSetOff) * FAIR +
    Number(name === 'none' || !label.includes(' ')) * WEAK
  )
}

export function bySums(peopleSummed: number): number {
  return peopleSummed > 1 ? -STRONG : -peopleSummed * WEAK
}

/** From here up a row is a person, and from here down it is not. */
export const CERTAIN = { person: WEAK, nobody: -STRONG }
