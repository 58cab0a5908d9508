import * as z from 'zod'
import { findingsSchema } from '../core/finding-schema.ts'
import { dateSchema, lineSchema, reasonSchema } from '../core/schemas.ts'
import { DEPARTURE_REASONS } from '../programme/terms.ts'
import { BUY_BACK_STEPS, BUYERS, type EventKind } from '../register/events.ts'
import { holdingSchema } from '../register/holding-schema.ts'
import {
  doneSchema,
  languageQuery,
  listUploadSchema,
  MEDIA,
  mappingQuery,
  pageFields,
  pageQuery,
  previewQuery,
} from './common.ts'
import { ANY_STAFF, contracts, RUNS_PROGRAMMES, SEES_PERSONAL_DATA } from './contract.ts'
import { formatQuery } from './payments.ts'
import {
  buyBackSchema,
  buyBackStatusSchema,
  EVENT_ACTIONS,
  holdersQuery,
  onQuery,
  ratioSchema,
  roundTermsSchema,
  sumSchema,
} from './register.ts'

const figures = { shares: z.int(), locked: z.int(), free: z.int() }
const ofProgramme = { programmeId: z.string(), programme: z.string() }
const recordId = z
  .string()
  .nullable()
  .meta({ description: 'The record, for voiding. Null if nothing was added.' })
const recording = { method: 'POST', access: RUNS_PROGRAMMES, query: previewQuery } as const

const departuresSchema = z
  .object({
    id: recordId,
    people: z.int(),
    buyBack: sumSchema.meta({ description: 'Owed, over all programmes.' }),
    option: sumSchema.meta({ description: 'What the company may choose to buy.' }),
    claims: z.array(
      z.object({
        ...ofProgramme,
        employeeId: z.string(),
        personId: z.string(),
        name: z.string(),
        buyBack: sumSchema,
        option: sumSchema.nullable(),
      }),
    ),
    findings: findingsSchema,
  })
  .meta({ id: 'Departures' })

const heldSchema = z.object({ shares: z.int(), locked: z.int() })
const shareActionSchema = z
  .object({
    id: recordId,
    programmes: z.array(
      z.object({ ...ofProgramme, applied: z.boolean(), before: heldSchema, after: heldSchema }),
    ),
    findings: findingsSchema,
  })
  .meta({ id: 'ShareAction' })

const companyBuyBackSchema = z.object({
  ...buyBackSchema.omit({ findings: true }).shape,
  ...ofProgramme,
  employeeId: z.string(),
})
const roundSchema = roundTermsSchema
  .extend({
    ...sumSchema.shape,
    status: buyBackStatusSchema,
    since: z.string(),
    nextSteps: z.array(buyBackStatusSchema),
    buyBacks: z.array(companyBuyBackSchema),
    documents: z.array(z.string()),
    findings: findingsSchema,
  })
  .meta({ id: 'BuyBackRound' })

export type DeparturesView = z.output<typeof departuresSchema>
export type ShareActionView = z.output<typeof shareActionSchema>
export type BuyBackRoundView = z.output<typeof roundSchema>

const documentFields = {
  method: 'GET',
  access: SEES_PERSONAL_DATA,
  query: z.object({ language: languageQuery }),
  response: [MEDIA.docx, MEDIA.xlsx],
} as const

export const companyRegisterApi = contracts({
  getCompanyRegister: {
    method: 'GET',
    path: '/companies/{id}/register',
    summary: 'See each employee’s locked and free shares on a date, over all programmes',
    access: ANY_STAFF,
    query: holdersQuery,
    response: z.object({
      ...pageFields,
      on: z.string(),
      ...figures,
      sharesToSellBack: z.int(),
      treasury: z.int(),
      releases: z.array(z.object({ on: z.string(), shares: z.int(), people: z.int() })),
      holders: z.array(
        z.object({
          employeeId: z.string(),
          name: z.string(),
          ...figures,
          sharesToSellBack: z.int(),
          departure: holdingSchema.shape.departure,
          holdings: z.array(
            z.object({ programmeId: z.string(), personId: z.string(), ...figures }),
          ),
        }),
      ),
    }),
  },
  exportCompanyRegister: {
    method: 'GET',
    path: '/companies/{id}/register/export',
    summary: 'Export each employee’s shares with their coming releases',
    access: ANY_STAFF,
    query: z.object({ on: onQuery, format: formatQuery }),
    response: [MEDIA.xlsx, MEDIA.csv],
  },
  recordCompanyDeparture: {
    ...recording,
    path: '/companies/{id}/departures',
    summary: 'Record a departure in every programme, each under its own terms',
    body: z.strictObject({
      employeeId: z.string(),
      on: dateSchema,
      reason: z.enum(DEPARTURE_REASONS),
    }),
    response: departuresSchema,
  },
  recordDepartureList: {
    ...recording,
    path: '/companies/{id}/departure-lists',
    summary:
      'Record the departures on a sheet: name, staff code or ID number, `leftOn` and `reason`',
    query: previewQuery.extend({ mapping: mappingQuery }),
    upload: true,
    describedBody: listUploadSchema,
    response: departuresSchema,
  },
  recordCompanyBonusIssue: {
    ...recording,
    path: '/companies/{id}/bonus-issues',
    summary: 'Record a stock dividend of `gets` for every `per`, in each programme that lacks it',
    body: ratioSchema,
    response: shareActionSchema,
  },
  recordSplit: {
    ...recording,
    path: '/companies/{id}/splits',
    summary: 'Record a split or reverse split, in which every `per` shares become `gets`',
    body: ratioSchema,
    response: shareActionSchema,
  },
  listCompanyRecords: {
    method: 'GET',
    path: '/companies/{id}/records',
    summary: 'List what has been recorded, the latest first',
    access: ANY_STAFF,
    query: z.object(pageQuery),
    response: z.object({
      ...pageFields,
      records: z.array(
        z.looseObject({
          id: z.string(),
          on: z.string(),
          kind: z.enum(Object.keys(EVENT_ACTIONS) as EventKind[]),
          programmes: z.array(z.string()),
          names: z.array(z.string()),
        }),
      ),
    }),
  },
  voidCompanyRecord: {
    method: 'POST',
    path: '/companies/{id}/records/{recordId}/voiding',
    summary: 'Void a mistaken record in all its programmes',
    access: RUNS_PROGRAMMES,
    body: z.strictObject({ reason: reasonSchema }),
    response: doneSchema,
  },
  listBuyBacks: {
    method: 'GET',
    path: '/companies/{id}/buy-backs',
    summary: 'List the rounds, and the buy-backs that are in none',
    access: ANY_STAFF,
    response: z.object({ buyBacks: z.array(companyBuyBackSchema), rounds: z.array(roundSchema) }),
  },
  openBuyBackRound: {
    method: 'POST',
    path: '/companies/{id}/buy-back-rounds',
    summary: 'Gather buy-backs under one resolution',
    access: RUNS_PROGRAMMES,
    status: 201,
    body: z.strictObject({
      resolutionNumber: lineSchema(100).min(1),
      resolutionDate: dateSchema,
      buyer: z.enum(BUYERS).default('company'),
      buyBacks: z
        .array(z.strictObject({ id: z.string(), waived: z.int().min(0).default(0) }))
        .min(1)
        .max(5_000),
    }),
    response: roundSchema,
  },
  advanceBuyBackRound: {
    method: 'POST',
    path: '/companies/{id}/buy-back-rounds/{roundId}/steps',
    summary: 'Disclose, settle or report a round',
    access: RUNS_PROGRAMMES,
    body: z.strictObject({
      step: z.enum(BUY_BACK_STEPS).exclude(['owed', 'waived']),
      on: dateSchema,
    }),
    response: roundSchema,
  },
  getRoundDocument: {
    ...documentFields,
    path: '/companies/{id}/buy-back-rounds/{roundId}/documents/{name}',
    summary: 'Download one of a round’s `documents`',
  },
  getReleaseDocument: {
    ...documentFields,
    path: '/companies/{id}/releases/{on}/documents/{name}',
    summary: 'Download a release’s `request.docx` or `list.xlsx`',
  },
})
