import type { VNode } from 'preact'
import { peopleApi } from '../../../shared/api/people.ts'
import type { EmployeeView } from '../../../shared/subscription/view-schema.ts'
import { earlierOf } from '../../../shared/vietnam/dates.ts'
import { type Offer, prefilled } from '../../employee/draft.ts'
import { FormFields } from '../../employee/form-fields.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { api } from '../common/api.ts'
import { FormButton } from '../common/form-button.tsx'
import { person as words } from './messages.ts'

export function PaperAnswers({
  view,
  offer,
  ifMatch,
}: {
  view: EmployeeView
  offer: Offer
  ifMatch: number
}): VNode {
  const target = { id: view.programme.id, personId: view.person.id, ifMatch }
  const signedOn = earlierOf(view.today, offer.endsOn)
  const { round } = offer
  return (
    <>
      <FormButton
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
              isPaper
              draft={values}
              onEdit={set}
            />
          </>
        )}
      </FormButton>
      <FormButton
        route={peopleApi.enterPaperDecline}
        label={words.paperDecline}
        initial={{ signedOn }}
        submit={(query) =>
          api(peopleApi.enterPaperDecline, { ...target, query: { ...query, round } })
        }
      >
        {({ bind }) => <DateField {...bind('signedOn', words.signedOn)} />}
      </FormButton>
    </>
  )
}
