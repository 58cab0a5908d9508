import type { Finding } from '../core/findings.ts'
import { removeAccents } from '../vietnam/text.ts'
import { memoFaults } from './messages.ts'

/** NAPAS allows 25 characters. Longer memos do cross banks, and the format has room for 95. */
const MEMO_LENGTH = { standard: 25, most: 95 } as const
export const SHORT_MEMO_TEMPLATE = 'ESOP {reference}'

export interface MemoFields {
  name: string
  idNumber: string
  shares: number
  reference: string
  staffCode: string
}

const PLACEHOLDER = /\{(name|idNumber|shares|reference|staffCode)\}/g

export function templateFault(template: string): Finding | undefined {
  if (!/^[A-Za-z\d ]*$/.test(template.replace(PLACEHOLDER, ''))) {
    return memoFaults.characters({
      placeholders: '{name}, {idNumber}, {shares}, {reference}, {staffCode}',
    })
  }
  if (/\{(idNumber|reference|staffCode)\}/.test(template)) {
    return undefined
  }
  return memoFaults.anonymous({ placeholders: '{idNumber} / {reference} / {staffCode}' })
}

/** Letters, digits and single spaces only, and never cut. */
export function writeMemo(template: string, fields: MemoFields): string {
  const filled = template.replace(PLACEHOLDER, (_, name: keyof MemoFields) => String(fields[name]))
  return removeAccents(filled)
    .replace(/[^A-Za-z\d]+/g, ' ')
    .trim()
}

/** A slip in a staff code gives a colleague's, so such a memo is never matched by itself. */
export function weakMemoFindings(template: string): Finding[] {
  return /\{(name|idNumber|shares|reference)\}/.test(template)
    ? []
    : [memoFaults.codeOnly({ template: SHORT_MEMO_TEMPLATE }, { field: 'memoTemplate' })]
}

export function memoLengthFindings(length: number): Finding[] {
  const fillings = { length, template: SHORT_MEMO_TEMPLATE }
  const place = { field: 'memoTemplate' }
  if (length > MEMO_LENGTH.most) {
    return [memoFaults.tooLong({ ...fillings, limit: MEMO_LENGTH.most }, place)]
  }
  return length > MEMO_LENGTH.standard
    ? [memoFaults.overStandard({ ...fillings, limit: MEMO_LENGTH.standard }, place)]
    : []
}
