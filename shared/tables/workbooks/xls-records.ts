import { Fields } from './binary.ts'

/** Record types, under their names in [MS-XLS] 2.3. */
export const RECORD = {
  Formula: 0x0006,
  EOF: 0x000a,
  Date1904: 0x0022,
  FilePass: 0x002f, // The workbook is encrypted
  Font: 0x0031,
  Continue: 0x003c,
  CodePage: 0x0042,
  BoundSheet8: 0x0085, // A sheet's entry in the workbook
  MulRk: 0x00bd, // A run of RK cells
  RString: 0x00d6, // A cell that holds formatted text, in Excel 95
  XF: 0x00e0, // A style
  MergeCells: 0x00e5,
  SST: 0x00fc, // The shared strings
  LabelSst: 0x00fd, // A cell that holds the index of a shared string
  Number: 0x0203,
  Label: 0x0204, // A cell that holds its own text
  BoolErr: 0x0205,
  String: 0x0207, // The result of the formula before it
  Row: 0x0208,
  RK: 0x027e, // A cell that holds a number in four bytes
  Format: 0x041e,
  BOF: 0x0809,
} as const

/** The flags of an XLUnicodeRichExtendedString. */
const STRING_FLAGS = {
  fHighByte: 0x01, // Characters take two bytes, not one
  fExtSt: 0x04, // Phonetic data follows the characters
  fRichSt: 0x08, // Runs of formatting follow the characters
}
const FORMAT_RUN_BYTES = 4

/** A record, with those that continue it. */
export class XlsRecord {
  readonly type: number
  readonly #stream: Fields
  #fields: Fields

  constructor(stream: Fields) {
    this.#stream = stream
    this.type = stream.uint16()
    this.#fields = recordData(stream)
  }

  get isUsedUp(): boolean {
    return this.#fields.remaining === 0 && this.#stream.peekUint16() !== RECORD.Continue
  }

  /** Moves on to the continuation once this part is used up. */
  get fields(): Fields {
    if (this.#fields.remaining === 0) {
      if (this.#stream.uint16() !== RECORD.Continue) {
        throw new RangeError('The record is too short')
      }
      this.#fields = recordData(this.#stream)
    }
    return this.#fields
  }

  /** An XLUnicodeRichExtendedString, from just after its length. */
  string(length: number): string {
    const flags = this.fields.uint8()
    const runCount = flags & STRING_FLAGS.fRichSt ? this.fields.uint16() : 0
    const phoneticBytes = flags & STRING_FLAGS.fExtSt ? this.fields.uint32() : 0
    let bytesEach = bytesPerCharacter(flags)
    let content = ''
    while (content.length < length) {
      // Each Continue record starts with flags of its own.
      if (this.#fields.remaining === 0) {
        bytesEach = bytesPerCharacter(this.fields.uint8())
      }
      const available = Math.ceil(this.#fields.remaining / bytesEach)
      content += this.#fields.characters(Math.min(length - content.length, available), bytesEach)
    }
    this.#skip(runCount * FORMAT_RUN_BYTES + phoneticBytes)
    return content
  }

  /** Goes on into Continue records if it must. */
  #skip(byteCount: number): void {
    let left = byteCount
    while (left > 0) {
      const skipped = Math.min(left, this.fields.remaining)
      this.#fields.skip(skipped)
      left -= skipped
    }
  }
}

/** The size and the data that follow a record's type. */
function recordData(stream: Fields): Fields {
  const size = stream.uint16()
  return new Fields(stream.bytes(size))
}

function bytesPerCharacter(flags: number): 1 | 2 {
  return flags & STRING_FLAGS.fHighByte ? 2 : 1
}

/** The records of the workbook or of a sheet, from BOF to EOF, without those of nested charts. */
export function* recordsIn(stream: Fields): Iterable<XlsRecord> {
  let depth = 0
  do {
    const record = new XlsRecord(stream)
    if (record.type === RECORD.BOF) {
      depth += 1
    } else if (record.type === RECORD.EOF) {
      depth -= 1
    }
    if (depth === 0 && record.type !== RECORD.EOF) {
      throw new RangeError('No sheet begins here')
    }
    if (depth === 1) {
      yield record
    }
  } while (depth > 0)
}
