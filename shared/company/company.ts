import { COUNTED_STATUSES } from '../compliance/circumstances.ts'
import { Conflict, Refusal } from '../core/findings.ts'
import { LIMITS } from '../core/limits.ts'
import { sum } from '../core/sum.ts'
import type { ProgrammeFacts } from '../programme/programme.ts'
import { ISSUANCE_FACTS, type Issuer, issuerSchema } from '../programme/programme.ts'
import { compact } from '../vietnam/identity.ts'
import { faults } from './messages.ts'

export const companyDetailsSchema = issuerSchema
  .omit({
    purpose: true,
    englishPurpose: true,
    useOfProceeds: true,
    englishUseOfProceeds: true,
    englishSourceOfFunds: true,
    meetingResolutionNumber: true,
    meetingResolutionDate: true,
  })
  .meta({ id: 'CompanyDetails' })

export type CompanyDetails = Omit<Issuer, keyof typeof ISSUANCE_FACTS>

/** An issuer, with what does not change between its programmes. */
export interface Company {
  id: string
  /** 0 until it is stored. */
  version: number
  details: CompanyDetails
  hasLogo: boolean
  programmeCount: number
}

export function numberOf({ registrationNumber = '' }: CompanyDetails): string | null {
  return compact(registrationNumber) || null
}

export function givenDetails(issuer: Issuer): CompanyDetails {
  return Object.fromEntries(
    Object.entries(issuer).filter(([name, value]) => value && !(name in ISSUANCE_FACTS)),
  )
}

export function newCompany(id: string, details: CompanyDetails): Company {
  return { id, version: 0, details, hasLogo: false, programmeCount: 0 }
}

export interface Candidates {
  /** The company that the request names. */
  named?: Company
  /** The one that the programme is in. */
  present?: Company
  /** The one with the issuer's registration number. */
  numbered?: Company
}

/** The company that a programme belongs to, with what it learns from the programme's issuer. */
export function companyFor(
  issuer: Issuer,
  { named, present, numbered }: Candidates,
  newId: string,
): Company {
  const number = numberOf(issuer)
  if (
    named &&
    number &&
    (numberOf(named.details) ?? numbered?.id) &&
    numberOf(named.details) !== number
  ) {
    const place = { field: 'issuer.registrationNumber' }
    throw new Refusal(
      faults.otherNumber({ number: named.details.registrationNumber ?? '—' }, place),
    )
  }
  const stays = present && (present.programmeCount === 1 || !numberOf(present.details))
  const company = named ?? numbered ?? (stays ? present : newCompany(newId, {}))
  const isPresent = company.id === present?.id
  if (!isPresent && company.programmeCount >= LIMITS.companyProgrammes) {
    throw new Conflict(faults.tooManyProgrammes({ limit: LIMITS.companyProgrammes }))
  }
  // Only a company's one programme may overwrite its details. Any other fills in blanks.
  const details =
    isPresent && company.programmeCount === 1
      ? {
          ...company.details,
          ...givenDetails(issuer),
          registrationNumber: issuer.registrationNumber,
        }
      : { ...givenDetails(issuer), ...givenDetails(company.details) }
  return { ...company, details }
}

/** Before a programme is approved or entered. */
export function checkHoldingsLimit(
  programme: ProgrammeFacts,
  programmes: readonly ProgrammeFacts[],
): void {
  const others = programmes.filter(
    ({ id, status }) => id !== programme.id && COUNTED_STATUSES.includes(status),
  )
  if (sum([programme, ...others].map(({ result }) => result.eligible)) > LIMITS.companyHoldings) {
    throw new Conflict(faults.tooManyHoldings({ limit: LIMITS.companyHoldings }))
  }
}

const SIGNATURES = {
  'image/png': /^\x89PNG/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/webp': /^RIFF.{4}WEBP/s,
}

/** SVG is refused, since it can hold a script. */
export function logoType(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 12))
  const [type] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? []
  if (!type || bytes.length > LIMITS.logoBytes) {
    throw new Refusal(faults.badLogo({}))
  }
  return type
}
