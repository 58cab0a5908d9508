import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { JsonResult } from '../../../shared/api/contract.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { SHORT_MEMO_TEMPLATE } from '../../../shared/programme/memo.ts'
import { faults } from '../../../shared/programme/messages.ts'
import type { Escrow } from '../../../shared/programme/programme.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { takesMoney } from '../../../shared/programme/tiers.ts'
import { BANKS } from '../../../shared/vietnam/banks.ts'
import { addDays } from '../../../shared/vietnam/dates.ts'
import { PaymentInstructions } from '../../employee/payment.tsx'
import { useAction } from '../../ui/action.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Select } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Button, Form, TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Card } from '../../ui/page.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { goTo, programmeLink, useProgramme } from '../common/context.ts'
import { type Binding, useFields } from '../common/fields.ts'
import { opening as words } from './messages.ts'

const SUGGESTED_DAYS = { registration: 14, payment: 21 }

export function EscrowFields({
  bind,
}: {
  bind(name: keyof Escrow, label: (typeof words)['bankBin']): Binding<string>
}): VNode {
  return (
    <>
      <Select
        {...bind('bankBin', words.bankBin)}
        blank={t(tools.choose)}
        choices={BANKS.map(({ bin, shortName }) => [bin, shortName])}
      />
      <TextField {...bind('accountNumber', words.accountNumber)} />
      <TextField {...bind('accountName', words.accountName)} />
    </>
  )
}

export function OpeningStep(): VNode {
  const { id, today, terms, issuer, version, milestones } = useProgramme()
  const { values, bind, set } = useFields({
    opensOn: today,
    registrationEndsOn: addDays(today, SUGGESTED_DAYS.registration),
    paymentEndsOn: addDays(today, SUGGESTED_DAYS.payment),
    bankBin: '',
    accountNumber: '',
    accountName: issuer.name ?? '',
    memoTemplate: terms.memoTemplate,
  })
  const { bankBin, accountNumber, accountName, ...rest } = values
  const paid = takesMoney(terms)
  const body = { ...rest, escrow: paid ? { bankBin, accountNumber, accountName } : null }
  const [previewed, setPreviewed] = useState<
    JsonResult<typeof programmeApi.previewOpening> & { of: object }
  >()
  // Opening is offered only for the very values that were previewed.
  const preview = previewed?.of === values ? previewed : undefined
  const action = useAction()

  async function open(): Promise<void> {
    await api(programmeApi.open, { id, body, ifMatch: version })
    goTo(programmeLink(id, 'invitations'))
  }
  return (
    <div class="columns">
      <Card title={t(words.title)}>
        {terms.publicCompany && !milestones.commissionAnsweredOn && (
          <Findings findings={[faults.noCommissionAnswer({})]} />
        )}
        <Form
          action={action}
          onSubmit={async () =>
            paid
              ? setPreviewed({
                  ...(await api(programmeApi.previewOpening, { id, body })),
                  of: values,
                })
              : open()
          }
        >
          <div class="grid">
            {(['opensOn', 'registrationEndsOn', 'paymentEndsOn'] as const).map((name) => (
              <DateField key={name} {...bind(name, words[name])} />
            ))}
          </div>
          {paid && (
            <>
              <EscrowFields bind={bind} />
              <TextField
                {...bind('memoTemplate', TERM_LABELS.memoTemplate)}
                hint={t(words.memoHint)}
              >
                {values.memoTemplate !== SHORT_MEMO_TEMPLATE && (
                  <Button look="link" onClick={() => set({ memoTemplate: SHORT_MEMO_TEMPLATE })}>
                    {t(words.useShort)}
                  </Button>
                )}
              </TextField>
            </>
          )}
          <Button look={preview ? 'secondary' : 'primary'} busy={action.busy}>
            {t(paid ? words.preview : words.open)}
          </Button>
        </Form>
        {preview && <Findings findings={preview.findings} />}
        {preview?.payment && (
          <ActionButton look="primary" work={open}>
            {t(words.open)}
          </ActionButton>
        )}
      </Card>
      {preview?.payment && (
        <Card title={t(words.previewTitle)}>
          <p class="small">{t(words.previewHint)}</p>
          <div class="phone">
            <PaymentInstructions payment={preview.payment} today={values.opensOn} />
          </div>
        </Card>
      )}
    </div>
  )
}
