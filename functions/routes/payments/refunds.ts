import type { paymentsApi } from '../../../shared/api/payments.ts'
import { sum } from '../../../shared/core/sum.ts'
import { differencesOfPayees } from '../../../shared/payments/differences.ts'
import type { Refund } from '../../../shared/payments/refunds.ts'
import { listRefunds, payRefunds } from '../../../shared/payments/refunds.ts'
import { refundsForBank, refundsTable } from '../../../shared/payments/refunds-table.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { tableFile } from '../../http/downloads.ts'
import type { Handlers } from '../../http/route.ts'
import { loadAccountStates } from '../../store/accounts.ts'
import { loadStandings } from '../../store/ledger.ts'
import { loadProgramme, saveProgramme } from '../../store/programme.ts'
import {
  addRefunds,
  loadPaidRefunds,
  loadRefundAccounts,
  loadRefundSources,
  loadRefusedTransfers,
} from '../../store/refunds.ts'
import { acceptAndAudit } from '../closing/accept-differences.ts'
import { tell } from '../invitations/news.ts'

async function loadRefunds(db: D1Database, { id }: Programme): Promise<Refund[]> {
  return listRefunds(
    await loadStandings(db, id),
    await loadRefusedTransfers(db, id),
    await loadPaidRefunds(db, id),
    await loadRefundSources(db, id),
    await loadRefundAccounts(db, id),
  )
}

export const refundHandlers = {
  async listRefunds({ db, params, query: { offset, limit } }) {
    const refunds = await loadRefunds(db, await loadProgramme(db, params.id))
    return {
      total: refunds.length,
      offset,
      limit,
      owed: sum(refunds.map(({ owed }) => owed)),
      refunds: refunds.slice(offset, offset + limit),
    }
  },

  async exportRefunds({ db, params, query, language }) {
    const programme = await loadProgramme(db, params.id)
    const refunds = await loadRefunds(db, programme)
    const table = query.forBank
      ? refundsForBank(refunds, programme.name, language)
      : refundsTable(refunds, language)
    return tableFile(table, query.format, 'hoan-tien')
  },

  async payRefunds(call) {
    const { db, params, body, change, today } = call
    const programme = await loadProgramme(db, params.id)
    const paid = payRefunds(body, { programme, refunds: await loadRefunds(db, programme), today })
    const refunded = sum(paid.map(({ amount }) => amount))
    if (paid.length > 0) {
      const differences = differencesOfPayees(await loadAccountStates(db, programme), paid)
      acceptAndAudit(call, programme.id, differences, body.acceptDifference)
      saveProgramme(change, programme)
      addRefunds(change, programme.id, paid)
      tell(call, programme.id, {
        kind: 'refunded',
        occasion: change.at,
        personIds: paid.flatMap(({ personId }) => personId ?? []),
      })
      change.audit('payment.refunded', {
        programmeId: programme.id,
        personId: paid.length === 1 ? (paid[0]?.personId ?? undefined) : undefined,
        after: { people: paid.length, amount: refunded, date: body.paidOn },
      })
    }
    return { refunded }
  },
} satisfies Partial<Handlers<typeof paymentsApi>>
