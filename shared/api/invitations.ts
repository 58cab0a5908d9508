import * as z from 'zod'
import { LIMITS } from '../core/limits.ts'
import { doneSchema, previewQuery } from './common.ts'
import { contracts, RUNS_PROGRAMMES } from './contract.ts'

const personIds = z
  .array(z.string())
  .min(1)
  .max(LIMITS.people)
  .optional()
  .meta({ description: 'Everyone eligible, if it is left out.' })

const invitationSchema = z.object({ personId: z.string(), name: z.string(), url: z.string() })

export const invitationsApi = contracts({
  invite: {
    method: 'POST',
    path: '/programmes/{id}/invitations',
    summary: 'Get personal links. Asking again gives the same links',
    access: RUNS_PROGRAMMES,
    body: z.strictObject({ personIds }),
    response: z.object({
      invitations: z.array(
        invitationSchema.extend({
          department: z.string().nullable(),
          email: z.string().nullable(),
        }),
      ),
    }),
  },
  reissueLink: {
    method: 'POST',
    path: '/programmes/{id}/people/{personId}/invitation',
    summary: "Revoke a person's link and make a new one",
    access: RUNS_PROGRAMMES,
    response: invitationSchema,
  },
  revokeLink: {
    method: 'DELETE',
    path: '/programmes/{id}/people/{personId}/invitation',
    summary: "Revoke a person's link",
    access: RUNS_PROGRAMMES,
    response: doneSchema,
  },
  sendEmails: {
    method: 'POST',
    path: '/programmes/{id}/emails',
    summary: 'Email links to those not yet emailed, remind those yet to act, or retry failures',
    access: RUNS_PROGRAMMES,
    query: previewQuery,
    body: z.strictObject({ kind: z.enum(['invitation', 'reminder', 'retry']), personIds }),
    response: z.object({
      queued: z.int(),
      withoutEmail: z.int(),
      sample: z
        .object({ subject: z.string(), text: z.string() })
        .optional()
        .meta({ description: 'In a preview.' }),
    }),
  },
  listEmails: {
    method: 'GET',
    path: '/programmes/{id}/emails',
    summary: 'See what was emailed, and what failed',
    access: RUNS_PROGRAMMES,
    response: z.object({
      available: z.boolean(),
      queued: z.int(),
      sent: z
        .int()
        .meta({ description: 'Taken by the mail server, which may still fail to deliver them.' }),
      delay: z.string().nullable().meta({ description: 'Why queued emails wait for another try.' }),
      failed: z.int(),
      failures: z.array(
        z.object({ personId: z.string(), name: z.string(), kind: z.string(), error: z.string() }),
      ),
    }),
  },
})
