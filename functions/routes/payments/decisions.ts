import type { paymentsApi } from '../../../shared/api/payments.ts'
import { Refusal } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import type { Attribution } from '../../../shared/payments/attribution.ts'
import { peopleIn } from '../../../shared/payments/attribution.ts'
import { bookingOf } from '../../../shared/payments/booking.ts'
import type { Commitments } from '../../../shared/payments/corrections.ts'
import { canUndo, decideDebit, strike, undo } from '../../../shared/payments/corrections.ts'
import { debitKindOf, decide, isDecidedAs, readParts } from '../../../shared/payments/decision.ts'
import { recordByHand } from '../../../shared/payments/manual-payment.ts'
import { faults } from '../../../shared/payments/messages.ts'
import type { Movement } from '../../../shared/payments/movement.ts'
import { stillCounted, withReason } from '../../../shared/payments/movement.ts'
import { usesAccount } from '../../../shared/programme/escrow-accounts.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import type { Call, CallTo, Handlers, StaffCall } from '../../http/route.ts'
import { requireVersion } from '../../http/versions.ts'
import { loadDoubts } from '../../store/accounts.ts'
import { loadStandings } from '../../store/ledger.ts'
import {
  loadClaims,
  loadMovement,
  loadMovementsById,
  loadMovementsOfPayer,
  saveBooking,
  standsForStruckLine,
} from '../../store/movements.ts'
import { countSharesOnOffer } from '../../store/offers.ts'
import { loadProgramme, touchProgrammes } from '../../store/programme.ts'
import { loadPaidRefunds } from '../../store/refunds.ts'

type MovementCall = StaffCall & { params: { movementId: string } }

async function loadSubject({
  db,
  params,
}: MovementCall): Promise<{ programme: Programme; movement: Movement }> {
  const programme = await loadProgramme(db, params.id)
  return { programme, movement: await loadMovement(db, programme.id, params.movementId) }
}

async function loadTwin(db: D1Database, id: string | null): Promise<Movement | undefined> {
  return id === null ? undefined : (await loadMovementsById(db, [id])).get(id)
}

async function loadAttribution(
  db: D1Database,
  programme: Programme,
  personIds: readonly string[],
): Promise<Attribution> {
  const { id, phase, rounds } = programme
  return {
    programme,
    standings: await loadStandings(db, id, personIds),
    sharesOnOffer: phase === 'round' ? await countSharesOnOffer(db, id, rounds.length) : 0,
  }
}

async function loadCommitments(
  db: D1Database,
  programme: Programme,
  { parts }: Movement,
): Promise<Commitments> {
  return {
    programme,
    standings: await loadStandings(db, programme.id, peopleIn(parts)),
    refunds: await loadPaidRefunds(db, programme.id),
  }
}

/** The programme that a movement goes to. If that is another, both are guarded against a race. */
async function loadDestination(
  { db, change }: Call,
  from: Programme,
  movement: Movement,
  id = from.id,
): Promise<Programme> {
  if (id === from.id) {
    return from
  }
  const programme = await loadProgramme(db, id)
  if (!usesAccount(programme, movement.account) || movement.source === 'manual') {
    throw new Refusal(faults.otherProgramme({}, { field: 'programmeId' }))
  }
  touchProgrammes(change, [from])
  return programme
}

async function settleDebit(
  call: CallTo<typeof paymentsApi.decide>,
  { programme: from, movement }: { programme: Programme; movement: Movement },
): Promise<Movement> {
  const { db, body, change } = call
  const kind = body.debit ?? debitKindOf(body.parts ?? [])
  const creditId = kind === 'reversal' ? (body.creditId ?? movement.twinId) : null
  if (
    movement.state === 'ignored' &&
    movement.reasonCode === kind &&
    movement.twinId === creditId
  ) {
    return movement
  }
  requireVersion(call, movement.version)
  const credit = await loadTwin(db, creditId)
  const programme = await loadDestination(call, from, movement, credit?.programmeId)
  const booking = decideDebit(
    movement,
    kind,
    credit,
    await loadCommitments(db, programme, credit ?? movement),
  )
  saveBooking(change, programme, booking)
  change.audit(credit ? 'payment.reversed' : 'payment.decided', {
    programmeId: programme.id,
    personId: credit?.personId ?? undefined,
    reason: body.reason,
    before: { state: movement.state },
    after: { debit: kind, amount: movement.amount, date: movement.date },
  })
  return booking.movement
}

export const decisionHandlers = {
  async decide(call) {
    const { db, body, change, language } = call
    const subject = await loadSubject(call)
    const { movement } = subject
    if (movement.amount < 0 || body.debit) {
      return withReason(await settleDebit(call, subject), language)
    }
    const parts = readParts(
      body.parts ?? [],
      movement.state === 'void' ? movement.amount : stillCounted(movement),
    )
    if (
      isDecidedAs(movement, parts) &&
      (body.programmeId ?? movement.programmeId) === movement.programmeId
    ) {
      return withReason(movement, language)
    }
    requireVersion(call, movement.version)
    const programme = await loadDestination(call, subject.programme, movement, body.programmeId)
    const booking = decide(movement, parts, {
      ...(await loadAttribution(db, programme, peopleIn(parts))),
      claims: await loadClaims(db, [programme.id]),
    })
    saveBooking(change, programme, booking)
    change.audit('payment.decided', {
      programmeId: programme.id,
      personId: booking.movement.personId ?? undefined,
      reason: body.reason,
      before: { state: movement.state },
      after: { state: 'decided', parts },
    })
    return withReason(booking.movement, language)
  },

  async undo(call) {
    const { db, body, change, language } = call
    const { programme, movement } = await loadSubject(call)
    if (!canUndo(movement)) {
      return withReason(movement, language)
    }
    requireVersion(call, movement.version)
    const twin = await loadTwin(db, movement.twinId)
    const booking = undo(movement, twin, await loadCommitments(db, programme, movement))
    saveBooking(change, programme, booking)
    change.audit('payment.undone', {
      programmeId: programme.id,
      personId: movement.personId ?? undefined,
      reason: body.reason,
      before: { parts: movement.parts },
    })
    return withReason(booking.movement, language)
  },

  async strike(call) {
    const { db, body, change, language } = call
    const { programme, movement } = await loadSubject(call)
    if (movement.reasonCode === 'struck') {
      return withReason(movement, language)
    }
    requireVersion(call, movement.version)
    const twinId = body.twinId ?? movement.twinId
    const twin = twinId === null ? undefined : found(await loadTwin(db, twinId))
    const booking = strike(movement, twin, {
      ...(await loadCommitments(db, programme, movement)),
      standsForStruckLine: await standsForStruckLine(db, movement),
    })
    saveBooking(change, programme, booking)
    change.audit('payment.struck', {
      programmeId: programme.id,
      personId: movement.personId ?? undefined,
      reason: body.reason,
      before: { amount: movement.amount, date: movement.date },
    })
    return withReason(booking.movement, language)
  },

  async keep(call) {
    const { db, change, language } = call
    const { programme, movement } = await loadSubject(call)
    const { doubts } = await loadDoubts(db, movement.account)
    if (!doubts.some(({ line }) => line.id === movement.id)) {
      return withReason(movement, language)
    }
    requireVersion(call, movement.version)
    const booking = bookingOf({ ...movement, version: movement.version + 1 })
    saveBooking(change, programme, booking)
    change.audit('payment.kept', {
      programmeId: programme.id,
      personId: movement.personId ?? undefined,
      after: { amount: movement.amount, date: movement.date },
    })
    return withReason(booking.movement, language)
  },

  async recordPayment({ db, params, body, change, language, today }) {
    const { personId, amount, paidOn: date, reason, additional } = body
    const programme = await loadProgramme(db, params.id)
    const person = { programmeId: programme.id, personId }
    const reference = body.reference || null
    const booking = recordByHand(
      { id: crypto.randomUUID(), personId, amount, date, reference, additional },
      {
        ...(await loadAttribution(db, programme, [personId])),
        earlier: await loadMovementsOfPayer(db, person),
        today,
      },
    )
    if ('repeats' in booking) {
      return withReason(booking.repeats, language)
    }
    saveBooking(change, programme, booking)
    change.audit('payment.recorded', { ...person, reason, after: { amount, date } })
    return withReason(booking.movement, language)
  },
} satisfies Partial<Handlers<typeof paymentsApi>>
