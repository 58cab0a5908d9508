import { dueReleaseReminders, releaseDatesOf, releasedOn } from '../../shared/company/release.ts'
import { nearDeadlines, needsReminder } from '../../shared/invitations/reminders.ts'
import { addDays, dateInVietnam } from '../../shared/vietnam/dates.ts'
import { Change } from '../store/change.ts'
import { queueEmails, queueReleaseNews, queueStaffEmails } from '../store/emails.ts'
import { loadProgrammesWithStatus } from '../store/programme.ts'
import { loadRemindable } from '../store/progress.ts'
import { loadRecords } from '../store/register.ts'

// A deadline takes two of the 50 statements that a run may make, and a release three.
const MOST_DEADLINES = 10
const MOST_RELEASES = 5
/** In case the server was off on the day. */
const DAYS_TO_CATCH_UP = 2

/** Once before each deadline, for those who were emailed their link and have yet to act. HR and holders hear of releases. */
export async function queueDueReminders(
  db: D1Database,
  now: Date,
  invitedBefore: Date,
): Promise<void> {
  const today = dateInVietnam(now)
  const due = (await loadProgrammesWithStatus(db, ['open'])).flatMap((programme) =>
    nearDeadlines(programme, today).map((deadline) => ({ programme, deadline })),
  )
  const change = new Change(db, now)
  for (const { programme, deadline } of due.slice(0, MOST_DEADLINES)) {
    const occasion = `before ${deadline}`
    const people = await loadRemindable(db, programme.id, { occasion, invitedBefore })
    queueEmails(
      change,
      { programmeId: programme.id, kind: 'reminder', skipQueued: true },
      people
        .filter((person) => needsReminder(programme, deadline, person))
        .map(({ personId, origin }) => ({ personId, occasion, origin })),
    )
  }
  const completed = await loadProgrammesWithStatus(db, ['completed'])
  queueStaffEmails(change, 'release-due', dueReleaseReminders(completed, today))
  const releasing = completed.flatMap((programme) =>
    releaseDatesOf(programme)
      .filter((on) => on <= today && today <= addDays(on, DAYS_TO_CATCH_UP))
      .map((on) => ({ programme, on })),
  )
  for (const { programme, on } of releasing.slice(0, MOST_RELEASES)) {
    const releases = releasedOn(await loadRecords(db, programme), on)
      .filter(({ heirs }) => heirs.length === 0)
      .map(({ purchase: { personId }, shares }) => ({ personId, occasion: `${on} ${shares}` }))
    queueReleaseNews(change, programme.id, releases)
  }
  await change.commit()
}
