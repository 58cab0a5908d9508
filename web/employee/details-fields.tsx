import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { Refusal } from '../../shared/core/findings.ts'
import type { Text } from '../../shared/core/language.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { compact, idIssuerOn, securitiesCompanyOf } from '../../shared/vietnam/identity.ts'
import { Button, TextField } from '../ui/form.tsx'
import { t } from '../ui/language.ts'
import type { Fact } from '../ui/page.tsx'
import { Card, Facts } from '../ui/page.tsx'
import { CardScanner } from './card-scanner.tsx'
import type { Draft, Offer, TypedField } from './draft.ts'
import { edited, prefilled, readDraft } from './draft.ts'
import { form as words } from './messages.ts'

export interface FormFieldsProps {
  view: EmployeeView
  offer: Offer
  draft: Draft
  /** HR copies a paper form as it was written, so nothing is scanned or filled in for them. */
  isPaper?: boolean
  onEdit(changes: Partial<Draft>): void
}

const DETAILS = [
  'idNumber',
  'idIssuedOn',
  'idIssuedBy',
  'address',
  'phone',
  'email',
  'securitiesAccount',
  'securitiesCompany',
] as const

export function binder({
  draft,
  onEdit,
}: FormFieldsProps): (name: TypedField, label: Text) => Parameters<typeof TextField>[0] {
  return (name, label) => ({
    name,
    label: t(label),
    value: draft[name],
    onInput: (value) => onEdit({ [name]: value }),
  })
}

/** Details that are all known, and that the form accepts, only need to be read. */
function areSettled({ view, offer, draft }: FormFieldsProps): boolean {
  const known = edited(prefilled(view, offer), {})
  const checked = readDraft(draft, view, offer)
  const faulty = checked instanceof Refusal ? checked.findings.map(({ field }) => field) : []
  return DETAILS.every((name) => draft[name] === known[name] && !faulty.includes(name))
}

export function DetailsFields(props: FormFieldsProps): VNode {
  const {
    view: { person },
    draft,
    isPaper,
    onEdit,
  } = props
  const [isEditing, setEditing] = useState(() => isPaper || !areSettled(props))
  const bind = binder(props)
  const broker = draft.securitiesCompany
    ? undefined
    : securitiesCompanyOf(compact(draft.securitiesAccount ?? ''))
  return (
    <Card title={t(words.about)}>
      <Facts
        facts={[
          [t(words.name), person.name],
          Boolean(person.department) && [t(words.department), person.department],
          Boolean(person.title) && [t(words.jobTitle), person.title],
          ...DETAILS.map(
            (name): Fact => !isEditing && Boolean(draft[name]) && [t(words[name]), draft[name]],
          ),
        ]}
      />
      {isEditing ? (
        <>
          {!isPaper && (
            <CardScanner
              name={person.name}
              onCard={({ idNumber, address, issuedOn }) =>
                onEdit({
                  idNumber,
                  address,
                  idIssuedOn: formatDate(issuedOn),
                  idIssuedBy: idIssuerOn(issuedOn) ?? '',
                })
              }
            />
          )}
          <TextField {...bind('idNumber', words.idNumber)} />
          <TextField
            {...bind('idIssuedOn', words.idIssuedOn)}
            hint={t(words.dateHint)}
            inputMode="numeric"
          />
          <TextField {...bind('idIssuedBy', words.idIssuedBy)} />
          <TextField {...bind('address', words.address)} autoComplete="street-address" />
          <TextField {...bind('phone', words.phone)} type="tel" autoComplete="tel" />
          <TextField {...bind('email', words.email)} type="email" autoComplete="email" optional />
          <TextField {...bind('securitiesAccount', words.securitiesAccount)} optional />
          <TextField {...bind('securitiesCompany', words.securitiesCompany)} optional>
            {broker && (
              <Button look="link" onClick={() => onEdit({ securitiesCompany: broker })}>
                {t(words.suggestion({ value: broker }))}
              </Button>
            )}
          </TextField>
          {!person.department && <TextField {...bind('department', words.department)} optional />}
          {!person.title && <TextField {...bind('title', words.jobTitle)} optional />}
        </>
      ) : (
        <>
          <p class="muted small">{t(words.known)}</p>
          <Button onClick={() => setEditing(true)}>{t(words.editDetails)}</Button>
        </>
      )}
    </Card>
  )
}
