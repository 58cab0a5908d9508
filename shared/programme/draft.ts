import { allocate } from '../allocation/allocate.ts'
import { calculate } from '../allocation/calculate.ts'
import { faults as allocationFaults } from '../allocation/messages.ts'
import { canonicalJson, sha256 } from '../core/digest.ts'
import { type Finding, isError, Refusal, refuseErrors } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import { parseOrRefuse } from '../core/validation.ts'
import type { Person } from '../roster/person.ts'
import type { Roster } from '../roster/read-roster.ts'
import { checkHeadcount, readRoster } from '../roster/read-roster.ts'
import { type PersonRecord, sheetOfRecords } from '../roster/records.ts'
import type { Rules } from '../rules/schema.ts'
import { fold } from '../vietnam/text.ts'
import { rulesOf } from './compiled-rules.ts'
import { listTotal, poolFollowsList } from './list-total.ts'
import type { Adjustable, Member } from './member.ts'
import type { Programme, ProgrammeSettings, Result } from './programme.ts'
import type { Terms } from './terms.ts'
import { termsSchema } from './terms.ts'
import { tierFindings, tierNamed } from './tiers.ts'

// A sheet of records has its header in row 1.
const FIRST_ROW = 2

export interface Draft {
  /** With the pool that the list gives, where it follows the list. */
  terms: Terms
  members: Member[]
  result: Result
  findings: Finding[]
}

/** A roster under its rules, with the board's adjustments laid over the formula's figures. */
async function calculateDraft(
  settings: ProgrammeSettings,
  people: readonly (Person & Adjustable)[],
  inputFaults: readonly Finding[] = [],
): Promise<Draft> {
  const compiled = rulesOf(settings)
  const calculable = inputFaults.length === 0 && people.length > 0
  const terms =
    calculable && poolFollowsList(settings)
      ? parseOrRefuse(termsSchema, { ...settings.terms, pool: listTotal(people) })
      : settings.terms
  const { pool } = terms
  const allocation = allocate(compiled, calculable ? people : [], pool)
  const members = people.map(({ id, name, details, inputs, adjustment }, index): Member => {
    const { eligible = false, shares = 0 } = allocation.outcomes[index] ?? {}
    return {
      id,
      name,
      details,
      inputs,
      adjustment,
      // The board's figure admits someone, and its 0 leaves them out.
      eligible: adjustment ? adjustment.shares > 0 : eligible,
      formulaShares: shares,
      shares: adjustment?.shares ?? shares,
    }
  })

  // The pool is held against the adjusted figures, not the formula's.
  const allocated = sum(members.map(({ shares }) => shares))
  const findings = calculable
    ? [
        ...allocation.findings.filter(({ code }) => code !== 'over-pool'),
        ...tierFindings(terms, people),
      ]
    : [...inputFaults]
  const complete = !findings.some(isError)
  if (complete && allocated > pool) {
    findings.unshift(allocationFaults.overPool({ allocated, pool, excess: allocated - pool }))
  }

  const result: Result = {
    basis: allocation.basis,
    headcount: members.length,
    eligible: members.filter(({ eligible }) => eligible).length,
    allocated,
    complete,
    fingerprint: await fingerprintOf(compiled.rules, terms, members),
  }
  return { terms, members, result, findings }
}

/** Covers what the board approves, and who each person is. Contact details and how to pay can be corrected afterwards. */
function fingerprintOf(rules: Rules, terms: Terms, members: readonly Member[]): Promise<string> {
  const { memoTemplate, transferCeiling, ...approvedTerms } = terms
  const people = members
    .map(
      ({ id, name, details, inputs, eligible, formulaShares, adjustment }) =>
        canonicalJson([
          id,
          name,
          details.idNumber ?? null,
          inputs,
          eligible,
          formulaShares,
          adjustment,
        ]) + (tierNamed(terms, details.tier)?.name ?? ''),
    )
    .sort()
  return sha256([canonicalJson(rules), canonicalJson(approvedTerms), ...people].join('\n'))
}

/** Reads stored people again, as a file would be read, under rules that may have changed since. */
function recheck(
  members: readonly (Person & Adjustable)[],
  rules: Rules,
): { people: (Person & Adjustable)[]; faults: Finding[] } {
  if (members.length === 0) {
    return { people: [], faults: [] }
  }
  const records = members.map(({ id, name, details, inputs }): PersonRecord => {
    const known: PersonRecord = { ...details, ...inputs }
    return {
      ...Object.fromEntries(
        rules.columns.map((column) => [column.name, known[column.name] ?? null]),
      ),
      id,
      name,
    }
  })
  const roster = readRoster([sheetOfRecords(records)], rules)
  const reread = new Map(roster.people.map(({ id, inputs }) => [id, inputs]))
  return {
    people: members.map((member) => ({
      ...member,
      inputs: { ...member.inputs, ...reread.get(member.id) },
    })),
    faults: roster.findings.filter(isError).flatMap(({ row, rows = [row], cell, ...fault }) =>
      rows.map((each) => ({
        ...fault,
        personId: each === undefined ? undefined : members[each - FIRST_ROW]?.id,
      })),
    ),
  }
}

/** A new list's people, who keep the adjustments made for them on the old one. */
function withAdjustments(
  people: readonly Person[],
  earlier: readonly Pick<Member, 'id' | 'name' | 'adjustment'>[],
): (Person & Adjustable)[] {
  // A list without staff codes is numbered by position, so the name must agree too.
  const key = ({ id, name }: { id: string; name: string }): string => `${id}|${fold(name)}`
  const adjustments = new Map(
    earlier
      .filter(({ adjustment }) => adjustment)
      .map((member) => [key(member), member.adjustment]),
  )
  return people.map((person) => ({
    ...person,
    adjustment: adjustments.size > 0 ? (adjustments.get(key(person)) ?? null) : null,
  }))
}

/** Calculates a draft again after a change to its rules, terms or people. */
export function recalculate(
  programme: Programme,
  people: readonly (Person & Adjustable)[],
): Promise<Draft> {
  const reread = recheck(people, rulesOf(programme).rules)
  return calculateDraft(programme, reread.people, reread.faults)
}

/** A draft with nobody on its roster. */
export async function newProgramme(
  settings: ProgrammeSettings & Pick<Programme, 'id' | 'companyId' | 'name' | 'createdAt'>,
): Promise<Programme> {
  const { result } = await calculateDraft(settings, [])
  return {
    ...settings,
    status: 'draft',
    phase: 'registration',
    version: 1,
    activity: 0,
    wordingHash: null,
    confirmed: 0,
    result,
    approval: null,
    schedule: null,
    escrow: null,
    formerEscrows: [],
    rounds: [],
    completion: null,
    milestones: {},
    regulation: null,
    marketPrice: null,
  }
}

/**
 * The draft that a new list gives. A fault in anyone's row refuses the list. One of the whole, such
 * as a total over the pool, can be mended in the draft.
 */
export async function draftFromRoster(
  programme: Programme,
  roster: Roster,
  earlier: readonly Member[],
): Promise<Draft> {
  const { terms } = programme
  const refusal = (): Refusal => {
    const pool = poolFollowsList(programme) ? listTotal(roster.people) : terms.pool
    return new Refusal([
      ...tierFindings(terms, roster.people).filter(isError),
      ...calculate(rulesOf(programme), roster, pool).findings,
    ])
  }
  if (roster.findings.some(isError)) {
    throw refusal()
  }
  const draft = await calculateDraft(programme, withAdjustments(roster.people, earlier))
  if (draft.findings.some((finding) => isError(finding) && finding.personId)) {
    throw refusal()
  }
  return draft
}

/** The draft with one person added or replaced, which is refused if their own row has a fault. */
export async function draftWithPerson(
  programme: Programme,
  members: readonly Member[],
  person: Person & Adjustable,
): Promise<Draft> {
  const people = members.some(({ id }) => id === person.id)
    ? members.map((member) => (member.id === person.id ? person : member))
    : [...members, person]
  checkHeadcount(people.length)
  const draft = await recalculate(programme, people)
  refuseErrors(
    draft.findings.filter((finding) => isError(finding) && finding.personId === person.id),
  )
  return draft
}
