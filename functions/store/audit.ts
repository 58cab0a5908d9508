import { sql } from 'kysely'
import type { AuditEntry } from '../../shared/api/audit.ts'
import type { AuditAction } from '../../shared/audit/actions.ts'
import type { PersonKey } from './people.ts'
import { isAbout } from './people.ts'
import type { Page } from './sql.ts'
import { all, allJson, count, exists, query, record } from './sql.ts'

export type StoredAuditEntry = Omit<AuditEntry, 'prominent'>

const AUDIT_ENTRY = record<StoredAuditEntry>({
  id: 'id',
  at: 'at',
  actor: 'actor_name',
  action: 'action',
  programmeId: 'programme_id',
  personId: 'person_id',
  reason: 'reason',
  before: 'json(before)',
  after: 'json(after)',
}).as('json')

const ENTRIES = query.selectFrom('audit_entries')

export interface AuditFilter {
  programmeId?: string
  personId?: string
  actorId?: string
  /** An action, or the part before its dot. */
  action?: string
  withoutAction?: string
  from?: Date
  before?: Date
}

/** Newest first. */
export async function listAuditEntries(
  db: D1Database,
  { programmeId, personId, actorId, action, withoutAction, from, before }: AuditFilter,
  { offset, limit }: Page,
): Promise<{ total: number; entries: StoredAuditEntry[] }> {
  const conditions = [
    programmeId && sql`programme_id = ${programmeId}`,
    personId && sql`person_id = ${personId}`,
    actorId && sql`actor_id = ${actorId}`,
    action && sql`instr(action || '.', ${action} || '.') = 1`,
    withoutAction && sql`instr(action || '.', ${withoutAction} || '.') <> 1`,
    from && sql`at >= ${from.toISOString()}`,
    before && sql`at < ${before.toISOString()}`,
  ].filter(Boolean)
  const chosen = ENTRIES.where(sql<boolean>`${sql.join([sql`true`, ...conditions], sql` AND `)}`)
  const entries = await allJson(
    db,
    chosen.select(AUDIT_ENTRY).orderBy('id', 'desc').limit(limit).offset(offset),
  )
  return { total: await count(db, chosen), entries }
}

/** Oldest first. */
export function loadAuditEntriesAbout(
  db: D1Database,
  people: readonly PersonKey[],
): Promise<StoredAuditEntry[]> {
  return allJson(db, ENTRIES.where(isAbout(people)).select(AUDIT_ENTRY).orderBy('id'))
}

/** Oldest first. */
export async function loadActionsAbout(db: D1Database, person: PersonKey): Promise<AuditAction[]> {
  const entries = await all(
    db,
    ENTRIES.where(isAbout([person]))
      .select('action')
      .orderBy('id'),
  )
  return entries.map(({ action }) => action)
}

/** The kinds of thing that one member of staff has done in a programme. */
export async function loadActionsBy(
  db: D1Database,
  programmeId: string,
  actorId: string,
): Promise<AuditAction[]> {
  const entries = await all(
    db,
    ENTRIES.select('action')
      .distinct()
      .where('programme_id', '=', programmeId)
      .where('actor_id', '=', actorId),
  )
  return entries.map(({ action }) => action)
}

export function hasEverHappened(db: D1Database, action: AuditAction): Promise<boolean> {
  return exists(db, ENTRIES.where('action', '=', action))
}
