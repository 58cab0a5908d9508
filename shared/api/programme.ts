import * as z from 'zod'
import { allocatedPersonSchema, totalsFields } from '../allocation/report-schema.ts'
import { findingsSchema } from '../core/finding-schema.ts'
import { dateSchema, lineSchema, reasonSchema } from '../core/schemas.ts'
import { paymentSchema } from '../payments/payment-schema.ts'
import {
  attachedRegulationSchema,
  DUTIES,
  escrowSchema,
  issuerSchema,
  marketPriceSchema,
  PHASES,
  resolutionSchema,
  roundSchema,
  STATUSES,
  scheduleSchema,
} from '../programme/programme.ts'
import { rosterChangeSchema } from '../programme/roster-changes.ts'
import { termsOverridesSchema, termsSchema } from '../programme/terms.ts'
import { recordSchema } from '../roster/records.ts'
import { rulesSchema } from '../rules/schema.ts'
import { rememberedSchema } from '../tables/remembered.ts'
import {
  flagQuery,
  listUploadSchema,
  MOST_EXPLANATIONS,
  mappingQuery,
  pageFields,
  pageQuery,
  previewQuery,
  uncheckedRulesSchema,
} from './common.ts'
import { ADMINS, ANY_STAFF, contracts, RUNS_PROGRAMMES } from './contract.ts'

export const completionSchema = z.object({
  endedOn: z.string(),
  early: z.boolean(),
  issued: z.int(),
  cancelled: z.int(),
  refundsOwed: z.int().meta({ description: 'Đồng.' }),
  past: z
    .literal(true)
    .optional()
    .meta({ description: 'It was run elsewhere, and entered afterwards.' }),
})

const milestonesSchema = z.strictObject({
  commissionAnsweredOn: dateSchema.nullish(),
  plannedEndOn: dateSchema.nullish(),
  releasesOn: z
    .array(dateSchema)
    .max(241)
    .optional()
    .meta({ description: 'One for each different number of months in the lock-ups, in order.' }),
  done: z
    .array(z.enum(DUTIES))
    .max(DUTIES.length)
    .optional()
    .meta({ description: 'The legal duties that are done.' }),
})

const summarySchema = z.object({
  id: z.string(),
  companyId: z.string(),
  name: z.string(),
  status: z.enum(STATUSES),
  phase: z.enum(PHASES),
  ...totalsFields,
  confirmed: z.int(),
  headcount: z.int(),
  createdAt: z.string(),
})

export const programmeSchema = summarySchema
  .extend({
    version: z.int().meta({
      description: 'Send it as `If-Match` to be refused if someone else has changed the programme.',
    }),
    preset: z.string().nullable(),
    issuer: issuerSchema,
    terms: termsSchema,
    unconfirmed: z.array(termsOverridesSchema.keyof()).meta({
      description:
        'The terms that are still the preset’s, or follow from earlier issuances. Sending one, even unchanged, confirms it.',
    }),
    poolFollowsList: z
      .boolean()
      .meta({ description: 'No pool was given for the board’s list, so it is the list’s total.' }),
    rules: rulesSchema,
    rememberedMapping: rememberedSchema.nullable(),
    eligible: z.int(),
    fingerprint: z.string(),
    approval: resolutionSchema.nullable(),
    opensOn: z.string().nullable(),
    registrationEndsOn: z.string().nullable(),
    paymentEndsOn: z.string().nullable(),
    escrow: escrowSchema.nullable(),
    rounds: z.array(roundSchema),
    completion: completionSchema.nullable(),
    milestones: milestonesSchema,
    regulation: attachedRegulationSchema.nullable(),
    marketPrice: marketPriceSchema.nullable(),
    today: z.string(),
    findings: findingsSchema,
  })
  .meta({ id: 'Programme' })

export type ProgrammeSummary = z.output<typeof summarySchema>
export type ProgrammeView = z.output<typeof programmeSchema>

const settings = {
  name: lineSchema(200).min(1),
  preset: z.string().optional().meta({
    description: 'Supplies the rules and terms. Changing a draft to another replaces both.',
  }),
  copyOf: z
    .string()
    .optional()
    .meta({ description: 'An earlier programme to take the issuer, terms and rules from.' }),
  companyId: z.string().optional().meta({
    description: 'Without it, the company that has the issuer’s registration number, or a new one.',
  }),
  issuer: issuerSchema.optional(),
  terms: termsOverridesSchema.optional(),
  rules: uncheckedRulesSchema,
}

const openingSchema = scheduleSchema.extend({
  escrow: escrowSchema.nullish(),
  memoTemplate: termsSchema.shape.memoTemplate.optional(),
})
const withReason = z.strictObject({ reason: reasonSchema })
const step = { access: RUNS_PROGRAMMES, response: programmeSchema } as const

export const programmeApi = contracts({
  listProgrammes: {
    method: 'GET',
    path: '/programmes',
    summary: 'List programmes, newest first',
    access: ANY_STAFF,
    query: z.object(pageQuery),
    response: z.object({ ...pageFields, programmes: z.array(summarySchema) }),
  },
  createProgramme: {
    ...step,
    method: 'POST',
    path: '/programmes',
    summary: 'Create a draft',
    status: 201,
    body: z.strictObject(settings),
  },
  getProgramme: {
    method: 'GET',
    path: '/programmes/{id}',
    summary: 'Get a programme',
    access: ANY_STAFF,
    response: programmeSchema,
  },
  updateProgramme: {
    ...step,
    method: 'PATCH',
    path: '/programmes/{id}',
    versionOf: 'programme',
    summary:
      "Change a draft's terms or rules, or any programme's name, issuer, milestones or market price",
    query: previewQuery,
    body: z
      .strictObject({
        ...settings,
        milestones: milestonesSchema,
        marketPrice: marketPriceSchema.nullable(),
      })
      .partial(),
  },
  completeInPast: {
    method: 'POST',
    path: '/programmes/{id}/past-completion',
    versionOf: 'programme',
    summary: 'Enter a draft as an issuance that ended earlier, with its allocation as the holdings',
    access: RUNS_PROGRAMMES,
    body: resolutionSchema.partial().extend({ endedOn: dateSchema }),
    response: completionSchema.extend({ findings: findingsSchema }),
  },
  putRoster: {
    method: 'PUT',
    path: '/programmes/{id}/roster',
    versionOf: 'programme',
    summary: "Replace a draft's roster, or preview what that would change",
    access: RUNS_PROGRAMMES,
    query: z.object({ mapping: mappingQuery, preview: flagQuery }),
    upload: true,
    describedBody: listUploadSchema,
    response: z.object({
      ...totalsFields,
      people: z.int(),
      eligible: z.int(),
      added: z.int(),
      removed: z.int(),
      changed: z.int(),
      changes: z.array(rosterChangeSchema).meta({ description: 'The first 1,000.' }),
      findings: findingsSchema,
    }),
  },
  getRoster: {
    method: 'GET',
    path: '/programmes/{id}/roster',
    summary: 'Get the roster as a list to calculate with, without ID or contact details',
    access: RUNS_PROGRAMMES,
    response: z.object({ people: z.array(recordSchema) }),
  },
  getAllocation: {
    method: 'GET',
    path: '/programmes/{id}/allocation',
    summary: 'Get the allocation',
    access: ANY_STAFF,
    query: z.object({
      ...pageQuery,
      explain: flagQuery.meta({
        description: `A page then holds at most ${MOST_EXPLANATIONS} people.`,
      }),
    }),
    response: z.object({
      ...totalsFields,
      ...pageFields,
      fingerprint: z.string(),
      people: z.array(
        allocatedPersonSchema.extend({
          department: z.string().optional(),
          title: z.string().optional(),
          employer: z.string().optional(),
          tier: z.string().optional(),
          price: z.int(),
          formulaShares: z.int(),
          adjustment: z.object({ shares: z.int(), reason: z.string() }).nullable(),
        }),
      ),
      findings: findingsSchema,
    }),
  },
  approve: {
    method: 'POST',
    path: '/programmes/{id}/approval',
    versionOf: 'programme',
    summary: 'Approve the draft, which freezes its rules, roster and result',
    access: RUNS_PROGRAMMES,
    body: resolutionSchema.extend({
      fingerprint: z.string().optional().meta({
        description: 'Of the draft that was reviewed. A draft that has changed since is refused.',
      }),
    }),
    response: z.object({ fingerprint: z.string(), findings: findingsSchema }),
  },
  withdrawApproval: {
    ...step,
    method: 'POST',
    path: '/programmes/{id}/approval/withdrawal',
    versionOf: 'programme',
    summary: 'Return an approved programme to draft',
    body: withReason,
  },
  previewOpening: {
    method: 'POST',
    path: '/programmes/{id}/opening/preview',
    summary: 'See the payment page that opening would give',
    access: RUNS_PROGRAMMES,
    body: openingSchema,
    response: z.object({ payment: paymentSchema.nullable(), findings: findingsSchema }),
  },
  open: {
    ...step,
    method: 'POST',
    path: '/programmes/{id}/opening',
    versionOf: 'programme',
    summary: 'Open the programme',
    body: openingSchema,
  },
  extendDeadlines: {
    ...step,
    method: 'POST',
    path: '/programmes/{id}/extension',
    versionOf: 'programme',
    summary: 'Extend deadlines',
    body: withReason.extend({
      registrationEndsOn: dateSchema.optional(),
      paymentEndsOn: dateSchema.optional(),
      roundEndsOn: dateSchema.optional(),
    }),
  },
  changeEscrow: {
    ...step,
    method: 'PUT',
    path: '/programmes/{id}/escrow',
    versionOf: 'programme',
    summary: 'Change the escrow account',
    access: ADMINS,
    body: withReason.extend({ escrow: escrowSchema }),
  },
})
