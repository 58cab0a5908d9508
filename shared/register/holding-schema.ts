import * as z from 'zod'
import { DEPARTURE_REASONS } from '../programme/terms.ts'

export const holdingSchema = z
  .object({
    personId: z.string(),
    name: z.string(),
    shares: z.int(),
    locked: z
      .int()
      .meta({ description: 'With shares that are owed back, which are never released.' }),
    free: z.int(),
    sharesToSellBack: z
      .int()
      .meta({ description: 'Of `shares`, those that must be sold back to the company.' }),
    releases: z.array(
      z.object({ on: z.string().meta({ description: 'The first free day.' }), shares: z.int() }),
    ),
    departure: z.object({ on: z.string(), reason: z.enum(DEPARTURE_REASONS) }).nullable(),
    heir: z.string().nullish(),
    heirs: z.array(z.object({ name: z.string(), shares: z.int() })).optional(),
  })
  .meta({ id: 'Holding' })
