import { Conflict, Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { found } from '../core/not-found.ts'
import { sum } from '../core/sum.ts'
import type { DepartureReason, Terms } from '../programme/terms.ts'
import { termsFor } from '../programme/tiers.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import type { BuyBackStatus, Purchase, RegisterEvent } from './events.ts'
import { portion, splitIntoTranches } from './lock-up.ts'
import { faults, statusWords } from './messages.ts'

// A release date before any that the register can be asked about.
const NEVER_LOCKED: IsoDate = '0000-01-01'

/** Shares with one release date and one origin. */
interface Parcel {
  releasesOn: IsoDate
  shares: number
  /** From a stock dividend, so that they cost nothing. */
  bonus: boolean
  /** The buy-back that they are set aside for. */
  claim?: string
}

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
}

export interface Holding {
  personId: string
  name: string
  shares: number
  locked: number
  free: number
  /** Of `shares`, those that are owed to the company under a buy-back. */
  sharesToSellBack: number
  releases: { on: IsoDate; shares: number }[]
  departure: { on: IsoDate; reason: DepartureReason } | null
  heir: string | null
}

/** A public company discloses before it buys. */
export function nextSteps(status: BuyBackStatus, publicCompany: boolean): BuyBackStatus[] {
  const steps: Record<BuyBackStatus, BuyBackStatus[]> = {
    optional: ['owed', 'waived'],
    owed: [publicCompany ? 'disclosed' : 'settled', 'waived'],
    disclosed: ['settled', 'waived'],
    settled: publicCompany ? ['reported'] : [],
    reported: [],
    waived: [],
  }
  return steps[status]
}

/** One person's shares, as events are applied to them in date order. */
export class Holder {
  readonly buyBacks: BuyBack[] = []
  readonly #purchase: Purchase
  readonly #terms: Terms
  #parcels: Parcel[]
  #departure: Holding['departure'] = null
  #heir: string | null = null

  constructor(purchase: Purchase, terms: Terms, releaseDates: ReadonlyMap<number, IsoDate>) {
    this.#purchase = purchase
    this.#terms = terms
    const { lockUp } = termsFor(terms, purchase.tier)
    this.#parcels = splitIntoTranches(purchase.shares, lockUp).map((shares, index) => ({
      releasesOn: found(releaseDates.get(found(lockUp[index]).months)),
      shares,
      bonus: false,
    }))
  }

  apply(event: RegisterEvent): void {
    switch (event.kind) {
      case 'departure':
        this.#depart(event)
        break
      case 'sellBack':
        this.#sellBack(event)
        break
      case 'step':
        this.#advance(event)
        break
      case 'inheritance':
        this.#inherit(event)
        break
      case 'bonus':
        this.#receiveBonus(event)
        break
      case 'resale':
        // The company sells these shares, and they are no longer any holder's.
        break
      default:
        event satisfies never
    }
  }

  holdingOn(date: IsoDate): Holding {
    const { personId, name } = this.#purchase
    const shares = sharesIn(this.#parcels)
    const locked = this.#parcels.filter(
      ({ releasesOn, shares: count }) => releasesOn > date && count > 0,
    )
    const releases = [...Map.groupBy(locked, ({ releasesOn }) => releasesOn)].map(
      ([on, parcels]) => ({
        on,
        shares: sharesIn(parcels),
      }),
    )
    return {
      personId,
      name,
      shares,
      locked: sharesIn(locked),
      free: shares - sharesIn(locked),
      sharesToSellBack: sum(
        this.buyBacks
          .filter(({ status }) => status === 'owed' || status === 'disclosed')
          .map((buyBack) => buyBack.shares),
      ),
      releases: releases.sort((left, right) => left.on.localeCompare(right.on)),
      departure: this.#departure,
      heir: this.#heir,
    }
  }

  #unclaimedLocked(on: IsoDate): Parcel[] {
    return this.#parcels.filter(({ releasesOn, claim }) => releasesOn > on && !claim)
  }

  #depart({ id, on, reason }: RegisterEvent & { kind: 'departure' }): void {
    // Someone who was disciplined may stay on, and leave later. Anyone may die after leaving.
    const left = this.#departure && this.#departure.reason !== 'disciplined'
    if (left && (reason !== 'died' || this.#departure?.reason === 'died')) {
      throw new Conflict(faults.alreadyLeft({}))
    }
    this.#departure = { on, reason }
    const { action, price } = this.#terms.leavers[reason]
    if (action !== 'keep' && !left) {
      this.#claim(
        this.#unclaimedLocked(on),
        { id, on, cause: reason, status: action === 'buyBack' ? 'owed' : 'optional' },
        price,
      )
    }
  }

  /** A request for part of a holding takes the shares that would be released last. */
  #sellBack({ id, on, shares, price }: RegisterEvent & { kind: 'sellBack' }): void {
    const locked = this.#unclaimedLocked(on).sort((left, right) =>
      right.releasesOn.localeCompare(left.releasesOn),
    )
    if (shares > sharesIn(locked)) {
      throw new Refusal(faults.notLocked({ locked: sharesIn(locked) }, { field: 'shares' }))
    }
    let wanted = shares
    const taken = locked.map((parcel): Parcel => {
      const count = Math.min(wanted, parcel.shares)
      wanted -= count
      parcel.shares -= count
      return { ...parcel, shares: count }
    })
    this.#parcels.push(...taken)
    // The board has yet to agree.
    this.#claim(taken, { id, on, cause: 'request', status: 'optional' }, price)
  }

  #claim(
    parcels: Parcel[],
    buyBack: Pick<BuyBack, 'id' | 'on' | 'cause' | 'status'>,
    price: number | undefined,
  ): void {
    if (sharesIn(parcels) === 0) {
      return
    }
    for (const parcel of parcels) {
      parcel.claim = buyBack.id
    }
    const { personId, cost, shares } = this.#purchase
    const bought = sharesIn(parcels.filter(({ bonus }) => !bonus))
    const amount = price === undefined ? portion(cost, bought, shares) : bought * price
    this.buyBacks.push({
      ...buyBack,
      personId,
      since: buyBack.on,
      shares: sharesIn(parcels),
      amount,
    })
  }

  #advance({ on, buyBackId, step }: RegisterEvent & { kind: 'step' }): void {
    const buyBack = this.buyBacks.find(({ id }) => id === buyBackId)
    if (!buyBack) {
      throw new Conflict(faults.noBuyBack({}, { field: 'on' }))
    }
    if (!nextSteps(buyBack.status, this.#terms.publicCompany).includes(step)) {
      throw new Conflict(
        faults.badStep({ from: statusWords[buyBack.status], to: statusWords[step] }),
      )
    }
    buyBack.status = step
    buyBack.since = on
    if (step === 'settled') {
      buyBack.settledOn = on
      this.#parcels = this.#parcels.filter(({ claim }) => claim !== buyBackId)
    }
    if (step === 'waived') {
      for (const parcel of this.#parcels) {
        if (parcel.claim === buyBackId) {
          parcel.claim = undefined
        }
      }
    }
  }

  #inherit({ heir }: RegisterEvent & { kind: 'inheritance' }): void {
    if (this.#departure?.reason !== 'died') {
      throw new Conflict(faults.notDeceased({}))
    }
    this.#heir = heir
  }

  /** Fractions of a share are dropped, once for the whole holding. */
  #receiveBonus({ on, per, gets }: RegisterEvent & { kind: 'bonus' }): void {
    const total = portion(sharesIn(this.#parcels), gets, per)
    if (total > LIMITS.shares) {
      throw new Refusal(faults.tooManyShares({ limit: LIMITS.shares }))
    }
    const sources = this.#terms.bonusSharesLocked
      ? this.#parcels.filter(({ releasesOn }) => releasesOn > on).map((parcel) => ({ ...parcel }))
      : []
    let held = 0
    let given = 0
    for (const source of sources) {
      held += source.shares
      const shares = portion(held, gets, per) - given
      given += shares
      this.#addBonus({ ...source, shares, bonus: true })
      const buyBack = this.buyBacks.find(({ id }) => id === source.claim)
      if (buyBack) {
        buyBack.shares += shares
      }
    }
    this.#addBonus({ releasesOn: NEVER_LOCKED, shares: total - given, bonus: true })
  }

  #addBonus(parcel: Parcel): void {
    const twin = this.#parcels.find(
      ({ bonus, releasesOn, claim }) =>
        bonus && releasesOn === parcel.releasesOn && claim === parcel.claim,
    )
    if (twin) {
      twin.shares += parcel.shares
    } else {
      this.#parcels.push(parcel)
    }
  }
}

function sharesIn(parcels: readonly Parcel[]): number {
  return sum(parcels.map(({ shares }) => shares))
}
