import type { IsoDate } from './dates.ts'

export type IdKind = 'personal-number' | 'old-card' | 'passport'

/** The last day on which the 9-digit card (CMND) was valid. */
export const OLD_CARD_EXPIRY: IsoDate = '2024-12-31'

/** Drops the spaces and punctuation that people put into numbers. */
export function compact(typed: string): string {
  return typed.replace(/[\s.,'’()\p{Pd}\p{Cf}]/gu, '').toUpperCase()
}

/** Passports are read loosely, since every country has its own pattern. */
export function idKind(idNumber: string): IdKind | undefined {
  if (/^\d{12}$/.test(idNumber)) {
    return 'personal-number'
  }
  if (/^\d{9}$/.test(idNumber)) {
    return 'old-card'
  }
  // Twelve characters with a letter among the digits is a mistyped personal number.
  if (/^(?=.*[A-Z])(?=.*\d)[A-Z\d]{6,11}$/.test(idNumber)) {
    return 'passport'
  }
  return undefined
}

/** A Vietnamese number in its domestic form, or a foreign one with its `+`. */
export function readPhone(typed: string): string | undefined {
  const digits = compact(typed).replace(/^(\+84|0084|84(?=\d{9}$))0?/, '0')
  return /^(0[35789]\d{8}|02\d{9}|\+[1-9]\d{7,14})$/.test(digits) ? digits : undefined
}

const LONGEST_EMAIL = 254

export function isEmail(candidate: string): boolean {
  return (
    candidate.length <= LONGEST_EMAIL &&
    /^[^\s@<>,;"]+@[^\s@<>,;".]+(\.[^\s@<>,;".]+)+$/.test(candidate)
  )
}

/** The usual shape, such as `003C123456`. Others exist, so a mismatch only warns. */
export function looksLikeSecuritiesAccount(account: string): boolean {
  return /^[A-Z\d]{3}[A-Z][A-Z\d]{6}$/.test(account)
}

const ID_ISSUERS = [
  { from: '2024-07-01', name: 'Bộ Công an' },
  { from: '2018-10-10', name: 'Cục Cảnh sát quản lý hành chính về trật tự xã hội' },
  {
    from: '2016-01-01',
    name: 'Cục Cảnh sát đăng ký, quản lý cư trú và dữ liệu quốc gia về dân cư',
  },
] as const

/** The authority that issued personal-number cards on a date. */
export function idIssuerOn(issuedOn: IsoDate): string | undefined {
  return ID_ISSUERS.find((issuer) => issuedOn >= issuer.from)?.name
}

/** The larger firms, by the depository's member code, with which their accounts start. */
const SECURITIES_COMPANIES: Record<string, string> = {
  '001': 'BVSC',
  '002': 'BSC',
  '003': 'SSI',
  '005': 'MBS',
  '006': 'ACBS',
  '009': 'VCBS',
  '011': 'HSC',
  '021': 'VNDIRECT',
  '026': 'VPS',
  '058': 'FPTS',
  '064': 'DNSE',
  '068': 'Vietcap',
  '069': 'SHS',
  '077': 'Mirae Asset',
  '105': 'TCBS',
}

export function securitiesCompanyOf(account: string): string | undefined {
  return looksLikeSecuritiesAccount(account) ? SECURITIES_COMPANIES[account.slice(0, 3)] : undefined
}
