import type { Finding } from '../../../shared/core/findings.ts'
import { isError } from '../../../shared/core/findings.ts'
import { acceptDifferences } from '../../../shared/payments/differences.ts'
import type { Call } from '../../http/route.ts'

/** Refuses a step that the bank contradicts, unless staff give a reason for the audit trail. */
export function acceptAndAudit(
  { change }: Call,
  programmeId: string,
  differences: readonly Finding[],
  reason: string | undefined,
): Finding[] {
  const warnings = acceptDifferences(differences, reason)
  const accepted = differences.filter(isError).map(({ message }) => message)
  if (accepted.length > 0) {
    change.audit('programme.difference-accepted', {
      programmeId,
      reason,
      after: { differences: accepted },
    })
  }
  return warnings
}
