// What an employee is told as their issuance moves on.

import type { Text } from '../core/language.ts'
import { sum } from '../core/sum.ts'
import { amountDue, confirmedShares, cost, lotsOf, refundOwed } from '../ledger/account.ts'
import { sharesIn } from '../register/parcels.ts'
import { payBy, unansweredOffer } from '../subscription/offer.ts'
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

function balanceOf({ programme, participant }: Membership): Text {
  const due = amountDue(participant)
  const refund = refundOwed(participant)
  if (due > 0) {
    return programme.status === 'open'
      ? words.dueBy({ due, date: formatDate(payBy(programme, participant)) })
      : words.due({ due })
  }
  return refund > 0 ? words.refund({ refund }) : words.settled
}

/**
 * As things stand when it is sent. Undefined if it is no longer true. The occasion of a payment
 * or a release ends in its figure.
 */
export function newsFor(
  membership: Membership,
  kind: NewsKind,
  occasion: string,
): { subject: Text; lead: Text } | undefined {
  const { programme, participant } = membership
  const figure = Number(occasion.split(' ').at(-1))
  const isOpen = programme.status === 'open' && !participant.exclusion
  const shares = confirmedShares(participant)
  const due = amountDue(participant)
  const lost = sum(lotsOf(participant).map(({ forfeited }) => forfeited))
  const mayPay = cost(participant) > 0 || Boolean(unansweredOffer(programme, participant)?.price)
  const balance = balanceOf(membership)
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
      isOpen && mayPay && words.accountChanged({ contact: programme.issuer.contact || words.hr }),
    issued: () => words.issued({ shares, lost: lost > 0 ? words.lost({ lost }) : '', balance }),
    refunded: () => participant.refunded > 0 && words.refunded({ amount: participant.refunded }),
    released: () => words.released({ shares: figure, date: formatDate(occasion.slice(0, 10)) }),
  }
  const lead = leads[kind]()
  const title = kind === 'payment' && due > 0 ? words.short : words.titles[kind]
  return lead ? { subject: words.subject({ title, programme: programme.name }), lead } : undefined
}
