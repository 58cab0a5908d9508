import type { VNode } from 'preact'
import { programmeApi } from '../../../shared/api/programme.ts'
import { regulationApi } from '../../../shared/api/regulation.ts'
import { shortVersion } from '../../../shared/programme/regulation.ts'
import { formatDate, formatInstant } from '../../../shared/vietnam/dates.ts'
import { useAction } from '../../ui/action.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { bytesOf } from '../../ui/bytes-of.ts'
import { FileButton, NumberField } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { ErrorSummary } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Card } from '../../ui/page.tsx'
import { saveResponse } from '../../ui/save.ts'
import { api } from '../common/api.ts'
import { useCan, useProgramme, useWorkspace } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { forEmployees as words } from './messages.ts'

/** What employees are shown beside their offer: the regulation, and a market price. */
export function ForEmployees(): VNode {
  const { id, regulation, marketPrice, today } = useProgramme()
  const { refresh } = useWorkspace()
  const mayChange = useCan()(regulationApi.attachRegulation)
  const attaching = useAction()
  const attach = (file: Uint8Array): Promise<void> =>
    api(regulationApi.attachRegulation, { id, file }).then(refresh)
  return (
    <Card title={t(words.title)}>
      <p>
        {t(
          regulation
            ? words.attached({
                date: formatInstant(new Date(regulation.attachedAt)),
                version: shortVersion(regulation.version),
              })
            : words.generated,
        )}
      </p>
      <div class="row">
        {mayChange && (
          <FileButton
            label={t(words.attach)}
            onFile={(file) => attaching.run(async () => attach(await bytesOf(file)))}
          />
        )}
        <ActionButton work={() => api(regulationApi.getRegulation, { id }).then(saveResponse)}>
          {t(words.read)}
        </ActionButton>
        {mayChange && regulation && (
          <ActionButton look="link" work={() => attach(new Uint8Array())}>
            {t(words.remove)}
          </ActionButton>
        )}
      </div>
      <ErrorSummary findings={attaching.findings} />
      <div class="row">
        <p>
          {t(
            marketPrice
              ? words.priced({ price: marketPrice.price, date: formatDate(marketPrice.on) })
              : words.unpriced,
          )}
        </p>
        <FormButton
          route={programmeApi.updateProgramme}
          label={words.setPrice}
          note={words.priceNote}
          initial={{ 'marketPrice.price': marketPrice?.price, 'marketPrice.on': today }}
          submit={({ 'marketPrice.price': price, 'marketPrice.on': on }) =>
            api(programmeApi.updateProgramme, {
              id,
              body: { marketPrice: price === undefined ? null : { price, on } },
            })
          }
        >
          {({ bind }) => (
            <>
              <NumberField {...bind('marketPrice.price', words.price)} optional />
              <DateField {...bind('marketPrice.on', words.pricedOn)} />
            </>
          )}
        </FormButton>
      </div>
    </Card>
  )
}
