import { dateParts, formatDate, type IsoDate } from '../vietnam/dates.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import { bold, centred, type Paragraph, type SideBySide } from './blocks.ts'
import { DOTS } from './voice.ts'

/** A value, or a gap to fill in by hand. */
export function orDots(value: string | number | null | undefined): string {
  return typeof value === 'number' ? formatNumber(value) : value || DOTS
}

export function dateOrDots(date: IsoDate | null | undefined): string {
  return date ? formatDate(date) : DOTS
}

export const NATIONAL_HEADING: readonly Paragraph[] = [
  centred(bold('CỘNG HÒA XÃ HỘI CHỦ NGHĨA VIỆT NAM')),
  centred(bold('Độc lập - Tự do - Hạnh phúc')),
  centred('————————————', { size: 'small' }),
]

/** Decree 30/2020 pads days under 10, and only January and February. */
export function placeAndDate(place: string | undefined, date: IsoDate | undefined): string {
  if (!date) {
    return `${orDots(place)}, ngày …… tháng …… năm ………`
  }
  const [year, month, day] = dateParts(date)
  const dayText = String(day).padStart(2, '0')
  const monthText = month <= 2 ? `0${month}` : month
  return `${orDots(place)}, ngày ${dayText} tháng ${monthText} năm ${year}`
}

export function signature(
  above: Paragraph[],
  name: string | undefined,
  left: Paragraph[] = [],
): SideBySide {
  return { kind: 'sideBySide', left, right: [...above, centred(bold(name ?? ''), { space: 3 })] }
}
