import regular from '@expo-google-fonts/ibm-plex-sans/400Regular/IBMPlexSans_400Regular.ttf'
import bold from '@expo-google-fonts/ibm-plex-sans/600SemiBold/IBMPlexSans_600SemiBold.ttf'
import { MEDIA } from '../../shared/api/common.ts'
import type { Document } from '../../shared/documents/blocks.ts'
import { signedForms } from '../../shared/documents/subscription-form.ts'
import { Conflict } from '../../shared/findings.ts'
import { faults } from '../../shared/subscription/messages.ts'
import { latestForm } from '../../shared/subscription/subscription.ts'
import { download } from '../http/route.ts'
import type { Involvement } from '../people/store.ts'

export async function pdfFile(document: Document, name: string): Promise<Response> {
  // Loaded on first use, to keep the Worker's start-up short.
  const { renderPdf } = await import('../../shared/documents/pdf.ts')
  return download(await renderPdf(document, { regular, bold }), MEDIA.pdf, `${name}.pdf`)
}

export function formsPdf({ programme, participant }: Involvement): Promise<Response> {
  if (participant.erased) throw new Conflict(faults.erased({}))
  if (!latestForm(participant)) throw new Conflict(faults.notAnswered({}))
  return pdfFile(signedForms(programme, [participant]), `don-dang-ky-${participant.reference}`)
}
