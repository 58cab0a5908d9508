// What an employee is told as their issuance moves on.

import type { Text } from '../core/language.ts'
import { amountDue, confirmedShares, refundOwed } from '../ledger/account.ts'
import { sharesIn } from '../register/parcels.ts'
import type { Membership } from '../subscription/subscription.ts'
import { formatDate } from '../vietnam/dates.ts'
import { newsWords as words } from './messages.ts'

export const NEWS_KINDS = [
  'received',
  'payment',
  'account-changed',
  'issued',
  'refunded',
  'released',
] as const
export type NewsKind = (typeof NEWS_KINDS)[number]

export function isNews(kind: string): kind is NewsKind {
  return NEWS_KINDS.some((each) => each === kind)
}

/**
 * As things stand when it is sent. Undefined if it is no longer true. The occasion of a payment
 * or a release ends in its figure.
 */
export function newsFor(
  { programme, participant }: Membership,
  kind: NewsKind,
  occasion: string,
): { subject: Text; lead: Text } | undefined {
  const figure = Number(occasion.split(' ').at(-1))
  const isOpen = programme.status === 'open' && !participant.exclusion
  const shares = confirmedShares(participant)
  const due = amountDue(participant)
  const refund = refundOwed(participant)
  const balance =
    due > 0 ? words.due({ due }) : refund > 0 ? words.refund({ refund }) : words.settled
  const leads: Record<NewsKind, () => Text | false> = {
    received: () =>
      isOpen &&
      sharesIn(participant.subscriptions) > 0 &&
      words.received({
        reference: participant.reference ?? '',
        shares: sharesIn(participant.subscriptions),
        balance,
      }),
    payment: () => participant.paid === figure && words.payment({ paid: figure, balance }),
    'account-changed': () =>
      isOpen && words.accountChanged({ contact: programme.issuer.contact || words.hr }),
    issued: () => shares > 0 && words.issued({ shares, balance }),
    refunded: () => participant.refunded > 0 && words.refunded({ amount: participant.refunded }),
    released: () => words.released({ shares: figure, date: formatDate(occasion.slice(0, 10)) }),
  }
  const lead = leads[kind]()
  const title = kind === 'payment' && due > 0 ? words.short : words.titles[kind]
  return lead ? { subject: words.subject({ title, programme: programme.name }), lead } : undefined
}
