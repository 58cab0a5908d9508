import type { Cell } from './sheet.ts'

export type ExportFormat = 'xlsx' | 'csv'

export interface OutputColumn {
  title: string
  width?: number
  /** How blank cells are formatted, for a sheet that someone will fill in. */
  format?: 'text' | 'date'
  choices?: string[]
}

export interface OutputRow {
  cells: (Cell | undefined)[]
  bold?: boolean
}

/** A table to be written as a spreadsheet. Strings stay text, whatever they look like. */
export interface Output {
  name: string
  /** Lines above the header, which CSV leaves out. */
  titles?: string[]
  /** Lines under the table, with room to sign above the last. CSV leaves them out. */
  signature?: string[]
  columns: OutputColumn[]
  rows: OutputRow[]
  /** Formatted rows to leave for typing into. */
  blankRows?: number
}

export async function writeTable(output: Output, format: ExportFormat): Promise<Uint8Array> {
  return format === 'csv'
    ? (await import('./write-csv.ts')).writeCsv(output)
    : (await import('./write-xlsx.ts')).writeXlsx(output)
}
