import type { VNode } from 'preact'
import { closingApi } from '../../../shared/api/closing.ts'
import { type PersonView, peopleApi } from '../../../shared/api/people.ts'
import { Refusal } from '../../../shared/core/findings.ts'
import { COMMON_FIELDS, type CommonField } from '../../../shared/roster/fields.ts'
import type { PersonRecord } from '../../../shared/roster/records.ts'
import { showCell } from '../../../shared/rules/columns.ts'
import { Fold } from '../../ui/controls.tsx'
import { TextField, Tick } from '../../ui/form.tsx'
import { InputFields } from '../../ui/input-fields.tsx'
import { t } from '../../ui/language.ts'
import { api } from '../common/api.ts'
import { useProgramme } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { editing as words } from './messages.ts'

/** Adds someone, or edits their row. After approval it adds a newcomer for redistribution. */
export function EditPerson({ person }: { person?: PersonView }): VNode {
  const { id, rules, terms, status } = useProgramme()
  const route = status === 'draft' ? peopleApi.putPerson : closingApi.addNewcomer
  const initial: PersonRecord = person
    ? { id: person.id, name: person.name, ...person.details, ...person.inputs }
    : {}

  function submit(values: PersonRecord): Promise<object> {
    const personId = String(values.id ?? '').trim()
    if (!personId) {
      throw new Refusal({
        severity: 'error',
        code: 'missing-value',
        message: words.needsCode,
        field: 'id',
      })
    }
    // Options go by their labels, because a title or department is also kept as text to be shown.
    const labelled = rules.columns.flatMap((column) => {
      const value = values[column.name]
      if (Array.isArray(value)) {
        return [[column.name, showCell(column, value, rules.columns).vi]]
      }
      // As text, a mistyped figure gets the roster reader's own message.
      return Number.isNaN(value) ? [[column.name, '?']] : []
    })
    const body = { ...values, ...Object.fromEntries(labelled) }
    return status === 'draft'
      ? api(peopleApi.putPerson, { id, personId, body, ifMatch: person?.version ?? 0 })
      : api(closingApi.addNewcomer, { id, body })
  }
  return (
    <FormButton
      route={route}
      label={person ? words.editPerson : words.addPerson}
      initial={initial}
      submit={submit}
    >
      {({ values, set }) => {
        const fields = (...names: CommonField[]): VNode[] =>
          names
            .filter((name) => !rules.columns.some((column) => column.name === name))
            .map((name) => (
              <TextField
                key={name}
                name={name}
                label={t(COMMON_FIELDS[name].label)}
                value={String(values[name] ?? '')}
                onInput={(value) => set({ [name]: value })}
              />
            ))
        return (
          <>
            <div class="grid">
              {fields(
                ...(person ? [] : (['id'] as const)),
                'name',
                'department',
                'title',
                'employer',
                ...(terms.tiers.length > 0 ? (['tier'] as const) : []),
              )}
            </div>
            <InputFields rules={rules} values={values} onChange={set} />
            <Tick
              label={t(COMMON_FIELDS.insider.label)}
              checked={values.insider === true}
              onChange={(insider) => set({ insider })}
            />
            <Fold title={t(words.contactDetails)} open>
              <div class="grid">{fields('idNumber', 'phone', 'email', 'address')}</div>
            </Fold>
          </>
        )
      }}
    </FormButton>
  )
}
