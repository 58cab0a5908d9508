import type { Finding } from '../core/findings.ts'
import { fold } from '../vietnam/text.ts'
import { faults } from './messages.ts'
import type { Person } from './person.ts'
import type { RowReader } from './row-reader.ts'

const FAULTS = { id: faults.duplicateId, idNumber: faults.duplicateIdNumber, name: faults.sameName }
type Field = keyof typeof FAULTS

/** Finds the people who come twice, on one sheet or on two. */
export class Duplicates {
  readonly #first: Record<Field, Map<string, Person>> = {
    id: new Map(),
    idNumber: new Map(),
    name: new Map(),
  }

  findingsOf(person: Person, reader: RowReader, hasCodes: boolean): Finding[] {
    const { id, name, details, sheet } = person
    const findings: Finding[] = []
    const check = (field: Field, key: string | undefined): void => {
      const earlier = key ? this.#first[field].get(key) : undefined
      if (earlier) {
        const first =
          earlier.sheet === sheet ? String(earlier.row) : `${earlier.row} (${earlier.sheet})`
        findings.push(FAULTS[field]({ value: id, first }, reader.place(field)))
      } else if (key) {
        this.#first[field].set(key, person)
      }
    }
    check('id', id.toUpperCase())
    check('idNumber', details.idNumber)
    check('name', hasCodes || details.idNumber ? undefined : fold(name))
    return findings
  }
}
