import type { Account, ShareEntry } from './account.ts'

/** As much of one person as settling a whole programme needs. */
export interface Standing extends Account {
  id: string
  name: string
  idNumbers: string[]
  reference: string | null
  excluded: boolean
  /** In all rounds. Null if they have not answered. */
  requested: number | null
  offers: { round: number; shares: number }[]
}

export interface PersonEntry extends ShareEntry {
  personId: string
}
