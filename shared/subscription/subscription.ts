import { Conflict } from '../core/findings.ts'
import type { Language, Text } from '../core/language.ts'
import type { Account } from '../ledger/account.ts'
import type { BankAccount } from '../payments/bank-account.ts'
import type { Member } from '../programme/member.ts'
import type { Programme, ProgrammeFacts } from '../programme/programme.ts'
import { regulationVersion } from '../programme/regulation.ts'
import { releaseMonths } from '../programme/tiers.ts'
import type { Details } from '../roster/details.ts'
import { formatDate, type IsoDate } from '../vietnam/dates.ts'
import type { Form } from './form.ts'
import { awardWording, faults, wording } from './messages.ts'

/**
 * What someone agrees to. It is stored with their subscription, so a later release cannot change
 * it.
 */
export interface Wording<Words = Text> {
  regulation: Words
  commitments: Words[]
  consent: Words
  /** Of the regulation that could be read then. Forms from release 1.0.0 have none. */
  regulationVersion?: string
}

/** Someone's answer to one offer: round 0, or a round of redistribution. */
export interface Subscription {
  round: number
  /** Requested. 0 declines. */
  shares: number
  form: Form | null
  wording: Wording | null
  /** The language in which the wording was shown. */
  language: Language
  channel: 'online' | 'paper'
  submittedAt: string
  /** The day on a paper answer. Null online, and where an old record does not say. */
  signedOn: IsoDate | null
}

/** A member, with all that has happened to them since the programme opened. */
export interface Participant extends Member, Account {
  version: number
  employeeId: string
  /** They are on another of the company's rosters too. */
  isElsewhere: boolean
  reference: string | null
  /** Why they were taken out during the issuance. */
  exclusion: string | null
  /** Where they ask for a refund to be sent. */
  refundAccount: BankAccount | null
  erased: boolean
  /** Oldest first. */
  subscriptions: Subscription[]
  offers: { round: number; shares: number }[]
  /** When staff voided an answer of theirs. Oldest first. */
  reopenings: { round: number; at: string }[]
}

/** One of an employee's rows, with its programme. */
export interface Membership {
  programme: ProgrammeFacts
  participant: Participant
}

/** One participant with their programme, read together. */
export interface Participation {
  programme: Programme
  participant: Participant
}

/** What a member of a draft has yet to do or be given. */
export const NO_ACTIVITY: Omit<
  Participant,
  keyof Member | 'version' | 'employeeId' | 'isElsewhere'
> & { erased: false } = {
  reference: null,
  exclusion: null,
  refundAccount: null,
  erased: false,
  subscriptions: [],
  offers: [],
  reopenings: [],
  entries: [],
  paid: 0,
  refused: 0,
  refunded: 0,
}

export function requireNotErased({ erased }: Participant): void {
  if (erased) {
    throw new Conflict(faults.erased({}))
  }
}

/** `hosting` says where this deployment holds its data. */
export function wordingFor(programme: ProgrammeFacts, price: number, hosting: Text): Wording {
  const { approval, issuer, terms } = programme
  const regulation = wording.regulation({
    number: approval?.resolutionNumber ?? '……',
    date: approval ? formatDate(approval.resolutionDate) : '……',
  })
  const { read, pay, consent } = price > 0 ? wording : awardWording
  return {
    regulation,
    commitments: [read({ regulation }), wording.comply, wording.irrevocable, pay],
    consent: consent({
      company: issuer.name || wording.company,
      place: hosting,
      months: Math.max(0, ...releaseMonths(terms)),
    }),
    regulationVersion: regulationVersion(programme),
  }
}

export function localiseWording(
  { regulation, commitments, consent, ...version }: Wording,
  language: Language,
): Wording<string> {
  return {
    regulation: regulation[language],
    commitments: commitments.map((each) => each[language]),
    consent: consent[language],
    ...version,
  }
}

export function latestForm<Answers>({
  subscriptions,
}: {
  subscriptions: readonly { form: Answers | null }[]
}): Answers | undefined {
  return subscriptions.findLast(({ form }) => form)?.form ?? undefined
}

/** The roster's details, with the person's own answers over them. */
export function knownDetails<Answers extends object>(person: {
  details: Details
  subscriptions: readonly { form: Answers | null }[]
}): Details {
  return { ...person.details, ...latestForm(person) }
}
