import type { subscriptionApi } from '../../../shared/api/subscription.ts'
import { daysToRemember } from '../../../shared/subscription/calendar.ts'
import { faults } from '../../../shared/subscription/messages.ts'
import { makePass } from '../../auth/passes.ts'
import { calendarFile, qrFile } from '../../http/downloads.ts'
import { Failure } from '../../http/problems.ts'
import type { Handlers } from '../../http/route.ts'
import { holdingPdf, statementPdf } from '../register/holdings.ts'
import { formsPdf, loadOwn, ownView } from './answers.ts'

export const ownFileHandlers = {
  async createTicket(call) {
    await loadOwn(call)
    return { ticket: await makePass(call.env, 'file', call.linkHash, call.now) }
  },

  getMyForm: async (call) => formsPdf(await loadOwn(call)),
  getMyHolding: async (call) => holdingPdf(call, await loadOwn(call)),
  getMyStatement: async (call) => statementPdf(call, await loadOwn(call)),

  async getMyQr(call) {
    const { payment } = await ownView(call, await loadOwn(call))
    // A payload ends in its checksum, so a page that is out of date gets no picture of another sum.
    const transfer = payment?.transfers.find(({ qr }) => qr.endsWith(call.query.code))
    if (!transfer) {
      throw new Failure(404, faults.oldQr({}))
    }
    return qrFile(transfer.qr, `vietqr-${transfer.amount}`)
  },

  async getMyCalendar(call) {
    const participation = await loadOwn(call)
    const { language = call.language } = call.query
    const days = daysToRemember(await ownView(call, participation)).map(({ label, ...day }) => ({
      ...day,
      summary: label[language],
    }))
    return calendarFile(participation.programme, days, call.now)
  },
} satisfies Partial<Handlers<typeof subscriptionApi>>
