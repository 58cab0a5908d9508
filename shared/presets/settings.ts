import { Refusal } from '../core/findings.ts'
import { parseOrRefuse } from '../core/validation.ts'
import { poolFollowsList } from '../programme/list-total.ts'
import { faults } from '../programme/messages.ts'
import type { Issuer, ProgrammeSettings } from '../programme/programme.ts'
import type { Terms } from '../programme/terms.ts'
import { DEFAULT_TERMS, termsSchema } from '../programme/terms.ts'
import { compileRules } from '../rules/compile.ts'
import { requirePreset } from './choose.ts'

export interface WantedSettings {
  preset?: string
  issuer?: Issuer
  terms?: Partial<Terms>
  rules?: unknown
}

/** What is wanted, over a preset's or a copied programme's settings, over the present ones. */
export function chooseSettings(
  wanted: WantedSettings,
  { present, copied }: { present?: ProgrammeSettings; copied?: ProgrammeSettings },
): ProgrammeSettings {
  // Naming the preset that a draft already has must not undo its edits.
  const preset =
    wanted.preset === undefined || wanted.preset === present?.preset
      ? undefined
      : requirePreset(wanted.preset)
  const base = copied ?? present
  const rules = wanted.rules ?? preset?.rules ?? (base && JSON.parse(base.rulesJson))
  if (!rules) {
    throw new Refusal(faults.noRules({}, { field: 'preset' }))
  }
  const given = Object.keys(wanted.terms ?? {}) as (keyof Terms)[]
  const chosen = {
    preset: preset?.id ?? base?.preset ?? null,
    enteredTerms: [...new Set([...((!preset && base?.enteredTerms) || []), ...given])],
  }
  const terms = { ...DEFAULT_TERMS, ...(preset ?? base)?.terms, ...wanted.terms }
  if (poolFollowsList(chosen)) {
    // There may be no list yet to give the pool.
    terms.pool = Math.max(terms.pool ?? 1, terms.fromTreasury)
  }
  // Last year's general meeting did not approve this issuance.
  const { meetingResolutionNumber, meetingResolutionDate, ...lasting } = copied?.issuer ?? {}
  return {
    ...chosen,
    issuer: { ...(copied ? lasting : base?.issuer), ...wanted.issuer },
    carriedTerms: preset ? [] : (base?.carriedTerms ?? []),
    rememberedMapping: base?.rememberedMapping ?? null,
    rulesJson: JSON.stringify(compileRules(rules).rules),
    terms: parseOrRefuse(termsSchema, terms),
  }
}
