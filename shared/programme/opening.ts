import type { Payment } from '../api/employee.ts'
import type { Finding } from '../findings.ts'
import { paymentDeadline, paymentInstructions } from '../payments/instructions.ts'
import { memoLengthFindings, writeMemo } from '../payments/memo.ts'
import { SAMPLE_REFERENCE } from '../subscription/reference.ts'
import { formatDate } from '../vietnam/dates.ts'
import type { Member } from './member.ts'
import { faults } from './messages.ts'
import type { Escrow, Programme, Resolution, Schedule } from './programme.ts'
import type { Terms } from './terms.ts'

export function scheduleFindings({ opensOn, registrationEndsOn, paymentEndsOn }: Schedule): Finding[] {
  if (opensOn > registrationEndsOn) return [faults.datesOrder({}, { field: 'registrationEndsOn' })]
  return registrationEndsOn > paymentEndsOn ? [faults.datesOrder({}, { field: 'paymentEndsOn' })] : []
}

export function resolutionFindings({ opensOn }: Schedule, approval: Resolution | null): Finding[] {
  if (!approval || opensOn >= approval.resolutionDate) return []
  return [faults.opensBeforeResolution({ date: formatDate(approval.resolutionDate) }, { field: 'opensOn' })]
}

const SAMPLE_ID_NUMBER = '012345678901'

type Payer = Pick<Member, 'id' | 'name'>

/** A memo as this person's would look, with an invented ID number. */
function sampleMemo(template: string, { id, name }: Payer, shares: number): string {
  return writeMemo(template, {
    name,
    idNumber: SAMPLE_ID_NUMBER,
    shares,
    reference: SAMPLE_REFERENCE,
    staffCode: id,
  })
}

/** Whether everyone will be able to pay. Redistribution can bring anyone up to the whole pool. */
export function paymentFindings(terms: Terms, escrow: Escrow | null, payers: readonly Payer[]): Finding[] {
  if (terms.price === 0) return []
  const longest = payers.reduce(
    (most, payer) => Math.max(most, sampleMemo(terms.memoTemplate, payer, terms.pool).length),
    0,
  )
  return [...(escrow ? [] : [faults.escrowRequired({}, { field: 'escrow' })]), ...memoLengthFindings(longest)]
}

/** The payment page of someone who buys their whole entitlement. */
export function samplePayment(programme: Programme, payer: Payer & { shares: number }): Payment | null {
  const { escrow, terms } = programme
  if (!escrow || terms.price === 0) return null
  const entry = { lot: 'subscription', kind: 'confirmed', shares: payer.shares, price: terms.price } as const
  const memo = sampleMemo(terms.memoTemplate, payer, payer.shares)
  const how = { memo, endsOn: paymentDeadline(programme, []), ceiling: terms.transferCeiling }
  return paymentInstructions({ entries: [entry], paid: 0, refused: 0, refunded: 0 }, escrow, how)
}
