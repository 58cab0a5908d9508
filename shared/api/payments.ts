import * as z from 'zod'
import { balanceSchema } from '../ledger/balance.ts'
import { amountSchema, partSchema } from '../ledger/decision.ts'
import { LIMITS } from '../limits.ts'
import { OUTCOMES } from '../payments/preview.ts'
import { resolutionSchema } from '../programme/programme.ts'
import { priceSchema, sharesSchema } from '../programme/terms.ts'
import { recordSchema } from '../roster/records.ts'
import { dateSchema, lineSchema, reasonSchema } from '../schemas.ts'
import {
  countQuery,
  doneSchema,
  findingsSchema,
  MEDIA,
  mappingQuery,
  pageFields,
  pageQuery,
} from './common.ts'
import {
  ADMINS,
  ANY_STAFF,
  contracts,
  HANDLES_MONEY,
  RUNS_PROGRAMMES,
  SEES_PERSONAL_DATA,
} from './contract.ts'
import { completionSchema, programmeSchema } from './programmes.ts'

const lineFields = {
  date: z.string(),
  time: z.string().nullable(),
  amount: z.int().meta({ description: 'Negative for a debit.' }),
  memo: z.string(),
  reference: z.string().nullable(),
  personId: z.string().nullable(),
  reasonCode: z.string(),
  reason: z.string(),
}

const statementSchema = z.object({
  id: z.string(),
  from: z.string(),
  to: z.string(),
  opening: z.int().nullable(),
  closing: z.int().nullable(),
  counts: z.record(z.enum(OUTCOMES), z.int()),
})

export const MOVEMENT_STATES = ['review', 'late', 'decided', 'ignored', 'void'] as const

const movementSchema = z
  .object({
    id: z.string(),
    version: z.int(),
    ...lineFields,
    personName: z.string().nullable(),
    source: z.enum(['statement', 'manual']),
    state: z.enum(MOVEMENT_STATES),
    parts: z.array(
      z.object({ purpose: partSchema.shape.purpose, personId: z.string().nullable(), amount: z.int() }),
    ),
  })
  .meta({ id: 'Movement' })

const suggestionSchema = z.object({
  personId: z.string(),
  name: z.string(),
  amountDue: z.int(),
  evidence: z.array(z.string()),
})

const refundSchema = z.object({
  id: z.string(),
  personId: z.string().nullable(),
  name: z.string().meta({ description: 'For a sender who is not on the roster, their memo.' }),
  owed: z.int(),
  refunded: z.int(),
  paidOn: z.string().nullable(),
})

export type StatementSummary = z.output<typeof statementSchema>
export type Movement = z.output<typeof movementSchema>
export type QueuedMovement = Movement & { suggestions: z.output<typeof suggestionSchema>[] }
export type Refund = z.output<typeof refundSchema>

export const formatQuery = z.enum(['xlsx', 'csv']).default('xlsx')
const money = { method: 'POST', access: HANDLES_MONEY } as const

export const paymentsApi = contracts({
  previewStatement: {
    ...money,
    path: '/programmes/{id}/statements',
    summary: 'Read a bank statement, and preview what booking it would do',
    query: z.object({ mapping: mappingQuery }),
    upload: true,
    response: statementSchema.extend({
      lines: z.array(
        z.object({
          row: z.int(),
          ...lineFields,
          outcome: z.enum(OUTCOMES),
          personName: z.string().nullable(),
          shortfall: z.int().nullable().meta({
            description:
              'On a matched line, what its payer will owe once the statement is booked. Negative if they overpay.',
          }),
        }),
      ),
      findings: findingsSchema,
    }),
  },
  confirmStatement: {
    ...money,
    path: '/programmes/{id}/statements/{statementId}/confirmation',
    summary: 'Book exactly that preview',
    response: statementSchema,
  },
  listStatements: {
    method: 'GET',
    path: '/programmes/{id}/statements',
    summary: 'List the statements booked',
    access: HANDLES_MONEY,
    response: z.object({ statements: z.array(statementSchema) }),
  },
  listMovements: {
    method: 'GET',
    path: '/programmes/{id}/movements',
    summary: 'List the movements on the escrow account',
    access: HANDLES_MONEY,
    query: z.object({
      ...pageQuery,
      limit: countQuery(1, 1_000).default(100),
      state: z.enum(MOVEMENT_STATES).optional(),
      personId: z.string().optional(),
    }),
    response: z.object({ ...pageFields, movements: z.array(movementSchema) }),
  },
  getReviewQueue: {
    method: 'GET',
    path: '/programmes/{id}/review-queue',
    summary: 'List the transfers that need a decision, with ranked suggestions',
    access: HANDLES_MONEY,
    query: z.object({ ...pageQuery, limit: countQuery(1, 100).default(100) }),
    response: z.object({
      ...pageFields,
      movements: z.array(movementSchema.extend({ suggestions: z.array(suggestionSchema) })),
    }),
  },
  decide: {
    ...money,
    path: '/programmes/{id}/movements/{movementId}/decision',
    versionOf: 'movement',
    summary: 'Assign, split, refuse or set aside a transfer. Assigning a late one accepts it',
    body: z.strictObject({ parts: z.array(partSchema).min(1).max(50), reason: reasonSchema.optional() }),
    response: movementSchema,
  },
  undo: {
    ...money,
    path: '/programmes/{id}/movements/{movementId}/undo',
    versionOf: 'movement',
    summary: 'Reverse a match or decision by new entries',
    body: z.strictObject({ reason: reasonSchema }),
    response: movementSchema,
  },
  recordPayment: {
    ...money,
    path: '/programmes/{id}/payments',
    summary: 'Record a payment by hand. Its statement line will take its place',
    body: z.strictObject({
      personId: z.string(),
      amount: amountSchema,
      paidOn: dateSchema,
      reference: lineSchema(100).optional(),
      reason: reasonSchema.optional(),
      additional: z
        .boolean()
        .optional()
        .meta({ description: 'It is a second payment of the same sum on the same day.' }),
    }),
    response: movementSchema,
  },
  getBalance: {
    method: 'GET',
    path: '/programmes/{id}/balance',
    summary: 'See where every share and đồng is',
    access: ANY_STAFF,
    response: balanceSchema,
  },
  listRefunds: {
    method: 'GET',
    path: '/programmes/{id}/refunds',
    summary: 'List refunds owed and paid',
    access: HANDLES_MONEY,
    query: z.object(pageQuery),
    response: z.object({ ...pageFields, owed: z.int(), refunds: z.array(refundSchema) }),
  },
  exportRefunds: {
    method: 'GET',
    path: '/programmes/{id}/refunds/export',
    summary: 'Export the refunds',
    access: HANDLES_MONEY,
    query: z.object({ format: formatQuery }),
    response: [MEDIA.xlsx, MEDIA.csv],
  },
  payRefunds: {
    ...money,
    path: '/programmes/{id}/refunds',
    summary: 'Mark refunds as paid, once the issuance has ended',
    body: z.strictObject({ ids: z.array(z.string()).min(1).max(LIMITS.people), paidOn: dateSchema }),
    response: z.object({ refunded: z.int() }),
  },
})

const early = z.boolean().optional().meta({ description: 'Confirms acting before the deadline has passed.' })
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
      unit: sharesSchema.optional().meta({ description: 'The rules’ rounding unit, if it is left out.' }),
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
  previewCompletion: {
    method: 'GET',
    path: '/programmes/{id}/completion/preview',
    summary: 'Work out what closing payments, or completing, would give now',
    access: ANY_STAFF,
    response: completionSchema.pick({ issued: true, cancelled: true, refundsOwed: true }).extend({
      forfeited: z
        .object({ people: z.int(), shares: z.int() })
        .meta({ description: 'Confirmed, but not paid for.' }),
    }),
  },
  complete: {
    ...closing,
    path: '/programmes/{id}/completion',
    versionOf: 'programme',
    summary: 'End the issuance, closing whatever is still open and cancelling what is unsold',
    body: z.strictObject({ endedOn: dateSchema, early }),
    response: completionSchema.extend({ balance: balanceSchema }),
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
