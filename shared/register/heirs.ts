import { Refusal } from '../core/findings.ts'
import { spread } from '../core/portions.ts'
import { sum } from '../core/sum.ts'
import { faults } from './messages.ts'

export interface Heir {
  name: string
  shares: number
}

/** Who inherits one holding. Each keeps their fraction of it through dividends and buy-backs. */
export class Heirs {
  readonly #named = new Map<string, number | undefined>()
  #estate = 0

  add(name: string, shares: number | undefined, held: number): void {
    this.#estate ||= held
    this.#named.set(name, shares && Math.round((shares * this.#estate) / held))
    if (this.#given > this.#estate) {
      throw new Refusal(faults.overInherited({ held }, { field: 'shares' }))
    }
  }

  get #given(): number {
    return sum([...this.#named.values()].map((shares) => shares ?? 0))
  }

  of(held: number): Heir[] {
    const named = [...this.#named]
    const equals = named.filter(([, shares]) => shares === undefined).length
    const rest = this.#estate - this.#given
    const weights = named.map(([, shares]) =>
      shares === undefined ? rest : shares * (equals || 1),
    )
    // What no heir has been named for yet is nobody's.
    const parts = spread(held, [...weights, equals > 0 ? 0 : rest])
    return named.map(([name], index) => ({ name, shares: parts[index] ?? 0 }))
  }
}
