import type { AuditAction } from '../audit/actions.ts'
import { Conflict } from '../core/findings.ts'
import { refundOwed } from '../ledger/account.ts'
import { squeeze } from '../payments/memo-text.ts'
import { ENDED_STATUSES } from '../programme/programme.ts'
import { isOpen } from '../register/buy-back.ts'
import { END_OF_TIME, holdersOn } from '../register/register.ts'
import type { OwnHistory } from '../subscription/holding.ts'
import { ownHolding, ownRecords } from '../subscription/holding.ts'
import type { Participant } from '../subscription/subscription.ts'
import { latestForm } from '../subscription/subscription.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { faults } from './messages.ts'

export interface Obligations {
  /** Their late transfers that still wait for a decision. */
  lateTransfers: number
  today: IsoDate
}

/** Details are kept while the issuance runs, shares are locked or claimed, or money may be owed. */
export function checkErasable(history: OwnHistory, { lateTransfers, today }: Obligations): void {
  const { programme, participant, events } = history
  if (!ENDED_STATUSES.includes(programme.status)) {
    throw new Conflict(faults.stillOpen({}))
  }
  const records = ownRecords(history, events)
  const [holder] = holdersOn(records, END_OF_TIME)
  const awaitsBuyBack = holder?.buyBacks.some(
    (buyBack) => isOpen(buyBack) || (buyBack.round?.isDisclosed && buyBack.status === 'settled'),
  )
  if (awaitsBuyBack || ownHolding(records, today)?.locked) {
    throw new Conflict(faults.stillLocked({}))
  }
  if (lateTransfers > 0 || refundOwed(participant) > 0) {
    throw new Conflict(faults.stillOwed({}))
  }
}

/** Their name or number may stand in a memo that was put to someone else, or to nobody. */
export function memoTraces(participant: Participant): string[] {
  return [participant.name, participant.details.idNumber, latestForm(participant)?.idNumber]
    .filter((trace) => trace !== undefined)
    .map(squeeze)
    .filter((trace) => trace !== '')
}

/** Whether nothing about a person has been recorded since their erasure. Oldest `actions` first. */
export function isErased(actions: readonly AuditAction[]): boolean {
  return actions.findLast((action) => action !== 'privacy.exported') === 'privacy.erased'
}
