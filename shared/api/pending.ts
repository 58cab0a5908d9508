import * as z from 'zod'
import { doneSchema } from './common.ts'
import { ANY_STAFF, contracts, RUNS_PROGRAMMES } from './contract.ts'

export const pendingActionSchema = z.object({
  action: z
    .enum(['open', 'changeEscrow', 'openRound'])
    .meta({ description: 'The operation that confirms it.' }),
  body: z
    .record(z.string(), z.unknown())
    .meta({ description: 'Someone else confirms it by sending the same.' }),
  askedBy: z.string(),
  askedAt: z.string(),
})

export type PendingAction = z.output<typeof pendingActionSchema>

export const pendingApi = contracts({
  getPendingAction: {
    method: 'GET',
    path: '/programmes/{id}/pending-action',
    summary: 'See what awaits a second person',
    access: ANY_STAFF,
    response: z.object({
      pending: pendingActionSchema
        .extend({
          isOwn: z.boolean(),
          recipients: z.array(
            z.object({ personId: z.string(), name: z.string(), shares: z.int() }),
          ),
        })
        .nullable(),
    }),
  },
  dismissPendingAction: {
    method: 'DELETE',
    path: '/programmes/{id}/pending-action',
    summary: 'Withdraw or refuse what awaits a second person',
    access: RUNS_PROGRAMMES,
    response: doneSchema,
  },
})
