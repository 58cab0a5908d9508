import {
  type CellStyle,
  type CellValue,
  type DataValidation,
  type WriteSheet,
  writeXlsx as writeWorkbook,
  type Cell as XlsxCell,
} from 'hucre/xlsx'
import { withoutIllegalCharacters } from '../vietnam/text.ts'
import type { Output, OutputColumn } from './output.ts'
import { type Cell, columnLetter, DEFAULT_COLUMN_WIDTH } from './sheet.ts'

const CHOICES_SHEET = 'Danh mục'
const NUMBER_FORMATS = { text: '@', date: 'dd/mm/yyyy', whole: '#,##0' }
const MOST_PORTRAIT_COLUMNS = 7
const SIGNATURE = { columns: 3, blankRows: 3 }
const LINE_POINTS = 15
const WRAPPING_SLACK = 1.15
const FONT = { name: 'Calibri', size: 11 }
const LINE = { style: 'thin' } as const
const RULED: CellStyle = {
  border: { top: LINE, right: LINE, bottom: LINE, left: LINE },
  alignment: { vertical: 'top', wrapText: true },
}
const HEADER_STYLE: CellStyle = {
  font: { ...FONT, bold: true },
  fill: { type: 'pattern', pattern: 'solid', fgColor: { rgb: 'E6F1F3' } },
  alignment: { horizontal: 'center', vertical: 'center', wrapText: true },
}

export function writeXlsx({
  name,
  titles = [],
  signature = [],
  columns,
  rows,
  blankRows = 0,
}: Output): Promise<Uint8Array> {
  const cells = new Map<string, Partial<XlsxCell>>()
  const styles = new Map<string, CellStyle>()
  const values: CellValue[][] = []
  // A table with titles is a document, to be printed. One without is data.
  const baseStyle = titles.length > 0 ? RULED : undefined

  function put(row: number, column: number, value: CellValue, style?: CellStyle): void {
    values[row] ??= []
    values[row][column] = typeof value === 'string' ? withoutIllegalCharacters(value) : value
    if (style) {
      cells.set(`${row},${column}`, { style })
    }
  }
  function styleOf(
    format: keyof typeof NUMBER_FORMATS | undefined,
    bold = false,
  ): CellStyle | undefined {
    const key = `${format} ${bold}`
    if ((format || bold || baseStyle) && !styles.has(key)) {
      styles.set(key, {
        ...baseStyle,
        numFmt: format && NUMBER_FORMATS[format],
        ...(bold && { font: { ...FONT, bold } }),
      })
    }
    return styles.get(key)
  }

  for (const [row, title] of titles.entries()) {
    put(row, 0, title, {
      font: { ...FONT, bold: row === 0 },
      alignment: { horizontal: 'center', wrapText: true },
    })
  }
  const headerIndex = titles.length
  for (const [column, { title }] of columns.entries()) {
    put(headerIndex, column, title, { ...baseStyle, ...HEADER_STYLE })
  }
  for (const [index, { cells: row, bold }] of rows.entries()) {
    for (const column of columns.keys()) {
      const cell = row[column] ?? ''
      const value = typeof cell === 'object' ? new Date(cell.date) : cell
      put(
        headerIndex + 1 + index,
        column,
        value === '' ? null : value,
        styleOf(formatOf(cell), bold),
      )
    }
  }
  const lastRow = values.length + blankRows
  for (let row = values.length; row < lastRow; row += 1) {
    for (const [column, { format }] of columns.entries()) {
      put(row, column, null, styleOf(format))
    }
  }

  const rowDefs = rowHeights(values.slice(0, baseStyle ? undefined : 1), columns, headerIndex)
  const endCol = columns.length - 1
  const startCol = Math.max(0, columns.length - SIGNATURE.columns)
  const signed = signature.map((line, index) => {
    const row = lastRow + 1 + index + (index === signature.length - 1 ? SIGNATURE.blankRows : 0)
    put(row, startCol, line, { font: { ...FONT, bold: true }, alignment: { horizontal: 'center' } })
    return { startRow: row, endRow: row, startCol, endCol }
  })

  const sheet: WriteSheet = {
    name,
    rows: Array.from(values, (row = []) => row),
    cells,
    columns: columns.map(({ width = DEFAULT_COLUMN_WIDTH }) => ({ width })),
    merges: [
      ...titles.map((_, row) => ({ startRow: row, endRow: row, startCol: 0, endCol })),
      ...signed,
    ],
    rowDefs,
    freezePane: { rows: headerIndex + 1 },
    dataValidations: columns.flatMap((column, index) =>
      dropDown(column, index, headerIndex + 2, lastRow),
    ),
    pageSetup: {
      paperSize: 'a4',
      orientation: columns.length > MOST_PORTRAIT_COLUMNS ? 'landscape' : 'portrait',
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
    },
  }
  // The library's own `printTitlesRow` leaves the sheet's name unquoted, which Excel calls damage.
  const range = `'${name.replaceAll("'", "''")}'!$${headerIndex + 1}:$${headerIndex + 1}`
  return writeWorkbook({
    sheets: [sheet, ...choicesSheet(columns)],
    namedRanges: [{ name: '_xlnm.Print_Titles', range, scope: name }],
  })
}

/** Not every program makes a row as tall as its wrapped text when it opens a file. */
function rowHeights(
  rows: readonly CellValue[][],
  columns: readonly OutputColumn[],
  firstRow: number,
): WriteSheet['rowDefs'] {
  const linesOf = (
    value: CellValue | undefined,
    { width = DEFAULT_COLUMN_WIDTH }: OutputColumn,
  ): number => (typeof value === 'string' ? Math.ceil((value.length * WRAPPING_SLACK) / width) : 1)
  return new Map(
    rows.flatMap((row, index) => {
      const lines = Math.max(...columns.map((column, at) => linesOf(row[at], column)))
      return index >= firstRow && lines > 1 ? [[index, { height: lines * LINE_POINTS }]] : []
    }),
  )
}

function formatOf(cell: Cell): keyof typeof NUMBER_FORMATS | undefined {
  if (typeof cell === 'object') {
    return 'date'
  }
  if (typeof cell === 'number') {
    return Number.isInteger(cell) && Math.abs(cell) >= 1_000 ? 'whole' : undefined
  }
  // As Text, such a cell is still not a formula or a number after someone edits it.
  return /^[=+\-@\d]/.test(String(cell)) ? 'text' : undefined
}

/** A list written into the rule itself can hold only 255 characters, so the choices get a sheet. */
function choicesSheet(columns: readonly OutputColumn[]): WriteSheet[] {
  const height = Math.max(0, ...columns.map(({ choices }) => choices?.length ?? 0))
  const rows = Array.from({ length: height }, (_, row) =>
    columns.map(({ choices }) => (choices?.[row] ? withoutIllegalCharacters(choices[row]) : null)),
  )
  return height > 0 ? [{ name: CHOICES_SHEET, rows, hidden: true }] : []
}

function dropDown(
  { choices }: OutputColumn,
  index: number,
  firstRow: number,
  lastRow: number,
): DataValidation[] {
  if (!choices?.length) {
    return []
  }
  const letter = columnLetter(index)
  const formula1 = `'${CHOICES_SHEET}'!$${letter}$1:$${letter}$${choices.length}`
  // Only a warning, because a cell may join two titles.
  return [
    {
      type: 'list',
      range: `${letter}${firstRow}:${letter}${lastRow}`,
      formula1,
      allowBlank: true,
      showErrorMessage: true,
      errorStyle: 'warning',
    },
  ]
}
