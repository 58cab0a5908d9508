import { type SelectQueryBuilder, sql } from 'kysely'
import { found } from '../../shared/core/not-found.ts'
import { sum } from '../../shared/core/sum.ts'
import type { Booking } from '../../shared/payments/booking.ts'
import type { Claim, Confirmation } from '../../shared/payments/claims.ts'
import type { Movement, MovementState, Part } from '../../shared/payments/movement.ts'
import { QUEUED_STATES } from '../../shared/payments/movement.ts'
import type { Programme } from '../../shared/programme/programme.ts'
import { fold } from '../../shared/vietnam/text.ts'
import type { Change } from './change.ts'
import { confirmFeedLines } from './feed.ts'
import type { PersonKey } from './people.ts'
import { isAbout } from './people.ts'
import { saveProgramme } from './programme.ts'
import type { Page } from './sql.ts'
import { all, allJson, count, exists, jsonList, listed, query, record } from './sql.ts'
import type { Tables } from './tables.ts'

const MOVEMENT = record<Movement>({
  id: 'id',
  programmeId: 'programme_id',
  account: 'account',
  balance: 'balance',
  twinId: 'twin_id',
  setOff: 'set_off',
  version: 'version',
  date: 'date',
  time: 'time',
  amount: 'amount',
  memo: 'memo',
  reference: 'reference',
  personId: 'person_id',
  reasonCode: 'reason',
  source: 'source',
  state: 'state',
  personName: '(SELECT name FROM people WHERE programme_id = m.programme_id AND id = m.person_id)',
  // Entries that cancel each other are left out.
  parts: jsonList<Part>(
    { purpose: 'purpose', personId: 'person_id', amount: 'net' },
    `(SELECT purpose, person_id, sum(amount) AS net FROM money_entries WHERE movement_id = m.id
      GROUP BY purpose, person_id HAVING net <> 0)`,
  ),
}).as('json')

type Movements = SelectQueryBuilder<Tables & { m: Tables['movements'] }, 'm', object>

export function movementsOf(programmeId: string): Movements {
  return query.selectFrom('movements as m').where('programme_id', '=', programmeId)
}

export async function loadMovement(
  db: D1Database,
  programmeId: string,
  id: string,
): Promise<Movement> {
  const [movement] = await allJson(
    db,
    movementsOf(programmeId).select(MOVEMENT).where('id', '=', id),
  )
  return found(movement)
}

/** Whichever programme they count in. */
export async function loadMovementsById(
  db: D1Database,
  ids: readonly string[],
): Promise<Map<string, Movement>> {
  const movements = await allJson(
    db,
    query.selectFrom('movements as m').select(MOVEMENT).where('id', 'in', listed(ids)),
  )
  return new Map(movements.map((movement) => [movement.id, movement]))
}

/** Whether a bank's line was struck out as a second record of this one. */
export function standsForStruckLine(db: D1Database, { id, account }: Movement): Promise<boolean> {
  return exists(
    db,
    query
      .selectFrom('movements')
      .where('account', '=', account)
      .where('twin_id', '=', id)
      .where('reason', '=', 'struck')
      .where('source', '<>', 'manual'),
  )
}

type MovementOrder = 'date' | 'amount' | 'memo'

interface MovementPage {
  total: number
  movements: Movement[]
}

async function loadPage(
  db: D1Database,
  chosen: Movements,
  order: 'asc' | 'desc',
  { offset, limit, sort = 'date' }: Page & { sort?: MovementOrder },
): Promise<MovementPage> {
  const movements = await allJson(
    db,
    chosen
      .select(MOVEMENT)
      .orderBy(sort, order)
      .orderBy('time', order)
      .orderBy('id')
      .limit(limit)
      .offset(offset),
  )
  return { total: await count(db, chosen), movements }
}

/** Newest first. A person's movements are all that were ever put to them. */
export function listMovements(
  db: D1Database,
  programmeId: string,
  {
    state,
    personId,
    amount,
    search = '',
    descending = true,
    ...page
  }: Page & {
    state?: MovementState
    personId?: string
    amount?: number
    search?: string
    sort?: MovementOrder
    descending?: boolean
  },
): Promise<MovementPage> {
  let chosen = movementsOf(programmeId)
  if (state !== undefined) {
    chosen = chosen.where('state', '=', state)
  }
  if (amount !== undefined) {
    chosen = chosen.where('amount', '=', amount)
  }
  if (personId !== undefined) {
    chosen = chosen.where('id', 'in', movementIdsPutTo({ programmeId, personId }))
  }
  // Banks write memos without accents.
  for (const word of fold(search.replace(/(?<=\d)[.,](?=\d{3})/g, ''))
    .split(' ')
    .filter(Boolean)) {
    chosen = chosen.where(sql<boolean>`instr(lower(concat_ws(' ', memo, reference, amount,
      (SELECT search FROM people WHERE programme_id = m.programme_id AND id = m.person_id))), ${word})`)
  }
  return loadPage(db, chosen, descending ? 'desc' : 'asc', page)
}

export function movementIdsPutTo({
  programmeId,
  personId,
}: PersonKey): SelectQueryBuilder<Tables, 'money_entries', { movement_id: string }> {
  return query
    .selectFrom('money_entries')
    .select('movement_id')
    .where('programme_id', '=', programmeId)
    .where('person_id', '=', personId)
}

/** Oldest first. */
export function listQueue(db: D1Database, programmeId: string, page: Page): Promise<MovementPage> {
  return loadPage(db, movementsOf(programmeId).where('state', 'in', QUEUED_STATES), 'asc', page)
}

/** The standing movements that are wholly one person's, in the order that they were booked. */
export function loadMovementsOfPayer(
  db: D1Database,
  { programmeId, personId }: PersonKey,
): Promise<Movement[]> {
  return allJson(
    db,
    movementsOf(programmeId)
      .select(MOVEMENT)
      .where('state', 'in', ['decided', 'review'])
      .where('person_id', '=', personId)
      .orderBy(sql`rowid`),
  )
}

export function countLateTransfers(db: D1Database, people: readonly PersonKey[]): Promise<number> {
  return count(db, query.selectFrom('movements').where('state', '=', 'late').where(isAbout(people)))
}

/** Oldest first. */
export function loadClaims(
  db: D1Database,
  programmeIds: readonly string[],
): Promise<(Claim & Pick<Movement, 'programmeId' | 'account'>)[]> {
  return all(
    db,
    query
      .selectFrom('movements')
      .select([
        'id',
        'programme_id as programmeId',
        'account',
        'person_id as personId',
        'date',
        'reference',
      ])
      .select(sql<number>`amount - set_off`.as('amount'))
      .where('programme_id', 'in', listed(programmeIds))
      .where('source', '=', 'manual')
      .where('state', '=', 'decided')
      .orderBy('date')
      .$narrowType<{ personId: string }>(),
  )
}

function saveMovement(change: Change, { movement, moneyEntries }: Booking): void {
  const { id, account, date, amount, memo, reference, source, state, version } = movement
  const decision = {
    programme_id: movement.programmeId,
    state,
    reason: movement.reasonCode,
    person_id: movement.personId,
    twin_id: movement.twinId,
    set_off: movement.setOff,
    checked: true,
    version,
  }
  change.add(
    query
      .insertInto('movements')
      .values({ id, account, date, amount, memo, reference, source, ...decision })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(decision)),
  )
  change.insertRows(
    'money_entries',
    { programme_id: movement.programmeId, movement_id: id, at: change.at },
    moneyEntries.map((part) => ({
      purpose: part.purpose,
      person_id: part.personId,
      amount: part.amount,
    })),
  )
}

/** Stores a new or changed movement, with all that it adds to the books. */
export function saveBooking(change: Change, programme: Programme, booking: Booking): void {
  const { shareEntries: entries, confirmations, ofCredit, showsId } = booking
  // A hand entry was compared with the lines of the feed, which count as activity.
  const sawEveryAnswer = entries.length > 0 || booking.movement.source === 'manual'
  saveProgramme(change, programme, { entries, sawEveryAnswer })
  saveMovement(change, booking)
  if (ofCredit) {
    saveMovement(change, ofCredit)
  }
  saveConfirmations(change, confirmations)
  confirmFeedLines(change, showsId ? [showsId] : [])
}

/** Hand entries give way to the bank's lines, so that the money counts once. */
export function saveConfirmations(change: Change, confirmations: readonly Confirmation[]): void {
  const byClaim = [...Map.groupBy(confirmations, ({ claimId }) => claimId)].map(([id, parts]) => ({
    id,
    amount: sum(parts.map(({ amount }) => amount)),
  }))
  change.addForRows(
    byClaim,
    (incoming) => sql`INSERT INTO money_entries
      (programme_id, movement_id, at, purpose, person_id, amount)
      SELECT programme_id, m.id, ${change.at}, 'subscription', person_id, -incoming.amount
      FROM ${incoming} JOIN movements m ON m.id = incoming.id`,
  )
  const isWhole = sql`set_off + incoming.amount = movements.amount`
  change.addForRows(
    byClaim,
    (incoming) => sql`UPDATE movements SET set_off = set_off + incoming.amount,
        state = iif(${isWhole}, 'void', state), reason = iif(${isWhole}, 'replaced', reason),
        version = version + 1
      FROM ${incoming} WHERE movements.id = incoming.id`,
  )
}
