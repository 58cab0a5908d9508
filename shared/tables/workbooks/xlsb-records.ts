import { joinBytes } from '../../core/bytes.ts'
import { Refusal } from '../../core/findings.ts'
import { fileFaults } from '../messages.ts'
import { type Archive, MOST_ITEM_BYTES } from './archive.ts'
import { Fields } from './binary.ts'

/** Record types, under their names in [MS-XLSB] 2.3. The BrtShort names are those of SheetJS. */
export const RECORD = {
  BrtRowHdr: 0,
  BrtCellBlank: 1,
  BrtCellRk: 2,
  BrtCellError: 3,
  BrtCellBool: 4,
  BrtCellReal: 5,
  BrtCellSt: 6, // A cell that holds its own text
  BrtCellIsst: 7, // A cell that holds the index of a shared string
  BrtFmlaString: 8,
  BrtFmlaNum: 9,
  BrtFmlaBool: 10,
  BrtFmlaError: 11,
  BrtShortBlank: 12,
  BrtShortIsst: 18,
  BrtSSTItem: 19, // A shared string
  BrtFont: 43,
  BrtFmt: 44, // A number format
  BrtXF: 47, // A style
  BrtCellRString: 62, // A cell that holds formatted text
  BrtWbProp: 153,
  BrtBundleSh: 156, // A sheet's entry in the workbook
  BrtMergeCell: 176,
  BrtBeginCellXFs: 617,
  BrtEndCellXFs: 618,
} as const

/** A record's type and size take 7 bits from each of up to 4 bytes ([MS-XLSB] 2.1.4). */
const VARINT = { valueMask: 0x7f, moreFollows: 0x80, bitsPerByte: 7, mostBytes: 4 } as const

/** Walks a part as it is inflated. A record is its type, its size and its fields. */
export function walkRecords(
  archive: Archive,
  part: string,
  take: (type: number, fields: Fields) => void,
): void {
  // The start of a record that goes on in the next piece.
  let pending: Uint8Array = new Uint8Array()
  archive.read(part, (piece) => {
    const bytes = joinBytes([pending, piece])
    let at = 0

    function readVarint(): number {
      let value = 0
      for (let index = 0; index < VARINT.mostBytes; index += 1) {
        const byte = bytes[at] ?? 0
        at += 1
        value |= (byte & VARINT.valueMask) << (index * VARINT.bitsPerByte)
        if ((byte & VARINT.moreFollows) === 0) {
          break
        }
      }
      return value
    }

    while (at <= bytes.length) {
      const start = at
      const type = readVarint()
      const size = readVarint()
      at += size
      if (at <= bytes.length) {
        take(type, new Fields(bytes.subarray(at - size, at)))
      } else {
        pending = bytes.subarray(start)
      }
    }
    if (pending.length > MOST_ITEM_BYTES) {
      throw new Refusal(fileFaults.corrupt({}))
    }
  })
  if (pending.length > 0) {
    throw new Refusal(fileFaults.corrupt({}))
  }
}
