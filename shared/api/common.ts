import * as z from 'zod'
import { CHECK_STATUSES } from '../compliance/checks.ts'
import { figuresSchema } from '../compliance/figures.ts'
import type { findingSchema } from '../core/finding-schema.ts'
import { findingsSchema } from '../core/finding-schema.ts'
import { LIMITS } from '../core/limits.ts'
import { recordSchema } from '../roster/records.ts'
import { mappingSchema } from '../tables/mapping.ts'

export const MEDIA = {
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  csv: 'text/csv',
  ics: 'text/calendar',
  json: 'application/json',
  png: 'image/png',
  jpeg: 'image/jpeg',
  webp: 'image/webp',
} as const

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    requestId: z.string(),
    findings: findingsSchema,
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem document.' })

export const layoutSchema = z
  .object({
    sheets: z.array(z.string()),
    sheet: z.string(),
    headerRow: z.int(),
    columns: z.array(
      z.object({ letter: z.string(), title: z.string(), field: z.string().optional() }),
    ),
  })
  .meta({ id: 'Layout' })

export const complianceReportFields = {
  checks: z.array(
    z
      .object({
        code: z.string(),
        status: z.enum(CHECK_STATUSES),
        title: z.string(),
        detail: z.string(),
        citation: z.string(),
      })
      .meta({ id: 'LegalCheck' }),
  ),
  figures: figuresSchema,
  notice: z.string().meta({ description: 'Says that this is not legal advice.' }),
}

export const timelineSchema = z.array(
  z.object({
    code: z.string(),
    on: z.string(),
    label: z.string(),
    citation: z.string().optional(),
  }),
)

export const doneSchema = z.object({ done: z.literal(true) })
export const doneWithFindingsSchema = doneSchema.extend({ findings: findingsSchema })
export const DONE = { done: true } as const

export function countQuery(
  least: number,
  most: number,
): z.ZodPipe<z.ZodPipe<z.ZodString, z.ZodTransform<number, string>>, z.ZodInt> {
  return z
    .string()
    .transform((digits) => (/^\d+$/.test(digits) ? Number(digits) : Number.NaN))
    .pipe(z.int().min(least).max(most))
}

export const flagQuery = z.stringbool().optional()
export const previewQuery = z.object({
  preview: flagQuery.meta({ description: 'Gives the answer, and changes nothing.' }),
})
export const languageQuery = z.enum(['vi', 'en']).default('vi')
export const mappingQuery = z.string().optional().meta({ description: 'A `Mapping`, as JSON.' })

export const PAGE_SIZE = 100
export const MOST_EXPLANATIONS = 1_000

export const pageQuery = {
  offset: countQuery(0, 10_000_000).default(0),
  limit: countQuery(1, LIMITS.people).default(PAGE_SIZE),
}

export const pageFields = { total: z.int(), offset: z.int(), limit: z.int() }

/** Left to the rule compiler, whose errors name the part at fault. */
export const uncheckedRulesSchema = z
  .unknown()
  .optional()
  .meta({ $ref: '#/components/schemas/Rules' })

export const listUploadSchema = z
  .strictObject({
    people: z.array(recordSchema).optional(),
    file: z
      .base64()
      .optional()
      .meta({ description: 'A file instead of `people`, to send it together with rules.' }),
    mapping: mappingSchema.optional(),
  })
  .meta({ id: 'ListUpload' })

export const calculationUploadSchema = listUploadSchema
  .extend({
    preset: z.string().optional(),
    pool: z.int().min(1).max(LIMITS.shares).optional(),
    rules: uncheckedRulesSchema,
  })
  .meta({ id: 'CalculationUpload' })

export type ApiFinding = z.output<typeof findingSchema>
export type Problem = z.output<typeof problemSchema>
