import { sql } from 'kysely'
import type { Role } from '../../shared/api/contract.ts'
import type { ApiKey } from '../../shared/api/staff.ts'
import type { Change } from './change.ts'
import { allJson, first, jsonBoolean, query, record } from './sql.ts'

/** A key can do no more than its maker. An admin can do everything, and anyone can view. */
const IS_STOPPED = `EXISTS (SELECT 1 FROM user u WHERE u.id = created_by
  AND (disabled OR u.role <> 'admin' AND api_keys.role NOT IN (u.role, 'viewer')))`
const KEY = record<ApiKey>({
  id: 'id',
  name: 'name',
  role: 'role',
  createdAt: 'created_at',
  revokedAt: 'revoked_at',
  createdBy: "coalesce((SELECT u.name FROM user u WHERE u.id = created_by), 'ESOP_ADMIN_KEY')",
  isStopped: jsonBoolean(IS_STOPPED),
})

export function loadKeys(db: D1Database): Promise<ApiKey[]> {
  return allJson(db, query.selectFrom('api_keys').select(KEY.as('json')).orderBy('created_at'))
}

export function findActiveKey(
  db: D1Database,
  hash: string,
): Promise<{ name: string; role: Role; createdBy: string } | undefined> {
  return first(
    db,
    query
      .selectFrom('api_keys')
      .select(['name', 'role', 'created_by as createdBy'])
      .where('key_hash', '=', hash)
      .where('revoked_at', 'is', null)
      .where(sql.raw<boolean>(`NOT ${IS_STOPPED}`)),
  )
}

export function addKey(
  change: Change,
  {
    id,
    name,
    role,
    hash,
    createdBy,
  }: Pick<ApiKey, 'id' | 'name' | 'role'> & { hash: string; createdBy: string },
): void {
  change.add(
    query
      .insertInto('api_keys')
      .values({ id, name, role, key_hash: hash, created_by: createdBy, created_at: change.at }),
  )
}

export function markKeyRevoked(change: Change, id: string): void {
  change.add(query.updateTable('api_keys').set({ revoked_at: change.at }).where('id', '=', id))
}
