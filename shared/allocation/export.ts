import type { Language, Text } from '../core/language.ts'
import { COMMON_FIELDS, DESCRIPTIVE_FIELDS } from '../roster/fields.ts'
import type { Person } from '../roster/person.ts'
import { LIST_SHEET } from '../roster/template.ts'
import { showCell } from '../rules/columns.ts'
import type { Line } from '../rules/explain.ts'
import { words as ruleWords } from '../rules/messages.ts'
import type { Column, Rules } from '../rules/schema.ts'
import type { Output, OutputRow } from '../tables/output.ts'
import type { Cell } from '../tables/sheet.ts'
import { words } from './messages.ts'

type Listed = Pick<Person, 'id' | 'name' | 'details' | 'inputs'>

export interface ExportOptions {
  rules: Rules
  priceOf(person: Listed): number
  language: Language
  /** Called once for each person, in order, so that only one explanation is in memory. */
  resultOf(index: number): { eligible: boolean; shares: number; lines: Line[] }
}

const LAST_STEPS = {
  capped: words.capped,
  rounding: words.rounded,
  remainder: words.withRemainder,
  demand: words.granted,
  adjustment: words.adjusted,
}

/** An input as a spreadsheet cell that the reader takes back unchanged. */
export function inputCell(
  column: Column,
  inputs: Listed['inputs'],
  rules: Rules,
  language: Language,
): Cell | undefined {
  const cell = inputs[column.name]
  if (typeof cell === 'string') {
    return { date: cell }
  }
  if (typeof cell === 'boolean') {
    return cell ? 'x' : ''
  }
  return Array.isArray(cell) ? showCell(column, cell, rules.columns)[language] : cell
}

/** The list with a column for each step of the calculation. It reads back as a published list. */
export function allocationTable(
  people: readonly Listed[],
  { rules, priceOf, language, resultOf }: ExportOptions,
): Output {
  const inputs = rules.columns.filter(
    ({ name }) =>
      name !== 'published' && people.some((person) => person.inputs[name] !== undefined),
  )
  const details = ([...DESCRIPTIVE_FIELDS, 'idNumber'] as const).filter(
    (name) =>
      !inputs.some(
        (column) => column.name === name || column.label.vi === COMMON_FIELDS[name].label.vi,
      ) && people.some((person) => person.details[name]),
  )
  const stepLabels = new Map<string, Text>([
    ...rules.steps.map(({ name, label }) => [name, label] as const),
    ['shares', rules.shares.label],
    ...(rules.cap ? [['cap', rules.cap.label] as const] : []),
    ...Object.entries(LAST_STEPS),
  ])

  const results = people.map((_, index) => {
    const { lines, ...outcome } = resultOf(index)
    const steps = lines.filter(
      ({ kind, name }) => kind !== 'input' && kind !== 'exclusion' && stepLabels.has(name),
    )
    const reasons = lines
      .filter(({ kind }) => kind === 'exclusion' || kind === 'adjustment')
      .map((line) => (line.detail ?? line.label)[language])
    return {
      ...outcome,
      reasons,
      steps: Object.fromEntries(
        steps.map(({ name, figure, value }) => [name, figure ?? value[language]]),
      ),
    }
  })
  const steps = [...stepLabels].filter(([name]) => results.some((result) => name in result.steps))

  const titles = [
    ...[
      COMMON_FIELDS.id,
      COMMON_FIELDS.name,
      ...details.map((name) => COMMON_FIELDS[name]),
      ...inputs,
    ].map(({ label }) => label),
    ...steps.map(([, label], index) => words.step({ number: index + 1, label })),
    words.eligible,
    COMMON_FIELDS.published.label,
    words.amount,
    COMMON_FIELDS.remarks.label,
  ]
  const rows = results.map((result, index): OutputRow => {
    const person = people[index] as Listed
    return {
      cells: [
        person.id,
        person.name,
        ...details.map((name) => person.details[name]),
        ...inputs.map((column) => inputCell(column, person.inputs, rules, language)),
        ...steps.map(([name]) => result.steps[name]),
        (result.eligible ? ruleWords.yes : ruleWords.no)[language],
        result.shares,
        result.shares * priceOf(person),
        result.reasons.join(' '),
      ],
    }
  })
  return {
    name: LIST_SHEET[language],
    columns: titles.map((title, index) => ({
      title: title[language],
      width: index > 0 && index < 4 ? 26 : 17,
    })),
    rows,
  }
}
