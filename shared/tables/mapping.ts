import * as z from 'zod'

const short = z.string().max(400)

/** A person's answers to what a file leaves open. The page and the API take the same object. */
export const mappingSchema = z
  .strictObject({
    sheet: short.optional(),
    sheets: z
      .array(short)
      .min(1)
      .max(200)
      .optional()
      .meta({ description: 'Reads several sheets as one list.' }),
    headerRow: z.int().min(1).optional(),
    columns: z.record(short, short.nullable()).optional().meta({
      description:
        'From a header, or a column letter, to a field. `null` leaves the column out. Without `columns`, a programme reads a file with the same headings as it did last time.',
    }),
    values: z.record(short, z.record(short, short)).optional().meta({
      description: 'For each field, from a cell’s text to the id or label of an option.',
    }),
    rows: z
      .record(short, z.enum(['skip', 'person']))
      .optional()
      .meta({
        description: 'Says what a row is, by its number: `7`, or `Sheet!7` among several sheets.',
      }),
    cells: z
      .record(short, z.union([short, z.number()]))
      .optional()
      .meta({ description: 'Mends a cell: `D7`, or `Sheet!D7` among several sheets.' }),
    leavers: z
      .literal('skip')
      .optional()
      .meta({ description: 'Leaves out everyone who seems to have left.' }),
    options: z
      .record(
        short,
        z.record(
          short,
          z.strictObject({ like: short, figures: z.record(short, z.number()).optional() }),
        ),
      )
      .optional()
      .meta({
        description:
          'For each field, new options for the rules. Each is `like` a known one, but for its own `figures` in the tables named.',
      }),
    dateOrder: z.enum(['day-first', 'month-first']).optional(),
    decimalMark: z.enum([',', '.']).optional(),
  })
  .meta({ id: 'Mapping' })

export type Mapping = z.output<typeof mappingSchema>
