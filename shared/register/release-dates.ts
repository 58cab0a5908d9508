import { LAW } from '../compliance/law.ts'
import { type Finding, Refusal, refuseErrors } from '../core/findings.ts'
import type { Programme } from '../programme/programme.ts'
import { releaseMonths } from '../programme/tiers.ts'
import { addMonths, daysBetween, formatDate } from '../vietnam/dates.ts'
import { releaseDates } from './lock-up.ts'
import { faults } from './messages.ts'
import { END_OF_TIME } from './register.ts'

const MOST_DAYS_ASTRAY = 31

/** Refuses the depository's dates if they cannot be right, and warns if they look mistyped. */
export function checkReleaseDates({
  milestones: { releasesOn = [] },
  terms,
  completion,
}: Programme): Finding[] {
  if (releasesOn.length === 0) {
    return []
  }
  const place = { field: 'releasesOn' }
  const endedOn = completion?.endedOn ?? END_OF_TIME
  const count = releaseMonths(terms).length
  if (
    releasesOn.length !== count ||
    releasesOn.some((date, index) => date < (releasesOn[index - 1] ?? endedOn))
  ) {
    throw new Refusal(faults.releaseDates({ count }, place))
  }
  const least = LAW.lockUp.months
  const findings = [...releaseDates({ terms, milestones: {} }, endedOn)].flatMap(
    ([months, usual], index) => {
      const date = releasesOn[index] ?? usual
      // Under the legal year, or most of a year before the regulation's own date.
      const earliest = addMonths(endedOn, Math.max(Math.min(months, least), months - least / 2))
      if (terms.publicCompany && date < earliest) {
        return faults.releaseTooEarly({ date: formatDate(earliest) }, place)
      }
      return Math.abs(daysBetween(usual, date)) > MOST_DAYS_ASTRAY
        ? faults.releaseMoved({ date: formatDate(date), usual: formatDate(usual) }, place)
        : []
    },
  )
  refuseErrors(findings)
  return findings
}
