import { API_ROOT } from '../../../shared/api/contract.ts'
import { feedApi } from '../../../shared/api/feed.ts'
import { found } from '../../../shared/core/not-found.ts'
import { parseOrRefuse } from '../../../shared/core/validation.ts'
import { placeCredits } from '../../../shared/payments/credits.ts'
import { pairLines } from '../../../shared/payments/pairing.ts'
import { placeDebits, previewLines, stateOnceBooked } from '../../../shared/payments/preview.ts'
import type { SepayEvent } from '../../../shared/payments/sepay.ts'
import {
  accountOfEvent,
  FEED_LAYOUT,
  isSignedBySepay,
  lineOfEvent,
  sepayEventSchema,
} from '../../../shared/payments/sepay.ts'
import { escrowsOf, usesAccount } from '../../../shared/programme/escrow-accounts.ts'
import { ENDED_STATUSES } from '../../../shared/programme/programme.ts'
import { messages } from '../../auth/messages.ts'
import { limitAddress } from '../../auth/rate-limit.ts'
import { seal, unseal } from '../../auth/secrets.ts'
import { parseJson } from '../../http/body.ts'
import { Failure } from '../../http/problems.ts'
import type { Call, Handlers } from '../../http/route.ts'
import { loadLinesNotFromFeed, loadReversible } from '../../store/accounts.ts'
import type { Author } from '../../store/change.ts'
import {
  addFeedLine,
  deleteFeedSecret,
  findEvent,
  loadFeedSecret,
  markReportedByFeed,
  saveFeedSecret,
} from '../../store/feed.ts'
import { saveConfirmations } from '../../store/movements.ts'
import { loadPayers } from '../../store/payers.ts'
import { countActivity, loadProgrammesWithStatus, touchProgrammes } from '../../store/programme.ts'

const SEPAY: Author = { id: 'sepay', name: 'SePay' }

function statusOf({ origin }: Call, enabled: boolean): { enabled: boolean; url: string } {
  return { enabled, url: origin + API_ROOT + feedApi.receiveFeed.path }
}

/** Undefined too if it was stored under another `ESOP_SECRET`. */
async function openSecret({ db, env }: Call): Promise<string | undefined> {
  const sealed = await loadFeedSecret(db)
  return sealed && unseal(env, sealed).catch(() => undefined)
}

/** SePay sends every event from a few addresses, so only a wrong signature is rate-limited. */
async function requireSignature(call: Call): Promise<void> {
  const { http, bytes, now } = call
  const secret = await openSecret(call)
  const sent = {
    signature: http.req.header('X-SePay-Signature'),
    timestamp: http.req.header('X-SePay-Timestamp'),
    body: bytes,
  }
  if (!secret || !(await isSignedBySepay(secret, sent, now))) {
    await limitAddress(http)
    throw new Failure(401, messages.badSignature({}))
  }
}

/** Books an event as a statement of one line, and says whether it pays for shares. */
async function bookEvent({ db, change }: Call, event: SepayEvent): Promise<boolean> {
  const feedId = String(event.id)
  const earlier = await findEvent(db, feedId)
  if (earlier) {
    return earlier === 'decided'
  }
  const opened = await loadProgrammesWithStatus(db, ['open', ...ENDED_STATUSES])
  const account = accountOfEvent(event, opened.flatMap(escrowsOf))
  const onAccount = opened.filter((each) => account && usesAccount(each, account))
  const programme = onAccount.findLast(({ status }) => status === 'open') ?? onAccount.at(-1)
  if (!account || !programme) {
    return false
  }

  const lines = await previewLines([lineOfEvent(event)], FEED_LAYOUT, programme.id)
  const line = found(lines[0])
  const [pairing] = pairLines(lines, await loadLinesNotFromFeed(db, account, line))
  if (pairing?.isCertain) {
    touchProgrammes(change, onAccount)
    markReportedByFeed(change, pairing.twin.id, { feedId, reference: line.reference })
    return pairing.twin.state === 'decided'
  }
  if (pairing) {
    line.reason = 'possible-duplicate'
    line.twinId = pairing.twin.id
  }
  const confirmations = placeCredits(lines, await loadPayers(db, programme, onAccount))
  const credits = await loadReversible(db, account, lines)
  placeDebits(lines, credits, { statementId: feedId, hasEnded: programme.status !== 'open' })

  // Events do not get in each other's way, unless two could confirm one hand entry.
  if (confirmations.length > 0) {
    touchProgrammes(change, onAccount)
  } else {
    countActivity(change, onAccount)
  }
  const state = found(stateOnceBooked(line))
  addFeedLine(change, line, { account, feedId, state })
  saveConfirmations(change, confirmations)
  const { programmeId, personId, amount, date } = line
  change.audit(
    'payment.received',
    { programmeId, personId: personId ?? undefined, after: { amount, date, state } },
    SEPAY,
  )
  return state === 'decided'
}

export const feedHandlers = {
  getFeed: async (call) => statusOf(call, Boolean(await openSecret(call))),

  async enableFeed(call) {
    if ((await openSecret(call)) !== call.body.secret) {
      saveFeedSecret(call.change, await seal(call.env, call.body.secret))
      call.change.audit('staff.feed-enabled', {})
    }
    return statusOf(call, true)
  },

  async disableFeed(call) {
    if (await loadFeedSecret(call.db)) {
      deleteFeedSecret(call.change)
      call.change.audit('staff.feed-disabled', {})
    }
    return statusOf(call, false)
  },

  async receiveFeed(call) {
    await requireSignature(call)
    return {
      success: await bookEvent(call, parseOrRefuse(sepayEventSchema, parseJson(call.bytes))),
    }
  },
} satisfies Handlers<typeof feedApi>
