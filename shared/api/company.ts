import * as z from 'zod'
import { companyDetailsSchema } from '../company/company.ts'
import { findingsSchema } from '../core/finding-schema.ts'
import { lineSchema } from '../core/schemas.ts'
import { STATUSES } from '../programme/programme.ts'
import { ownHoldingSchema } from '../subscription/view-schema.ts'
import { doneSchema, MEDIA, pageFields, pageQuery } from './common.ts'
import { ANY_STAFF, contracts, RUNS_PROGRAMMES } from './contract.ts'
import { onQuery } from './register.ts'

const summarySchema = z.object({
  id: z.string(),
  name: z.string().nullable(),
  registrationNumber: z.string().nullable(),
})

const companySchema = summarySchema
  .extend({
    version: z.int(),
    details: companyDetailsSchema,
    logoUrl: z.string().nullable(),
    programmes: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        status: z.enum(STATUSES),
        endedOn: z.string().nullable(),
        issued: z.int().nullable(),
      }),
    ),
    today: z.string(),
  })
  .meta({ id: 'Company' })

export type CompanyView = z.output<typeof companySchema>

const appearanceSchema = z.object({
  employeeId: z.string(),
  programmeId: z.string(),
  code: z.string().nullable(),
  name: z.string(),
  department: z.string().nullable(),
  idNumber: z.string().nullable(),
})
const change = { access: RUNS_PROGRAMMES, response: companySchema } as const

export const companyApi = contracts({
  listCompanies: {
    method: 'GET',
    path: '/companies',
    summary: 'List the companies',
    access: ANY_STAFF,
    response: z.object({ companies: z.array(summarySchema) }),
  },
  createCompany: {
    ...change,
    method: 'POST',
    path: '/companies',
    summary: 'Enter a company',
    status: 201,
    body: companyDetailsSchema.extend({ name: lineSchema(200).min(1) }),
  },
  getCompany: {
    method: 'GET',
    path: '/companies/{id}',
    summary: 'Get a company, with its programmes',
    access: ANY_STAFF,
    response: companySchema,
  },
  updateCompany: {
    ...change,
    method: 'PATCH',
    path: '/companies/{id}',
    versionOf: 'company',
    summary: 'Change a company’s details. Its drafts and new programmes take them',
    body: companyDetailsSchema,
  },
  putLogo: {
    ...change,
    method: 'PUT',
    path: '/companies/{id}/logo',
    summary: 'Set the logo, as a PNG, JPEG or WebP of at most 200 KB. An empty body removes it',
    upload: true,
  },
  getLogo: {
    method: 'GET',
    path: '/companies/{id}/logo',
    summary: 'Get the logo',
    access: 'public',
    limitsItself: true,
    response: [MEDIA.png, MEDIA.jpeg, MEDIA.webp],
  },
  getEmployee: {
    method: 'GET',
    path: '/companies/{id}/employees/{employeeId}',
    summary: 'See one employee in every programme',
    access: ANY_STAFF,
    query: z.object({ on: onQuery }),
    response: z.object({
      employeeId: z.string(),
      name: z.string(),
      programmes: z.array(
        z.object({
          programmeId: z.string(),
          programme: z.string(),
          status: z.enum(STATUSES),
          personId: z.string(),
          name: z.string(),
          holding: ownHoldingSchema.nullable(),
        }),
      ),
    }),
  },
  listDoubtfulPairs: {
    method: 'GET',
    path: '/companies/{id}/doubtful-pairs',
    summary: 'List employees who may be one person',
    access: RUNS_PROGRAMMES,
    query: z.object(pageQuery),
    response: z.object({
      ...pageFields,
      pairs: z.array(
        z.object({
          evidence: z
            .enum(['code', 'idNumber', 'name'])
            .meta({ description: 'What agrees. With `code`, the name does too.' }),
          one: appearanceSchema,
          other: appearanceSchema,
        }),
      ),
    }),
  },
  decidePairs: {
    method: 'POST',
    path: '/companies/{id}/doubtful-pairs/decisions',
    summary: 'Join pairs of employees, or say that they are different people',
    access: RUNS_PROGRAMMES,
    body: z.strictObject({
      pairs: z
        .array(z.strictObject({ one: z.string(), other: z.string(), same: z.boolean() }))
        .min(1)
        .max(2_000),
    }),
    response: doneSchema.extend({ findings: findingsSchema }),
  },
  separateEmployee: {
    method: 'POST',
    path: '/companies/{id}/employees/{employeeId}/separation',
    summary: 'Say that an employee’s row in one programme is somebody else',
    access: RUNS_PROGRAMMES,
    body: z.strictObject({ programmeId: z.string() }),
    response: z.object({ employeeId: z.string(), findings: findingsSchema }),
  },
})
