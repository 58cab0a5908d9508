import type { Language } from '../core/language.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import type { Output } from '../tables/output.ts'
import { formatDate } from '../vietnam/dates.ts'
import type { Holding } from './holder.ts'
import { holdingWords as words } from './messages.ts'
import { comingReleases } from './register.ts'
/** With a column for each coming release. */
export function holdingsTable(holdings: readonly Holding[], language: Language): Output {
  const dates = comingReleases(holdings).map(({ on }) => on)
  const titles = [
    COMMON_FIELDS.id.label,
    COMMON_FIELDS.name.label,
    words.shares,
    words.locked,
    words.freeColumn,
    ...dates.map((date) => words.releasedOn({ date: formatDate(date) })),
    words.owed,
  ]
  return {
    name: words.holdings[language],
    columns: titles.map((title, index) => ({
      title: title[language],
      width: index === 1 ? 30 : 16,
    })),
    rows: holdings.map(({ personId, name, shares, locked, free, releases, sharesToSellBack }) => ({
      cells: [
        personId,
        name,
        shares,
        locked,
        free,
        ...dates.map((date) => releases.find(({ on }) => on === date)?.shares ?? 0),
        sharesToSellBack,
      ],
    })),
  }
}
