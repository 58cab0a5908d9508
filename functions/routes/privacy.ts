import { DONE, MEDIA } from '../../shared/api/common.ts'
import type { privacyApi } from '../../shared/api/privacy.ts'
import { found, NotFound } from '../../shared/core/not-found.ts'
import { checkErasable, isErased, memoTraces } from '../../shared/privacy/erasure.ts'
import { otherProgrammesFindings } from '../../shared/register/recording.ts'
import { type OwnHistory, ownHolding, ownRecords } from '../../shared/subscription/holding.ts'
import { download } from '../http/downloads.ts'
import { type Call, type Handlers, localised, personIn } from '../http/route.ts'
import { loadActionsAbout } from '../store/audit.ts'
import { eraseFromAuditTrail, erasePerson } from '../store/erasure.ts'
import { revokeLinks } from '../store/invitations.ts'
import { countLateTransfers } from '../store/movements.ts'
import { loadParticipation } from '../store/participants.ts'
import { isOnRoster, type PersonKey } from '../store/people.ts'
import { loadPersonalRows } from '../store/personal-data.ts'
import { loadProgramme, saveProgramme, touchProgrammes } from '../store/programme.ts'
import { loadEmployee } from './company/employees.ts'
import { loadHistories } from './register/holdings.ts'

function keyOf({ programme, participant }: OwnHistory): PersonKey {
  return { programmeId: programme.id, personId: participant.id }
}

function summaryOf(history: OwnHistory, { today }: Call): object {
  return {
    programme: history.programme.name,
    person: history.participant,
    holding: ownHolding(ownRecords(history, history.events), today),
  }
}

async function exported(
  { db, change }: Call,
  histories: readonly OwnHistory[],
  summary: object,
): Promise<Response> {
  const people = histories.map(keyOf)
  const data = { ...summary, ...(await loadPersonalRows(db, people)) }
  change.auditEach('privacy.exported', people)
  return download(JSON.stringify(data, null, 2), MEDIA.json, 'du-lieu-ca-nhan.json')
}

/** All of these rows, or none. */
async function erase({ db, change, today }: Call, histories: readonly OwnHistory[]): Promise<void> {
  const people = histories.map(keyOf)
  const lateTransfers = await countLateTransfers(db, people)
  for (const history of histories) {
    checkErasable(history, { lateTransfers, today })
  }
  touchProgrammes(
    change,
    histories.map(({ programme }) => programme),
  )
  erasePerson(
    change,
    people,
    histories.flatMap(({ participant }) => memoTraces(participant)),
  )
  revokeLinks(change, ...people)
  change.auditEach('privacy.erased', people)
}

/** A person's row in one programme, and those in the company's others that still have their details. */
async function loadOwnAndOthers(
  db: D1Database,
  person: PersonKey,
): Promise<{ own: OwnHistory; others: OwnHistory[] }> {
  const histories = await loadHistories(db, await loadParticipation(db, person))
  const own = found(histories.find(({ programme }) => programme.id === person.programmeId))
  return { own, others: histories.filter((each) => each !== own && !each.participant.erased) }
}

export const privacyHandlers = {
  async exportPersonalData(call) {
    const { own, others } = await loadOwnAndOthers(call.db, personIn(call))
    return exported(call, [own], {
      ...summaryOf(own, call),
      otherProgrammes: others.map(({ programme }) => programme.name),
    })
  },

  async exportEmployee(call) {
    const histories = await loadEmployee(call)
    return exported(call, histories, {
      programmes: histories.map((history) => ({
        id: history.programme.id,
        ...summaryOf(history, call),
      })),
    })
  },

  async eraseEmployee(call) {
    const histories = await loadEmployee(call)
    if (histories.some(({ participant }) => !participant.erased)) {
      await erase(call, histories)
    }
    return DONE
  },

  async erasePersonalData(call) {
    const { db, change } = call
    const person = personIn(call)
    const actions = await loadActionsAbout(db, person)
    if (await isOnRoster(db, person)) {
      const { own, others } = await loadOwnAndOthers(db, person)
      if (!isErased(actions)) {
        await erase(call, [own])
      }
      return {
        ...DONE,
        findings: localised(
          otherProgrammesFindings(others.map(({ programme }) => programme)),
          call,
        ),
      }
    }
    if (actions.length === 0) {
      throw new NotFound()
    }
    if (!isErased(actions)) {
      saveProgramme(change, await loadProgramme(db, person.programmeId))
      eraseFromAuditTrail(change, person)
      change.audit('privacy.erased', person)
    }
    return { ...DONE, findings: [] }
  },
} satisfies Handlers<typeof privacyApi>
