import type { Language } from '../core/language.ts'
import type { Programme } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import type { Reason } from './messages.ts'
import { REASONS } from './messages.ts'

export const MOVEMENT_STATES = ['review', 'late', 'decided', 'ignored', 'void'] as const
export type MovementState = (typeof MOVEMENT_STATES)[number]

/** The states in which a movement waits for a decision. */
export const QUEUED_STATES: readonly MovementState[] = ['review', 'late']

export const PURPOSES = ['subscription', 'refund', 'other'] as const

/** Some of a movement, put to one purpose. */
export interface Part {
  purpose: (typeof PURPOSES)[number]
  personId: string | null
  amount: number
}

/** Money into or out of the escrow account: a statement's line, or a payment recorded by hand. */
export interface Movement {
  id: string
  /** Where it counts, or waits for a decision. */
  programmeId: string
  account: string
  version: number
  date: IsoDate
  time: string | null
  /** Negative for a debit. */
  amount: number
  memo: string
  reference: string | null
  balance: number | null
  /** The movement that it may repeat or reverse, or does. */
  twinId: string | null
  /** What no longer counts: of a hand entry, what the bank confirmed; of a credit, what went back. */
  setOff: number
  /** A line of the feed becomes a statement's once one shows it. */
  source: 'statement' | 'manual' | 'feed'
  state: MovementState
  reasonCode: Reason
  /** The payer, if there is exactly one. */
  personId: string | null
  personName: string | null
  /** They add up to what still counts once it is decided. Before that there are none. */
  parts: Part[]
}

export function stillCounted({ amount, setOff }: Pick<Movement, 'amount' | 'setOff'>): number {
  return amount - setOff
}

export function withReason<Line extends { reasonCode: Reason }>(
  line: Line,
  language: Language,
): Line & { reason: string } {
  return { ...line, reason: REASONS[line.reasonCode][language] }
}

/** Such money can no longer be undone. */
export function paidForIssuedShares(
  { parts }: Pick<Movement, 'parts'>,
  { status }: Pick<Programme, 'status'>,
): boolean {
  return status === 'completed' && parts.some(({ purpose }) => purpose === 'subscription')
}
