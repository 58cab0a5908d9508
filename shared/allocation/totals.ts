import type Fraction from 'fraction.js'
import type { Finding } from '../core/findings.ts'
import { Refusal } from '../core/findings.ts'
import { joinTexts } from '../core/language.ts'
import type { Person } from '../roster/person.ts'
import type { CompiledRules } from '../rules/compile.ts'
import type { Evaluation } from '../rules/evaluation.ts'
import { showFigure } from '../rules/exact.ts'
import { personFaults, words } from '../rules/messages.ts'
import { RunningTotal } from '../rules/running-total.ts'
import type { Total } from '../rules/steps/total.ts'
import { runPart } from './assess.ts'
import type { FaultLog } from './fault-log.ts'
import type { ValueCache } from './value-cache.ts'

/** One total, as it is added up. */
export class Tally {
  readonly total: Total
  readonly #sums = new Map<string, RunningTotal>()
  readonly #log: FaultLog
  readonly #addContribution = (evaluation: Evaluation): void =>
    this.#sumAt(this.total.keyOf(evaluation)).add(this.total.contribution.evaluate(evaluation))

  constructor(total: Total, log: FaultLog) {
    this.total = total
    this.#log = log
    if (total.step.by === undefined) {
      this.#sumAt(total.step.name)
    }
  }

  /** By their keys in the context, in an order that the list's does not change. */
  get figures(): [string, Fraction][] {
    return [...this.#sums.keys()].sort().map((key) => [key, this.#sumAt(key).figure])
  }

  add(person: Person, evaluation: Evaluation): void {
    const added = runPart(this.total.step, this.#addContribution, evaluation)
    if (added instanceof Refusal) {
      this.#log.report(added.findings, person)
    }
  }

  #sumAt(key: string): RunningTotal {
    let running = this.#sums.get(key)
    if (!running) {
      running = new RunningTotal()
      this.#sums.set(key, running)
    }
    return running
  }
}

/** Gives each warning that reads a total. One that reads no more is about a group, or the list. */
export function checkTotals(
  { totalChecks }: CompiledRules,
  eligible: readonly { person: Person; index: number }[],
  cache: ValueCache,
  log: FaultLog,
): void {
  for (const { part, behaviour, totals, isPersonal } of totalChecks) {
    const testedGroups = new Set<string>()
    const inspect = (evaluation: Evaluation): Finding | undefined => {
      const group = totals.map((total) => total.keyOf(evaluation)).join()
      const isTested = !isPersonal && testedGroups.has(group)
      testedGroups.add(group)
      if (isTested || !behaviour(evaluation)) {
        return undefined
      }
      const stated = totals.map((total) =>
        words.labelled({
          label: total.labelFor(evaluation),
          fault: showFigure(total.evaluate(evaluation)),
        }),
      )
      return personFaults.totalWarning(
        { label: part.label, totals: joinTexts(stated, '; ') },
        { part: part.name },
      )
    }
    for (const { person, index } of eligible) {
      const found = runPart(part, inspect, cache.resume(index, person.inputs))
      if (found) {
        log.report(
          found instanceof Refusal ? found.findings : [found],
          isPersonal ? person : undefined,
        )
      }
    }
  }
}
