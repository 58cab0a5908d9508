import type { Finding } from '../core/findings.ts'
import type { Language } from '../core/language.ts'
import { withOwnFigures } from '../presets/borrowed.ts'
import type { Terms } from '../programme/terms.ts'
import type { HolidayTable } from '../vietnam/working-days.ts'
import {
  type Circumstances,
  type ComplianceCheck,
  checkFindings,
  complianceChecks,
  localiseCheck,
} from './checks.ts'
import { type Figures, filingFigures } from './figures.ts'
import { NOT_LEGAL_ADVICE } from './law.ts'
import { type Dates, type Milestone, timeline } from './timeline.ts'

export interface ComplianceReport {
  checks: ComplianceCheck<string>[]
  figures: Figures
  timeline: Milestone<string>[]
  notice: string
  findings: Finding[]
}

export function complianceReport(
  terms: Terms,
  circumstances: Circumstances,
  dates: Dates,
  holidays: HolidayTable,
  language: Language,
): ComplianceReport {
  const checks = complianceChecks(terms, circumstances)
  const { milestones, findings } = timeline(dates, holidays)
  return {
    checks: checks.map((check) => localiseCheck(check, language)),
    figures: filingFigures(
      withOwnFigures(terms, circumstances.unconfirmed ?? []),
      circumstances.recipients,
    ),
    timeline: milestones.map(({ label, citation, ...milestone }) => ({
      ...milestone,
      label: label[language],
      citation: citation?.[language],
    })),
    notice: NOT_LEGAL_ADVICE[language],
    findings: [...checkFindings(checks, terms), ...findings],
  }
}
