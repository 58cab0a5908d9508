import { dueReleaseReminders } from '../../shared/company/release.ts'
import { nearDeadlines, needsReminder } from '../../shared/invitations/reminders.ts'
import { dateInVietnam } from '../../shared/vietnam/dates.ts'
import { Change } from '../store/change.ts'
import { queueEmails, queueStaffEmails } from '../store/emails.ts'
import { loadProgrammesWithStatus } from '../store/programme.ts'
import { loadRemindable } from '../store/progress.ts'

// Each takes two of the 50 statements that a run may make.
const MOST_DEADLINES = 15

/** Once before each deadline, for those who were emailed their link and have yet to act. HR hears of releases. */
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
  await change.commit()
}
