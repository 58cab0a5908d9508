import type { VNode } from 'preact'
import { formFaults } from '../../shared/subscription/form-messages.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { numberInWords } from '../../shared/vietnam/number-words.ts'
import { readWholeNumber } from '../../shared/vietnam/numbers.ts'
import { capitalise } from '../../shared/vietnam/text.ts'
import { TextField, Tick } from '../ui/form.tsx'
import { dong, shares, t } from '../ui/language.ts'
import { Card, Facts, Notice } from '../ui/page.tsx'
import type { FormFieldsProps } from './details-fields.tsx'
import { binder, DetailsFields } from './details-fields.tsx'
import type { Offer } from './draft.ts'
import { RegulationLink } from './files.tsx'
import { form as words, wordsFor } from './messages.ts'
import { Outlook } from './outlook.tsx'

/** The fields of the paper form, in its order. The console uses them too, to enter a paper form. */
export function FormFields(props: FormFieldsProps): VNode {
  const { view, offer, draft, onEdit } = props
  const { wording } = view
  const bind = binder(props)
  const quantity = readWholeNumber(draft.shares)
  const tooMany = quantity !== undefined && quantity > offer.mostShares

  return (
    <>
      <DetailsFields {...props} />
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
        {!props.isPaper && quantity !== undefined && !tooMany && (
          <Outlook view={view} quantity={quantity} price={offer.price} />
        )}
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
      {view.wording.commitments.map((commitment, index) => (
        <li key={commitment}>
          {commitment}{' '}
          {index === 0 && <RegulationLink version={view.wording.regulationVersion} look="link" />}
        </li>
      ))}
    </ol>
  )
}
