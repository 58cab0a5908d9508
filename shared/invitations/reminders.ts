import { amountDue } from '../ledger/account.ts'
import type { ProgressFacts } from '../people/progress.ts'
import type { Timetable } from '../programme/deadlines.ts'
import { answerDeadline } from '../programme/deadlines.ts'
import { awaitedOffer } from '../subscription/offer.ts'
import type { Membership } from '../subscription/subscription.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { addDays } from '../vietnam/dates.ts'

const REMIND_DAYS_BEFORE = 2

/** A person's progress, with the newest rounds that they were offered and have answered. */
export interface ReminderFacts extends ProgressFacts {
  latestOffer: number | null
  latestAnswer: number | null
}

/** Whether someone with a link has money to pay, or an offer to answer. */
export function hasYetToAct({ phase, rounds }: Timetable, facts: ReminderFacts): boolean {
  if (facts.excluded || !facts.hasLink) {
    return false
  }
  if (facts.paid < facts.cost) {
    return true
  }
  if (phase === 'round') {
    return facts.latestOffer === rounds.length && facts.latestAnswer !== rounds.length
  }
  return phase === 'registration' && facts.requested === null
}

/** The deadlines that are near enough for a reminder. */
export function nearDeadlines({ schedule, rounds }: Timetable, today: IsoDate): IsoDate[] {
  const last = addDays(today, REMIND_DAYS_BEFORE)
  return [
    ...new Set([schedule?.registrationEndsOn, schedule?.paymentEndsOn, rounds.at(-1)?.endsOn]),
  ]
    .filter((deadline) => deadline !== undefined)
    .filter((deadline) => deadline >= today && deadline <= last)
}

/** A deadline that falls after the last day to answer concerns only those who owe money. */
export function needsReminder(
  timetable: Timetable,
  deadline: IsoDate,
  facts: ReminderFacts,
): boolean {
  const isForPaymentOnly = deadline > (answerDeadline(timetable) ?? deadline)
  return hasYetToAct(timetable, facts) && (!isForPaymentOnly || facts.paid < facts.cost)
}

/** Asked just before sending, since much can happen while an email waits. */
export function isStillWanted(
  { programme, participant }: Membership,
  kind: 'invitation' | 'reminder' | 'offer',
  today: IsoDate,
): boolean {
  if (programme.status === 'cancelled' || participant.exclusion) {
    return false
  }
  const mayAnswer = awaitedOffer(programme, participant, today) !== undefined
  const mustPay = programme.status === 'open' && amountDue(participant) > 0
  return kind === 'invitation' || mayAnswer || (kind === 'reminder' && mustPay)
}
