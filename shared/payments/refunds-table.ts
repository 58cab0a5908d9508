import type { Language, Text } from '../core/language.ts'
import { sum } from '../core/sum.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import type { Output } from '../tables/output.ts'
import { removeAccents } from '../vietnam/text.ts'
import { accountInWords } from './bank-account.ts'
import { REFUND_CAUSES, refundWords as words } from './messages.ts'
import type { Refund } from './refunds.ts'
import { goesElsewhere } from './refunds.ts'
export function refundsTable(refunds: readonly Refund[], language: Language): Output {
  const titles = [
    COMMON_FIELDS.id.label,
    words.payee,
    words.owed,
    words.refunded,
    words.paidOn,
    words.cause,
    words.paidFrom,
    words.payTo,
  ]
  return {
    name: words.refunds[language],
    columns: titles.map((title) => ({
      title: title[language],
      width: title === words.payee ? 40 : 18,
    })),
    rows: refunds.map(({ personId, name, owed, refunded, paidOn, cause, paidFrom, payTo }) => ({
      cells: [
        personId ?? '',
        name,
        owed,
        refunded,
        paidOn ? { date: paidOn } : '',
        REFUND_CAUSES[cause][language],
        paidFrom.map(accountInWords).join('; '),
        payTo ? accountInWords(payTo) : '',
      ],
    })),
  }
}

function remarkOn(refund: Refund): Text | undefined {
  const { paidFrom, payTo } = refund
  if (payTo) {
    return goesElsewhere(refund) ? words.elsewhere : undefined
  }
  if (paidFrom.length === 0) {
    return words.noAccount
  }
  return paidFrom.length > 1 ? words.severalAccounts : undefined
}

/** What is still owed, as a bank's bulk transfer asks for it. An account in doubt is left blank. */
export function refundsForBank(
  refunds: readonly Refund[],
  programme: string,
  language: Language,
): Output {
  const owed = refunds.filter((refund) => refund.owed > 0)
  const widths = [6, 28, 20, 20, 16, 28, 30]
  const rows = owed.map((refund, index) => {
    const account = refund.payTo ?? (refund.paidFrom.length === 1 ? refund.paidFrom[0] : undefined)
    const name =
      account?.name || (refund.personId === null ? '' : removeAccents(refund.name).toUpperCase())
    const memo = removeAccents(`Hoan tien ESOP ${refund.personId ?? ''}`).trim()
    return {
      cells: [
        index + 1,
        name,
        account?.number,
        account?.bank,
        refund.owed,
        memo,
        remarkOn(refund)?.[language],
      ],
    }
  })
  return {
    name: words.refunds[language],
    titles: [words.bankList[language], programme],
    columns: words.bankColumns.map((title, index) => ({
      title: title[language],
      width: widths[index],
    })),
    rows: [
      ...rows,
      {
        bold: true,
        cells: ['', words.total[language], '', '', sum(owed.map((refund) => refund.owed))],
      },
    ],
  }
}
