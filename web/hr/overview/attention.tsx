import type { VNode } from 'preact'
import { overviewApi } from '../../../shared/api/overview.ts'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import { companyLink, programmeLink, useWorkspaceLoad } from '../common/context.ts'
import { words } from './messages.ts'
import { TaskList } from './task-list.tsx'

/** What cannot wait, for this role, across programmes and registers. */
export function Attention(): VNode {
  const state = useWorkspaceLoad(() => api(overviewApi.listAttention, {}))
  return (
    <Loaded state={state}>
      {({ items, today }) => {
        const own = items
          .map((item) => ({
            ...item,
            tasks: item.tasks.filter(
              ({ isYours, canWait, isDuty }) => isYours && (!canWait || isDuty),
            ),
          }))
          .filter(({ tasks }) => tasks.length > 0)
        return (
          own.length > 0 && (
            <Card title={t(words.attention)}>
              {own.map(({ of, id, name, tasks }) => (
                <div key={of + id} class="tight">
                  <h3>{name}</h3>
                  <TaskList
                    tasks={tasks}
                    today={today}
                    linkTo={(tab) => (of === 'company' ? companyLink : programmeLink)(id, tab)}
                  />
                </div>
              ))}
            </Card>
          )
        )
      }}
    </Loaded>
  )
}
