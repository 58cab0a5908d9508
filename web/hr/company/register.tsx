import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { companyRegisterApi } from '../../../shared/api/company-register.ts'
import { DAYS_OF_NOTICE } from '../../../shared/company/release.ts'
import type { Language } from '../../../shared/core/language.ts'
import { holdingWords } from '../../../shared/register/messages.ts'
import { daysBetween, formatDate, laterOf } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Badge, Select, Stats } from '../../ui/controls.tsx'
import { Button } from '../../ui/form.tsx'
import { figure, t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card, Notice } from '../../ui/page.tsx'
import { saveResponse } from '../../ui/save.ts'
import { Table } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useCan, useCompany } from '../common/context.ts'
import { BilingualDownload } from '../common/downloads.tsx'
import { general } from '../common/messages.ts'
import { usePaged } from '../common/paged.ts'
import { useSearchBox } from '../common/search.tsx'
import { DepartureListButton } from './departures.tsx'
import { EmployeeDialog, HoldingNote } from './employee-dialog.tsx'
import { words as companyWords } from './messages.ts'
import { ReleaseBars, useRegisterDate } from './register-date.tsx'
import { words } from './register-messages.ts'
import { ShareActionButton } from './share-actions.tsx'

export function CompanyRegisterPage(): VNode {
  const { id, today, programmes } = useCompany()
  const [on, dateField] = useRegisterDate(
    programmes.reduce((latest, { endedOn }) => laterOf(latest, endedOn ?? today), today),
  )
  const [search, searchBox] = useSearchBox()
  const [opened, setOpened] = useState<string>()
  const page = usePaged(
    (place) => api(companyRegisterApi.getCompanyRegister, { id, query: { ...place, on, search } }),
    [on, search],
  )
  const names = new Map(programmes.map((programme) => [programme.id, programme.name]))
  return (
    <Loaded state={page}>
      {({ holders, paging, locked, free, sharesToSellBack, treasury, releases }) => (
        <>
          <div class="columns">
            <Card>
              {dateField}
              <Stats
                stats={[
                  [holdingWords.locked, locked],
                  [holdingWords.free, free],
                  [holdingWords.owed, sharesToSellBack, sharesToSellBack > 0],
                  [words.treasury, treasury],
                ]}
              />
              <div class="row">
                <DepartureListButton />
                <ShareActionButton kind="bonus" companyId={id} today={today} />
                <ShareActionButton kind="split" companyId={id} today={today} />
              </div>
            </Card>
            <Releases releases={releases} />
          </div>
          <Card title={t(words.holders)}>
            <div class="row spread bottom">
              {searchBox}
              <ActionButton
                work={() =>
                  api(companyRegisterApi.exportCompanyRegister, { id, query: { on } }).then(
                    saveResponse,
                  )
                }
              >
                {t(results.exportXlsx)}
              </ActionButton>
            </div>
            <p class="muted small">{t(words.holdingsHint)}</p>
            <Table
              label={t(words.holders)}
              rows={holders}
              paging={paging}
              empty={t(search ? results.nobodyFound : companyWords.noHolders)}
              columns={[
                { title: tools.code, value: ({ holdings }) => holdings.at(-1)?.personId },
                {
                  title: tools.name,
                  look: 'words',
                  sort: 'name',
                  cell: ({ employeeId, name }) => (
                    <Button look="link" onClick={() => setOpened(employeeId)}>
                      {name || '—'}
                    </Button>
                  ),
                },
                {
                  title: general.programmes,
                  look: 'words',
                  value: ({ holdings }) =>
                    holdings.map(({ programmeId }) => names.get(programmeId)).join(', '),
                },
                ...(['shares', 'locked', 'free'] as const).map((sort) => ({
                  title: holdingWords[sort],
                  sort,
                  value: (holder: (typeof holders)[number]) => holder[sort],
                })),
                {
                  title: words.note,
                  cell: (holder) => (
                    <>
                      <HoldingNote {...holder} />{' '}
                      {holder.sharesToSellBack > 0 && (
                        <Badge tone="warning">{`${t(holdingWords.owed)} ${figure(holder.sharesToSellBack)}`}</Badge>
                      )}
                    </>
                  ),
                },
              ]}
            />
          </Card>
          {opened && (
            <EmployeeDialog employeeId={opened} on={on} onClose={() => setOpened(undefined)} />
          )}
        </>
      )}
    </Loaded>
  )
}

function Releases({ releases }: Parameters<typeof ReleaseBars>[0]): VNode {
  const { today } = useCompany()
  const [chosen, setChosen] = useState('')
  const [next] = releases
  const on = releases.find((release) => release.on === chosen)?.on ?? next?.on
  return (
    <Card title={t(words.releases)}>
      {next && next.on > today && daysBetween(today, next.on) <= DAYS_OF_NOTICE && (
        <Notice tone="warning">
          {t(words.releaseSoon({ date: formatDate(next.on), shares: next.shares }))}
        </Notice>
      )}
      <ReleaseBars releases={releases} />
      {on && (
        <div class="row bottom">
          <Select
            label={t(words.releaseDate)}
            value={on}
            choices={releases.map((release) => [release.on, formatDate(release.on)])}
            onChange={setChosen}
          />
          <ReleaseDownloads on={on} />
        </div>
      )}
    </Card>
  )
}

export function ReleaseDownloads({ on }: { on: string }): VNode | null {
  const { id } = useCompany()
  const route = companyRegisterApi.getReleaseDocument
  const get =
    (name: string) =>
    (language: Language): Promise<Response> =>
      api(route, { id, on, name, query: { language } })
  return useCan()(route) ? (
    <div class="row">
      <BilingualDownload label={words.releaseRequest} get={get('request.docx')} />
      <BilingualDownload label={words.releaseList} get={get('list.xlsx')} />
    </div>
  ) : null
}
