// A preset is another company's regulation. Its tables can be lent, but its facts are its own.

import { isSame } from '../core/digest.ts'
import type { Finding } from '../core/findings.ts'
import { warning } from '../core/findings.ts'
import { type Text, text } from '../core/language.ts'
import { rulesOf } from '../programme/compiled-rules.ts'
import { poolFollowsList } from '../programme/list-total.ts'
import type { ProgrammeSettings } from '../programme/programme.ts'
import { TERM_LABELS } from '../programme/term-labels.ts'
import type { Terms } from '../programme/terms.ts'
import { DEFAULT_TERMS } from '../programme/terms.ts'
import type { Rules } from '../rules/schema.ts'
import { usesReferenceDate } from '../rules/wording.ts'
import { formatDate } from '../vietnam/dates.ts'
import { presetWithId } from './index.ts'
import type { Preset } from './preset.ts'

type Term = keyof Terms

const POLICIES: readonly Term[] = ['pool', 'price', 'lockUp', 'leavers', 'redistribution']
const COMPANY_FIGURES = [
  'outstandingShares',
  'equity',
  'nonControllingInterests',
  'shareholderCapPercent',
  'foreignCapPercent',
] as const

const faults = {
  carried: warning(
    'figure-carried',
    '“{what}” là {value}, tính từ các đợt phát hành trước. Hãy kiểm tra và xác nhận.',
    '“{what}” is {value}, worked out from earlier issuances. Check and confirm it.',
  ),
  term: warning(
    'preset-unchanged',
    '“{what}” vẫn theo mẫu {preset}, chưa phải do công ty bạn nhập.',
    '“{what}” is still that of the preset {preset}, and not your company’s own.',
  ),
  figure: warning(
    'preset-unchanged',
    '“{what}” vẫn là {value} của mẫu {preset}, chưa phải do công ty bạn nhập.',
    '“{what}” is still the {value} of the preset {preset}, and not your company’s own.',
  ),
}
const RULE_PARTS = {
  referenceDate: text('Ngày chốt', 'Reference date'),
  clauses: text('Số điều khoản trong lời giải thích', 'Clause numbers in explanations'),
  readings: text('Cách hiểu các điều khoản chưa rõ', 'Readings of unclear clauses'),
}

type Settings = Pick<ProgrammeSettings, 'preset' | 'terms' | 'enteredTerms' | 'carriedTerms'>

function waitingCarried({ carriedTerms, enteredTerms }: Settings): Term[] {
  return carriedTerms.filter((name) => !enteredTerms.includes(name))
}

/** The terms that a preset or an earlier issuance gave, and nobody has changed or confirmed. */
export function unconfirmedTerms(settings: Settings): Term[] {
  return [...lentTerms(settings), ...waitingCarried(settings)]
}

function lentTerms(settings: Settings): Term[] {
  const lent = presetWithId(settings.preset)?.terms
  const defaults: Partial<Terms> = DEFAULT_TERMS
  return [...POLICIES, ...COMPANY_FIGURES].filter(
    (name) =>
      lent &&
      !settings.enteredTerms.includes(name) &&
      !settings.carriedTerms.includes(name) &&
      !(name === 'pool' && poolFollowsList(settings)) &&
      isSame(settings.terms[name], lent[name]) &&
      !isSame(lent[name], defaults[name]),
  )
}

/** Terms with nothing in place of each share or equity figure that is `unconfirmed`. */
export function withOwnFigures(terms: Terms, unconfirmed: readonly Term[]): Terms {
  const blanks = COMPANY_FIGURES.filter((name) => unconfirmed.includes(name))
  return { ...terms, ...Object.fromEntries(blanks.map((name) => [name, DEFAULT_TERMS[name]])) }
}

/** Each clause that rules cite, with the label of its part. */
function clausesOf(rules: Rules): string[] {
  const { columns, steps, checks, exclusions, shares, cap, rounding, remainder } = rules
  const parts: ({ label?: Text; clause?: Text } | undefined)[] = [
    ...columns,
    ...steps,
    ...checks,
    ...exclusions,
    shares,
    cap,
    rounding,
    remainder,
  ]
  return parts.flatMap((part) => (part?.clause ? `${part.label?.vi} ${part.clause.vi}` : []))
}

/** A warning for each fact that is still the preset's, or waits to be confirmed. */
export function borrowedFindings(settings: ProgrammeSettings): Finding[] {
  const carried = waitingCarried(settings).map((name) =>
    faults.carried(
      { what: TERM_LABELS[name], value: Number(settings.terms[name]) },
      { field: `terms.${name}` },
    ),
  )
  return [...lentFindings(settings), ...carried]
}

function lentFindings(settings: ProgrammeSettings): Finding[] {
  const lender = presetWithId(settings.preset)
  if (!lender) {
    return []
  }
  const { rules } = rulesOf(settings)
  const preset = lender.label
  const say = (what: Text, field: string, value?: unknown): Finding =>
    typeof value === 'number' || typeof value === 'string'
      ? faults.figure({ what, value, preset }, { field })
      : faults.term({ what, preset }, { field })

  const findings = lentTerms(settings).map((name) =>
    say(TERM_LABELS[name], `terms.${name}`, settings.terms[name]),
  )
  if (usesReferenceDate(rules) && rules.referenceDate === lender.rules.referenceDate) {
    findings.push(
      say(RULE_PARTS.referenceDate, 'rules.referenceDate', formatDate(rules.referenceDate)),
    )
  }
  const lentClauses = new Set(clausesOf(lender.rules))
  if (clausesOf(rules).some((clause) => lentClauses.has(clause))) {
    findings.push(say(RULE_PARTS.clauses, 'rules.clauses'))
  }
  if (rules.readings.some((own) => lender.rules.readings.some(({ vi }) => vi === own.vi))) {
    findings.push(say(RULE_PARTS.readings, 'rules.readings'))
  }
  return findings
}

/** A published regulation's tables and formulas, under a company's own name and date. */
export function lentRules({ rules }: Preset, own: Pick<Rules, 'label' | 'referenceDate'>): Rules {
  const bare = JSON.stringify(rules, (key, value) =>
    key === 'clause' || key === 'assumed' ? undefined : value,
  )
  return { ...JSON.parse(bare), ...own, readings: [] }
}

/** They move nobody's shares or money, and documents state them. */
export const FILING_TERMS = [
  'outstandingShares',
  'foreignCapPercent',
  'sourceOfFunds',
  'domesticUnlessStated',
  'earlierIssuances',
] as const

/** Approval freezes what was entered. These were not, and can still be. */
export function blankTerms(
  terms: Terms,
  unconfirmed: readonly (keyof Terms)[],
): (typeof FILING_TERMS)[number][] {
  return FILING_TERMS.filter(
    (name) => unconfirmed.includes(name) || isSame(terms[name], DEFAULT_TERMS[name]),
  )
}
