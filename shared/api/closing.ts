import * as z from 'zod'
import { findingsSchema } from '../core/finding-schema.ts'
import { LIMITS } from '../core/limits.ts'
import { dateSchema, reasonSchema } from '../core/schemas.ts'
import { balanceSchema } from '../ledger/balance.ts'
import { resolutionSchema, roundSchema } from '../programme/programme.ts'
import { priceSchema, sharesSchema } from '../programme/terms.ts'
import { recordSchema } from '../roster/records.ts'
import { doneSchema, listUploadSchema, mappingQuery } from './common.ts'
import { ADMINS, ANY_STAFF, contracts, RUNS_PROGRAMMES, SEES_PERSONAL_DATA } from './contract.ts'
import { completionSchema, programmeSchema } from './programme.ts'

const early = z
  .boolean()
  .optional()
  .meta({ description: 'Confirms acting before the deadline has passed.' })
const closing = { method: 'POST', access: RUNS_PROGRAMMES, response: programmeSchema } as const
const offersSchema = z
  .array(
    z.strictObject({
      personId: z.string(),
      shares: sharesSchema,
      name: z.string().optional().meta({ description: 'Not used, but a proposal has it.' }),
    }),
  )
  .min(1)
  .max(LIMITS.people)

export const closingApi = contracts({
  closeRegistration: {
    ...closing,
    path: '/programmes/{id}/registration-closing',
    versionOf: 'programme',
    summary: 'Close registration, and settle requests in demand mode',
    body: z.strictObject({ early }),
  },
  closePayments: {
    ...closing,
    path: '/programmes/{id}/payment-closing',
    versionOf: 'programme',
    summary: 'Close payments or a round, and forfeit what is unpaid',
    access: SEES_PERSONAL_DATA,
    body: z.strictObject({ early }),
  },
  addNewcomer: {
    ...closing,
    path: '/programmes/{id}/newcomers',
    versionOf: 'programme',
    summary: 'Add an eligible person who was not on the list, for redistribution',
    body: recordSchema,
    response: doneSchema,
  },
  proposeRound: {
    ...closing,
    path: '/programmes/{id}/rounds/proposal',
    summary: 'Divide the unsold shares by the original criteria, storing nothing',
    body: z.strictObject({
      people: z
        .array(z.strictObject({ personId: z.string(), wants: sharesSchema.optional() }))
        .min(1)
        .max(LIMITS.people),
      unit: sharesSchema
        .optional()
        .meta({ description: 'The rules’ rounding unit, if it is left out.' }),
    }),
    response: z.object({
      unsold: z.int(),
      left: z.int(),
      offers: z.array(z.object({ personId: z.string(), name: z.string(), shares: z.int() })),
    }),
  },
  openRound: {
    ...closing,
    path: '/programmes/{id}/rounds',
    versionOf: 'programme',
    summary: "Offer unsold shares, by a proposal or the board's own list",
    body: resolutionSchema.extend({
      endsOn: dateSchema,
      price: priceSchema.optional(),
      offers: offersSchema,
    }),
  },
  readRoundList: {
    ...closing,
    path: '/programmes/{id}/rounds/list',
    summary: 'Read the board’s list for a round from a sheet, storing nothing',
    upload: true,
    query: z.object({ mapping: mappingQuery }),
    describedBody: listUploadSchema,
    response: z.object({
      offers: z.array(z.object({ personId: z.string(), name: z.string(), shares: z.int() })),
      findings: findingsSchema,
    }),
  },
  getRound: {
    method: 'GET',
    path: '/programmes/{id}/rounds/{number}',
    summary: 'See who was offered what in a round, who answered and who paid',
    access: ANY_STAFF,
    response: roundSchema.extend({
      offers: z.array(
        z.object({
          personId: z.string(),
          name: z.string(),
          offered: z.int(),
          requested: z.int().nullable().meta({ description: 'Null until they answer.' }),
          confirmed: z.int(),
          due: z.int(),
        }),
      ),
    }),
  },
  previewCompletion: {
    method: 'GET',
    path: '/programmes/{id}/completion/preview',
    summary: 'Work out what closing payments, or completing, would give now',
    access: ANY_STAFF,
    response: completionSchema.pick({ issued: true, cancelled: true, refundsOwed: true }).extend({
      findings: findingsSchema.meta({ description: 'An error is a difference from the bank.' }),
      forfeited: z
        .object({ people: z.int(), shares: z.int() })
        .meta({ description: 'Confirmed, but not paid for.' }),
      affected: z
        .array(
          z.object({
            personId: z.string(),
            name: z.string(),
            paid: z.int(),
            lost: z.int(),
            kept: z.int(),
            refund: z.int(),
          }),
        )
        .meta({ description: 'Those who would lose shares, or be owed money.' }),
    }),
  },
  complete: {
    ...closing,
    path: '/programmes/{id}/completion',
    versionOf: 'programme',
    summary: 'End the issuance, closing whatever is still open and cancelling what is unsold',
    body: z.strictObject({
      endedOn: dateSchema,
      early,
      acceptDifference: reasonSchema.optional().meta({
        description: 'The reason for completing although the bank contradicts the books.',
      }),
    }),
    response: completionSchema.extend({ balance: balanceSchema, findings: findingsSchema }),
  },
  cancel: {
    ...closing,
    path: '/programmes/{id}/cancellation',
    versionOf: 'programme',
    summary: 'Cancel the programme. Everything paid is owed back',
    access: ADMINS,
    body: z.strictObject({ reason: reasonSchema }),
  },
})
