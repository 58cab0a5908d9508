import { sum } from '../core/sum.ts'
import type { DepartureReason } from '../programme/terms.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import type { BuyBackStatus, PricedShares, RoundTerms } from './events.ts'
import { type Parcel, sharesIn } from './parcels.ts'

export interface BuyBack {
  id: string
  personId: string
  on: IsoDate
  cause: DepartureReason | 'request'
  status: BuyBackStatus
  /** When it reached that status. */
  since: IsoDate
  settledOn?: IsoDate
  shares: number
  amount: number
  lots: PricedShares[]
  /** Waived shares that had missed their release, and so need a request of their own. */
  freed?: { on: IsoDate; shares: number }[]
  round?: RoundTerms & { id: string; on: IsoDate; waived: number }
}

export const isOwed = ({ status }: BuyBack): boolean => status === 'owed' || status === 'disclosed'
export const isOpen = (buyBack: BuyBack): boolean =>
  isOwed(buyBack) || buyBack.status === 'optional'

/** A public company discloses before it buys. */
export function isDisclosed({ round }: BuyBack, publicCompany: boolean): boolean {
  return round?.isDisclosed ?? publicCompany
}

export function nextSteps(buyBack: BuyBack, publicCompany: boolean): BuyBackStatus[] {
  const discloses = isDisclosed(buyBack, publicCompany)
  const steps: Record<BuyBackStatus, BuyBackStatus[]> = {
    optional: ['owed', 'waived'],
    owed: [discloses ? 'disclosed' : 'settled', 'waived'],
    disclosed: ['settled', 'waived'],
    settled: discloses ? ['reported'] : [],
    reported: [],
    waived: [],
  }
  return steps[buyBack.status]
}

/** What a buy-back takes and pays, by the parcels that it has a claim on. */
export function figuresOf(
  id: string,
  parcels: readonly Parcel[],
): Pick<BuyBack, 'shares' | 'amount' | 'lots'> {
  const claimed = parcels.flatMap(({ shares, claim, displaced }) => {
    const own = [claim, displaced].find((each) => each?.id === id)
    return own && shares > 0 ? { shares, amount: own.amount } : []
  })
  const byPrice = Map.groupBy(claimed, ({ shares, amount }) => Math.round(amount / shares))
  return {
    shares: sharesIn(claimed),
    amount: sum(claimed.map(({ amount }) => amount)),
    lots: [...byPrice].map(([price, alike]) => ({ shares: sharesIn(alike), price })),
  }
}
