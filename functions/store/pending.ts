import type { PendingAction } from '../../shared/api/pending.ts'
import type { Author, Change } from './change.ts'
import { allJson, query, record } from './sql.ts'

type Stored = PendingAction & { askerId: string }

const PENDING = record<Stored>({
  action: 'action',
  body: 'json(body)',
  askerId: 'asked_by',
  askedBy: 'asker_name',
  askedAt: 'asked_at',
})

export async function loadPending(
  db: D1Database,
  programmeId: string,
): Promise<Stored | undefined> {
  const [pending] = await allJson(
    db,
    query
      .selectFrom('pending_actions')
      .select(PENDING.as('json'))
      .where('programme_id', '=', programmeId),
  )
  return pending
}

/** It takes the place of any earlier one. */
export function savePending(
  change: Change,
  programmeId: string,
  { action, body }: Pick<PendingAction, 'action' | 'body'>,
  { id, name }: Author,
): void {
  change.add(
    query.insertInto('pending_actions').orReplace().values({
      programme_id: programmeId,
      action,
      body,
      asked_by: id,
      asker_name: name,
      asked_at: change.at,
    }),
  )
}

export function deletePending(change: Change, programmeId: string): void {
  change.add(query.deleteFrom('pending_actions').where('programme_id', '=', programmeId))
}
