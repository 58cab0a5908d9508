import * as z from 'zod'
import { bankAccountSchema } from '../payments/bank-account.ts'
import { paymentSchema } from '../payments/payment-schema.ts'
import { marketPriceSchema, PHASES, STATUSES, scheduleSchema } from '../programme/programme.ts'
import { termsSchema } from '../programme/terms.ts'
import { holdingSchema } from '../register/holding-schema.ts'
import { detailsSchema } from '../roster/details.ts'
import { explanationSchema } from '../rules/explanation-schema.ts'
import { STAGES } from './offer.ts'

const wordingSchema = z.object({
  regulation: z.string(),
  commitments: z.array(z.string()),
  consent: z.string(),
  regulationVersion: z.string().optional(),
})

const { pool, price, par, subscriptionMode, acceptance, shortPayment, lockUp, leavers } =
  termsSchema.shape

export const ownHoldingSchema = holdingSchema.extend({
  endedOn: z.string(),
  bought: z.object({ shares: z.int(), cost: z.int() }),
})
const ofProgramme = { programmeId: z.string(), programme: z.string() }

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
      issuerEnglishName: z.string().nullable(),
      contact: z.string().nullable(),
      pool,
      price,
      par,
      subscriptionMode,
      acceptance,
      shortPayment,
      lockUp,
      leavers,
      schedule: scheduleSchema.nullable(),
      marketPrice: marketPriceSchema.nullable(),
      endsOn: z
        .string()
        .nullable()
        .meta({ description: 'When the issuance ended, or is expected to.' }),
      unlocks: z
        .array(z.object({ percent: z.number(), on: z.string() }))
        .meta({ description: 'The lock-up, counted from `endsOn`.' }),
      formerAccounts: z
        .array(z.string())
        .meta({ description: 'Escrow accounts that are no longer to be paid.' }),
    }),
    person: z.object({ id: z.string(), name: z.string(), ...detailsSchema.shape }),
    entitlement: z.int(),
    explanation: explanationSchema,
    offer: z
      .object({
        round: z.int(),
        shares: z.int(),
        mostShares: z.int(),
        price: z.int(),
        endsOn: z.string(),
        extendedFrom: z.string().optional().meta({
          description:
            'The round’s own deadline, where reopening the form gave this person longer.',
        }),
      })
      .nullable()
      .meta({ description: 'The offer that awaits an answer. Round 0 is the entitlement.' }),
    wording: wordingSchema,
    subscription: z
      .object({
        reference: z.string(),
        shares: z.int().meta({ description: 'Requested, in all rounds.' }),
        confirmedShares: z.int(),
        forfeitedShares: z
          .int()
          .meta({ description: 'Confirmed once, and lost for want of payment.' }),
        amount: z
          .int()
          .meta({ description: 'The price of the shares requested. What to pay is in `payment`.' }),
        sharesInWords: z.string(),
        amountInWords: z.string(),
        submittedAt: z.string(),
        signedOn: z.string().nullable().meta({ description: 'The day on a paper form.' }),
        rounds: z.array(z.int()),
        wording: wordingSchema.nullable().meta({ description: 'As it was agreed to.' }),
      })
      .nullable(),
    payment: paymentSchema.nullable(),
    refundAccount: bankAccountSchema.nullable(),
    holding: ownHoldingSchema.nullable(),
    holdings: z
      .array(ownHoldingSchema.extend(ofProgramme))
      .meta({ description: 'In all of the company’s programmes.' }),
    otherOffers: z.array(z.object({ ...ofProgramme, shares: z.int(), endsOn: z.string() })),
  })
  .meta({ id: 'EmployeeView' })

export type EmployeeView = z.output<typeof employeeViewSchema>
