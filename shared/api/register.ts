import * as z from 'zod'
import type { AuditAction } from '../audit/actions.ts'
import { findingsSchema } from '../core/finding-schema.ts'
import { dateSchema, lineSchema, reasonSchema } from '../core/schemas.ts'
import { DEPARTURE_REASONS, priceSchema, sharesSchema } from '../programme/terms.ts'
import type { EventKind } from '../register/events.ts'
import { BUY_BACK_STEPS, BUYERS } from '../register/events.ts'
import { holdingSchema } from '../register/holding-schema.ts'
import { doneWithFindingsSchema, flagQuery, MEDIA, pageFields, pageQuery } from './common.ts'
import { ANY_STAFF, contracts, RUNS_PROGRAMMES, SEES_PERSONAL_DATA } from './contract.ts'
import { formatQuery } from './payments.ts'

export const EVENT_ACTIONS: Record<EventKind, AuditAction> = {
  departure: 'register.departure',
  sellBack: 'register.sell-back',
  step: 'register.buy-back-step',
  inheritance: 'register.inheritance',
  bonus: 'register.bonus-issue',
  split: 'register.split',
  round: 'register.buy-back-round',
  resale: 'register.resale',
}

export const buyBackStatusSchema = z.enum([...BUY_BACK_STEPS, 'optional'])
export const roundTermsSchema = z.object({
  id: z.string(),
  on: z.string(),
  resolutionNumber: z.string(),
  buyer: z.enum(BUYERS),
  isDisclosed: z.boolean(),
  waived: z.int(),
})
export const buyBackSchema = z
  .object({
    id: z.string(),
    personId: z.string(),
    name: z.string(),
    on: z.string(),
    cause: z.enum([...DEPARTURE_REASONS, 'request']),
    status: buyBackStatusSchema,
    since: z.string(),
    settledOn: z.string().optional(),
    shares: z.int(),
    amount: z.int(),
    nextSteps: z.array(buyBackStatusSchema),
    lots: z.array(z.object({ shares: z.int(), price: z.int() })),
    freed: z
      .array(z.object({ on: z.string(), shares: z.int() }))
      .optional()
      .meta({
        description: 'Waived after their release date. Each date has its own release documents.',
      }),
    round: roundTermsSchema.optional(),
    findings: findingsSchema,
  })
  .meta({ id: 'BuyBack' })

export type BuyBackView = z.output<typeof buyBackSchema>

const eventSchema = z.looseObject({
  id: z.string(),
  on: z.string(),
  personId: z.string().nullable(),
  kind: z.enum(Object.keys(EVENT_ACTIONS) as EventKind[]),
})
export const sumSchema = z.object({ shares: z.int(), amount: z.int() })
export const onQuery = dateSchema.optional().meta({ description: 'Today, if it is left out.' })
const recording = {
  method: 'POST',
  access: RUNS_PROGRAMMES,
  response: z.object({ id: z.string(), findings: findingsSchema }),
} as const
const ofPerson = z.strictObject({ personId: z.string(), on: dateSchema })

export const ratioSchema = z.strictObject({
  on: dateSchema,
  per: z.int().min(1).max(1e9),
  gets: z.number().positive().max(1e9).multipleOf(0.000_001),
})

export const holdersQuery = z.object({
  ...pageQuery,
  on: onQuery,
  search: lineSchema(100).optional(),
  sort: z.enum(['name', 'shares', 'locked', 'free']).optional(),
  descending: flagQuery,
})

export const registerApi = contracts({
  getRegister: {
    method: 'GET',
    path: '/programmes/{id}/register',
    summary: 'See locked and free shares on a date',
    access: ANY_STAFF,
    query: holdersQuery,
    response: z.object({
      ...pageFields,
      on: z.string(),
      locked: z.int(),
      free: z.int(),
      treasury: z.int().meta({ description: 'Bought back, and not yet resold.' }),
      releases: z.array(z.object({ on: z.string(), shares: z.int(), people: z.int() })),
      holdings: z.array(holdingSchema),
    }),
  },
  exportReleases: {
    method: 'GET',
    path: '/programmes/{id}/register/export',
    summary: 'Export holdings with their coming releases',
    access: ANY_STAFF,
    query: z.object({ on: onQuery, format: formatQuery }),
    response: [MEDIA.xlsx, MEDIA.csv],
  },
  listRegisterEvents: {
    method: 'GET',
    path: '/programmes/{id}/register/events',
    summary: 'List what has been recorded, and every buy-back',
    access: ANY_STAFF,
    response: z.object({ events: z.array(eventSchema), buyBacks: z.array(buyBackSchema) }),
  },
  recordDeparture: {
    ...recording,
    path: '/programmes/{id}/departures',
    summary: "Record a departure, under the programme's policy for its reason",
    body: ofPerson.extend({ reason: z.enum(DEPARTURE_REASONS) }),
    response: z.object({
      id: z.string(),
      buyBack: sumSchema.meta({ description: 'Zeros where none is owed.' }),
      option: sumSchema.nullable().meta({ description: 'What the company may choose to buy.' }),
      findings: findingsSchema,
    }),
  },
  requestSellBack: {
    ...recording,
    path: '/programmes/{id}/sell-backs',
    summary: "Record a holder's request to sell locked shares back",
    body: ofPerson.extend({ shares: sharesSchema, price: priceSchema.optional() }),
  },
  advanceBuyBack: {
    ...recording,
    path: '/programmes/{id}/buy-backs/{buyBackId}/steps',
    summary: 'Take up, disclose, settle, report or waive a buy-back',
    body: z.strictObject({
      step: z.enum(BUY_BACK_STEPS),
      on: dateSchema,
      reason: reasonSchema.optional(),
    }),
    response: buyBackSchema,
  },
  recordInheritance: {
    ...recording,
    path: '/programmes/{id}/inheritances',
    summary: 'Record who inherits a holding. Its lock-up continues',
    body: ofPerson.extend({
      heir: lineSchema().min(1),
      shares: sharesSchema
        .optional()
        .meta({ description: 'Heirs without it divide equally what the others leave.' }),
    }),
  },
  recordBonusIssue: {
    ...recording,
    path: '/programmes/{id}/bonus-issues',
    summary: 'Record a stock dividend or bonus issue of `gets` new shares for every `per` held',
    body: ratioSchema,
  },
  recordResale: {
    ...recording,
    path: '/programmes/{id}/resales',
    summary: 'Record a sale of bought-back shares',
    body: z.strictObject({ on: dateSchema, shares: sharesSchema, price: priceSchema }),
  },
  voidEvent: {
    ...recording,
    path: '/programmes/{id}/register/events/{eventId}/voiding',
    summary: 'Void a mistaken record',
    body: z.strictObject({ reason: reasonSchema }),
    response: doneWithFindingsSchema,
  },
  getPersonHolding: {
    method: 'GET',
    path: '/programmes/{id}/people/{personId}/holding.pdf',
    summary: "Download a person's statement of holding",
    access: SEES_PERSONAL_DATA,
    response: [MEDIA.pdf],
  },
})
