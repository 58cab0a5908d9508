import type { Refund } from '../api/payments.ts'
import type { Language } from '../language.ts'
import type { Holding } from '../register/holder.ts'
import { comingReleases } from '../register/register.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import type { Output } from '../tables/output.ts'
import { formatDate } from '../vietnam/dates.ts'
import { exportWords as words } from './messages.ts'

export function refundsTable(refunds: readonly Refund[], language: Language): Output {
  const titles = [COMMON_FIELDS.id.label, words.payee, words.owed, words.refunded, words.paidOn]
  return {
    name: words.refunds[language],
    columns: titles.map((title) => ({ title: title[language], width: title === words.payee ? 40 : 18 })),
    rows: refunds.map(({ personId, name, owed, refunded, paidOn }) => ({
      cells: [personId ?? '', name, owed, refunded, paidOn ? { date: paidOn } : ''],
    })),
  }
}

/** With a column for each coming release. */
export function holdingsTable(holdings: readonly Holding[], language: Language): Output {
  const dates = comingReleases(holdings).map(({ on }) => on)
  const titles = [
    COMMON_FIELDS.id.label,
    COMMON_FIELDS.name.label,
    words.shares,
    words.locked,
    words.free,
    ...dates.map((date) => words.releasedOn({ date: formatDate(date) })),
  ]
  return {
    name: words.holdings[language],
    columns: titles.map((title, index) => ({ title: title[language], width: index === 1 ? 30 : 16 })),
    rows: holdings.map(({ personId, name, shares, locked, free, releases }) => ({
      cells: [
        personId,
        name,
        shares,
        locked,
        free,
        ...dates.map((date) => releases.find(({ on }) => on === date)?.shares ?? 0),
      ],
    })),
  }
}
