import { unconfirmedTerms } from '../presets/borrowed.ts'
import { rulesOf } from '../programme/compiled-rules.ts'
import { endOf } from '../programme/deadlines.ts'
import type { Member } from '../programme/member.ts'
import type { Programme, ProgrammeFacts, Status } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import type { Circumstances } from './checks.ts'
import type { Recipients } from './recipients.ts'
import { recipientsOf } from './recipients.ts'
import type { Milestone } from './timeline.ts'

/** The programmes that count toward the legal cap on shares issued to staff. */
export const COUNTED_STATUSES: readonly Status[] = ['approved', 'open', 'completed']

/** `others` are the company's programmes. */
export function circumstancesOf(
  programme: Programme,
  {
    members,
    others,
    today,
  }: {
    members: readonly Member[]
    others: readonly ProgrammeFacts[]
    today: IsoDate
  },
): Circumstances & { recipients: Recipients } {
  const recipients = recipientsOf(members, rulesOf(programme).rules, programme.terms)
  // Open offers and requests for more can overlap, but no more than the pool is ever issued.
  const allocated = programme.schedule
    ? Math.min(recipients.allocated, programme.terms.pool)
    : recipients.allocated
  return {
    endsOn: endOf(programme) ?? today,
    otherIssuances: others
      .filter(({ id, status }) => id !== programme.id && COUNTED_STATUSES.includes(status))
      .map((other) => ({
        endedOn: endOf(other) ?? today,
        shares: other.completion?.issued ?? other.terms.pool,
      })),
    recipients: { ...recipients, allocated },
    unconfirmed: unconfirmedTerms(programme),
    escrowAccount: programme.escrow?.accountNumber,
    paymentAccount: programme.issuer.paymentAccount,
  }
}

const PAST_ONCE_COMPLETED: readonly Milestone['code'][] = [
  'opening',
  'registration',
  'end',
  'latestEnd',
]

/** What is due next, in a timeline that is in date order. */
export function nextMilestone(
  { completion }: Programme,
  milestones: readonly Milestone<string>[],
  today: IsoDate,
): Milestone<string> | undefined {
  return milestones.find(
    ({ on, code }) => on >= today && !(completion && PAST_ONCE_COMPLETED.includes(code)),
  )
}
