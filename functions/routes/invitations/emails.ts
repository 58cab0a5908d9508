import type { invitationsApi } from '../../../shared/api/invitations.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import type { EmailKind, Letter } from '../../../shared/invitations/email.ts'
import { composeEmail } from '../../../shared/invitations/email.ts'
import { hasYetToAct } from '../../../shared/invitations/reminders.ts'
import { faults } from '../../../shared/programme/messages.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { requireStatus } from '../../../shared/programme/programme.ts'
import type { Handlers, StaffCall } from '../../http/route.ts'
import { deliverEmails } from '../../jobs/deliver-emails.ts'
import { hasMailer } from '../../jobs/mailer.ts'
import type { NewEmail } from '../../store/emails.ts'
import {
  loadEmailReport,
  loadEmails,
  queueEmails,
  requeueFailedEmails,
} from '../../store/emails.ts'
import type { Addressee } from '../../store/invitations.ts'
import { loadAddressees } from '../../store/invitations.ts'
import { loadParticipation } from '../../store/participants.ts'
import { loadProgramme } from '../../store/programme.ts'
import { loadReminderFacts } from '../../store/progress.ts'
import { ensureLinks, loadInviting } from './links.ts'
import { sendSoon } from './news.ts'

/** Gives the number of people queued, as the next function does. */
async function retryFailures(
  { db, change }: StaffCall,
  { id }: Programme,
  addressees: readonly Addressee[],
): Promise<number> {
  const failures = (await loadEmails(db, id)).filter(({ status }) => status === 'failed')
  const failed = new Set(failures.map(({ personId }) => personId))
  const personIds = addressees.map(({ personId }) => personId).filter((each) => failed.has(each))
  requeueFailedEmails(change, id, personIds)
  return personIds.length
}

/** Nobody gets two invitations for one link, or two reminders in a day. */
async function queueNew(
  { db, change, origin, today }: StaffCall,
  { id: programmeId }: Programme,
  kind: EmailKind,
  addressees: readonly Addressee[],
): Promise<number> {
  const keyOf = ({ personId, occasion }: Omit<NewEmail, 'origin'>): string =>
    `${occasion} ${personId}`
  const earlier = (await loadEmails(db, programmeId)).filter((email) => email.kind === kind)
  const done = new Set(earlier.map(keyOf))
  const emails = addressees
    .map(({ personId, generation }) => {
      return { personId, origin, occasion: kind === 'invitation' ? `link ${generation}` : today }
    })
    .filter((email) => !done.has(keyOf(email)))
  queueEmails(change, { programmeId, kind }, emails)
  return emails.length
}

async function onlyYetToAct(
  db: D1Database,
  programme: Programme,
  addressees: readonly Addressee[],
): Promise<Addressee[]> {
  const people = await loadReminderFacts(db, programme.id)
  const due = new Set(
    people.filter((facts) => hasYetToAct(programme, facts)).map(({ personId }) => personId),
  )
  return addressees.filter(({ personId }) => due.has(personId))
}

/** Emails a round's offers, if there is a mailer. */
export async function tellRecipients(
  call: StaffCall,
  programme: Programme,
  personIds: readonly string[],
): Promise<void> {
  const { db, env, change, origin } = call
  if (!hasMailer(env)) {
    return
  }
  const reachable = (await loadAddressees(db, programme.id, personIds)).filter(({ email }) => email)
  await ensureLinks(call, programme, reachable, { isSaved: true })
  const occasion = `round ${programme.rounds.length}`
  queueEmails(
    change,
    { programmeId: programme.id, kind: 'offer' },
    reachable.map(({ personId }) => ({ personId, occasion, origin })),
  )
  sendSoon(call)
}

/** The first person's email, with no working link in it. */
async function sampleOf(
  { db, origin }: StaffCall,
  programme: Programme,
  kind: 'invitation' | 'reminder',
  personId: string | undefined,
): Promise<Letter | undefined> {
  return personId === undefined
    ? undefined
    : composeEmail(
        await loadParticipation(db, { programmeId: programme.id, personId }),
        kind,
        `${origin}/employee/#…`,
      )
}

export const emailHandlers = {
  async sendEmails(call) {
    const { db, env, change, now } = call
    const { kind, personIds } = call.body
    if (!hasMailer(env)) {
      throw new Conflict(faults.noEmail({}))
    }
    const { programme, addressees } = await loadInviting(call, personIds)
    requireStatus(
      programme,
      'open',
      ...(kind !== 'reminder' && programme.completion?.past ? (['completed'] as const) : []),
    )
    const reachable = addressees.filter(({ email }) => email)
    const wanted =
      kind === 'reminder'
        ? await onlyYetToAct(db, programme, reachable)
        : await ensureLinks(call, programme, reachable)
    const queued =
      kind === 'retry'
        ? await retryFailures(call, programme, wanted)
        : await queueNew(call, programme, kind, wanted)
    if (queued > 0) {
      change.audit('invitation.emailed', {
        programmeId: programme.id,
        after: { kind, people: queued },
      })
    }
    // HR waits for the first few, and so sees at once if the mail server refuses them.
    change.afterCommit(() => deliverEmails(env, now, { most: 5, seconds: 5 }))
    sendSoon(call)
    const sample =
      call.query.preview && kind !== 'retry'
        ? await sampleOf(call, programme, kind, wanted[0]?.personId)
        : undefined
    return { queued, withoutEmail: addressees.length - reachable.length, sample }
  },

  async listEmails({ db, env, params }) {
    const { id } = await loadProgramme(db, params.id)
    return { available: hasMailer(env), ...(await loadEmailReport(db, id)) }
  },
} satisfies Partial<Handlers<typeof invitationsApi>>
