import type Fraction from 'fraction.js'
import { attempt, type Finding, Refusal } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import type { Person } from '../roster/person.ts'
import type { CompiledRules } from '../rules/compile.ts'
import { Evaluation } from '../rules/evaluation.ts'
import { exact, toRatio } from '../rules/exact.ts'
import { assess, canCalculate, entitle, holds } from './assess.ts'
import { settleDemand } from './demand.ts'
import { FaultLog } from './fault-log.ts'
import { fillLevel } from './fill.ts'
import { faults } from './messages.ts'
import { checkTotals, Tally } from './totals.ts'
import { ValueCache } from './value-cache.ts'

export interface Outcome {
  eligible: boolean
  /** By the formula, with the remainder if they take it. */
  entitlement: number
  /** The entitlement, or what was granted of a request. */
  shares: number
}

/** The figures that depend on the whole list. With them, one person can be explained alone. */
export interface Basis {
  pool: number
  /** Exact, as `numerator/denominator`. */
  totals: Record<string, string>
  /** What every figure is multiplied by, to pass on what some had over the cap. */
  capLevel?: string
  remainder?: { personId: string; shares: number }
  /** The sum of eligible people's requests, when requests were settled. */
  requested?: number
}

export interface Allocation {
  basis: Basis
  /** In the list's order. */
  outcomes: Outcome[]
  allocated: number
  /** False when a fault left someone's figure unknown. A total over the pool is still complete. */
  complete: boolean
  findings: Finding[]
}

/** An eligible person whose row has no error. */
interface EligibleRow {
  person: Person
  outcome: Outcome
  /** Their position in the list. */
  index: number
}

/** Divides a pool among a list by the rules. The order of the list changes nobody's shares. */
export function allocate(
  compiled: CompiledRules,
  people: readonly Person[],
  pool: number,
): Allocation {
  const totals = new Map<string, Fraction>()
  const context = { pool: exact(pool), totals }
  const log = new FaultLog()
  const basis: Basis = { pool, totals: {} }

  const tallies = compiled.totals.map((total) => new Tally(total, log))
  const firstTallies = tallies.filter(({ total }) => !total.usesTotal)
  const cache = new ValueCache(
    context,
    compiled.totals.flatMap(({ reads }) => reads),
    people.length,
  )

  const eligible: EligibleRow[] = []
  const outcomes = people.map((person, index): Outcome => {
    const evaluation = new Evaluation(person.inputs, context)
    const assessment = assess(compiled, evaluation)
    const outcome = { eligible: assessment.exclusions.length === 0, entitlement: 0, shares: 0 }
    if (assessment.findings.length > 0) {
      log.report(assessment.findings, person)
    }
    if (!canCalculate(assessment)) {
      return outcome
    }
    for (const tally of firstTallies) {
      tally.add(person, evaluation)
    }
    cache.keep(index, evaluation)
    eligible.push({ person, outcome, index })
    return outcome
  })

  for (const tally of tallies) {
    if (tally.total.usesTotal) {
      for (const { person, index } of eligible) {
        tally.add(person, cache.resume(index, person.inputs))
      }
    }
    for (const [key, figure] of tally.figures) {
      totals.set(key, figure)
      basis.totals[key] = toRatio(figure)
    }
  }

  // A total that misses someone would only give further, misleading faults.
  if (log.clean || compiled.totals.length === 0) {
    checkTotals(compiled, eligible, cache, log)
    const capLevel = compiled.cap && capLevelOf(compiled, eligible, cache, log)
    basis.capLevel = capLevel && toRatio(capLevel)
    entitleAll(compiled, eligible, cache, log, capLevel)
  }
  if (log.clean) {
    basis.remainder = giveRemainder(compiled, eligible, cache, pool, log)
  }
  for (const { outcome } of eligible) {
    outcome.shares = outcome.entitlement
  }
  if (log.clean && compiled.rules.demandFirst) {
    basis.requested = grantRequests(eligible, pool)
  }

  const complete = log.clean
  const allocated = sum(outcomes.map((outcome) => outcome.shares))
  if (complete && eligible.length === 0) {
    log.report([faults.nobodyEligible({})])
  }
  if (complete && allocated > pool) {
    log.report([faults.overPool({ allocated, pool, excess: allocated - pool })])
  }
  return { basis, outcomes, allocated, complete, findings: log.findings.toArray() }
}

function capLevelOf(
  compiled: CompiledRules,
  eligible: readonly EligibleRow[],
  cache: ValueCache,
  log: FaultLog,
): Fraction | undefined {
  const entitlementOf = cache.memoise((evaluation) => entitle(compiled, evaluation))
  // Those with a fault are reported when everyone is given their shares.
  const claimants = eligible.flatMap(({ person, index }) => {
    const own = entitlementOf(index, person.inputs)
    return own instanceof Refusal || !own.limit ? [] : { weight: own.figure, limit: own.limit }
  })
  const level = attempt(() => fillLevel(claimants))
  if (level instanceof Refusal) {
    log.report(level.findings.map((finding) => ({ ...finding, part: 'cap' })))
    return undefined
  }
  return level
}

function entitleAll(
  compiled: CompiledRules,
  eligible: readonly EligibleRow[],
  cache: ValueCache,
  log: FaultLog,
  capLevel: Fraction | undefined,
): void {
  const entitlementOf = cache.memoise((evaluation) => entitle(compiled, evaluation, capLevel))
  for (const { person, outcome, index } of eligible) {
    const entitlement = entitlementOf(index, person.inputs)
    if (entitlement instanceof Refusal) {
      log.report(entitlement.findings, person)
    } else {
      outcome.entitlement = entitlement.rounded
    }
  }
}

function giveRemainder(
  { takesRemainder, cap }: CompiledRules,
  eligible: readonly EligibleRow[],
  cache: ValueCache,
  pool: number,
  log: FaultLog,
): Basis['remainder'] {
  if (!takesRemainder) {
    return undefined
  }
  const recipients = eligible.filter(({ person, index }) => {
    const takes = holds(takesRemainder, cache.resume(index, person.inputs))
    if (takes instanceof Refusal) {
      log.report(takes.findings, person)
    }
    return takes === true
  })
  const { label, name } = takesRemainder.part
  const [recipient] = recipients
  if (!recipient) {
    log.report([faults.noRecipient({ label }, { part: name })])
    return undefined
  }
  if (recipients.length > 1) {
    const fault = faults.severalRecipients({ label, count: recipients.length }, { part: name })
    for (const { person } of recipients) {
      log.report([fault], person)
    }
    return undefined
  }
  const left = pool - sum(eligible.map(({ outcome }) => outcome.entitlement))
  const limit = cap?.behaviour.evaluate(cache.resume(recipient.index, recipient.person.inputs))
  const room = limit ? limit.floor().valueOf() - recipient.outcome.entitlement : left
  const shares = Math.max(0, Math.min(left, room))
  recipient.outcome.entitlement += shares
  return { personId: recipient.person.id, shares }
}

function grantRequests(eligible: readonly EligibleRow[], pool: number): number | undefined {
  if (eligible.every(({ person }) => person.requested === undefined)) {
    return undefined
  }
  const claims = eligible.map(({ person, outcome }) => ({
    requested: person.requested ?? 0,
    entitlement: outcome.entitlement,
  }))
  const granted = settleDemand(claims, pool)
  for (const [index, { outcome }] of eligible.entries()) {
    outcome.shares = granted[index] ?? 0
  }
  return sum(claims.map((claim) => claim.requested))
}
