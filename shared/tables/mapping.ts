import * as z from 'zod'

const short = z.string().max(400)

/** A person's answers to what a file leaves open. The page and the API take the same object. */
export const mappingSchema = z
  .strictObject({
    sheet: short.optional(),
    headerRow: z.int().min(1).optional(),
    columns: z.record(short, short.nullable()).optional().meta({
      description: 'From a header, or a column letter, to a field. `null` leaves the column out.',
    }),
    values: z.record(short, z.record(short, short)).optional().meta({
      description: 'For each field, from a cell’s text to the id or label of an option.',
    }),
    dateOrder: z.enum(['day-first', 'month-first']).optional(),
    decimalMark: z.enum([',', '.']).optional(),
  })
  .meta({ id: 'Mapping' })

export type Mapping = z.output<typeof mappingSchema>
