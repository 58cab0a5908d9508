import regular from '@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf'
import bold from '@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf'
import { MEDIA } from '../../shared/api/common.ts'
import { qrModules } from '../../shared/core/qr.ts'
import type { Document } from '../../shared/documents/blocks.ts'
import type { ExportFormat, Output } from '../../shared/tables/output.ts'
import { writeTable } from '../../shared/tables/output.ts'
import type { IsoDate } from '../../shared/vietnam/dates.ts'
import { addDays } from '../../shared/vietnam/dates.ts'

/** `filename` is ours, never a user's text. */
export function download(
  content: ReadableStream | Uint8Array | string,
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

export interface CalendarDay {
  /** An event keeps its id when its date moves, so importing the file again updates it. */
  id: string
  on: IsoDate
  summary: string
  description?: string
}

export async function calendarFile(
  { name, version }: { name: string; version: number },
  days: readonly CalendarDay[],
  now: Date,
): Promise<Response> {
  const { default: calendar } = await import('ical-generator')
  const events = days.map(({ on, ...event }) => ({
    ...event,
    sequence: version,
    stamp: now,
    allDay: true,
    start: new Date(on),
    end: new Date(addDays(on, 1)),
  }))
  const file = calendar({ name, prodId: '//esop-vn//timeline//VI', events })
  return download(`${file}\r\n`, MEDIA.ics, 'lich-esop.ics')
}

const PIXELS_PER_MODULE = 12

export async function qrFile(payload: string, name: string): Promise<Response> {
  const { encode } = await import('fast-png')
  const { data: modules, size } = qrModules(payload)
  const side = size * PIXELS_PER_MODULE
  const moduleAt = (pixel: number): number => Math.floor(pixel / PIXELS_PER_MODULE)
  const data = new Uint8Array(side * side).map((_, index) =>
    modules[moduleAt(index / side)]?.[moduleAt(index % side)] ? 0 : 255,
  )
  return download(
    encode({ width: side, height: side, channels: 1, data }),
    MEDIA.png,
    `${name}.png`,
  )
}
