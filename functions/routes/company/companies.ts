import type { CompanyView, companyApi } from '../../../shared/api/company.ts'
import { API_ROOT } from '../../../shared/api/contract.ts'
import { difference } from '../../../shared/audit/difference.ts'
import { type Company, logoType, newCompany } from '../../../shared/company/company.ts'
import { faults } from '../../../shared/company/messages.ts'
import { fromBase64, toBase64 } from '../../../shared/core/bytes.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import type { Call, Handlers } from '../../http/route.ts'
import { requireVersion } from '../../http/versions.ts'
import {
  findCompanyNumbered,
  loadCompanies,
  loadCompany,
  loadLogo,
  passOnDetails,
  saveCompany,
  saveLogo,
} from '../../store/companies.ts'
import { loadProgrammesOf } from '../../store/programme.ts'

function summaryOf({
  id,
  details,
}: Company): Pick<CompanyView, 'id' | 'name' | 'registrationNumber'> {
  return { id, name: details.name || null, registrationNumber: details.registrationNumber || null }
}

export function logoUrlOf({ id, hasLogo, version }: Company): string | null {
  return hasLogo ? `${API_ROOT}/companies/${id}/logo?v=${version}` : null
}

async function companyView({ db, today }: Call, company: Company): Promise<CompanyView> {
  const programmes = (await loadProgrammesOf(db, company.id)).map(
    ({ id, name, status, completion }) => ({
      id,
      name,
      status,
      endedOn: completion?.endedOn ?? null,
      issued: completion?.issued ?? null,
    }),
  )
  return {
    ...summaryOf(company),
    version: company.version,
    details: company.details,
    logoUrl: logoUrlOf(company),
    programmes,
    today,
  }
}

async function refuseTakenNumber(db: D1Database, { id, details }: Company): Promise<void> {
  const holder = await findCompanyNumbered(db, details)
  if (holder && holder.id !== id) {
    throw new Conflict(
      faults.numberTaken(
        { name: holder.details.name ?? holder.id },
        { field: 'registrationNumber' },
      ),
    )
  }
}

export const companyHandlers = {
  listCompanies: async ({ db }) => ({ companies: (await loadCompanies(db)).map(summaryOf) }),
  getCompany: async (call) => companyView(call, await loadCompany(call.db, call.params.id)),

  async createCompany(call) {
    const company = newCompany(crypto.randomUUID(), call.body)
    await refuseTakenNumber(call.db, company)
    call.change.audit('company.created', { after: call.body })
    return companyView(call, saveCompany(call.change, company))
  },

  async updateCompany(call) {
    const { db, change, body } = call
    const before = await loadCompany(db, call.params.id)
    requireVersion(call, before.version)
    const after = { ...before, details: { ...before.details, ...body } }
    const changed = difference(before.details, after.details)
    if (!changed) {
      return companyView(call, before)
    }
    await refuseTakenNumber(db, after)
    passOnDetails(change, after.id, changed.after)
    change.audit('company.changed', changed)
    return companyView(call, saveCompany(change, after))
  },

  async putLogo(call) {
    const { db, change, bytes } = call
    const company = await loadCompany(db, call.params.id)
    const logo = bytes.length > 0 ? logoType(bytes) : null
    saveLogo(change, company.id, logo && toBase64(bytes))
    change.audit('company.changed', { after: { name: company.details.name, logo } })
    return companyView(call, saveCompany(change, { ...company, hasLogo: logo !== null }))
  },

  async getLogo({ db, params }) {
    const logo = fromBase64(await loadLogo(db, params.id))
    return new Response(logo, { headers: { 'Content-Type': logoType(logo) } })
  },
} satisfies Partial<Handlers<typeof companyApi>>
