import type { Language, Text } from '../core/language.ts'
import { sum } from '../core/sum.ts'
import { confirmedShares, lotsOf, memoShares } from '../ledger/account.ts'
import { paymentInstructions } from '../payments/instructions.ts'
import { rulesOf } from '../programme/compiled-rules.ts'
import { endOf } from '../programme/deadlines.ts'
import { escrowsOf } from '../programme/escrow-accounts.ts'
import { explainMember } from '../programme/member.ts'
import { writeMemo } from '../programme/memo.ts'
import type { Programme } from '../programme/programme.ts'
import { termsFor } from '../programme/tiers.ts'
import { releaseDates } from '../register/lock-up.ts'
import { localiseLine } from '../rules/explain.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { numberInWords } from '../vietnam/number-words.ts'
import type { Portfolio } from './holding.ts'
import { awaitedOffer, offerIn, payBy, stageOf } from './offer.ts'
import { latestForm, localiseWording, type Participant, wordingFor } from './subscription.ts'
import type { EmployeeView } from './view-schema.ts'

export interface Viewing {
  programme: Programme
  today: IsoDate
  language: Language
  portfolio: Portfolio
  hosting: Text
}

/** Everything that one employee's pages show, and nothing about anyone else. */
export function employeeView(
  participant: Participant,
  { programme, today, language, portfolio, hosting }: Viewing,
): EmployeeView {
  const { issuer, schedule } = programme
  const terms = termsFor(programme.terms, participant.details.tier)
  const { shares, commitments, consent, place, signedName, department, title, ...answers } =
    latestForm(participant) ?? {}
  const own = portfolio.holdings.find(({ programmeId }) => programmeId === programme.id)
  const offer = awaitedOffer(programme, participant, today)
  const endsOn = endOf(programme)
  const releases = endsOn ? releaseDates(programme, endsOn) : undefined
  return {
    today,
    stage: stageOf(programme, participant, today),
    programme: {
      id: programme.id,
      name: programme.name,
      status: programme.status,
      phase: programme.phase,
      issuerName: issuer.name ?? null,
      issuerEnglishName: issuer.englishName || null,
      contact: issuer.contact ?? null,
      pool: terms.pool,
      price: terms.price,
      par: terms.par,
      subscriptionMode: terms.subscriptionMode,
      acceptance: terms.acceptance,
      shortPayment: terms.shortPayment,
      lockUp: terms.lockUp,
      leavers: terms.leavers,
      schedule,
      marketPrice: programme.marketPrice,
      endsOn: endsOn ?? null,
      unlocks: terms.lockUp.flatMap(({ months, percent }) => {
        const on = releases?.get(months)
        return on ? { percent, on } : []
      }),
      formerAccounts: escrowsOf(programme)
        .slice(1)
        .map(({ accountNumber }) => accountNumber),
    },
    person: {
      id: participant.id,
      name: participant.name,
      department,
      title,
      ...participant.details,
      ...answers,
    },
    entitlement: participant.shares,
    explanation: explainMember(rulesOf(programme), participant, programme.result.basis).map(
      (line) => localiseLine(line, language),
    ),
    offer: offer ?? null,
    wording: localiseWording(wordingFor(programme, (offer ?? terms).price, hosting), language),
    subscription: subscriptionView(programme, participant),
    payment: paymentView(programme, participant),
    refundAccount: participant.refundAccount,
    holding: own ? withoutProgramme(own) : null,
    ...portfolio,
  }
}

function withoutProgramme({
  programmeId,
  programme,
  ...holding
}: Portfolio['holdings'][number]): EmployeeView['holding'] {
  return holding
}

function subscriptionView(
  programme: Programme,
  participant: Participant,
): EmployeeView['subscription'] {
  const signed = participant.subscriptions.filter(({ form }) => form)
  const latest = signed.at(-1)
  if (!latest) {
    return null
  }
  const shares = sum(signed.map((subscription) => subscription.shares))
  const amount = sum(
    signed.map(
      ({ round, shares }) => shares * (offerIn(round, programme, participant)?.price ?? 0),
    ),
  )
  return {
    reference: participant.reference ?? '',
    shares,
    confirmedShares: confirmedShares(participant),
    forfeitedShares: sum(lotsOf(participant).map(({ forfeited }) => forfeited)),
    amount,
    sharesInWords: numberInWords(shares),
    amountInWords: numberInWords(amount),
    submittedAt: latest.submittedAt,
    signedOn: latest.signedOn,
    rounds: signed.map(({ round }) => round),
    wording: latest.wording && localiseWording(latest.wording, latest.language),
  }
}

function paymentView(programme: Programme, participant: Participant): EmployeeView['payment'] {
  const { escrow, terms } = programme
  const form = latestForm(participant)
  const { paid, refused, entries } = participant
  const { price } = termsFor(terms, participant.details.tier)
  const involvesMoney = price > 0 || entries.some(({ price }) => price > 0)
  if (!escrow || !involvesMoney || !(form || paid || refused)) {
    return null
  }
  const memo = writeMemo(terms.memoTemplate, {
    name: participant.name,
    idNumber: form?.idNumber ?? '',
    shares: memoShares(participant),
    reference: participant.reference ?? '',
    staffCode: participant.id,
  })
  const endsOn = payBy(programme, participant)
  return paymentInstructions(participant, escrow, { memo, endsOn, ceiling: terms.transferCeiling })
}
