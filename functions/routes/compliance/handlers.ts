import type { complianceApi } from '../../../shared/api/compliance.ts'
import { nextMilestone } from '../../../shared/compliance/circumstances.ts'
import { NOT_LEGAL_ADVICE } from '../../../shared/compliance/law.ts'
import { complianceReport } from '../../../shared/compliance/report.ts'
import { datesOf, timeline } from '../../../shared/compliance/timeline.ts'
import { calendarFile } from '../../http/downloads.ts'
import type { Handlers } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { loadProgramme } from '../../store/programme.ts'
import { loadHolidays } from '../../store/settings.ts'
import { loadPresentCircumstances } from './circumstances.ts'

export const complianceHandlers = {
  async getCompliance(call) {
    const programme = await loadProgramme(call.db, call.params.id)
    const report = complianceReport(
      programme.terms,
      await loadPresentCircumstances(call, programme),
      datesOf(programme),
      await loadHolidays(call.db),
      call.language,
    )
    return {
      ...report,
      next: nextMilestone(programme, report.timeline, call.today)?.code ?? null,
      findings: localised(report.findings, call),
    }
  },

  async getCalendar({ db, params, language, now }) {
    const programme = await loadProgramme(db, params.id)
    const { milestones } = timeline(datesOf(programme), await loadHolidays(db))
    const days = milestones.map(({ code, on, label, citation }) => ({
      id: `${programme.id}-${code}`,
      on,
      summary: `${label[language]} (${programme.name})`,
      description: [citation, NOT_LEGAL_ADVICE]
        .flatMap((text) => text?.[language] ?? [])
        .join('. '),
    }))
    return calendarFile(programme, days, now)
  },
} satisfies Handlers<typeof complianceApi>
