import * as z from 'zod'
import { fold } from '../vietnam/text.ts'
import { type Mapping, mappingSchema } from './mapping.ts'
import { cellText, type Row, type Sheet } from './sheet.ts'

const ROWS_SEARCHED = 60
/** The answers that hold for any file with the same columns, and not only for one. */
const LASTING = {
  columns: true,
  values: true,
  options: true,
  dateOrder: true,
  decimalMark: true,
} as const

export const rememberedSchema = z
  .object({ headings: z.string(), mapping: mappingSchema.pick(LASTING) })
  .meta({ id: 'RememberedMapping' })

/** How files with one row of headings were read. */
export type Remembered = z.output<typeof rememberedSchema>

/** Next year's file has next year in its headings. */
function headingsOf({ cells }: Row): string {
  return cells.map((cell) => fold(cellText(cell)).replace(/\b20\d\d\b/g, 'year')).join('|')
}

function lastingPart(mapping: Mapping): Remembered['mapping'] | undefined {
  const answers = Object.entries(mapping).filter(
    ([name, answer]) => name in LASTING && Object.keys(answer ?? {}).length > 0,
  )
  return answers.length > 0 ? Object.fromEntries(answers) : undefined
}

export function remember(headings: Row | undefined, mapping: Mapping): Remembered | undefined {
  const lasting = lastingPart(mapping)
  return headings && lasting && { headings: headingsOf(headings), mapping: lasting }
}

/** The earlier answers for a file with these headings. */
export function recall(
  sheets: readonly Sheet[],
  remembered: readonly Remembered[],
): Remembered['mapping'] | undefined {
  if (remembered.length === 0) {
    return undefined
  }
  const rows = new Set(sheets.flatMap(({ rows }) => rows.slice(0, ROWS_SEARCHED).map(headingsOf)))
  return remembered.find(({ headings }) => rows.has(headings))?.mapping
}
