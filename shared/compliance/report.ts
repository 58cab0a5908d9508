import type { Finding } from '../findings.ts'
import type { Language } from '../language.ts'
import type { Terms } from '../programme/terms.ts'
import type { HolidayTable } from '../vietnam/working-days.ts'
import { type Circumstances, checkFindings, type LegalCheck, legalChecks, localiseCheck } from './checks.ts'
import { type Figures, filingFigures } from './figures.ts'
import { NOT_LEGAL_ADVICE } from './law.ts'
import { type Dates, type Milestone, timeline } from './timeline.ts'

export interface LegalReport {
  checks: LegalCheck<string>[]
  figures: Figures
  timeline: Milestone<string>[]
  notice: string
  findings: Finding[]
}

export function legalReport(
  terms: Terms,
  circumstances: Circumstances,
  dates: Dates,
  holidays: HolidayTable,
  language: Language,
): LegalReport {
  const checks = legalChecks(terms, circumstances)
  const { milestones, findings } = timeline(dates, holidays)
  return {
    checks: checks.map((check) => localiseCheck(check, language)),
    figures: filingFigures(terms),
    timeline: milestones.map(({ label, citation, ...milestone }) => ({
      ...milestone,
      label: label[language],
      citation: citation?.[language],
    })),
    notice: NOT_LEGAL_ADVICE[language],
    findings: [...checkFindings(checks, terms), ...findings],
  }
}
