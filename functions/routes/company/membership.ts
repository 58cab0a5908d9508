// Keeps a programme in its company, and its people among that company's employees.

import { type Company, companyFor } from '../../../shared/company/company.ts'
import {
  type Link,
  type Listed,
  linkPeople,
  withKnownDetails,
} from '../../../shared/company/employees.ts'
import { faults } from '../../../shared/company/messages.ts'
import { randomToken } from '../../../shared/core/bytes.ts'
import { isSame } from '../../../shared/core/digest.ts'
import { FindingList } from '../../../shared/core/finding-list.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import type { Issuer, ProgrammeFacts } from '../../../shared/programme/programme.ts'
import type { Person } from '../../../shared/roster/person.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { fold } from '../../../shared/vietnam/text.ts'
import type { Call } from '../../http/route.ts'
import { findCompanyNumbered, loadCompany, saveCompany } from '../../store/companies.ts'
import {
  type Leaver,
  loadKnownDetails,
  loadLeavers,
  loadListings,
  loadOwnListings,
  saveLinks,
} from '../../store/employees.ts'

type Placed = Pick<ProgrammeFacts, 'id' | 'companyId'>

/** Finds or makes the company for a programme with this issuer. */
export async function placeInCompany(
  { db, change }: Call,
  issuer: Issuer,
  { named, presentId }: { named?: Company; presentId?: string },
): Promise<Company> {
  const candidates = {
    named,
    present: presentId === undefined ? undefined : await loadCompany(db, presentId),
    numbered: await findCompanyNumbered(db, issuer),
  }
  const company = companyFor(issuer, candidates, crypto.randomUUID())
  const stored = Object.values(candidates).find((each) => each?.id === company.id)
  return isSame(stored?.details, company.details) ? company : saveCompany(change, company)
}

export interface Linking {
  links: Link[]
  /** Call it after the roster's rows are written. */
  save(): void
}

/** `afresh` forgets the stored links, for a programme that has moved to another company. */
export async function linkRoster(
  { db, change }: Call,
  { id, companyId }: Placed,
  people: readonly Listed[],
  afresh?: Company,
): Promise<Linking> {
  const company = afresh ?? (await loadCompany(db, companyId))
  const isAlone = company.programmeCount === (afresh ? 0 : 1)
  const others = isAlone ? [] : await loadListings(db, companyId, id)
  const own = afresh ? new Map() : await loadOwnListings(db, id)
  const links = linkPeople(people, { others, own, newId: randomToken(9) })
  const changed = links.filter(
    ({ personId, employeeId }) => own.get(personId)?.employeeId !== employeeId,
  )
  return {
    links,
    save() {
      // Two lists that came at once would each miss the other's people.
      if (changed.length > 0 && !isAlone) {
        saveCompany(change, company)
      }
      saveLinks(change, id, changed)
    },
  }
}

function leaverFinding(
  { name, on, reason }: Leaver,
  place: Pick<Finding, 'personId' | 'row' | 'sheet'>,
): Finding {
  return faults.leaver({ name, date: formatDate(on), reason: DEPARTURE_LABELS[reason] }, place)
}

const MOST_LEAVERS_NAMED = 200

/** A warning for each person on a stored roster who has left the company. */
export async function leaversOn(db: D1Database, programme: Placed): Promise<Finding[]> {
  return (await loadLeavers(db, programme))
    .flatMap((leaver) =>
      leaver.personId === null ? [] : leaverFinding(leaver, { personId: leaver.personId }),
    )
    .slice(0, MOST_LEAVERS_NAMED)
}

/** Fills a new list's blanks from earlier programmes, and says what the company knows against it. */
export async function meetKnownPeople(
  db: D1Database,
  programme: Placed,
  people: readonly Person[],
  links: readonly Link[],
): Promise<Finding[]> {
  const known = links.filter(({ knownAs }) => knownAs !== undefined)
  if (known.length === 0 && !links.some(({ sharesNumberWith }) => sharesNumberWith)) {
    return []
  }
  const details = await loadKnownDetails(
    db,
    known.map(({ employeeId }) => employeeId),
  )
  const leavers = new Map(
    (await loadLeavers(db, programme)).map((leaver) => [leaver.employeeId, leaver]),
  )
  const findings = new FindingList()
  let filled = 0
  for (const [index, person] of people.entries()) {
    const { employeeId, knownAs, sharesNumberWith } = found(links[index])
    const { id: personId, name, row, sheet } = person
    const leaver = leavers.get(employeeId)
    const earlier = details.get(employeeId)
    if (leaver) {
      findings.add(leaverFinding(leaver, { personId, row, sheet }))
    }
    if (sharesNumberWith) {
      findings.add(faults.sharedNumber({ name, known: sharesNumberWith }, { personId, row, sheet }))
    } else if (knownAs !== undefined && knownAs !== name && fold(knownAs) !== fold(name)) {
      findings.add(faults.otherName({ name, known: knownAs }, { personId, row, sheet }))
    } else if (earlier) {
      const fuller = withKnownDetails(person.details, earlier)
      filled += Number(fuller !== person.details)
      person.details = fuller
    }
  }
  return [...findings.toArray(), ...(filled > 0 ? [faults.detailsKnown({ people: filled })] : [])]
}
