import { FindingList } from '../core/finding-list.ts'
import type { Finding } from '../core/findings.ts'
import { refuseErrors } from '../core/findings.ts'
import type { Member } from '../programme/member.ts'
import type { Roster } from '../roster/read-roster.ts'
import { fold } from '../vietnam/text.ts'
import { faults } from './messages.ts'

/** The board's list, row by row. It refuses a row that is not certainly one person's. */
export function offersIn(
  { people, findings: read }: Roster,
  members: readonly Member[],
): { offers: { personId: string; name: string; shares: number }[]; findings: Finding[] } {
  const findings = new FindingList()
  const hasCodes = !read.some(({ code }) => code === 'ids-generated')
  findings.addAll(read.filter(({ code }) => code !== 'ids-generated'))
  const byName = Map.groupBy(members, ({ name }) => fold(name))
  // A row's number on this list says nothing of its number on the roster.
  const isNumbered = people.every(({ id }) => /^\d+$/.test(id)) && people[0]?.id === '1'
  const offers = people.flatMap(({ id, name, details, inputs, row, sheet }) => {
    const code = hasCodes && !isNumbered ? id.toUpperCase() : undefined
    const named = (byName.get(fold(name)) ?? []).filter(
      (member) =>
        (!code || member.id.toUpperCase() === code) &&
        (!details.idNumber || (member.details.idNumber ?? details.idNumber) === details.idNumber),
    )
    const [member, namesake] = named
    if (!member || namesake) {
      findings.add((member ? faults.namesakes : faults.notListed)({ name }, { row, sheet }))
      return []
    }
    return { personId: member.id, name: member.name, shares: Number(inputs.published) }
  })
  refuseErrors(findings.toArray())
  return { offers: offers.filter(({ shares }) => shares > 0), findings: findings.toArray() }
}
