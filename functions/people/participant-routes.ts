import { peopleApi } from '../../shared/api/people.ts'
import { Conflict } from '../../shared/findings.ts'
import { confirmedShares, lotOfRound, type ShareEntry, withdrawal } from '../../shared/ledger/account.ts'
import { requireStatus } from '../../shared/programme/programme.ts'
import { readCorrections } from '../../shared/subscription/corrections.ts'
import { faults } from '../../shared/subscription/messages.ts'
import { answerIn, openRound } from '../../shared/subscription/offer.ts'
import { latestForm, type Participant } from '../../shared/subscription/subscription.ts'
import { difference } from '../audit/difference.ts'
import { formsPdf } from '../documents/files.ts'
import { implement, type Route, type StaffCall } from '../http/route.ts'
import { requireVersion } from '../http/versions.ts'
import { saveProgramme } from '../programmes/store.ts'
import { recordAnswer } from './answers.ts'
import { type Involvement, loadInvolvement, saveParticipant } from './store.ts'
import { ownView, personView } from './view.ts'

async function loadForChange(call: StaffCall & { params: { personId: string } }): Promise<Involvement> {
  const involvement = await loadInvolvement(call.db, call.params)
  requireVersion(call, involvement.participant.version)
  return involvement
}

/** Saves a change by staff to one person, with the shares that it takes back. */
function save(
  { change }: StaffCall,
  { programme }: Involvement,
  participant: Participant,
  entries: ShareEntry[] = [],
): Involvement {
  return {
    programme: saveProgramme(change, programme, {
      entries: entries.map((entry) => ({ ...entry, personId: participant.id })),
    }),
    participant: saveParticipant(change, {
      programme,
      participant: { ...participant, entries: [...participant.entries, ...entries] },
    }),
  }
}

export const participantRoutes: Route[] = implement(peopleApi, {
  getPerson: async (call) => personView(call, await loadInvolvement(call.db, call.params)),
  viewAsEmployee: async (call) => ownView(call, await loadInvolvement(call.db, call.params)),
  getPersonForm: async (call) => formsPdf(await loadInvolvement(call.db, call.params)),

  async enterPaperForm(call) {
    const answer = { ...call.query, declines: false, channel: 'paper' } as const
    return personView(call, await recordAnswer(call, await loadForChange(call), answer))
  },

  async enterPaperDecline(call) {
    const answer = { ...call.query, declines: true, channel: 'paper' } as const
    return personView(call, await recordAnswer(call, await loadForChange(call), answer))
  },

  async correctDetails(call) {
    const involvement = await loadForChange(call)
    const { programme, participant } = involvement
    requireStatus(programme, 'approved', 'open', 'completed')
    if (participant.erased) throw new Conflict(faults.erased({}))
    const context = {
      mostShares: 1,
      today: call.today,
      opensOn: programme.schedule?.opensOn ?? call.today,
      foreign: Boolean(participant.details.foreign),
    }
    const corrections = readCorrections(call.body.details, context)
    const present = { ...participant.details, ...latestForm(participant) }
    const changed =
      difference(present, { ...present, ...corrections }) ??
      difference(participant.details, { ...participant.details, ...corrections })
    if (!changed) return personView(call, involvement)

    const patch = JSON.stringify(corrections, (_, value: unknown) => value ?? null)
    call.change.add(
      'UPDATE subscriptions SET form = json_patch(form, ?) WHERE programme_id = ? AND person_id = ? AND voided_at IS NULL',
      patch,
      programme.id,
      participant.id,
    )
    call.change.audit('subscription.corrected', {
      programmeId: programme.id,
      personId: participant.id,
      reason: call.body.reason,
      ...changed,
    })
    const subscriptions = participant.subscriptions.map((each) => ({
      ...each,
      form: each.form && { ...each.form, ...corrections },
    }))
    return personView(
      call,
      save(call, involvement, {
        ...participant,
        subscriptions,
        details: { ...participant.details, ...corrections },
      }),
    )
  },

  async reopenForm(call) {
    const involvement = await loadForChange(call)
    const { programme, participant } = involvement
    requireStatus(programme, 'open')
    const round = openRound(programme)
    if (round === undefined) throw new Conflict(faults.registrationClosed({}))
    const answer = answerIn(round, participant)
    if (!answer) return personView(call, involvement)

    call.change.add(
      'UPDATE subscriptions SET voided_at = ? WHERE programme_id = ? AND person_id = ? AND round = ? AND voided_at IS NULL',
      call.change.at,
      programme.id,
      participant.id,
      round,
    )
    call.change.audit('subscription.reopened', {
      programmeId: programme.id,
      personId: participant.id,
      reason: call.body.reason,
      before: { round, shares: answer.shares },
    })
    const entries = withdrawal(participant).filter(({ lot }) => lot === lotOfRound(round))
    const subscriptions = participant.subscriptions.filter((each) => each !== answer)
    return personView(call, save(call, involvement, { ...participant, subscriptions }, entries))
  },

  async exclude(call) {
    const involvement = await loadForChange(call)
    const { programme, participant } = involvement
    requireStatus(programme, 'open')
    if (participant.exclusion) return personView(call, involvement)
    const { reason } = call.body
    call.change.audit('subscription.excluded', {
      programmeId: programme.id,
      personId: participant.id,
      reason,
      before: { shares: confirmedShares(participant) },
      after: { shares: 0 },
    })
    return personView(
      call,
      save(call, involvement, { ...participant, exclusion: reason }, withdrawal(participant)),
    )
  },
})
