import { exists, query } from './sql.ts'

/** A test holds this to the last file in `functions/migrations`. */
const NEWEST_MIGRATION = '0015_pending_actions.sql'

export function isMigrated(db: D1Database): Promise<boolean> {
  return exists(db, query.selectFrom('d1_migrations').where('name', '=', NEWEST_MIGRATION))
}
