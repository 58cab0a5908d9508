import type { ComponentChildren, VNode } from 'preact'
import { programmeApi } from '../../../shared/api/programme.ts'
import type { Phase, Status } from '../../../shared/programme/programme.ts'
import { dateInVietnam, formatDate } from '../../../shared/vietnam/dates.ts'
import { Badge, type Tone } from '../../ui/controls.tsx'
import { t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card, Title } from '../../ui/page.tsx'
import { Table } from '../../ui/table.tsx'
import { api } from '../common/api.ts'
import { programmeLink, useCan } from '../common/context.ts'
import { general } from '../common/messages.ts'
import { usePaged } from '../common/paged.ts'
import { phases, statuses, list as words } from './messages.ts'

const TONES: Record<Status, Tone> = {
  draft: 'warning',
  approved: 'good',
  open: 'good',
  completed: 'plain',
  cancelled: 'error',
}

export function StatusBadge({ status, phase }: { status: Status; phase: Phase }): VNode {
  return (
    <Badge tone={TONES[status]}>{t(status === 'open' ? phases[phase] : statuses[status])}</Badge>
  )
}

export function ProgrammeList({ children }: { children: ComponentChildren }): VNode {
  const page = usePaged((query) => api(programmeApi.listProgrammes, { query }))
  return (
    <>
      <div class="row spread">
        <Title>{t(general.programmes)}</Title>
        {useCan()(programmeApi.createProgramme) && (
          <a class="button primary" href="#/new">
            {t(words.create)}
          </a>
        )}
      </div>
      {children}
      <Card>
        <Loaded state={page}>
          {({ programmes, paging }) => (
            <Table
              label={t(general.programmes)}
              rows={programmes}
              paging={paging}
              empty={t(words.none)}
              columns={[
                {
                  title: words.name,
                  look: 'words',
                  cell: ({ id, name }) => <a href={programmeLink(id)}>{name}</a>,
                },
                { title: general.status, cell: (programme) => <StatusBadge {...programme} /> },
                {
                  title: words.created,
                  value: ({ createdAt }) => formatDate(dateInVietnam(new Date(createdAt))),
                },
                { title: words.people, value: ({ headcount }) => headcount },
                { title: results.pool, value: ({ pool }) => pool },
                { title: words.confirmed, value: ({ confirmed }) => confirmed },
              ]}
            />
          )}
        </Loaded>
      </Card>
    </>
  )
}
