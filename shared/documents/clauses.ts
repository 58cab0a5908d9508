// The terms in words. The regulation, the resolutions and the filings all say them this way.

import { DEPARTURE_LABELS } from '../programme/departure-labels.ts'
import { policyFor } from '../programme/leavers.ts'
import type { Tier, Tranche } from '../programme/terms.ts'
import { DEPARTURE_REASONS } from '../programme/terms.ts'
import { pricesOf, takesMoney } from '../programme/tiers.ts'
import type { Dossier } from './dossier.ts'
import { needed, stated, translated } from './facts.ts'
import type { Voice } from './voice.ts'

export function commission({ say }: Voice): string {
  return say('Ủy ban Chứng khoán Nhà nước', 'the State Securities Commission')
}

export function perShare(price: number, { say, dong }: Voice): string {
  return say(`${dong(price)}/cổ phiếu`, `${dong(price)} a share`)
}

/** Ends what someone typed as a sentence. */
export function sentence(words: string): string {
  return /[.!?…]$/.test(words) ? words : `${words}.`
}

/** What HR typed, in English too if they gave that. */
export function described(dossier: Dossier, fact: 'purpose' | 'useOfProceeds'): string {
  const english = fact === 'purpose' ? 'englishPurpose' : 'englishUseOfProceeds'
  return sentence(translated(dossier, english, stated(dossier, fact)))
}

export function meetingResolution(dossier: Dossier): string {
  const { say, date } = dossier.voice
  const number = stated(dossier, 'meetingResolutionNumber')
  const metOn = needed(dossier, 'meetingResolutionDate', dossier.issuer.meetingResolutionDate)
  const day = date(metOn)
  if (metOn && metOn > (dossier.programme.approval?.resolutionDate ?? metOn)) {
    dossier.missing.add('earlierMeeting')
  }
  return say(
    `Nghị quyết Đại hội đồng cổ đông số ${number} ngày ${day}`,
    `Resolution ${number} of the General Meeting of Shareholders, of ${day}`,
  )
}

export function boardResolution({
  programme: { approval },
  voice: { say, given, date },
}: Pick<Dossier, 'programme' | 'voice'>): string {
  const number = given(approval?.resolutionNumber)
  const day = date(approval?.resolutionDate)
  return say(
    `Nghị quyết số ${number} ngày ${day} của Hội đồng quản trị`,
    `Resolution ${number} of the Board of Directors, of ${day}`,
  )
}

export function legalGrounds({ programme: { terms }, voice: { say } }: Dossier): string[] {
  const securities = [
    say(
      'Căn cứ Luật Chứng khoán số 54/2019/QH14, được sửa đổi bởi Luật số 56/2024/QH15;',
      'Pursuant to the Law on Securities 54/2019/QH14, as amended by Law 56/2024/QH15;',
    ),
    say(
      'Căn cứ Nghị định số 155/2020/NĐ-CP, được sửa đổi bởi Nghị định số 245/2025/NĐ-CP;',
      'Pursuant to Decree 155/2020/ND-CP, as amended by Decree 245/2025/ND-CP;',
    ),
  ]
  return [
    say(
      'Căn cứ Luật Doanh nghiệp số 59/2020/QH14 và các văn bản sửa đổi;',
      'Pursuant to the Law on Enterprises 59/2020/QH14, as amended;',
    ),
    ...(terms.publicCompany ? securities : []),
    say('Căn cứ Điều lệ Công ty;', 'Pursuant to the Company’s Charter;'),
  ]
}

/** A term, followed by each tier's own where it has one. */
export function byTier(
  { programme: { terms }, voice: { say } }: Dossier,
  usual: string,
  own: (tier: Tier) => string | false | undefined,
): string {
  const exceptions = terms.tiers.flatMap((tier) => {
    const term = own(tier)
    const lead = say(
      `Riêng ${/^nhóm /i.test(tier.name) ? '' : 'nhóm '}${tier.name}`,
      `For the group “${tier.name}”`,
    )
    return term ? `${lead}: ${term}.` : []
  })
  return [`${usual}.`, ...exceptions].join(' ')
}

export function priceClause(dossier: Dossier): string {
  const { voice, programme } = dossier
  const priced = (price: number): string =>
    price > 0
      ? perShare(price, voice)
      : voice.say('cổ phiếu thưởng, không thu tiền', 'free of charge')
  return byTier(
    dossier,
    `${voice.say('Giá phát hành', 'Issue price')}: ${priced(programme.terms.price)}`,
    ({ price }) => price !== undefined && priced(price),
  )
}

function restriction(lockUp: readonly Tranche[], { say, percent: inPercent }: Voice): string {
  const [first, second] = lockUp
  const since = say('kể từ ngày kết thúc đợt phát hành', 'from the end of the issuance')
  if (!second) {
    return first?.months
      ? `${first.months} ${say('tháng', 'months')} ${since}`
      : say('không hạn chế', 'none')
  }
  const tranches = lockUp.map(
    ({ months, percent }) =>
      `${inPercent(percent)} ${say(`sau ${months} tháng`, `after ${months} months`)}`,
  )
  return `${say('giải tỏa', 'released')} ${tranches.join(', ')}, ${since}`
}

export function lockUpClause(dossier: Dossier): string {
  const { voice, programme } = dossier
  return byTier(
    dossier,
    `${voice.say('Hạn chế chuyển nhượng', 'Transfer restriction')}: ${restriction(programme.terms.lockUp, voice)}`,
    ({ lockUp }) => lockUp && restriction(lockUp, voice),
  )
}

/** The reasons for leaving that have one outcome, and that outcome. */
export function leaverCases({
  programme: { terms },
  voice,
}: Dossier): { reasons: string; outcome: string; isKept: boolean }[] {
  const { say, of } = voice
  const cases = DEPARTURE_REASONS.map((reason) => {
    const { action, price } = policyFor(terms.leavers, reason)
    const own = price ?? (pricesOf(terms).length > 1 ? undefined : terms.price)
    const priced = own
      ? say(`với giá ${perShare(own, voice)}`, `at ${perShare(own, voice)}`)
      : say('mà không trả tiền', 'for no payment')
    const at = own === undefined ? say('theo giá đã mua', 'at the price paid') : priced
    const outcome = {
      keep: say(
        'cổ phiếu không bị mua lại, và tiếp tục bị hạn chế đến hết hạn',
        'the shares are not bought back, and stay restricted for their term',
      ),
      buyBack: say(
        `Công ty mua lại cổ phiếu còn bị hạn chế ${at}`,
        `the Company buys back the restricted shares ${at}`,
      ),
      optionalBuyBack: say(
        `Công ty có quyền mua lại cổ phiếu còn bị hạn chế ${at}`,
        `the Company may buy back the restricted shares ${at}`,
      ),
    }[action]
    return { label: of(DEPARTURE_LABELS[reason]).toLowerCase(), outcome, isKept: action === 'keep' }
  })
  return [...Map.groupBy(cases, ({ outcome }) => outcome)].map(([outcome, alike]) => ({
    reasons: alike.map(({ label }) => label).join(', '),
    outcome,
    isKept: alike.some(({ isKept }) => isKept),
  }))
}

export function resaleClause({ programme: { terms }, voice: { say } }: Dossier): string {
  const disclosure = say(
    ' Việc mua lại và bán ra đều được công bố thông tin.',
    ' Both the buy-back and the sale are disclosed.',
  )
  return (
    say(
      'Hội đồng quản trị quyết định thời điểm và giá bán ra số cổ phiếu đã mua lại, phù hợp với pháp luật.',
      'The Board decides when, and at what price, bought-back shares are sold, as the law allows.',
    ) + (terms.publicCompany ? disclosure : '')
  )
}

export function fractionClauses({ rules, voice: { say, of, given } }: Dossier): string[] {
  const {
    rounding: { unit },
    remainder,
  } = rules
  const to =
    unit === 1
      ? say('hàng đơn vị', 'a whole share')
      : say(`bội số của ${given(unit)}`, `a multiple of ${given(unit)}`)
  return [
    say(
      `Số cổ phiếu của mỗi người được làm tròn xuống đến ${to}.`,
      `Each person’s shares are rounded down to ${to}.`,
    ),
    remainder
      ? say(
          `Số cổ phiếu còn lại sau khi làm tròn được giao cho ${of(remainder.label)}.`,
          `The shares left by rounding go to ${of(remainder.label)}.`,
        )
      : say(
          'Số cổ phiếu còn lại sau khi làm tròn do Hội đồng quản trị quyết định.',
          'The Board decides on the shares left by rounding.',
        ),
  ]
}

export function unsoldClause({ programme: { terms }, voice: { say } }: Dossier): string {
  const {
    redistribution: { domesticOnly, originalListOnly, price },
    fromTreasury,
  } = terms
  const staff = domesticOnly
    ? say('người lao động trong nước đủ điều kiện', 'eligible Vietnamese employees')
    : say('người lao động đủ điều kiện', 'eligible employees')
  const listed = originalListOnly ? say(' thuộc danh sách ban đầu', ' on the original list') : ''
  const relation =
    price === 'same'
      ? say(', với giá bằng giá phát hành', ', at the issue price')
      : say(', với giá không thấp hơn giá phát hành', ', at no less than the issue price')
  const to = staff + listed + (takesMoney(terms) ? relation : '')
  const rest =
    fromTreasury > 0
      ? say(
          'không được phát hành, và cổ phiếu quỹ vẫn thuộc Công ty',
          'is not issued, and treasury shares stay with the Company',
        )
      : say('bị hủy', 'is cancelled')
  return say(
    `Cổ phiếu chưa ${takesMoney(terms) ? 'bán' : 'nhận'} hết được Hội đồng quản trị phân phối lại cho ${to}, và chịu cùng hạn chế chuyển nhượng. Phần còn lại ${rest}.`,
    `The Board may offer shares that are not taken up to ${to}, under the same transfer restriction. What is then left ${rest}.`,
  )
}

/** Only new shares are registered and listed. */
export function listingClauses(dossier: Dossier): string[] {
  const { terms } = dossier.programme
  if (!terms.publicCompany || terms.fromTreasury === terms.pool) {
    return []
  }
  const exchange = stated(dossier, 'exchange')
  return [
    dossier.voice.say(
      `Đăng ký và lưu ký: cổ phiếu phát hành thêm được đăng ký tại Tổng công ty Lưu ký và Bù trừ chứng khoán Việt Nam (VSDC), rồi niêm yết hoặc đăng ký giao dịch bổ sung tại ${exchange}.`,
      `Registration and listing: the new shares are registered with the Vietnam Securities Depository and Clearing Corporation (VSDC), and then admitted to trading on ${exchange}.`,
    ),
  ]
}

export function foreignOwnershipClause(dossier: Dossier): string {
  const { say, shares, percent } = dossier.voice
  const { foreignShares, unknownShares } = dossier.circumstances.recipients
  const { foreignCapPercent, redistribution } = dossier.programme.terms
  const later = redistribution.domesticOnly
    ? say(
        ' Cổ phiếu chỉ được phân phối lại cho người lao động trong nước.',
        ' Shares are redistributed only to Vietnamese employees.',
      )
    : say(
        ' Việc phân phối lại cũng phải giữ đúng tỷ lệ sở hữu nước ngoài tối đa.',
        ' A redistribution must also keep within the cap on foreign ownership.',
      )
  if (foreignShares + unknownShares === 0) {
    return (
      say(
        'Danh sách không có người nước ngoài, nên đợt phát hành không làm tăng tỷ lệ sở hữu nước ngoài.',
        'There is no foreign national on the list, so the issuance does not raise foreign ownership.',
      ) + later
    )
  }
  const theirs = shares(needed(dossier, 'nationality', unknownShares > 0 ? null : foreignShares))
  const cap = percent(needed(dossier, 'foreignCapPercent', foreignCapPercent))
  return (
    say(
      `Người nước ngoài được phân phối ${theirs}. Công ty bảo đảm sở hữu nước ngoài không quá ${cap}.`,
      `Foreign nationals are allocated ${theirs}. The Company keeps foreign ownership within ${cap}.`,
    ) + later
  )
}
