import * as z from 'zod'
import { sum } from '../core/sum.ts'
import type { Programme } from '../programme/programme.ts'
import { type Account, amountDue, confirmedShares, cost, refundOwed } from './account.ts'
import type { Standing } from './standing.ts'

export const balanceSchema = z
  .object({
    shares: z.object({ pool: z.int(), confirmed: z.int(), unsold: z.int() }),
    money: z.object({
      received: z.int(),
      applied: z.int(),
      owedBack: z.int(),
      refunded: z.int(),
      unattributed: z.int(),
      other: z.int().meta({ description: 'Not a subscription, such as interest.' }),
    }),
    escrow: z.object({
      debits: z.int(),
      byHand: z.int().meta({ description: 'Recorded by hand, and not yet seen on a statement.' }),
      expected: z.int().meta({
        description: 'The first statement’s opening balance, plus what was received, less debits.',
      }),
      stated: z.int().nullable().meta({ description: 'The latest statement’s closing balance.' }),
    }),
    unpaid: z.int().meta({ description: 'Owed for issued shares, whose money went back.' }),
    queue: z.int(),
    balanced: z.boolean().meta({ description: 'Shares and money both add up in the books.' }),
    agreesWithBank: z.boolean().nullable(),
  })
  .meta({ id: 'Balance' })

export type Balance = z.output<typeof balanceSchema>

/** Sums over the escrow account's movements, which are kept apart from people's accounts. */
export interface Cash {
  received: number
  unattributed: number
  queue: number
  debits: number
  byHand: number
  other: number
  /** Refused money from senders who are not on the roster. */
  refusedToStrangers: number
  refundedToStrangers: number
  /** Debits that may be reversals. */
  waitingDebits: number
  lastPaidOn: string | null
}

/** Everyone’s account in one programme, with its cash. */
export interface Books {
  standings: readonly Standing[]
  cash: Cash
  /** For each account with a stated balance, that and the books' own. */
  bank: readonly { expected: number; stated: number }[]
}

/** Works out each side from its own records, so that `balanced` can be false. */
export function balanceOf(
  { terms: { pool }, confirmed, status }: Programme,
  { standings, cash, bank }: Books,
): Balance {
  const { received, unattributed, other, debits, byHand } = cash
  const total = (figure: (account: Account) => number): number => sum(standings.map(figure))
  const applied = total((account) => Math.min(account.paid, cost(account)))
  const owedBack = total(refundOwed) + cash.refusedToStrangers - cash.refundedToStrangers
  const refunded = total((account) => account.refunded) + cash.refundedToStrangers
  const closing = bank.length > 0 ? sum(bank.map(({ stated }) => stated)) : null
  const expected =
    closing === null ? received - debits : sum(bank.map((account) => account.expected)) + byHand
  return {
    shares: { pool, confirmed, unsold: pool - confirmed },
    money: { received, applied, owedBack, refunded, unattributed, other },
    escrow: { debits, byHand, expected, stated: closing },
    unpaid: status === 'completed' ? total(amountDue) : 0,
    queue: cash.queue,
    balanced:
      total(confirmedShares) === confirmed &&
      received === applied + owedBack + refunded + unattributed + other,
    agreesWithBank: closing === null ? null : closing === expected && cash.waitingDebits === 0,
  }
}
