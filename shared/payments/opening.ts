import type { Finding } from '../core/findings.ts'
import { paymentDeadline, requireSchedule } from '../programme/deadlines.ts'
import type { Member } from '../programme/member.ts'
import { memoLengthFindings, weakMemoFindings, writeMemo } from '../programme/memo.ts'
import { faults } from '../programme/messages.ts'
import { resolutionFindings, scheduleFindings } from '../programme/opening.ts'
import type { Escrow, Programme } from '../programme/programme.ts'
import type { Terms } from '../programme/terms.ts'
import { takesMoney, termsFor } from '../programme/tiers.ts'
import { paymentInstructions } from './instructions.ts'
import type { Payment } from './payment-schema.ts'

export type Entitlement = Pick<Member, 'id' | 'name' | 'shares'> & { tier: string | null }

const SAMPLE_ID_NUMBER = '012345678901'
const SAMPLE_REFERENCE = 'ES7K2M9QXD'

/** A memo as this person's would look, with an invented ID number. */
function sampleMemo(
  template: string,
  { id, name }: Pick<Member, 'id' | 'name'>,
  shares: number,
): string {
  return writeMemo(template, {
    name,
    idNumber: SAMPLE_ID_NUMBER,
    shares,
    reference: SAMPLE_REFERENCE,
    staffCode: id,
  })
}

/** Whether everyone will be able to pay. Redistribution can bring anyone up to the whole pool. */
function paymentFindings(
  terms: Terms,
  escrow: Escrow | null,
  payers: readonly Pick<Member, 'id' | 'name'>[],
): Finding[] {
  if (!takesMoney(terms)) {
    return []
  }
  const longest = payers.reduce(
    (most, payer) => Math.max(most, sampleMemo(terms.memoTemplate, payer, terms.pool).length),
    0,
  )
  return [
    ...(escrow ? [] : [faults.escrowRequired({}, { field: 'escrow' })]),
    ...memoLengthFindings(longest),
    ...weakMemoFindings(terms.memoTemplate),
  ]
}

/** What is wrong with a programme as it would be opened: its dates, its account or its memo. */
export function openingFindings(
  programme: Programme,
  payers: readonly Pick<Member, 'id' | 'name'>[],
): Finding[] {
  const schedule = requireSchedule(programme.schedule)
  return [
    ...scheduleFindings(schedule),
    ...resolutionFindings(schedule, programme.approval),
    ...paymentFindings(programme.terms, programme.escrow, payers),
  ]
}

/** The payment page of someone who buys their whole entitlement. */
export function samplePayment(programme: Programme, payer: Entitlement): Payment | null {
  const { escrow, terms } = programme
  if (!escrow || !takesMoney(terms)) {
    return null
  }
  const entry = {
    lot: 'subscription',
    kind: 'confirmed',
    shares: payer.shares,
    price: termsFor(terms, payer.tier).price,
  } as const
  const memo = sampleMemo(terms.memoTemplate, payer, payer.shares)
  const how = { memo, endsOn: paymentDeadline(programme, []), ceiling: terms.transferCeiling }
  return paymentInstructions({ entries: [entry], paid: 0, refused: 0, refunded: 0 }, escrow, how)
}
