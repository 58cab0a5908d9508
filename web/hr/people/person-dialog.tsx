import type { VNode } from 'preact'
import { type PersonView, peopleApi } from '../../../shared/api/people.ts'
import { COMMON_FIELDS } from '../../../shared/roster/fields.ts'
import { type Form, formWarnings } from '../../../shared/subscription/form.ts'
import { knownDetails, latestForm } from '../../../shared/subscription/subscription.ts'
import { Fold, NumberField } from '../../ui/controls.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Explanation } from '../../ui/explanation.tsx'
import { TextField } from '../../ui/form.tsx'
import { figure, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { type Fact, Facts, Notice } from '../../ui/page.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { editing, progress, person as words } from './messages.ts'
import { ParticipantActions, type RegisterActions } from './participant-actions.tsx'
import { EditPerson } from './person-editor.tsx'

const SHOWN_DETAILS = [
  'department',
  'title',
  'idNumber',
  'phone',
  'email',
  'address',
  'securitiesAccount',
] as const

interface PersonDialogProps extends RegisterActions {
  personId: string
  onClose(): void
}

export function PersonDialog({ personId, holderActions, onClose }: PersonDialogProps): VNode {
  const { id, status, opensOn, escrow, completion } = useProgramme()
  const state = useWorkspaceLoad(() => api(peopleApi.getPerson, { id, personId }))
  return (
    <Dialog title={[state.data?.name, personId].filter(Boolean).join(' · ')} onClose={onClose}>
      <Loaded state={state}>
        {(person) => {
          const details = knownDetails(person)
          const form = person.erased ? undefined : (latestForm(person) as Form | undefined)
          const warnings = form ? formWarnings(form, { ...person.details, name: person.name }) : []
          return (
            <>
              {person.erased && <Notice>{t(words.erased)}</Notice>}
              {person.exclusion && (
                <Notice tone="warning">
                  {t(words.excludedBecause({ reason: person.exclusion }))}
                </Notice>
              )}
              {warnings.map(({ code, message }) => (
                <Notice key={code} tone="warning">
                  {t(message)}
                </Notice>
              ))}
              <div class="row">
                {status === 'draft' && <DraftActions person={person} onRemoved={onClose} />}
                {(opensOn || completion) && !person.erased && (
                  <ParticipantActions person={person} holderActions={holderActions} />
                )}
              </div>
              <Facts
                facts={[
                  [t(progress.entitlement), figure(person.entitlement)],
                  Boolean(opensOn) && [t(progress.confirmed), figure(person.confirmed)],
                  escrow && [t(progress.paid), figure(person.amountPaid)],
                  escrow && [t(progress.due), figure(person.amountDue)],
                  ...SHOWN_DETAILS.map(
                    (name): Fact =>
                      Boolean(details[name]) && [t(COMMON_FIELDS[name].label), details[name]],
                  ),
                ]}
              />
              <Fold title={t(words.why)} open={!opensOn}>
                <Explanation lines={person.explanation} />
              </Fold>
            </>
          )
        }}
      </Loaded>
    </Dialog>
  )
}

function DraftActions({ person, onRemoved }: { person: PersonView; onRemoved(): void }): VNode {
  const target = { id: useProgramme().id, personId: person.id, ifMatch: person.version }
  const { adjustment, formulaShares } = person
  async function remove(): Promise<object> {
    const done = await api(peopleApi.removePerson, target)
    onRemoved()
    return done
  }
  return (
    <>
      <FormButton
        route={peopleApi.adjust}
        label={person.eligible ? editing.adjust : editing.admit}
        note={editing.adjustNote({ shares: formulaShares })}
        initial={{ shares: adjustment?.shares, reason: adjustment?.reason ?? '' }}
        submit={({ shares, reason }) =>
          api(peopleApi.adjust, { ...target, body: { reason, shares: shares ?? null } })
        }
      >
        {({ bind }) => (
          <>
            <NumberField {...bind('shares', tools.shares)} />
            <TextField {...bind('reason', general.reason)} />
          </>
        )}
      </FormButton>
      <EditPerson person={person} />
      <FormButton
        route={peopleApi.removePerson}
        look="destructive"
        label={editing.removePerson}
        initial={{}}
        submit={remove}
      />
    </>
  )
}
