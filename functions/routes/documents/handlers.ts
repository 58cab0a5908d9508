import type { JsonResult } from '../../../shared/api/contract.ts'
import type { documentsApi } from '../../../shared/api/documents.ts'
import { checkRound } from '../../../shared/closing/redistribute.ts'
import type { Language } from '../../../shared/core/language.ts'
import { found } from '../../../shared/core/not-found.ts'
import type { Dossier } from '../../../shared/documents/dossier.ts'
import type { Fact } from '../../../shared/documents/facts.ts'
import { describeFact } from '../../../shared/documents/facts.ts'
import { roundResolution } from '../../../shared/documents/resolution.ts'
import { voiceOf } from '../../../shared/documents/voice.ts'
import { registerDate } from '../../../shared/register/register.ts'
import { fold } from '../../../shared/vietnam/text.ts'
import { docxFile } from '../../http/downloads.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { loadProgramme } from '../../store/programme.ts'
import { loadRecipients } from '../closing/rounds.ts'
import { loadDossier, withRecipients } from './dossier.ts'
import { TITLES } from './messages.ts'
import type { DocumentRequest } from './recipes.ts'
import { recipesFor } from './recipes.ts'

/** These are what people signed, or what they show to the tax office. */
const VIETNAMESE_ONLY = ['subscription-forms', 'holding-statements']

async function requestOf(
  call: StaffCall,
  { language = 'vi', on, ...query }: { language?: Language; on?: string; part: number },
): Promise<DocumentRequest> {
  const programme = await loadProgramme(call.db, call.params.id)
  let dossier: Promise<Dossier> | undefined
  return {
    ...call,
    ...query,
    programme,
    voice: voiceOf(language),
    on: on ?? registerDate(programme, call.today),
    dossier() {
      dossier ??= loadDossier(call, programme, language)
      return dossier
    },
  }
}

function filenameOf(title: keyof typeof TITLES, language: Language): string {
  return fold(TITLES[title][language].replace(/^The |’s?/g, '')).replaceAll(' ', '-')
}

export const documentHandlers = {
  async listDocuments(call) {
    const { language } = call
    const request = await requestOf(call, { part: 1 })
    const documents: JsonResult<typeof documentsApi.listDocuments>['documents'] = []
    for (const { title, extension, parts, write } of await recipesFor(request)) {
      const missing = new Set<Fact>()
      const written = await write?.({ ...(await request.dossier()), missing }, request)
      const isDraft = Boolean(written) && (missing.size > 0 || request.programme.status === 'draft')
      await write?.({ ...(await request.dossier()), missing, voice: voiceOf('en') }, request)
      documents.push({
        name: `${title}.${extension}`,
        title: TITLES[title][language],
        parts,
        languages: VIETNAMESE_ONLY.includes(title) ? ['vi'] : ['vi', 'en'],
        isDraft,
        missing: [...missing].map((fact) => {
          const { label, tab } = describeFact(fact)
          return { fact, tab, label: label[language] }
        }),
      })
    }
    return { documents }
  },

  async getDocument(call) {
    const request = await requestOf(call, call.query)
    const { part } = request
    const { name } = call.params
    const { title, parts, make } = found(
      (await recipesFor(request, name)).find(
        (recipe) => `${recipe.title}.${recipe.extension}` === name && part <= recipe.parts,
      ),
    )
    const filename = filenameOf(title, call.query.language)
    return make(request, parts > 1 ? `${filename}-${part}` : filename)
  },

  async draftRoundResolution(call) {
    const {
      db,
      query: { language },
    } = call
    const programme = await loadProgramme(db, call.params.id)
    const { offers, price = programme.terms.price, ...terms } = call.body
    await loadRecipients(db, programme, offers)
    const round = { ...terms, price, number: programme.rounds.length + 1 }
    checkRound(programme, { ...round, shares: offers.map(({ shares }) => shares) }, call.today)
    const document = roundResolution(
      await loadDossier(call, programme, language),
      await withRecipients(db, programme, round, offers),
    )
    return docxFile(document, filenameOf('round-resolution', language))
  },
} satisfies Handlers<typeof documentsApi>
