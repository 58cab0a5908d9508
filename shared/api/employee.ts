import * as z from 'zod'
import { LIMITS } from '../limits.ts'
import { PHASES, STATUSES, scheduleSchema } from '../programme/programme.ts'
import { DEPARTURE_REASONS, termsSchema } from '../programme/terms.ts'
import { formSchema } from '../subscription/form.ts'
import { STAGES } from '../subscription/offer.ts'
import { countQuery, detailsSchema, doneSchema, explanationSchema, MEDIA } from './common.ts'
import { contracts } from './contract.ts'

/** For the OpenAPI document. Each request is checked against its own offer and date. */
export const describedFormSchema = formSchema({
  mostShares: LIMITS.shares,
  today: '',
  opensOn: '',
  foreign: false,
})

const wordingSchema = z.object({
  regulation: z.string(),
  commitments: z.array(z.string()),
  consent: z.string(),
})

export const paymentSchema = z
  .object({
    accountName: z.string(),
    accountNumber: z.string(),
    bankBin: z.string(),
    bankName: z.string(),
    memo: z.string(),
    endsOn: z.string(),
    cost: z.int(),
    amountDue: z.int(),
    amountPaid: z.int(),
    refundOwed: z.int(),
    refunded: z.int(),
    transfers: z.array(
      z.object({ amount: z.int(), qr: z.string().meta({ description: 'The VietQR payload.' }) }),
    ),
  })
  .meta({ id: 'Payment' })

export const holdingSchema = z
  .object({
    personId: z.string(),
    name: z.string(),
    shares: z.int(),
    locked: z.int(),
    free: z.int(),
    sharesToSellBack: z
      .int()
      .meta({ description: 'Of `shares`, those that must be sold back to the company.' }),
    releases: z.array(
      z.object({ on: z.string().meta({ description: 'The first free day.' }), shares: z.int() }),
    ),
    departure: z.object({ on: z.string(), reason: z.enum(DEPARTURE_REASONS) }).nullable(),
    heir: z.string().nullish(),
  })
  .meta({ id: 'Holding' })

const { pool, price, par, subscriptionMode, shortPayment, lockUp, leavers } = termsSchema.shape

export const employeeViewSchema = z
  .object({
    today: z.string(),
    stage: z.enum(STAGES),
    programme: z.object({
      id: z.string(),
      name: z.string(),
      status: z.enum(STATUSES),
      phase: z.enum(PHASES),
      issuerName: z.string().nullable(),
      contact: z.string().nullable(),
      pool,
      price,
      par,
      subscriptionMode,
      shortPayment,
      lockUp,
      leavers,
      schedule: scheduleSchema.nullable(),
    }),
    person: z.object({ id: z.string(), name: z.string(), ...detailsSchema.shape }),
    entitlement: z.int(),
    explanation: explanationSchema,
    offer: z
      .object({ round: z.int(), shares: z.int(), mostShares: z.int(), price: z.int(), endsOn: z.string() })
      .nullable()
      .meta({ description: 'The offer that awaits an answer. Round 0 is the entitlement.' }),
    wording: wordingSchema,
    subscription: z
      .object({
        reference: z.string(),
        shares: z.int().meta({ description: 'Requested, in all rounds.' }),
        confirmedShares: z.int(),
        forfeitedShares: z.int().meta({ description: 'Confirmed once, and lost for want of payment.' }),
        amount: z.int().meta({ description: 'The price of the shares requested.' }),
        sharesInWords: z.string(),
        amountInWords: z.string(),
        submittedAt: z.string(),
        rounds: z.array(z.int()),
        wording: wordingSchema.nullable().meta({ description: 'As it was agreed to.' }),
      })
      .nullable(),
    payment: paymentSchema.nullable(),
    holding: holdingSchema
      .extend({ endedOn: z.string(), bought: z.object({ shares: z.int(), cost: z.int() }) })
      .nullable(),
  })
  .meta({ id: 'EmployeeView' })

export type EmployeeView = z.output<typeof employeeViewSchema>
export type Payment = z.output<typeof paymentSchema>

export const roundQuery = z.object({
  round: countQuery(0, 1_000)
    .optional()
    .meta({ description: 'The round being answered. By default, the latest that the person was offered.' }),
})

export const employeeApi = contracts({
  startSession: {
    method: 'POST',
    path: '/me/session',
    summary: 'Exchange a link and the ID check for a cookie',
    access: 'public',
    body: z.object({ token: z.string().max(200), check: z.string().max(40).optional() }),
    response: doneSchema,
  },
  endSession: {
    method: 'DELETE',
    path: '/me/session',
    summary: 'Sign out',
    access: 'public',
    response: doneSchema,
  },
  getMe: {
    method: 'GET',
    path: '/me',
    summary: 'Get the offer, subscription and payment',
    access: 'employee',
    response: employeeViewSchema,
  },
  subscribe: {
    method: 'PUT',
    path: '/me/subscription',
    summary: 'Submit the form, irrevocably',
    access: 'employee',
    query: roundQuery.extend({
      wording: z
        .string()
        .optional()
        .meta({ description: 'A checksum of the wording shown, to be refused if it has changed.' }),
    }),
    describedBody: describedFormSchema,
    response: employeeViewSchema,
  },
  decline: {
    method: 'PUT',
    path: '/me/decline',
    summary: 'Decline the offer, irrevocably',
    access: 'employee',
    query: roundQuery,
    response: employeeViewSchema,
  },
  getMyHolding: {
    method: 'GET',
    path: '/me/holding.pdf',
    summary: 'Download a statement of holding',
    access: 'employee',
    response: [MEDIA.pdf],
  },
  getMyForm: {
    method: 'GET',
    path: '/me/subscription.pdf',
    summary: 'Download the completed form',
    access: 'employee',
    response: [MEDIA.pdf],
  },
})
