import type { closingApi } from '../../../shared/api/closing.ts'
import { DONE, listUploadSchema } from '../../../shared/api/common.ts'
import { checkForeignCap } from '../../../shared/closing/foreign-cap.ts'
import { admitNewcomer } from '../../../shared/closing/newcomer.ts'
import {
  checkRound,
  chooseRecipients,
  isOpenRound,
  proposeShares,
} from '../../../shared/closing/redistribute.ts'
import { offersIn } from '../../../shared/closing/round-list.ts'
import { isSame } from '../../../shared/core/digest.ts'
import { found } from '../../../shared/core/not-found.ts'
import { sum } from '../../../shared/core/sum.ts'
import { boardList } from '../../../shared/presets/board-list.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import type { Member } from '../../../shared/programme/member.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { fieldsOf } from '../../../shared/programme/roster-changes.ts'
import { readRoster } from '../../../shared/roster/read-roster.ts'
import type { Handlers } from '../../http/route.ts'
import { localised } from '../../http/route.ts'
import { readUpload } from '../../http/upload.ts'
import { loadForeigners } from '../../store/ledger.ts'
import { addOffers, loadOffers, loadRoundProgress } from '../../store/offers.ts'
import { loadExcludedIds, loadMembers, replaceMembers } from '../../store/people.ts'
import { loadProgramme, saveProgramme } from '../../store/programme.ts'
import { linkRoster } from '../company/membership.ts'
import { tellRecipients } from '../invitations/emails.ts'
import { loadProgrammeToChange } from '../programme/load.ts'
import { awaitSecondPerson } from '../programme/second-person.ts'
import { programmeView } from '../programme/view.ts'

export async function loadRecipients(
  db: D1Database,
  programme: Programme,
  chosen: readonly { personId: string }[],
): Promise<Member[]> {
  const roster = {
    members: await loadMembers(db, programme.id),
    excludedIds: await loadExcludedIds(db, programme.id),
  }
  return chooseRecipients(
    programme,
    roster,
    chosen.map(({ personId }) => personId),
  )
}

export const roundHandlers = {
  async addNewcomer(call) {
    const { db, body, change } = call
    const before = await loadProgrammeToChange(call)
    const members = await loadMembers(db, before.id)
    const admission = admitNewcomer(before, members, body)
    if (admission) {
      const { programme, newcomer } = admission
      saveProgramme(change, programme)
      replaceMembers(change, programme.id, members, [...members, newcomer])
      const linking = await linkRoster(call, programme, [...members, newcomer])
      linking.save()
      change.audit('roster.person-saved', {
        programmeId: programme.id,
        personId: newcomer.id,
        after: fieldsOf(newcomer),
      })
    }
    return DONE
  },

  async proposeRound({ db, params, body }) {
    const programme = await loadProgramme(db, params.id)
    const unsold = programme.terms.pool - programme.confirmed
    const people = (await loadRecipients(db, programme, body.people)).map((person, index) => ({
      ...person,
      wants: body.people[index]?.wants ?? unsold,
    }))
    const unit = body.unit ?? rulesOf(programme).rules.rounding.unit
    const shares = proposeShares(programme, people, unit)
    return {
      unsold,
      left: unsold - sum(shares),
      offers: people.map(({ id, name }, index) => ({
        personId: id,
        name,
        shares: shares[index] ?? 0,
      })),
    }
  },

  async readRoundList(call) {
    const programme = await loadProgramme(call.db, call.params.id)
    const { sheets, mapping } = await readUpload(call, listUploadSchema)
    const { offers, findings } = offersIn(
      readRoster(sheets, boardList.rules, mapping),
      await loadMembers(call.db, programme.id),
    )
    await loadRecipients(call.db, programme, offers)
    return { offers, findings: localised(findings, call) }
  },

  async getRound({ db, params }) {
    const { id, rounds } = await loadProgramme(db, params.id)
    const round = found(rounds.find(({ number }) => String(number) === params.number))
    return { ...round, offers: await loadRoundProgress(db, id, round.number) }
  },

  async openRound(call) {
    const { db, change } = call
    const programme = await loadProgrammeToChange(call)
    const { id, rounds } = programme
    const { offers: given, price = programme.terms.price, ...resolution } = call.body
    const offers = given.map(({ personId, shares }) => ({ personId, shares }))
    const isRepeat =
      isOpenRound(programme, { ...resolution, price }) &&
      isSame(await loadOffers(db, id, rounds.length), offers)
    if (isRepeat) {
      return programmeView(call, programme)
    }

    await loadRecipients(db, programme, offers)
    const round = { ...resolution, price, number: rounds.length + 1 }
    const shares = offers.map((offer) => offer.shares)
    checkRound(programme, { ...round, shares }, call.today)
    checkForeignCap(programme, await loadForeigners(db, id), offers)
    const waiting = await awaitSecondPerson(call, 'openRound', programme)
    if (waiting) {
      return waiting
    }
    const saved = saveProgramme(change, {
      ...programme,
      phase: 'round',
      rounds: [...rounds, round],
    })
    addOffers(change, id, round.number, offers)
    await tellRecipients(
      call,
      saved,
      offers.map(({ personId }) => personId),
    )
    change.auditEach(
      'subscription.offered',
      offers.map(({ personId, shares }) => ({
        programmeId: id,
        personId,
        after: { round: round.number, shares },
      })),
    )
    change.audit('programme.redistributed', {
      programmeId: id,
      after: { ...round, people: offers.length, shares: sum(shares) },
    })
    return programmeView(call, saved)
  },
} satisfies Partial<Handlers<typeof closingApi>>
