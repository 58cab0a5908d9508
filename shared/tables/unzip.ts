import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate'
import { joinBytes } from '../bytes.ts'
import { Refusal } from '../findings.ts'
import { LIMITS } from '../limits.ts'
import { fileFaults } from './messages.ts'

// Deflate expands about a thousandfold at most, so one step yields no more than some 8 MB.
const STEP_BYTES = 8_192
const WORKSHEET = /^xl\/worksheets\/[^/]+\.xml$/i
const NEEDED =
  /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(_rels\/)?workbook\.[a-z.]+|xl\/(sharedStrings|styles)\.\w+|xl\/worksheets\/[^/]+|mimetype|(content|styles|meta)\.xml|META-INF\/manifest\.xml)$/i

/**
 * Repacks a workbook with only what holds cell values. It counts the bytes really inflated, since a
 * zip bomb lies about its size, and drops the formatted blank cells of which some files have millions.
 */
export function slimWorkbook(zip: Uint8Array): Uint8Array {
  if ((zip[6] ?? 0) & 1) throw new Refusal(fileFaults.protected({}))
  const parts: Record<string, Uint8Array> = {}
  const names: string[] = []
  let unfinished = 0
  let inflated = 0

  const unzip = new Unzip((file) => {
    names.push(file.name)
    const collector = NEEDED.test(file.name) ? new PartCollector(WORKSHEET.test(file.name)) : undefined
    unfinished += 1
    file.ondata = (failure, chunk, final) => {
      if (failure) throw failure
      inflated += chunk.length
      if (Math.max(inflated, file.originalSize ?? 0) > LIMITS.unzippedBytes) {
        throw new Refusal(fileFaults.unzipsTooLarge({ limit: LIMITS.unzippedBytes / 2 ** 20 }))
      }
      collector?.add(chunk, final)
      if (final) unfinished -= 1
      if (final && collector) parts[file.name] = collector.bytes()
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let start = 0; start < zip.length; start += STEP_BYTES) {
    unzip.push(zip.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= zip.length)
  }

  if (names.some((name) => name.startsWith('word/'))) throw new Refusal(fileFaults.document({}))
  if (unfinished > 0 || names.length === 0) throw new Refusal(fileFaults.corrupt({}))
  if (!names.some((name) => /^(xl\/|content\.xml$|\[Content_Types\])/i.test(name)))
    throw new Refusal(fileFaults.archive({}))
  return zipSync(parts, { level: 0 })
}

class PartCollector {
  readonly #isWorksheet: boolean
  readonly #chunks: Uint8Array[] = []
  #pending = ''
  #cells = 0

  constructor(isWorksheet: boolean) {
    this.#isWorksheet = isWorksheet
  }

  add(chunk: Uint8Array, final: boolean): void {
    if (!this.#isWorksheet) {
      this.#chunks.push(chunk)
      return
    }
    // As Latin-1, each byte is one character and a cut inside a letter does no harm.
    const xml = this.#pending + strFromU8(chunk, true)
    const lastRow = xml.lastIndexOf('<row ')
    const cut = final || lastRow <= 0 ? xml.length : lastRow
    this.#pending = xml.slice(cut)
    const slim = xml
      .slice(0, cut)
      .replace(/<c r="[^<>]*\/>/g, '')
      .replace(/<row r="[^<>]*(\/>|><\/row>)/g, '')
    this.#cells += slim.split('</c>').length - 1
    if (this.#cells > LIMITS.fileCells)
      throw new Refusal(fileFaults.tooManyCells({ limit: LIMITS.fileCells }))
    this.#chunks.push(strToU8(slim, true))
  }

  bytes(): Uint8Array {
    return joinBytes(this.#chunks.splice(0))
  }
}
