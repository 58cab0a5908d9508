import { isSame } from '../core/digest.ts'
import type { Finding } from '../core/findings.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { formatDate } from '../vietnam/dates.ts'
import type { BuyBack } from './buy-back.ts'
import type { EventDetails, EventKind, RegisterEvent } from './events.ts'
import { faults } from './messages.ts'
import type { Records } from './register.ts'
import { checkChange, END_OF_TIME, registerOn } from './register.ts'

/** An event as staff enter it. */
export type NewEvent = EventDetails & { on: IsoDate; personId?: string }

/** Two equal sales in a day are possible. Any other event that is entered twice is a repeat. */
const CAN_RECUR: Record<EventKind, boolean> = {
  departure: false,
  sellBack: true,
  step: false,
  round: false,
  inheritance: false,
  bonus: false,
  split: false,
  resale: true,
}

export interface Recording {
  event: RegisterEvent
  /** False if the very same event was there already. */
  isNew: boolean
  /** As they then stand. */
  buyBacks: BuyBack[]
}

/** What a dividend or a split multiplies a holding by. */
export function growthOf(event: EventDetails): number | undefined {
  if (event.kind !== 'bonus' && event.kind !== 'split') {
    return undefined
  }
  return Number((Number(event.kind === 'bonus') + event.gets / event.per).toPrecision(14))
}

export function isRepeat(one: RegisterEvent, other: RegisterEvent): boolean {
  const essence = ({ id, groupId, legacy, ...event }: RegisterEvent): object =>
    growthOf(event) ? { kind: event.kind, on: event.on, growth: growthOf(event) } : event
  return one.personId === other.personId && isSame(essence(one), essence(other))
}

/** `isNoRetry` is the caller's word that this request is not an earlier one sent again. */
export function recordEvent(
  records: Records,
  { personId, ...details }: NewEvent,
  { id, isNoRetry }: { id: string; isNoRetry: boolean },
): Recording {
  const event: RegisterEvent = { ...details, id, personId: personId ?? null }
  const twin = records.events.find((earlier) => isRepeat(earlier, event))
  if (twin && !(CAN_RECUR[event.kind] && isNoRetry)) {
    return { event: twin, isNew: false, buyBacks: registerOn(records, END_OF_TIME).buyBacks }
  }
  const { buyBacks } = checkChange(records, { ...records, events: [...records.events, event] })
  return { event, isNew: true, buyBacks }
}

export type Sum = Pick<BuyBack, 'shares' | 'amount'>

/** What a departure obliges the company to buy, and what it may choose to. */
export function departureClaims(claim: BuyBack | undefined): { buyBack: Sum; option: Sum | null } {
  const nothing = { shares: 0, amount: 0 }
  if (!claim || claim.status === 'waived') {
    return { buyBack: nothing, option: null }
  }
  const claimed = { shares: claim.shares, amount: claim.amount }
  return claim.status === 'optional'
    ? { buyBack: nothing, option: claimed }
    : { buyBack: claimed, option: null }
}

/** A programme's own route acts on it alone, and says which others are concerned. */
export function otherProgrammesFindings(others: readonly { name: string }[]): Finding[] {
  return others.length > 0
    ? [faults.otherProgrammes({ names: others.map(({ name }) => `“${name}”`).join(', ') })]
    : []
}

/** A record may be made ahead of its day, but so is one whose year is mistyped. */
export function futureDates(dated: readonly { on: IsoDate }[], today: IsoDate): Finding[] {
  return [...new Set(dated.map(({ on }) => on))]
    .filter((on) => on > today)
    .map((on) => faults.notYet({ date: formatDate(on) }))
}
