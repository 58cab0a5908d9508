import { type RawBuilder, sql } from 'kysely'
import { PRIVATE_FIELDS } from '../../shared/privacy/personal-fields.ts'
import type { Change } from './change.ts'
import type { PersonKey } from './people.ts'
import { isAbout } from './people.ts'
import { listed } from './sql.ts'
import { deletePreviewsOf } from './statements.ts'
import type { PersonalTable, Tables } from './tables.ts'
import { TALLIES } from './tables.ts'

interface ColumnErasure<Table> {
  table: Table
  kept: readonly string[]
  blanked: Record<string, RawBuilder<unknown>>
}

/** Each column is either kept or blanked, so a new one does not compile until someone chooses. */
function columns<Table extends PersonalTable, const Kept extends keyof Tables[Table] & string>(
  table: Table,
  kept: readonly Kept[],
  blanked: Record<Exclude<keyof Tables[Table], Kept>, RawBuilder<unknown>>,
): ColumnErasure<Table> {
  return { table, kept, blanked }
}

const KEY = ['id', 'programme_id', 'person_id'] as const
const PLACEHOLDER = sql.lit('—')
const PRIVATE_PATHS = sql.join(
  [...PRIVATE_FIELDS].map((name) => sql`${sql.lit(`$.${name}`)}, ${PLACEHOLDER}`),
)

/** What erasing a person does to each table about people. Staff codes and figures stay. */
export const ERASURE = {
  people: columns(
    'people',
    [
      'id',
      'programme_id',
      'employee_id',
      'position',
      'eligible',
      'formula_shares',
      'shares',
      'reference',
      ...TALLIES,
    ],
    {
      tally_id_number: sql`NULL`,
      name: sql`''`,
      refund_account: sql`NULL`,
      search: sql`''`,
      // The tier decides when their shares are released.
      details: sql`json_patch('{}', json_object('tier', details ->> 'tier'))`,
      inputs: sql`'{}'`,
      adjustment: sql`json_replace(adjustment, '$.reason', ${PLACEHOLDER})`,
      exclusion: sql`iif(exclusion IS NULL, NULL, ${PLACEHOLDER})`,
      erased: sql`1`,
      version: sql`version + 1`,
    },
  ),
  subscriptions: columns(
    'subscriptions',
    [
      ...KEY,
      'round',
      'shares',
      'wording_hash',
      'language',
      'channel',
      'submitted_at',
      'signed_on',
      'voided_at',
    ],
    { form: sql`iif(form IS NULL, NULL, '{}')` },
  ),
  movements: columns(
    'movements',
    [
      ...KEY,
      'date',
      'time',
      'amount',
      'likeness',
      'account',
      'posted_on',
      'layout',
      'twin_id',
      'set_off',
      'checked',
      'feed_id',
      'reference',
      'balance',
      'source',
      'state',
      'reason',
      'version',
    ],
    { memo: sql`''`, payer: sql`NULL` },
  ),
  register_events: columns('register_events', [...KEY, 'happened_on', 'recorded_at', 'voided_at'], {
    happening: sql`json_replace(happening, ${PRIVATE_PATHS})`,
  }),
  audit_entries: columns('audit_entries', [...KEY, 'at', 'actor_id', 'actor_name', 'action'], {
    reason: sql`NULL`,
    before: sql`NULL`,
    after: sql`NULL`,
  }),
  invitations: columns(
    'invitations',
    ['programme_id', 'person_id', 'token_hash', 'created_at', 'opened_at', 'revoked_at'],
    {},
  ),
  offers: columns('offers', ['programme_id', 'person_id', 'round', 'shares'], {}),
  share_entries: columns('share_entries', [...KEY, 'lot', 'kind', 'shares', 'price', 'at'], {}),
  money_entries: columns('money_entries', [...KEY, 'movement_id', 'purpose', 'amount', 'at'], {}),
  refunds: columns('refunds', [...KEY, 'movement_id', 'amount', 'paid_on'], {}),
  emails: 'deleted',
  statement_lines: 'deleted with every preview',
} satisfies {
  [Table in PersonalTable]: ColumnErasure<Table> | 'deleted' | 'deleted with every preview'
}

/** A movement is someone's if it was ever put to them, or is settled and its memo has a trace. */
function isTheirs(
  table: string,
  people: readonly PersonKey[],
  memoTraces: readonly string[],
): RawBuilder<unknown> {
  const isPutToThem = isAbout(people, table === 'people' ? 'id' : 'person_id')
  if (table !== 'movements') {
    return isPutToThem
  }
  return sql`(${isPutToThem} OR id IN (SELECT movement_id FROM money_entries WHERE ${isAbout(people)})
    OR (state IN ('decided', 'ignored', 'void') AND EXISTS (
      SELECT 1 FROM json_each(${memoTraces}) WHERE instr(replace(upper(memo), ' ', ''), value))))`
}

function eraseIn(
  change: Change,
  table: PersonalTable,
  people: readonly PersonKey[],
  memoTraces: readonly string[],
): void {
  const erasure = ERASURE[table]
  const programmeIds = people.map(({ programmeId }) => programmeId)
  const theirs = sql`programme_id IN ${listed(programmeIds)} AND ${isTheirs(table, people, memoTraces)}`
  if (erasure === 'deleted with every preview') {
    deletePreviewsOf(change, ...programmeIds)
  } else if (erasure === 'deleted') {
    change.add(sql`DELETE FROM ${sql.id(table)} WHERE ${theirs}`)
  } else if (Object.keys(erasure.blanked).length > 0) {
    const blanks = Object.entries(erasure.blanked).map(
      ([column, blank]) => sql`${sql.id(column)} = ${blank}`,
    )
    change.add(sql`UPDATE ${sql.id(table)} SET ${sql.join(blanks)} WHERE ${theirs}`)
  }
}

export function erasePerson(
  change: Change,
  people: readonly PersonKey[],
  memoTraces: readonly string[],
): void {
  for (const table of Object.keys(ERASURE) as PersonalTable[]) {
    eraseIn(change, table, people, memoTraces)
  }
}

/** Someone who was taken off a draft is left only in the audit trail. */
export function eraseFromAuditTrail(change: Change, person: PersonKey): void {
  eraseIn(change, 'audit_entries', [person], [])
}
