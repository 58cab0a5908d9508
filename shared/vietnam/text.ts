/** XML has no way to write these. */
export function withoutIllegalCharacters(raw: string): string {
  return raw.replace(/[\p{Cs}\ufffe\uffff]|(?![\t\n\r])\p{Cc}/gu, '')
}

/** Anything but ASCII and composed Latin letters, with single spaces between words. */
const UNTIDY = /[^ -~\u00c0-\u024f\u1ea0-\u1ef9]|^ | {2}| $/

/** As `tidy`, but it keeps the characters that are letters in an old font, such as U+00AD. */
export function tidyCell(raw: string): string {
  if (!UNTIDY.test(raw)) {
    return raw
  }
  return raw
    .replace(/(?!\u00ad)[\p{Cf}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC')
}

/** Text as it was spelt, in NFC, without invisible characters or stray spaces, and with a true Đ. */
export function tidy(raw: string): string {
  return tidyCell(raw.replaceAll('\u00ad', ''))
    .replace(/[\u00d0\u0189]/g, 'Đ')
    .replace(/\u0256|(^|\P{L})\u00f0/gu, '$1đ')
}

/** `Đỗ Thị Lập` gives `Do Thi Lap`. Ð (U+00D0) and Ɖ (U+0189) are typed for Đ, and count as it. */
export function removeAccents(accented: string): string {
  if (!/[^ -~]/.test(accented)) {
    return accented
  }
  return accented
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[\u0110\u00d0\u0189]/g, 'D')
    .replace(/[\u0111\u00f0\u0256]/g, 'd')
}

/** For matching only: no accents, case or punctuation. */
export function fold(spelt: string): string {
  return removeAccents(spelt)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

export function capitalise(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1)
}

const LONGEST_EXCERPT = 80

/** Shortens a user's text for quoting in a message. */
export function excerpt(quoted: string): string {
  return quoted.length > LONGEST_EXCERPT ? `${quoted.slice(0, LONGEST_EXCERPT - 1)}…` : quoted
}
