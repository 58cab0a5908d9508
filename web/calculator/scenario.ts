import * as z from 'zod'
import { fromBase64, toBase64 } from '../../shared/core/bytes.ts'
import { attempt, type Finding, Refusal } from '../../shared/core/findings.ts'
import { parseOrRefuse } from '../../shared/core/validation.ts'
import { planFromRules } from '../../shared/points/from-rules.ts'
import { emptyPlan, type Plan, planFindings } from '../../shared/points/plan.ts'
import { rulesFromPlan } from '../../shared/points/to-rules.ts'
import { boardList } from '../../shared/presets/board-list.ts'
import { PRESETS, REGULATIONS } from '../../shared/presets/index.ts'
import type { Preset } from '../../shared/presets/preset.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import {
  DEFAULT_TERMS,
  type StoredTerms,
  type Terms,
  termsSchema,
  withDefaultTerms,
} from '../../shared/programme/terms.ts'
import { type PersonRecord, readRecord, recordSchema } from '../../shared/roster/records.ts'
import { essentialColumns } from '../../shared/roster/template.ts'
import { type CompiledRules, compileRules } from '../../shared/rules/compile.ts'
import { type Rules, rulesSchema } from '../../shared/rules/schema.ts'
import { dateInVietnam } from '../../shared/vietnam/dates.ts'
import { POINTS_START } from '../ui/points/messages.ts'

/** The rules and terms being tried, and the preset that they began as. */
export interface Scenario {
  presetId: string
  rules: Rules
  terms: Terms
  /** The points form, which holds more than its rules do while it is half filled. */
  plan?: Plan
}

export function scenarioOf({ id, rules, terms }: Preset): Scenario {
  return { presetId: id, rules, terms }
}

const EXAMPLE_ROW = 5

const POINTS: Preset = {
  ...POINTS_START,
  rules: rulesFromPlan(emptyPlan(dateInVietnam(new Date()))),
  terms: { ...DEFAULT_TERMS, pool: 1_000_000, price: DEFAULT_TERMS.par },
}

/** A company's own list or points, and then the published regulations. */
export const STARTS = [boardList, POINTS, ...REGULATIONS]

/** Until a pool is typed, the board's list is its own total. */
export function followsList({ presetId, terms }: Scenario): boolean {
  return presetId === boardList.id && terms.pool === boardList.terms.pool
}

export function presetOf({ presetId }: Pick<Scenario, 'presetId'>): Preset {
  return STARTS.find(({ id }) => id === presetId) ?? PRESETS[0]
}

export function planOf({ plan, rules }: Scenario): Plan | undefined {
  return plan ?? planFromRules(rules)
}

export function unfinishedIn({ plan }: Scenario): Finding[] {
  return plan ? planFindings(plan) : []
}

/** Work in the points form stays under the start that it began from. */
export function isByPoints(scenario: Scenario): boolean {
  return scenario.presetId === POINTS.id && planOf(scenario) !== undefined
}

export function isEdited(scenario: Scenario): boolean {
  const preset = presetOf(scenario)
  return scenario.rules !== preset.rules || scenario.terms !== preset.terms
}

export function checkScenario({ rules, terms }: Scenario): {
  compiled?: CompiledRules
  termFaults: Finding[]
} {
  const compiled = attempt(() => compileRules(rules))
  const parsed = attempt(() => parseOrRefuse(termsSchema, terms))
  const termFaults = parsed instanceof Refusal ? parsed.findings : []
  return {
    compiled: compiled instanceof Refusal || termFaults.length > 0 ? undefined : compiled,
    termFaults,
  }
}

/** What someone typed under "What would I get?". It has no field for a name or an ID number. */
export interface Answers {
  inputs: PersonRecord
  totals: Record<string, number | undefined>
}

const sharedSchema = z.object({
  presetId: z.string(),
  rules: rulesSchema.optional(),
  terms: z
    .looseObject({})
    .transform((stored) => withDefaultTerms(stored as StoredTerms))
    .pipe(termsSchema)
    .optional(),
  inputs: recordSchema.default({}),
  totals: z.record(z.string(), z.number()).default({}),
})

/** A scenario from storage or a link, either of which may be damaged or from another release. */
export function readShared(shared: unknown): { scenario: Scenario; answers: Answers } | undefined {
  const { data } = sharedSchema.safeParse(shared)
  if (!data) {
    return undefined
  }
  const preset = scenarioOf(presetOf(data))
  return {
    scenario: { ...preset, rules: data.rules ?? preset.rules, terms: data.terms ?? preset.terms },
    answers: data,
  }
}

export function linkTo(scenario: Scenario, { inputs, totals }: Answers): string {
  const { presetId, rules, terms } = scenario
  const preset = presetOf(scenario)
  const shared = {
    presetId,
    inputs,
    totals,
    rules: rules === preset.rules ? undefined : rules,
    terms: terms === preset.terms ? undefined : terms,
  }
  const encoded = toBase64(new TextEncoder().encode(JSON.stringify(shared)))
  return `${location.origin}/#one/${encodeURIComponent(encoded)}`
}

export function readLink(encoded: string): ReturnType<typeof readShared> {
  try {
    return readShared(JSON.parse(new TextDecoder().decode(fromBase64(decodeURIComponent(encoded)))))
  } catch {
    return undefined
  }
}

/** An invented person, so that a regulation shows a worked result before anything is typed. */
export function exampleFor({ presetId, rules }: Scenario): Answers {
  const person = attempt(() => readRecord(samplePeople(presetId, EXAMPLE_ROW).at(-1) ?? {}, rules))
  const inputs = person instanceof Refusal ? {} : person.inputs
  const given = essentialColumns(rules).flatMap(({ name }) =>
    inputs[name] === undefined ? [] : [[name, inputs[name]]],
  )
  return { inputs: Object.fromEntries(given), totals: {} }
}
