import * as z from 'zod'
import { type Remembered, rememberedSchema } from '../../../shared/tables/remembered.ts'
import { readStored, writeStored } from '../storage.ts'

const KEY = 'esop-mappings'
const MOST_KEPT = 20

/** How this browser read earlier lists, the latest first. */
export function rememberedHere(): Remembered[] {
  return z.array(rememberedSchema).safeParse(readStored(KEY)).data ?? []
}

export function rememberHere(latest: Remembered): void {
  const others = rememberedHere().filter(({ headings }) => headings !== latest.headings)
  writeStored(KEY, [latest, ...others].slice(0, MOST_KEPT))
}
