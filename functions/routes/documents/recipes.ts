import { allocationTable } from '../../../shared/allocation/export.ts'
import { allocationArticle } from '../../../shared/documents/allocation-article.ts'
import type { Document } from '../../../shared/documents/blocks.ts'
import type { Dossier } from '../../../shared/documents/dossier.ts'
import { filing, notice, resultReport } from '../../../shared/documents/filings.ts'
import { holdingStatements } from '../../../shared/documents/holding-statement.ts'
import {
  approvedList,
  holdersList,
  paidList,
  printedList,
} from '../../../shared/documents/lists.ts'
import { resolution } from '../../../shared/documents/resolution.ts'
import { blankForm, signedForms } from '../../../shared/documents/subscription-form.ts'
import { balanceOf } from '../../../shared/ledger/balance.ts'
import { unconfirmedTerms, withOwnFigures } from '../../../shared/presets/borrowed.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import { explainMember, type Member } from '../../../shared/programme/member.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { termsFor } from '../../../shared/programme/tiers.ts'
import type { DetailedPurchase } from '../../../shared/register/events.ts'
import type { Holding } from '../../../shared/register/holder.ts'
import { holdersOn } from '../../../shared/register/register.ts'
import type { Output } from '../../../shared/tables/output.ts'
import { docxFile, pdfFile, tableFile } from '../../http/downloads.ts'
import type { Call } from '../../http/route.ts'
import { loadBooks } from '../../store/books.ts'
import { countPeople, loadSubscribers } from '../../store/participants.ts'
import { loadMembers } from '../../store/people.ts'
import { loadDetailedPurchases } from '../../store/register.ts'
import { loadEvents } from '../../store/register-events.ts'
import { loadCircumstances } from '../compliance/circumstances.ts'
import type { TITLES } from './messages.ts'

// A Worker has 128 MB and 30 seconds, so a long PDF comes in parts.
const PAGES_A_PART = 200
const ROWS_A_PART = 2_000

interface DocumentRequest extends Call {
  programme: Programme
  part: number
  on: string
}

interface Recipe {
  title: keyof typeof TITLES
  extension: string
  /** How many files it comes in. 0 while the programme cannot give it. */
  parts: number
  make(request: DocumentRequest, name: string): Promise<Response>
}

function partOf<Item>(items: readonly Item[], { part }: DocumentRequest, size: number): Item[] {
  return items.slice((part - 1) * size, part * size)
}

async function dossierOf(request: DocumentRequest): Promise<Dossier> {
  const { programme } = request
  return {
    programme: {
      ...programme,
      terms: withOwnFigures(programme.terms, unconfirmedTerms(programme)),
    },
    rules: rulesOf(programme).rules,
    circumstances: await loadCircumstances(request, programme),
  }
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

async function allocationOutput({ db, programme, language }: DocumentRequest): Promise<Output> {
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
  return allocationTable(members, {
    rules: compiled.rules,
    priceOf: ({ details }) => termsFor(programme.terms, details.tier).price,
    language,
    resultOf,
  })
}

/** The documents that the programme can give now. */
export async function recipesFor(db: D1Database, programme: Programme): Promise<Recipe[]> {
  const counts = await countPeople(db, programme.id)
  const buyers = programme.completion ? counts.buyers : 0
  const listed = programme.result.complete ? counts.eligible : 0

  const word = (
    title: Recipe['title'],
    write: (dossier: Dossier, request: DocumentRequest) => Promise<Document> | Document,
    ready = true,
  ): Recipe => ({
    title,
    extension: 'docx',
    parts: Number(ready),
    make: async (request, name) => docxFile(await write(await dossierOf(request), request), name),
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
      return printedList({
        ...output,
        rows: partOf(
          output.rows,
          request,
          Math.ceil(output.rows.length / Math.ceil(rows / ROWS_A_PART)),
        ),
      })
    }),
  ]

  const recipes = [
    word('resolution', resolution),
    word('allocation-article', allocationArticle),
    word('filing', filing),
    word('notice', notice),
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
    ...list('approved-list', listed, async () =>
      approvedList(programme, rulesOf(programme).rules, await loadMembers(db, programme.id)),
    ),
    ...list('paid-list', buyers, async () =>
      paidList(programme, await loadDetailedPurchases(db, programme.id)),
    ),
    ...list('holders-list', buyers, async (request) => {
      const holders = (await holdersOf(request)).filter(({ holding }) => holding.shares > 0)
      return holdersList(
        programme,
        holders.map(({ buyer, holding }) => ({ ...holding, details: buyer.details })),
        request.on,
      )
    }),
    pdf('blank-form', 1, () => blankForm(programme)),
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
