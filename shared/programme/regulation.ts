import { Refusal } from '../core/findings.ts'
import { faults } from './messages.ts'
import type { Programme } from './programme.ts'

/** Readers look this far into each end of a file for a PDF's marks. */
const MARKED_BYTES = 1_024

/** Names the text that employees read. The written one follows from what was approved. */
export function regulationVersion({
  regulation,
  result,
}: Pick<Programme, 'regulation' | 'result'>): string {
  return regulation?.version ?? `generated-${result.fingerprint}`
}

/** Enough of a version to tell it from another on paper. */
export function shortVersion(version: string): string {
  return version.replace(/([\da-f]{12})[\da-f]+$/, '$1')
}

export function checkPdf(bytes: Uint8Array): void {
  const has = (part: Uint8Array, mark: string): boolean =>
    String.fromCharCode(...part).includes(mark)
  if (
    !has(bytes.subarray(0, MARKED_BYTES), '%PDF-') ||
    !has(bytes.subarray(-MARKED_BYTES), '%%EOF')
  ) {
    throw new Refusal(faults.notPdf({}))
  }
}
