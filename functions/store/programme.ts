import { type RawBuilder, sql, type Updateable } from 'kysely'
import type { ProgrammeSummary } from '../../shared/api/programme.ts'
import { COUNTED_STATUSES } from '../../shared/compliance/circumstances.ts'
import { found } from '../../shared/core/not-found.ts'
import { confirmedShares } from '../../shared/ledger/account.ts'
import type { PersonEntry } from '../../shared/ledger/standing.ts'
import type { Programme, ProgrammeFacts, Status } from '../../shared/programme/programme.ts'
import type { Terms } from '../../shared/programme/terms.ts'
import { withDefaultTerms } from '../../shared/programme/terms.ts'
import type { Change } from './change.ts'
import { addShareEntries } from './ledger.ts'
import type { FieldsOf, Page } from './sql.ts'
import { all, allJson, count, query, record } from './sql.ts'
import type { Tables } from './tables.ts'

/** From `programmes g`. The rules are left out, being most of its bytes. */
export const PROGRAMME_FIELDS: FieldsOf<ProgrammeFacts> = {
  id: 'g.id',
  companyId: 'g.company_id',
  name: 'g.name',
  preset: 'g.preset',
  status: 'g.status',
  phase: 'g.phase',
  version: 'g.version',
  activity: 'g.activity',
  confirmed: 'g.confirmed',
  issuer: 'json(g.issuer)',
  terms: 'json(g.terms)',
  rememberedMapping: 'json(g.remembered_mapping)',
  enteredTerms: 'json(g.entered_terms)',
  carriedTerms: 'json(g.carried_terms)',
  result: 'json(g.result)',
  approval: 'json(g.approval)',
  schedule: 'json(g.schedule)',
  escrow: 'json(g.escrow)',
  formerEscrows: 'json(g.former_escrows)',
  rounds: 'json(g.rounds)',
  completion: 'json(g.completion)',
  milestones: 'json(g.milestones)',
  regulation: 'json(g.regulation)',
  marketPrice: 'json(g.market_price)',
  wordingHash: 'g.wording_hash',
  createdAt: 'g.created_at',
}
export const RULES = '(SELECT rules FROM drafts WHERE programme_id = g.id)'

const PROGRAMME = record<Programme>({ ...PROGRAMME_FIELDS, rulesJson: RULES })
const WITHOUT_RULES = record<ProgrammeFacts>(PROGRAMME_FIELDS)

/** Every programme that is read passes through here, so that a newer term is defined in it. */
export function upToDate<Stored extends { terms: Terms }>(programme: Stored): Stored {
  return { ...programme, terms: withDefaultTerms(programme.terms) }
}

export async function loadProgramme(db: D1Database, id: string): Promise<Programme> {
  const [programme] = await allJson(
    db,
    query.selectFrom('programmes as g').select(PROGRAMME.as('json')).where('id', '=', id),
  )
  return upToDate(found(programme))
}

export async function loadProgrammesWithStatus(
  db: D1Database,
  statuses: readonly Status[],
): Promise<ProgrammeFacts[]> {
  const programmes = await allJson(
    db,
    query
      .selectFrom('programmes as g')
      .select(WITHOUT_RULES.as('json'))
      .where('status', 'in', statuses)
      .orderBy(sql`g.rowid`),
  )
  return programmes.map(upToDate)
}

/** Those that have ended first, in that order, and then the others as they were made. */
export async function loadProgrammesOf(
  db: D1Database,
  companyId: string,
): Promise<ProgrammeFacts[]> {
  const programmes = await allJson(
    db,
    query
      .selectFrom('programmes as g')
      .select(WITHOUT_RULES.as('json'))
      .where('company_id', '=', companyId)
      .orderBy(sql`coalesce(completion ->> 'endedOn', 'later')`)
      .orderBy(sql`g.rowid`),
  )
  return programmes.map(upToDate)
}

export async function listProgrammes(
  db: D1Database,
  { offset, limit }: Page,
): Promise<{ total: number; programmes: ProgrammeSummary[] }> {
  const allocated = sql<number>`result ->> 'allocated'`
  const programmes = await all(
    db,
    query
      .selectFrom('programmes')
      .select([
        'id',
        'company_id as companyId',
        'name',
        'status',
        'phase',
        'pool',
        allocated.as('allocated'),
        sql<number>`pool - (${allocated})`.as('unallocated'),
        'confirmed',
        sql<number>`result ->> 'headcount'`.as('headcount'),
        'created_at as createdAt',
      ])
      .orderBy('created_at', 'desc')
      .orderBy('id')
      .limit(limit)
      .offset(offset),
  )
  return { total: await count(db, query.selectFrom('programmes')), programmes }
}

type Counters = 'id' | 'version' | 'activity' | 'confirmed' | 'wording_hash' | 'created_at'

function editedColumns(
  programme: Programme,
): Required<Omit<Updateable<Tables['programmes']>, Counters>> {
  return {
    company_id: programme.companyId,
    name: programme.name,
    preset: programme.preset,
    status: programme.status,
    phase: programme.phase,
    pool: programme.terms.pool,
    issuer: programme.issuer,
    terms: programme.terms,
    remembered_mapping: programme.rememberedMapping,
    entered_terms: programme.enteredTerms,
    carried_terms: programme.carriedTerms,
    result: programme.result,
    approval: programme.approval,
    schedule: programme.schedule,
    escrow: programme.escrow,
    former_escrows: programme.formerEscrows,
    rounds: programme.rounds,
    completion: programme.completion,
    milestones: programme.milestones,
    regulation: programme.regulation,
    market_price: programme.marketPrice,
  }
}

export function addProgramme(change: Change, programme: Programme): void {
  const { id, version, activity, confirmed, createdAt, rulesJson } = programme
  change.add(
    query.insertInto('programmes').values({
      ...editedColumns(programme),
      id,
      version,
      activity,
      confirmed,
      created_at: createdAt,
    }),
  )
  change.add(
    query.insertInto('drafts').values({ programme_id: id, rules: rulesJson, findings: [] }),
  )
}

interface SaveOptions {
  /** The change was worked out from everyone's answers, so a new answer makes it stale too. */
  sawEveryAnswer?: boolean
  entries?: readonly PersonEntry[]
}

/** Every write by staff comes here, so that its batch fails if another got in since the read. */
export function saveProgramme(
  change: Change,
  programme: Programme,
  { sawEveryAnswer = false, entries = [] }: SaveOptions = {},
): Programme {
  const { id, version, activity, confirmed } = programme
  const shares = confirmedShares({ entries })
  const isCurrent = sawEveryAnswer
    ? sql`version = ${version} AND activity = ${activity}`
    : sql`version = ${version}`
  change.add(
    query
      .updateTable('programmes')
      .set({
        ...editedColumns(programme),
        confirmed: sql`confirmed + ${shares}`,
        version: sql`iif(${isCurrent}, version + 1, NULL)`,
      })
      .where('id', '=', id),
  )
  addShareEntries(change, id, entries)
  return { ...programme, version: version + 1, confirmed: confirmed + shares }
}

type Seen = Pick<Programme, 'id' | 'version' | 'activity'>

function updateEach(
  change: Change,
  programmes: readonly Seen[],
  counter: RawBuilder<unknown>,
): void {
  change.addForRows(
    programmes.map(({ id, version, activity }) => ({ id, seen: version, seenActivity: activity })),
    (incoming) => sql`UPDATE programmes SET ${counter}
      FROM ${incoming} WHERE programmes.id = incoming.id`,
  )
}

/** For a write that was worked out from these programmes' books. It fails if any has changed. */
export function touchProgrammes(change: Change, programmes: readonly Seen[]): void {
  const isCurrent = sql`version = seen AND activity = seenActivity`
  updateEach(change, programmes, sql`version = iif(${isCurrent}, version + 1, NULL)`)
}

/** For a line of the feed. Like an answer, it is made stale only by staff. */
export function countActivity(change: Change, programmes: readonly Seen[]): void {
  updateEach(change, programmes, sql`activity = iif(version = seen, activity + 1, NULL)`)
}

/** Employees' answers do not get in each other's way. Only a change by staff makes one stale. */
export function countAnswer(
  change: Change,
  programme: Programme,
  entries: readonly PersonEntry[],
): void {
  change.add(
    query
      .updateTable('programmes')
      .set({
        confirmed: sql`confirmed + ${confirmedShares({ entries })}`,
        wording_hash: programme.wordingHash,
        activity: sql`iif(version = ${programme.version}, activity + 1, NULL)`,
      })
      .where('id', '=', programme.id),
  )
  addShareEntries(change, programme.id, entries)
}

/** Fails the batch unless there are still `seen` other programmes that count toward the cap. */
export function requireSameCountedProgrammes(
  change: Change,
  { id: programmeId, companyId }: ProgrammeFacts,
  seen: number,
): void {
  change.add(sql`UPDATE programmes SET version = NULL WHERE id = ${programmeId} AND ${seen} <> (
    SELECT count(*) FROM programmes
    WHERE id <> ${programmeId} AND status IN (${sql.join(COUNTED_STATUSES)})
      AND company_id = ${companyId})`)
}
