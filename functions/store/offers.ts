import { sql } from 'kysely'
import { found } from '../../shared/core/not-found.ts'
import { lotOfRound } from '../../shared/ledger/account.ts'
import type { Change } from './change.ts'
import { OF_PERSON } from './person-fields.ts'
import { all, first, query } from './sql.ts'

export interface RoundOffer {
  personId: string
  shares: number
}

export function loadOffers(
  db: D1Database,
  programmeId: string,
  round: number,
): Promise<RoundOffer[]> {
  return all(
    db,
    query
      .selectFrom('offers')
      .select(['person_id as personId', 'shares'])
      .where('programme_id', '=', programmeId)
      .where('round', '=', round)
      .orderBy(sql`rowid`),
  )
}

export function addOffers(
  change: Change,
  programmeId: string,
  round: number,
  offers: readonly RoundOffer[],
): void {
  change.insertRows(
    'offers',
    { programme_id: programmeId, round },
    offers.map(({ personId, shares }) => ({ person_id: personId, shares })),
  )
}

/** The shares offered in a round, less those that it has confirmed. */
export async function countSharesOnOffer(
  db: D1Database,
  programmeId: string,
  round: number,
): Promise<number> {
  const onOffer = sql<{ shares: number }>`SELECT
    (SELECT total(shares) FROM offers WHERE programme_id = ${programmeId} AND round = ${round})
    - (SELECT total(shares) FROM share_entries
       WHERE programme_id = ${programmeId} AND lot = ${lotOfRound(round)}) AS shares`
  return found(await first(db, onOffer)).shares
}

export interface FollowedOffer {
  personId: string
  name: string
  offered: number
  requested: number | null
  confirmed: number
  due: number
}

export function loadRoundProgress(
  db: D1Database,
  programmeId: string,
  round: number,
): Promise<FollowedOffer[]> {
  const ofPerson = sql.raw(OF_PERSON)
  return all(
    db,
    sql<FollowedOffer>`SELECT p.id AS personId, p.name, o.shares AS offered,
        (SELECT s.shares FROM subscriptions s WHERE ${ofPerson} AND s.round = o.round AND voided_at IS NULL) AS requested,
        (SELECT coalesce(sum(e.shares), 0) FROM share_entries e WHERE ${ofPerson} AND lot = ${lotOfRound(round)}) AS confirmed,
        iif(tally_offered_round = o.round, max(0, tally_cost - tally_paid), 0) AS due
      FROM offers o JOIN people p ON p.programme_id = o.programme_id AND p.id = o.person_id
      WHERE o.programme_id = ${programmeId} AND o.round = ${round} ORDER BY p.position`,
  )
}
