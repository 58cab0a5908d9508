import { dateParts, type IsoDate } from '../vietnam/dates.ts'
import { bold, centred, type Paragraph, type SideBySide } from './blocks.ts'
import type { Voice } from './voice.ts'

export function nationalHeading({ say }: Voice): Paragraph[] {
  return [
    centred(bold(say('CỘNG HÒA XÃ HỘI CHỦ NGHĨA VIỆT NAM', 'SOCIALIST REPUBLIC OF VIETNAM'))),
    centred(bold(say('Độc lập - Tự do - Hạnh phúc', 'Independence - Freedom - Happiness'))),
    centred('————————————', { size: 'small' }),
  ]
}

/** Decree 30/2020 pads days under 10, and only January and February. */
export function placeAndDate(
  place: string | undefined,
  date: IsoDate | undefined,
  voice: Voice,
): string {
  if (voice.language === 'en') {
    return `${voice.given(place)}, ${voice.date(date)}`
  }
  if (!date) {
    return `${voice.given(place)}, ngày …… tháng …… năm ………`
  }
  const [year, month, day] = dateParts(date)
  const dayText = String(day).padStart(2, '0')
  const monthText = month <= 2 ? `0${month}` : month
  return `${voice.given(place)}, ngày ${dayText} tháng ${monthText} năm ${year}`
}

export function signature(
  above: Paragraph[],
  name: string | undefined,
  left: Paragraph[] = [],
): SideBySide {
  return { kind: 'sideBySide', left, right: [...above, centred(bold(name ?? ''), { space: 3 })] }
}
