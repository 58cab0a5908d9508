import * as z from 'zod'
import type { Basis } from '../allocation/allocate.ts'
import { Conflict } from '../core/findings.ts'
import { joinTexts } from '../core/language.ts'
import { LIMITS } from '../core/limits.ts'
import { dateSchema, lineSchema } from '../core/schemas.ts'
import { reporting } from '../core/validation.ts'
import { words as ruleWords } from '../rules/messages.ts'
import type { Remembered } from '../tables/remembered.ts'
import { bankWithBin } from '../vietnam/banks.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { compact } from '../vietnam/identity.ts'
import { faults, statusWords } from './messages.ts'
import type { Terms } from './terms.ts'

export const STATUSES = ['draft', 'approved', 'open', 'completed', 'cancelled'] as const
export type Status = (typeof STATUSES)[number]

/**
 * Within `open`: taking forms, then only money, then between rounds of redistribution or in one.
 */
export const PHASES = ['registration', 'payment', 'settled', 'round'] as const
export type Phase = (typeof PHASES)[number]

/** What documents say of one issuance. The issuer's other details are its company's. */
export const ISSUANCE_FACTS = {
  purpose: lineSchema(1_000),
  englishPurpose: lineSchema(1_000),
  useOfProceeds: lineSchema(1_000),
  englishUseOfProceeds: lineSchema(1_000),
  englishSourceOfFunds: lineSchema(1_000),
  meetingResolutionNumber: lineSchema(100).meta({ description: 'Of the general meeting.' }),
  meetingResolutionDate: dateSchema.or(z.literal('')),
}

export const issuerSchema = z
  .strictObject({
    name: lineSchema(200),
    englishName: lineSchema(200),
    registrationNumber: lineSchema(30),
    address: lineSchema(),
    place: lineSchema(60).meta({ description: 'The city where documents are dated.' }),
    phone: lineSchema(40),
    email: lineSchema(254),
    website: lineSchema(200),
    ticker: lineSchema(10),
    paymentAccount: lineSchema(200),
    chair: lineSchema(100),
    legalRepresentative: lineSchema(100),
    exchange: lineSchema(60).meta({ description: 'Where its shares are traded, such as HOSE.' }),
    contact: lineSchema().meta({ description: 'Whom employees should ask for help.' }),
    ...ISSUANCE_FACTS,
  })
  .partial()
  .meta({ id: 'Issuer' })

export const resolutionSchema = z.strictObject({
  resolutionNumber: lineSchema(100).min(1),
  resolutionDate: dateSchema,
})

export const scheduleSchema = z.strictObject({
  opensOn: dateSchema,
  registrationEndsOn: dateSchema,
  paymentEndsOn: dateSchema,
})

export const escrowSchema = z
  .strictObject({
    bankBin: z
      .string()
      .trim()
      .refine(bankWithBin, reporting(faults.unknownBank({}))),
    accountNumber: z
      .string()
      .overwrite(compact)
      .refine((account) => /^[A-Z\d]{4,19}$/.test(account), reporting(faults.badAccount({}))),
    accountName: lineSchema(200).min(1),
  })
  .meta({ id: 'Escrow' })

export const roundSchema = z.object({
  number: z.int(),
  ...resolutionSchema.shape,
  price: z.int(),
  endsOn: dateSchema,
})

export const attachedRegulationSchema = z.object({
  version: z.string().meta({ description: 'The SHA-256 of the PDF.' }),
  bytes: z.int(),
  attachedAt: z.string(),
})

export const marketPriceSchema = z
  .strictObject({ price: z.int().min(1).max(LIMITS.dong), on: dateSchema })
  .meta({ description: 'Of one share, for the estimate that employees see.' })

export type AttachedRegulation = z.output<typeof attachedRegulationSchema>
export type MarketPrice = z.output<typeof marketPriceSchema>
export type Issuer = z.output<typeof issuerSchema>
export type Resolution = z.output<typeof resolutionSchema>
export type Schedule = z.output<typeof scheduleSchema>
export type Escrow = z.output<typeof escrowSchema>
export type Round = z.output<typeof roundSchema>

/** What the last calculation of the draft gave. Approval freezes it. */
export interface Result {
  basis: Basis
  headcount: number
  /** Set once newcomers have joined for a redistribution. They follow the approved people. */
  approvedHeadcount?: number
  eligible: number
  allocated: number
  /** False while a fault leaves figures unknown. */
  complete: boolean
  fingerprint: string
}

export interface Completion {
  endedOn: IsoDate
  early: boolean
  issued: number
  cancelled: number
  refundsOwed: number
  /** It was run elsewhere, and entered afterwards. */
  past?: true
}

export const DUTIES = [
  'notice',
  'insidersBefore',
  'insidersAfter',
  'report',
  'listing',
  'proceeds',
] as const

/** Dates that others set, which HR enters as they become known. */
export interface Milestones {
  commissionAnsweredOn?: IsoDate | null
  /** Stands in for the end of the issuance until it is opened. */
  plannedEndOn?: IsoDate | null
  /** The depository's release dates, one for each tranche, where they differ from ours. */
  releasesOn?: IsoDate[]
  /** The duties of the legal timeline that staff have ticked off. */
  done?: (typeof DUTIES)[number][]
}

export interface Programme {
  id: string
  companyId: string
  name: string
  preset: string | null
  status: Status
  phase: Phase
  /** Counts changes by staff. */
  version: number
  /** Counts answers by employees. */
  activity: number
  issuer: Issuer
  terms: Terms
  /** The terms that someone has given. The others are a preset's, or defaults. */
  enteredTerms: (keyof Terms)[]
  /** Those that follow from the company's earlier issuances. */
  carriedTerms: (keyof Terms)[]
  /** The rule document as stored. Most requests never need to parse it. */
  rulesJson: string
  /** How its last list was read, for the next with the same columns. */
  rememberedMapping: Remembered | null
  result: Result
  confirmed: number
  approval: Resolution | null
  schedule: Schedule | null
  escrow: Escrow | null
  /** Their statements can still be booked. */
  formerEscrows: Escrow[]
  rounds: Round[]
  completion: Completion | null
  milestones: Milestones
  /** Without it, employees read the one that is written from the rules and terms. */
  regulation: AttachedRegulation | null
  marketPrice: MarketPrice | null
  /** Names the wording of the latest form, which the next form need not store again. */
  wordingHash: string | null
  createdAt: string
}

/** Without the rules, which are most of its bytes. */
export type ProgrammeFacts = Omit<Programme, 'rulesJson'>

/** What a programme takes from a preset, or from an earlier programme. */
export type ProgrammeSettings = Pick<
  Programme,
  | 'preset'
  | 'issuer'
  | 'terms'
  | 'enteredTerms'
  | 'carriedTerms'
  | 'rulesJson'
  | 'rememberedMapping'
>

/** Once it has ended, refunds may be paid and people's details erased. */
export const ENDED_STATUSES: readonly Status[] = ['completed', 'cancelled']

export function requireStatus({ status }: Pick<Programme, 'status'>, ...allowed: Status[]): void {
  if (allowed.includes(status)) {
    return
  }
  const alternatives = joinTexts(
    allowed.map((each) => statusWords[each]),
    ruleWords.or,
  )
  throw new Conflict(faults.wrongStatus({ status: statusWords[status], allowed: alternatives }))
}
