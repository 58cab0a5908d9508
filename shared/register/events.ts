import type { DepartureReason } from '../programme/terms.ts'
import type { Details } from '../roster/details.ts'
import type { IsoDate } from '../vietnam/dates.ts'

export const BUY_BACK_STEPS = ['owed', 'disclosed', 'settled', 'reported', 'waived'] as const
export type BuyBackStatus = (typeof BUY_BACK_STEPS)[number] | 'optional'

export const BUYERS = ['company', 'union'] as const

export interface RoundTerms {
  resolutionNumber: string
  buyer: (typeof BUYERS)[number]
  /** The purchase must be disclosed first, and reported after. */
  isDisclosed: boolean
}

export type EventDetails =
  | { kind: 'departure'; reason: DepartureReason }
  /** The holder's own request. Without a price, the shares go back at what they cost. */
  | { kind: 'sellBack'; shares: number; price?: number }
  | { kind: 'step'; buyBackId: string; step: (typeof BUY_BACK_STEPS)[number] }
  /** A buy-back is taken into a round, less the shares that the board waives. */
  | ({ kind: 'round'; buyBackId: string; waived: number } & RoundTerms)
  /** Heirs without `shares` divide equally what the others leave. */
  | { kind: 'inheritance'; heir: string; shares?: number }
  /** `gets` new shares for every `per` held. */
  | { kind: 'bonus'; per: number; gets: number }
  /** Every `per` shares become `gets`. */
  | { kind: 'split'; per: number; gets: number }
  | { kind: 'resale'; shares: number; price: number }

export type EventKind = EventDetails['kind']

export const CONCERNS_EVERY_HOLDER: Record<EventKind, boolean> = {
  departure: false,
  sellBack: false,
  step: false,
  round: false,
  inheritance: false,
  bonus: true,
  split: true,
  resale: false,
}

/** The register stores only these. Holdings on any date are worked out from them. */
export type RegisterEvent = EventDetails & {
  id: string
  on: IsoDate
  /** Null for what concerns the whole programme. */
  personId: string | null
  /** Shared by the events of one company-wide action. */
  groupId?: string
  /** Recorded by release 1.0.0, whose arithmetic it keeps. */
  legacy?: true
}

export interface PricedShares {
  shares: number
  price: number
}

/** What someone had on the day that the issuance ended. */
export interface Purchase {
  personId: string
  employeeId: string
  name: string
  shares: number
  cost: number
  /** Only where their shares had several prices. The latest comes first. */
  lots?: PricedShares[] | null
  tier: string | null
}

/** With the details that the buyer gave. */
export interface DetailedPurchase extends Purchase {
  details: Details
}
