import type { VNode } from 'preact'
import { companyRegisterApi } from '../../../shared/api/company-register.ts'
import { EVENT_ACTIONS } from '../../../shared/api/register.ts'
import { AUDIT_ACTIONS } from '../../../shared/audit/actions.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import type { DepartureReason } from '../../../shared/programme/terms.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { Table } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useCompany } from '../common/context.ts'
import { ReasonButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { usePaged } from '../common/paged.ts'
import { words } from './register-messages.ts'

const MOST_NAMED = 3

function detailOf({ kind, per, gets, step, reason }: Record<string, unknown>): string {
  const ratio =
    (kind === 'bonus' || kind === 'split') && words.ratio({ per: Number(per), gets: Number(gets) })
  return t(
    ratio ||
      words.steps[step as keyof typeof words.steps] ||
      DEPARTURE_LABELS[reason as DepartureReason] ||
      '',
  )
}

export function CompanyRecords(): VNode {
  const { id } = useCompany()
  const page = usePaged((query) => api(companyRegisterApi.listCompanyRecords, { id, query }))
  return (
    <Card>
      <Loaded state={page}>
        {({ records, paging }) => (
          <Table
            label={t(words.events)}
            rows={records}
            paging={paging}
            columns={[
              { title: tools.date, value: ({ on }) => formatDate(on) },
              {
                title: general.what,
                look: 'words',
                value: (record) =>
                  [t(AUDIT_ACTIONS[EVENT_ACTIONS[record.kind]]), detailOf(record)]
                    .filter(Boolean)
                    .join(': '),
              },
              {
                title: tools.name,
                look: 'words',
                value: ({ names }) =>
                  names.slice(0, MOST_NAMED).join(', ') +
                  (names.length > MOST_NAMED ? ` +${names.length - MOST_NAMED}` : ''),
              },
              {
                title: general.programmes,
                look: 'words',
                value: ({ programmes }) => programmes.join(', '),
              },
              {
                title: general.actions,
                cell: (record) => (
                  <ReasonButton
                    route={companyRegisterApi.voidCompanyRecord}
                    look="link"
                    label={words.void}
                    about={formatDate(record.on)}
                    submit={(body) =>
                      api(companyRegisterApi.voidCompanyRecord, { id, recordId: record.id, body })
                    }
                  />
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  )
}
