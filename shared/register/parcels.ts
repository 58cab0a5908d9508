import { found } from '../core/not-found.ts'
import { portion, splitIntoTranches, spread } from '../core/portions.ts'
import { sum } from '../core/sum.ts'
import type { Tranche } from '../programme/terms.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import type { Purchase } from './events.ts'

/** What a buy-back would pay for a parcel. */
export interface Claim {
  id: string
  amount: number
}

/** Shares with one release date and one origin. */
export interface Parcel {
  releasesOn: IsoDate
  shares: number
  /** How many shares of the issuance it stems from: none for a dividend, and as many after a split. */
  bought: number
  price: number
  claim?: Claim
  /** An earlier option on it, which holds if the board takes that up. */
  displaced?: Claim
}

export function sharesIn(parcels: readonly { shares: number }[]): number {
  return parcels.reduce((total, { shares }) => total + shares, 0)
}

/** Each tranche has its part of each lot. */
export function parcelsOf(
  { shares, cost, lots }: Purchase,
  lockUp: readonly Tranche[],
  releaseDates: ReadonlyMap<number, IsoDate>,
): Parcel[] {
  const left = (lots ?? [{ shares, price: cost / shares }]).map((lot) => ({ ...lot }))
  return splitIntoTranches(shares, lockUp).flatMap((tranche, index) => {
    const releasesOn = found(releaseDates.get(found(lockUp[index]).months))
    const parts = lots
      ? spread(
          tranche,
          left.map((lot) => lot.shares),
        )
      : [tranche]
    return left.map((lot, at): Parcel => {
      const count = parts[at] ?? 0
      lot.shares -= count
      return { releasesOn, shares: count, bought: count, price: lot.price }
    })
  })
}

function cutClaim(claim: Claim | undefined, count: number, of: number): Claim | undefined {
  if (!claim) {
    return undefined
  }
  const amount = portion(claim.amount, count, of)
  claim.amount -= amount
  return { id: claim.id, amount }
}

/** Takes shares out of the parcels, from the first on, as parcels of their own. */
export function cutFrom(parcels: readonly Parcel[], shares: number): Parcel[] {
  let wanted = shares
  return parcels.flatMap((parcel) => {
    const count = Math.min(wanted, parcel.shares)
    if (count === 0) {
      return []
    }
    const cut = {
      ...parcel,
      shares: count,
      bought: parcel.bought === parcel.shares ? count : (parcel.bought * count) / parcel.shares,
      claim: cutClaim(parcel.claim, count, parcel.shares),
      displaced: cutClaim(parcel.displaced, count, parcel.shares),
    }
    wanted -= count
    parcel.shares -= count
    parcel.bought -= cut.bought
    return cut
  })
}

/** Like `cutFrom`, but in proportion among the parcels of one date, so paid and free shares go alike. */
export function cutByDate(parcels: readonly Parcel[], shares: number): Parcel[] {
  let wanted = shares
  return [...Map.groupBy(parcels, ({ releasesOn }) => releasesOn).values()].flatMap((alike) => {
    const count = Math.min(wanted, sharesIn(alike))
    wanted -= count
    const parts =
      count > 0
        ? spread(
            count,
            alike.map((parcel) => parcel.shares),
          )
        : []
    return alike.flatMap((parcel, index) => cutFrom([parcel], parts[index] ?? 0))
  })
}

/** What was paid for each parcel, or a set price for each share of the issuance in it. */
export function worth(parcels: readonly Parcel[], price: number | undefined): number[] {
  return parcels.map((parcel) => Math.round(parcel.bought * (price ?? parcel.price)))
}

/** Release 1.0.0 paid the average of what the holder's shares had cost. */
export function worthOnAverage(parcels: readonly Parcel[], { cost, shares }: Purchase): number[] {
  const bought = parcels.map((parcel) => Math.round(parcel.bought))
  return spread(portion(cost, sum(bought), shares), bought)
}
