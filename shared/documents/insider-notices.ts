import { LAW } from '../compliance/law.ts'
import type { Programme } from '../programme/programme.ts'
import type { DetailedPurchase } from '../register/events.ts'
import { sharesIn } from '../register/parcels.ts'
import type { Details } from '../roster/details.ts'
import { optionsOf } from '../rules/options.ts'
import type { Participant } from '../subscription/subscription.ts'
import { knownDetails } from '../subscription/subscription.ts'
import { fold } from '../vietnam/text.ts'
import { nationalHeading, placeAndDate, signature } from './administrative.ts'
import {
  type Block,
  bold,
  centred,
  type Document,
  numbered,
  onSeparatePages,
  paragraph,
} from './blocks.ts'
import { commission } from './clauses.ts'
import type { Dossier } from './dossier.ts'
import { needed, stated } from './facts.ts'
import { addressedTo, footerOf, nameOf } from './letter.ts'
import { DOTS } from './voice.ts'

interface Insider {
  id: string
  name: string
  details: Details
  shares: number
}

/** Those whose purchase may be large enough to be disclosed, with the most that they may get. */
export function disclosingInsiders(
  { terms }: Programme,
  insiders: readonly Participant[],
): Insider[] {
  return insiders
    .map((insider) => ({
      id: insider.id,
      name: insider.name,
      details: knownDetails(insider),
      shares: Math.max(insider.shares + sharesIn(insider.offers), sharesIn(insider.subscriptions)),
    }))
    .filter(({ shares }) => terms.publicCompany && shares * terms.par >= LAW.insiders.dongAtPar)
}

/** As the rules name it in this language, if they do. */
function positionOf({ rules, voice }: Dossier, title: string | undefined): string {
  const option = rules.columns
    .flatMap((column) => optionsOf(column))
    .find(({ label }) => fold(label.vi) === fold(title ?? ''))
  return option ? voice.of(option.label) : voice.given(title)
}

function page(
  dossier: Dossier,
  { name, shares: planned, ...insider }: Insider,
  purchase?: { shares: number; details?: Details },
): Block[] {
  const { programme, voice } = dossier
  const { terms, schedule, completion } = programme
  const { say, given, shares, dong, date } = voice
  const details = purchase?.details ?? insider.details
  const exchange = stated(dossier, 'exchange')
  const opensOn = date(needed(dossier, 'schedule', schedule?.opensOn))
  const result = purchase
    ? [
        say(
          `Đã giao dịch: ${shares(purchase.shares)}, trị giá ${dong(purchase.shares * terms.par)} theo mệnh giá.`,
          `Acquired: ${shares(purchase.shares)}, worth ${dong(purchase.shares * terms.par)} at par.`,
        ),
        ...(purchase.shares < planned
          ? [`${say('Lý do không giao dịch hết', 'Why fewer were acquired')}: ${DOTS.repeat(2)}`]
          : []),
      ]
    : []
  return [
    ...nationalHeading(voice),
    centred(
      bold(
        purchase
          ? say('BÁO CÁO KẾT QUẢ GIAO DỊCH CỦA NGƯỜI NỘI BỘ', 'REPORT OF AN INSIDER’S TRANSACTION')
          : say('THÔNG BÁO GIAO DỊCH CỦA NGƯỜI NỘI BỘ', 'NOTICE OF AN INSIDER’S TRANSACTION'),
      ),
      { size: 'large', space: 1 },
    ),
    addressedTo([commission(voice), exchange, nameOf(dossier)].join('; '), voice),
    paragraph('', { space: 0.3 }),
    ...numbered([
      [
        `${say('Họ và tên', 'Full name')}: `,
        bold(name),
        `. ${say('Chức vụ', 'Position')}: ${positionOf(dossier, details.title)}.`,
      ],
      `${say('Số giấy tờ', 'ID number')}: ${given(details.idNumber)}. ${say('Điện thoại', 'Phone')}: ${given(details.phone)}.`,
      `${say('Địa chỉ', 'Address')}: ${given(details.address)}.`,
      `${say('Mã chứng khoán', 'Ticker')}: ${stated(dossier, 'ticker')}. ${say('Tài khoản giao dịch', 'Trading account')}: ${given(details.securitiesAccount)}.`,
      `${say('Số lượng, tỷ lệ nắm giữ trước giao dịch', 'Shares and percentage held before')}: ${DOTS}`,
      say(
        `Đăng ký giao dịch: ${shares(planned)}, trị giá ${dong(planned * terms.par)} theo mệnh giá.`,
        `Registered to acquire: ${shares(planned)}, worth ${dong(planned * terms.par)} at par.`,
      ),
      ...result,
      `${say('Số lượng, tỷ lệ nắm giữ sau giao dịch', 'Shares and percentage held afterwards')}: ${DOTS}`,
      say(
        `Mục đích và phương thức: nhận cổ phiếu do Công ty phát hành trong chương trình “${programme.name}”.`,
        `Purpose and method: shares issued by the Company in “${programme.name}”.`,
      ),
      `${say('Thời gian: từ', 'Period: from')} ${opensOn} ${say('đến', 'to')} ${date(purchase ? completion?.endedOn : schedule?.paymentEndsOn)}.`,
    ]),
    signature(
      [
        centred(placeAndDate(dossier.issuer.place, undefined, voice), { space: 1 }),
        centred(bold(say('NGƯỜI NỘI BỘ', 'THE INSIDER'))),
      ],
      name,
    ),
  ]
}

/** A page for each to complete with their own holdings, and sign. With `purchases`, it is the report. */
export function insiderNotices(
  dossier: Dossier,
  insiders: readonly Insider[],
  purchases?: readonly DetailedPurchase[],
): Document {
  const { voice } = dossier
  const bought = new Map<string | undefined, DetailedPurchase>(
    purchases?.map((each) => [each.personId, each]),
  )
  const pages = insiders.map((insider) =>
    page(dossier, insider, purchases && (bought.get(insider.id) ?? { shares: 0 })),
  )
  return {
    title: voice.say('Giao dịch của người nội bộ', 'Insiders’ transactions'),
    language: voice.language,
    footer: footerOf(voice, {
      isFiling: true,
      isDraft: dossier.isDraft || dossier.missing.size > 0,
    }),
    blocks: onSeparatePages(pages),
  }
}
