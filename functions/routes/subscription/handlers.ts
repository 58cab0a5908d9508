import { DONE } from '../../../shared/api/common.ts'
import type { subscriptionApi } from '../../../shared/api/subscription.ts'
import { isSame, sha256 } from '../../../shared/core/digest.ts'
import { Conflict } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { refundOwed } from '../../../shared/ledger/account.ts'
import { wordingChecksum } from '../../../shared/subscription/checksum.ts'
import {
  needsIdCheck,
  passesIdCheck,
  timingNotices,
} from '../../../shared/subscription/id-check.ts'
import { faults } from '../../../shared/subscription/messages.ts'
import { awaitedOffer } from '../../../shared/subscription/offer.ts'
import type { Participation } from '../../../shared/subscription/subscription.ts'
import { localiseWording } from '../../../shared/subscription/subscription.ts'
import { bankWithBin } from '../../../shared/vietnam/banks.ts'
import { compact } from '../../../shared/vietnam/identity.ts'
import { clearEmployeeCookie, linkHashOf, setEmployeeCookie } from '../../auth/employee-cookie.ts'
import { linkFor } from '../../auth/links.ts'
import { countAttempt, passAttempt } from '../../auth/lockout.ts'
import { messages } from '../../auth/messages.ts'
import { limitLink, limitMisses } from '../../auth/rate-limit.ts'
import { Failure } from '../../http/problems.ts'
import type { Call, Handlers } from '../../http/route.ts'
import { loadCompany } from '../../store/companies.ts'
import { loadMemberships } from '../../store/employees.ts'
import {
  addLinks,
  countActiveLinks,
  loadAddressees,
  markLinkOpened,
} from '../../store/invitations.ts'
import { loadByLink, saveParticipant } from '../../store/participants.ts'
import { logoUrlOf } from '../company/companies.ts'
import { loadOwn, ownView, recordAnswer, requireLive } from './answers.ts'

/** For a link that has not been through the ID check, and may be none at all. */
async function loadUnproven({ db, http, now }: Call, linkHash: string): Promise<Participation> {
  const linked = requireLive(await limitMisses(http, now, () => loadByLink(db, linkHash)))
  await limitLink(http, linkHash)
  return linked
}

async function checkIdentity(call: Call, linkHash: string, typed: string): Promise<void> {
  const participation = await loadUnproven(call, linkHash)
  if (!needsIdCheck(participation.participant)) {
    return
  }
  const subject = `link:${linkHash}`
  const place = { field: 'check' }
  if (passesIdCheck(participation.participant, typed)) {
    await passAttempt(call, subject)
  } else if (typed !== '') {
    const wrong = (left: number): Failure => new Failure(401, messages.wrongCheck({ left }, place))
    throw await countAttempt(call, subject, wrong)
  } else if ((await linkHashOf(call.http, call.now)) !== linkHash) {
    throw new Failure(401, [
      messages.checkNeeded({}, place),
      ...timingNotices(participation, call.today),
    ])
  }
}

export const subscriptionHandlers = {
  async getMyCompany(call) {
    const linkHash = await sha256(call.body.token.trim())
    const { issuer, companyId } = (await loadUnproven(call, linkHash)).programme
    const company = await loadCompany(call.db, companyId)
    return {
      name: issuer.name || company.details.name || null,
      contact: issuer.contact || company.details.contact || null,
      logoUrl: logoUrlOf(company),
    }
  },

  async startSession(call) {
    const { http, body, change, now } = call
    const linkHash = await sha256(body.token.trim())
    await checkIdentity(call, linkHash, compact(body.check ?? ''))
    markLinkOpened(change, linkHash)
    change.afterCommit(() => setEmployeeCookie(http, linkHash, now))
    return DONE
  },

  endSession({ http }) {
    clearEmployeeCookie(http)
    return DONE
  },

  getMe: async (call) => ownView(call, await loadOwn(call)),

  async subscribe(call) {
    const { round, wording: shown } = call.query
    const before = await loadOwn(call)
    const after = await recordAnswer(call, before, { round, declines: false, channel: 'online' })
    if (after !== before && shown) {
      const wording = localiseWording(
        found(after.participant.subscriptions.at(-1)?.wording ?? undefined),
        call.language,
      )
      if (shown !== wordingChecksum(wording)) {
        throw new Conflict(faults.wordingChanged({}))
      }
    }
    return ownView(call, after)
  },

  async decline(call) {
    const answer = { ...call.query, declines: true, channel: 'online' } as const
    return ownView(call, await recordAnswer(call, await loadOwn(call), answer))
  },

  async putRefundAccount(call) {
    const { bankBin, accountNumber: number, accountName: name } = call.body
    const { programme, participant } = await loadOwn(call)
    const refundAccount = { number, name, bank: found(bankWithBin(bankBin)).shortName }
    if (refundOwed(participant) === 0) {
      throw new Conflict(faults.noRefund({}))
    }
    if (isSame(refundAccount, participant.refundAccount)) {
      return ownView(call, { programme, participant })
    }
    const saved = saveParticipant(call.change, {
      programme,
      participant: { ...participant, refundAccount },
    })
    call.change.audit('payment.refund-account-given', {
      programmeId: programme.id,
      personId: participant.id,
      after: { bank: refundAccount.bank },
    })
    return ownView(call, { programme, participant: saved })
  },

  async openOtherOffer(call) {
    const { db, env, origin, change, params, today } = call
    const { programme, participant } = found(
      (await loadMemberships(db, (await loadOwn(call)).participant.employeeId)).find(
        (each) => each.programme.id === params.programmeId,
      ),
    )
    found(awaitedOffer(programme, participant, today))
    const person = { programmeId: programme.id, personId: participant.id }
    const addressee = found((await loadAddressees(db, programme.id, [participant.id]))[0])
    const link = await linkFor(env, origin, programme.id, addressee)
    if ((await countActiveLinks(db, person)) === 0) {
      // Only HR gives back a link that it has revoked.
      if (addressee.generation > 0) {
        throw new Failure(403, messages.revokedLink({}))
      }
      addLinks(change, programme.id, [link])
    }
    return { url: link.url }
  },
} satisfies Partial<Handlers<typeof subscriptionApi>>
