import { sql } from 'kysely'
import { found } from '../../shared/core/not-found.ts'
import type { Programme, ProgrammeFacts } from '../../shared/programme/programme.ts'
import type { Participant, Participation } from '../../shared/subscription/subscription.ts'
import { searchKey } from '../../shared/vietnam/search.ts'
import type { Change } from './change.ts'
import type { PersonKey } from './people.ts'
import { rosterOf } from './people.ts'
import { PARTICIPANT_FIELDS, STANDING_ANSWERS, totalOf } from './person-fields.ts'
import { PROGRAMME_FIELDS, RULES, upToDate } from './programme.ts'
import type { Page } from './sql.ts'
import { allJson, first, jsonBoolean, jsonObject, listed, query, record } from './sql.ts'

const PARTICIPANT = record<Participant>(PARTICIPANT_FIELDS)
const PARTICIPATION = record<Participation>({
  programme: jsonObject<Programme>({ ...PROGRAMME_FIELDS, rulesJson: RULES }),
  participant: jsonObject(PARTICIPANT_FIELDS),
})

/** In one query, so that no write can come between the programme and the person. */
export async function loadParticipation(
  db: D1Database,
  { programmeId, personId }: PersonKey,
): Promise<Participation> {
  const [stored] = await allJson(
    db,
    rosterOf(programmeId)
      .innerJoin('programmes as g', 'g.id', 'p.programme_id')
      .select(PARTICIPATION.as('json'))
      .where('p.id', '=', personId),
  )
  const { programme, participant } = found(stored)
  return { programme: upToDate(programme), participant }
}

interface LinkedRecords {
  programme: ProgrammeFacts
  /** Null if the caller has them already. */
  rulesJson: string | null
  participant: Participant
  isRevoked: boolean
}

const LINKED_RECORDS = record<LinkedRecords>({
  programme: jsonObject(PROGRAMME_FIELDS),
  rulesJson: `iif(g.result ->> 'fingerprint' = known.fingerprint, NULL, ${RULES})`,
  participant: jsonObject(PARTICIPANT_FIELDS),
  isRevoked: jsonBoolean('i.revoked_at IS NOT NULL'),
})

/** A burst of employees all need the same rules. The fingerprint covers them. */
let lastRules: { fingerprint: string; json: string } | undefined

/** Undefined if there is no such link. */
export async function loadByLink(
  db: D1Database,
  linkHash: string,
): Promise<(Participation & { isRevoked: boolean }) | undefined> {
  const known = lastRules
  const [linked] = await allJson(
    db,
    sql<{ json: LinkedRecords }>`SELECT ${LINKED_RECORDS}
      FROM (SELECT ${known?.fingerprint ?? null} AS fingerprint) known, invitations i
      JOIN people p ON p.programme_id = i.programme_id AND p.id = i.person_id
      JOIN programmes g ON g.id = i.programme_id
      WHERE token_hash = ${linkHash}`,
  )
  if (!linked) {
    return undefined
  }
  const { programme, participant, isRevoked } = linked
  const rulesJson = found(linked.rulesJson ?? known?.json)
  lastRules = { fingerprint: programme.result.fingerprint, json: rulesJson }
  return { programme: upToDate({ ...programme, rulesJson }), participant, isRevoked }
}

export function loadParticipants(
  db: D1Database,
  programmeId: string,
  personIds: readonly string[],
): Promise<Participant[]> {
  return allJson(
    db,
    rosterOf(programmeId)
      .select(PARTICIPANT.as('json'))
      .where('id', 'in', listed(personIds))
      .orderBy('position'),
  )
}

const HAS_FORM = sql.raw<boolean>(
  `NOT erased AND EXISTS (SELECT 1 FROM ${STANDING_ANSWERS} AND form IS NOT NULL)`,
)

export function loadSubscribers(
  db: D1Database,
  programmeId: string,
  { offset, limit }: Page,
): Promise<Participant[]> {
  return allJson(
    db,
    rosterOf(programmeId)
      .select(PARTICIPANT.as('json'))
      .where(HAS_FORM)
      .orderBy('position')
      .limit(limit)
      .offset(offset),
  )
}

export async function countPeople(
  db: D1Database,
  programmeId: string,
): Promise<{ eligible: number; subscribers: number; buyers: number }> {
  const hasShares = sql.raw(`${totalOf('e.shares', 'share_entries')} > 0`)
  const counts = rosterOf(programmeId).select([
    sql<number>`count(*) FILTER (WHERE eligible)`.as('eligible'),
    sql<number>`count(*) FILTER (WHERE ${HAS_FORM})`.as('subscribers'),
    sql<number>`count(*) FILTER (WHERE ${hasShares})`.as('buyers'),
  ])
  return found(await first(db, counts))
}

/** Fails the batch if the person has changed since they were read. */
export function saveParticipant(
  change: Change,
  { programme, participant }: Participation,
): Participant {
  const { id, version, details, reference, exclusion, refundAccount } = participant
  change.add(
    query
      .updateTable('people')
      .set({
        details,
        reference,
        exclusion,
        refund_account: refundAccount,
        version: sql`iif(version = ${version}, version + 1, NULL)`,
      })
      .where('programme_id', '=', programme.id)
      .where('id', '=', id),
  )
  return { ...participant, version: version + 1 }
}

/** Only with `saveParticipant`, which guards the row. */
export function saveName(change: Change, { programme, participant }: Participation): void {
  const { id, name, details } = participant
  change.add(
    query
      .updateTable('people')
      .set({ name, search: searchKey(name, id, details.department) })
      .where('programme_id', '=', programme.id)
      .where('id', '=', id),
  )
}
