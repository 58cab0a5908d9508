import { sql } from 'kysely'
import { loadAuditEntriesAbout } from './audit.ts'
import type { PersonKey } from './people.ts'
import { isAbout } from './people.ts'
import { WORDING } from './person-fields.ts'
import { all, columnList, query } from './sql.ts'
import type { PersonalTable, Tables } from './tables.ts'

/** The `Participant` has the first three, and a movement's share is in its money entries. */
type ExportedTable = Exclude<
  PersonalTable,
  'people' | 'offers' | 'share_entries' | 'movements' | 'statement_lines'
>

/** A new table about people does not compile until it is exported, or left out above. */
const EXPORTED_AS: Record<ExportedTable, string> = {
  subscriptions: 'voidedForms',
  money_entries: 'payments',
  refunds: 'refunds',
  invitations: 'links',
  emails: 'emails',
  register_events: 'register',
  audit_entries: 'audit',
}

/** The rows about one person that their `Participant` leaves out, with the columns' own names. */
export async function loadPersonalRows(
  db: D1Database,
  people: readonly PersonKey[],
): Promise<Record<string, object[]>> {
  const isTheirs = isAbout(people)
  const theirs = <Table extends keyof Tables>(
    table: Table,
    columns: (keyof Tables[Table] & string)[],
  ): Promise<object[]> =>
    all(
      db,
      sql<object>`SELECT programme_id, ${columnList(columns)} FROM ${sql.id(table)} WHERE ${isTheirs}`,
    )
  const voidedForms = query
    .selectFrom('subscriptions as s')
    .select([
      'programme_id',
      'round',
      'shares',
      'form',
      sql.raw(WORDING).as('wording'),
      'language',
      'channel',
      'submitted_at',
      'signed_on',
      'voided_at',
    ])
    .where(isTheirs)
    .where('voided_at', 'is not', null)
  const rows: Record<ExportedTable, object[]> = {
    subscriptions: await all(db, voidedForms),
    money_entries: await theirs('money_entries', ['purpose', 'amount', 'at']),
    refunds: await theirs('refunds', ['amount', 'paid_on']),
    invitations: await theirs('invitations', ['created_at', 'opened_at', 'revoked_at']),
    emails: await theirs('emails', ['kind', 'status', 'updated_at']),
    register_events: await theirs('register_events', ['happened_on', 'happening', 'voided_at']),
    audit_entries: await loadAuditEntriesAbout(db, people),
  }
  return Object.fromEntries(
    Object.entries(rows).map(([table, list]) => [EXPORTED_AS[table as ExportedTable], list]),
  )
}
