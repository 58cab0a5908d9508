// Before Unicode, Vietnamese fonts drew their letters in the places of Latin-1's.

export const OLD_FONTS = ['TCVN3', 'VNI'] as const
export type OldFont = (typeof OLD_FONTS)[number]

/** What TCVN3 has from U+00A1 on, with a space where it has no letter. */
const TCVN3 =
  'ĂÂÊÔƠƯĐăâêôơưđ      àảãáạ ằẳẵắ       ặầẩẫấậè ẻẽéẹềểễếệìỉ   ĩíịò ỏõóọồổỗốộờởỡớợù ủũúụừửữứựỳỷỹýỵ'
const TCVN3_START = 0xa1

function fromTcvn3(written: string): string {
  return written.replace(/[A-Za-z\xa1-\xfe]+/g, (word) => {
    const letters = word.replace(
      /[\xa1-\xfe]/g,
      (code) => TCVN3.charAt(code.charCodeAt(0) - TCVN3_START).trim() || code,
    )
    // Capitals with a tone were the small letters, in another font.
    return /[A-Z\xa1-\xa7].*[A-Z\xa1-\xa7]/.test(word) && !/[a-z]/.test(word)
      ? letters.toUpperCase()
      : letters
  })
}

const TONES = ['\u0301', '\u0300', '\u0309', '\u0303', '\u0323']
const marksFrom = (written: string, base: string): [string, string][] =>
  [...written].map((mark, index) => [mark, base + (TONES[index] ?? '')])
/** VNI writes a vowel's marks as a second character. */
const VNI_MARKS = new Map([
  ...marksFrom('ùøûõï', ''),
  ...marksFrom('áàåãäâ', '\u0302'),
  ...marksFrom('éèúüëê', '\u0306'),
])
const VNI_LETTERS = new Map(
  Object.entries({ ô: 'ơ', ö: 'ư', ñ: 'đ', æ: 'ỉ', ó: 'ĩ', ò: 'ị', î: 'ỵ' }),
)

function fromVni(written: string): string {
  return written
    .replace(
      /[aeouyôö][ùøûõï]|[aeo][áàåãäâ]|a[éèúüëê]|[ôöñæóòî]/gi,
      ([first = '', mark = '']: Iterable<string>) => {
        const small = VNI_LETTERS.get(first.toLowerCase()) ?? first
        return (
          (first === first.toLowerCase() ? small : small.toUpperCase()) +
          (VNI_MARKS.get(mark.toLowerCase()) ?? '')
        )
      },
    )
    .normalize('NFC')
}

export function fromOldFont(written: string, font: OldFont): string {
  return font === 'VNI' ? fromVni(written) : fromTcvn3(written)
}

const ONSET = '(ngh?|[cgknpt]h|tr|gi|qu|[bcdđghklmnprstvx])?'
const VOWELS =
  '(a[iouy]?|ă|â[uy]?|eo?|êu?|i[au]?|iêu?|o[aăeio]?|oa[ioy]|oeo|ôi?|ơi?|u[aâêiơy]?|uây|uôi?|uy[aêu]|ư[aiu]?|ươ[iu]?|y|yêu?)'
const SYLLABLE = new RegExp(`^${ONSET}${VOWELS}(ng|nh|ch|[cmnptk])?$`)
const TONE = /[\u0300\u0301\u0303\u0309\u0323]/

function isVietnamese(word: string): boolean {
  const toneless = word.toLowerCase().normalize('NFD').replace(TONE, '').normalize('NFC')
  return SYLLABLE.test(toneless) || /^[A-ZĐ]+$/.test(word)
}

/** How many of a text's words that are not plain ASCII could not be Vietnamese. */
export function countMisspelt(written: string): number {
  const words = written.match(/[\p{L}\p{M}\xa1-\xff]+/gu) ?? []
  return words.filter((word) => /[^A-Za-z]/.test(word) && !isVietnamese(word)).length
}

/** A sign that stands alone, such as ×, is what it seems. */
const IN_A_WORD = /[A-Za-z\xa1-\xff][\xa1-\xff]|[\xa1-\xff][A-Za-z]/

/** The font in which a text is Vietnamese, if it is not so as it stands. */
export function oldFontOf(written: string): OldFont | undefined {
  const misspelt = countMisspelt(written)
  // A long text has abbreviations and symbols, which are misspelt in any font.
  return misspelt === 0 || !IN_A_WORD.test(written)
    ? undefined
    : OLD_FONTS.find((font) => 3 * countMisspelt(fromOldFont(written, font)) < misspelt)
}
