import { fromBase64, toBase64 } from '../../shared/core/bytes.ts'
import type { Change } from './change.ts'
import { first, query } from './sql.ts'

/** In base64 a piece fits a backup's page. */
const PIECE_BYTES = 720_000

export function addRegulation(
  change: Change,
  programmeId: string,
  version: string,
  pdf: Uint8Array,
): void {
  for (let position = 0; position * PIECE_BYTES < pdf.length; position += 1) {
    const content = toBase64(pdf.subarray(position * PIECE_BYTES, (position + 1) * PIECE_BYTES))
    change.add(
      query
        .insertInto('regulation_pieces')
        .orIgnore()
        .values({ programme_id: programmeId, version, position, content }),
    )
  }
}

/** Piece by piece, so that many readers at once hold little memory. Undefined if there is none. */
export async function streamRegulation(
  db: D1Database,
  programmeId: string,
  version: string,
): Promise<ReadableStream<Uint8Array> | undefined> {
  const pieceAt = (position: number): Promise<{ content: string } | undefined> =>
    first(
      db,
      query
        .selectFrom('regulation_pieces')
        .select('content')
        .where('programme_id', '=', programmeId)
        .where('version', '=', version)
        .where('position', '=', position),
    )
  let position = 0
  let piece = await pieceAt(position)
  return (
    piece &&
    new ReadableStream({
      async pull(controller) {
        if (!piece) {
          return controller.close()
        }
        controller.enqueue(fromBase64(piece.content))
        position += 1
        piece = await pieceAt(position)
      },
    })
  )
}
