/** What a number format makes of a number: a date, a percentage, or a code of so many digits. */
export type NumberStyle = 'plain' | 'date' | 'percent' | { digits: number; prefix?: string }

// Quoted and escaped text, padding, colours, locales, and fractions of a second.
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|general|(s)\.0+/gi
// `000000`, or `"NV"0000`.
const CODE = /^((?:"[^"]{1,20}"|\\.){0,20})(0{2,30})$/
const LONGEST_FORMAT = 255

export function styleOf(format: string): NumberStyle {
  const [section = ''] = format.slice(0, LONGEST_FORMAT).replace(DECORATION, '$1').split(';')
  const [, prefix = '', zeros] = CODE.exec(format) ?? []
  if (zeros) {
    return { digits: zeros.length, prefix: prefix.replace(/["\\]/g, '') }
  }
  if (section.includes('%')) {
    return 'percent'
  }
  // `#,##0 VND` has a D, but no date has places for digits.
  return /[dmyhs]/i.test(section) && !/[#0?]/.test(section) ? 'date' : 'plain'
}

// Built-in formats have only an id (ECMA-376 part 1, 18.8.30).
const BUILT_IN_PERCENTAGES = [9, 10]
const BUILT_IN_DATES = [
  { first: 14, last: 22 },
  { first: 27, last: 36 }, // East Asian
  { first: 45, last: 47 },
  { first: 50, last: 58 }, // East Asian
]

function builtInStyle(formatId: number): NumberStyle {
  if (BUILT_IN_PERCENTAGES.includes(formatId)) {
    return 'percent'
  }
  const isDate = BUILT_IN_DATES.some(({ first, last }) => formatId >= first && formatId <= last)
  return isDate ? 'date' : 'plain'
}

/** In each of Excel's formats a cell names a cell style, and the style names a format. */
export function cellStyles(
  formatIds: readonly number[],
  formats: ReadonlyMap<number, string>,
): NumberStyle[] {
  const custom = new Map([...formats].map(([id, format]) => [id, styleOf(format)]))
  return formatIds.map((id) => custom.get(id) ?? builtInStyle(id))
}
