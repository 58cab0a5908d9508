import assert from 'node:assert/strict'
import type { Client } from '../../../shared/api/client.ts'
import { paymentsApi } from '../../../shared/api/payments.ts'
import { peopleApi } from '../../../shared/api/people.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { khanhHoa } from '../../../shared/presets/khanh-hoa-2021.ts'
import { writeMemo } from '../../../shared/programme/memo.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import {
  approve,
  createProgramme,
  type Employee,
  ESCROW,
  employees,
  open,
  SHARES_EACH,
  TODAY,
  workbookOf,
} from './issuance.ts'
import type { Database } from './servers.ts'
import { timed } from './timing.ts'

const AMOUNT_EACH = SHARES_EACH * khanhHoa.terms.price

export interface Files {
  staff: Employee[]
  roster: Uint8Array
  statement: Uint8Array
}

/** A staff list, and the statement on which each of them pays. */
export async function filesFor(headcount: number): Promise<Files> {
  const staff = employees(headcount)
  const lines = staff.map(({ id, name, form: { idNumber } }, index) => ({
    'Ngày giao dịch': formatDate(TODAY),
    'Số tham chiếu': `FT${26_000_000_000 + index}`,
    'Ghi nợ': 0,
    'Ghi có': AMOUNT_EACH,
    'Số dư': AMOUNT_EACH * (index + 1),
    'Nội dung': writeMemo(khanhHoa.terms.memoTemplate, {
      name,
      idNumber,
      shares: SHARES_EACH,
      reference: '',
      staffCode: id,
    }),
  }))
  return {
    staff,
    roster: await workbookOf(staff.map(({ record }) => record)),
    statement: await workbookOf(lines, ['Sao kê tài khoản']),
  }
}

/** Enters one form through the API and copies its rows, to save minutes of untimed requests. */
async function subscribeEveryone(
  call: Client,
  db: Database,
  id: string,
  [first]: readonly Employee[],
): Promise<void> {
  assert(first)
  await call(peopleApi.enterPaperForm, { id, personId: first.id, body: first.form })
  const others = 'p.programme_id = ?1 AND p.position > 0'
  const statements = [
    `INSERT INTO subscriptions
       (programme_id, person_id, round, shares, form, wording_hash, language, channel, submitted_at)
     SELECT ?1, p.id, round, s.shares,
       json_set(
         json_patch(form, json_remove(details, '$.department', '$.title')), '$.signedName', name),
       wording_hash, language, channel, submitted_at
     FROM people p JOIN subscriptions s ON s.programme_id = ?1 WHERE ${others}`,
    `INSERT INTO share_entries (programme_id, person_id, lot, kind, shares, price, at)
     SELECT ?1, p.id, lot, kind, e.shares, price, at
     FROM people p JOIN share_entries e ON e.programme_id = ?1 WHERE ${others}`,
    `UPDATE people AS p SET reference = printf('ES%08d', rowid) WHERE ${others}`,
    `UPDATE programmes
     SET confirmed = (SELECT sum(shares) FROM share_entries WHERE programme_id = ?1) WHERE id = ?1`,
  ]
  await db.batch(statements.map((sql) => db.prepare(sql).bind(id)))
}

let accountsOpened = 0

export interface PaidProgramme {
  id: string
  msByStep: Record<string, number>
}

/** Runs a programme from its list to a booked statement, and checks each line's payer. */
export async function runUntilPaid(
  call: Client,
  db: Database,
  { staff, roster, statement }: Files,
): Promise<PaidProgramme> {
  const id = await createProgramme(call, staff.length)
  const imported = await timed(() => call(programmeApi.putRoster, { id, file: roster }))
  const approved = await timed(() => approve(call, id))
  // On one account, the same statement would be booked only once.
  accountsOpened += 1
  await open(call, id, { ...ESCROW, accountNumber: String(accountsOpened).padStart(10, '0') })
  await subscribeEveryone(call, db, id, staff)
  const matched = await timed(() => call(paymentsApi.previewStatement, { id, file: statement }))
  const booked = await timed(() =>
    call(paymentsApi.confirmStatement, { id, statementId: matched.result.id }),
  )

  assert.equal(imported.result.eligible, staff.length)
  assert.deepEqual(
    matched.result.lines.map(({ outcome, personId }) => `${outcome} ${personId}`),
    staff.map((employee) => `matched ${employee.id}`),
  )
  const { balanced, money } = await call(paymentsApi.getBalance, { id })
  assert.deepEqual(
    { balanced, applied: money.applied },
    { balanced: true, applied: AMOUNT_EACH * staff.length },
  )
  return {
    id,
    msByStep: {
      'Import and allocate': imported.ms,
      Approve: approved.ms,
      'Match the statement': matched.ms,
      'Book it': booked.ms,
    },
  }
}
