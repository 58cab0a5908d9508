import { isSame } from '../core/digest.ts'
import type { Finding, Severity } from '../core/findings.ts'
import { joinTexts, type Language, type Text, text } from '../core/language.ts'
import { basisPoints } from '../core/portions.ts'
import { sum } from '../core/sum.ts'
import { withOwnFigures } from '../presets/borrowed.ts'
import type { Terms } from '../programme/terms.ts'
import { pricesOf, releaseMonths, takesMoney } from '../programme/tiers.ts'
import { addMonths, type IsoDate } from '../vietnam/dates.ts'
import { filingFigures, percentOf } from './figures.ts'
import { LAW } from './law.ts'
import { checkWords as words } from './messages.ts'
import type { Insider, Recipients } from './recipients.ts'

export const CHECK_STATUSES = ['pass', 'breach', 'unknown', 'notice'] as const

const BASIS_POINTS_IN_WHOLE = 10_000n
const MOST_NAMES = 40

export interface ComplianceCheck<Words = Text> {
  code: string
  status: (typeof CHECK_STATUSES)[number]
  title: Words
  detail: Words
  citation: Words
}

export interface Issuance {
  endedOn: IsoDate
  shares: number
}

export interface Circumstances {
  endsOn: IsoDate
  /** The issuer's other programmes here. Those that HR enters are in the terms. */
  otherIssuances?: readonly Issuance[]
  recipients?: Recipients
  /** Terms that are still a preset's. */
  unconfirmed?: readonly (keyof Terms)[]
  escrowAccount?: string
  paymentAccount?: string
}

/** Nothing passes on a preset's figure. A breach by one stands, and says whose figure it is. */
export function complianceChecks(terms: Terms, circumstances: Circumstances): ComplianceCheck[] {
  const own = checksOf(withOwnFigures(terms, circumstances.unconfirmed ?? []), circumstances)
  return checksOf(terms, circumstances).flatMap((check) => {
    const unborrowed = own.find(({ code }) => code === check.code)
    const isPresumed = check.status === 'breach' && !isSame(check, unborrowed)
    return isPresumed ? { ...check, detail: words.onPresetFigures(check) } : (unborrowed ?? [])
  })
}

function checksOf(terms: Terms, circumstances: Circumstances): ComplianceCheck[] {
  const { recipients } = circumstances
  const months = releaseMonths(terms)[0] ?? 0
  const { citation } = LAW.lockUp
  return [
    annualCap(terms, circumstances),
    ...shareholderCap(terms),
    {
      code: 'lock-up',
      status: verdict(months >= LAW.lockUp.months),
      title: words.lockUp(LAW.lockUp),
      detail: words.lockUpDetail({ months }),
      citation,
    },
    escrow(terms, circumstances),
    ...sourceOfFunds(terms),
    foreignOwnership(terms, recipients),
    ...(recipients ? insiderNotices(terms, recipients.insiders) : []),
  ]
}

export function checkFindings(
  checks: readonly ComplianceCheck[],
  { publicCompany }: Terms,
): Finding[] {
  return checks
    .filter(({ status }) => status === 'breach' || status === 'unknown')
    .map((check) => ({
      code: check.code,
      severity: severityOf(check, publicCompany),
      message: words.finding(check),
    }))
}

/** The limits bind only a public company. For a private one they are information. */
function severityOf({ status }: ComplianceCheck, publicCompany: boolean): Severity {
  if (!publicCompany) {
    return 'info'
  }
  return status === 'breach' ? 'error' : 'warning'
}

export function localiseCheck(
  { title, detail, citation, ...check }: ComplianceCheck,
  language: Language,
): ComplianceCheck<string> {
  return {
    ...check,
    title: title[language],
    detail: detail[language],
    citation: citation[language],
  }
}

function verdict(holds: boolean): ComplianceCheck['status'] {
  return holds ? 'pass' : 'breach'
}

/** The most whole shares that stay within a percentage. */
function sharesWithin(percent: number, shares: number): number {
  return Number((BigInt(shares) * BigInt(basisPoints(percent))) / BASIS_POINTS_IN_WHOLE)
}

/**
 * The most shares that other issuances have in any 12 months that include `endsOn`. A later one
 * that is already approved counts too.
 */
function othersInBusiestWindow(endsOn: IsoDate, others: readonly Issuance[]): number {
  const covers = (windowEnd: IsoDate, date: IsoDate): boolean =>
    date <= windowEnd && date > addMonths(windowEnd, -LAW.annualCap.months)
  const windowEnds = [endsOn, ...others.map(({ endedOn }) => endedOn)].filter((end) =>
    covers(end, endsOn),
  )
  return Math.max(
    ...windowEnds.map((end) =>
      sum(others.filter(({ endedOn }) => covers(end, endedOn)).map(({ shares }) => shares)),
    ),
  )
}

function annualCap(
  { pool, outstandingShares: outstanding, earlierIssuances }: Terms,
  { endsOn, otherIssuances = [] }: Circumstances,
): ComplianceCheck {
  const check = {
    code: 'annual-cap',
    title: words.annualCap(LAW.annualCap),
    citation: LAW.annualCap.citation,
  }
  if (!outstanding) {
    return { ...check, status: 'unknown', detail: words.outstandingUnknown }
  }
  const others = othersInBusiestWindow(endsOn, [...earlierIssuances, ...otherIssuances])
  const total = pool + others
  const most = sharesWithin(LAW.annualCap.percent, outstanding)
  return {
    ...check,
    status: verdict(total <= most),
    detail: words.annualCapDetail({
      pool,
      others,
      total,
      most,
      outstanding,
      ratio: percentOf(total, outstanding),
    }),
  }
}

function shareholderCap({
  pool,
  outstandingShares: outstanding,
  shareholderCapPercent: percent,
}: Terms): ComplianceCheck[] {
  if (percent === null) {
    return []
  }
  const check = {
    code: 'shareholder-cap',
    title: words.shareholderCap({ percent }),
    citation: words.shareholderResolution,
  }
  if (!outstanding) {
    return [{ ...check, status: 'unknown', detail: words.outstandingUnknown }]
  }
  const most = sharesWithin(percent, outstanding)
  return [
    {
      ...check,
      status: verdict(pool <= most),
      detail: words.shareholderCapDetail({ pool, most, outstanding }),
    },
  ]
}

function escrow(
  terms: Terms,
  { escrowAccount: account, paymentAccount, recipients }: Circumstances,
): ComplianceCheck {
  const check = { code: 'escrow', title: words.escrow, citation: LAW.escrow.citation }
  const { proceeds } = filingFigures(terms, recipients)
  if (!takesMoney(terms)) {
    return { ...check, status: 'pass', detail: words.escrowFree }
  }
  if (!account) {
    return { ...check, status: 'notice', detail: words.escrowLater({ proceeds }) }
  }
  const shared = paymentAccount !== undefined && mentionsAccount(paymentAccount, account)
  return {
    ...check,
    status: verdict(!shared),
    detail: shared ? words.escrowShared({ account }) : words.escrowSet({ account, proceeds }),
  }
}

/** The payment account is free text, whose digits may be in groups. */
function mentionsAccount(written: string, account: string): boolean {
  const ungrouped = written.replace(/(\d)[ .-](?=\d)/g, '$1')
  return ungrouped.split(/\W+/).includes(account)
}

function sourceOfFunds(terms: Terms): ComplianceCheck[] {
  const { par, sourceOfFunds: source } = terms
  const price = Math.min(...pricesOf(terms))
  if (price >= par) {
    return []
  }
  return [
    {
      code: 'source-of-funds',
      status: source ? 'pass' : 'unknown',
      title: words.sourceOfFunds,
      detail: source ? words.fundedFrom({ source }) : words.fundsUnknown({ price, par }),
      citation: LAW.sourceOfFunds.citation,
    },
  ]
}

export function foreignOwnership(
  { outstandingShares, foreignCapPercent: cap, foreignOwnedShares }: Terms,
  recipients: Pick<Recipients, 'allocated' | 'foreignShares' | 'unknownShares'> | undefined,
): ComplianceCheck {
  const check = {
    code: 'foreign-ownership',
    title: words.foreign,
    citation: LAW.foreignOwnership.citation,
  }
  if (!recipients) {
    return { ...check, status: 'notice', detail: words.foreignNoList }
  }
  const { foreignShares: shares, unknownShares, allocated } = recipients
  const unstated: ComplianceCheck = {
    ...check,
    status: 'unknown',
    detail: words.nationalityUnknown({ shares: unknownShares }),
  }
  if (shares + unknownShares === 0) {
    return { ...check, status: 'pass', detail: words.foreignNone }
  }
  if (!outstandingShares || cap === null || foreignOwnedShares === null) {
    return shares > 0
      ? { ...check, status: 'unknown', detail: words.foreignUnknown({ shares }) }
      : unstated
  }
  const held = foreignOwnedShares + shares
  const total = outstandingShares + allocated
  const most = sharesWithin(cap, total)
  if (unknownShares > 0 && (held <= most || shares === 0)) {
    return held + unknownShares <= most
      ? { ...check, status: 'pass', detail: words.foreignAtMost({ shares: unknownShares, cap }) }
      : unstated
  }
  return {
    ...check,
    status: verdict(held <= most),
    detail: words.foreignDetail({ held, total, cap, ratio: percentOf(held, total) }),
  }
}

function namesOf(people: readonly Insider[]): Text {
  if (people.length === 0) {
    return words.nobody
  }
  const names = people.slice(0, MOST_NAMES).map(({ name }) => name)
  const unnamed = people.length - names.length
  const more = unnamed > 0 ? [words.andMore({ count: unnamed })] : []
  return joinTexts([text(names.join(', ')), ...more, text('.')], '')
}

function insiderNotices({ par }: Terms, insiders: readonly Insider[]): ComplianceCheck[] {
  const {
    dongAtPar: threshold,
    workingDaysBefore: before,
    workingDaysAfter: after,
    citation,
  } = LAW.insiders
  const disclosers = namesOf(insiders.filter(({ shares }) => shares * par >= threshold))
  const board = namesOf(insiders.filter(({ onBoard }) => onBoard))
  return [
    {
      code: 'insider-disclosure',
      status: 'notice',
      title: words.insiders,
      detail: words.insidersDetail({ threshold, before, after, names: disclosers }),
      citation,
    },
    {
      code: 'interested-voters',
      status: 'notice',
      title: words.voters,
      detail: words.votersDetail({ names: board }),
      citation: LAW.interestedVoters.citation,
    },
  ]
}
