import type { Language, Text } from '../core/language.ts'
import { dateParts, formatDate, type IsoDate } from '../vietnam/dates.ts'
import { formatNumber } from '../vietnam/numbers.ts'

export const DOTS = '………………'

const MONTHS =
  'January February March April May June July August September October November December'.split(' ')

type Figure = number | null | undefined

/** Writes in one language, so that a document's two versions come from one source. Unknowns are gaps. */
export interface Voice {
  language: Language
  say(vi: string, en: string): string
  of(words: Text): string
  given(value: string | Figure): string
  shares(count: Figure): string
  dong(amount: Figure): string
  percent(percent: Figure): string
  date(date: IsoDate | null | undefined): string
}

export function voiceOf(language: Language): Voice {
  const say = (vi: string, en: string): string => (language === 'vi' ? vi : en)
  const given: Voice['given'] = (value) =>
    typeof value === 'number' ? formatNumber(value, language) : value || DOTS
  return {
    language,
    say,
    given,
    of: (words) => words[language],
    shares: (count) => `${given(count)} ${say('cổ phiếu', count === 1 ? 'share' : 'shares')}`,
    dong: (amount) => say(`${given(amount)} đồng`, `VND ${given(amount)}`),
    percent: (percent) => `${given(percent)}%`,
    date(date) {
      if (!date) {
        return DOTS
      }
      const [year, month, day] = dateParts(date)
      return say(formatDate(date), `${day} ${MONTHS[month - 1]} ${year}`)
    },
  }
}

export const VIETNAMESE = voiceOf('vi')
