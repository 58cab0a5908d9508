import { FindingList } from '../core/finding-list.ts'
import { type Finding, refuseErrors } from '../core/findings.ts'
import { DEPARTURE_LABELS } from '../programme/departure-labels.ts'
import { DEPARTURE_REASONS, type DepartureReason } from '../programme/terms.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import type { Roster } from '../roster/read-roster.ts'
import type { Rules } from '../rules/schema.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { fold } from '../vietnam/text.ts'
import type { Departure } from './actions.ts'
import { Directory, type Listing, staffCodes } from './employees.ts'
import { faults, words } from './messages.ts'

const SPELLINGS: Record<DepartureReason, string[]> = {
  resigned: ['Thôi việc', 'Xin nghỉ', 'Xin nghỉ việc', 'Xin thôi việc', 'Tự nghỉ', 'Resigned'],
  dismissed: ['Sa thải', 'Buộc thôi việc', 'Dismissed'],
  disciplined: ['Kỷ luật', 'Disciplined'],
  retired: ['Hưu trí', 'Về hưu', 'Retired'],
  died: ['Chết', 'Từ trần', 'Đã mất', 'Died'],
  transferred: ['Điều chuyển', 'Điều chuyển nội bộ', 'Transferred'],
  contractEnded: ['Hết hạn HĐ', 'Hết hạn HĐLĐ', 'Hết hợp đồng', 'Contract ended'],
  illness: ['Ốm đau', 'Bệnh dài ngày', 'Illness'],
}

/** A sheet of leavers is a staff list with two more columns, so it is read and mended like one. */
export function departureRules(today: IsoDate): Rules {
  return {
    version: 1,
    label: words.departures,
    referenceDate: today,
    columns: [
      {
        name: 'leftOn',
        type: 'date',
        label: COMMON_FIELDS.leftOn.label,
        headers: ['Ngày', 'Ngày nghỉ', 'Ngày hiệu lực', 'Date'],
      },
      {
        name: 'reason',
        type: 'choice',
        label: words.reason,
        headers: ['Lý do nghỉ', 'Lý do nghỉ việc', 'Lý do thôi việc'],
        options: DEPARTURE_REASONS.map((id) => ({
          id,
          label: DEPARTURE_LABELS[id],
          aliases: SPELLINGS[id],
        })),
      },
    ],
    steps: [],
    checks: [],
    exclusions: [],
    shares: { label: words.departures, formula: '0' },
    rounding: { unit: 1 },
    readings: [],
  }
}

/** On this sheet, everyone has left. */
export const EXPECTED_OF_LEAVERS = ['possible-leaver', 'ids-generated']

/** A row is recorded only if it is certainly an employee's. Any other gets a warning. */
export function departuresIn(
  { people, findings: read }: Roster,
  listings: readonly Listing[],
): { departures: Departure[]; findings: Finding[] } {
  const findings = new FindingList()
  findings.addAll(read.filter(({ code }) => !EXPECTED_OF_LEAVERS.includes(code)))
  refuseErrors(findings.toArray())
  const directory = new Directory(listings)
  const names = new Set(listings.map(({ name }) => fold(name)))
  const codeOf = staffCodes(people)
  const departures = people.flatMap(({ id, name, row, sheet, details, inputs }) => {
    const known = directory.find({ code: codeOf(id), name, idNumber: details.idNumber ?? null })
    if (!known || fold(known.name) !== fold(name)) {
      const owner = directory.holderOf(details.idNumber ?? null)
      const unknown = names.has(fold(name)) ? faults.namesake : faults.notAHolder
      const fault = owner && fold(owner.name) !== fold(name) ? faults.wrongNumber : unknown
      findings.add(fault({ name: owner?.name ?? name }, { row, sheet }))
      return []
    }
    return {
      employeeId: known.employeeId,
      on: String(inputs.leftOn),
      reason: String(inputs.reason) as DepartureReason,
    }
  })
  return { departures, findings: findings.toArray() }
}
