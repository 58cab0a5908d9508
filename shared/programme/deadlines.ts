import { type IsoDate, laterOf } from '../vietnam/dates.ts'
import type { Phase, Programme, Round, Schedule } from './programme.ts'

/** What deadlines are worked out from. A programme's dates are missing until it is opened. */
export interface Timetable {
  phase: Phase
  schedule: Pick<Schedule, 'registrationEndsOn' | 'paymentEndsOn'> | null
  rounds: readonly Pick<Round, 'number' | 'endsOn'>[]
}

// Without `at`, which employees' older phones lack.
const lastRoundEnd = (rounds: Timetable['rounds']): IsoDate | undefined =>
  rounds[rounds.length - 1]?.endsOn

/** The last day of the step that closes next: registration, payment or the latest round. */
export function closingDeadline({ phase, schedule, rounds }: Timetable): IsoDate | undefined {
  if (phase === 'registration') {
    return schedule?.registrationEndsOn
  }
  return paymentClosingDeadline({ phase, schedule, rounds })
}

/** Closing payments before this day has passed is closing them early. */
export function paymentClosingDeadline({
  phase,
  schedule,
  rounds,
}: Timetable): IsoDate | undefined {
  return phase === 'round' ? lastRoundEnd(rounds) : schedule?.paymentEndsOn
}

/** The last day to answer the newest offer. */
export function answerDeadline({
  schedule,
  rounds,
}: Omit<Timetable, 'phase'>): IsoDate | undefined {
  return lastRoundEnd(rounds) ?? schedule?.registrationEndsOn
}

/** The last day on which anyone's money is on time. Completing before it has passed is early. */
export function finalDeadline({ schedule, rounds }: Omit<Timetable, 'phase'>): IsoDate | undefined {
  const roundEndsOn = lastRoundEnd(rounds)
  return schedule && roundEndsOn
    ? laterOf(schedule.paymentEndsOn, roundEndsOn)
    : schedule?.paymentEndsOn
}

/**
 * The last day on which one person's money is on time: the programme's, or a round's that they were
 * offered.
 */
export function paymentDeadline(
  { schedule, rounds }: Omit<Timetable, 'phase'>,
  offers: readonly { round: number }[],
): IsoDate {
  return rounds
    .filter(({ number }) => offers.some(({ round }) => round === number))
    .map(({ endsOn }) => endsOn)
    .reduce((latest, endsOn) => laterOf(latest, endsOn), requireSchedule(schedule).paymentEndsOn)
}

/** For what can only happen in a programme that has been opened. */
export function requireSchedule<Dates>(schedule: Dates | null | undefined): Dates {
  if (!schedule) {
    throw new Error('The programme has not been opened.')
  }
  return schedule
}

/** The day that collecting money ends or ended, as far as it is known. */
export function endOf({
  completion,
  rounds,
  schedule,
  milestones,
}: Pick<Programme, 'completion' | 'rounds' | 'schedule' | 'milestones'>): IsoDate | undefined {
  return (
    completion?.endedOn ??
    finalDeadline({ schedule, rounds }) ??
    milestones.plannedEndOn ??
    undefined
  )
}
