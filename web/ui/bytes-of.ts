import { checkFileSize } from '../../shared/tables/read-file.ts'

/** The size is checked first, so that a huge file is never read into memory. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size)
  return new Uint8Array(await file.arrayBuffer())
}
