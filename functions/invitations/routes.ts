import { DONE } from '../../shared/api/common.ts'
import { invitationsApi } from '../../shared/api/people.ts'
import { Conflict, refuseErrors } from '../../shared/findings.ts'
import { faults } from '../../shared/programme/messages.ts'
import { type Programme, requireStatus } from '../../shared/programme/programme.ts'
import { all, count } from '../database/query.ts'
import { found } from '../http/problems.ts'
import { implement, type Route, type StaffCall } from '../http/route.ts'
import { STANDINGS } from '../people/progress-routes.ts'
import { loadProgramme, saveProgramme } from '../programmes/store.ts'
import { deliverEmails, mailerOf, YET_TO_ACT } from './email.ts'
import { type Invitee, type Link, linkFor, loadInvitees, revokeLinks, storeLinks } from './links.ts'

// The rest go out with the cron trigger, so that a request stays short.
const EMAILS_SENT_AT_ONCE = 25

async function loadInviting(
  { db, params }: StaffCall,
  personIds?: readonly string[],
): Promise<{ programme: Programme; invitees: Invitee[] }> {
  const programme = await loadProgramme(db, params.id)
  requireStatus(programme, 'open', 'completed', 'cancelled')
  const invitees = await loadInvitees(db, programme.id, personIds)
  const known = new Set(invitees.map(({ personId }) => personId))
  refuseErrors(
    (personIds ?? [])
      .filter((id) => !known.has(id))
      .slice(0, 100)
      .map((id) => faults.notInvitable({ id }, { personId: id })),
  )
  return { programme, invitees }
}

/** Everyone's link, storing those that are new. */
async function ensureLinks(
  { db, env, origin, change }: StaffCall,
  programme: Programme,
  invitees: readonly Invitee[],
): Promise<Link[]> {
  const links: Link[] = []
  for (const invitee of invitees) links.push(await linkFor(env, origin, programme.id, invitee))
  const rows = await all<{ token_hash: string }>(
    db,
    'SELECT token_hash FROM invitations WHERE programme_id = ?',
    programme.id,
  )
  const stored = new Set(rows.map((row) => row.token_hash))
  const fresh = links.filter(({ hash }) => !stored.has(hash))
  if (fresh.length > 0) {
    saveProgramme(change, programme)
    storeLinks(change, programme.id, fresh)
    change.audit('invitation.created', { programmeId: programme.id, after: { people: fresh.length } })
  }
  return links
}

function activeLinks({ db, params }: StaffCall & { params: { personId: string } }): Promise<number> {
  return count(
    db,
    'FROM invitations WHERE programme_id = ? AND person_id = ? AND revoked_at IS NULL',
    params.id,
    params.personId,
  )
}

export const invitationRoutes: Route[] = implement(invitationsApi, {
  async invite(call) {
    const { programme, invitees } = await loadInviting(call, call.body.personIds)
    const links = await ensureLinks(call, programme, invitees)
    return {
      invitations: invitees.map(({ generation, ...invitee }, index) => ({
        ...invitee,
        url: links[index]?.url ?? '',
      })),
    }
  },

  async reissueLink(call) {
    const { change, params } = call
    const { programme, invitees } = await loadInviting(call, [params.personId])
    const { personId, name, generation } = found(invitees[0])
    const link = await linkFor(call.env, call.origin, programme.id, {
      personId,
      generation: generation + (await activeLinks(call)),
    })
    saveProgramme(change, programme)
    revokeLinks(change, programme.id, personId)
    storeLinks(change, programme.id, [link])
    change.audit('invitation.reissued', { programmeId: programme.id, personId })
    return { personId, name, url: link.url }
  },

  async revokeLink(call) {
    const { personId } = call.params
    const { programme } = await loadInviting(call, [personId])
    if (!(await activeLinks(call))) return DONE
    saveProgramme(call.change, programme)
    revokeLinks(call.change, programme.id, personId)
    call.change.audit('invitation.revoked', { programmeId: programme.id, personId })
    return DONE
  },

  async sendEmails(call) {
    const { db, change, body } = call
    if (!mailerOf(call.env)) throw new Conflict(faults.noEmail({}))
    const { programme, invitees } = await loadInviting(call, body.personIds)
    requireStatus(programme, 'open')
    const reachable = invitees.filter(({ email }) => email)
    await ensureLinks(call, programme, body.kind === 'reminder' ? [] : reachable)

    const idsFrom = async (sql: string): Promise<Set<string>> =>
      new Set((await all<{ id: string }>(db, sql, programme.id)).map(({ id }) => id))
    let queued: Invitee[]
    if (body.kind === 'retry') {
      const failed = await idsFrom(
        "SELECT person_id AS id FROM emails WHERE programme_id = ? AND status = 'failed'",
      )
      queued = reachable.filter(({ personId }) => failed.has(personId))
      change.addRows(
        "UPDATE emails SET status = 'queued', error = NULL WHERE programme_id = ?2 AND status = 'failed' AND person_id IN (SELECT value FROM json_each(?1))",
        queued.map(({ personId }) => personId),
        programme.id,
      )
    } else {
      // One invitation for each link, and at most one reminder a day.
      const occasion = ({ generation }: Invitee): string =>
        body.kind === 'invitation' ? `link ${generation}` : call.today
      const done = await idsFrom(
        "SELECT kind || ' ' || occasion || ' ' || person_id AS id FROM emails WHERE programme_id = ?",
      )
      const wanted =
        body.kind === 'reminder'
          ? await idsFrom(`SELECT s.id FROM ${STANDINGS} s WHERE ${YET_TO_ACT}`)
          : undefined
      queued = reachable.filter(
        (each) =>
          !done.has(`${body.kind} ${occasion(each)} ${each.personId}`) &&
          (wanted?.has(each.personId) ?? true),
      )
      change.addRows(
        `INSERT INTO emails (programme_id, person_id, kind, occasion, origin, status, updated_at)
         SELECT ?2, value ->> 0, ?3, value ->> 1, ?4, 'queued', ?5 FROM json_each(?1)`,
        queued.map((each) => [each.personId, occasion(each)]),
        ...[programme.id, body.kind, call.origin, change.at],
      )
    }
    if (queued.length > 0)
      change.audit('invitation.emailed', {
        programmeId: programme.id,
        after: { kind: body.kind, people: queued.length },
      })
    change.afterCommit(() => deliverEmails(call.env, call.now, EMAILS_SENT_AT_ONCE))
    return { queued: queued.length, withoutEmail: invitees.length - reachable.length }
  },

  async listEmails({ db, env, params }) {
    const { id } = await loadProgramme(db, params.id)
    const withStatus = (statuses: string): Promise<number> =>
      count(db, `FROM emails WHERE programme_id = ? AND status IN (${statuses})`, id)
    return {
      available: Boolean(mailerOf(env)),
      queued: await withStatus("'queued', 'sending'"),
      sent: await withStatus("'sent'"),
      failed: await withStatus("'failed'"),
      failures: await all<{ personId: string; name: string; kind: string; error: string }>(
        db,
        `SELECT p.id AS personId, p.name, kind, error FROM emails m JOIN people p ON p.programme_id = m.programme_id AND p.id = m.person_id
         WHERE m.programme_id = ? AND status = 'failed' ORDER BY m.id LIMIT 500`,
        id,
      ),
    }
  },
})
