import type { VNode } from 'preact'
import { closingApi } from '../../../shared/api/closing.ts'
import type { JsonResult } from '../../../shared/api/contract.ts'
import type { Text } from '../../../shared/core/language.ts'
import type { Round } from '../../../shared/programme/programme.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { DataTable } from '../../ui/data-table.tsx'
import { Button } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useOpenPerson, useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { general } from '../common/messages.ts'
import { progress } from '../people/messages.ts'
import { closing, redistribution as words } from './messages.ts'

type Offer = JsonResult<typeof closingApi.getRound>['offers'][number]

function statusOf({ requested, confirmed, due }: Offer): Text {
  if (!requested) {
    return requested === null ? words.silent : progress.stages.declined
  }
  if (confirmed < requested) {
    return progress.paidShort({ shares: requested - confirmed })
  }
  return due > 0 ? progress.stages.subscribed : progress.stages.paid
}

export function RoundProgress({ round }: { round: Round }): VNode {
  const { id } = useProgramme()
  const openPerson = useOpenPerson()
  const title = t(closing.round({ ...round, date: formatDate(round.endsOn) }))
  return (
    <Card title={title}>
      <Loaded
        state={useWorkspaceLoad(() =>
          api(closingApi.getRound, { id, number: String(round.number) }),
        )}
      >
        {({ offers }) => (
          <DataTable
            label={title}
            rows={offers}
            columns={[
              { title: tools.code, value: ({ personId }) => personId },
              {
                title: tools.name,
                look: 'words',
                value: ({ name }) => name,
                cell: ({ name, personId }) => (
                  <Button look="link" onClick={() => openPerson(personId)}>
                    {name || personId}
                  </Button>
                ),
              },
              { title: general.status, value: (offer) => t(statusOf(offer)) },
              { title: words.offer, value: ({ offered }) => offered },
              { title: progress.requested, value: ({ requested }) => requested ?? 0 },
              { title: progress.confirmed, value: ({ confirmed }) => confirmed },
              { title: progress.due, value: ({ due }) => due },
            ]}
          />
        )}
      </Loaded>
    </Card>
  )
}
