import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { CallOptions } from '../../../shared/api/client.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { PRESETS } from '../../../shared/presets/index.ts'
import { rosterShape } from '../../../shared/roster/fields.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Stats } from '../../ui/controls.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { type List, ListSource } from '../../ui/list/source.tsx'
import { useCalculation } from '../../ui/list/use-calculation.ts'
import { Loaded, useLoad } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { POINTS_START } from '../../ui/points/messages.ts'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { goTo, programmeLink, useProgramme } from '../common/context.ts'
import { general } from '../common/messages.ts'
import { EditPerson } from '../people/person-editor.tsx'
import { roster as words } from './messages.ts'

/** The invented list that fits these rules, if there is one. */
export function sampleFor(rules: Rules): string | undefined {
  const namesOf = ({ columns }: Rules): string => columns.map(({ name }) => name).join()
  const preset = PRESETS.find((each) => namesOf(each.rules) === namesOf(rules))
  return preset?.id ?? (rules.columns.length === 0 ? POINTS_START.id : undefined)
}

export function rosterUpload(
  { content, mapping }: List,
  preview = false,
): Omit<CallOptions<typeof programmeApi.putRoster>, 'id'> {
  return {
    // With `columns`, the server reads the file as it is shown here, and recalls nothing.
    query: { preview, mapping: JSON.stringify({ columns: {}, ...mapping }) },
    ...(Array.isArray(content) ? { body: { people: content } } : { file: content }),
  }
}

export function RosterStep(): VNode {
  const { id, rules, pool, poolFollowsList, headcount, rememberedMapping } = useProgramme()
  const [list, setList] = useState<List>()
  // The file is checked here first, so that unknown titles are settled before anything is sent.
  const calculation = useCalculation(list, rules, poolFollowsList ? 'total' : pool)
  const settled =
    list &&
    calculation.job?.list === list &&
    !calculation.findings.some(
      ({ severity, code }) =>
        severity === 'error' && !/^(over-pool|no-remainder-recipient)$/.test(code),
    )
  return (
    <>
      <Card>
        {headcount > 0 && <p>{t(words.present({ people: headcount }))}</p>}
        <ListSource
          rules={rules}
          sampleOf={sampleFor(rules)}
          list={list}
          remembered={rememberedMapping}
          calculation={calculation}
          onList={setList}
        />
        {!list && (
          <div class="row">
            {headcount > 0 && (
              <a class="button primary" href={programmeLink(id, 'review')}>
                {t(general.continue)}
              </a>
            )}
            <EditPerson />
          </div>
        )}
      </Card>
      {settled && <Preview key={JSON.stringify([list.key, list.mapping])} list={list} />}
    </>
  )
}

function Preview({ list }: { list: List }): VNode {
  const { id, version, rules, headcount } = useProgramme()
  const upload = (preview: boolean): CallOptions<typeof programmeApi.putRoster> => ({
    id,
    ifMatch: version,
    ...rosterUpload(list, preview),
  })
  const preview = useLoad(() => api(programmeApi.putRoster, upload(true)), [version])
  const labels = new Map(rosterShape(rules).fields.map(({ name, label }) => [name, t(label)]))
  async function use(): Promise<void> {
    await api(programmeApi.putRoster, upload(false))
    goTo(programmeLink(id, 'review'))
  }
  return (
    <Card title={t(words.preview)}>
      <Loaded state={preview}>
        {({ people, added, removed, changed, changes, allocated, pool }) => (
          <>
            <Stats
              stats={[
                [words.added, added],
                [words.removed, removed, removed > 0],
                [words.changed, changed],
                [results.allocated, allocated, allocated > pool],
                [results.pool, pool],
              ]}
            />
            <div>
              <ActionButton look="primary" work={use}>
                {t(words.use({ people }))}
              </ActionButton>
            </div>
            {headcount > 0 && (
              <DataTable
                label={t(words.preview)}
                rows={changes}
                columns={[
                  { title: tools.code, value: ({ personId }) => personId },
                  { title: tools.name, look: 'words', value: ({ name }) => name },
                  {
                    title: words.fields,
                    look: 'words',
                    value: ({ kind, fields }) =>
                      fields.map((field) => labels.get(field) ?? field).join(', ') ||
                      t(words[kind]),
                  },
                  { title: words.before, value: ({ sharesBefore }) => sharesBefore },
                  { title: words.after, value: ({ sharesAfter }) => sharesAfter },
                ]}
              />
            )}
          </>
        )}
      </Loaded>
    </Card>
  )
}
