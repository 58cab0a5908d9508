import { Refusal } from '../../core/findings.ts'
import { fileFaults } from '../messages.ts'
import type { Sheet } from '../sheet.ts'
import { Archive } from './archive.ts'
import { streamsOf } from './compound-file.ts'
import { readDocx } from './docx.ts'
import { readOds } from './ods.ts'
import { mainPartOf, readPackage } from './package.ts'
import { readXls } from './xls.ts'
import { XLSB } from './xlsb.ts'
import { XLSX } from './xlsx.ts'
import { readXml2003 } from './xml-2003.ts'

const USUAL_DOCUMENT_PART = 'word/document.xml'

export function readZippedWorkbook(bytes: Uint8Array): Sheet[] {
  return refusingDamage(() => {
    const archive = new Archive(bytes)
    const main =
      mainPartOf(archive) ?? (archive.has(USUAL_DOCUMENT_PART) ? USUAL_DOCUMENT_PART : '')
    if (main.startsWith('word/')) {
      return readDocx(archive, main)
    }
    if (archive.names.some((name) => /\.iwa$|(^|\/)index\.zip$/.test(name))) {
      throw new Refusal(fileFaults.numbers({}))
    }
    if (archive.has('content.xml')) {
      return readOds(archive)
    }
    if (main.endsWith('.bin') || archive.has('xl/workbook.bin')) {
      return readPackage(archive, XLSB)
    }
    if (/workbook/i.test(main) || archive.names.some((name) => name.startsWith('xl/'))) {
      return readPackage(archive, XLSX)
    }
    throw new Refusal(fileFaults.archive({}))
  })
}

/** Word documents and encrypted .xlsx files share the container of .xls. */
export function readCompoundWorkbook(bytes: Uint8Array): Sheet[] {
  return refusingDamage(() => {
    const streams = streamsOf(bytes)
    if (streams.has('encryptedpackage')) {
      throw new Refusal(fileFaults.protected({}))
    }
    if (streams.has('worddocument')) {
      throw new Refusal(fileFaults.document({}))
    }
    const stream = streams.get('workbook') ?? streams.get('book')
    if (!stream) {
      throw new Refusal(fileFaults.corrupt({}))
    }
    return readXls(stream())
  })
}

export function readXmlWorkbook(markup: string): Sheet[] {
  return refusingDamage(() => readXml2003(markup))
}

/** The readers do not check every offset, so any error that they throw means a damaged file. */
function refusingDamage(read: () => Sheet[]): Sheet[] {
  try {
    return read()
  } catch (thrown) {
    throw thrown instanceof Refusal ? thrown : new Refusal(fileFaults.corrupt({}))
  }
}
