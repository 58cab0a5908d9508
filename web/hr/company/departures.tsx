import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { DeparturesView } from '../../../shared/api/company-register.ts'
import { companyRegisterApi } from '../../../shared/api/company-register.ts'
import { departureRules, EXPECTED_OF_LEAVERS } from '../../../shared/company/departure-list.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import type { DepartureReason } from '../../../shared/programme/terms.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { choicesFrom, Select } from '../../ui/controls.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Button } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import type { List } from '../../ui/list/source.tsx'
import { ListSource } from '../../ui/list/source.tsx'
import { useCalculation } from '../../ui/list/use-calculation.ts'
import { Loaded, useLoad } from '../../ui/load.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useCan, useCompany, useWorkspace } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { rosterUpload } from '../programme/roster.tsx'
import { words } from './register-messages.ts'

function Claims({ buyBack, option, claims, findings }: DeparturesView): VNode {
  return (
    <>
      <p>
        <strong>{t(buyBack.shares > 0 ? words.owed(buyBack) : words.nothingOwed)}</strong>{' '}
        {option.shares > 0 && t(words.option(option))}
      </p>
      <Findings findings={findings} />
      <DataTable
        label={t(words.buyBacks)}
        rows={claims}
        columns={[
          { title: tools.name, value: ({ name }) => name },
          { title: general.programme, value: ({ programme }) => programme },
          { title: words.owedShares, value: (claim) => claim.buyBack.shares },
          option.shares > 0 && {
            title: words.optionShares,
            value: (claim) => claim.option?.shares,
          },
          { title: tools.amount, value: (claim) => (claim.option ?? claim.buyBack).amount },
        ]}
      />
    </>
  )
}

export function DepartureButton({
  companyId: id,
  employeeId,
  today,
}: {
  companyId: string
  employeeId: string
  today: string
}): VNode {
  const route = companyRegisterApi.recordCompanyDeparture
  return (
    <FormButton
      route={route}
      label={words.departure}
      initial={{ employeeId, on: today, reason: 'resigned' as DepartureReason }}
      preview={async (body) => (
        <Claims {...(await api(route, { id, body, query: { preview: true } }))} />
      )}
      submit={(body) => api(route, { id, body })}
    >
      {({ bind }) => (
        <div class="grid">
          <Select {...bind('reason', general.reason)} choices={choicesFrom(DEPARTURE_LABELS)} />
          <DateField {...bind('on', tools.date)} />
        </div>
      )}
    </FormButton>
  )
}

export function DepartureListButton(): VNode | null {
  const [isOpen, setOpen] = useState(false)
  if (!useCan()(companyRegisterApi.recordDepartureList)) {
    return null
  }
  return (
    <>
      <Button onClick={() => setOpen(true)}>{t(words.departureList)}</Button>
      {isOpen && <DepartureList onClose={() => setOpen(false)} />}
    </>
  )
}

function DepartureList({ onClose }: { onClose(): void }): VNode {
  const { id, today } = useCompany()
  const { refresh } = useWorkspace()
  const rules = useMemo(() => departureRules(today), [today])
  const [list, setList] = useState<List>()
  const calculation = useCalculation(list, rules, 1)
  const read = calculation.job?.list === list && calculation.result?.complete ? list : undefined
  const send = (sent: List, preview: boolean): Promise<DeparturesView> =>
    api(companyRegisterApi.recordDepartureList, { id, ...rosterUpload(sent, preview) })
  const preview = useLoad(async () => (read ? send(read, true) : null), [read])
  async function record(sent: List): Promise<void> {
    await send(sent, false)
    onClose()
    refresh()
  }
  return (
    <Dialog title={t(words.departureList)} onClose={onClose}>
      <p>{t(words.departureListNote)}</p>
      <ListSource
        {...{ rules, list, calculation }}
        hiddenCodes={EXPECTED_OF_LEAVERS}
        onList={setList}
      />
      {read && (
        <Loaded state={preview}>
          {(view) =>
            view && (
              <>
                <Claims
                  {...view}
                  findings={view.findings.filter(
                    ({ code }) => !calculation.findings.some((shown) => shown.code === code),
                  )}
                />
                <ActionButton look="primary" work={() => record(read)}>
                  {t(words.recordDepartures(view))}
                </ActionButton>
              </>
            )
          }
        </Loaded>
      )}
    </Dialog>
  )
}
