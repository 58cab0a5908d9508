import { sql } from 'kysely'
import { type Company, type CompanyDetails, numberOf } from '../../shared/company/company.ts'
import { found } from '../../shared/core/not-found.ts'
import type { Change } from './change.ts'
import { allJson, first, jsonBoolean, query, record } from './sql.ts'

const COMPANY = record<Company>({
  id: 'c.id',
  version: 'c.version',
  details: 'json(c.details)',
  hasLogo: jsonBoolean('logo IS NOT NULL'),
  programmeCount: '(SELECT count(*) FROM programmes WHERE company_id = c.id)',
})
const COMPANIES = query.selectFrom('companies as c').select(COMPANY.as('json'))

export function loadCompanies(db: D1Database): Promise<Company[]> {
  return allJson(db, COMPANIES.orderBy(sql`c.rowid`))
}

export async function loadCompany(db: D1Database, id: string): Promise<Company> {
  return found((await allJson(db, COMPANIES.where('id', '=', id)))[0])
}

export async function findCompanyNumbered(
  db: D1Database,
  details: CompanyDetails,
): Promise<Company | undefined> {
  const number = numberOf(details)
  return number
    ? (await allJson(db, COMPANIES.where('registration_number', '=', number)))[0]
    : undefined
}

/** Fails the batch if the company, or who its employees are, has changed since it was read. */
export function saveCompany(change: Change, company: Company): Company {
  const { id, version, details } = company
  const columns = { details, registration_number: numberOf(details) }
  change.add(
    version === 0
      ? query.insertInto('companies').values({ ...columns, id, version: 1 })
      : query
          .updateTable('companies')
          .set({ ...columns, version: sql`iif(version = ${version}, version + 1, NULL)` })
          .where('id', '=', id),
  )
  return { ...company, version: version + 1 }
}

/** Drafts take the changes. Every programme takes a new registration number. */
export function passOnDetails(change: Change, id: string, changes: CompanyDetails): void {
  const { registrationNumber } = changes
  change.add(sql`UPDATE programmes SET version = version + 1,
      issuer = json_patch(issuer, iif(status = 'draft', ${changes}, ${{ registrationNumber }}))
    WHERE company_id = ${id} AND (status = 'draft' OR ${registrationNumber !== undefined})`)
}

export function deleteCompanyIfEmpty(change: Change, id: string): void {
  change.add(sql`DELETE FROM companies WHERE id = ${id} AND logo IS NULL
    AND NOT EXISTS (SELECT 1 FROM programmes WHERE company_id = ${id})`)
}

export async function loadLogo(db: D1Database, id: string): Promise<string> {
  return found(
    (await first(db, query.selectFrom('companies').select('logo').where('id', '=', id)))?.logo,
  )
}

export function saveLogo(change: Change, id: string, logo: string | null): void {
  change.add(query.updateTable('companies').set({ logo }).where('id', '=', id))
}
