import { allocationTable } from '../../../shared/allocation/export.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { allocationArticle } from '../../../shared/documents/allocation-article.ts'
import type { Document } from '../../../shared/documents/blocks.ts'
import type { Dossier } from '../../../shared/documents/dossier.ts'
import { describeFact } from '../../../shared/documents/facts.ts'
import { filing, notice, resultReport } from '../../../shared/documents/filings.ts'
import { holdingStatements } from '../../../shared/documents/holding-statement.ts'
import { disclosingInsiders, insiderNotices } from '../../../shared/documents/insider-notices.ts'
import {
  approvedList,
  holdersList,
  paidList,
  printedList,
  titledAllocation,
} from '../../../shared/documents/lists.ts'
import { regulation } from '../../../shared/documents/regulation.ts'
import { proposal, resolution, roundResolution } from '../../../shared/documents/resolution.ts'
import { blankForm, signedForms } from '../../../shared/documents/subscription-form.ts'
import type { Voice } from '../../../shared/documents/voice.ts'
import { voiceOf } from '../../../shared/documents/voice.ts'
import { balanceOf } from '../../../shared/ledger/balance.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import { explainMember, type Member } from '../../../shared/programme/member.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { termsFor } from '../../../shared/programme/tiers.ts'
import type { DetailedPurchase } from '../../../shared/register/events.ts'
import type { Holding } from '../../../shared/register/holder.ts'
import { holdersOn } from '../../../shared/register/register.ts'
import type { Output } from '../../../shared/tables/output.ts'
import { docxFile, pdfFile, tableFile } from '../../http/downloads.ts'
import { hostingOf } from '../../http/hosting.ts'
import type { Call } from '../../http/route.ts'
import { loadBooks } from '../../store/books.ts'
import { loadOffers } from '../../store/offers.ts'
import { countPeople, loadParticipants, loadSubscribers } from '../../store/participants.ts'
import { loadMembers } from '../../store/people.ts'
import { loadDetailedPurchases } from '../../store/register.ts'
import { loadEvents } from '../../store/register-events.ts'
import { withRecipients } from './dossier.ts'
import { missingFact, type TITLES } from './messages.ts'

// A Worker has 128 MB and 30 seconds, so a long PDF comes in parts.
const PAGES_A_PART = 200
const ROWS_A_PART = 2_000

export interface DocumentRequest extends Call {
  programme: Programme
  voice: Voice
  draft?: boolean
  titled?: boolean
  dossier(): Promise<Dossier>
  part: number
  on: string
}

interface Recipe {
  title: keyof typeof TITLES
  extension: string
  /** How many files it comes in. 0 while the programme cannot give it. */
  parts: number
  /** Of a Word document. It notes in the dossier what is missing. */
  write?(dossier: Dossier, request: DocumentRequest): Promise<Document> | Document
  make(request: DocumentRequest, name: string): Promise<Response>
}

function partOf<Item>(items: readonly Item[], { part }: DocumentRequest, size: number): Item[] {
  return items.slice((part - 1) * size, part * size)
}

async function holdersOf({
  db,
  programme,
  on,
}: DocumentRequest): Promise<{ buyer: DetailedPurchase; holding: Holding }[]> {
  const purchases = await loadDetailedPurchases(db, programme.id)
  const holders = holdersOn(
    { programme, purchases, events: await loadEvents(db, programme.id) },
    on,
  )
  return holders.map((holder, index) => ({
    buyer: purchases[index] as DetailedPurchase,
    holding: holder.holdingOn(on),
  }))
}

async function allocationOutput(request: DocumentRequest): Promise<Output> {
  const { db, programme, voice } = request
  // Its headings have always followed `Accept-Language` too.
  const language = voice.language === 'en' ? 'en' : request.language
  const compiled = rulesOf(programme)
  const members = await loadMembers(db, programme.id)
  const resultOf = (
    index: number,
  ): ReturnType<Parameters<typeof allocationTable>[1]['resultOf']> => {
    const member = members[index] as Member
    return {
      eligible: member.eligible,
      shares: member.shares,
      lines: explainMember(compiled, member, programme.result.basis),
    }
  }
  const table = allocationTable(members, {
    rules: compiled.rules,
    priceOf: ({ details }) => termsFor(programme.terms, details.tier).price,
    language,
    resultOf,
  })
  return request.titled ? titledAllocation({ programme, voice: voiceOf(language) }, table) : table
}

/** The documents that the programme can give now. */
export async function recipesFor(
  { db, programme, dossier: loadDossier }: DocumentRequest,
  wanted?: string,
): Promise<Recipe[]> {
  const insiderIds =
    !wanted || wanted.startsWith('insider')
      ? (await loadDossier()).circumstances.recipients.insiders.flatMap(({ id }) => id ?? [])
      : []
  const insiders = disclosingInsiders(
    programme,
    await loadParticipants(db, programme.id, insiderIds),
  )
  const hasInsiders = insiders.length > 0
  const counts = await countPeople(db, programme.id)
  const buyers = programme.completion ? counts.buyers : 0
  const listed = programme.result.complete ? counts.eligible : 0

  const word = (
    title: Recipe['title'],
    write: (dossier: Dossier, request: DocumentRequest) => Promise<Document> | Document,
    parts: number | boolean = 1,
  ): Recipe => ({
    title,
    extension: 'docx',
    parts: Number(parts),
    write,
    async make(request, name) {
      const dossier = await request.dossier()
      const document = await write(
        { ...dossier, isDraft: request.draft ?? dossier.isDraft },
        request,
      )
      if (request.draft === false && dossier.missing.size > 0) {
        throw new Conflict([...dossier.missing].map((fact) => missingFact(describeFact(fact))))
      }
      return docxFile(document, name)
    },
  })
  const pdf = (
    title: Recipe['title'],
    parts: number,
    write: (request: DocumentRequest) => Promise<Document> | Document,
  ): Recipe => ({
    title,
    extension: 'pdf',
    parts: Math.ceil(parts),
    make: async (request, name) => pdfFile(await write(request), name),
  })
  const sheet = (
    title: Recipe['title'],
    extension: 'xlsx' | 'csv',
    rows: number,
    write: (request: DocumentRequest) => Promise<Output>,
  ): Recipe => ({
    title,
    extension,
    parts: Number(rows > 0),
    make: async (request, name) => tableFile(await write(request), extension, name),
  })
  const list = (
    title: Recipe['title'],
    rows: number,
    write: (request: DocumentRequest) => Promise<Output>,
  ): Recipe[] => [
    sheet(title, 'xlsx', rows, write),
    pdf(title, rows / ROWS_A_PART, async (request) => {
      // Headings and totals are rows too, so the parts share out whatever there is.
      const output = await write(request)
      return printedList(
        {
          ...output,
          signature: request.part * ROWS_A_PART >= rows ? output.signature : [],
          rows: partOf(
            output.rows,
            request,
            Math.ceil(output.rows.length / Math.ceil(rows / ROWS_A_PART)),
          ),
        },
        request.voice,
      )
    }),
  ]

  const recipes = [
    word('resolution', resolution),
    word('regulation', regulation),
    word('proposal', proposal),
    word('allocation-article', allocationArticle),
    word('filing', filing),
    word('notice', notice),
    word('insider-notices', (dossier) => insiderNotices(dossier, insiders), hasInsiders),
    word(
      'round-resolution',
      async (dossier, { part }) => {
        const round = found(programme.rounds[part - 1])
        return roundResolution(
          dossier,
          await withRecipients(db, programme, round, await loadOffers(db, programme.id, part)),
        )
      },
      programme.rounds.length,
    ),
    word(
      'insider-reports',
      async (dossier) =>
        insiderNotices(dossier, insiders, await loadDetailedPurchases(db, programme.id)),
      hasInsiders && Boolean(programme.completion),
    ),
    word(
      'result-report',
      async (dossier) => {
        const balance = balanceOf(programme, await loadBooks(db, programme))
        return resultReport({ ...dossier, outcome: { balance, buyers } })
      },
      Boolean(programme.completion),
    ),
    sheet('allocation', 'xlsx', listed, allocationOutput),
    sheet('allocation', 'csv', listed, allocationOutput),
    ...list('approved-list', listed, async (request) =>
      approvedList(request, rulesOf(programme).rules, await loadMembers(db, programme.id)),
    ),
    ...list('paid-list', buyers, async (request) =>
      paidList(request, await loadDetailedPurchases(db, programme.id)),
    ),
    ...list('holders-list', buyers, async (request) => {
      const holders = (await holdersOf(request)).filter(({ holding }) => holding.shares > 0)
      return holdersList(
        request,
        holders.map(({ buyer, holding }) => ({ ...holding, details: buyer.details })),
        request.on,
      )
    }),
    pdf('blank-form', 1, ({ voice, env }) => blankForm(programme, voice, hostingOf(env))),
    pdf('subscription-forms', counts.subscribers / PAGES_A_PART, async ({ part }) => {
      const page = { offset: (part - 1) * PAGES_A_PART, limit: PAGES_A_PART }
      return signedForms(programme, await loadSubscribers(db, programme.id, page))
    }),
    pdf('holding-statements', buyers / PAGES_A_PART, async (request) => {
      const holders = partOf(await holdersOf(request), request, PAGES_A_PART).filter(
        ({ buyer }) => buyer.name,
      )
      return holdingStatements(programme, holders, request.on)
    }),
  ]
  return recipes.filter(
    ({ title, parts }) => parts > 0 && (!programme.completion?.past || title.startsWith('hold')),
  )
}
