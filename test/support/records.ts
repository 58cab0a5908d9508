// Records as the store gives them, for testing rules without a database.
import { attempt, Refusal } from '../../shared/core/findings.ts'
import { DEFAULT_TERMS } from '../../shared/programme/terms.ts'
import { NO_ACTIVITY } from '../../shared/subscription/subscription.ts'
import { ESCROW } from './samples.ts'

export const PRICE = 10_000

/** An open programme of 1,000 shares, taking forms until the 10th and money until the 14th. */
export const programme = ({ terms, ...changes } = {}) => ({
  status: 'open',
  phase: 'registration',
  confirmed: 0,
  terms: { ...DEFAULT_TERMS, pool: 1_000, price: PRICE, ...terms },
  issuer: {},
  approval: { resolutionNumber: '01/NQ', resolutionDate: '2026-07-01' },
  schedule: {
    opensOn: '2026-08-03',
    registrationEndsOn: '2026-08-10',
    paymentEndsOn: '2026-08-14',
  },
  escrow: ESCROW,
  formerEscrows: [],
  rounds: [],
  completion: null,
  milestones: {},
  ...changes,
})

export const ROUND = { number: 1, price: PRICE, endsOn: '2026-08-20' }

const entry =
  (kind, sign) =>
  (shares, lot = 'subscription', price = PRICE) => ({ lot, kind, shares: sign * shares, price })
export const confirmed = entry('confirmed', 1)
export const forfeited = entry('forfeited', -1)
export const reinstated = entry('reinstated', 1)
export const withdrawn = entry('withdrawn', -1)

export const standing = (id, changes) => ({
  id,
  name: `Người ${id}`,
  idNumbers: [],
  reference: null,
  eligible: true,
  excluded: false,
  requested: null,
  offers: [],
  entries: [],
  paid: 0,
  refused: 0,
  refunded: 0,
  ...changes,
})

export const participant = (changes) => ({
  ...NO_ACTIVITY,
  id: 'A',
  name: 'Người A',
  details: {},
  eligible: true,
  shares: 100,
  ...changes,
})

export const cash = (changes) => ({
  received: 0,
  unattributed: 0,
  queue: 0,
  debits: 0,
  byHand: 0,
  other: 0,
  refusedToStrangers: 0,
  refundedToStrangers: 0,
  waitingDebits: 0,
  lastPaidOn: null,
  ...changes,
})

export const movement = (changes) => ({
  id: 'line',
  version: 1,
  date: '2026-08-12',
  time: null,
  amount: 1_000_000,
  memo: 'nop tien',
  reference: null,
  balance: null,
  twinId: null,
  setOff: 0,
  source: 'statement',
  state: 'review',
  reasonCode: 'nobody',
  personId: null,
  personName: null,
  parts: [],
  ...changes,
})

/** The code that a rule refuses with, or undefined if it goes through. */
export function refusalOf(work) {
  const outcome = attempt(work)
  return outcome instanceof Refusal ? outcome.findings[0].code : undefined
}

export const progressFacts = (changes) => ({
  eligible: true,
  excluded: false,
  erased: false,
  requested: null,
  confirmed: 0,
  cost: 0,
  paid: 0,
  hasLink: false,
  hasOpenedLink: false,
  rosterIdNumber: null,
  formIdNumber: null,
  ...changes,
})
