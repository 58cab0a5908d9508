import { cellIn } from '../tables/header.ts'
import type { Table } from '../tables/locate.ts'
import type { Cell, Row } from '../tables/sheet.ts'
import { cellText } from '../tables/sheet.ts'
import { fold } from '../vietnam/text.ts'

export const NAME_FIELDS = ['name', 'familyName', 'middleName', 'givenName']

export function nameColumns({ columns, header, body }: Table): number[] {
  const indexOf = (field: string): number[] =>
    [columns.get(field)?.index].filter((index) => index !== undefined)
  const [full] = indexOf('name')
  if (full === undefined) {
    return NAME_FIELDS.flatMap(indexOf)
  }
  if (columns.has('givenName')) {
    return columns.has('familyName') ? [full] : [full, ...indexOf('givenName')]
  }
  // One heading often spans two columns, with the given name alone in the second.
  const next = header.columns[full + 1]
  const nextIsUntitled = next && !next.title && !next.chosen
  const cells = nextIsUntitled ? body.map((row) => cellText(cellIn(row, next))).filter(Boolean) : []
  // A signature or a column's number can stand there too.
  const holdsGivenNames =
    next && 3 * cells.filter((cell) => /^\p{L}+$/u.test(cell)).length > 2 * cells.length
  return holdsGivenNames ? [full, next.index] : [full]
}

/** `givenMayRepeat`: a given-name column beside a full name is usually there only for sorting. */
function joinName(parts: readonly Cell[], givenMayRepeat: boolean): Cell {
  const [first = '', last = ''] = parts
  if (givenMayRepeat && ` ${fold(cellText(first))}`.endsWith(` ${fold(cellText(last))}`)) {
    return first
  }
  return parts.map(cellText).filter(Boolean).join(' ')
}

/** Gives the function that reads a row's whole name, from one column or several. */
export function nameReader(table: Table): (row: Row) => Cell {
  const indexes = nameColumns(table)
  const givenMayRepeat = table.columns.has('name') && table.columns.has('givenName')
  const [only = 0] = indexes
  if (indexes.length === 1) {
    return ({ cells }) => cells[only] ?? ''
  }
  return ({ cells }) =>
    joinName(
      indexes.map((index) => cells[index] ?? ''),
      givenMayRepeat,
    )
}
