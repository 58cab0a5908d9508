import * as z from 'zod'
import { LIMITS } from '../core/limits.ts'
import { basisPoints } from '../core/portions.ts'
import { lineSchema } from '../core/schemas.ts'
import { sum } from '../core/sum.ts'
import { reporting } from '../core/validation.ts'
import { templateFault } from './memo.ts'
import { faults } from './messages.ts'
import { pricesOf, takesMoney, tierKey } from './tiers.ts'

export const DEPARTURE_REASONS = [
  'resigned',
  'dismissed',
  'disciplined',
  'retired',
  'died',
  'transferred',
  'contractEnded',
  'illness',
] as const
export type DepartureReason = (typeof DEPARTURE_REASONS)[number]

export const sharesSchema = z.int().min(1).max(LIMITS.shares)
export const priceSchema = z.int().min(0).max(100_000_000)

const percentSchema = z.number().min(0).max(100).multipleOf(0.01)

const tranche = z.strictObject({
  months: z.int().min(0).max(240),
  percent: percentSchema.min(0.01),
})

const leaverPolicy = z.strictObject({
  action: z.enum(['keep', 'buyBack', 'optionalBuyBack']),
  price: priceSchema
    .optional()
    .meta({ description: 'Đồng a share. The issue price if it is left out.' }),
})

export type Tranche = z.output<typeof tranche>
export type Tier = Terms['tiers'][number]
export type LeaverPolicy = z.output<typeof leaverPolicy>

const lockUpSchema = z
  .array(tranche)
  .min(1)
  .max(20)
  .refine(
    (tranches) => sum(tranches.map(({ percent }) => basisPoints(percent))) === 10_000,
    reporting(faults.tranchesTotal({})),
  )
  .refine(
    (tranches) =>
      tranches.every(({ months }, index) => months > (tranches[index - 1]?.months ?? -1)),
    reporting(faults.tranchesOrder({})),
  )

const termsFields = z.strictObject({
  pool: sharesSchema,
  price: priceSchema.meta({ description: 'Đồng a share. Free shares have 0.' }),
  par: priceSchema.min(1),
  subscriptionMode: z.enum(['entitlement', 'demand']),
  lockUp: lockUpSchema,
  tiers: z
    .array(
      z.strictObject({
        name: lineSchema(100).min(1),
        price: priceSchema.optional(),
        lockUp: lockUpSchema.optional(),
      }),
    )
    .max(50)
    .refine(
      (tiers) => new Set(tiers.map(({ name }) => tierKey(name))).size === tiers.length,
      reporting(faults.tierTwice({})),
    )
    .meta({
      description:
        'For people whose `Nhóm` column gives that name. What a tier leaves out is the programme’s own.',
    }),
  acceptance: z
    .enum(['form', 'automatic'])
    .meta({ description: '`automatic` issues free shares to everyone who did not decline.' }),
  fromTreasury: z
    .int()
    .min(0)
    .max(LIMITS.shares)
    .meta({ description: 'How many of the pool are treasury shares. They are sold first.' }),
  sourceOfFunds: lineSchema().meta({
    description: 'What covers a price below par, or pays for free shares.',
  }),
  leavers: z.strictObject({
    resigned: leaverPolicy,
    dismissed: leaverPolicy,
    disciplined: leaverPolicy,
    retired: leaverPolicy,
    died: leaverPolicy,
    transferred: leaverPolicy
      .optional()
      .meta({ description: 'Within the group. By default, `keep`.' }),
    contractEnded: leaverPolicy.optional().meta({ description: 'By default, as `resigned`.' }),
    illness: leaverPolicy.optional().meta({ description: 'By default, as `retired`.' }),
  }),
  memoTemplate: z
    .string()
    .max(200)
    .superRefine((template, context) => {
      const finding = templateFault(template)
      if (finding) {
        context.addIssue({ code: 'custom', ...reporting(finding) })
      }
    }),
  transferCeiling: z
    .int()
    .min(1_000_000)
    .max(LIMITS.dong)
    .meta({ description: 'The largest instant transfer.' }),
  shortPayment: z
    .enum(['partial', 'none'])
    .meta({ description: 'Whether a short payment buys the shares that it covers.' }),
  redistribution: z.strictObject({
    originalListOnly: z.boolean(),
    domesticOnly: z.boolean(),
    price: z.enum(['same', 'atLeast']),
  }),
  bonusSharesLocked: z
    .boolean()
    .meta({ description: 'Whether dividend and bonus shares on locked shares are locked too.' }),
  publicCompany: z
    .boolean()
    .meta({ description: 'The securities rules bind public companies only.' }),
  outstandingShares: sharesSchema.nullable(),
  treasuryShares: z.int().min(0).max(LIMITS.shares),
  shareholderCapPercent: percentSchema.nullable().meta({ description: 'Of outstanding shares.' }),
  foreignCapPercent: percentSchema.nullable(),
  foreignOwnedShares: z.int().min(0).max(LIMITS.shares).nullable(),
  domesticUnlessStated: z
    .boolean()
    .meta({ description: 'Everyone whose nationality the list does not give is Vietnamese.' }),
  equity: z.int().nullable().meta({ description: 'Đồng, with non-controlling interests.' }),
  nonControllingInterests: z.int(),
  earlierIssuances: z
    .array(z.strictObject({ endedOn: z.iso.date(), shares: sharesSchema }))
    .max(20)
    .meta({ description: 'Issuances to staff that were not run here.' }),
})

export const termsSchema = termsFields
  .refine((terms) => terms.pool * Math.max(...pricesOf(terms)) <= LIMITS.dong, {
    path: ['pool'],
    ...reporting(faults.proceedsTooLarge({ limit: LIMITS.dong })),
  })
  .refine(
    ({ fromTreasury, pool, treasuryShares }) => fromTreasury <= Math.min(pool, treasuryShares),
    { path: ['fromTreasury'], ...reporting(faults.tooManyFromTreasury({})) },
  )
  .refine((terms) => terms.acceptance === 'form' || !takesMoney(terms), {
    path: ['acceptance'],
    ...reporting(faults.automaticNeedsFree({})),
  })
  .meta({ id: 'Terms' })

export const termsOverridesSchema = termsFields.partial().meta({ id: 'TermsOverrides' })

export type Terms = z.output<typeof termsFields>

const KEEP: LeaverPolicy = { action: 'keep' }

/** What a regulation means when it does not say, and so what a new term is in old programmes. */
export const DEFAULT_TERMS: Required<Omit<Terms, 'pool' | 'price'>> = {
  par: 10_000,
  subscriptionMode: 'entitlement',
  lockUp: [{ months: 12, percent: 100 }],
  tiers: [],
  acceptance: 'form',
  fromTreasury: 0,
  sourceOfFunds: '',
  leavers: { resigned: KEEP, dismissed: KEEP, disciplined: KEEP, retired: KEEP, died: KEEP },
  memoTemplate: '{name} {idNumber} mua {shares} CP',
  transferCeiling: 499_999_999,
  shortPayment: 'partial',
  redistribution: { originalListOnly: false, domesticOnly: false, price: 'same' },
  bonusSharesLocked: false,
  publicCompany: true,
  outstandingShares: null,
  treasuryShares: 0,
  shareholderCapPercent: null,
  foreignCapPercent: null,
  foreignOwnedShares: null,
  domesticUnlessStated: false,
  equity: null,
  nonControllingInterests: 0,
  earlierIssuances: [],
}

/** Terms as an earlier release may have stored them. */
export type StoredTerms = Pick<Terms, 'pool' | 'price'> & Partial<Terms>

/**
 * Fills in each term, or part of one, that did not exist when these were stored. What was stored is
 * not checked again, so a stricter limit never locks a company out of its programme.
 */
export function withDefaultTerms(stored: StoredTerms): Terms {
  return withDefaults(stored, DEFAULT_TERMS) as Terms
}

function withDefaults(stored: unknown, defaults: unknown): unknown {
  if (stored === undefined) {
    return defaults
  }
  if (!isRecord(stored) || !isRecord(defaults)) {
    return stored
  }
  const filled = { ...stored }
  for (const name of Object.keys(defaults)) {
    filled[name] = withDefaults(stored[name], defaults[name])
  }
  return filled
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
