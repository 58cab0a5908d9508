import { sum } from '../core/sum.ts'

/** One change to someone's confirmed shares. Entries are only ever added. */
export interface ShareEntry {
  /**
   * What was confirmed together, and is paid for together: `subscription`, `excess` or `round-1`.
   */
  lot: string
  kind: 'confirmed' | 'forfeited' | 'reinstated' | 'withdrawn'
  shares: number
  price: number
}

/** One person's shares and money. */
export interface Account {
  /** Oldest first. */
  entries: ShareEntry[]
  paid: number
  /** Money of theirs that was not accepted. */
  refused: number
  refunded: number
}

/** What closing registration grants beyond the entitlement. */
export const EXCESS_LOT = 'excess'

/** What a past programme issued. It was paid for outside these books. */
export const PAST_LOT = 'past'

export function lotOfRound(round: number): string {
  return round === 0 ? 'subscription' : `round-${round}`
}

export function confirmedShares({ entries }: { entries: readonly ShareEntry[] }): number {
  return sum(entries.map(({ shares }) => shares))
}

export function cost({ entries }: Pick<Account, 'entries'>): number {
  return sum(entries.map(({ lot, shares, price }) => (lot === PAST_LOT ? 0 : shares * price)))
}

export function amountDue(account: Account): number {
  return Math.max(0, cost(account) - account.paid)
}

export function refundOwed(account: Account): number {
  return Math.max(0, account.paid - cost(account)) + account.refused - account.refunded
}

export interface Lot {
  lot: string
  price: number
  shares: number
  /** Lost for want of payment, and not given back. */
  forfeited: number
}

/** In the order that money pays for them. */
export function lotsOf({ entries }: Pick<Account, 'entries'>): Lot[] {
  const lots = new Map<string, Lot>()
  for (const { lot, kind, shares, price } of entries) {
    const total = lots.get(lot) ?? { lot, price, shares: 0, forfeited: 0 }
    total.shares += shares
    if (kind === 'forfeited' || kind === 'reinstated') {
      total.forfeited -= shares
    }
    lots.set(lot, total)
  }
  return [...lots.values()]
}

/** The entries that take back every share that someone has. */
export function withdrawal(account: Pick<Account, 'entries'>): ShareEntry[] {
  return lotsOf(account)
    .filter(({ shares }) => shares > 0)
    .map(({ lot, price, shares }) => ({ lot, kind: 'withdrawn', shares: -shares, price }))
}

/** The quantity that a transfer's memo names: a round's own, since all before it is settled. */
export function memoShares(account: Pick<Account, 'entries'>): number {
  const latest = account.entries.some(({ lot }) => lot.startsWith('round'))
    ? lotsOf(account).at(-1)
    : undefined
  return latest?.shares || confirmedShares(account)
}
