import type { Account, ShareEntry } from '../../shared/ledger/account.ts'
import type { Standing } from '../../shared/ledger/standing.ts'
import type { Member } from '../../shared/programme/member.ts'
import type { Participant, Subscription } from '../../shared/subscription/subscription.ts'
import type { FieldsOf } from './sql.ts'
import { jsonBoolean, jsonList } from './sql.ts'
import type { Tables } from './tables.ts'

// The parts of queries that read one person's records, for each row of `people p`.

/** Ties another table's rows to `people p`. */
export const OF_PERSON = 'programme_id = p.programme_id AND person_id = p.id'

export const STANDING_ANSWERS = `subscriptions s WHERE ${OF_PERSON} AND voided_at IS NULL`
export const REQUESTED = `(SELECT sum(s.shares) FROM ${STANDING_ANSWERS})`
export const LATEST_FORM = `(SELECT form FROM ${STANDING_ANSWERS} AND form IS NOT NULL
  ORDER BY s.id DESC LIMIT 1)`

/** What the person agreed to, from `subscriptions s`. */
export const WORDING = '(SELECT wording FROM wordings WHERE hash = s.wording_hash)'

export function totalOf(figure: string, table: keyof Tables, condition = 'true'): string {
  return `(SELECT coalesce(sum(${figure}), 0) FROM ${table} e WHERE ${OF_PERSON} AND ${condition})`
}

export const MEMBER_FIELDS: FieldsOf<Member> = {
  id: 'p.id',
  name: 'p.name',
  details: 'json(p.details)',
  inputs: 'json(p.inputs)',
  eligible: jsonBoolean('p.eligible'),
  formulaShares: 'p.formula_shares',
  adjustment: 'json(p.adjustment)',
  shares: 'p.shares',
  erased: jsonBoolean('p.erased'),
}

export const ACCOUNT_FIELDS: FieldsOf<Account> = {
  entries: jsonList<ShareEntry>(
    { lot: 'lot', kind: 'kind', shares: 'e.shares', price: 'price' },
    `share_entries e WHERE ${OF_PERSON}`,
    'e.id',
  ),
  paid: totalOf('amount', 'money_entries', "purpose = 'subscription'"),
  refused: totalOf('amount', 'money_entries', "purpose = 'refund'"),
  refunded: totalOf('amount', 'refunds'),
}

export const OFFERS = jsonList<Standing['offers'][number]>(
  { round: 'round', shares: 'o.shares' },
  `offers o WHERE ${OF_PERSON}`,
)

const { erased, ...ROSTER_FIELDS } = MEMBER_FIELDS

export const PARTICIPANT_FIELDS: FieldsOf<Participant> = {
  ...ROSTER_FIELDS,
  ...ACCOUNT_FIELDS,
  offers: OFFERS,
  reopenings: jsonList<Participant['reopenings'][number]>(
    { round: 'round', at: 'voided_at' },
    `subscriptions s WHERE ${OF_PERSON} AND voided_at IS NOT NULL`,
    's.id',
  ),
  version: 'p.version',
  employeeId: 'p.employee_id',
  isElsewhere: jsonBoolean(
    'EXISTS (SELECT 1 FROM people o WHERE o.employee_id = p.employee_id AND o.rowid <> p.rowid)',
  ),
  reference: 'p.reference',
  exclusion: 'p.exclusion',
  refundAccount: 'json(p.refund_account)',
  erased,
  subscriptions: jsonList<Subscription>(
    {
      round: 'round',
      shares: 's.shares',
      form: 'json(form)',
      wording: `json(${WORDING})`,
      language: 'language',
      channel: 'channel',
      submittedAt: 'submitted_at',
      signedOn: 'signed_on',
    },
    STANDING_ANSWERS,
    's.id',
  ),
}
