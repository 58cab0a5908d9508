import * as z from 'zod'
import { STAGE_LABELS } from '../overview/messages.ts'
import type { ProgrammeStage } from '../overview/tasks.ts'
import { ANY_STAFF, contracts } from './contract.ts'

const taskSchema = z
  .object({
    code: z.string(),
    label: z.string(),
    role: z.enum(['hr', 'accountant']),
    isYours: z.boolean(),
    tab: z.string().meta({ description: 'Where in the console it is done.' }),
    due: z.string().optional(),
    isDuty: z
      .literal(true)
      .optional()
      .meta({ description: 'It is ticked off by adding its code to `milestones.done`.' }),
    canWait: z.literal(true).optional(),
  })
  .meta({ id: 'Task' })

export type TaskView = z.output<typeof taskSchema>

export const overviewApi = contracts({
  getOverview: {
    method: 'GET',
    path: '/programmes/{id}/overview',
    summary: 'See a programme’s stage, what is to be done, and how far people and money have come',
    access: ANY_STAFF,
    response: z.object({
      stage: z.enum([...(Object.keys(STAGE_LABELS) as ProgrammeStage[]), 'cancelled']),
      deadline: z.string().nullable().meta({ description: 'Of the step that closes next.' }),
      tasks: z.array(taskSchema).meta({ description: 'The most pressing first.' }),
      funnel: z
        .object({
          listed: z.int(),
          invited: z.int(),
          opened: z.int(),
          subscribed: z.int(),
          paid: z.int(),
        })
        .meta({ description: 'Each count includes the people who went further.' }),
      amountDue: z.int(),
      moneyByDay: z
        .array(z.object({ on: z.string(), amount: z.int() }))
        .meta({ description: 'The credits that count.' }),
    }),
  },
  listAttention: {
    method: 'GET',
    path: '/attention',
    summary: 'List what is to be done, in every programme and register',
    access: ANY_STAFF,
    response: z.object({
      today: z.string(),
      items: z.array(
        z.object({
          of: z.enum(['programme', 'company']),
          id: z.string(),
          name: z.string(),
          tasks: z.array(taskSchema),
        }),
      ),
    }),
  },
})
