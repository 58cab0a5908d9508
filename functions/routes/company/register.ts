import type { companyRegisterApi } from '../../../shared/api/company-register.ts'
import { CompanyRegister, registerTable } from '../../../shared/company/register.ts'
import { releaseDatesOf, releasedOn } from '../../../shared/company/release.ts'
import { found } from '../../../shared/core/not-found.ts'
import {
  type ReleaseFile,
  releaseList,
  releaseRequest,
  releaseRows,
} from '../../../shared/documents/release.ts'
import { voiceOf } from '../../../shared/documents/voice.ts'
import { sharesIn } from '../../../shared/register/parcels.ts'
import { registerDate, sortHolders } from '../../../shared/register/register.ts'
import type { OutputRow } from '../../../shared/tables/output.ts'
import { docxFile, tableFile } from '../../http/downloads.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { searchEmployees } from '../../store/employees.ts'
import { eachDetailedRecords, eachRecords } from '../../store/register.ts'
import { loadEventsOf } from '../../store/register-events.ts'
import { loadCompanyBooks } from './ledger.ts'

async function loadRegister(
  call: StaffCall,
  wanted: string | undefined,
  keepsReleases = false,
): Promise<{ register: CompanyRegister; on: string }> {
  const { completed } = await loadCompanyBooks(call)
  const on = wanted ?? registerDate(completed.at(-1) ?? { completion: null }, call.today)
  const register = new CompanyRegister(on, { keepsReleases })
  for await (const records of eachRecords(call.db, completed)) {
    register.add(records)
  }
  return { register, on }
}

export const companyRegisterHandlers = {
  async getCompanyRegister(call) {
    const { offset, limit, search } = call.query
    const { register, on } = await loadRegister(call, call.query.on)
    const wanted = search ? await searchEmployees(call.db, call.params.id, search) : undefined
    const holders = register.holders.filter(({ employeeId }) => wanted?.has(employeeId) ?? true)
    const { totals, treasury, releases } = register
    return {
      total: holders.length,
      offset,
      limit,
      on,
      ...totals,
      treasury,
      releases,
      holders: sortHolders(holders, call.query).slice(offset, offset + limit),
    }
  },

  async exportCompanyRegister(call) {
    const { register, on } = await loadRegister(call, call.query.on, true)
    return tableFile(registerTable(register, call.language), call.query.format, `so-co-phieu-${on}`)
  },

  async getReleaseDocument(call) {
    const { on, name } = call.params
    const { company, completed } = await loadCompanyBooks(call)
    const isList = found({ 'list.xlsx': true, 'request.docx': false }[name])
    const file: ReleaseFile = {
      issuer: company.details,
      voice: voiceOf(call.query.language),
      on,
      programmes: [],
    }
    const rows: OutputRow['cells'][] = []
    const events = await loadEventsOf(
      call.db,
      completed.map(({ id }) => id),
    )
    const due = completed.filter(
      (programme) =>
        releaseDatesOf(programme).includes(on) ||
        events.get(programme.id)?.some((event) => event.on === on),
    )
    for await (const records of eachDetailedRecords(call.db, due)) {
      const { programme } = records
      const released = releasedOn(records, on)
      if (released.length > 0) {
        file.programmes.push({ programme, shares: sharesIn(released), people: released.length })
      }
      for (const each of isList ? released : []) {
        rows.push(...releaseRows(programme, each, file.voice))
      }
    }
    found(file.programmes[0])
    return isList
      ? tableFile(releaseList(file, rows), 'xlsx', `danh-sach-giai-toa-${on}`)
      : docxFile(releaseRequest(file), `de-nghi-giai-toa-${on}`)
  },
} satisfies Partial<Handlers<typeof companyRegisterApi>>
