import type { overviewApi, TaskView } from '../../../shared/api/overview.ts'
import { buyBacksOf } from '../../../shared/company/buy-back-rounds.ts'
import { found } from '../../../shared/core/not-found.ts'
import {
  registerTasks,
  stageOfProgramme,
  type Task,
  tasksOf,
} from '../../../shared/overview/tasks.ts'
import { closingDeadline } from '../../../shared/programme/deadlines.ts'
import { STATUSES } from '../../../shared/programme/programme.ts'
import type { Actor, Call, Handlers } from '../../http/route.ts'
import { loadMoneyByDay, loadTallies } from '../../store/overview.ts'
import { loadProgramme, loadProgrammesWithStatus } from '../../store/programme.ts'
import { loadEventfulRecords } from '../../store/register.ts'
import { loadHolidays } from '../../store/settings.ts'

function viewsOf(tasks: readonly Task[], { actor, language }: Call & { actor: Actor }): TaskView[] {
  return tasks.map((task) => ({
    ...task,
    label: task.label[language],
    isYours: actor.role === 'admin' || actor.role === task.role,
  }))
}

export const overviewHandlers = {
  async getOverview(call) {
    const { db, today } = call
    const programme = await loadProgramme(db, call.params.id)
    const tally = found((await loadTallies(db, [programme.id])).get(programme.id))
    const { listed, invited, opened, subscribed, paid, amountDue } = tally
    const isRunning = programme.status === 'open' && programme.phase !== 'settled'
    return {
      stage: stageOfProgramme(programme),
      deadline: (isRunning && closingDeadline(programme)) || null,
      tasks: viewsOf(tasksOf(programme, tally, await loadHolidays(db), today), call),
      funnel: { listed, invited, opened, subscribed, paid },
      amountDue,
      moneyByDay: await loadMoneyByDay(db, programme.id),
    }
  },

  async listAttention(call) {
    const { db, today } = call
    const programmes = await loadProgrammesWithStatus(db, STATUSES)
    const runHere = programmes.filter(({ completion }) => !completion?.past)
    const tallies = await loadTallies(
      db,
      runHere.map(({ id }) => id),
    )
    const holidays = await loadHolidays(db)
    const completed = await loadEventfulRecords(
      db,
      programmes.filter(({ completion }) => completion),
    )
    const items = [
      ...runHere.toReversed().map((programme) => ({
        of: 'programme' as const,
        id: programme.id,
        name: programme.name,
        tasks: tasksOf(programme, found(tallies.get(programme.id)), holidays, today),
      })),
      ...[...Map.groupBy(completed, ({ programme }) => programme.companyId)].map(
        ([id, records]) => {
          const own = records.map(({ programme }) => programme)
          const { issuer, name } = found(own.at(-1))
          return {
            of: 'company' as const,
            id,
            name: issuer.name || name,
            tasks: registerTasks(own, buyBacksOf(records), today),
          }
        },
      ),
    ]
    return {
      today,
      items: items
        .filter(({ tasks }) => tasks.length > 0)
        .map((item) => ({ ...item, tasks: viewsOf(item.tasks, call) })),
    }
  },
} satisfies Handlers<typeof overviewApi>
