import type { Rules } from '../../rules/schema.ts'
import type { Field } from '../../tables/header-names.ts'
import type { Table } from '../../tables/locate.ts'
import type { Row } from '../../tables/sheet.ts'
import type { LeavingSign } from '../leavers.ts'
import { leavingTest } from '../leavers.ts'
import { factsOf } from './facts.ts'
import { type Judgement, judgeRows } from './judge.ts'

/** `skip` is HR's own choice, and `leaver` follows from theirs. */
export type RowKind = Judgement | 'skip' | 'leaver'

export interface ClassifiedRow {
  row: Row
  kind: RowKind
  /** The words of a section or total row. */
  label: string
  /** Why they seem to have left, unless HR has said that they count. */
  leaving?: LeavingSign
}

export interface RowAnswers {
  answers: ReadonlyMap<number, 'skip' | 'person'>
  skipsLeavers: boolean
}

/** What each row under the header is, with HR's answers over the table's own evidence. */
export function classifyRows(
  table: Table,
  fields: readonly Field[],
  rules: Rules,
  { answers, skipsLeavers }: RowAnswers,
): ClassifiedRow[] {
  const facts = table.header.sheet.plain ? [] : factsOf(table, fields, rules)
  const judgements = judgeRows(facts)
  const signOf = leavingTest(table, rules)
  let section = ''
  return table.body.map((row, at): ClassifiedRow => {
    const label = facts[at]?.label ?? ''
    const judged = judgements[at] ?? 'person'
    const answer = answers.get(row.number)
    if (
      answer === 'person' ||
      (answer === 'skip' && (judged === 'person' || judged === 'doubtful'))
    ) {
      return { row, kind: answer, label }
    }
    section = judged === 'section' ? label : section
    const leaving = judged === 'person' ? signOf(row, section) : undefined
    return { row, kind: leaving && skipsLeavers ? 'leaver' : judged, label, leaving }
  })
}
