// One sheet can hold several tables: side by side to fit a page, or one under another.
import { Refusal } from '../core/findings.ts'
import { headerMatcher } from '../tables/header-names.ts'
import { locateTable, type Table, type TableShape } from '../tables/locate.ts'
import type { Mapping } from '../tables/mapping.ts'
import { fileFaults } from '../tables/messages.ts'
import { cellText, type Row, type Sheet } from '../tables/sheet.ts'
import { fold } from '../vietnam/text.ts'

const MOST_PARTS = 30
const MAY_HEAD_NAMES = /^(h[ọo]|t[êe]n|full|name|employee|staff)( |$)/i

type Halves = [first: Row[], rest: Row[]]

/** Where the headings, the name's among them, start again to the right. */
function sideBySide({
  header: { sheet, columns, start },
  columns: fields,
}: Table): Halves | undefined {
  const titled = columns.filter(({ title }) => title)
  const titles = titled.map(({ title }) => fold(title))
  const width = titles.indexOf(titles[0] ?? '', 1)
  const repeats =
    width > 1 && titles.slice(0, width).every((title, at) => titles[width + at] === title)
  const edge = titled[width]?.index ?? 0
  if (
    !repeats ||
    (fields.get('name') ?? fields.get('givenName') ?? { index: edge }).index >= edge
  ) {
    return undefined
  }
  const only = (rows: Row[], keep: (cells: Row['cells']) => Row['cells']): Row[] =>
    rows
      .map((row) => ({ ...row, cells: keep(row.cells) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ''))
  return [
    only(sheet.rows, (cells) => cells.slice(0, edge)),
    only(sheet.rows.slice(start), (cells) =>
      cells.map((cell, index) => (index < edge ? '' : cell)),
    ),
  ]
}

/** Where a later header has its columns in other places. */
function stacked({ header, body }: Table, { fields }: TableShape): Halves | undefined {
  const match = headerMatcher(fields)
  const placesIn = ({ cells }: Row): (string | undefined)[] =>
    cells.map((cell) => match(cellText(cell))?.field)
  const usual = header.sheet.rows.slice(header.start, header.end).map(placesIn)
  const at = body.findIndex((row) => {
    const places = row.cells.some((cell) => typeof cell === 'string' && MAY_HEAD_NAMES.test(cell))
      ? placesIn(row)
      : []
    return (
      places.filter(Boolean).length > 1 &&
      places.some((field) => field === 'name' || field === 'givenName') &&
      places.some((field, index) => field && usual.every((above) => above[index] !== field))
    )
  })
  return at > 0 ? [header.sheet.rows.slice(0, header.end + at), body.slice(at)] : undefined
}

/** Each table on the sheet that a mapping chooses. The second is named “Sheet (2)”. */
export function locateParts(
  sheets: readonly Sheet[],
  shape: TableShape,
  mapping: Mapping,
): Table[] {
  const whole = locateTable(sheets, shape, mapping)
  const { sheet } = whole.header
  // A letter means the first table's column, which stands elsewhere in the others.
  const titles = new Map(whole.layout.columns.map(({ letter, title }) => [letter, title]))
  const columns = Object.fromEntries(
    Object.entries(mapping.columns ?? {}).map(([key, field]) => [titles.get(key) || key, field]),
  )
  const parts: Table[] = []
  function locate(rows: Row[], index: number): Table {
    const name = `${sheet.name} (${index + 1})`.trim()
    return index === 0
      ? locateTable(
          sheets.map((each) => (each === sheet ? { ...sheet, rows } : each)),
          shape,
          mapping,
        )
      : locateTable([{ ...sheet, name, rows, repairs: [] }], shape, {
          columns,
          headerRow: rows[0]?.number,
        })
  }
  let table = whole
  while (parts.length < MOST_PARTS) {
    const halves = sheet.plain ? undefined : (stacked(table, shape) ?? sideBySide(table))
    if (!halves) {
      return [...parts, table]
    }
    parts.push(locate(halves[0], parts.length))
    table = locate(halves[1], parts.length)
  }
  throw new Refusal(fileFaults.tooManyTables({ limit: MOST_PARTS }))
}
