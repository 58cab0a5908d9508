import { filingFigures, newSharesIn, poolByPrice } from '../compliance/figures.ts'
import { sum } from '../core/sum.ts'
import { DEPARTURE_LABELS } from '../programme/departure-labels.ts'
import { policyFor } from '../programme/leavers.ts'
import type { Programme } from '../programme/programme.ts'
import type { Tier } from '../programme/terms.ts'
import { DEPARTURE_REASONS, type Terms } from '../programme/terms.ts'
import { pricesOf, takesMoney } from '../programme/tiers.ts'
import { formatDate } from '../vietnam/dates.ts'
import { orDots } from './administrative.ts'
import { companyName, type Dossier, inDong, inPercent, inShares, restriction } from './dossier.ts'
import { DOTS } from './voice.ts'

export const COMMISSION = 'Ủy ban Chứng khoán Nhà nước'

/** Who is told of an issuance. The securities rules bind only a public company. */
export function overseer({ publicCompany }: Terms): string {
  return publicCompany ? COMMISSION : 'Đại hội đồng cổ đông'
}

function buyBackTerms(terms: Terms): string {
  const { leavers } = terms
  const ownPrice = pricesOf(terms).length > 1 ? 'theo giá đã mua' : perShare(terms.price)
  const reasons = DEPARTURE_REASONS.filter((reason) => policyFor(leavers, reason).action !== 'keep')
  const cases = reasons.map((reason) => {
    const { action, price } = policyFor(leavers, reason)
    const obligation = action === 'buyBack' ? 'bắt buộc' : 'tùy Công ty quyết định'
    return `${DEPARTURE_LABELS[reason].vi.toLowerCase()} (${obligation}, ${price === undefined ? ownPrice : perShare(price)})`
  })
  return cases.length > 0
    ? `đối với cổ phiếu còn bị hạn chế, khi người lao động ${cases.join('; ')}`
    : 'không áp dụng'
}

function perShare(price: number): string {
  return `${inDong(price)}/cổ phiếu`
}

/** A term, followed by each tier's own where it has one. */
export function byTier(
  { tiers }: Terms,
  usual: string,
  own: (tier: Tier) => string | false | undefined,
): string {
  const exceptions = tiers.flatMap((tier) => {
    const term = own(tier)
    return term ? `Riêng ${/^nhóm /i.test(tier.name) ? '' : 'nhóm '}${tier.name}: ${term}.` : []
  })
  return [`${usual}.`, ...exceptions].join(' ')
}

function origin(terms: Terms): string[] {
  const added = newSharesIn(terms.pool, terms)
  const sources = added > 0 ? `, được phân phối trước, và ${inShares(added)} phát hành mới` : ''
  return terms.fromTreasury > 0
    ? [`Nguồn cổ phiếu: ${inShares(terms.fromTreasury)} quỹ${sources}.`]
    : []
}

function funds({ programme: { terms }, circumstances }: Dossier): string[] {
  if (pricesOf(terms).every((price) => price >= terms.par)) {
    return []
  }
  const gaps = poolByPrice(terms, circumstances.recipients).map(
    ({ shares, price }) => shares * Math.max(0, terms.par - price),
  )
  // Treasury shares add no capital, and the books decide what they cost.
  const amount = terms.fromTreasury === 0 ? ` (${inDong(sum(gaps))})` : ''
  const label = takesMoney(terms) ? 'Nguồn bù phần thấp hơn mệnh giá' : 'Nguồn vốn phát hành'
  return [`${label}${amount}: ${orDots(terms.sourceOfFunds)}.`]
}

function period({ terms, schedule }: Programme): string {
  if (schedule) {
    return `từ ${formatDate(schedule.opensOn)} đến ${formatDate(schedule.paymentEndsOn)}`
  }
  return terms.publicCompany ? `sau khi ${COMMISSION} thông báo đã nhận đủ tài liệu báo cáo` : DOTS
}

/** The terms of the issuance, as the resolution and every filing state them. */
export function plan(dossier: Dossier): string[] {
  const { programme } = dossier
  const { terms } = programme
  const figures = filingFigures(terms)
  const priced = (price: number): string =>
    price > 0 ? perShare(price) : 'cổ phiếu thưởng, không thu tiền'
  return [
    `Tên cổ phiếu: cổ phiếu ${companyName(programme)}.`,
    'Loại cổ phiếu: cổ phiếu phổ thông.',
    `Mệnh giá: ${perShare(terms.par)}.`,
    `Số cổ phiếu đang lưu hành: ${inShares(terms.outstandingShares)}.`,
    `Số cổ phiếu dự kiến phát hành: ${inShares(terms.pool)}, ` +
      `bằng ${inPercent(figures.ratioPercent)} số đang lưu hành.`,
    ...origin(terms),
    byTier(
      terms,
      `Giá phát hành: ${priced(terms.price)}`,
      ({ price }) => price !== undefined && priced(price),
    ),
    `Tổng giá trị theo mệnh giá: ${inDong(figures.valueAtPar)}.`,
    ...funds(dossier),
    byTier(
      terms,
      `Hạn chế chuyển nhượng: ${restriction(terms.lockUp)}`,
      ({ lockUp }) => lockUp && restriction(lockUp),
    ),
    `Thời gian thực hiện: ${period(programme)}.`,
    `Công ty mua lại cổ phiếu: ${buyBackTerms(terms)}.`,
  ]
}
