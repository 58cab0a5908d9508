import { showCell } from '../rules/columns.ts'
import type { Rules } from '../rules/schema.ts'
import { headerMatcher } from '../tables/header-names.ts'
import { marksForeigners } from './cell-readers.ts'
import { COMMON_FIELDS } from './fields.ts'
import type { Person } from './person.ts'
import type { Entry } from './row-reader.ts'

/** Gives the function that adds to a person the details that have no cell of their own. */
export function impliedDetails(
  { entries, headers }: { entries: readonly Entry[]; headers: ReadonlyMap<string, string> },
  { columns }: Rules,
): (person: Person) => void {
  // A rule column takes its heading first, though that may be the tier's or the employer's too.
  const names = headerMatcher(
    (['employer', 'tier'] as const).map((name) => ({ name, ...COMMON_FIELDS[name] })),
  )
  const shared = columns.flatMap((column) => {
    const field = (names(column.label.vi) ?? names(headers.get(column.name) ?? ''))?.field
    // Sent back as JSON, the detail comes under its own name, and the column may have changed.
    const isFree = field && column.type === 'choice' && (headers.get(field) ?? field) === field
    return isFree ? { column, field: field as 'employer' | 'tier' } : []
  })
  // Where foreigners are marked, a blank says no. A blank under “Nationality” says nothing.
  const blankIsDomestic =
    marksForeigners(headers.get('foreign')) && entries.some((entry) => entry.cell('foreign') !== '')

  return ({ details, inputs }) => {
    for (const { column, field } of shared) {
      if (inputs[column.name] !== undefined && column.name !== field) {
        details[field] = showCell(column, inputs[column.name], columns).vi
      }
    }
    if (blankIsDomestic) {
      details.foreign ??= false
    }
  }
}
