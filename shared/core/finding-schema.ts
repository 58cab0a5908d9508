import * as z from 'zod'

export const findingSchema = z
  .object({
    severity: z.enum(['error', 'warning', 'info']),
    code: z.string(),
    message: z.string(),
    row: z
      .int()
      .optional()
      .meta({ description: 'As the spreadsheet numbers it. The first of JSON `people` is row 2.' }),
    rows: z.array(z.int()).optional(),
    sheet: z.string().optional(),
    cell: z.string().optional(),
    column: z.string().optional(),
    field: z.string().optional(),
    part: z.string().optional(),
    personId: z.string().optional(),
    value: z.string().optional(),
    suggestions: z.array(z.string()).optional(),
  })
  .meta({ id: 'Finding' })

export const findingsSchema = z.array(findingSchema)
