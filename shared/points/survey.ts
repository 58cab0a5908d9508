import { FindingList } from '../core/finding-list.ts'
import { found } from '../core/not-found.ts'
import { sum } from '../core/sum.ts'
import { optionText } from '../roster/cell-readers.ts'
import { entriesOf } from '../roster/entries.ts'
import { COMMON_FIELDS, DESCRIPTIVE_FIELDS } from '../roster/fields.ts'
import { isBlank } from '../roster/row-reader.ts'
import type { ClassifiedTable } from '../roster/tables.ts'
import { readTables } from '../roster/tables.ts'
import { spellingKey } from '../rules/options.ts'
import type { Rules } from '../rules/schema.ts'
import { readDate } from '../tables/dates.ts'
import type { Mapping } from '../tables/mapping.ts'
import { numberReadings } from '../tables/numbers.ts'
import { type Cell, cellText, type Sheet } from '../tables/sheet.ts'
import { fold } from '../vietnam/text.ts'
import type { PlanColumn } from './plan.ts'

/** A column that could count, with what the list has in it. */
export interface SurveyedColumn {
  /** The field that it is read as already. */
  field?: string
  heading: string
  kind: PlanColumn['kind']
  /** In the list's order, with '' for a blank. None if there are too many to fill in. */
  values: { label: string; people: number }[]
}

const MOST_VALUES = 300
/** A few stray cells do not make a column of dates one of words. They are reported when it is read. */
const LEAST_SHARE_OF_KIND = 0.8
const CELLS_SAMPLED = 500
const COUNTING_FIELDS: readonly string[] = [...DESCRIPTIVE_FIELDS, 'foreign', 'remarks']

function valuesOf(cells: readonly Cell[]): SurveyedColumn['values'] {
  const written = Map.groupBy(cells, (cell) => (isBlank(cell) ? '' : optionText(cell)))
  if (written.size > 2 * MOST_VALUES) {
    return []
  }
  const spellings = [...Map.groupBy(written, ([label]) => spellingKey(label)).values()]
  return spellings.length > MOST_VALUES
    ? []
    : spellings.map((alike) => ({
        label: alike[0]?.[0] ?? '',
        people: sum(alike.map(([, held]) => held.length)),
      }))
}

function kindOf(filled: readonly Cell[]): SurveyedColumn['kind'] {
  const sample = filled.slice(0, CELLS_SAMPLED)
  const areMostly = (fits: (cell: Cell) => boolean): boolean =>
    sample.filter(fits).length >= LEAST_SHARE_OF_KIND * sample.length
  if (
    areMostly(
      (cell) => typeof cell === 'number' || Object.keys(numberReadings(cellText(cell))).length > 0,
    )
  ) {
    return 'number'
  }
  return areMostly((cell) => Boolean(readDate(cell, { latestYear: 2100 }))) ? 'service' : 'choice'
}

/** Each column that could count, with its cells on one sheet. */
function columnsOf(
  { table, classified }: ClassifiedTable,
  rules: Rules,
): (Pick<SurveyedColumn, 'field' | 'heading'> & { cells: Cell[] })[] {
  const known = [...COUNTING_FIELDS, ...rules.columns.map(({ name }) => name)]
  const used = new Set(table.columns.values())
  for (const column of table.header.columns.filter((each) => each.title && !used.has(each))) {
    table.columns.set(`#${column.index}`, column)
  }
  const { entries, headers } = entriesOf(table, classified, new FindingList())
  const placeOf = (key: string): number => table.columns.get(key)?.index ?? -1
  return [...headers.keys()]
    .filter((key) => known.includes(key) || key === 'status' || key.startsWith('#'))
    .sort((one, other) => placeOf(one) - placeOf(other))
    .map((key) => ({
      field: known.includes(key) ? key : undefined,
      // Section rows can stand in for a department column.
      heading: table.columns.get(key)?.title || COMMON_FIELDS.department.label.vi,
      cells: entries.map((entry) => entry.cell(key)),
    }))
}

/** The columns of a list that points could be given for. */
export function surveyList(
  sheets: readonly Sheet[],
  rules: Rules,
  mapping: Mapping,
): SurveyedColumn[] {
  const onSheets = readTables(sheets, rules, mapping).flatMap((each) => columnsOf(each, rules))
  const columns = Map.groupBy(onSheets, ({ field, heading }) => field ?? `#${fold(heading)}`)
  return [...columns.values()].flatMap((parts) => {
    const { field, heading } = found(parts[0])
    const cells = parts.flatMap((part) => part.cells)
    const filled = cells.filter((cell) => !isBlank(cell))
    const kind = COUNTING_FIELDS.includes(field ?? '') ? 'choice' : kindOf(filled)
    const values = valuesOf(cells)
    return filled.length === 0 || (kind === 'choice' && values.length === 0)
      ? []
      : { field, heading, kind, values }
  })
}
