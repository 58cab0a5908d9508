import type { VNode } from 'preact'
import type { JsonResult } from '../../../shared/api/contract.ts'
import type { TaskView } from '../../../shared/api/overview.ts'
import { overviewApi } from '../../../shared/api/overview.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { sum } from '../../../shared/core/sum.ts'
import { STAGE_LABELS } from '../../../shared/overview/messages.ts'
import type { ProgrammeStage } from '../../../shared/overview/tasks.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Bars } from '../../ui/bars.tsx'
import { Stats } from '../../ui/controls.tsx'
import { figure, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import {
  companyLink,
  programmeLink,
  useCan,
  useProgramme,
  useWorkspace,
  useWorkspaceLoad,
} from '../common/context.ts'
import { progress } from '../people/messages.ts'
import { words } from './messages.ts'
import { dueInWords, TaskList } from './task-list.tsx'

type View = JsonResult<typeof overviewApi.getOverview>

export function Overview(): VNode {
  const { id, opensOn, escrow } = useProgramme()
  return (
    <Loaded state={useWorkspaceLoad(() => api(overviewApi.getOverview, { id }))}>
      {(view) => (
        <>
          {view.stage !== 'cancelled' && <StageBar stage={view.stage} />}
          <NextAction {...view} />
          <ToDo tasks={view.tasks} />
          {opensOn && (
            <div class="columns">
              <Card title={t(words.funnel)}>
                <Bars
                  bars={Object.entries(words.steps)
                    .filter(([step]) => escrow || step !== 'paid')
                    .map(([step, label]) => [t(label), view.funnel[step as keyof View['funnel']]])}
                />
              </Card>
              {escrow && <Money {...view} />}
            </div>
          )}
        </>
      )}
    </Loaded>
  )
}

function StageBar({ stage }: { stage: ProgrammeStage }): VNode {
  return (
    <ol class="stages" aria-label={t(words.stages)}>
      {Object.entries(STAGE_LABELS).map(([name, label]) => (
        <li key={name} aria-current={name === stage ? 'step' : undefined}>
          {t(label)}
        </li>
      ))}
    </ol>
  )
}

const nextOf = (tasks: View['tasks']): TaskView | undefined =>
  tasks.find(({ isYours, canWait, isDuty }) => isYours && (!canWait || isDuty))

function NextAction({ tasks, deadline }: View): VNode {
  const { id, companyId, today, status, confirmed, pool, opensOn } = useProgramme()
  const next = nextOf(tasks)
  return (
    <Card title={t(words.next)}>
      <div class="row">
        {next ? (
          <a class="button primary" href={programmeLink(id, next.tab)}>
            {next.label}
          </a>
        ) : (
          <p>{t(words.nothing)}</p>
        )}
        {status === 'completed' && <a href={companyLink(companyId)}>{t(words.toRegister)}</a>}
      </div>
      {opensOn && (
        <Stats
          stats={[
            ...(deadline
              ? [[words.deadline, dueInWords(deadline, today), deadline < today] as const]
              : []),
            [progress.confirmed, `${figure(confirmed)} / ${figure(pool)}`],
          ]}
        />
      )}
    </Card>
  )
}

function ToDo({ tasks }: Pick<View, 'tasks'>): VNode | null {
  const {
    id,
    today,
    milestones: { done = [] },
  } = useProgramme()
  const { refresh } = useWorkspace()
  const mayTick = useCan()(programmeApi.updateProgramme)
  const save = (duties: typeof done): Promise<void> =>
    api(programmeApi.updateProgramme, { id, body: { milestones: { done: duties } } }).then(refresh)
  if (tasks.length === 0 && done.length === 0) {
    return null
  }
  return (
    <Card title={t(words.toDo)}>
      <TaskList tasks={tasks} today={today} linkTo={(tab) => programmeLink(id, tab)}>
        {({ isDuty, code, label }) =>
          isDuty && (
            <ActionButton
              look="link"
              about={label}
              work={() => save([...done, code as (typeof done)[number]])}
            >
              {t(words.done)}
            </ActionButton>
          )
        }
      </TaskList>
      {mayTick && done.length > 0 && (
        <div>
          <ActionButton look="link" work={() => save([])}>
            {t(words.undo)}
          </ActionButton>
        </div>
      )}
    </Card>
  )
}

function Money({ moneyByDay, amountDue }: View): VNode {
  return (
    <Card title={t(words.money)}>
      <Stats
        stats={[
          [words.received, sum(moneyByDay.map(({ amount }) => amount))],
          [words.due, amountDue],
        ]}
      />
      {moneyByDay.length > 0 ? (
        <Bars bars={moneyByDay.map(({ on, amount }) => [formatDate(on), amount])} />
      ) : (
        <p class="muted">{t(words.noMoney)}</p>
      )}
    </Card>
  )
}
