import { sql } from 'kysely'
import type { BankAccount } from '../../shared/payments/bank-account.ts'
import type { PaidRefund, RefundSource, RefusedTransfer } from '../../shared/payments/refunds.ts'
import type { Change } from './change.ts'
import { rosterOf } from './people.ts'
import { all, allJson, query, record } from './sql.ts'

export function loadPaidRefunds(db: D1Database, programmeId: string): Promise<PaidRefund[]> {
  return all(
    db,
    query
      .selectFrom('refunds')
      .select(['person_id as personId', 'movement_id as movementId', 'amount', 'paid_on as paidOn'])
      .where('programme_id', '=', programmeId),
  )
}

export function loadRefusedTransfers(
  db: D1Database,
  programmeId: string,
): Promise<RefusedTransfer[]> {
  return all(
    db,
    query
      .selectFrom('money_entries as e')
      .innerJoin('movements as m', 'm.id', 'e.movement_id')
      .select(['m.id as movementId', 'm.memo', sql<number>`sum(e.amount)`.as('amount')])
      .where('e.programme_id', '=', programmeId)
      .where('e.purpose', '=', 'refund')
      .where('e.person_id', 'is', null)
      .groupBy('m.id')
      .orderBy('m.id'),
  )
}

export function addRefunds(
  change: Change,
  programmeId: string,
  refunds: readonly PaidRefund[],
): void {
  change.insertRows(
    'refunds',
    { programme_id: programmeId },
    refunds.map(({ personId, movementId, amount, paidOn }) => ({
      person_id: personId,
      movement_id: movementId,
      amount,
      paid_on: paidOn,
    })),
  )
}

/** The transfers of strangers, and of the people who are or were owed money. */
export function loadRefundSources(db: D1Database, programmeId: string): Promise<RefundSource[]> {
  const source = record<RefundSource>({
    movementId: 'm.id',
    personId: 'e.person_id',
    memo: 'memo',
    payer: 'json(payer)',
  })
  return allJson(
    db,
    sql<{
      json: RefundSource
    }>`SELECT ${source} FROM money_entries e JOIN movements m ON m.id = e.movement_id
      LEFT JOIN people p ON p.programme_id = e.programme_id AND p.id = e.person_id
      WHERE e.programme_id = ${programmeId} AND purpose <> 'other'
        AND (p.id IS NULL OR tally_paid > tally_cost OR tally_refused > 0)
      GROUP BY m.id, e.person_id HAVING sum(e.amount) > 0`,
  )
}

export async function loadRefundAccounts(
  db: D1Database,
  programmeId: string,
): Promise<Map<string, BankAccount>> {
  const given = await allJson(
    db,
    rosterOf(programmeId)
      .select(
        record<{ id: string; account: BankAccount }>({
          id: 'p.id',
          account: 'json(refund_account)',
        }).as('json'),
      )
      .where('refund_account', 'is not', null),
  )
  return new Map(given.map(({ id, account }) => [id, account]))
}
