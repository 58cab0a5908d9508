import type { ComponentChildren, VNode } from 'preact'
import type { TaskView } from '../../../shared/api/overview.ts'
import type { IsoDate } from '../../../shared/vietnam/dates.ts'
import { daysBetween, formatDate } from '../../../shared/vietnam/dates.ts'
import { Badge } from '../../ui/controls.tsx'
import { t } from '../../ui/language.ts'
import { words } from './messages.ts'

export function dueInWords(due: IsoDate, today: IsoDate): string {
  const days = daysBetween(today, due)
  const about = { date: formatDate(due), days: Math.abs(days) }
  return t(days === 0 ? words.today(about) : (days > 0 ? words.daysLeft : words.late)(about))
}

const URGENT_DAYS = 2

/** The user's own tasks as links, and then those that wait on a colleague. */
export function TaskList({
  tasks,
  today,
  linkTo,
  children,
}: {
  tasks: readonly TaskView[]
  today: IsoDate
  linkTo(tab: string): string
  children?(task: TaskView): ComponentChildren
}): VNode {
  return (
    <ul class="ruled">
      {tasks
        .toSorted((one, other) => Number(other.isYours) - Number(one.isYours))
        .map((task) => (
          <li key={task.label} class="row spread">
            {task.isYours ? (
              <a href={linkTo(task.tab)}>{task.label}</a>
            ) : (
              <span class="muted">{task.label}</span>
            )}
            <span class="row">
              {!task.isYours && <Badge>{t(words.others[task.role])}</Badge>}
              {task.due && (
                <Badge tone={daysBetween(today, task.due) <= URGENT_DAYS ? 'warning' : 'plain'}>
                  {dueInWords(task.due, today)}
                </Badge>
              )}
              {task.isYours && children?.(task)}
            </span>
          </li>
        ))}
    </ul>
  )
}
