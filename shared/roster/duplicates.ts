import type { Finding } from '../core/findings.ts'
import { fold } from '../vietnam/text.ts'
import { faults } from './messages.ts'
import type { Person } from './person.ts'
import type { RowReader } from './row-reader.ts'

/** Finds the people who come twice, on one sheet or on two. */
export class Duplicates {
  readonly #first = new Map<string, Person>()

  findingsOf(person: Person, reader: RowReader, hasCodes: boolean): Finding[] {
    const { id, name, details, sheet } = person
    const checks = [
      { field: 'id', key: id.toUpperCase(), fault: faults.duplicateId },
      { field: 'idNumber', key: details.idNumber, fault: faults.duplicateIdNumber },
      {
        field: 'name',
        key: hasCodes || details.idNumber ? undefined : fold(name),
        fault: faults.sameName,
      },
    ]
    return checks.flatMap(({ field, key, fault }) => {
      const earlier = key ? this.#first.get(`${field}:${key}`) : undefined
      if (!earlier) {
        this.#first.set(`${field}:${key}`, person)
        return []
      }
      const first =
        earlier.sheet === sheet ? String(earlier.row) : `${earlier.row} (${earlier.sheet})`
      return fault({ value: id, first }, reader.place(field))
    })
  }
}
