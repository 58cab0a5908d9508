import type { ColumnType, Generated } from 'kysely'
import type { Role } from '../../shared/api/contract.ts'
import type { BackupManifest, BackupPage } from '../../shared/api/operations.ts'
import type { StatementSummary } from '../../shared/api/payments.ts'
import type { Settings } from '../../shared/api/staff.ts'
import type { AuditAction } from '../../shared/audit/actions.ts'
import type { CompanyDetails } from '../../shared/company/company.ts'
import type { Finding } from '../../shared/core/findings.ts'
import type { Language } from '../../shared/core/language.ts'
import type { EmailKind } from '../../shared/invitations/email.ts'
import type { ShareEntry } from '../../shared/ledger/account.ts'
import type { BankAccount } from '../../shared/payments/bank-account.ts'
import type { Confirmation } from '../../shared/payments/claims.ts'
import type { Period } from '../../shared/payments/differences.ts'
import type { Reason } from '../../shared/payments/messages.ts'
import type { Movement, MovementState, Part } from '../../shared/payments/movement.ts'
import type { Adjustment } from '../../shared/programme/member.ts'
import type {
  AttachedRegulation,
  Completion,
  Escrow,
  Issuer,
  MarketPrice,
  Milestones,
  Phase,
  Resolution,
  Result,
  Round,
  Schedule,
  Status,
} from '../../shared/programme/programme.ts'
import type { Terms } from '../../shared/programme/terms.ts'
import type { EventDetails } from '../../shared/register/events.ts'
import type { Details } from '../../shared/roster/details.ts'
import type { Inputs } from '../../shared/rules/evaluation.ts'
import type { Form } from '../../shared/subscription/form.ts'
import type { Subscription } from '../../shared/subscription/subscription.ts'
import type { Remembered } from '../../shared/tables/remembered.ts'
import type { IsoDate } from '../../shared/vietnam/dates.ts'

/** Written as a value, and read back as its JSON text. */
type Json<Value> = ColumnType<null extends Value ? string | null : string, Value, Value>

/** Written as a boolean, and read back as 0 or 1. */
type Flag = ColumnType<number, boolean | undefined, boolean>

/** The columns of `people` that triggers keep. */
export const TALLIES = [
  'tally_requested',
  'tally_answered_round',
  'tally_offered_round',
  'tally_shares',
  'tally_forfeited',
  'tally_cost',
  'tally_paid',
  'tally_refused',
  'tally_refunded',
  'tally_links',
  'tally_openings',
] as const

interface OfPerson {
  programme_id: string
  person_id: string
}

interface BankLine {
  programme_id: string
  date: IsoDate
  posted_on: IsoDate | null
  layout: string | null
  twin_id: string | null
  time: string | null
  amount: number
  memo: string
  /** The content hash. */
  likeness: string | null
  reference: string | null
  balance: number | null
  payer: Json<BankAccount | null>
  state: MovementState
  person_id: string | null
  reason: Reason
}

/** The tables that hold programmes, as the migrations leave them. */
interface ProgrammeTables {
  companies: {
    id: string
    registration_number: string | null
    details: Json<CompanyDetails>
    version: number
    logo: string | null
  }
  namesakes: { one: string; other: string }
  programmes: {
    id: string
    company_id: string
    name: string
    preset: string | null
    status: Status
    phase: Phase
    version: number
    activity: number
    pool: number
    confirmed: number
    issuer: Json<Issuer>
    terms: Json<Terms>
    remembered_mapping: Json<Remembered | null>
    entered_terms: Json<(keyof Terms)[]>
    carried_terms: Json<(keyof Terms)[]>
    result: Json<Result>
    approval: Json<Resolution | null>
    schedule: Json<Schedule | null>
    escrow: Json<Escrow | null>
    former_escrows: Json<Escrow[]>
    rounds: Json<Round[]>
    completion: Json<Completion | null>
    milestones: Json<Milestones>
    regulation: Json<AttachedRegulation | null>
    market_price: Json<MarketPrice | null>
    wording_hash: string | null
    created_at: string
  }
  regulation_pieces: { programme_id: string; version: string; position: number; content: string }
  pending_actions: {
    programme_id: string
    action: string
    body: Json<object>
    asked_by: string
    asker_name: string
    asked_at: string
  }
  drafts: { programme_id: string; rules: string; findings: Json<Finding[]> }
  people: {
    programme_id: string
    id: string
    employee_id: Generated<string>
    position: number
    version: Generated<number>
    name: string
    search: string
    details: Json<Details>
    inputs: Json<Inputs>
    eligible: Flag
    formula_shares: number
    adjustment: Json<Adjustment | null>
    shares: number
    reference: string | null
    exclusion: string | null
    refund_account: Json<BankAccount | null>
    erased: Flag
  } & Record<(typeof TALLIES)[number], ColumnType<number | null, never, never>> & {
      tally_id_number: ColumnType<string | null, never, never>
    }
  invitations: OfPerson & {
    token_hash: string
    created_at: string
    opened_at: string | null
    revoked_at: string | null
  }
  emails: {
    programme_id: string
    person_id: string | null
    user_id: string | null
    attempts: Generated<number>
    due_at: string | null
    id: Generated<number>
    kind: EmailKind
    occasion: string
    origin: string
    status: 'queued' | 'sending' | 'sent' | 'failed'
    error: string | null
    updated_at: string
  }
  wordings: { hash: string; wording: string }
  subscriptions: OfPerson & {
    id: Generated<number>
    round: number
    shares: number
    form: Json<Form | null>
    wording_hash: string | null
    language: Language
    channel: Subscription['channel']
    submitted_at: string
    signed_on: IsoDate | null
    voided_at: string | null
  }
  offers: OfPerson & { round: number; shares: number }
  share_entries: OfPerson & ShareEntry & { id: Generated<number>; at: string }
  statements: {
    id: string
    programme_id: string
    summary: Json<StatementSummary>
    seen: string
    account: string
    layout: string | null
    from_feed: Json<string[]>
    strays: Json<string[]>
    period: Json<Period | null>
    confirmations: Json<Confirmation[]>
    created_at: string
    confirmed_at: string | null
  }
  statement_lines: BankLine & { statement_id: string; position: number }
  movements: BankLine & {
    id: string
    account: string
    set_off: Generated<number>
    checked: Flag
    feed_id: string | null
    source: Movement['source']
    version: Generated<number>
  }
  money_entries: {
    id: Generated<number>
    programme_id: string
    movement_id: string
    purpose: Part['purpose']
    person_id: string | null
    amount: number
    at: string
  }
  refunds: {
    id: Generated<number>
    programme_id: string
    person_id: string | null
    movement_id: string | null
    amount: number
    paid_on: IsoDate
  }
  register_events: {
    id: string
    programme_id: string
    person_id: string | null
    happened_on: IsoDate
    /** The event's details. */
    happening: Json<EventDetails>
    recorded_at: string
    voided_at: string | null
  }
  audit_entries: {
    id: Generated<number>
    at: string
    actor_id: string
    actor_name: string
    action: AuditAction
    programme_id: string | null
    person_id: string | null
    reason: string | null
    before: Json<object | null>
    after: Json<object | null>
  }
}

/** Better Auth's tables, with only the columns that we read or write ourselves. */
interface SignInTables {
  user: {
    id: string
    name: string
    email: string
    emailVerified: Flag
    createdAt: string
    updatedAt: string
    twoFactorEnabled: Flag
    role: Role
    disabled: Flag
  }
  session: { id: string; userId: string; expiresAt: string }
  account: {
    id: string
    accountId: string
    providerId: string
    userId: string
    password: string
    createdAt: string
    updatedAt: string
  }
  twoFactor: { userId: string; secret: string; verified: Flag }
}

interface DeploymentTables {
  password_links: {
    token_hash: string
    user_id: string
    expires_at: string
    uses: Generated<number>
  }
  api_keys: {
    id: string
    name: string
    role: Role
    key_hash: string
    created_by: string
    created_at: string
    revoked_at: string | null
  }
  feeds: { name: string; sealed_secret: string }
  lockouts: { subject: string; attempts: number; attempted_at: number; locked_until: number }
  settings: { version: number; settings: Json<Partial<Settings>> }
  idempotent_requests: {
    key_hash: string
    request_hash: string
    sealed_result: string
    created_at: string
  }
  restoring: { id: 1; manifest: Json<BackupManifest> }
  /** Exists only during a restore. */
  restored_pages: {
    hash: string
    name: string
    columns: Json<string[]>
    row_count: number
    content: Json<BackupPage['rows']>
  }
  d1_migrations: { name: string }
}

export interface Tables extends ProgrammeTables, SignInTables, DeploymentTables {}

/** The tables whose rows are about a person on a roster. */
export type PersonalTable =
  | 'people'
  | {
      [Table in keyof Tables]: 'person_id' extends keyof Tables[Table] ? Table : never
    }[keyof Tables]
