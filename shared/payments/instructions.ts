import type { Payment } from '../api/employee.ts'
import { type Account, amountDue, cost, refundOwed } from '../ledger/account.ts'
import type { Escrow, Programme } from '../programme/programme.ts'
import { bankWithBin } from '../vietnam/banks.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { transfersFor } from './transfers.ts'

/** The last day on which someone's money is on time: the programme's, or that of a round they were offered. */
export function paymentDeadline(
  { schedule, rounds }: Pick<Programme, 'schedule' | 'rounds'>,
  offers: readonly { round: number }[],
): IsoDate {
  const ends = rounds
    .filter(({ number }) => offers.some(({ round }) => round === number))
    .map(({ endsOn }) => endsOn)
  return [schedule?.paymentEndsOn ?? '', ...ends].sort().at(-1) as IsoDate
}

/** What has arrived, and how to pay what is still due. */
export function paymentInstructions(
  account: Account,
  escrow: Escrow,
  how: { memo: string; endsOn: IsoDate; ceiling: number },
): Payment {
  const due = amountDue(account)
  const bank = bankWithBin(escrow.bankBin)
  return {
    ...escrow,
    bankName: bank ? `${bank.shortName} – ${bank.name}` : escrow.bankBin,
    memo: how.memo,
    endsOn: how.endsOn,
    cost: cost(account),
    amountDue: due,
    amountPaid: account.paid,
    refundOwed: refundOwed(account),
    refunded: account.refunded,
    transfers: transfersFor(escrow, due, how.memo, how.ceiling),
  }
}
