import type { paymentsApi } from '../../../shared/api/payments.ts'
import { FindingList } from '../../../shared/core/finding-list.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { attempt, Conflict, Refusal } from '../../../shared/core/findings.ts'
import type { StatedBalances } from '../../../shared/payments/bank-position.ts'
import { balanceWindow, bankPosition } from '../../../shared/payments/bank-position.ts'
import { placeCredits } from '../../../shared/payments/credits.ts'
import { gapFindings } from '../../../shared/payments/differences.ts'
import { statementFaults as faults, REASONS } from '../../../shared/payments/messages.ts'
import type { PreviewLine, Shown } from '../../../shared/payments/preview.ts'
import {
  compareWithBook,
  countOutcomes,
  oddDateFindings,
  periodOf,
  placeDebits,
  previewLines,
} from '../../../shared/payments/preview.ts'
import type { BankStatement } from '../../../shared/payments/read-statement.ts'
import { readStatement } from '../../../shared/payments/read-statement.ts'
import { accountKey, escrowsOf } from '../../../shared/programme/escrow-accounts.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { ENDED_STATUSES, requireStatus } from '../../../shared/programme/programme.ts'
import { addDays, earlierOf, laterOf } from '../../../shared/vietnam/dates.ts'
import type { CallTo, Handlers } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { mappingOf, sheetsOf } from '../../http/upload.ts'
import {
  loadBookedLines,
  loadDoubts,
  loadProgrammesOnAccount,
  loadReversible,
  loadStatementsOf,
  sumLines,
} from '../../store/accounts.ts'
import { loadPayers } from '../../store/payers.ts'
import { loadProgramme, touchProgrammes } from '../../store/programme.ts'
import {
  addPreview,
  bookStatement,
  listBookedStatements,
  loadStatement,
  loadStateOfBooks,
} from '../../store/statements.ts'

/** The statement, and which of the programme's present and former accounts it is of. */
async function readOwnStatement(
  call: CallTo<typeof paymentsApi.previewStatement>,
  programme: Programme,
): Promise<{ statement: BankStatement; account: string }> {
  const escrows = escrowsOf(programme)
  if (escrows.length === 0) {
    throw new Conflict(faults.noEscrow({}))
  }
  const sheets = await sheetsOf(call)
  const options = { today: call.today, mapping: mappingOf(call.query) }
  const refusals: Refusal[] = []
  for (const escrow of escrows) {
    const statement = attempt(() =>
      readStatement(sheets, { ...options, account: escrow.accountNumber }),
    )
    if (!(statement instanceof Refusal)) {
      return { statement, account: accountKey(escrow) }
    }
    if (statement.findings[0]?.code !== 'other-account') {
      throw statement
    }
    refusals.push(statement)
  }
  throw refusals[0]
}

/** A function of its own, so that the book's lines are let go before the payers are loaded. */
async function markBookedLines(
  db: D1Database,
  account: string,
  lines: readonly PreviewLine[],
): Promise<Shown> {
  return compareWithBook(lines, await loadBookedLines(db, account, periodOf(lines)))
}

async function loadGapFindings(
  db: D1Database,
  programme: Programme,
  { account, summary, added }: { account: string; summary: StatedBalances; added: number },
): Promise<Finding[]> {
  const earlier = await loadStatementsOf(db, programme, account)
  const window = balanceWindow([...earlier, summary])
  if (!window || !balanceWindow(earlier)) {
    return []
  }
  const { copies } = await loadDoubts(db, account)
  const net = (await sumLines(db, account, window, copies)) + added
  return gapFindings(summary, window, bankPosition(window, net))
}

export const statementHandlers = {
  async previewStatement(call) {
    const { db, change, today, language } = call
    const programme = await loadProgramme(db, call.params.id)
    requireStatus(programme, 'open', ...ENDED_STATUSES)
    const { statement, account } = await readOwnStatement(call, programme)

    // Read first, so that a write during the other reads makes the preview stale.
    const onAccount = await loadProgrammesOnAccount(db, account)
    const seen = await loadStateOfBooks(db, onAccount)
    const id = crypto.randomUUID()
    const days = periodOf(statement.lines)
    const lines = await previewLines(statement.lines, statement.layout, programme.id)
    const { strays, fromFeed, added } = await markBookedLines(db, account, lines)
    const payers = await loadPayers(db, programme, onAccount)
    const confirmations = placeCredits(lines, payers)
    const hasEnded = programme.status !== 'open'
    placeDebits(lines, await loadReversible(db, account, lines), {
      statementId: id,
      hasEnded,
    })

    const { opening, closing, stated, layout } = statement
    const summary = { id, ...days, opening, closing, counts: countOutcomes(lines) }
    // A statement that is exported today cannot yet speak for all of today.
    const period = {
      from: earlierOf(days.from, stated.from ?? days.from),
      to: laterOf(days.to, earlierOf(stated.to ?? days.to, addDays(today, -1))),
    }
    addPreview(change, programme.id, {
      summary,
      seen,
      account,
      period,
      layout,
      strays,
      fromFeed,
      confirmations,
      lines,
    })

    const findings = new FindingList()
    findings.addAll(statement.findings)
    findings.addAll(
      await loadGapFindings(db, programme, {
        account,
        summary: { ...summary, layout, strays },
        added,
      }),
    )
    for (const finding of oddDateFindings(lines, programme, today)) {
      findings.add(finding)
    }
    return {
      ...summary,
      lines: lines.map((line) => {
        const { row, date, time, amount, memo, reference, programmeId, personId, outcome } = line
        const known =
          personId === null ? undefined : payers.find((each) => each.programme.id === programmeId)
        return {
          row,
          date,
          time,
          amount,
          memo,
          reference,
          personId,
          personName: known && personId ? known.standingOf(personId).name : null,
          shortfall:
            known && personId && outcome === 'matched' ? known.shortfallOf(personId) : null,
          outcome,
          reasonCode: line.reason,
          reason: REASONS[line.reason][language],
          otherProgramme:
            programmeId === programme.id
              ? undefined
              : onAccount.find((each) => each.id === programmeId)?.name,
        }
      }),
      findings: localised(findings.toArray(), call),
    }
  },

  async confirmStatement({ db, change, params }) {
    const programme = await loadProgramme(db, params.id)
    const statement = await loadStatement(db, programme.id, params.statementId)
    const { summary, account } = statement
    if (statement.isBooked) {
      return summary
    }
    const onAccount = await loadProgrammesOnAccount(db, account)
    if (statement.seen !== (await loadStateOfBooks(db, onAccount))) {
      throw new Conflict(faults.stale({}))
    }
    touchProgrammes(change, onAccount)
    bookStatement(change, statement)
    change.audit('payment.statement-booked', {
      programmeId: programme.id,
      after: { from: summary.from, to: summary.to, ...summary.counts },
    })
    return summary
  },

  async listStatements({ db, params }) {
    const { id } = await loadProgramme(db, params.id)
    return { statements: await listBookedStatements(db, id) }
  },
} satisfies Partial<Handlers<typeof paymentsApi>>
