import type { VNode } from 'preact'
import { type PersonView, peopleApi } from '../../../shared/api/people.ts'
import { COMMON_FIELDS } from '../../../shared/roster/fields.ts'
import { knownDetails } from '../../../shared/subscription/subscription.ts'
import { Select } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { TextField, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { api } from '../common/api.ts'
import { useProgramme } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { person as words } from './messages.ts'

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

export function CorrectDetails({ person }: { person: PersonView }): VNode {
  const { id } = useProgramme()
  const known = knownDetails(person)
  const initial = {
    ...(Object.fromEntries(CORRECTABLE.map((name) => [name, known[name] ?? ''])) as Record<
      (typeof CORRECTABLE)[number],
      string
    >),
    name: person.name,
    foreign: String(person.details.foreign ?? ''),
    insider: person.details.insider ?? false,
    reason: '',
  }
  function submit(values: typeof initial): Promise<object> {
    // Saving the form's ID number as it stands settles its difference from the roster's.
    const stored = { ...initial, idNumber: person.details.idNumber ?? initial.idNumber }
    const details = Object.fromEntries(
      CORRECTABLE.filter(
        (name) => values[name] !== initial[name] || values[name] !== stored[name],
      ).map((name) => [name, values[name]]),
    )
    return api(peopleApi.correctDetails, {
      id,
      personId: person.id,
      ifMatch: person.version,
      body: {
        reason: values.reason,
        ...(values.name !== initial.name && { name: values.name }),
        details: {
          ...details,
          ...(values.foreign !== initial.foreign && { foreign: values.foreign === 'true' }),
          ...(values.insider !== initial.insider && { insider: values.insider }),
        },
      },
    })
  }
  return (
    <FormButton
      route={peopleApi.correctDetails}
      label={words.correct}
      note={words.correctNote}
      initial={initial}
      submit={submit}
    >
      {({ bind, values, set }) => (
        <>
          <TextField {...bind('name', COMMON_FIELDS.name.label)} />
          <Select
            {...bind('foreign', COMMON_FIELDS.foreign.label)}
            blank={initial.foreign ? undefined : t(words.unknownNationality)}
            choices={[
              ['false', t(words.domestic)],
              ['true', t(words.foreign)],
            ]}
          />
          <Tick
            name="insider"
            label={t(COMMON_FIELDS.insider.label)}
            checked={values.insider}
            onChange={(insider) => set({ insider })}
          />
          <div class="grid">
            {CORRECTABLE.map((name) => {
              const Control = name === 'idIssuedOn' ? DateField : TextField
              return <Control key={name} {...bind(name, COMMON_FIELDS[name].label)} />
            })}
          </div>
          <TextField {...bind('reason', general.reason)} />
        </>
      )}
    </FormButton>
  )
}
