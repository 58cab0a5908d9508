import type { VNode } from 'preact'
import type { ShareActionView } from '../../../shared/api/company-register.ts'
import { companyRegisterApi } from '../../../shared/api/company-register.ts'
import type { Ratio } from '../../../shared/register/lock-up.ts'
import { NumberField } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { t } from '../../ui/language.ts'
import { Table } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { NO_NUMBER, required } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { words } from './register-messages.ts'

const KINDS = {
  bonus: {
    route: companyRegisterApi.recordCompanyBonusIssue,
    label: words.bonus,
    note: words.bonusNote,
    per: 100,
  },
  split: {
    route: companyRegisterApi.recordSplit,
    label: words.split,
    note: words.splitNote,
    per: 1,
  },
}

function Effects({ programmes, findings, ratio }: ShareActionView & { ratio: Ratio }): VNode {
  return (
    <>
      <strong>{t(words.ratio(ratio))}</strong>
      <Findings findings={findings} />
      <Table
        label={t(general.programmes)}
        rows={programmes}
        columns={[
          { title: general.programme, value: ({ programme }) => programme },
          { title: words.before, value: ({ before }) => before.shares },
          { title: words.after, value: ({ after }) => after.shares },
          { title: words.lockedAfter, value: ({ after }) => after.locked },
        ]}
      />
    </>
  )
}

/** A dividend or a split, for all of a company's programmes. */
export function ShareActionButton({
  kind,
  companyId: id,
  today,
}: {
  kind: keyof typeof KINDS
  companyId: string
  today: string
}): VNode {
  const { route, label, note, per } = KINDS[kind]
  const initial = { on: today, per: per as number | undefined, gets: NO_NUMBER }
  const bodyOf = (values: typeof initial): Ratio & { on: string } => ({
    on: values.on,
    per: required(values.per),
    gets: required(values.gets),
  })
  return (
    <FormButton
      {...{ route, label, note, initial }}
      preview={async (values) => (
        <Effects
          {...(await api(route, { id, body: bodyOf(values), query: { preview: true } }))}
          ratio={bodyOf(values)}
        />
      )}
      submit={(values) => api(route, { id, body: bodyOf(values) })}
    >
      {({ bind }) => (
        <div class="grid">
          <NumberField {...bind('per', words.per)} />
          <NumberField {...bind('gets', words.gets)} />
          <DateField {...bind('on', tools.date)} />
        </div>
      )}
    </FormButton>
  )
}
