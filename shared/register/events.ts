import type { DepartureReason } from '../programme/terms.ts'
import type { Details } from '../roster/details.ts'
import type { IsoDate } from '../vietnam/dates.ts'

export const BUY_BACK_STEPS = ['owed', 'disclosed', 'settled', 'reported', 'waived'] as const
export type BuyBackStatus = (typeof BUY_BACK_STEPS)[number] | 'optional'

export type EventDetails =
  | { kind: 'departure'; reason: DepartureReason }
  /** The holder's own request. Without a price, the shares go back at what they cost. */
  | { kind: 'sellBack'; shares: number; price?: number }
  | { kind: 'step'; buyBackId: string; step: (typeof BUY_BACK_STEPS)[number] }
  | { kind: 'inheritance'; heir: string }
  /** `gets` new shares for every `per` held. */
  | { kind: 'bonus'; per: number; gets: number }
  | { kind: 'resale'; shares: number; price: number }

export type EventKind = EventDetails['kind']

export const CONCERNS_EVERY_HOLDER: Record<EventKind, boolean> = {
  departure: false,
  sellBack: false,
  step: false,
  inheritance: false,
  bonus: true,
  resale: false,
}

/** The register stores only these. Holdings on any date are worked out from them. */
export type RegisterEvent = EventDetails & {
  id: string
  on: IsoDate
  /** Null for what concerns the whole programme. */
  personId: string | null
}

/** What someone had on the day that the issuance ended. */
export interface Purchase {
  personId: string
  name: string
  shares: number
  cost: number
  tier: string | null
}

/** With the details that the buyer gave. */
export interface DetailedPurchase extends Purchase {
  details: Details
}
