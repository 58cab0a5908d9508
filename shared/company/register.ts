import type { Language } from '../core/language.ts'
import { found } from '../core/not-found.ts'
import type { Holding } from '../register/holder.ts'
import { holdingWords } from '../register/messages.ts'
import { type Records, registerOn } from '../register/register.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import type { Output } from '../tables/output.ts'
import { formatDate, type IsoDate } from '../vietnam/dates.ts'

export interface Totals {
  shares: number
  locked: number
  free: number
  sharesToSellBack: number
}

export interface CompanyHolder extends Totals {
  employeeId: string
  name: string
  departure: Holding['departure']
  holdings: {
    programmeId: string
    personId: string
    shares: number
    locked: number
    free: number
  }[]
  /** In the order of the register's dates. Only an export asks for them. */
  releases?: Record<IsoDate, number>
}

export function noShares(): Totals {
  return { shares: 0, locked: 0, free: 0, sharesToSellBack: 0 }
}

export function addTo(totals: Totals, holding: Totals): Totals {
  totals.shares += holding.shares
  totals.locked += holding.locked
  totals.free += holding.free
  totals.sharesToSellBack += holding.sharesToSellBack
  return totals
}

/** Every programme's register on one date, by employee. It takes them one at a time, oldest first. */
export class CompanyRegister {
  readonly totals = noShares()
  treasury = 0
  readonly #on: IsoDate
  readonly #keepsReleases: boolean
  readonly #holders = new Map<string, CompanyHolder>()
  readonly #releases = new Map<IsoDate, { shares: number; people: Set<CompanyHolder> }>()

  constructor(on: IsoDate, { keepsReleases = false } = {}) {
    this.#on = on
    this.#keepsReleases = keepsReleases
  }

  add(records: Records): void {
    const { holdings, treasury } = registerOn(records, this.#on)
    this.treasury += treasury
    for (const [index, holding] of holdings.entries()) {
      const { personId, name, shares, locked, free, departure } = holding
      const { employeeId } = found(records.purchases[index])
      const holder = this.#holders.get(employeeId) ?? {
        employeeId,
        name,
        departure,
        ...noShares(),
        holdings: [],
      }
      this.#holders.set(employeeId, holder)
      holder.name = name || holder.name
      holder.departure = departure
      holder.holdings.push({ programmeId: records.programme.id, personId, shares, locked, free })
      addTo(holder, holding)
      addTo(this.totals, holding)
      this.#addReleases(holder, holding)
    }
  }

  #addReleases(holder: CompanyHolder, { releases }: Holding): void {
    for (const { on, shares } of releases) {
      const release = this.#releases.get(on) ?? { shares: 0, people: new Set() }
      this.#releases.set(on, release)
      release.shares += shares
      release.people.add(holder)
      if (this.#keepsReleases) {
        holder.releases ??= {}
        holder.releases[on] = (holder.releases[on] ?? 0) + shares
      }
    }
  }

  get holders(): CompanyHolder[] {
    return [...this.#holders.values()]
  }

  get releases(): { on: IsoDate; shares: number; people: number }[] {
    return [...this.#releases]
      .map(([on, { shares, people }]) => ({ on, shares, people: people.size }))
      .sort((one, other) => one.on.localeCompare(other.on))
  }
}

/** With a column for each coming release. */
export function registerTable({ holders, releases }: CompanyRegister, language: Language): Output {
  const { id, name } = COMMON_FIELDS
  const { shares, locked, free, owed, releasedOn } = holdingWords
  const titles = [
    id.label,
    name.label,
    shares,
    locked,
    free,
    owed,
    ...releases.map(({ on }) => releasedOn({ date: formatDate(on) })),
  ]
  return {
    name: holdingWords.holdings[language],
    columns: titles.map((title, index) => ({
      title: title[language],
      width: index === 1 ? 30 : 16,
    })),
    rows: holders.map((holder) => ({
      cells: [
        holder.holdings.at(-1)?.personId,
        holder.name,
        holder.shares,
        holder.locked,
        holder.free,
        holder.sharesToSellBack,
        ...releases.map(({ on }) => holder.releases?.[on]),
      ],
    })),
  }
}
