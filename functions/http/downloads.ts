import regular from '@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf'
import bold from '@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf'
import { MEDIA } from '../../shared/api/common.ts'
import type { Document } from '../../shared/documents/blocks.ts'
import type { ExportFormat, Output } from '../../shared/tables/output.ts'
import { writeTable } from '../../shared/tables/output.ts'

/** `filename` is ours, never a user's text. */
export function download(
  content: Uint8Array | string,
  mediaType: string,
  filename: string,
): Response {
  const type = mediaType.startsWith('text/') ? `${mediaType}; charset=utf-8` : mediaType
  return new Response(content, {
    headers: { 'Content-Type': type, 'Content-Disposition': `attachment; filename="${filename}"` },
  })
}

export async function pdfFile(document: Document, name: string): Promise<Response> {
  // Loaded on first use, to keep the Worker's start-up short.
  const { renderPdf } = await import('../../shared/documents/pdf.ts')
  return download(await renderPdf(document, { regular, bold }), MEDIA.pdf, `${name}.pdf`)
}

export async function docxFile(document: Document, name: string): Promise<Response> {
  const { renderDocx } = await import('../../shared/documents/docx.ts')
  return download(await renderDocx(document), MEDIA.docx, `${name}.docx`)
}

export async function tableFile(
  output: Output,
  format: ExportFormat,
  name: string,
): Promise<Response> {
  return download(await writeTable(output, format), MEDIA[format], `${name}.${format}`)
}
