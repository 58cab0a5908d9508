import { Decimal } from 'decimal.js'
import Fraction from 'fraction.js'
import { Refusal } from '../core/findings.ts'
import { inBoth, type Text } from '../core/language.ts'
import { LIMITS } from '../core/limits.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import { faults } from './messages.ts'

// A Fraction has a sign `s` of 1 or -1, a numerator `n` that is never negative, and a denominator
// `d`. All three are BigInts.
export const ZERO = new Fraction(0n)
export const ONE = new Fraction(1n)
export const FIGURE_BOUND = 10n ** BigInt(LIMITS.figureDigits)

const MOST_EXACT_FLOAT = BigInt(Number.MAX_SAFE_INTEGER)
const SHOWN_DECIMALS = 6
/** Fewer are shown of a figure of 1 or more that cannot be shown in full. */
const SHOWN_DECIMALS_WHEN_CUT = 4
const SHOWN_SCALE = 10n ** BigInt(SHOWN_DECIMALS)
// Rounding down means 49,999.9999999 is never shown as the 50,000 that it falls short of.
const Shown = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_DOWN })

const MILLION = 1_000_000

/** For a numerator and denominator with no common factor, which the library would look for again. */
function inLowestTerms(numerator: bigint, denominator: bigint): Fraction {
  const figure: Fraction = Object.create(Fraction.prototype)
  figure.s = numerator < 0n ? -1n : 1n
  figure.n = numerator < 0n ? -numerator : numerator
  figure.d = denominator
  return figure
}

function greatestDivisor(one: number, other: number): number {
  if (other === 0 || other >= 2 ** 31) {
    return other === 0 ? one : greatestDivisor(other, one % other)
  }
  // The remainder of 32-bit integers is one instruction, and that of floats a loop.
  let larger = other | 0
  for (let rest = (one % other) | 0; rest !== 0; ) {
    const next = larger % rest
    larger = rest
    rest = next
  }
  return larger
}

const signed = ({ s, n }: Fraction): bigint => (s < 0n ? -n : n)

/** A number exactly as it is written: 0.1 is one tenth, not the binary float nearest to it. */
export function exact(decimal: number | string): Fraction {
  if (Number.isSafeInteger(decimal)) {
    return inLowestTerms(BigInt(decimal), 1n)
  }
  const millionths = typeof decimal === 'number' ? Math.round(decimal * MILLION) : 0
  // Two decimals of at most 15 digits are never the same float, so this is the one that was written.
  if (millionths / MILLION === decimal && Math.abs(millionths) < 1e15) {
    const divisor = greatestDivisor(Math.abs(millionths), MILLION)
    return inLowestTerms(BigInt(millionths / divisor), BigInt(MILLION / divisor))
  }
  const [whole = '', decimals = ''] = new Decimal(decimal).toFixed().split('.')
  return new Fraction(BigInt(whole + decimals), 10n ** BigInt(decimals.length))
}

/** Adding a whole number keeps a fraction in lowest terms, so this skips the slow reduction. */
export function add(one: Fraction, other: Fraction): Fraction {
  return one.d === 1n || other.d === 1n
    ? inLowestTerms(signed(one) * other.d + signed(other) * one.d, one.d * other.d)
    : one.add(other)
}

/** Whole numbers below 2⁵³ are exact as floats, in which reducing is several times as fast. */
export function multiply(one: Fraction, other: Fraction): Fraction {
  const numerator = Number(one.n) * Number(other.n)
  const denominator = Number(one.d) * Number(other.d)
  if (!(numerator <= Number.MAX_SAFE_INTEGER && denominator <= Number.MAX_SAFE_INTEGER)) {
    return one.mul(other)
  }
  const divisor = greatestDivisor(numerator, denominator) * (one.s === other.s ? 1 : -1)
  return inLowestTerms(BigInt(numerator / divisor), BigInt(denominator / Math.abs(divisor)))
}

/** Keeps a chain of multiplications from growing without end. */
export function bounded(figure: Fraction): Fraction {
  if (figure.n < FIGURE_BOUND && figure.d < FIGURE_BOUND) {
    return figure
  }
  throw new Refusal(faults.figureTooLarge({ limit: LIMITS.figureDigits }))
}

/**
 * Negative if `one` is the lesser, 0 if they are equal, and positive if it is the greater. The
 * library's own comparisons parse their operand again, which takes several times as long.
 */
export function compare(one: Fraction, other: Fraction): number {
  if (one.s !== other.s) {
    return Number(one.s)
  }
  // Cross-multiplying compares the magnitudes.
  const left = other.d === 1n ? one.n : one.n * other.d
  const right = other.n * one.d
  if (left === right) {
    return 0
  }
  const byMagnitude = left > right ? 1 : -1
  const bothNegative = one.s < 0n
  return bothNegative ? -byMagnitude : byMagnitude
}

export function divide(dividend: Fraction, divisor: Fraction): Fraction {
  if (divisor.n === 0n) {
    throw new Refusal(faults.divisionByZero({}))
  }
  return dividend.div(divisor)
}

/** `1/3`: how a figure is stored exactly. */
export function toRatio(figure: Fraction): string {
  return `${figure.s * figure.n}/${figure.d}`
}

export function fromRatio(ratio: string): Fraction {
  const [numerator = '', denominator = '1'] = ratio.split('/')
  return new Fraction(BigInt(numerator), BigInt(denominator))
}

export function toDecimal(figure: Fraction): Decimal {
  return new Shown(String(figure.s * figure.n)).div(String(figure.d))
}

/** The nearest float, for a spreadsheet or a chart. Nothing is calculated from it. */
export function toFloat(figure: Fraction): number {
  const fits = figure.n <= MOST_EXACT_FLOAT && figure.d <= MOST_EXACT_FLOAT
  return fits ? Number(figure.s * figure.n) / Number(figure.d) : toDecimal(figure).toNumber()
}

/** A figure for reading. An ellipsis marks digits that are not shown, but were calculated with. */
export function showFigure({ s: sign, n: magnitude, d: denominator }: Fraction): Text {
  const whole = magnitude / denominator
  const scaled = (magnitude % denominator) * SHOWN_SCALE
  const cut = scaled % denominator !== 0n
  const places = String(scaled / denominator).padStart(SHOWN_DECIMALS, '0')
  const placesIfCut = whole > 0n ? SHOWN_DECIMALS_WHEN_CUT : SHOWN_DECIMALS
  const decimals = cut ? places.slice(0, placesIfCut) : places.replace(/0+$/, '')
  const digits = `${sign < 0n ? '-' : ''}${whole}.${decimals}`
  return inBoth((language) => formatNumber(digits, language) + (cut ? '…' : ''))
}
