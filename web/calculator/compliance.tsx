import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { complianceChecks } from '../../shared/compliance/checks.ts'
import { filingFigures } from '../../shared/compliance/figures.ts'
import { recipientsOf } from '../../shared/compliance/recipients.ts'
import type { Terms } from '../../shared/programme/terms.ts'
import { dateInVietnam } from '../../shared/vietnam/dates.ts'
import { ComplianceChecks, FilingFigures } from '../ui/compliance/compliance.tsx'
import type { Calculation } from '../ui/list/use-calculation.ts'

/** The legal checks and filing figures of an issuance that would end today. */
export function Compliance({
  terms,
  calculation: { job, result },
}: {
  terms: Terms
  calculation: Calculation
}): VNode {
  const recipients = useMemo(() => {
    if (!job || !result?.complete) {
      return undefined
    }
    return recipientsOf(
      result.people.map((person, index) => ({
        ...person,
        shares: result.outcomes[index]?.shares ?? 0,
      })),
      job.rules,
      terms,
    )
  }, [result, terms])
  return (
    <>
      <ComplianceChecks
        checks={complianceChecks(terms, { endsOn: dateInVietnam(new Date()), recipients })}
        publicCompany={terms.publicCompany}
      />
      <FilingFigures figures={filingFigures(terms, recipients)} />
    </>
  )
}
