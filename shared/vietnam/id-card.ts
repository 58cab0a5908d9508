import { type IsoDate, readTypedDate } from './dates.ts'
import { idKind } from './identity.ts'
import { tidy } from './text.ts'

export interface IdCard {
  idNumber: string
  name: string
  address: string
  issuedOn: IsoDate
}

/** A card's QR code is `number|old number|name|birth date|sex|address|issue date`, and may go on. */
export function readIdCard(code: string): IdCard | undefined {
  const [idNumber = '', , name = '', , , address = '', issued = ''] = code.split('|').map(tidy)
  const issuedOn = /^\d{8}$/.test(issued) ? readTypedDate(issued) : undefined
  return idKind(idNumber) === 'personal-number' && issuedOn
    ? { idNumber, name, address, issuedOn }
    : undefined
}

/** The province or city, which an address names last. */
export function provinceIn(address: string): string {
  const parts = address
    .split(/,| - /)
    .map(tidy)
    .filter((part) => part && !/^vi[eệ]t ?nam$/i.test(part))
  return parts.length > 1
    ? (parts.pop() ?? '').replace(/^(tỉnh|thành phố|tp\.?) +(?!h[ồo] |hcm)/i, '')
    : ''
}
