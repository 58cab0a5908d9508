import CRC32 from 'crc-32'
import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate'
import { joinBytes } from '../bytes.ts'
import { Refusal } from '../findings.ts'
import { LIMITS } from '../limits.ts'
import { fileFaults } from './messages.ts'
import { checkRepeats } from './repeats.ts'

// Deflate expands about a thousandfold at most, so one step yields no more than some 8 MB.
const STEP_BYTES = 8_192
const WORKSHEET = /^xl\/worksheets\/[^/]+\.xml$/i
// The library makes an object for every column or cell in the range of one of these.
const RANGE_TAGS = /<\/?(\w+:)?(col|hyperlink)\b[^<>]*>/g
const BULKY =
  /(^|\/)(media|embeddings|pivotCache|externalLinks|printerSettings|Pictures)\/|calcChain|vbaProject/i

/**
 * Repacks a workbook without its pictures and caches. It counts the bytes really inflated, since a
 * zip bomb lies about its size, and drops the formatted blank cells of which some files have millions.
 */
export function slimWorkbook(zip: Uint8Array): Uint8Array {
  if ((zip[6] ?? 0) & 1) throw new Refusal(fileFaults.protected({}))
  const parts: Record<string, Uint8Array> = {}
  const names: string[] = []
  const checksums = listedChecksums(zip)
  let unfinished = 0
  let inflated = 0

  const unzip = new Unzip((file) => {
    names.push(file.name)
    const collector = BULKY.test(file.name) ? undefined : new PartCollector(WORKSHEET.test(file.name))
    let checksum = 0
    unfinished += 1
    file.ondata = (failure, chunk, final) => {
      if (failure) throw failure
      inflated += chunk.length
      if (Math.max(inflated, file.originalSize ?? 0) > LIMITS.unzippedBytes) {
        throw new Refusal(fileFaults.unzipsTooLarge({ limit: LIMITS.unzippedBytes / 2 ** 20 }))
      }
      checksum = CRC32.buf(chunk, checksum)
      if (final && checksums && !checksums.has(checksum)) throw new Refusal(fileFaults.corrupt({}))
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
  for (const [name, part] of Object.entries(parts))
    if (/content\.xml$/i.test(name)) checkRepeats(strFromU8(part))
  return zipSync(parts, { level: 0 })
}

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50 }
const ZIP64 = 0xffffffff

/** From the directory at the end. Neither library checks them, and a flipped bit can be a different digit. */
function listedChecksums(zip: Uint8Array): Set<number> | undefined {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length)
  let end = zip.length - 22
  while (end >= 0 && view.getUint32(end, true) !== SIGNATURES.end) end -= 1
  if (end < 0) throw new Refusal(fileFaults.corrupt({}))
  let entry = view.getUint32(end + 16, true)
  if (entry === ZIP64) return undefined
  const checksums = new Set<number>()
  while (view.getUint32(entry, true) === SIGNATURES.entry) {
    checksums.add(view.getInt32(entry + 16, true))
    entry +=
      46 +
      view.getUint16(entry + 28, true) +
      view.getUint16(entry + 30, true) +
      view.getUint16(entry + 32, true)
  }
  return checksums
}

/** Before the last row, or else the last tag, which the next chunk may have to finish. */
function cutPoint(xml: string): number {
  return [xml.lastIndexOf('<row '), xml.lastIndexOf('<')].find((index) => index > 0) ?? xml.length
}

class PartCollector {
  readonly #isWorksheet: boolean
  readonly #chunks: Uint8Array[] = []
  #pending = ''
  #cells = 0
  #rows = 0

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
    const cut = final ? xml.length : cutPoint(xml)
    this.#pending = xml.slice(cut)
    const slim = xml
      .slice(0, cut)
      .replace(/<c r="[^<>]*\/>/g, '')
      .replace(/<row r="[^<>]*(\/>|><\/row>)/g, '')
      .replace(RANGE_TAGS, '')
    this.#rows += slim.split('</row>').length - 1
    if (this.#rows > LIMITS.sheetRows) throw new Refusal(fileFaults.tooManyRows({ limit: LIMITS.sheetRows }))
    this.#cells += slim.split('</c>').length - 1
    if (this.#cells > LIMITS.fileCells)
      throw new Refusal(fileFaults.tooManyCells({ limit: LIMITS.fileCells }))
    this.#chunks.push(strToU8(slim, true))
  }

  bytes(): Uint8Array {
    return joinBytes(this.#chunks.splice(0))
  }
}
