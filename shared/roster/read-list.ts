import type { CompiledRules } from '../rules/compile.ts'
import { compileRules } from '../rules/compile.ts'
import { indexSpellings, optionsOf, spellingKey } from '../rules/options.ts'
import type { Rules } from '../rules/schema.ts'
import type { Mapping } from '../tables/mapping.ts'
import { headerFaults } from '../tables/messages.ts'
import type { Remembered } from '../tables/remembered.ts'
import { recall } from '../tables/remembered.ts'
import type { Sheet } from '../tables/sheet.ts'
import { rosterShape } from './fields.ts'
import { withNewOptions } from './new-options.ts'
import { type Roster, readRoster } from './read-roster.ts'

export interface ReadList {
  roster: Roster
  /** With the titles that the mapping adds. */
  compiled: CompiledRules
}

/** Earlier answers, without those that name what these rules lack. */
function fitting(
  { columns, values, options, ...rest }: Remembered['mapping'],
  rules: Rules,
): Mapping {
  const fields = new Set(rosterShape(rules).fields.map(({ name }) => name))
  const hasOption = (field: string, name: string): boolean => {
    const known = optionsOf(
      rules.columns.find((column) => column.name === field),
      rules.columns,
    )
    return known.some(({ id }) => id === name) || indexSpellings(known).has(spellingKey(name))
  }
  const kept = <Answer>(
    answers: Record<string, Answer> = {},
    fits: (answer: Answer) => boolean,
  ): Record<string, Answer> =>
    Object.fromEntries(Object.entries(answers).filter(([, answer]) => fits(answer)))
  const byField = <Answer>(
    answers: Record<string, Record<string, Answer>> = {},
    fits: (field: string, answer: Answer) => boolean,
  ): typeof answers =>
    Object.fromEntries(
      Object.entries(answers).map(([field, own]) => [
        field,
        kept(own, (answer) => fits(field, answer)),
      ]),
    )
  return {
    ...rest,
    columns: kept(columns, (field) => field === null || fields.has(field)),
    values: byField(values, (field, name) => field === 'foreign' || hasOption(field, name)),
    options: byField(options, (field, { like }) => hasOption(field, like)),
  }
}

/** `answers` over those that a like file had. Undefined if there was none, or they name columns. */
export function recalledMapping(
  sheets: readonly Sheet[],
  rules: Rules,
  answers: Mapping,
  remembered: readonly Remembered[],
): Mapping | undefined {
  const recalled = answers.columns ? undefined : recall(sheets, remembered)
  return recalled && { ...fitting(recalled, rules), ...answers }
}

/** Reads a list under its mapping, which may add to the rules. */
export function readList(
  sheets: readonly Sheet[],
  given: CompiledRules,
  answers: Mapping = {},
  remembered: readonly Remembered[] = [],
): ReadList {
  const recalled = recalledMapping(sheets, given.rules, answers, remembered)
  const mapping = recalled ?? answers
  const rules = withNewOptions(given.rules, mapping)
  const compiled = rules === given.rules ? given : compileRules(rules)
  const roster = readRoster(sheets, compiled.rules, mapping)
  if (recalled) {
    roster.findings.push(headerFaults.recalled({}))
  }
  return { roster, compiled }
}
