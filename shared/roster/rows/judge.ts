// Tells people from the headings, totals and signatures around them, by the whole table.
import {
  byCells,
  bySums,
  byWords,
  CERTAIN,
  type Habits,
  habitsOf,
  isDescribed,
} from './evidence.ts'
import { labelColumnOf, phrasesIn, type RowFacts } from './facts.ts'
import { type Summing, sumFinder } from './sums.ts'

export type Judgement = 'person' | 'doubtful' | 'header' | 'section' | 'total' | 'note'

/** Where a row stands among the others. */
interface Surroundings extends Summing {
  habits: Habits
  /** Its weight by `byCells`. */
  cells: number
  /** The next row is number 1. */
  restarts: boolean
  /** What the row above was judged to be. */
  follows: Judgement
  /** Nobody is beneath it. */
  isTrailing: boolean
}

/** A heading's words start in one of the first columns. */
const LAST_LABEL_COLUMN = 2
const MOST_ROWS_OF_SIGNERS = 2
const NO_SUM: Summing = { above: 0, below: 0 }

const hasOwnMark = ({ ordinal, hasCode, hasDate }: RowFacts): boolean =>
  ordinal !== undefined || hasCode || hasDate

/** Where the signatures start: their words, with nothing beneath but a row or two of bare names. */
function footerStart(rows: readonly RowFacts[]): number {
  let start = rows.length
  let signers = 0
  for (let at = rows.length - 1; at >= 0; at -= 1) {
    const facts = rows[at] as RowFacts
    signers += Number(facts.hasName && !facts.says)
    if (
      signers > MOST_ROWS_OF_SIGNERS ||
      (!facts.says && facts.hasName && (hasOwnMark(facts) || facts.hasFigures))
    ) {
      break
    }
    if (
      facts.says === 'signature' ||
      (facts.says === 'post' && phrasesIn(facts) > 1 && !hasOwnMark(facts))
    ) {
      start = at
    }
  }
  return start
}

function kindOfNobody(
  { says, isOutlined, hasFigures, label }: RowFacts,
  around: Surroundings,
): Judgement {
  const isHeading =
    isOutlined || says === 'unit' || around.restarts || around.below >= Math.max(1, around.above)
  if (says === 'total' || !label || (hasFigures && (around.isTrailing || !isHeading))) {
    return 'total'
  }
  return around.isTrailing || says === 'note' || says === 'signature' ? 'note' : 'section'
}

/** A row with no name is someone only if it has the rest of what people have. */
function judgeNameless(facts: RowFacts, around: Surroundings): Judgement {
  const { says, hasCode, hasDate, hasFigures, isOutlined, ordinal } = facts
  const phrases = phrasesIn(facts)
  const labelColumn = labelColumnOf(facts)
  const isSum = around.above > 0 || around.below > 0
  if (says === 'total' || isOutlined || says === 'note' || says === 'signature') {
    return kindOfNobody(facts, around)
  }
  if ((hasDate && phrases > 0) || (isDescribed(facts) && (hasCode || ordinal !== undefined))) {
    return 'person'
  }
  if (!hasFigures && phrases === 0) {
    return hasCode || hasDate ? 'doubtful' : 'note'
  }
  if (!hasFigures && !hasCode) {
    const isHeading = phrases === 1 && (labelColumn <= LAST_LABEL_COLUMN || says === 'unit')
    if (around.follows === 'header' && !isHeading) {
      return 'header'
    }
    return phrases === 1 || around.isTrailing || !isDescribed(facts)
      ? kindOfNobody(facts, around)
      : 'doubtful'
  }
  const isUnexplained =
    phrases > 0 &&
    !says &&
    labelColumn >= LAST_LABEL_COLUMN &&
    around.follows === 'person' &&
    !around.isTrailing
  return isSum || (around.cells <= -2 && !isUnexplained) ? kindOfNobody(facts, around) : 'doubtful'
}

/** Plainly someone's name is never dropped unasked. */
function judgePersonal(facts: RowFacts, { cells, habits, isTrailing }: Surroundings): Judgement {
  const hasAnything = hasOwnMark(facts) || isDescribed(facts) || facts.hasFigures
  const isSigner =
    isTrailing &&
    !hasOwnMark(facts) &&
    !facts.hasFigures &&
    cells <= 0 &&
    (habits.areNumbered || habits.haveCodes || habits.haveFigures)
  return cells >= 0 && !isSigner
    ? 'person'
    : hasAnything && !isSigner && !facts.isOutlined
      ? 'person'
      : 'doubtful'
}

function judgeNamed(facts: RowFacts, around: Surroundings): Judgement {
  const { cells, habits, above, below, restarts, follows } = around
  const words = byWords(facts, habits)
  const weight = cells + words + bySums(Math.max(above, below))
  if (weight >= CERTAIN.person || (weight === 0 && words === 0 && cells >= 0)) {
    return 'person'
  }
  // A name like any other, with only blanks against it, may be someone whose row is unfinished.
  const standsAsHeading =
    facts.isOutlined || restarts || above + below > 1 || (follows !== 'person' && cells < 0)
  const isNobody =
    weight <= CERTAIN.nobody &&
    (words < 0 || standsAsHeading) &&
    !(hasOwnMark(facts) && isDescribed(facts))
  return isNobody ? kindOfNobody(facts, around) : 'doubtful'
}

/** Headings come in sets. A doubtful row that is laid out as a certain heading is, is one too. */
function withSectionPeers(
  rows: readonly RowFacts[],
  judgements: Judgement[],
  weights: readonly number[],
): Judgement[] {
  function shapeOf(facts: RowFacts): string {
    const { isOutlined, hasFigures, ordinal, described } = facts
    return [labelColumnOf(facts), isOutlined, hasFigures, ordinal === undefined, described].join()
  }
  const shapes = new Set(rows.filter((_, at) => judgements[at] === 'section').map(shapeOf))
  return rows.map((facts, at) => {
    const judged = judgements[at] ?? 'doubtful'
    if (
      facts.name === 'personal' ||
      facts.hasCode ||
      facts.isQuestionable ||
      judgements[at + 1] !== 'person' ||
      shapes.size === 0 ||
      !shapes.has(shapeOf(facts))
    ) {
      return judged
    }
    const cells = weights[at] ?? 0
    if (judged === 'doubtful' && cells < 0) {
      return 'section'
    }
    return judged === 'person' && cells === 0 ? 'doubtful' : judged
  })
}

export function judgeRows(rows: readonly RowFacts[]): Judgement[] {
  const habits = habitsOf(rows)
  const footer = footerStart(rows)
  const restartsAfter = (at: number): boolean =>
    rows[at + 1]?.ordinal === 1 && !rows[at + 1]?.isHeadings
  const weights = rows.map((facts, at) => byCells(facts, habits, restartsAfter(at)))
  const countsFrom = (least: number): boolean[] =>
    rows.map(
      (facts, at) =>
        at < footer &&
        facts.hasName &&
        !facts.isHeadings &&
        (facts.name === 'personal'
          ? hasOwnMark(facts) || facts.hasFigures || (weights[at] ?? 0) >= 0
          : (weights[at] ?? 0) + byWords(facts, habits) >= least),
    )
  // Sums are sought with and without the rows that are only likely to be people, and then
  // without those of them that prove to be sums themselves.
  const likely = countsFrom(0)
  const findSums = [likely, countsFrom(CERTAIN.person + 1)].map((counts) => sumFinder(rows, counts))
  const isSum = (at: number): boolean =>
    rows[at]?.name !== 'personal' &&
    findSums.some((find) => Math.max(...Object.values(find(at))) > 1)
  findSums.push(
    sumFinder(
      rows,
      likely.map((counts, at) => counts && !isSum(at)),
    ),
  )
  const last = likely.lastIndexOf(true)
  const judgements: Judgement[] = []

  function longestSums(at: number): Summing {
    const sums = findSums.map((find) => find(at))
    return {
      above: Math.max(0, ...sums.map(({ above }) => above)),
      below: Math.max(0, ...sums.map(({ below }) => below)),
    }
  }

  function judge(facts: RowFacts, at: number): Judgement {
    if (facts.isHeadings || at >= footer) {
      return at >= footer ? 'note' : 'header'
    }
    if (facts.isQuestionable && !facts.isOutlined) {
      return 'doubtful'
    }
    const { above, below } = facts.hasName && facts.name === 'personal' ? NO_SUM : longestSums(at)
    const around = {
      habits,
      above,
      below,
      cells: weights[at] ?? 0,
      restarts: restartsAfter(at),
      follows: judgements.at(-1) ?? 'header',
      isTrailing: last >= 0 && at > last,
    }
    if (!facts.hasName) {
      return judgeNameless(facts, around)
    }
    return facts.name === 'personal' ? judgePersonal(facts, around) : judgeNamed(facts, around)
  }
  for (const facts of rows) {
    judgements.push(judge(facts, judgements.length))
  }
  return withSectionPeers(rows, judgements, weights)
}
