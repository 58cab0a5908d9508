import { doReadNumber, ReadingConfig } from 'read-vietnamese-number'

// The spellings used on financial documents.
const CONFIG = Object.assign(new ReadingConfig(), {
  unit: [],
  units: [[], ['nghìn'], ['triệu'], ['tỷ']],
  oddText: 'linh',
  fourToneText: 'bốn',
})

/** 1015 gives `một nghìn không trăm mười lăm`. */
export function numberInWords(wholeNumber: number): string {
  return doReadNumber(BigInt(wholeNumber), CONFIG)
}
