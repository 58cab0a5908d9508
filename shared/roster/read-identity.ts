import { Refusal } from '../core/findings.ts'
import { looksGarbled } from '../tables/decode.ts'
import { type Cell, cellText } from '../tables/sheet.ts'
import { compact, idKind, isEmail, readPhone } from '../vietnam/identity.ts'
import { excerpt } from '../vietnam/text.ts'
import type { Notify } from './cell-readers.ts'
import { faults } from './messages.ts'

const LONGEST_STAFF_CODE = 64
const PERSONAL_NUMBER_DIGITS = 12
const SCIENTIFIC = /^\d([.,]\d+)?E\+\d+$/i

/** Exports that treat a code as a float write `123.0`. */
function digitsAsTyped(cell: Cell): string {
  return cellText(cell).replace(/^(\d{5,})[.,]00?$/, '$1')
}

export function readStaffCode(cell: Cell): string {
  const code = cellText(cell)
  const usable =
    typeof cell !== 'object' &&
    code.length <= LONGEST_STAFF_CODE &&
    /[\p{L}\p{N}]/u.test(code) &&
    !SCIENTIFIC.test(code)
  if (!usable) {
    throw new Refusal(faults.badId({ value: excerpt(code) }))
  }
  return code
}

export function readName(cell: Cell): string {
  const name = cellText(cell)
  // A wrong encoding leaves `?` in place of the letters that it lacks.
  const lostLetters =
    /[?\ufffd]/.test(name) && /\p{L}\?|\?\p{L}|\ufffd/u.test(name) && !/[<>=(]/.test(name)
  const isGarbled = /[¡-¾]/.test(name) && looksGarbled(name)
  if (typeof cell !== 'string' || !/\p{L}/u.test(name) || lostLetters || isGarbled) {
    throw new Refusal(faults.badName({ value: excerpt(name) }))
  }
  return name
}

export function readIdNumber(cell: Cell, notify: Notify): string {
  if (typeof cell === 'string' && /^\d{12}$/.test(cell)) {
    return cell
  }
  const written = digitsAsTyped(cell)
  const value = excerpt(written)
  if (SCIENTIFIC.test(written)) {
    throw new Refusal(faults.lostDigits({ value }))
  }
  const idNumber = compact(written)
  if (/^\d{10,11}$/.test(idNumber)) {
    notify(faults.idZeroRestored({}))
    return idNumber.padStart(PERSONAL_NUMBER_DIGITS, '0')
  }
  if (/^\d{8}$/.test(idNumber)) {
    notify(faults.idZeroRestored({}))
    return `0${idNumber}`
  }
  if (!idKind(idNumber)) {
    throw new Refusal(faults.badIdNumber({ value }))
  }
  return idNumber
}

/** A bad phone number or email does not hold up a list: the form asks for them again. */
export function readPhoneCell(cell: Cell, notify: Notify): string | undefined {
  const written = digitsAsTyped(cell)
  const restored = /^\d{9}$/.test(compact(written)) ? readPhone(`0${written}`) : undefined
  const phone = restored ?? readPhone(written)
  if (restored) {
    notify(faults.phoneZeroRestored({}))
  }
  if (!phone) {
    notify(faults.contactDropped({ value: excerpt(written) }))
  }
  return phone
}

export function readEmailCell(cell: Cell, notify: Notify): string | undefined {
  const email = cellText(cell)
  if (isEmail(email)) {
    return email
  }
  notify(faults.contactDropped({ value: excerpt(email) }))
  return undefined
}
