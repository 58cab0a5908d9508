import * as z from 'zod'
import type { Roster } from '../roster/read-roster.ts'
import type { Allocation } from './allocate.ts'

export const auditSchema = z
  .object({
    people: z.int(),
    matching: z.int(),
    differences: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        row: z.int().optional(),
        published: z.int().nullable(),
        calculated: z.int(),
      }),
    ),
    subtotalsChecked: z.int(),
    subtotalDifferences: z.array(
      z.object({
        row: z.int(),
        label: z.string(),
        published: z.int().nullable(),
        sumOfRows: z.int(),
      }),
    ),
  })
  .meta({ id: 'Audit' })

export type Audit = z.output<typeof auditSchema>

/** A list's printed shares against the rules, and its printed sums against its own rows. */
export function auditList(
  { people, subtotals, layout }: Roster,
  { outcomes }: Allocation,
): Audit | undefined {
  if (!layout.columns.some(({ field }) => field === 'published')) {
    return undefined
  }
  const differences = people.flatMap(({ id, name, row, published }, index) => {
    const calculated = outcomes[index]?.shares ?? 0
    return (published ?? 0) === calculated
      ? []
      : [{ id, name, row, published: published ?? null, calculated }]
  })
  const subtotalDifferences = subtotals.flatMap(({ row, label, printed, sumOfRows }) => {
    return printed === sumOfRows ? [] : [{ row, label, published: printed ?? null, sumOfRows }]
  })
  return {
    people: people.length,
    matching: people.length - differences.length,
    differences,
    subtotalsChecked: subtotals.length,
    subtotalDifferences,
  }
}
