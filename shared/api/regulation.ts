import * as z from 'zod'
import { MEDIA } from './common.ts'
import { contracts, RUNS_PROGRAMMES, SEES_PERSONAL_DATA } from './contract.ts'
import { programmeSchema } from './programme.ts'
import { fileQuery } from './subscription.ts'

const version = z
  .string()
  .max(100)
  .optional()
  .meta({ description: 'As a form names it. By default, the present one.' })

export const regulationApi = contracts({
  attachRegulation: {
    method: 'PUT',
    path: '/programmes/{id}/regulation',
    versionOf: 'programme',
    summary: 'Attach the signed regulation, as a PDF of at most 10 MB. An empty body removes it',
    access: RUNS_PROGRAMMES,
    upload: true,
    response: programmeSchema,
  },
  getRegulation: {
    method: 'GET',
    path: '/programmes/{id}/regulation.pdf',
    summary: 'Download the regulation that employees read',
    access: SEES_PERSONAL_DATA,
    query: z.object({ version }),
    response: [MEDIA.pdf],
  },
  getMyRegulation: {
    method: 'GET',
    path: '/me/regulation.pdf',
    summary: 'Download the regulation',
    access: 'employee',
    query: fileQuery.extend({ version }),
    response: [MEDIA.pdf],
  },
})
