import { type Finding, Refusal } from '../core/findings.ts'
import { LIMITS, MEGABYTE } from '../core/limits.ts'
import { found } from '../core/not-found.ts'
import { excerpt } from '../vietnam/text.ts'
import { decodeText, looksGarbled } from './decode.ts'
import { fileFaults } from './messages.ts'
import type { Sheet } from './sheet.ts'

const SIGNATURE_BYTES = 16
const ZIP_SIGNATURE = 'PK\x03\x04'
const COMPOUND_FILE_SIGNATURE = '\xd0\xcf\x11\xe0'
const MARKUP_SAMPLE_CHARACTERS = 100_000
const LEGIBILITY_SAMPLE_ROWS = 200
/** How many of a sheet's accented cells must look garbled for it to be refused. */
const LEAST_GARBLED = { count: 2, share: 1 / 4 }

const NOT_TABLES: { signature: RegExp; fault: Finding }[] = [
  { signature: /^(\xef\xbb\xbf|\s)*%PDF-/, fault: fileFaults.pdf({}) },
  {
    // PNG, JPEG, GIF, WebP, HEIC, TIFF in either byte order, and BMP.
    signature: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp|II\*\0|MM\0\*|BM.{4}\0{4})/s,
    fault: fileFaults.picture({}),
  },
  { signature: /^\{\\rtf/, fault: fileFaults.document({}) },
  // RAR, 7-Zip and gzip.
  { signature: /^(Rar!|7z\xbc\xaf|.\x8b)/s, fault: fileFaults.archive({}) },
]

const BANK_MESSAGES = [
  { format: 'SWIFT MT942', marks: [/(^|\{4:):20:/m, /^:25P?:/m, /^:34F:/m] },
  { format: 'SWIFT MT940', marks: [/(^|\{4:):20:/m, /^:25P?:/m, /^:6[012][FM]?:/m] },
  { format: 'ISO 20022 camt.052', marks: [/<(\w+:)?BkToCstmrAcctRpt[\s>]/] },
  { format: 'ISO 20022 camt.053', marks: [/<(\w+:)?BkToCstmrStmt[\s>]/] },
  { format: 'ISO 20022 camt.054', marks: [/<(\w+:)?BkToCstmrDbtCdtNtfctn[\s>]/] },
]

export function checkFileSize(byteCount: number): void {
  if (byteCount > LIMITS.fileBytes) {
    throw new Refusal(fileFaults.tooLarge({ limit: LIMITS.fileBytes / MEGABYTE }))
  }
}

/** The sheets of a file, whose kind is found from its bytes and never from its name. */
export async function readFile(bytes: Uint8Array): Promise<Sheet[]> {
  checkFileSize(bytes.length)
  const sheets = (await readByKind(bytes)).filter(
    (sheet) => sheet.rows.length > 0 || sheet.overflow,
  )
  if (sheets.length === 0) {
    throw new Refusal(fileFaults.empty({}))
  }
  if (sheets.every(({ overflow }) => overflow)) {
    checkWidth(found(sheets[0]))
  }
  const { repairText } = await import('./repair-text.ts')
  sheets.forEach(repairText)
  return sheets
}

// Each reader loads when a file first needs it.
async function readByKind(bytes: Uint8Array): Promise<Sheet[]> {
  const workbooks = (): Promise<typeof import('./workbooks/read-workbook.ts')> =>
    import('./workbooks/read-workbook.ts')
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES))
  const refused = NOT_TABLES.find(({ signature }) => signature.test(start))
  if (refused) {
    throw new Refusal(refused.fault)
  }
  if (start.startsWith(ZIP_SIGNATURE)) {
    return (await workbooks()).readZippedWorkbook(bytes)
  }
  if (start.startsWith(COMPOUND_FILE_SIGNATURE)) {
    return (await workbooks()).readCompoundWorkbook(bytes)
  }
  const content = decodeText(bytes)
  refuseBankMessage(content)
  if (isMarkup(content)) {
    const isWorkbook = /<(\w+:)?Workbook[\s>]/.test(content) && !/<html[\s>]/i.test(content)
    return isWorkbook
      ? (await workbooks()).readXmlWorkbook(content)
      : [(await import('./html.ts')).readHtml(content)]
  }
  return [(await import('./delimited.ts')).readDelimited(content)]
}

function refuseBankMessage(content: string): void {
  const sample = content.slice(0, MARKUP_SAMPLE_CHARACTERS)
  const format = BANK_MESSAGES.find(({ marks }) => marks.every((mark) => mark.test(sample)))?.format
  if (format) {
    throw new Refusal(fileFaults.bankMessage({ format }))
  }
}

function isMarkup(content: string): boolean {
  const sample = content.slice(0, MARKUP_SAMPLE_CHARACTERS)
  return /^\s*</.test(content) && /<(html|table|\?xml|!doctype)/i.test(sample)
}

/** Only a sheet that is read must be within the limit. */
export function checkWidth({ name, overflow }: Sheet): void {
  if (overflow) {
    throw new Refusal(
      fileFaults.tooManyColumns(
        { limit: LIMITS.sheetColumns },
        { ...overflow, sheet: name || undefined },
      ),
    )
  }
}

/** Refuses a sheet in an encoding that could not be mended, whose names would be nonsense. */
export function checkLegible(sheet: Sheet): void {
  const accented = sheet.rows
    .slice(0, LEGIBILITY_SAMPLE_ROWS)
    .flatMap((row) => row.cells)
    .filter((cell): cell is string => typeof cell === 'string' && /[^ -~]/.test(cell))
  const garbled = accented.filter(looksGarbled)
  if (garbled.length >= Math.max(LEAST_GARBLED.count, accented.length * LEAST_GARBLED.share)) {
    throw new Refusal(
      fileFaults.legacyFont(
        { sample: excerpt(garbled[0] ?? '') },
        { sheet: sheet.name || undefined },
      ),
    )
  }
}
