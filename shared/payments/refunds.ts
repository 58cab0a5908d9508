import * as z from 'zod'
import { refuseErrors } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import { cost, lotsOf, refundOwed } from '../ledger/account.ts'
import type { Standing } from '../ledger/standing.ts'
import type { Programme } from '../programme/programme.ts'
import { ENDED_STATUSES, requireStatus } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import type { BankAccount } from './bank-account.ts'
import { bankAccountSchema, senderIn } from './bank-account.ts'
import { checkPaidOn } from './manual-payment.ts'
import { faults, REFUND_CAUSES } from './messages.ts'

type RefundCause = keyof typeof REFUND_CAUSES

export const refundSchema = z.object({
  id: z.string(),
  personId: z.string().nullable(),
  name: z.string().meta({ description: 'For a sender who is not on the roster, their memo.' }),
  owed: z.int(),
  refunded: z.int(),
  paidOn: z.string().nullable(),
  cause: z.enum(Object.keys(REFUND_CAUSES) as RefundCause[]),
  paidFrom: z
    .array(bankAccountSchema)
    .meta({ description: 'The accounts that paid, as far as statements name them.' }),
  payTo: bankAccountSchema
    .nullable()
    .meta({ description: 'The account that the person gave for it.' }),
})

export type Refund = z.output<typeof refundSchema>

/** Money paid back: to a person on the roster, or to whoever sent a movement. */
export interface PaidRefund {
  personId: string | null
  movementId: string | null
  amount: number
  paidOn: IsoDate
}

/** A transfer that was refused, from someone who is not on the roster. */
export interface RefusedTransfer {
  movementId: string
  memo: string
  amount: number
}

const PERSON_PREFIX = 'person:'
const MOVEMENT_PREFIX = 'movement:'
const MOST_NAMED = 100

function causeFor(standing: Standing): RefundCause {
  if (standing.entries.some(({ kind }) => kind === 'withdrawn') && cost(standing) === 0) {
    return 'withdrawn'
  }
  if (standing.refused > 0 && standing.paid <= cost(standing)) {
    return 'refused'
  }
  return lotsOf(standing).some(({ forfeited }) => forfeited > 0) ? 'short' : 'over'
}

/** A transfer, and whom any of it was put to. */
export interface RefundSource {
  movementId: string
  personId: string | null
  memo: string
  payer: BankAccount | null
}

const refundIdOf = ({
  personId,
  movementId,
}: Pick<PaidRefund, 'personId' | 'movementId'>): string =>
  personId === null ? MOVEMENT_PREFIX + movementId : PERSON_PREFIX + personId

/** One for each person, and one for each refused transfer from a stranger. */
export function listRefunds(
  standings: readonly Standing[],
  refused: readonly RefusedTransfer[],
  paid: readonly PaidRefund[],
  sources: readonly RefundSource[] = [],
  given: ReadonlyMap<string, BankAccount> = new Map(),
): Refund[] {
  const paidById = Map.groupBy(paid, refundIdOf)
  const sourcesById = Map.groupBy(sources, refundIdOf)
  function paidFrom(id: string): BankAccount[] {
    const accounts = (sourcesById.get(id) ?? []).flatMap(
      ({ payer, memo }) => payer ?? senderIn(memo) ?? [],
    )
    return [...new Map(accounts.map((account) => [account.number, account])).values()]
  }
  function paidSoFar(id: string): Pick<Refund, 'refunded' | 'paidOn'> {
    const payments = paidById.get(id) ?? []
    const dates = payments.map(({ paidOn }) => paidOn).sort()
    return { refunded: sum(payments.map(({ amount }) => amount)), paidOn: dates.at(-1) ?? null }
  }
  const people = standings.map((standing): Refund => {
    const id = PERSON_PREFIX + standing.id
    return {
      id,
      personId: standing.id,
      name: standing.name,
      owed: refundOwed(standing),
      ...paidSoFar(id),
      cause: causeFor(standing),
      payTo: given.get(standing.id) ?? null,
      paidFrom: paidFrom(id),
    }
  })
  const strangers = refused.map(({ movementId, memo, amount }): Refund => {
    const id = MOVEMENT_PREFIX + movementId
    const { refunded, paidOn } = paidSoFar(id)
    return {
      id,
      personId: null,
      name: memo,
      owed: amount - refunded,
      refunded,
      paidOn,
      cause: 'stranger',
      payTo: null,
      paidFrom: paidFrom(id),
    }
  })
  return [...people, ...strangers].filter(({ owed, refunded }) => owed + refunded > 0)
}

/** Pays all that is still owed of the chosen refunds. */
export function payRefunds(
  { ids, paidOn }: { ids: readonly string[]; paidOn: IsoDate },
  {
    programme,
    refunds,
    today,
  }: { programme: Programme; refunds: readonly Refund[]; today: IsoDate },
): PaidRefund[] {
  // Escrow money stays untouched until the issuance has ended.
  requireStatus(programme, ...ENDED_STATUSES)
  checkPaidOn(programme, paidOn, today)
  const byId = new Map(refunds.map((refund) => [refund.id, refund]))
  refuseErrors(
    ids
      .filter((id) => !byId.has(id))
      .slice(0, MOST_NAMED)
      .map((id) => faults.unknownRefund({ id }, { field: 'ids' })),
  )
  return [...new Set(ids)]
    .flatMap((id) => byId.get(id) ?? [])
    .filter(({ owed }) => owed > 0)
    .map(({ id, personId, owed }) => ({
      personId,
      movementId: personId === null ? id.slice(MOVEMENT_PREFIX.length) : null,
      amount: owed,
      paidOn,
    }))
}

/** The account that someone gave is none that is known to have paid. */
export function goesElsewhere({ payTo, paidFrom }: Refund): boolean {
  const digits = ({ number }: BankAccount): string => number.replace(/^0+/, '')
  return payTo !== null && paidFrom.length > 0 && !paidFrom.map(digits).includes(digits(payTo))
}
