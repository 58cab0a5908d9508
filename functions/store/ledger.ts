import { type RawBuilder, sql } from 'kysely'
import { found } from '../../shared/core/not-found.ts'
import type { Cash } from '../../shared/ledger/balance.ts'
import type { PersonEntry, Standing } from '../../shared/ledger/standing.ts'
import { QUEUED_STATES } from '../../shared/payments/movement.ts'
import type { IsoDate } from '../../shared/vietnam/dates.ts'
import type { Change } from './change.ts'
import { rosterOf } from './people.ts'
import { ACCOUNT_FIELDS, LATEST_FORM, OFFERS, REQUESTED } from './person-fields.ts'
import { all, allJson, first, jsonBoolean, listed, query, record } from './sql.ts'
import type { Tables } from './tables.ts'

const STANDING = record<Standing>({
  id: 'p.id',
  name: 'p.name',
  reference: 'p.reference',
  eligible: jsonBoolean('p.eligible'),
  excluded: jsonBoolean('p.exclusion IS NOT NULL'),
  entitlement: 'p.shares',
  tier: "p.details ->> 'tier'",
  idNumbers: `json_array(${LATEST_FORM} ->> 'idNumber', p.details ->> 'idNumber')`,
  ...ACCOUNT_FIELDS,
  offers: OFFERS,
  requested: REQUESTED,
})

/** In the roster's order. Everyone's, unless `personIds` is given. */
export async function loadStandings(
  db: D1Database,
  programmeId: string,
  personIds?: readonly string[],
): Promise<Standing[]> {
  const people = rosterOf(programmeId).select(STANDING.as('json')).orderBy('position')
  const standings = await allJson(
    db,
    personIds ? people.where('p.id', 'in', listed(personIds)) : people,
  )
  for (const standing of standings) {
    standing.idNumbers = [...new Set(standing.idNumbers)].filter(Boolean)
  }
  return standings
}

export async function loadForeigners(db: D1Database, programmeId: string): Promise<Standing[]> {
  const people = await all(
    db,
    rosterOf(programmeId).select('id').where(sql<boolean>`details ->> 'foreign'`),
  )
  const ids = people.map(({ id }) => id)
  return ids.length > 0 ? loadStandings(db, programmeId, ids) : []
}

export async function loadCash(db: D1Database, programmeId: string): Promise<Cash> {
  type Fragment = RawBuilder<unknown>
  const ofProgramme = sql`programme_id = ${programmeId}`
  const isQueued = sql`state IN (${sql.join(QUEUED_STATES)})`
  const paysForShares = sql`0 < (SELECT sum(amount) FROM money_entries
    WHERE movement_id = m.id AND purpose = 'subscription')`
  const movements = (condition: Fragment): RawBuilder<number> =>
    sql`coalesce(sum(amount - set_off) FILTER (WHERE ${condition}), 0)`
  const total = (table: keyof Tables, condition: Fragment): RawBuilder<number> =>
    sql`(SELECT coalesce(sum(amount), 0) FROM ${sql.id(table)}
      WHERE ${ofProgramme} AND ${condition})`

  const cash = query
    .selectFrom('movements as m')
    .select([
      movements(sql`amount > 0`).as('received'),
      sql<number>`-${movements(sql`amount < 0 AND reason <> 'reversal'`)}`.as('debits'),
      movements(sql`source = 'manual'`).as('byHand'),
      movements(sql`${isQueued} AND amount > 0`).as('unattributed'),
      sql<number>`count(*) FILTER (WHERE ${isQueued})`.as('queue'),
      total('money_entries', sql`purpose = 'other'`).as('other'),
      total('money_entries', sql`purpose = 'refund' AND person_id IS NULL`).as(
        'refusedToStrangers',
      ),
      total('refunds', sql`person_id IS NULL`).as('refundedToStrangers'),
      sql<number>`count(*) FILTER (WHERE ${isQueued} AND amount < 0)`.as('waitingDebits'),
      sql<IsoDate | null>`max(date) FILTER (WHERE ${paysForShares})`.as('lastPaidOn'),
    ])
    .where('programme_id', '=', programmeId)
    .where('state', '<>', 'void')
  return found(await first(db, cash))
}

/** Only with a change to the programme's count of confirmed shares. */
export function addShareEntries(
  change: Change,
  programmeId: string,
  entries: readonly PersonEntry[],
): void {
  change.insertRows(
    'share_entries',
    { programme_id: programmeId, at: change.at },
    entries.map(({ personId, lot, kind, shares, price }) => ({
      person_id: personId,
      lot,
      kind,
      shares,
      price,
    })),
  )
}
