import type { Text } from '../core/language.ts'
import { fold } from '../vietnam/text.ts'

/** A column that a reader looks for. */
export interface Field {
  name: string
  label: Text
  headers?: readonly string[]
  /** Headings that come before its label, and after all its others, when a file has several. */
  preferred?: readonly string[]
  fallbacks?: readonly string[]
  /** A relative or a manager has one too. */
  anyones?: boolean
  /** No share depends on it, so of two columns that fit, the first will do. */
  minor?: boolean
  /** It takes only a heading that no other field does, and only if just one column has it. */
  yields?: boolean
}

/** How a header came to match a field, from the surest way to the loosest. */
export const LOOSENESS = {
  chosen: -2,
  preferred: -1,
  label: 0,
  otherName: 1,
  inPart: 2,
  fallback: 3,
} as const

export interface Match {
  field: string

  looseness: number
}

const LONGEST_HEADER = 200
const MOST_BILINGUAL_WORDS = 20

/** Abbreviations are written out, and words that add nothing are dropped. */
const SHORT_FORMS = new Map([
  ['nv', 'nhanvien'],
  ['cbnv', 'nhanvien'],
  ['nld', 'nhanvien'],
  ['hdld', 'hopdonglaodong'],
  ['hd', 'hopdong'],
  ['dt', 'dienthoai'],
  ['sdt', 'sodienthoai'],
  ['cp', 'cophieu'],
  ['sl', 'soluong'],
  ['hs', 'heso'],
  ['tk', 'taikhoan'],
  ['gd', 'giaodich'],
  ['cty', 'congty'],
  ['ki', 'ky'],
  ['va', ''],
  ['cua', ''],
  ['the', ''],
])

function headerKey(header: string): string {
  return fold(header)
    .split(' ')
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .join('')
}

// A remark with a unit changes the meaning: "Thâm niên (tháng)" is not "Thâm niên".
const UNIT = /\b(thang|nam|months?|years?|nghin|ngan|trieu|thousands?|millions?)\b/
const DATE_PATTERN = /ngay thang nam|dd mm|day month year/

const RELATIVE =
  /\b(khan cap|nguoi (lien he|lien lac|than|phu thuoc|bao lanh|giam ho|thu huong|thua ke)|than nhan|gia dinh|(moi )?quan he|vo chong|emergency|contact person|next of kin|spouse|relatives?|relationship|dependants?|dependents?|guardian|father|mother|wife|husband)\b/
/** Without their accents these are other words. */
const KIN = /(^|\P{L})(vợ|chồng|cha|bố|mẹ|(của|tên) con)(?!\p{L})/iu
const COLLEAGUE =
  /\b(quan ly( truc tiep)?$|nguoi (quan ly|gioi thieu|duyet|phe duyet|lap|ky|tao|sua|danh gia|giam sat|huong dan|ban giao)|cap tren|manager|supervisor|approver|referrer|reports to)\b/
const OUT_OF_DATE = /\b(cu|truoc day|old|previous|former)\b/

export function isAboutRelative(header: string): boolean {
  return RELATIVE.test(fold(header)) || KIN.test(header)
}

export function isAboutSomebodyElse(header: string): boolean {
  return isAboutRelative(header) || COLLEAGUE.test(fold(header))
}

function withoutRemarks(header: string): string {
  return header
    .replace(/\([^()]*\)|\[[^[\]]*\]/g, (remark) =>
      UNIT.test(fold(remark)) && !DATE_PATTERN.test(fold(remark)) ? remark : ' ',
    )
    .replace(/(n[aă]m\s+)?\b(19|20)\d\d\b/gi, ' ')
}

/** Gives the function that says which field a header names, if any. */
export function headerMatcher(fields: readonly Field[]): (header: string) => Match | undefined {
  const known = new Map<string, Match>()
  const learn = (spellings: readonly string[], field: Field, looseness: number): void => {
    for (const key of spellings.map(headerKey)) {
      if (key && !known.has(key)) {
        known.set(key, { field: field.name, looseness })
      }
    }
  }
  const kinds: [(field: Field) => readonly string[], number][] = [
    [({ label }) => [label.vi, label.en], LOOSENESS.label],
    [({ preferred = [] }) => preferred, LOOSENESS.preferred],
    [({ fallbacks = [] }) => fallbacks, LOOSENESS.fallback],
    [({ headers = [] }) => headers, LOOSENESS.otherName],
    [({ name }) => [name], LOOSENESS.otherName],
  ]
  for (const rank of [
    fields.filter(({ yields }) => !yields),
    fields.filter(({ yields }) => yields),
  ]) {
    for (const [spellingsOf, looseness] of kinds) {
      for (const field of rank) {
        learn(spellingsOf(field), field, looseness)
      }
    }
  }

  function matchHalves(header: string): Match | undefined {
    // Bilingual headers: "Họ và tên / Full name", "Họ và tên Full name".
    const words = fold(header).split(' ').slice(0, MOST_BILINGUAL_WORDS)
    for (let cut = 1; cut < words.length; cut += 1) {
      const left = known.get(headerKey(words.slice(0, cut).join(' ')))
      const right = known.get(headerKey(words.slice(cut).join(' ')))
      if (left && left.field === right?.field) {
        return left
      }
    }
    const halves = header.split('/').map((half) => known.get(headerKey(withoutRemarks(half))))
    const named = halves.filter((half) => half !== undefined)
    const clear =
      halves.length === 2 &&
      !UNIT.test(fold(header)) &&
      named.every((half) => half.field === named[0]?.field)
    return clear ? named[0] : undefined
  }

  return (header) => {
    if (header.length > LONGEST_HEADER || /^[\d/.,-]{5,}$/.test(header)) {
      return undefined
    }
    const exact = known.get(headerKey(header))
    if (exact) {
      return exact
    }
    if (isAboutSomebodyElse(header) || OUT_OF_DATE.test(fold(header))) {
      return undefined
    }
    const loose = known.get(headerKey(withoutRemarks(header))) ?? matchHalves(header)
    // A mark such as (*) does not change which of two columns comes first.
    const isRanked =
      loose && (loose.looseness < LOOSENESS.label || loose.looseness > LOOSENESS.inPart)
    return isRanked ? loose : loose && { field: loose.field, looseness: LOOSENESS.inPart }
  }
}
