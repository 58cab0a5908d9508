import { Refusal } from '../../shared/core/findings.ts'
import { findingsFromIssues } from '../../shared/core/validation.ts'
import {
  type Form,
  type FormInput,
  formContext,
  formSchema,
} from '../../shared/subscription/form.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate, readTypedDate } from '../../shared/vietnam/dates.ts'
import { provinceIn } from '../../shared/vietnam/id-card.ts'
import { compact, idIssuerOn, idKind } from '../../shared/vietnam/identity.ts'

/** The form as typed so far. */
export type Draft = Omit<FormInput, 'shares'> & { shares: string }
export type TypedField = Exclude<keyof Draft, 'commitments' | 'consent'>
export type Offer = NonNullable<EmployeeView['offer']>

/** What HR already knows. Nothing is ticked or signed in advance. */
export function prefilled({ person }: EmployeeView, offer: Offer): Draft {
  const {
    idNumber = '',
    idIssuedOn,
    idIssuedBy = '',
    address = '',
    phone = '',
    email,
    securitiesAccount,
    securitiesCompany,
  } = person
  return {
    idNumber,
    idIssuedBy,
    address,
    phone,
    email,
    securitiesAccount,
    securitiesCompany,
    idIssuedOn: idIssuedOn ? formatDate(idIssuedOn) : '',
    shares: offer.shares > 0 ? String(offer.shares) : '',
    commitments: false,
    consent: false,
    place: '',
    signedName: '',
  }
}

/** What follows from other answers. */
function suggested({ idNumber, idIssuedOn, address }: Draft): Pick<Draft, 'idIssuedBy' | 'place'> {
  const issuedOn = idKind(compact(idNumber)) === 'personal-number' && readTypedDate(idIssuedOn)
  return { idIssuedBy: (issuedOn && idIssuerOn(issuedOn)) || '', place: provinceIn(address) }
}

/** A suggestion follows the answers until the person writes something of their own there. */
export function edited(earlier: Draft, changes: Partial<Draft>): Draft {
  const draft = { ...earlier, ...changes }
  for (const name of ['idIssuedBy', 'place'] as const) {
    if (!(name in changes) && ['', suggested(earlier)[name]].includes(earlier[name])) {
      draft[name] = suggested(draft)[name]
    }
  }
  return draft
}

/** Checks a draft with the schema that the Worker will use. */
export function readDraft(
  draft: Draft,
  { today, programme, person }: EmployeeView,
  { mostShares }: Offer,
): Form | Refusal {
  const context = formContext(programme, person, { mostShares, today })
  const result = formSchema(context).safeParse(draft)
  return result.success ? result.data : new Refusal(findingsFromIssues(result.error.issues))
}
