import * as z from 'zod'
import { findingsSchema } from '../core/finding-schema.ts'
import { LIMITS } from '../core/limits.ts'
import { dateSchema, lineSchema, reasonSchema } from '../core/schemas.ts'
import { balanceSchema } from '../ledger/balance.ts'
import { DEBIT_KINDS } from '../payments/debits.ts'
import { amountSchema, partSchema } from '../payments/decision.ts'
import { MOVEMENT_STATES } from '../payments/movement.ts'
import { OUTCOMES } from '../payments/preview.ts'
import { refundSchema } from '../payments/refunds.ts'
import { countQuery, flagQuery, MEDIA, mappingQuery, pageFields, pageQuery } from './common.ts'
import { ANY_STAFF, contracts, HANDLES_MONEY } from './contract.ts'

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

const movementSchema = z
  .object({
    id: z.string(),
    version: z.int(),
    ...lineFields,
    programmeId: z.string().meta({ description: 'Where it counts, or waits.' }),
    account: z.string().meta({ description: 'The bank’s BIN and the account’s number.' }),
    balance: z.int().nullable(),
    twinId: z
      .string()
      .nullable()
      .meta({ description: 'The movement that it may repeat or reverse.' }),
    setOff: z.int().meta({
      description: 'Of a hand entry, what the bank has confirmed. Of a credit, what went back.',
    }),
    personName: z.string().nullable(),
    source: z.enum(['statement', 'manual', 'feed']),
    state: z.enum(MOVEMENT_STATES),
    parts: z.array(
      z.object({
        purpose: partSchema.shape.purpose,
        personId: z.string().nullable(),
        amount: z.int(),
      }),
    ),
  })
  .meta({ id: 'Movement' })

const suggestionSchema = z.object({
  personId: z.string(),
  name: z.string(),
  amountDue: z.int(),
  evidence: z.array(z.string()),
})

const queuedMovementSchema = movementSchema.extend({
  twin: movementSchema.nullable(),
  otherProgrammes: z
    .array(z.object({ id: z.string(), name: z.string(), suggestions: z.array(suggestionSchema) }))
    .meta({ description: 'The other open programmes on the account, which it may belong to.' }),
  suggestions: z.array(suggestionSchema),
  suggestedSplit: z
    .array(z.object({ personId: z.string(), name: z.string(), amount: z.int() }))
    .nullable()
    .meta({
      description: 'The people named in the memo, if what they owe adds up to the transfer.',
    }),
})

export type StatementSummary = z.output<typeof statementSchema>
export type MovementView = z.output<typeof movementSchema>
export type QueuedMovement = z.output<typeof queuedMovementSchema>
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
          otherProgramme: z.string().optional().meta({
            description: 'The name of the programme that it goes to, if that is another.',
          }),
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
      amount: countQuery(1, LIMITS.dong).optional().meta({ description: 'Credits of this sum.' }),
      personId: z.string().optional(),
      search: lineSchema(100)
        .optional()
        .meta({ description: 'In memos, references, sums and payers’ names.' }),
      sort: z.enum(['date', 'amount', 'memo']).optional(),
      descending: flagQuery,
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
      movements: z.array(queuedMovementSchema),
      doubts: z
        .array(
          z.object({
            kind: z.enum(['duplicate', 'reversal']),
            movement: movementSchema,
            twin: movementSchema,
          }),
        )
        .meta({ description: 'Booked by release 1.0.0, and still counted. The first 100.' }),
    }),
  },
  decide: {
    ...money,
    path: '/programmes/{id}/movements/{movementId}/decision',
    versionOf: 'movement',
    summary: 'Assign, split, refuse or set aside a transfer. Assigning a late one accepts it',
    body: z
      .strictObject({
        parts: z.array(partSchema).min(1).max(50).optional().meta({ description: 'For a credit.' }),
        programmeId: z
          .string()
          .optional()
          .meta({ description: 'Moves the credit to another programme on the account.' }),
        debit: z.enum(DEBIT_KINDS).optional().meta({ description: 'For a debit.' }),
        creditId: z.string().optional().meta({
          description: 'What a reversal takes back, whole or in part. By default, its twin.',
        }),
        reason: reasonSchema.optional(),
      })
      .refine(({ parts, debit }) => (parts === undefined) !== (debit === undefined), {
        path: ['parts'],
      }),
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
  strike: {
    ...money,
    path: '/programmes/{id}/movements/{movementId}/strike',
    versionOf: 'movement',
    summary: 'Strike out a second record of one transfer',
    body: z.strictObject({
      twinId: z.string().optional().meta({ description: 'The record that stays.' }),
      reason: reasonSchema.optional(),
    }),
    response: movementSchema,
  },
  keep: {
    ...money,
    path: '/programmes/{id}/movements/{movementId}/keeping',
    versionOf: 'movement',
    summary: 'Settle a doubt by keeping the movement as it is',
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
    query: z.object({
      format: formatQuery,
      forBank: flagQuery.meta({ description: 'Only what is owed, with each account and a total.' }),
    }),
    response: [MEDIA.xlsx, MEDIA.csv],
  },
  payRefunds: {
    ...money,
    path: '/programmes/{id}/refunds',
    summary: 'Mark refunds as paid, once the issuance has ended',
    body: z.strictObject({
      ids: z.array(z.string()).min(1).max(LIMITS.people),
      paidOn: dateSchema,
      acceptDifference: reasonSchema.optional().meta({
        description: 'The reason for refunding someone whose payment the bank contradicts.',
      }),
    }),
    response: z.object({ refunded: z.int() }),
  },
})
