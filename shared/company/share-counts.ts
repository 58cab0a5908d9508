import { unconfirmedTerms } from '../presets/borrowed.ts'
import type { ProgrammeSettings } from '../programme/programme.ts'
import type { Terms } from '../programme/terms.ts'
import type { RegisterEvent } from '../register/events.ts'
import { atRatio } from '../register/lock-up.ts'
import { growthOf } from '../register/recording.ts'
import { END_OF_TIME, type Records, registerOn } from '../register/register.ts'
import type { IsoDate } from '../vietnam/dates.ts'

type Counts = { outstandingShares: number; treasuryShares: number }
type Step = [on: IsoDate, apply: (counts: Counts) => Counts]

function moving(on: IsoDate, outstanding: number, treasury: number): Step {
  return [
    on,
    (counts) => ({
      outstandingShares: counts.outstandingShares + outstanding,
      treasuryShares: Math.max(0, counts.treasuryShares + treasury),
    }),
  ]
}

function growing(event: RegisterEvent & { kind: 'bonus' | 'split' }): Step {
  return [
    event.on,
    ({ outstandingShares: outstanding, treasuryShares: treasury }) =>
      event.kind === 'bonus'
        ? { outstandingShares: outstanding + atRatio(outstanding, event), treasuryShares: treasury }
        : {
            outstandingShares: atRatio(outstanding, event),
            treasuryShares: atRatio(treasury, event),
          },
  ]
}

function stepsOf(records: Records): Step[] {
  const { completion, terms } = records.programme
  const { endedOn = END_OF_TIME, issued = 0 } = completion ?? {}
  return [
    moving(endedOn, issued, -Math.min(issued, terms.fromTreasury)),
    ...registerOn(records, END_OF_TIME).buyBacks.flatMap(({ settledOn, shares, round }) =>
      settledOn && round?.buyer !== 'union' ? [moving(settledOn, -shares, shares)] : [],
    ),
    ...records.events.flatMap((event) =>
      event.kind === 'resale' ? [moving(event.on, event.shares, -event.shares)] : [],
    ),
  ]
}

/** The latest counts that anyone gave, carried through all that the register has recorded since. */
export function carriedCounts(completed: readonly Records[]): Counts | undefined {
  const endOf = ({ programme }: Records): IsoDate => programme.completion?.endedOn ?? END_OF_TIME
  const base = completed
    .toSorted((one, other) => endOf(one).localeCompare(endOf(other)))
    .findLast(
      ({ programme }) =>
        programme.terms.outstandingShares &&
        !unconfirmedTerms(programme).includes('outstandingShares'),
    )
  if (!base) {
    return undefined
  }
  // Each programme has its own record of one dividend.
  const actions = new Map(
    completed
      .flatMap(({ events }) => events)
      .flatMap((event) =>
        event.kind === 'bonus' || event.kind === 'split'
          ? [[`${event.on.slice(0, 7)} ${growthOf(event)}`, growing(event)] as const]
          : [],
      ),
  )
  const { outstandingShares, treasuryShares } = base.programme.terms
  return [...completed.flatMap(stepsOf), ...actions.values()]
    .filter(([on]) => on >= endOf(base))
    .sort(([one], [other]) => one.localeCompare(other))
    .reduce((counts, [, apply]) => apply(counts), {
      outstandingShares: outstandingShares ?? 0,
      treasuryShares,
    })
}

/** A new programme's settings, with each count that its request did not give. */
export function withCounts(
  settings: ProgrammeSettings,
  counts: Counts | undefined,
  given: Partial<Terms> = {},
): ProgrammeSettings {
  const names = (['outstandingShares', 'treasuryShares'] as const).filter(
    (name) =>
      counts &&
      !(name in given) &&
      (counts[name] > 0 || settings.terms[name]) &&
      (name !== 'treasuryShares' || counts[name] >= settings.terms.fromTreasury),
  )
  return {
    ...settings,
    terms: {
      ...settings.terms,
      ...Object.fromEntries(names.map((name) => [name, counts?.[name]])),
    },
    enteredTerms: settings.enteredTerms.filter(
      (name) => !names.some((carried) => carried === name),
    ),
    carriedTerms: names,
  }
}
