import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { EmployeeView } from '../../../shared/api/employee.ts'
import { invitationsApi, type PersonView, peopleApi } from '../../../shared/api/people.ts'
import { registerApi } from '../../../shared/api/register.ts'
import { COMMON_FIELDS } from '../../../shared/roster/fields.ts'
import type { Details } from '../../../shared/roster/person.ts'
import { type Offer, prefilled } from '../../employee/draft.ts'
import { FormFields } from '../../employee/form-fields.tsx'
import { ActionButton } from '../../ui/action-button.tsx'
import { Copyable } from '../../ui/copyable.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Button, TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { saveResponse } from '../../ui/save.ts'
import { api } from '../api.ts'
import { Ask, AskReason } from '../ask.tsx'
import { useCan, useFresh, useProgramme } from '../context.ts'
import { general } from '../messages.ts'
import { HolderActions } from '../register/holder-actions.tsx'
import { person as words } from './messages.ts'
import { TheirPage } from './their-page.tsx'

const CORRECTABLE = [
  'idNumber',
  'idIssuedOn',
  'idIssuedBy',
  'address',
  'phone',
  'email',
  'securitiesAccount',
  'securitiesCompany',
] as const

/** The roster's details, with the person's own answers over them. */
export function knownDetails({ details, subscriptions }: PersonView): Details {
  return { ...details, ...subscriptions.findLast(({ form }) => form)?.form }
}

function showLink({ url }: { url?: string } = {}): VNode {
  return <Copyable label={t(words.theirLink)} value={url ?? ''} />
}

export function ParticipantActions({ person }: { person: PersonView }): VNode {
  const { id, status, phase, rounds } = useProgramme()
  const can = useCan()
  const [viewing, setViewing] = useState(false)
  const of = { id, personId: person.id }
  const target = { ...of, ifMatch: person.version }
  const { data: view, findings = [] } = useFresh(async () =>
    can(peopleApi.viewAsEmployee) ? api(peopleApi.viewAsEmployee, of) : null,
  )
  const download = (file: string): Promise<void> =>
    api(file === 'holding.pdf' ? registerApi.getPersonHolding : peopleApi.getPersonForm, of).then(
      saveResponse,
    )

  const round =
    status !== 'open' || person.exclusion
      ? undefined
      : { registration: 0, round: rounds.length, payment: undefined, settled: undefined }[phase]
  const answered = person.subscriptions.some((each) => each.round === round)
  return (
    <>
      <Findings findings={findings} />
      {view && <Button onClick={() => setViewing(true)}>{t(words.view)}</Button>}
      {view?.subscription && (
        <ActionButton work={() => download('subscription.pdf')}>{t(words.formPdf)}</ActionButton>
      )}
      {view?.holding && (
        <ActionButton work={() => download('holding.pdf')}>{t(words.holdingPdf)}</ActionButton>
      )}
      {view && person.openOffer && (
        <PaperAnswers view={view} offer={person.openOffer} ifMatch={person.version} />
      )}
      {status !== 'cancelled' && <Correct person={person} />}
      {answered && (
        <AskReason
          route={peopleApi.reopenForm}
          label={words.reopen}
          note={words.reopenNote}
          submit={(body) => api(peopleApi.reopenForm, { ...target, body })}
        />
      )}
      {person.eligible && (
        <>
          <Ask
            route={invitationsApi.invite}
            label={words.link}
            initial={{}}
            submit={() =>
              api(invitationsApi.invite, { id, body: { personIds: [person.id] } }).then(({ invitations }) =>
                showLink(invitations[0]),
              )
            }
          />
          <Ask
            route={invitationsApi.reissueLink}
            label={words.reissue}
            note={words.reissueNote}
            initial={{}}
            submit={(_, idempotencyKey) =>
              api(invitationsApi.reissueLink, { ...of, idempotencyKey }).then(showLink)
            }
          />
        </>
      )}
      {view?.holding && <HolderActions holding={view.holding} />}
      {can(registerApi.exportPersonalData) && (
        <ActionButton work={() => api(registerApi.exportPersonalData, of).then(saveResponse)}>
          {t(words.exportData)}
        </ActionButton>
      )}
      {status === 'open' && person.eligible && !person.exclusion && (
        <AskReason
          route={peopleApi.exclude}
          look="destructive"
          label={words.exclude}
          note={words.excludeNote}
          submit={(body) => api(peopleApi.exclude, { ...target, body })}
        />
      )}
      {status !== 'open' && (
        <Ask
          route={registerApi.erasePersonalData}
          look="destructive"
          label={words.erase}
          note={words.eraseNote}
          initial={{}}
          submit={() => api(registerApi.erasePersonalData, of)}
        />
      )}
      {viewing && view && <TheirPage view={view} download={download} onClose={() => setViewing(false)} />}
    </>
  )
}

function PaperAnswers({
  view,
  offer,
  ifMatch,
}: {
  view: EmployeeView
  offer: Offer
  ifMatch: number
}): VNode {
  const target = { id: view.programme.id, personId: view.person.id, ifMatch }
  const signedOn = [view.today, offer.endsOn].sort()[0] as string
  const { round } = offer
  return (
    <>
      <Ask
        route={peopleApi.enterPaperForm}
        label={words.paperForm}
        initial={{ ...prefilled(view, offer), signedOn }}
        submit={({ signedOn: date, ...body }) =>
          api(peopleApi.enterPaperForm, { ...target, body, query: { round, signedOn: date } })
        }
      >
        {({ values, set, bind }) => (
          <>
            <DateField {...bind('signedOn', words.signedOn)} />
            <FormFields
              view={{ ...view, today: values.signedOn }}
              offer={offer}
              draft={values}
              onEdit={set}
            />
          </>
        )}
      </Ask>
      <Ask
        route={peopleApi.enterPaperDecline}
        label={words.paperDecline}
        initial={{ signedOn }}
        submit={(query) => api(peopleApi.enterPaperDecline, { ...target, query: { ...query, round } })}
      >
        {({ bind }) => <DateField {...bind('signedOn', words.signedOn)} />}
      </Ask>
    </>
  )
}

function Correct({ person }: { person: PersonView }): VNode {
  const { id } = useProgramme()
  const known = knownDetails(person)
  const initial = {
    ...(Object.fromEntries(CORRECTABLE.map((name) => [name, known[name] ?? ''])) as Record<
      (typeof CORRECTABLE)[number],
      string
    >),
    reason: '',
  }
  function submit(values: typeof initial): Promise<object> {
    const details = Object.fromEntries(
      CORRECTABLE.filter((name) => values[name] !== initial[name]).map((name) => [name, values[name]]),
    )
    return api(peopleApi.correctDetails, {
      id,
      personId: person.id,
      ifMatch: person.version,
      body: { reason: values.reason, details },
    })
  }
  return (
    <Ask route={peopleApi.correctDetails} label={words.correct} initial={initial} submit={submit}>
      {({ bind }) => (
        <>
          <div class="grid">
            {CORRECTABLE.map((name) => {
              const Control = name === 'idIssuedOn' ? DateField : TextField
              return <Control key={name} {...bind(name, COMMON_FIELDS[name].label)} />
            })}
          </div>
          <TextField {...bind('reason', general.reason)} />
        </>
      )}
    </Ask>
  )
}
