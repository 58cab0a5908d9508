import type { BuyBackRoundView, companyRegisterApi } from '../../../shared/api/company-register.ts'
import type { ProgrammeEvent } from '../../../shared/company/actions.ts'
import {
  advanceRound,
  type BuyBackRound,
  buyBacksOf,
  openRound,
  roundsOf,
} from '../../../shared/company/buy-back-rounds.ts'
import { found, NotFound } from '../../../shared/core/not-found.ts'
import {
  buyBackList,
  buyBackNotice,
  buyBackReport,
  buyBackResolution,
} from '../../../shared/documents/buy-back.ts'
import { voiceOf } from '../../../shared/documents/voice.ts'
import { buyBackNotices, type Records } from '../../../shared/register/register.ts'
import type { HolidayTable } from '../../../shared/vietnam/working-days.ts'
import { docxFile, tableFile } from '../../http/downloads.ts'
import { type Call, type Handlers, localised } from '../../http/route.ts'
import { loadEventfulRecords } from '../../store/register.ts'
import { loadHolidays } from '../../store/settings.ts'
import { loadCompanyBooks, saveEvents } from './ledger.ts'

const LETTERS = {
  'resolution.docx': [buyBackResolution, 'nghi-quyet-mua-lai'],
  'notice.docx': [buyBackNotice, 'thong-bao-mua-lai'],
  'result-report.docx': [buyBackReport, 'bao-cao-ket-qua-mua-lai'],
} as const

function documentsOf({ status }: BuyBackRound): string[] {
  const isBought = status === 'settled' || status === 'reported'
  return [
    'resolution.docx',
    'notice.docx',
    'list.xlsx',
    ...(isBought ? ['result-report.docx'] : []),
  ]
}

function roundView(call: Call, round: BuyBackRound, holidays: HolidayTable): BuyBackRoundView {
  return {
    ...round,
    documents: documentsOf(round),
    findings: localised(round.isDisclosed ? buyBackNotices(round, holidays) : [], call),
  }
}

/** As it stands once `events` are added. */
function roundIn(
  all: readonly Records[],
  id: string,
  events: readonly ProgrammeEvent[] = [],
): BuyBackRound {
  const after = all.map((records) => ({
    ...records,
    events: [
      ...records.events,
      ...events.filter(({ programmeId }) => programmeId === records.programme.id),
    ],
  }))
  return found(roundsOf(buyBacksOf(after)).find((round) => round.id === id))
}

export const buyBackHandlers = {
  async listBuyBacks(call) {
    const buyBacks = buyBacksOf(
      await loadEventfulRecords(call.db, (await loadCompanyBooks(call)).completed),
    )
    const holidays = await loadHolidays(call.db)
    return {
      buyBacks: buyBacks.filter(({ round }) => !round),
      rounds: roundsOf(buyBacks).map((round) => roundView(call, round, holidays)),
    }
  },

  async openBuyBackRound(call) {
    const { resolutionDate: on, ...terms } = call.body
    const { programmes, completed } = await loadCompanyBooks(call)
    const all = await loadEventfulRecords(call.db, completed)
    // The law binds the company as it is now, and not a purchase by its union.
    const isDisclosed =
      terms.buyer === 'company' &&
      Boolean((completed.at(-1) ?? programmes.at(-1))?.terms.publicCompany)
    const { id, events } = openRound(all, { ...terms, on, isDisclosed }, crypto.randomUUID())
    saveEvents(call.change, completed, events)
    return roundView(call, roundIn(all, id, events), await loadHolidays(call.db))
  },

  async advanceBuyBackRound(call) {
    const { db, params, today } = call
    const { completed } = await loadCompanyBooks(call)
    const all = await loadEventfulRecords(db, completed)
    const holidays = await loadHolidays(db)
    const events = advanceRound(all, roundIn(all, params.roundId), call.body, {
      groupId: crypto.randomUUID(),
      today,
      holidays,
    })
    saveEvents(call.change, completed, events)
    return roundView(call, roundIn(all, params.roundId, events), holidays)
  },

  async getRoundDocument(call) {
    const { roundId, name } = call.params
    const { company, completed } = await loadCompanyBooks(call)
    const all = await loadEventfulRecords(call.db, completed)
    const file = {
      issuer: company.details,
      voice: voiceOf(call.query.language),
      round: roundIn(all, roundId),
    }
    if (!documentsOf(file.round).includes(name)) {
      throw new NotFound()
    }
    if (name === 'list.xlsx') {
      const details = new Map(
        all.flatMap(({ programme, purchases }) =>
          purchases.map((each) => [`${programme.id} ${each.personId}`, each.details] as const),
        ),
      )
      return tableFile(
        buyBackList(file, ({ programmeId, personId }) => details.get(`${programmeId} ${personId}`)),
        'xlsx',
        'danh-sach-mua-lai',
      )
    }
    const [write, filename] = LETTERS[name as keyof typeof LETTERS]
    return docxFile(write(file), filename)
  },
} satisfies Partial<Handlers<typeof companyRegisterApi>>
