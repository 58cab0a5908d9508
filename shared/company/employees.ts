// Which roster rows are one person. A wrong join would show one person another's holdings.

import type { Details } from '../roster/details.ts'
import { givenName } from '../vietnam/names.ts'
import { fold } from '../vietnam/text.ts'

/** One way in which an employee has been listed. */
export interface Listing {
  employeeId: string
  /** Null where the list numbered its rows, which is no staff code. */
  code: string | null
  name: string
  idNumber: string | null
}

export interface Listed {
  id: string
  name: string
  details: Details
}

/** A list with a person of one of these codes is taken to number its rows. */
export const FIRST_ROW_NUMBERS = ['1', '2', '3']

/** Gives the function that tells a person's real staff code. */
export function staffCodes(people: readonly Pick<Listed, 'id'>[]): (id: string) => string | null {
  const isNumbered = people.some(({ id }) => FIRST_ROW_NUMBERS.includes(id))
  return (id) => (isNumbered && /^[1-9]\d*$/.test(id) ? null : id)
}

/** Accents count, since Dung and Dũng are two people. */
function aliasOf({ code, name }: Pick<Listing, 'code' | 'name'>): string | undefined {
  return code && name ? `${code.toUpperCase()} ${name.toLowerCase()}` : undefined
}

function only(listings: readonly Listing[] = []): Listing | undefined {
  return listings.every(({ employeeId }) => employeeId === listings[0]?.employeeId)
    ? listings[0]
    : undefined
}

/** A company's employees, to be found by how a list names them. */
export class Directory {
  readonly #byIdNumber: Map<string | null, Listing[]>
  readonly #byAlias: Map<string | undefined, Listing[]>
  readonly #numbered: Set<string>

  constructor(listings: readonly Listing[]) {
    const numbered = listings.filter(({ idNumber }) => idNumber)
    this.#byIdNumber = Map.groupBy(numbered, ({ idNumber }) => idNumber)
    this.#byAlias = Map.groupBy(listings.filter(aliasOf), aliasOf)
    this.#numbered = new Set(numbered.map(({ employeeId }) => employeeId))
  }

  /** Whose ID number this is, however they are named. */
  holderOf(idNumber: string | null): Listing | undefined {
    return this.#byIdNumber.get(idNumber)?.[0]
  }

  /**
   * By ID number or, if either side has none, by both a real staff code and the name. A number
   * under both another code and another given name is taken for a typing mistake.
   */
  find(person: Omit<Listing, 'employeeId'>): Listing | undefined {
    const sameNumber = this.#byIdNumber.get(person.idNumber)
    if (sameNumber) {
      const sameName = sameNumber.filter(({ name }) => fold(name) === fold(person.name))
      const plausible = sameNumber.filter(
        ({ code, name }) =>
          (code !== null && code.toUpperCase() === person.code?.toUpperCase()) ||
          givenName(fold(name)) === givenName(fold(person.name)),
      )
      return only(sameName) ?? only(plausible)
    }
    const known = only(this.#byAlias.get(aliasOf(person)))
    return known && person.idNumber && this.#numbered.has(known.employeeId) ? undefined : known
  }
}

export interface Link {
  personId: string
  employeeId: string
  /** As other programmes list them. */
  knownAs?: string
  /** Another employee who is listed with their ID number. */
  sharesNumberWith?: string
}

/**
 * The employee for each person of a roster. `own` are its rows as they were stored, by staff code:
 * one that has not changed keeps its employee, whom HR may have chosen.
 */
export function linkPeople(
  people: readonly Listed[],
  {
    others,
    own,
    newId,
  }: { others: readonly Listing[]; own: ReadonlyMap<string, Listing>; newId: string },
): Link[] {
  const directory = new Directory(others)
  const knownAs = new Map(others.map(({ employeeId, name }) => [employeeId, name]))
  const codeOf = staffCodes(people)
  const candidates = people.map(({ id, name, details: { idNumber = null } }, position) => {
    const stored = own.get(id)
    const isUnchanged = stored?.name === name && (idNumber === null || idNumber === stored.idNumber)
    const listing = isUnchanged ? stored : directory.find({ code: codeOf(id), name, idNumber })
    return {
      personId: id,
      position,
      owner: directory.holderOf(idNumber),
      employeeId: listing?.employeeId,
      isCertain: isUnchanged || (idNumber !== null && listing?.idNumber === idNumber),
    }
  })
  // One employee has one row in a programme.
  const takers = new Map(
    [
      ...candidates.filter(({ isCertain }) => !isCertain),
      ...candidates.filter(({ isCertain }) => isCertain),
    ].map(({ employeeId, position }) => [employeeId, position]),
  )
  return candidates.map(({ personId, position, employeeId: match, owner }) => {
    const employeeId = match && takers.get(match) === position ? match : `${newId}-${position}`
    const known = knownAs.get(employeeId)
    return {
      personId,
      employeeId,
      knownAs: known,
      sharesNumberWith: known === undefined ? owner?.name : undefined,
    }
  })
}

/** What belongs to the person, and not to their place in one year's company. */
const LASTING = [
  'idNumber',
  'address',
  'phone',
  'email',
  'securitiesAccount',
  'securitiesCompany',
  'foreign',
] as const
const OF_THE_CARD = ['idIssuedOn', 'idIssuedBy'] as const

export interface KnownDetails {
  roster: Details
  /** From their latest form. */
  form: Details | null
}

/** A list's details, with its blanks filled from the last programme. It is the same object if none is. */
export function withKnownDetails(details: Details, { roster, form }: KnownDetails): Details {
  // What someone typed for themselves must never decide whose holdings they see.
  const known = { ...roster, ...form, idNumber: roster.idNumber }
  const isSameCard = (details.idNumber ?? roster.idNumber) === (form?.idNumber ?? roster.idNumber)
  const blanks = [...LASTING, ...(isSameCard ? OF_THE_CARD : [])].filter(
    (field) => details[field] === undefined && known[field] !== undefined,
  )
  return blanks.length === 0
    ? details
    : { ...details, ...Object.fromEntries(blanks.map((field) => [field, known[field]])) }
}
