import type { PersonView, peopleApi } from '../../../shared/api/people.ts'
import { checkForeignCap } from '../../../shared/closing/foreign-cap.ts'
import { found } from '../../../shared/core/not-found.ts'
import type { ShareEntry } from '../../../shared/ledger/account.ts'
import { confirmedShares } from '../../../shared/ledger/account.ts'
import { asEntriesOf } from '../../../shared/ledger/standing.ts'
import { correctDetails } from '../../../shared/people/corrections.ts'
import { exclude, undoExclusion } from '../../../shared/people/exclusion.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { reopenAnswer } from '../../../shared/subscription/answer.ts'
import type { Participant, Participation } from '../../../shared/subscription/subscription.ts'
import type { Handlers, PersonCall } from '../../http/route.ts'
import { personIn } from '../../http/route.ts'
import { requireVersion } from '../../http/versions.ts'
import { loadForeigners } from '../../store/ledger.ts'
import { countSharesOnOffer } from '../../store/offers.ts'
import { loadParticipation, saveName, saveParticipant } from '../../store/participants.ts'
import { loadMembers } from '../../store/people.ts'
import { saveProgramme } from '../../store/programme.ts'
import { correctForms, voidAnswer } from '../../store/subscription.ts'
import { linkRoster } from '../company/membership.ts'
import { formsPdf, ownView, recordAnswer } from '../subscription/answers.ts'
import { personView } from './view.ts'

function load(call: PersonCall): Promise<Participation> {
  return loadParticipation(call.db, personIn(call))
}

async function loadToChange(call: PersonCall): Promise<Participation> {
  const participation = await load(call)
  requireVersion(call, participation.participant.version)
  return participation
}

/** Saves a change by staff to one person, with the shares that it moves. */
function save(
  call: PersonCall,
  programme: Programme,
  { participant, entries = [] }: { participant: Participant; entries?: ShareEntry[] },
  { sawEveryAnswer = false } = {},
): PersonView {
  return personView(call, {
    programme: saveProgramme(call.change, programme, {
      sawEveryAnswer,
      entries: asEntriesOf(participant, entries),
    }),
    participant: saveParticipant(call.change, { programme, participant }),
  })
}

/** A corrected name or ID number may show that they are another of the company's employees. */
async function relinked(
  call: PersonCall,
  { programme, participant: before }: Participation,
  after: Participant,
): Promise<Participant> {
  if (before.name === after.name && before.details.idNumber === after.details.idNumber) {
    return after
  }
  const members = await loadMembers(call.db, programme.id)
  const linking = await linkRoster(
    call,
    programme,
    members.map((member) => (member.id === after.id ? after : member)),
  )
  linking.save()
  return {
    ...after,
    employeeId: found(linking.links.find(({ personId }) => personId === after.id)).employeeId,
  }
}

export const participantHandlers = {
  getPerson: async (call) => personView(call, await load(call)),
  viewAsEmployee: async (call) => ownView(call, await load(call)),
  getPersonForm: async (call) => formsPdf(await load(call)),

  async enterPaperForm(call) {
    const answer = { ...call.query, declines: false, channel: 'paper' } as const
    return personView(call, await recordAnswer(call, await loadToChange(call), answer))
  },

  async enterPaperDecline(call) {
    const answer = { ...call.query, declines: true, channel: 'paper' } as const
    return personView(call, await recordAnswer(call, await loadToChange(call), answer))
  },

  async correctDetails(call) {
    const { body, change } = call
    const before = await loadToChange(call)
    const correction = correctDetails(before, body, call.today)
    if (!correction) {
      return personView(call, before)
    }
    correctForms(change, personIn(call), correction.formDetails)
    saveName(change, { ...before, participant: correction.participant })
    change.audit('subscription.corrected', {
      ...personIn(call),
      reason: body.reason,
      ...correction.changed,
    })
    return save(call, before.programme, {
      ...correction,
      participant: await relinked(call, before, correction.participant),
    })
  },

  async reopenForm(call) {
    const before = await loadToChange(call)
    const reopened = reopenAnswer(before, call.change.at)
    if (!reopened) {
      return personView(call, before)
    }
    const { round, shares } = reopened.subscription
    voidAnswer(call.change, personIn(call), round)
    call.change.audit('subscription.reopened', {
      ...personIn(call),
      reason: call.body.reason,
      before: { round, shares },
    })
    return save(call, before.programme, reopened)
  },

  async exclude(call) {
    const { reason } = call.body
    const before = await loadToChange(call)
    const excluded = exclude(before, reason)
    if (!excluded) {
      return personView(call, before)
    }
    call.change.audit('subscription.excluded', {
      ...personIn(call),
      reason,
      before: { shares: confirmedShares(before.participant) },
      after: { shares: 0 },
    })
    return save(call, before.programme, excluded)
  },

  async undoExclusion(call) {
    const before = await loadToChange(call)
    const { id, phase, rounds } = before.programme
    const onOffer = phase === 'round' ? await countSharesOnOffer(call.db, id, rounds.length) : 0
    const restored = undoExclusion(before, onOffer)
    if (!restored) {
      return personView(call, before)
    }
    const added = restored.entries.map(({ shares }) => ({
      personId: before.participant.id,
      shares,
    }))
    checkForeignCap(before.programme, await loadForeigners(call.db, id), added)
    call.change.audit('subscription.exclusion-undone', {
      ...personIn(call),
      before: { shares: confirmedShares(before.participant) },
      after: { shares: confirmedShares(restored.participant) },
    })
    return save(call, before.programme, restored, { sawEveryAnswer: true })
  },
} satisfies Partial<Handlers<typeof peopleApi>>
