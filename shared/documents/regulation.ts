// The whole regulation, from the rules and terms that the product itself applies.

import { takesMoney } from '../programme/tiers.ts'
import { nationalHeading, placeAndDate } from './administrative.ts'
import { allocationBlocks, exclusionBlocks } from './allocation-article.ts'
import { type Block, bold, centred, type Document, heading, numbered, paragraph } from './blocks.ts'
import {
  boardResolution,
  described,
  leaverCases,
  listingClauses,
  lockUpClause,
  meetingResolution,
  resaleClause,
  unsoldClause,
} from './clauses.ts'
import type { Dossier } from './dossier.ts'
import { issuanceKind } from './dossier.ts'
import { needed } from './facts.ts'
import { footerOf, nameOf, signedBy } from './letter.ts'
import { periodClause, shareClauses } from './plan.ts'
import { blankForm } from './subscription-form.ts'

type Article = [title: string, blocks: Block[]]

function scope(dossier: Dossier): Block[] {
  const { programme, voice } = dossier
  return numbered([
    described(dossier, 'purpose'),
    voice.say(
      `Quy chế này áp dụng cho chương trình “${programme.name}” của ${nameOf(dossier)} (“Công ty”), theo ${meetingResolution(dossier)}.`,
      `This regulation governs “${programme.name}” of ${nameOf(dossier)} (“the Company”), under ${meetingResolution(dossier)}.`,
    ),
  ])
}

function definitions({ programme: { terms }, voice: { say } }: Dossier): Block[] {
  return numbered([
    say(
      '“Cổ phiếu ESOP” là cổ phiếu được phát hành theo Quy chế này.',
      '“ESOP shares” are the shares issued under this regulation.',
    ),
    say(
      '“Danh sách” là danh sách người tham gia và số cổ phiếu của từng người, do Hội đồng quản trị thông qua.',
      '“The list” names those who take part, with their shares, as the Board approves it.',
    ),
    takesMoney(terms)
      ? say(
          '“Ngày kết thúc đợt phát hành” là ngày kết thúc việc thu tiền, kể cả của các đợt phân phối lại.',
          '“The end of the issuance” is the day that collecting money ends, redistribution included.',
        )
      : say(
          '“Ngày kết thúc đợt phát hành” là ngày Công ty chốt kết quả phát hành.',
          '“The end of the issuance” is the day that the Company settles its result.',
        ),
    say(
      '“Giải tỏa” là việc cổ phiếu hết bị hạn chế chuyển nhượng.',
      '“Release” is the end of a share’s transfer restriction.',
    ),
  ])
}

function eligibility(dossier: Dossier): Block[] {
  const { say } = dossier.voice
  const exclusions = exclusionBlocks(dossier)
  const paid = takesMoney(dossier.programme.terms)
  const clauses = numbered([
    say(
      'Người tham gia là người lao động có tên trong danh sách.',
      'Those who take part are the employees on the list.',
    ),
    say(
      `Người nghỉ việc hoặc bị kỷ luật trước ngày kết thúc đợt phát hành có thể bị loại khỏi danh sách${paid ? ', và được hoàn lại tiền đã nộp' : ''}.`,
      `Someone who leaves or is disciplined before the end of the issuance may be taken off the list${paid ? ', and is refunded what they paid' : ''}.`,
    ),
    ...(exclusions.length > 0
      ? [say('Các trường hợp sau không được tham gia:', 'These people may not take part:')]
      : []),
  ])
  return [...clauses, ...exclusions]
}

function payment({ programme: { terms }, voice: { say } }: Dossier): string[] {
  return [
    say(
      'Tiền được chuyển vào tài khoản phong tỏa do Công ty thông báo, đúng hạn và đúng nội dung ghi trên hướng dẫn của từng người.',
      'Money is transferred to the escrow account that the Company announces, in time, and with the memo in each person’s instructions.',
    ),
    terms.shortPayment === 'partial'
      ? say(
          'Người nộp thiếu được mua số cổ phiếu nguyên ứng với số tiền đã nộp, và mất quyền mua phần còn lại.',
          'Someone who pays short buys the whole shares that their money covers, and loses the right to the rest.',
        )
      : say(
          'Người nộp thiếu mất quyền mua toàn bộ số cổ phiếu đã đăng ký.',
          'Someone who pays short loses the right to all the shares that they registered for.',
        ),
    say(
      'Tiền thừa, tiền lẻ và tiền không được chấp nhận được hoàn lại sau khi tài khoản được giải tỏa.',
      'Overpayments, odd money and money that is not accepted are refunded once the escrow is released.',
    ),
  ]
}

function subscription(dossier: Dossier): Block[] {
  const {
    programme: { terms },
    voice: { say },
  } = dossier
  const quantity =
    terms.subscriptionMode === 'demand'
      ? say(
          'Mỗi người được đăng ký nhiều hơn số được phân bổ. Phần vượt được xét khi chốt đăng ký.',
          'Each person may ask for more than their allocation. The excess is settled when registration closes.',
        )
      : say(
          'Mỗi người được đăng ký toàn bộ hoặc một phần số được phân bổ, hoặc từ chối.',
          'Each person may take all or part of their allocation, or decline it.',
        )
  const answering =
    terms.acceptance === 'automatic'
      ? [
          say(
            'Người có tên trong danh sách được nhận cổ phiếu mà không cần đơn, trừ khi từ chối trong thời hạn Công ty thông báo.',
            'Those on the list receive their shares with no form, unless they decline within the time that the Company announces.',
          ),
        ]
      : [
          say(
            'Người tham gia gửi đơn theo mẫu tại Phụ lục, trực tuyến hoặc bằng giấy, trong thời hạn Công ty thông báo. Đơn đã gửi không được hủy ngang. Không gửi đơn đúng hạn là từ bỏ quyền.',
            'Each person submits the form in the Annex, online or on paper, within the time that the Company announces. A form is irrevocable. Whoever submits none in time gives up their right.',
          ),
          quantity,
        ]
  return numbered([
    periodClause(dossier),
    ...answering,
    say(
      'Quyền tham gia chương trình không được chuyển nhượng.',
      'The right to take part cannot be transferred.',
    ),
    ...(takesMoney(terms) ? payment(dossier) : []),
  ])
}

function lockUp(dossier: Dossier): Block[] {
  const {
    programme: { terms },
    voice: { say },
  } = dossier
  return numbered([
    lockUpClause(dossier),
    say(
      'Khi còn bị hạn chế, cổ phiếu không được bán, tặng cho hay chuyển quyền sở hữu dưới hình thức khác, trừ khi để thừa kế hoặc được mua lại theo Quy chế này.',
      'While restricted, shares cannot be sold, given away or otherwise transferred, except by inheritance or in a buy-back under this regulation.',
    ),
    terms.bonusSharesLocked
      ? say(
          'Cổ phiếu thưởng và cổ tức bằng cổ phiếu phát sinh từ cổ phiếu còn bị hạn chế cũng bị hạn chế, và được giải tỏa cùng cổ phiếu gốc.',
          'Bonus shares and stock dividends on restricted shares are restricted too, and are released with them.',
        )
      : say(
          'Cổ phiếu thưởng và cổ tức bằng cổ phiếu phát sinh từ cổ phiếu ESOP không bị hạn chế chuyển nhượng.',
          'Bonus shares and stock dividends on ESOP shares are not restricted.',
        ),
    say(
      'Khi chia tách hoặc gộp cổ phiếu, ngày giải tỏa giữ nguyên và giá mua lại được điều chỉnh theo tỷ lệ.',
      'A split or reverse split keeps the release dates, and adjusts the buy-back price in proportion.',
    ),
  ])
}

function leavers(dossier: Dossier): Block[] {
  const {
    programme: { terms },
    voice: { say },
  } = dossier
  const cases = leaverCases(dossier)
  const buyBacks = [
    say(
      'Hội đồng quản trị có thể miễn toàn bộ hoặc một phần việc mua lại, hoặc chỉ định Công đoàn là bên mua.',
      'The Board may waive all or part of a buy-back, or name the trade union as the buyer.',
    ),
    ...(terms.bonusSharesLocked
      ? [
          say(
            'Cổ phiếu thưởng và cổ tức bằng cổ phiếu còn bị hạn chế được thu hồi cùng cổ phiếu gốc, không tính thêm tiền.',
            'Restricted bonus shares and stock dividends go back with the shares that earned them, for no further payment.',
          ),
        ]
      : []),
    resaleClause(dossier),
  ]
  return numbered([
    ...cases.map(({ reasons, outcome }) =>
      say(`Khi người lao động ${reasons}: ${outcome}.`, `On ${reasons}: ${outcome}.`),
    ),
    say(
      'Cổ phiếu đã được giải tỏa không bị mua lại. Việc thừa kế thực hiện theo pháp luật.',
      'Released shares are never bought back. Inheritance follows the law.',
    ),
    ...(cases.some(({ isKept }) => !isKept) ? buyBacks : []),
  ])
}

function rightsAndDuties({ voice: { say } }: Dossier): Block[] {
  return numbered([
    say(
      'Người sở hữu cổ phiếu ESOP có quyền biểu quyết, nhận cổ tức và các quyền khác của cổ đông phổ thông, trong giới hạn của Quy chế này.',
      'Holders of ESOP shares vote, receive dividends and have the other rights of ordinary shareholders, within this regulation.',
    ),
    say(
      'Người tham gia được biết số cổ phiếu của mình được tính thế nào, và tự quyết định việc tham gia. Công ty không bảo đảm giá cổ phiếu.',
      'Each person may know how their shares were worked out, and decides for themselves whether to take part. The Company does not guarantee the share price.',
    ),
    say(
      'Người tham gia cung cấp thông tin chính xác, chịu thuế và phí của mình, và công bố giao dịch nếu pháp luật yêu cầu.',
      'Each person gives true details, bears their own tax and fees, and discloses their transaction where the law requires.',
    ),
    say(
      'Công ty ghi sổ cổ phiếu, làm thủ tục giải tỏa khi đến hạn, và chỉ dùng dữ liệu cá nhân cho mục đích đã được đồng ý.',
      'The Company keeps the register, arranges each release when it is due, and uses personal data only as agreed.',
    ),
  ])
}

function finalProvisions({ voice: { say } }: Dossier): Block[] {
  return numbered([
    say(
      'Khiếu nại được gửi bằng văn bản đến Hội đồng quản trị để xem xét và trả lời.',
      'Complaints are made in writing to the Board, which considers and answers them.',
    ),
    say(
      'Hội đồng quản trị giải thích và sửa đổi Quy chế trong phạm vi được Đại hội đồng cổ đông thông qua. Nội dung nào trái pháp luật thì áp dụng theo pháp luật.',
      'The Board interprets and amends this regulation within what the General Meeting approved. Where it conflicts with the law, the law applies.',
    ),
    say(
      'Quy chế có hiệu lực từ ngày ban hành đến khi mọi cổ phiếu ESOP được giải tỏa hoặc mua lại.',
      'It is in force from its issue until every ESOP share has been released or bought back.',
    ),
  ])
}

function articlesOf(dossier: Dossier): Article[] {
  const {
    programme: { terms },
    voice: { say },
  } = dossier
  return [
    [say('Mục đích và phạm vi áp dụng', 'Purpose and scope'), scope(dossier)],
    [say('Giải thích từ ngữ', 'Definitions'), definitions(dossier)],
    [
      say('Cổ phiếu và giá phát hành', 'The shares and their price'),
      numbered([...shareClauses(dossier), ...listingClauses(dossier)]),
    ],
    [say('Đối tượng tham gia', 'Who is eligible'), eligibility(dossier)],
    [say('Nguyên tắc phân bổ', 'Allocation'), allocationBlocks(dossier)],
    [
      takesMoney(terms)
        ? say('Đăng ký và nộp tiền', 'Subscription and payment')
        : say('Nhận cổ phiếu', 'Receiving the shares'),
      subscription(dossier),
    ],
    [say('Cổ phiếu không phân phối hết', 'Unsold shares'), [paragraph(unsoldClause(dossier))]],
    [say('Hạn chế chuyển nhượng', 'Lock-up'), lockUp(dossier)],
    [say('Nghỉ việc và mua lại cổ phiếu', 'Leavers and buy-backs'), leavers(dossier)],
    [say('Quyền và nghĩa vụ', 'Rights and duties'), rightsAndDuties(dossier)],
    [say('Điều khoản thi hành', 'Final provisions'), finalProvisions(dossier)],
  ]
}

export function regulation(dossier: Dossier): Document {
  const { programme, issuer, voice } = dossier
  const { say, language } = voice
  const place = needed(dossier, 'place', issuer.place)
  const annex: Block[] = [
    { kind: 'pageBreak' },
    centred(bold(say('PHỤ LỤC', 'ANNEX'))),
    ...blankForm(programme, voice, dossier.hosting).blocks,
  ]
  const blocks: Block[] = [
    {
      kind: 'sideBySide',
      left: [centred(bold(nameOf(dossier).toUpperCase()))],
      right: [
        ...nationalHeading(voice),
        centred(placeAndDate(place, programme.approval?.resolutionDate, voice)),
      ],
    },
    centred(bold(say('QUY CHẾ', 'REGULATION')), { size: 'large', space: 1 }),
    centred(bold(`${say('Phát hành cổ phiếu', 'On issuing shares')} ${issuanceKind(voice)}`)),
    centred(`(${say('Ban hành kèm theo', 'Issued with')} ${boardResolution(dossier)})`),
    ...articlesOf(dossier).flatMap(([title, body], index) => [
      heading(`${say('Điều', 'Article')} ${index + 1}. ${title}`),
      ...body,
    ]),
    signedBy(dossier, 'board'),
    ...(programme.terms.acceptance === 'form' ? annex : []),
  ]
  const footer = footerOf(voice, { isDraft: dossier.isDraft || dossier.missing.size > 0 })
  return { title: say('Quy chế ESOP', 'ESOP regulation'), language, footer, blocks }
}
