import type { Account, ShareEntry } from './account.ts'

/** An account with as much of its owner as settling needs, so that 20,000 of them fit in memory. */
export interface Standing extends Account {
  id: string
  name: string
  idNumbers: string[]
  reference: string | null
  eligible: boolean
  excluded: boolean
  entitlement: number
  tier: string | null
  /** In all rounds. Null if they have not answered. */
  requested: number | null
  offers: { round: number; shares: number }[]
}

export interface PersonEntry extends ShareEntry {
  personId: string
}

export function asEntriesOf({ id }: { id: string }, entries: readonly ShareEntry[]): PersonEntry[] {
  return entries.map((entry) => ({ ...entry, personId: id }))
}
