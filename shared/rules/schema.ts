import * as z from 'zod'
import { LIMITS } from '../core/limits.ts'
import { reporting } from '../core/validation.ts'
import { isIsoDate } from '../vietnam/dates.ts'
import { faults } from './messages.ts'

const sentence = z.string().trim().min(1).max(1_000)
export const textSchema = z.strictObject({ vi: sentence, en: sentence }).meta({ id: 'Text' })

export const LONGEST_NAME = 60

const name = z
  .string()
  .max(LONGEST_NAME)
  .refine((candidate) => /^[A-Za-z]\w*$/.test(candidate), reporting(faults.badName({})))
const formula = z.string().meta({ description: `At most ${LIMITS.formulaCharacters} characters.` })
const figure = z.number().min(-1e15).max(1e15)
const spellings = z.array(z.string().trim().min(1).max(200)).max(100)
const optionIds = z.array(name).min(1).max(500)

const described = { label: textSchema, clause: textSchema.optional() }
const part = { name, ...described }

/** `from` and `upTo` include their edge; `over` and `under` leave it out. A missing edge is open. */
const edges = {
  from: figure.optional(),
  over: figure.optional(),
  upTo: figure.optional(),
  under: figure.optional(),
}

const option = z.strictObject({
  id: name,
  label: textSchema,
  aliases: spellings.optional(),
  /** Counts on top of the highest title instead of competing with it. */
  added: z.boolean().optional(),
  /** Has no figures of its own: the list must name the option that it ranks with. */
  needsEquivalent: z.boolean().optional(),
  /** An insider in law, where the title's own words do not show it. */
  insider: z.boolean().optional(),
})

const column = {
  ...part,
  headers: spellings.optional(),
  /** The list may leave the column out, or any cell of it blank. */
  optional: z.boolean().optional(),
  /** The list must have the column, but a cell may be blank. */
  blankAllowed: z.boolean().optional(),
}

const columnSchema = z
  .discriminatedUnion('type', [
    z.strictObject({
      ...column,
      type: z.literal('number'),
      whole: z.boolean().optional(),
      unit: z.enum(['years', 'months']).optional(),
      min: figure.optional(),
      max: figure.optional(),
      /** Words that a cell may hold instead of a number. */
      options: z.array(option).max(20).optional(),
    }),
    z.strictObject({
      ...column,
      type: z.literal('choice'),
      /** In order of rank, highest first. */
      options: z.array(option).min(1).max(500),
      several: z.enum(['highest', 'added']).optional(),
    }),
    z.strictObject({ ...column, type: z.literal('equivalent'), of: name }),
    z.strictObject({ ...column, type: z.literal('date') }),
    z.strictObject({ ...column, type: z.literal('flag') }),
    z.strictObject({ ...column, type: z.literal('nationality') }),
  ])
  .meta({ id: 'RuleColumn' })

const stepSchema = z
  .discriminatedUnion('kind', [
    z.strictObject({ ...part, kind: z.literal('constant'), value: figure }),
    z.strictObject({ ...part, kind: z.literal('formula'), formula }),
    z.strictObject({
      ...part,
      kind: z.literal('lookup'),
      keys: z.array(name).min(1).max(2),
      /** `for` holds one list of options for each key. */
      rows: z
        .array(z.strictObject({ for: z.array(optionIds).min(1).max(2), value: figure }))
        .min(1)
        .max(1_000),
    }),
    z.strictObject({
      ...part,
      kind: z.literal('bands'),
      of: name,
      /** A choice column, when its options have different bands. */
      key: name.optional(),
      bands: z
        .array(z.strictObject({ for: optionIds.optional(), ...edges, value: figure }))
        .min(1)
        .max(200),
    }),
    z.strictObject({
      ...part,
      kind: z.literal('service'),
      unit: z.enum(['years', 'months']),
      /** A date column, or number columns with a unit. The first that is filled in counts. */
      from: z.array(name).min(1).max(3),
    }),
    z.strictObject({
      ...part,
      kind: z.literal('total'),
      formula,
      /** A choice column. Each person then reads the total of those with their own option. */
      by: name.optional(),
      /** What the calculator assumes when it knows only one person. */
      assumed: figure.optional(),
    }),
    z.strictObject({
      ...part,
      kind: z.literal('groups'),
      groups: z
        .array(
          z.strictObject({
            ...described,
            enabled: z.boolean(),
            criteria: z.array(textSchema).max(20).optional(),
            /** Who is in the group. Everyone, if it is left out. */
            when: formula.optional(),
            formula: formula.optional(),
          }),
        )
        .min(1)
        .max(20),
    }),
  ])
  .meta({ id: 'RuleStep' })

const checkSchema = z
  .discriminatedUnion('kind', [
    z.strictObject({
      ...part,
      kind: z.literal('range'),
      of: name,
      key: name,
      ranges: z
        .array(z.strictObject({ for: optionIds, ...edges }))
        .min(1)
        .max(200),
    }),
    z.strictObject({ ...part, kind: z.literal('warning'), when: formula }),
  ])
  .meta({ id: 'RuleCheck' })

export const rulesSchema = z
  .strictObject({
    version: z.literal(1),
    label: textSchema,
    referenceDate: z.iso.date().refine(isIsoDate),
    columns: z.array(columnSchema).max(60),
    steps: z.array(stepSchema).max(200),
    checks: z.array(checkSchema).max(60).default([]),
    /** Someone is eligible when no exclusion holds. Each label is the reason they are given. */
    exclusions: z
      .array(z.strictObject({ ...part, when: formula }))
      .max(60)
      .default([]),
    shares: z.strictObject({ ...described, formula }),
    /** Nobody's figure passes it. The excess goes to the others, in proportion to theirs. */
    cap: z.strictObject({ ...described, formula }).optional(),
    rounding: z.strictObject({
      unit: z.int().min(1).max(1_000_000),
      clause: textSchema.optional(),
    }),
    /** Who takes what is left of the pool. Without it, the remainder stays unallocated. */
    remainder: z.strictObject({ ...described, when: formula }).optional(),
    /** Requests that fit in the pool are met in full, and the formula only limits the rest. */
    demandFirst: z.strictObject({ clause: textSchema.optional() }).optional(),
    /** How silent or ambiguous clauses were read. */
    readings: z.array(textSchema).max(60).default([]),
  })
  .meta({ id: 'Rules' })

export type Rules = z.output<typeof rulesSchema>
export type Column = Rules['columns'][number]
export type ColumnOf<Type extends Column['type']> = Extract<Column, { type: Type }>
export type Option = z.output<typeof option>
export type Step = Rules['steps'][number]
export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>
export type Check = Rules['checks'][number]
export type Edges = z.output<z.ZodObject<typeof edges>>
export type Part = z.output<z.ZodObject<typeof part>>
