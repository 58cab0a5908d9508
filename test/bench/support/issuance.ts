import type { Client } from '../../../shared/api/client.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { khanhHoa } from '../../../shared/presets/khanh-hoa-2021.ts'
import { samplePeople } from '../../../shared/presets/samples.ts'
import type { PersonRecord } from '../../../shared/roster/records.ts'
import type { FormInput } from '../../../shared/subscription/form.ts'
import { writeXlsx } from '../../../shared/tables/write-xlsx.ts'
import { addDays, dateInVietnam } from '../../../shared/vietnam/dates.ts'

export const TODAY = dateInVietnam(new Date())
export const ESCROW = { bankBin: '970418', accountNumber: '0000000001', accountName: 'CONG TY MAU' }
/** Below everyone's entitlement, so each request is confirmed in full. */
export const SHARES_EACH = 1_000
const POOL_A_PERSON = 2_500

export interface Employee {
  id: string
  name: string
  form: FormInput
  record: PersonRecord
}

/** Invented people, all eligible, with the contact details that make a real list heavy. */
export function employees(count: number): Employee[] {
  return samplePeople(khanhHoa.id, count).map((sample, index) => {
    const id = String(sample['Mã NV'])
    const name = String(sample['Họ và tên'])
    const idNumber = String(sample['Số CCCD'])
    const contact = {
      address: `${index + 1} Đường Mẫu, Phường Thử, Hà Nội`,
      phone: `09${String(index).padStart(8, '0')}`,
      email: `${id.toLowerCase()}@example.com`,
    }
    const form: FormInput = {
      ...contact,
      idNumber,
      idIssuedOn: '2021-08-15',
      idIssuedBy: 'Cục Cảnh sát quản lý hành chính về trật tự xã hội',
      shares: SHARES_EACH,
      commitments: true,
      consent: true,
      place: 'Hà Nội',
      signedName: name,
    }
    const promotion = sample['Chức vụ'] === 'Nhân viên' && { 'Chức vụ': 'Phó phòng' }
    return { id, name, form, record: { ...sample, ...promotion, ...contact } }
  })
}

export function workbookOf(
  records: readonly PersonRecord[],
  titles?: string[],
): Promise<Uint8Array> {
  return writeXlsx({
    name: 'Sheet1',
    titles,
    columns: Object.keys(records[0] ?? {}).map((title) => ({ title })),
    rows: records.map((record) => ({ cells: Object.values(record) as (string | number)[] })),
  })
}

export async function createProgramme(call: Client, headcount: number): Promise<string> {
  const pool = headcount * POOL_A_PERSON
  const { id } = await call(programmeApi.createProgramme, {
    body: {
      preset: khanhHoa.id,
      name: 'ESOP đo tốc độ',
      issuer: { name: 'Công ty Cổ phần Mẫu (hư cấu)' },
      terms: { pool, outstandingShares: pool * 50 },
    },
  })
  return id
}

export async function approve(call: Client, id: string): Promise<void> {
  await call(programmeApi.approve, {
    id,
    body: { resolutionNumber: '01/NQ-HĐQT', resolutionDate: TODAY },
  })
}

export async function open(call: Client, id: string, escrow = ESCROW): Promise<void> {
  const schedule = {
    opensOn: TODAY,
    registrationEndsOn: addDays(TODAY, 14),
    paymentEndsOn: addDays(TODAY, 21),
  }
  await call(programmeApi.open, { id, body: { ...schedule, escrow } })
}

export async function openProgramme(call: Client, staff: readonly Employee[]): Promise<string> {
  const id = await createProgramme(call, staff.length)
  await call(programmeApi.putRoster, {
    id,
    file: await workbookOf(staff.map(({ record }) => record)),
  })
  await approve(call, id)
  await open(call, id)
  return id
}
