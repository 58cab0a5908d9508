import type { ComponentChildren, VNode } from 'preact'
import { overviewApi } from '../../../shared/api/overview.ts'
import { type PersonSummary, peopleApi } from '../../../shared/api/people.ts'
import type { Text } from '../../../shared/core/language.ts'
import type { PeopleOrder } from '../../../shared/people/progress.ts'
import { PROGRESS, type Progress as Stage } from '../../../shared/people/progress.ts'
import { Badge, choicesFrom, Select, Stats, type Tone } from '../../ui/controls.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { Button, TextField, Tick } from '../../ui/form.tsx'
import { figure, t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card, Facts, Notice } from '../../ui/page.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { programmeLink, useOpenPerson, useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { useFields } from '../common/fields.ts'
import { general } from '../common/messages.ts'
import { usePaged } from '../common/paged.ts'
import { progress as words } from './messages.ts'
import { LONGEST_SEARCH } from './person-picker.tsx'

const TONES: Partial<Record<Stage, Tone>> = {
  paid: 'good',
  subscribed: 'warning',
  excluded: 'error',
}
/** Whoever has paid has also been invited, so each step counts those who went further. */
function funnelOf(counts: Record<Stage, number>): [Text, number][] {
  const subscribed = counts.subscribed + counts.paid
  const opened = counts.opened + counts.declined + subscribed
  const reached = { ...counts, invited: counts.invited + opened, opened, subscribed }
  return PROGRESS.filter(
    (stage) => reached[stage] > 0 || (stage !== 'excluded' && stage !== 'ineligible'),
  ).map((stage) => [words.stages[stage], reached[stage]])
}

/** `children` stand beside the summary. */
export function Progress({ children }: { children: ComponentChildren }): VNode {
  const { id, pool } = useProgramme()
  const summary = useWorkspaceLoad(() => api(peopleApi.getProgress, { id }))
  const { tasks = [] } = useWorkspaceLoad(() => api(overviewApi.getOverview, { id })).data ?? {}
  const reminders = tasks.filter(({ code }) => ['invite', 'remind', 'review'].includes(code))
  return (
    <>
      <div class="columns">
        <Card>
          <Loaded state={summary}>
            {({ counts, confirmed, cost, paid }) => (
              <>
                <Stats stats={funnelOf(counts)} />
                <Facts
                  facts={[
                    [t(words.confirmed), `${figure(confirmed)} / ${figure(pool)}`],
                    cost > 0 && [t(words.paid), `${figure(paid)} / ${figure(cost)}`],
                  ]}
                />
                {reminders.map(({ code, label, tab, isYours }) => (
                  <p key={code}>{isYours ? <a href={programmeLink(id, tab)}>{label}</a> : label}</p>
                ))}
              </>
            )}
          </Loaded>
        </Card>
        {children}
      </div>
      <People idDiffers={summary.data?.idDiffers ?? 0} />
    </>
  )
}

function People({ idDiffers }: { idDiffers: number }): VNode {
  const { id, escrow, rounds } = useProgramme()
  const { values, bind, set } = useFields({
    text: '',
    progress: '' as Stage | '',
    onlyIdDiffers: false,
  })
  const openPerson = useOpenPerson()
  const page = usePaged(
    (place) =>
      api(peopleApi.searchPeople, {
        id,
        body: {
          ...place,
          sort: place.sort as PeopleOrder | undefined,
          ...values,
          text: values.text.slice(0, LONGEST_SEARCH),
          progress: values.progress || undefined,
        },
      }),
    [values],
  )
  return (
    <Card title={t(results.people)}>
      <div class="grid">
        <TextField {...bind('text', tools.search)} type="search" />
        <Select
          {...bind('progress', general.status)}
          blank={t(tools.all)}
          choices={choicesFrom(words.stages)}
        />
      </div>
      {(idDiffers > 0 || values.onlyIdDiffers) && (
        <Notice tone="warning">
          <Tick
            label={t(words.onlyIdDiffers({ count: idDiffers }))}
            checked={values.onlyIdDiffers}
            onChange={(onlyIdDiffers) => set({ onlyIdDiffers })}
          />
        </Notice>
      )}
      <Loaded state={page}>
        {({ people, paging, everyPage }) => (
          <DataTable
            allRows={async () => (await everyPage()).flatMap((each) => each.people)}
            label={t(results.people)}
            rows={people}
            paging={paging}
            empty={t(results.nobodyFound)}
            columns={[
              { title: tools.code, sort: 'id', value: (person) => person.id },
              {
                title: tools.name,
                look: 'words',
                sort: 'name',
                value: ({ name }) => name,
                cell: (person) => (
                  <Button look="link" onClick={() => openPerson(person.id)}>
                    {person.name || person.id}
                  </Button>
                ),
              },
              {
                title: general.status,
                sort: 'progress',
                value: (person) => t(statusOf(person)[0]),
                cell: (person) => <StatusBadges {...person} />,
              },
              {
                title: words.entitlement,
                sort: 'entitlement',
                value: ({ entitlement }) => entitlement,
              },
              rounds.length > 0 && {
                title: words.offered,
                sort: 'offered',
                value: ({ offered }) => offered,
              },
              { title: words.requested, sort: 'requested', value: ({ requested }) => requested },
              { title: words.confirmed, sort: 'confirmed', value: ({ confirmed }) => confirmed },
              escrow !== null && { title: words.paid, sort: 'paid', value: ({ paid }) => paid },
              escrow !== null && {
                title: words.due,
                sort: 'due',
                value: ({ cost, paid }) => Math.max(0, cost - paid),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  )
}

/** After closing, a short payer owes nothing, but has not paid for all that they asked for. */
function statusOf({ progress, forfeited, confirmed }: PersonSummary): [Text, Tone | undefined] {
  return forfeited > 0 && progress !== 'excluded'
    ? [confirmed > 0 ? words.paidShort({ shares: forfeited }) : words.unpaid, 'warning']
    : [words.stages[progress], TONES[progress]]
}

function StatusBadges(person: PersonSummary): VNode {
  const [label, tone] = statusOf(person)
  return (
    <>
      <Badge tone={tone}>{t(label)}</Badge>{' '}
      {person.idDiffers && <Badge tone="warning">{t(words.idDiffers)}</Badge>}
    </>
  )
}
