import type { VNode } from 'preact'
import type { Text } from '../../shared/core/language.ts'
import { formFaults } from '../../shared/subscription/form-messages.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate, readTypedDate } from '../../shared/vietnam/dates.ts'
import { compact, idIssuerOn, idKind } from '../../shared/vietnam/identity.ts'
import { numberInWords } from '../../shared/vietnam/number-words.ts'
import { readWholeNumber } from '../../shared/vietnam/numbers.ts'
import { capitalise } from '../../shared/vietnam/text.ts'
import { Button, TextField, Tick } from '../ui/form.tsx'
import { dong, shares, t } from '../ui/language.ts'
import { Card, Facts, Notice } from '../ui/page.tsx'
import type { Draft, Offer } from './draft.ts'
import { form as words, wordsFor } from './messages.ts'

interface FormFieldsProps {
  view: EmployeeView
  offer: Offer
  draft: Draft
  onEdit(changes: Partial<Draft>): void
}

type TypedField = Exclude<keyof Draft, 'commitments' | 'consent'>

/** The fields of the paper form, in its order. The console uses them too, to enter a paper form. */
export function FormFields({ view, offer, draft, onEdit }: FormFieldsProps): VNode {
  const { person, wording } = view
  const bind = (name: TypedField, label: Text): Parameters<typeof TextField>[0] => ({
    name,
    label: t(label),
    value: draft[name],
    onInput: (value) => onEdit({ [name]: value }),
  })
  const issuedOn =
    idKind(compact(draft.idNumber)) === 'personal-number'
      ? readTypedDate(draft.idIssuedOn)
      : undefined
  const likelyIssuer = issuedOn && !draft.idIssuedBy ? idIssuerOn(issuedOn) : undefined
  const quantity = readWholeNumber(draft.shares)
  const tooMany = quantity !== undefined && quantity > offer.mostShares

  return (
    <>
      <Card title={t(words.about)}>
        <Facts
          facts={[
            [t(words.name), person.name],
            Boolean(person.department) && [t(words.department), person.department],
            Boolean(person.title) && [t(words.jobTitle), person.title],
          ]}
        />
        {!person.department && <TextField {...bind('department', words.department)} optional />}
        {!person.title && <TextField {...bind('title', words.jobTitle)} optional />}
        <TextField {...bind('idNumber', words.idNumber)} />
        <TextField
          {...bind('idIssuedOn', words.idIssuedOn)}
          hint={t(words.dateHint)}
          inputMode="numeric"
        />
        <TextField {...bind('idIssuedBy', words.idIssuedBy)}>
          {likelyIssuer && (
            <Button look="link" onClick={() => onEdit({ idIssuedBy: likelyIssuer })}>
              {t(words.useIssuer({ issuer: likelyIssuer }))}
            </Button>
          )}
        </TextField>
        <TextField {...bind('address', words.address)} autoComplete="street-address" />
        <TextField {...bind('phone', words.phone)} type="tel" autoComplete="tel" />
        <TextField {...bind('email', words.email)} type="email" autoComplete="email" optional />
        <TextField {...bind('securitiesAccount', words.securitiesAccount)} optional />
        <TextField {...bind('securitiesCompany', words.securitiesCompany)} optional />
      </Card>
      <Card title={t(words.purchase)}>
        <Facts facts={[[t(wordsFor('form', offer).entitlement), shares(offer.shares)]]} />
        <TextField
          {...bind('shares', wordsFor('form', offer).shares)}
          inputMode="numeric"
          error={
            tooMany ? t(formFaults.tooManyShares({ most: offer.mostShares }).message) : undefined
          }
        />
        <div class="tight" aria-live="polite">
          {quantity !== undefined && !tooMany && <Purchase quantity={quantity} offer={offer} />}
        </div>
      </Card>
      <Card title={t(words.commitmentsTitle)}>
        <Commitments view={view} />
        <Tick
          name="commitments"
          label={t(words.commitments)}
          checked={draft.commitments}
          onChange={(commitments) => onEdit({ commitments })}
        />
        <Tick
          name="consent"
          label={wording.consent}
          checked={draft.consent}
          onChange={(consent) => onEdit({ consent })}
        />
      </Card>
      <Card title={t(words.signing)}>
        <TextField {...bind('place', words.place)} autoComplete="address-level1" />
        <Facts facts={[[t(words.date), formatDate(view.today)]]} />
        <TextField {...bind('signedName', words.signedName)} autoComplete="name" />
      </Card>
    </>
  )
}

/** The quantity and the amount, in figures and in words. */
export function Purchase({ quantity, offer }: { quantity: number; offer: Offer }): VNode {
  // An excess is not paid for until it is granted.
  const amount = Math.min(quantity, offer.shares) * offer.price
  const inWords = (value: number): { words: string } => ({
    words: capitalise(numberInWords(value)),
  })
  return (
    <>
      <p class="small">{t(words.sharesInWords(inWords(quantity)))}</p>
      {offer.price > 0 && (
        <>
          <Facts facts={[[t(words.amount), dong(amount)]]} />
          <p class="small">{t(words.amountInWords(inWords(amount)))}</p>
        </>
      )}
      {quantity > offer.shares && (
        <Notice>
          {t(words.excess({ shares: offer.shares, amount: offer.shares * offer.price }))}
        </Notice>
      )}
    </>
  )
}

export function Commitments({ view }: { view: EmployeeView }): VNode {
  return (
    <ol>
      {view.wording.commitments.map((commitment) => (
        <li key={commitment}>{commitment}</li>
      ))}
    </ol>
  )
}
