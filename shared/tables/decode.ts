import { Refusal } from '../core/findings.ts'
import { countMisspelt, fromOldFont, OLD_FONTS } from '../vietnam/old-fonts.ts'
import { fileFaults } from './messages.ts'

const BINARY_SAMPLE_CHARACTERS = 4_096
const UTF16_SAMPLE_BYTES = 400
const MOSTLY = 0.5
const RARELY = 0.1
const BYTE_ORDER_MARKS = { littleEndian: '\xff\xfe', bigEndian: '\xfe\xff' }
const REPLACEMENT_CHARACTER = '\ufffd'

/** Text in UTF-8, UTF-16 or Windows-1258, told apart by its bytes. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Kind(bytes)
  const decoded = new TextDecoder(utf16 ?? 'utf-8').decode(bytes)
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they mark binary data
  if (/[\0-\x08\x0e-\x19]/.test(decoded.slice(0, BINARY_SAMPLE_CHARACTERS))) {
    throw new Refusal(fileFaults.binary({}))
  }
  const firstBad = decoded.indexOf(REPLACEMENT_CHARACTER)
  if (firstBad < 0 || utf16) {
    return decoded
  }
  // Windows-1258 never decodes to these Vietnamese letters, so the file is damaged UTF-8.
  if (/[\u1ea0-\u1ef9]/.test(decoded)) {
    const line = decoded.slice(0, firstBad).split('\n').length
    throw new Refusal(fileFaults.mixedEncoding({ line }, { row: line }))
  }
  const vietnamese = new TextDecoder('windows-1258').decode(bytes)
  // An old font's text is kept as Latin-1, and converted cell by cell.
  const western = new TextDecoder('windows-1252').decode(bytes)
  const sample = western.slice(0, BINARY_SAMPLE_CHARACTERS)
  const misspelt = countMisspelt(vietnamese.slice(0, BINARY_SAMPLE_CHARACTERS))
  const isOld = OLD_FONTS.some((font) => 3 * countMisspelt(fromOldFont(sample, font)) < misspelt)
  return isOld ? western : vietnamese
}

function utf16Kind(bytes: Uint8Array): string | undefined {
  const mark = String.fromCharCode(...bytes.subarray(0, 2))
  if (mark === BYTE_ORDER_MARKS.littleEndian) {
    return 'utf-16le'
  }
  if (mark === BYTE_ORDER_MARKS.bigEndian) {
    return 'utf-16be'
  }
  // Without a mark, the high bytes of mostly Latin text are zero.
  const sample = bytes.subarray(0, UTF16_SAMPLE_BYTES)
  const zeroShare = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / (sample.length / 2)
  const evenZeros = zeroShare(0)
  const oddZeros = zeroShare(1)
  if (oddZeros > MOSTLY && evenZeros < RARELY) {
    return 'utf-16le'
  }
  return evenZeros > MOSTLY && oddZeros < RARELY ? 'utf-16be' : undefined
}

// TCVN3 puts letters where Latin-1 has symbols, as does UTF-8 read as Latin-1.
// VNI spells a tone as a second letter.
const GARBLED = /\p{L}[¡-ª¬-¯µ-»½¾×÷]|[¡-ª¬-®µ-¹]\p{L}|[aeouyôö][øûïåä]|[aeo]â|aê|aù|öô/iu

/** Whether text looks like `Céng hßa X· héi` or `Nguyeãn Vaên`. */
export function looksGarbled(cell: string): boolean {
  return GARBLED.test(cell)
}
