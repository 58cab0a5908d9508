import type { VNode } from 'preact'
import { registerApi } from '../../../shared/api/register.ts'
import type { EmployeeView } from '../../../shared/subscription/view-schema.ts'
import { NumberField } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { termsWords } from '../../ui/terms/messages.ts'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { NO_NUMBER, required } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { words } from './register-messages.ts'

/** What concerns a holding in one programme. */
export function HoldingActions({
  programmeId: id,
  today: on,
  holding: { personId, locked, sharesToSellBack, departure },
}: {
  programmeId: string
  today: string
  holding: NonNullable<EmployeeView['holding']>
}): VNode {
  const sellable = locked - sharesToSellBack
  return (
    <>
      {sellable > 0 && (
        <FormButton
          route={registerApi.requestSellBack}
          label={words.sellBack}
          initial={{ personId, on, shares: sellable as number | undefined, price: NO_NUMBER }}
          submit={(values, idempotencyKey) =>
            api(registerApi.requestSellBack, {
              id,
              idempotencyKey,
              body: { ...values, shares: required(values.shares) },
            })
          }
        >
          {({ bind }) => (
            <>
              <NumberField {...bind('shares', tools.shares)} />
              <NumberField {...bind('price', words.price)} hint={t(termsWords.issuePriceIfBlank)} />
              <DateField {...bind('on', tools.date)} />
            </>
          )}
        </FormButton>
      )}
      {departure?.reason === 'died' && (
        <FormButton
          route={registerApi.recordInheritance}
          label={words.inheritance}
          initial={{ personId, on, heir: '', shares: NO_NUMBER }}
          submit={(body) => api(registerApi.recordInheritance, { id, body })}
        >
          {({ bind }) => (
            <>
              <TextField {...bind('heir', words.heir)} />
              <NumberField {...bind('shares', words.heirShares)} hint={t(words.heirSharesHint)} />
              <DateField {...bind('on', tools.date)} />
            </>
          )}
        </FormButton>
      )}
    </>
  )
}
