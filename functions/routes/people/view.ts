import type { PersonView } from '../../../shared/api/people.ts'
import { amountDue, confirmedShares } from '../../../shared/ledger/account.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import { explainMember } from '../../../shared/programme/member.ts'
import type { PersonRecord } from '../../../shared/roster/records.ts'
import { localiseLine } from '../../../shared/rules/explain.ts'
import { unansweredOffer } from '../../../shared/subscription/offer.ts'
import type { Participation } from '../../../shared/subscription/subscription.ts'
import { visibleTo } from '../../auth/redact.ts'
import type { StaffCall } from '../../http/route.ts'

/** A person as staff see them. */
export function personView(
  { actor, language }: StaffCall,
  { programme, participant }: Participation,
): PersonView {
  const { id, name, version, inputs, eligible, formulaShares, adjustment, exclusion, erased } =
    participant
  const explanation = explainMember(rulesOf(programme), participant, programme.result.basis)
  return {
    id,
    name,
    version,
    inputs,
    eligible,
    formulaShares,
    adjustment,
    exclusion,
    erased,
    details: visibleTo(actor, participant.details),
    employeeId: participant.employeeId,
    entitlement: participant.shares,
    openOffer: unansweredOffer(programme, participant) ?? null,
    explanation: explanation.map((line) => localiseLine(line, language)),
    subscriptions: participant.subscriptions.map(
      ({ round, shares, channel, submittedAt, signedOn, form }) => ({
        round,
        shares,
        channel,
        submittedAt,
        signedOn,
        form: form && (visibleTo(actor, { ...form }) as PersonRecord),
      }),
    ),
    confirmed: confirmedShares(participant),
    amountDue: amountDue(participant),
    amountPaid: participant.paid,
  }
}
