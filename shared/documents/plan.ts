import { filingFigures, newSharesIn, poolByPrice } from '../compliance/figures.ts'
import { LAW } from '../compliance/law.ts'
import { sum } from '../core/sum.ts'
import { pricesOf, takesMoney } from '../programme/tiers.ts'
import { addMonths } from '../vietnam/dates.ts'
import { numberInWords } from '../vietnam/number-words.ts'
import { allocationSummary, eligibilitySummary } from './allocation-article.ts'
import {
  commission,
  described,
  fractionClauses,
  leaverCases,
  listingClauses,
  lockUpClause,
  perShare,
  priceClause,
  resaleClause,
  sentence,
  unsoldClause,
} from './clauses.ts'
import type { Dossier } from './dossier.ts'
import { needed, translated } from './facts.ts'
import { nameOf } from './letter.ts'

function origin({ programme: { terms }, voice: { say, shares, given } }: Dossier): string[] {
  const added = newSharesIn(terms.pool, terms)
  const others =
    added > 0
      ? say(
          `, được phân phối trước, và ${shares(added)} phát hành mới`,
          `, which go first, and ${given(added)} new shares`,
        )
      : ''
  const treasury = say(
    `Nguồn cổ phiếu: ${shares(terms.fromTreasury)} quỹ`,
    `Source of the shares: ${given(terms.fromTreasury)} treasury shares`,
  )
  return terms.fromTreasury > 0 ? [`${treasury}${others}.`] : []
}

function funds(dossier: Dossier): string[] {
  const {
    programme: { terms },
    circumstances,
    voice: { say, dong, given },
  } = dossier
  if (pricesOf(terms).every((price) => price >= terms.par)) {
    return []
  }
  const gaps = poolByPrice(terms, circumstances.recipients).map(
    ({ shares, price }) => shares * Math.max(0, terms.par - price),
  )
  // Treasury shares add no capital, and the books decide what they cost.
  const amount = terms.fromTreasury === 0 ? ` (${dong(sum(gaps))})` : ''
  const label = takesMoney(terms)
    ? say('Nguồn bù phần thấp hơn mệnh giá', 'Source that covers the gap to par')
    : say('Nguồn vốn phát hành', 'Source of capital')
  return [
    `${label}${amount}: ${sentence(translated(dossier, 'englishSourceOfFunds', given(needed(dossier, 'sourceOfFunds', terms.sourceOfFunds))))}`,
  ]
}

/** The shares and their price. */
export function shareClauses(dossier: Dossier): string[] {
  const {
    programme: { terms },
    voice,
  } = dossier
  const { say, shares, percent, dong } = voice
  const { ratioPercent, valueAtPar } = filingFigures(terms)
  const outstanding = shares(needed(dossier, 'outstandingShares', terms.outstandingShares))
  return [
    say(
      `Tên cổ phiếu: cổ phiếu ${nameOf(dossier)}.`,
      `Name of the shares: shares of ${nameOf(dossier)}.`,
    ),
    say('Loại cổ phiếu: cổ phiếu phổ thông.', 'Class: ordinary shares.'),
    `${say('Mệnh giá', 'Par value')}: ${perShare(terms.par, voice)}.`,
    `${say('Số cổ phiếu đang lưu hành', 'Outstanding')}: ${outstanding}.`,
    say(
      `Số cổ phiếu dự kiến phát hành: ${shares(terms.pool)}, bằng ${percent(ratioPercent)} số đang lưu hành.`,
      `To be issued: ${shares(terms.pool)}, or ${percent(ratioPercent)} of those outstanding.`,
    ),
    ...origin(dossier),
    priceClause(dossier),
    `${say('Tổng giá trị theo mệnh giá', 'Total value at par')}: ${dong(valueAtPar)}.`,
    ...funds(dossier),
  ]
}

export function periodClause({ programme: { terms, schedule }, voice }: Dossier): string {
  const { say, date } = voice
  const undated = terms.publicCompany
    ? say(
        `sau khi ${commission(voice)} thông báo đã nhận đủ tài liệu báo cáo`,
        `after ${commission(voice)} confirms that the filing is complete`,
      )
    : say('theo thông báo của Hội đồng quản trị', 'as the Board announces')
  const period = schedule
    ? `${say('từ', 'from')} ${date(schedule.opensOn)} ${say('đến', 'to')} ${date(schedule.paymentEndsOn)}`
    : undated
  return `${say('Thời gian thực hiện', 'Period')}: ${period}.`
}

function buyBackClause(dossier: Dossier): string {
  const { say } = dossier.voice
  const cases = leaverCases(dossier)
    .filter(({ isKept }) => !isKept)
    .map(({ reasons, outcome }) =>
      say(`khi người lao động ${reasons}, ${outcome}`, `on ${reasons}, ${outcome}`),
    )
  return `${say('Mua lại cổ phiếu', 'Buy-back')}: ${cases.join('; ') || say('không áp dụng', 'none')}.`
}

/** The terms of the issuance, as the resolution and every filing state them. */
export function plan(dossier: Dossier): string[] {
  return [
    ...shareClauses(dossier),
    lockUpClause(dossier),
    periodClause(dossier),
    buyBackClause(dossier),
  ]
}

export function recentIssuancesClause(dossier: Dossier): string {
  const {
    programme: { terms, enteredTerms },
    circumstances: { endsOn, otherIssuances = [] },
    voice: { say, shares, date, given },
  } = dossier
  const since = addMonths(endsOn, -LAW.annualCap.months)
  const recent = [...terms.earlierIssuances, ...otherIssuances]
    .filter(({ endedOn }) => endedOn > since && endedOn <= endsOn)
    .map(
      (each) => `${shares(each.shares)}, ${say('kết thúc ngày', 'ended on')} ${date(each.endedOn)}`,
    )
  const none = enteredTerms.includes('earlierIssuances') ? say('không có', 'none') : ''
  const lead = say(
    'Các đợt phát hành cho người lao động trong 12 tháng gần nhất',
    'Issuances to employees in the last 12 months',
  )
  return `${lead}: ${given(needed(dossier, 'earlierIssuances', recent.join('; ') || none))}.`
}

function moneyClauses(dossier: Dossier): string[] {
  const {
    programme: { terms },
    circumstances,
    voice,
  } = dossier
  const { say, dong, percent } = voice
  if (!takesMoney(terms)) {
    return []
  }
  const { proceeds, bookValue, discountPercent } = filingFigures(terms, circumstances.recipients)
  const gap = percent(Math.abs(discountPercent ?? 0))
  const comparison =
    (discountPercent ?? 0) < 0
      ? say(` Giá phát hành cao hơn ${gap}.`, ` The issue price is ${gap} above it.`)
      : say(` Giá phát hành thấp hơn ${gap}.`, ` The issue price is ${gap} below it.`)
  return [
    say(
      `Số tiền dự kiến thu: ${dong(proceeds)} (${numberInWords(proceeds)} đồng).`,
      `Expected proceeds: ${dong(proceeds)}.`,
    ),
    ...(bookValue
      ? [
          `${say('Giá trị sổ sách', 'Book value')}: ${perShare(bookValue, voice)}.${pricesOf(terms).length > 1 ? '' : comparison}`,
        ]
      : []),
    `${say('Phương án sử dụng vốn', 'Use of proceeds')}: ${described(dossier, 'useOfProceeds')}`,
  ]
}

/** All that the general meeting and the board approve. */
export function fullPlan(dossier: Dossier): string[] {
  const {
    programme,
    voice: { say, dong },
  } = dossier
  return [
    `${say('Mục đích phát hành', 'Purpose')}: ${described(dossier, 'purpose')}`,
    ...shareClauses(dossier),
    `${say('Đối tượng tham gia', 'Who may take part')}: ${eligibilitySummary(dossier)}`,
    `${say('Nguyên tắc phân bổ', 'Principle of allocation')}: ${allocationSummary(dossier)}`,
    lockUpClause(dossier),
    periodClause(dossier),
    recentIssuancesClause(dossier),
    buyBackClause(dossier),
    `${say('Bán ra cổ phiếu mua lại', 'Resale')}: ${resaleClause(dossier)}`,
    ...moneyClauses(dossier),
    `${say('Cổ phiếu lẻ', 'Fractions')}: ${fractionClauses(dossier).join(' ')}`,
    unsoldClause(dossier),
    `${say('Vốn điều lệ dự kiến sau phát hành', 'Expected charter capital afterwards')}: ${dong(filingFigures(programme.terms).charterCapitalAfter)}.`,
    ...listingClauses(dossier),
  ]
}
