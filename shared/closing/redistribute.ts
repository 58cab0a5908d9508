import type Fraction from 'fraction.js'
import { entitle } from '../allocation/assess.ts'
import { contextOf } from '../allocation/explain.ts'
import { fillLevel } from '../allocation/fill.ts'
import { isSame } from '../core/digest.ts'
import { Conflict, type Finding, Refusal, refuseErrors } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { sum } from '../core/sum.ts'
import { rulesOf } from '../programme/compiled-rules.ts'
import type { Member } from '../programme/member.ts'
import { faults as programmeFaults } from '../programme/messages.ts'
import type { Round } from '../programme/programme.ts'
import { type Programme, requireStatus } from '../programme/programme.ts'
import { Evaluation } from '../rules/evaluation.ts'
import { exact } from '../rules/exact.ts'
import { faults } from './messages.ts'

export interface Claimant {
  weight: Fraction
  wants: number
}

/**
 * Divides shares in proportion to weights. Whoever that gives more than they want takes just that,
 * and the rest is divided again among the others, who are then rounded down to `unit`.
 */
export function divideCapped(
  claimants: readonly Claimant[],
  shares: number,
  unit: number,
): number[] {
  const limited = claimants.map(({ weight, wants }) => ({ weight, limit: exact(wants) }))
  const level = fillLevel(limited, shares)
  return claimants.map(({ weight, wants }) => {
    const due = weight.mul(level)
    return due.lt(wants) ? due.div(unit).floor().valueOf() * unit : wants
  })
}

export function requireSettled(programme: Programme): void {
  requireStatus(programme, 'open')
  if (programme.phase !== 'settled') {
    throw new Conflict(faults.notSettled({}))
  }
}

/** The people named, in order, unless the regulation's conditions bar any of them. */
export function chooseRecipients(
  programme: Programme,
  { members, excludedIds }: { members: readonly Member[]; excludedIds: ReadonlySet<string> },
  personIds: readonly string[],
): Member[] {
  requireSettled(programme)
  const { terms } = programme
  const byId = new Map(members.map((member) => [member.id, member]))
  const seen = new Set<string>()
  function faultOf(id: string): Finding | undefined {
    const member = byId.get(id)
    if (!member) {
      return programmeFaults.unknownPerson({ id })
    }
    if (seen.has(id)) {
      return faults.listedTwice({})
    }
    seen.add(id)
    if (!member.eligible || excludedIds.has(id)) {
      return faults.notEligible({})
    }
    if (terms.redistribution.originalListOnly && member.shares === 0) {
      return faults.notOnOriginalList({})
    }
    return terms.redistribution.domesticOnly && member.details.foreign
      ? faults.notDomestic({})
      : undefined
  }
  const findings = personIds.flatMap((personId) => {
    const fault = faultOf(personId)
    return fault ? { ...fault, personId } : []
  })
  refuseErrors(findings.slice(0, LIMITS.findings))
  return personIds.map((id) => byId.get(id) as Member)
}

/**
 * By the original criteria: in proportion to each person's figure under the formula, before
 * rounding.
 */
export function proposeShares(
  programme: Programme,
  people: readonly (Member & { wants: number })[],
  unit: number,
): number[] {
  const compiled = rulesOf(programme)
  const context = contextOf(programme.result.basis)
  const claimants = people.map(({ inputs, formulaShares, shares, wants }): Claimant => {
    // Someone whom the board admitted has only the board's figure.
    const result =
      formulaShares === 0 && shares > 0
        ? undefined
        : entitle(compiled, new Evaluation(inputs, context))
    return { wants, weight: result && !(result instanceof Refusal) ? result.figure : exact(shares) }
  })
  return divideCapped(claimants, programme.terms.pool - programme.confirmed, unit)
}

export function checkRound(
  { terms, confirmed, escrow }: Programme,
  round: { price: number; endsOn: string; shares: number[] },
  today: string,
): void {
  const offered = sum(round.shares)
  const unsold = terms.pool - confirmed
  const price = { field: 'price' }
  refuseErrors([
    ...(offered > unsold ? [faults.overUnsold({ offered, unsold })] : []),
    ...(terms.redistribution.price === 'same' && round.price !== terms.price
      ? [faults.samePrice(terms, price)]
      : []),
    ...(terms.redistribution.price === 'atLeast' && round.price < terms.price
      ? [faults.priceFloor(terms, price)]
      : []),
    ...(round.price > 0 && !escrow ? [programmeFaults.escrowRequired({}, price)] : []),
    ...(round.price * terms.pool > LIMITS.dong
      ? [programmeFaults.proceedsTooLarge({ limit: LIMITS.dong }, price)]
      : []),
    ...(round.endsOn < today ? [faults.pastDeadline({}, { field: 'endsOn' })] : []),
  ])
}

/** Whether the open round is this very one. Its offers are compared apart. */
export function isOpenRound({ phase, rounds }: Programme, round: Omit<Round, 'number'>): boolean {
  return phase === 'round' && isSame(rounds.at(-1), { ...round, number: rounds.length })
}
