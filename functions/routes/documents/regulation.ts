import { MEDIA } from '../../../shared/api/common.ts'
import type { regulationApi } from '../../../shared/api/regulation.ts'
import { sha256 } from '../../../shared/core/digest.ts'
import { found } from '../../../shared/core/not-found.ts'
import { regulation as written } from '../../../shared/documents/regulation.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { checkPdf, regulationVersion } from '../../../shared/programme/regulation.ts'
import { download, pdfFile } from '../../http/downloads.ts'
import type { Call, Handlers } from '../../http/route.ts'
import { loadProgramme, saveProgramme } from '../../store/programme.ts'
import { addRegulation, streamRegulation } from '../../store/regulations.ts'
import { loadProgrammeToChange } from '../programme/load.ts'
import { programmeView } from '../programme/view.ts'
import { loadOwn } from '../subscription/answers.ts'
import { loadDossier } from './dossier.ts'

/** Everyone in a programme asks for the same one, and writing it reads the whole roster. */
let lastWritten: { key: string; pdf: Uint8Array } | undefined

async function writtenPdf(call: Call, programme: Programme): Promise<Uint8Array> {
  const key = [programme.id, programme.version, call.language].join()
  if (lastWritten?.key !== key) {
    const file = await pdfFile(written(await loadDossier(call, programme, call.language)), '')
    lastWritten = { key, pdf: await file.bytes() }
  }
  return lastWritten.pdf
}

async function regulationFile(
  call: Call,
  programme: Programme,
  version = regulationVersion(programme),
): Promise<Response> {
  const content =
    version === regulationVersion({ ...programme, regulation: null })
      ? await writtenPdf(call, programme)
      : found(await streamRegulation(call.db, programme.id, version))
  return download(content, MEDIA.pdf, 'quy-che-esop.pdf')
}

export const regulationHandlers = {
  async attachRegulation(call) {
    const { bytes, change } = call
    const programme = await loadProgrammeToChange(call)
    const version = bytes.length > 0 ? await sha256(bytes) : undefined
    if (version === programme.regulation?.version) {
      return programmeView(call, programme)
    }
    if (version) {
      checkPdf(bytes)
      addRegulation(change, programme.id, version, bytes)
    }
    change.audit('programme.regulation-attached', {
      programmeId: programme.id,
      before: { version: programme.regulation?.version },
      after: { version },
    })
    const regulation = version ? { version, bytes: bytes.length, attachedAt: change.at } : null
    return programmeView(call, saveProgramme(change, { ...programme, regulation }))
  },

  getRegulation: async (call) =>
    regulationFile(call, await loadProgramme(call.db, call.params.id), call.query.version),

  async getMyRegulation(call) {
    const { programme, participant } = await loadOwn(call)
    const { version = regulationVersion(programme), language = call.language } = call.query
    // A file that HR attached by mistake and replaced is not theirs to see.
    const theirs = [
      regulationVersion(programme),
      ...participant.subscriptions.map(({ wording }) => wording?.regulationVersion),
    ]
    return regulationFile(
      { ...call, language },
      programme,
      found(theirs.find((each) => each === version)),
    )
  },
} satisfies Handlers<typeof regulationApi>
