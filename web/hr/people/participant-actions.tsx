import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { invitationsApi } from '../../../shared/api/invitations.ts'
import { type PersonView, peopleApi } from '../../../shared/api/people.ts'
import { registerApi } from '../../../shared/api/register.ts'
import { regulationApi } from '../../../shared/api/regulation.ts'
import { found } from '../../../shared/core/not-found.ts'
import { ENDED_STATUSES } from '../../../shared/programme/programme.ts'
import { DAYS_AFTER_REOPENING, openRound } from '../../../shared/subscription/offer.ts'
import type { EmployeeView } from '../../../shared/subscription/view-schema.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Copyable } from '../../ui/copyable.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Button } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { saveResponse } from '../../ui/save.ts'
import { api } from '../common/api.ts'
import { chatMessage } from '../common/chat-message.ts'
import { useCan, useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { FormButton, ReasonButton } from '../common/form-button.tsx'
import { CorrectDetails } from './correct-details.tsx'
import { EmployeePageDialog } from './employee-page-dialog.tsx'
import { person as words } from './messages.ts'
import { PaperAnswers } from './paper-answers.tsx'
import { PrivacyActions } from './privacy-actions.tsx'

export interface RegisterActions {
  /** What the register offers for someone who holds shares. */
  holderActions(holding: NonNullable<EmployeeView['holding']>, employeeId: string): VNode
}

export function ParticipantActions({
  person,
  holderActions,
}: { person: PersonView } & RegisterActions): VNode {
  const programme = useProgramme()
  const { id, companyId, status, phase, rounds } = programme
  const can = useCan()
  const [viewing, setViewing] = useState(false)
  const ids = { id, personId: person.id }
  const target = { ...ids, ifMatch: person.version }
  const { data: view, findings = [] } = useWorkspaceLoad(async () =>
    can(peopleApi.viewAsEmployee) ? api(peopleApi.viewAsEmployee, ids) : null,
  )
  const downloads = {
    'subscription.pdf': (): Promise<void> => api(peopleApi.getPersonForm, ids).then(saveResponse),
    'holding.pdf': (): Promise<void> => api(registerApi.getPersonHolding, ids).then(saveResponse),
    'regulation.pdf': (query?: { version?: string }): Promise<void> =>
      api(regulationApi.getRegulation, { id, query }).then(saveResponse),
  }

  const showLink = ({ url }: { url: string }): VNode => (
    <>
      <Copyable label={t(words.theirLink)} value={url} />
      <Copyable
        label={t(words.chatMessage)}
        value={chatMessage(programme, { name: person.name, url })}
      />
    </>
  )
  const round = person.exclusion ? undefined : openRound({ status, phase, rounds })
  const answered = person.subscriptions.some((each) => each.round === round)
  return (
    <>
      <Findings findings={findings} />
      {view && <Button onClick={() => setViewing(true)}>{t(words.view)}</Button>}
      {view?.subscription && (
        <ActionButton work={downloads['subscription.pdf']}>{t(words.formPdf)}</ActionButton>
      )}
      {view?.holding && (
        <ActionButton work={downloads['holding.pdf']}>{t(words.holdingPdf)}</ActionButton>
      )}
      {view && person.openOffer && (
        <PaperAnswers view={view} offer={person.openOffer} ifMatch={person.version} />
      )}
      {status !== 'cancelled' && <CorrectDetails person={person} />}
      {answered && (
        <ReasonButton
          route={peopleApi.reopenForm}
          label={words.reopen}
          note={words.reopenNote({ days: DAYS_AFTER_REOPENING })}
          submit={(body) => api(peopleApi.reopenForm, { ...target, body })}
        />
      )}
      {person.eligible && (
        <>
          <FormButton
            route={invitationsApi.invite}
            label={words.link}
            initial={{}}
            submit={() =>
              api(invitationsApi.invite, { id, body: { personIds: [person.id] } }).then(
                ({ invitations }) => showLink(found(invitations[0])),
              )
            }
          />
          <FormButton
            route={invitationsApi.reissueLink}
            label={words.reissue}
            note={words.reissueNote}
            initial={{}}
            submit={(_, idempotencyKey) =>
              api(invitationsApi.reissueLink, { ...ids, idempotencyKey }).then(showLink)
            }
          />
        </>
      )}
      {view?.holding && holderActions(view.holding, person.employeeId)}
      {status === 'open' && person.eligible && !person.exclusion && (
        <ReasonButton
          route={peopleApi.exclude}
          look="destructive"
          label={words.exclude}
          note={words.excludeNote}
          submit={(body) => api(peopleApi.exclude, { ...target, body })}
        />
      )}
      {status === 'open' && person.exclusion && (
        <FormButton
          route={peopleApi.undoExclusion}
          label={words.undoExclusion}
          note={words.undoExclusionNote}
          initial={{}}
          submit={() => api(peopleApi.undoExclusion, target)}
        />
      )}
      <PrivacyActions
        companyId={companyId}
        employeeId={person.employeeId}
        mayErase={ENDED_STATUSES.includes(status)}
      />
      {viewing && view && (
        <EmployeePageDialog view={view} downloads={downloads} onClose={() => setViewing(false)} />
      )}
    </>
  )
}
