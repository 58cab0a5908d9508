import { Conflict, Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { scaledParts } from '../core/portions.ts'
import { policyFor } from '../programme/leavers.ts'
import type { DepartureReason, Terms } from '../programme/terms.ts'
import { termsFor } from '../programme/tiers.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { type BuyBack, figuresOf, isOpen, isOwed, nextSteps } from './buy-back.ts'
import type { BuyBackStatus, Purchase, RegisterEvent } from './events.ts'
import { type Heir, Heirs } from './heirs.ts'
import { atRatio } from './lock-up.ts'
import { faults, statusWords } from './messages.ts'
import {
  type Claim,
  cutByDate,
  cutFrom,
  type Parcel,
  parcelsOf,
  sharesIn,
  worth,
  worthOnAverage,
} from './parcels.ts'

// A release date before any that the register can be asked about.
const NEVER_LOCKED: IsoDate = '0000-01-01'

export interface Holding {
  personId: string
  name: string
  shares: number
  /** With those that are owed back, which are held past their release date. */
  locked: number
  free: number
  /** Of `shares`, those that are owed to the company under a buy-back. */
  sharesToSellBack: number
  releases: { on: IsoDate; shares: number }[]
  departure: { on: IsoDate; reason: DepartureReason } | null
  /** The names of `heirs`. */
  heir: string | null
  heirs: Heir[]
}

type EventOf<Kind> = RegisterEvent & { kind: Kind }

const soonestFirst = (one: Parcel, other: Parcel): number =>
  one.releasesOn.localeCompare(other.releasesOn)

/** One person's shares, as events are applied to them in date order. */
export class Holder {
  readonly #purchase: Purchase
  readonly #terms: Terms
  readonly buyBacks: BuyBack[] = []
  #parcels: Parcel[]
  #departure: Holding['departure'] = null
  #heirs: Heirs | undefined

  constructor(purchase: Purchase, terms: Terms, releaseDates: ReadonlyMap<number, IsoDate>) {
    this.#purchase = purchase
    this.#terms = terms
    this.#parcels = parcelsOf(purchase, termsFor(terms, purchase.tier).lockUp, releaseDates)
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
        this.#advance(this.#buyBackOf(event), event.step, event.on)
        break
      case 'round':
        this.#joinRound(event)
        break
      case 'inheritance':
        this.#inherit(event)
        break
      case 'bonus':
        this.#receiveBonus(event)
        break
      case 'split':
        this.#split(event)
        break
      case 'resale':
        // The company sells these shares, and they are no longer any holder's.
        break
      default:
        event satisfies never
    }
    for (const buyBack of this.buyBacks.filter(isOpen)) {
      const figures = figuresOf(buyBack.id, this.#parcels)
      // Another buy-back has taken all its shares.
      Object.assign(buyBack, figures.shares > 0 ? figures : { status: 'waived', since: event.on })
    }
  }

  holdingOn(date: IsoDate): Holding {
    const { personId, name } = this.#purchase
    const shares = sharesIn(this.#parcels)
    const owed = sharesIn(this.#parcels.filter((parcel) => this.#isOwed(parcel)))
    const coming = this.#parcels.filter(
      (parcel) => parcel.releasesOn > date && parcel.shares > 0 && !this.#isOwed(parcel),
    )
    const locked = owed + sharesIn(coming)
    const heirs = this.#heirs?.of(shares) ?? []
    return {
      personId,
      name,
      shares,
      locked,
      free: shares - locked,
      sharesToSellBack: owed,
      releases: [...Map.groupBy(coming.sort(soonestFirst), ({ releasesOn }) => releasesOn)].map(
        ([on, parcels]) => ({ on, shares: sharesIn(parcels) }),
      ),
      departure: this.#departure,
      heir: heirs.map((heir) => heir.name).join(', ') || null,
      heirs,
    }
  }

  #claimant({ claim }: Parcel): BuyBack | undefined {
    return claim && this.buyBacks.find(({ id }) => id === claim.id)
  }

  #isOwed(parcel: Parcel): boolean {
    const buyBack = this.#claimant(parcel)
    return buyBack !== undefined && isOwed(buyBack)
  }

  #depart(event: EventOf<'departure'>): void {
    const { id, on, reason, legacy } = event
    const left = hasLeft(this.#departure)
    if (left && (reason !== 'died' || this.#departure?.reason === 'died')) {
      throw new Conflict(faults.alreadyLeft({}))
    }
    this.#departure = { on, reason }
    const { action, price } = policyFor(this.#terms.leavers, reason)
    if (action === 'keep' || left) {
      return
    }
    // A compulsory buy-back does not wait on a request that the board may yet decline.
    const displaces = action === 'buyBack' && !legacy
    const parcels = this.#parcels.filter(
      (parcel) => parcel.releasesOn > on && (!parcel.claim || (displaces && !this.#isOwed(parcel))),
    )
    const status = action === 'buyBack' ? 'owed' : 'optional'
    this.#claim(parcels, this.#worth(parcels, price, event), { id, on, cause: reason, status })
  }

  /** A request for part of a holding takes the shares that would be released last. */
  #sellBack(event: EventOf<'sellBack'>): void {
    const { id, on, shares, price, legacy } = event
    const locked = this.#parcels
      .filter(({ releasesOn, claim }) => releasesOn > on && !claim)
      .sort((one, other) => soonestFirst(other, one))
    if (shares > sharesIn(locked)) {
      throw new Refusal(faults.notLocked({ locked: sharesIn(locked) }, { field: 'shares' }))
    }
    const taken = cutFrom(locked, shares)
    this.#parcels.push(...taken)
    const amounts =
      price === undefined || legacy
        ? this.#worth(taken, price, event)
        : taken.map((parcel) => parcel.shares * price)
    // The board has yet to agree.
    this.#claim(taken, amounts, { id, on, cause: 'request', status: 'optional' })
  }

  #worth(
    parcels: readonly Parcel[],
    price: number | undefined,
    { legacy }: RegisterEvent,
  ): number[] {
    return legacy && price === undefined
      ? worthOnAverage(parcels, this.#purchase)
      : worth(parcels, price)
  }

  #claim(
    parcels: readonly Parcel[],
    amounts: readonly number[],
    buyBack: Pick<BuyBack, 'id' | 'on' | 'cause' | 'status'>,
  ): void {
    if (sharesIn(parcels) === 0) {
      return
    }
    const { id, on } = buyBack
    for (const [index, parcel] of parcels.entries()) {
      parcel.displaced = parcel.claim
      parcel.claim = { id, amount: amounts[index] ?? 0 }
    }
    this.buyBacks.push({
      ...buyBack,
      personId: this.#purchase.personId,
      since: on,
      ...figuresOf(id, parcels),
    })
  }

  #buyBackOf({ buyBackId }: { buyBackId: string }): BuyBack {
    const buyBack = this.buyBacks.find(({ id }) => id === buyBackId)
    if (!buyBack) {
      throw new Conflict(faults.noBuyBack({}, { field: 'on' }))
    }
    return buyBack
  }

  #advance(buyBack: BuyBack, step: BuyBackStatus, on: IsoDate): void {
    const { id, status } = buyBack
    if (step === 'waived' && status === 'waived') {
      return
    }
    if (!nextSteps(buyBack, this.#terms.publicCompany).includes(step)) {
      throw new Conflict(faults.badStep({ from: statusWords[status], to: statusWords[step] }))
    }
    if (step === 'waived' && isOwed(buyBack)) {
      noteFreed(
        buyBack,
        this.#parcels.filter(({ claim }) => claim?.id === id),
        on,
      )
    }
    buyBack.status = step
    buyBack.since = on
    if (step === 'settled') {
      buyBack.settledOn = on
      this.#parcels = this.#parcels.filter(({ claim }) => claim?.id !== id)
    }
    for (const parcel of this.#parcels) {
      if (step === 'owed' && parcel.displaced?.id === id) {
        parcel.claim = parcel.displaced
        parcel.displaced = undefined
      }
      if (step === 'waived') {
        release(parcel, id)
      }
    }
  }

  /** The board waives the shares that would be released first. */
  #joinRound(event: EventOf<'round'>): void {
    const { on, waived, resolutionNumber, buyer, isDisclosed, groupId = event.id } = event
    const buyBack = this.#buyBackOf(event)
    if (buyBack.round || (buyBack.status !== 'optional' && buyBack.status !== 'owed')) {
      throw new Conflict(faults.notForRound({ name: this.#purchase.name }))
    }
    if (waived > buyBack.shares) {
      throw new Refusal(faults.overWaived({ name: this.#purchase.name, shares: buyBack.shares }))
    }
    buyBack.round = { id: groupId, on, waived, resolutionNumber, buyer, isDisclosed }
    buyBack.since = on
    const wasWithheld = isOwed(buyBack)
    if (!wasWithheld) {
      this.#advance(buyBack, 'owed', on)
    }
    const claimed = this.#parcels.filter(({ claim }) => claim?.id === buyBack.id)
    const kept = cutByDate(claimed.sort(soonestFirst), waived)
    if (wasWithheld) {
      noteFreed(buyBack, kept, on)
    }
    for (const parcel of kept) {
      release(parcel, buyBack.id)
      this.#parcels.push(parcel)
    }
  }

  #inherit({ heir, shares, legacy }: EventOf<'inheritance'>): void {
    if (this.#departure?.reason !== 'died') {
      throw new Conflict(faults.notDeceased({}))
    }
    // Release 1.0.0 knew one heir, so a second name there was a correction.
    this.#heirs = (!legacy && this.#heirs) || new Heirs()
    this.#heirs.add(heir, shares, sharesIn(this.#parcels))
  }

  /** Fractions of a share are dropped, once for the whole holding. */
  #receiveBonus(event: EventOf<'bonus'>): void {
    const total = withinLimit(atRatio(sharesIn(this.#parcels), event))
    const isLocked = (parcel: Parcel): boolean =>
      parcel.releasesOn > event.on || (!event.legacy && this.#isOwed(parcel))
    const sources = this.#terms.bonusSharesLocked ? this.#parcels.filter(isLocked) : []
    const parts = scaledParts(
      sources.map(({ shares }) => shares),
      (held) => atRatio(held, event),
    )
    const unpaid = (claim: Claim | undefined): Claim | undefined =>
      claim && { id: claim.id, amount: 0 }
    const bonuses = sources.map(({ releasesOn, claim, displaced }, index) => ({
      releasesOn,
      shares: parts[index] ?? 0,
      claim: unpaid(claim),
      displaced: unpaid(displaced),
    }))
    for (const bonus of [
      ...bonuses,
      { releasesOn: NEVER_LOCKED, shares: total - sharesIn(bonuses) },
    ]) {
      this.#addBonus({ ...bonus, bought: 0, price: 0 })
    }
  }

  #addBonus(parcel: Parcel): void {
    const twin = this.#parcels.find(
      ({ bought, price, releasesOn, claim, displaced }) =>
        bought + price === 0 &&
        releasesOn === parcel.releasesOn &&
        claim?.id === parcel.claim?.id &&
        displaced?.id === parcel.displaced?.id,
    )
    if (twin) {
      twin.shares += parcel.shares
    } else {
      this.#parcels.push(parcel)
    }
  }

  /** Each parcel keeps its release date and its worth. */
  #split(event: EventOf<'split'>): void {
    withinLimit(atRatio(sharesIn(this.#parcels), event))
    const parcels = this.#parcels.toSorted(soonestFirst)
    const parts = scaledParts(
      parcels.map(({ shares }) => shares),
      (held) => atRatio(held, event),
    )
    for (const [index, parcel] of parcels.entries()) {
      parcel.shares = parts[index] ?? 0
    }
  }
}

/** Someone who was disciplined may stay on, and leave later. */
export function hasLeft(departure: Holding['departure']): boolean {
  return departure !== null && departure.reason !== 'disciplined'
}

function noteFreed(buyBack: BuyBack, waived: readonly Parcel[], on: IsoDate): void {
  const shares = sharesIn(waived.filter(({ releasesOn }) => releasesOn <= on))
  if (shares > 0) {
    buyBack.freed = [...(buyBack.freed ?? []), { on, shares }]
  }
}

function release(parcel: Parcel, buyBackId: string): void {
  if (parcel.claim?.id === buyBackId) {
    parcel.claim = parcel.displaced
    parcel.displaced = undefined
  } else if (parcel.displaced?.id === buyBackId) {
    parcel.displaced = undefined
  }
}

function withinLimit(shares: number): number {
  if (shares > LIMITS.shares) {
    throw new Refusal(faults.tooManyShares({ limit: LIMITS.shares }))
  }
  return shares
}
