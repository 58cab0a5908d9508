import * as z from 'zod'
import { LIMITS } from '../core/limits.ts'
import { dateSchema, lineSchema, reasonSchema } from '../core/schemas.ts'
import { PEOPLE_ORDERS, PROGRESS } from '../people/progress.ts'
import { detailsSchema } from '../roster/details.ts'
import { recordSchema } from '../roster/records.ts'
import { explanationSchema } from '../rules/explanation-schema.ts'
import { employeeViewSchema } from '../subscription/view-schema.ts'
import { doneSchema, MEDIA, PAGE_SIZE, pageFields, pageQuery } from './common.ts'
import { ANY_STAFF, contracts, RUNS_PROGRAMMES, SEES_PERSONAL_DATA } from './contract.ts'
import { describedFormSchema, roundQuery } from './subscription.ts'

const progressSchema = z.enum(PROGRESS)

const personSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  department: z.string().nullable(),
  progress: progressSchema,
  entitlement: z.int(),
  offered: z.int().meta({ description: 'In rounds of redistribution.' }),
  forfeited: z.int().meta({ description: 'Lost for want of payment.' }),
  requested: z.int(),
  confirmed: z.int(),
  cost: z.int(),
  paid: z.int(),
  idDiffers: z
    .boolean()
    .meta({ description: 'Their form gives another ID number than the roster.' }),
})

const peoplePageSchema = z.object({ ...pageFields, people: z.array(personSummarySchema) })

const personSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    version: z.int().meta({ description: 'For `If-Match`.' }),
    details: detailsSchema,
    inputs: recordSchema,
    eligible: z.boolean(),
    formulaShares: z.int(),
    adjustment: z.object({ shares: z.int(), reason: z.string() }).nullable(),
    entitlement: z.int(),
    explanation: explanationSchema,
    exclusion: z.string().nullable(),
    employeeId: z.string(),
    openOffer: employeeViewSchema.shape.offer.meta({
      description: 'What a paper form could still answer, even after the deadline.',
    }),
    erased: z.boolean(),
    subscriptions: z.array(
      z.object({
        round: z.int(),
        shares: z.int(),
        channel: z.enum(['online', 'paper']),
        submittedAt: z.string(),
        signedOn: z.string().nullable().meta({ description: 'The day on a paper answer.' }),
        form: recordSchema.nullable(),
      }),
    ),
    confirmed: z.int(),
    amountDue: z.int(),
    amountPaid: z.int(),
  })
  .meta({ id: 'Person' })

export type PersonSummary = z.output<typeof personSummarySchema>
export type PersonView = z.output<typeof personSchema>

const withReason = z.strictObject({ reason: reasonSchema })
const onePerson = { access: RUNS_PROGRAMMES, response: personSchema } as const
export const peopleApi = contracts({
  getProgress: {
    method: 'GET',
    path: '/programmes/{id}/progress',
    summary: 'Count people by how far they have come',
    access: ANY_STAFF,
    response: z.object({
      counts: z.record(progressSchema, z.int()),
      requested: z.int(),
      confirmed: z.int(),
      cost: z.int(),
      paid: z.int(),
      idDiffers: z
        .int()
        .meta({ description: 'People whose form gives another ID number than the roster.' }),
      withoutIdCheck: z.int().meta({ description: 'People whose link opens with no ID check.' }),
      withoutEmail: z.int(),
      daysToRegister: z
        .int()
        .nullable()
        .meta({ description: '0 on the last day, and negative after it.' }),
      daysToPay: z.int().nullable(),
    }),
  },
  listPeople: {
    method: 'GET',
    path: '/programmes/{id}/people',
    summary: 'List people with their progress',
    access: ANY_STAFF,
    query: z.object({ ...pageQuery, progress: progressSchema.optional() }),
    response: peoplePageSchema,
  },
  searchPeople: {
    method: 'POST',
    path: '/programmes/{id}/people-search',
    summary: 'Search by name, code or department, without accents. A POST keeps names out of URLs',
    access: ANY_STAFF,
    body: z.strictObject({
      text: lineSchema(100).default(''),
      progress: progressSchema.optional(),
      onlyIdDiffers: z.boolean().optional(),
      only: z.enum(['unanswered', 'owing']).optional(),
      sort: z.enum(PEOPLE_ORDERS).optional(),
      descending: z.boolean().optional(),
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(LIMITS.people).default(PAGE_SIZE),
    }),
    response: peoplePageSchema,
  },
  getPerson: {
    method: 'GET',
    path: '/programmes/{id}/people/{personId}',
    summary: 'Get one person',
    access: ANY_STAFF,
    response: personSchema,
  },
  putPerson: {
    ...onePerson,
    method: 'PUT',
    path: '/programmes/{id}/people/{personId}',
    versionOf: 'person',
    summary: 'Add a person to a draft, or replace their row. `If-Match: 0` only adds',
    body: recordSchema,
  },
  removePerson: {
    method: 'DELETE',
    path: '/programmes/{id}/people/{personId}',
    versionOf: 'person',
    summary: 'Remove a person from a draft',
    access: RUNS_PROGRAMMES,
    response: doneSchema,
  },
  adjust: {
    ...onePerson,
    method: 'PUT',
    path: '/programmes/{id}/people/{personId}/adjustment',
    versionOf: 'person',
    summary: "Set the board's figure, or admit someone. `null` returns to the formula",
    body: withReason.extend({ shares: z.int().min(0).max(LIMITS.shares).nullable() }),
  },
  viewAsEmployee: {
    method: 'GET',
    path: '/programmes/{id}/people/{personId}/view',
    summary: "See an employee's page as they do",
    access: SEES_PERSONAL_DATA,
    response: employeeViewSchema,
  },
  enterPaperForm: {
    ...onePerson,
    method: 'PUT',
    path: '/programmes/{id}/people/{personId}/subscription',
    versionOf: 'person',
    summary: 'Enter a paper form',
    query: roundQuery.extend({
      signedOn: dateSchema.optional().meta({ description: 'Today, if it is left out.' }),
    }),
    describedBody: describedFormSchema,
  },
  enterPaperDecline: {
    ...onePerson,
    method: 'PUT',
    path: '/programmes/{id}/people/{personId}/decline',
    versionOf: 'person',
    summary: 'Record that someone declined on paper',
    query: roundQuery.extend({ signedOn: dateSchema.optional() }),
  },
  correctDetails: {
    ...onePerson,
    method: 'POST',
    path: '/programmes/{id}/people/{personId}/corrections',
    versionOf: 'person',
    summary:
      "Correct a person's name, nationality, ID or contact details, on the roster and on their form",
    body: withReason.extend({
      name: lineSchema().min(1).optional(),
      details: detailsSchema
        .omit({ department: true, title: true, employer: true, tier: true })
        .strict()
        .optional(),
    }),
  },
  reopenForm: {
    ...onePerson,
    method: 'POST',
    path: '/programmes/{id}/people/{personId}/reopening',
    versionOf: 'person',
    summary:
      'Void an answer so that the person can give another, for at least three days while the round is open',
    body: withReason,
  },
  exclude: {
    ...onePerson,
    method: 'POST',
    path: '/programmes/{id}/people/{personId}/exclusion',
    versionOf: 'person',
    summary: 'Exclude someone during the issuance. What they paid is owed back',
    body: withReason,
  },
  undoExclusion: {
    ...onePerson,
    method: 'DELETE',
    path: '/programmes/{id}/people/{personId}/exclusion',
    versionOf: 'person',
    summary: 'Undo an exclusion, and give back the shares that it took if they are still unsold',
  },
  getPersonForm: {
    method: 'GET',
    path: '/programmes/{id}/people/{personId}/subscription.pdf',
    summary: "Download a person's completed form",
    access: SEES_PERSONAL_DATA,
    response: [MEDIA.pdf],
  },
})
