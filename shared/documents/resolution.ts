import type { Insider } from '../compliance/recipients.ts'
import type { Resolution } from '../programme/programme.ts'
import { takesMoney } from '../programme/tiers.ts'
import { sharesIn } from '../register/parcels.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import {
  type Block,
  bold,
  centred,
  type Document,
  dashed,
  heading,
  numbered,
  paragraph,
} from './blocks.ts'
import {
  boardResolution,
  commission,
  foreignOwnershipClause,
  legalGrounds,
  lockUpClause,
  meetingResolution,
} from './clauses.ts'
import type { Dossier } from './dossier.ts'
import { issuanceKind } from './dossier.ts'
import { needed } from './facts.ts'
import { addressedTo, article, letter, nameOf } from './letter.ts'
import { fullPlan } from './plan.ts'
import type { Voice } from './voice.ts'

function preamble(dossier: Dossier, grounds: string, date: IsoDate | undefined): Block[] {
  const { voice } = dossier
  const { say } = voice
  const meeting = date ? ` ${say('ngày', 'of')} ${voice.date(date)}` : ''
  return [
    centred(
      bold(
        `${say('HỘI ĐỒNG QUẢN TRỊ', 'THE BOARD OF DIRECTORS OF')} ${nameOf(dossier).toUpperCase()}`,
      ),
      { space: 0.7 },
    ),
    ...dashed([
      ...legalGrounds(dossier),
      `${say('Căn cứ', 'Pursuant to')} ${grounds};`,
      `${say('Căn cứ biên bản họp Hội đồng quản trị', 'Pursuant to the minutes of the Board’s meeting')}${meeting}.`,
    ]),
    centred(bold(say('QUYẾT NGHỊ:', 'RESOLVES:')), { space: 0.5, keepWithNext: true }),
  ]
}

function abstentions(
  { circumstances, voice: { say } }: Dossier,
  isInterested: (insider: Insider) => boolean = () => true,
): Block[] {
  const names = circumstances.recipients.insiders
    .filter((insider) => insider.onBoard && isInterested(insider))
    .map(({ name }) => name)
    .join(', ')
  return names
    ? [
        paragraph(
          say(
            `Các thành viên có lợi ích liên quan không biểu quyết: ${names}.`,
            `Members with an interest do not vote: ${names}.`,
          ),
        ),
      ]
    : []
}

function effect(number: number, voice: Voice): Block {
  return article(
    number,
    voice.say(
      'Nghị quyết có hiệu lực từ ngày ký. Hội đồng quản trị, Ban điều hành, các bộ phận liên quan và những người có tên trong danh sách có trách nhiệm thực hiện.',
      'This resolution takes effect when signed. The Board, the management, the departments concerned and those on the list shall carry it out.',
    ),
    voice,
  )
}

/** What is left to whoever carries the plan out. */
function procedures({ programme: { terms }, voice }: Dossier): string[] {
  const { say } = voice
  const addsShares = terms.fromTreasury < terms.pool
  return [
    terms.publicCompany &&
      say(
        `Hoàn thiện và giải trình hồ sơ với ${commission(voice)}.`,
        `Complete the filing with ${commission(voice)}, and answer its questions.`,
      ),
    takesMoney(terms)
      ? say(
          'Ấn định lịch đăng ký, nộp tiền, và mở tài khoản phong tỏa.',
          'Set the dates to register and pay, and open the escrow account.',
        )
      : say('Ấn định lịch phát hành.', 'Set the dates of the issuance.'),
    terms.publicCompany &&
      say(
        'Công bố thông tin và báo cáo kết quả phát hành.',
        'Make the disclosures, and report the result.',
      ),
    addsShares &&
      say(
        'Cập nhật vốn điều lệ trong Điều lệ và đăng ký doanh nghiệp theo kết quả phát hành.',
        'Update the charter capital in the Charter and the business registration.',
      ),
    terms.publicCompany &&
      addsShares &&
      say(
        'Làm thủ tục đăng ký cổ phiếu tại VSDC và đưa cổ phiếu vào giao dịch.',
        'Register the shares with VSDC, and have them admitted to trading.',
      ),
    say(
      'Ký các văn bản và làm những việc khác cần cho đợt phát hành.',
      'Sign the documents, and do whatever else the issuance needs.',
    ),
  ].filter((each) => each !== false)
}

export function resolution(dossier: Dossier): Document {
  const {
    programme: { name, approval, result },
    voice,
  } = dossier
  const { say, given, shares } = voice
  const people = given(needed(dossier, 'roster', result.eligible || null))
  return letter(dossier, {
    title: say('Nghị quyết', 'Resolution'),
    subject: say(
      `Về việc phát hành cổ phiếu ${issuanceKind(voice)}`,
      `On issuing shares ${issuanceKind(voice)}`,
    ),
    number: approval?.resolutionNumber,
    date: approval?.resolutionDate,
    signedFor: 'board',
    copiesTo: [say('Như Điều 6', 'As in Article 6')],
    body: [
      ...preamble(dossier, meetingResolution(dossier), approval?.resolutionDate),
      article(
        1,
        say(
          `Thông qua phương án phát hành của chương trình “${name}” như sau:`,
          `To approve the plan for “${name}”, as follows:`,
        ),
        voice,
      ),
      ...numbered(fullPlan(dossier)),
      article(
        2,
        say(
          'Thông qua Quy chế ESOP kèm theo Nghị quyết này.',
          'To approve the ESOP regulation that is attached.',
        ),
        voice,
      ),
      article(
        3,
        say(
          `Thông qua danh sách kèm theo, gồm ${people} người với ${shares(result.allocated)}.`,
          `To approve the attached list of ${people} people, with ${shares(result.allocated)}.`,
        ),
        voice,
      ),
      ...abstentions(dossier),
      article(
        4,
        `${say('Thông qua phương án bảo đảm tỷ lệ sở hữu nước ngoài.', 'To approve the plan for foreign ownership.')} ${foreignOwnershipClause(dossier)}`,
        voice,
      ),
      article(
        5,
        say(
          'Ủy quyền cho Chủ tịch Hội đồng quản trị và người đại diện theo pháp luật:',
          'To authorise the Chair and the legal representative to:',
        ),
        voice,
      ),
      ...numbered(procedures(dossier)),
      effect(6, voice),
    ],
  })
}

export function proposal(dossier: Dossier): Document {
  const {
    programme: { name, terms },
    voice,
  } = dossier
  const { say } = voice
  return letter(dossier, {
    title: say('Tờ trình', 'Proposal'),
    subject: say(
      `Về phương án phát hành cổ phiếu ${issuanceKind(voice)}`,
      `On a plan to issue shares ${issuanceKind(voice)}`,
    ),
    signedFor: 'board',
    copiesTo: [say('Như trên', 'As above')],
    body: [
      addressedTo(say('Đại hội đồng cổ đông', 'the General Meeting of Shareholders'), voice),
      ...dashed(legalGrounds(dossier)),
      paragraph(
        say(
          `Hội đồng quản trị trình Đại hội đồng cổ đông xem xét, thông qua chương trình “${name}” với các nội dung sau.`,
          `The Board asks the General Meeting to consider and approve “${name}”, on these terms.`,
        ),
        { space: 0.5 },
      ),
      heading(say('I. Phương án phát hành', 'I. The plan')),
      ...numbered(fullPlan(dossier)),
      heading(say('II. Giao và ủy quyền cho Hội đồng quản trị', 'II. Authority for the Board')),
      ...numbered([
        say(
          'Ban hành Quy chế ESOP, thông qua danh sách và số cổ phiếu của từng người.',
          'Issue the ESOP regulation, and approve the list with each person’s shares.',
        ),
        say(
          'Thông qua phương án bảo đảm tỷ lệ sở hữu nước ngoài.',
          'Approve the plan for foreign ownership.',
        ),
        say(
          'Quyết định việc phân phối lại, mua lại và bán ra cổ phiếu theo phương án này.',
          'Decide on redistribution, buy-backs and resale under this plan.',
        ),
        ...procedures(dossier),
      ]),
      ...(terms.publicCompany
        ? [
            paragraph(
              say(
                'Cổ đông có lợi ích liên quan đến đợt phát hành không biểu quyết nội dung này.',
                'Shareholders with an interest in the issuance do not vote on it.',
              ),
              { space: 0.5 },
            ),
          ]
        : []),
      paragraph(
        say(
          'Kính trình Đại hội đồng cổ đông xem xét, quyết định.',
          'The Board submits this for the General Meeting’s decision.',
        ),
      ),
    ],
  })
}

export interface DraftRound extends Partial<Resolution> {
  number: number
  price: number
  endsOn: IsoDate
  offers: readonly { personId: string; name: string; shares: number; price: number }[]
}

export function roundResolution(
  dossier: Dossier,
  { number, resolutionNumber, resolutionDate, price, endsOn, offers }: DraftRound,
): Document {
  const { programme, voice } = dossier
  const { say, shares, given, date } = voice
  const total = sharesIn(offers)
  const offered = new Set<string | undefined>(offers.map(({ personId }) => personId))
  const isPaid = price > 0 || offers.some((offer) => offer.price > 0)
  return letter(dossier, {
    title: say('Nghị quyết', 'Resolution'),
    subject: say(
      `Về đợt phân phối lại lần ${number} của chương trình “${programme.name}”`,
      `On redistribution ${number} in “${programme.name}”`,
    ),
    number: resolutionNumber,
    date: resolutionDate,
    signedFor: 'board',
    copiesTo: [say('Như Điều 3', 'As in Article 3')],
    body: [
      ...preamble(dossier, boardResolution(dossier), resolutionDate),
      article(
        1,
        say(
          `Thông qua việc phân phối lại ${shares(total)} chưa phân phối hết cho ${given(offers.length)} người sau:`,
          `To approve offering ${shares(total)} that were not taken up to these ${given(offers.length)} people:`,
        ),
        voice,
      ),
      {
        kind: 'table',
        columns: [
          { title: say('STT', 'No.'), width: 1 },
          { title: say('Mã NV', 'Staff code'), width: 2 },
          { title: say('Họ và tên', 'Full name'), width: 5 },
          { title: say('Số cổ phiếu', 'Shares'), width: 2, align: 'right' },
          { title: say('Giá (đồng)', 'Price (VND)'), width: 2, align: 'right' },
        ],
        rows: [
          ...offers.map((offer, index) => ({
            cells: [index + 1, offer.personId, offer.name, offer.shares, offer.price],
          })),
          { bold: true, cells: ['', '', say('Tổng cộng', 'Total'), total, ''] },
        ],
      },
      ...abstentions(dossier, ({ id }) => offered.has(id)),
      article(2, say('Thông qua các điều kiện sau:', 'To approve these conditions:'), voice),
      ...numbered([
        isPaid
          ? say(
              `Hạn đăng ký và nộp tiền: hết ngày ${date(endsOn)}.`,
              `Register and pay by ${date(endsOn)}.`,
            )
          : say(`Hạn đăng ký: hết ngày ${date(endsOn)}.`, `Register by ${date(endsOn)}.`),
        lockUpClause(dossier),
        say('Các điều kiện khác theo Quy chế ESOP.', 'The ESOP regulation governs all else.'),
      ]),
      effect(3, voice),
    ],
  })
}
