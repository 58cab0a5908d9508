import { Conflict } from '../../../shared/core/findings.ts'
import { signedForms } from '../../../shared/documents/subscription-form.ts'
import type { Answer } from '../../../shared/subscription/answer.ts'
import { acceptAnswer } from '../../../shared/subscription/answer.ts'
import { faults } from '../../../shared/subscription/messages.ts'
import type { Participation } from '../../../shared/subscription/subscription.ts'
import { latestForm, requireNotErased } from '../../../shared/subscription/subscription.ts'
import { employeeView } from '../../../shared/subscription/view.ts'
import type { EmployeeView } from '../../../shared/subscription/view-schema.ts'
import { messages } from '../../auth/messages.ts'
import { parseJson } from '../../http/body.ts'
import { pdfFile } from '../../http/downloads.ts'
import { hostingOf } from '../../http/hosting.ts'
import { Failure } from '../../http/problems.ts'
import type { Call } from '../../http/route.ts'
import { loadByLink } from '../../store/participants.ts'
import { addAnswer } from '../../store/subscription.ts'
import { tell } from '../invitations/news.ts'
import { loadPortfolio } from '../register/holdings.ts'

export function requireLive(linked: Awaited<ReturnType<typeof loadByLink>>): Participation {
  if (!linked) {
    throw new Failure(401, messages.unknownLink({}))
  }
  if (linked.isRevoked) {
    throw new Failure(401, messages.revokedLink({}))
  }
  return linked
}

/** The only way that an employee's request reaches a record is through their own link. */
export async function loadOwn({
  db,
  linkHash,
}: Call & { linkHash: string }): Promise<Participation> {
  return requireLive(await loadByLink(db, linkHash))
}

/** Takes a form or a refusal, from the employee or from paper. The same again changes nothing. */
export async function recordAnswer(
  call: Call,
  participation: Participation,
  { declines, ...given }: Pick<Answer, 'channel' | 'round' | 'signedOn'> & { declines: boolean },
): Promise<Participation> {
  const { change, language, today } = call
  const readForm = declines ? undefined : () => parseJson(call.bytes)
  const answer = {
    ...given,
    readForm,
    language,
    hosting: hostingOf(call.env),
    submittedAt: change.at,
  }
  const accepted = acceptAnswer(participation, answer, today)
  if (!accepted) {
    return participation
  }
  const { programme } = participation
  const { round, shares, channel } = accepted.subscription
  const participant = await addAnswer(change, programme, accepted)
  change.audit(declines ? 'subscription.declined' : 'subscription.submitted', {
    programmeId: programme.id,
    personId: participant.id,
    after: { round, shares, channel, signedOn: given.signedOn },
  })
  if (!declines) {
    tell(call, programme.id, { kind: 'received', occasion: change.at, personIds: [participant.id] })
  }
  return { programme, participant }
}

/** A person as they see themselves. */
export async function ownView(call: Call, participation: Participation): Promise<EmployeeView> {
  const { programme, participant } = participation
  const { today, language } = call
  const portfolio = await loadPortfolio(call, participation)
  return employeeView(participant, {
    programme,
    today,
    language,
    portfolio,
    hosting: hostingOf(call.env),
  })
}

export function formsPdf({ programme, participant }: Participation): Promise<Response> {
  requireNotErased(participant)
  if (!latestForm(participant)) {
    throw new Conflict(faults.notAnswered({}))
  }
  return pdfFile(signedForms(programme, [participant]), `don-dang-ky-${participant.reference}`)
}
