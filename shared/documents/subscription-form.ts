import type { Text } from '../core/language.ts'
import { found } from '../core/not-found.ts'
import type { Programme } from '../programme/programme.ts'
import { shortVersion } from '../programme/regulation.ts'
import { pricesOf, takesMoney } from '../programme/tiers.ts'
import { type Grant, grantOf } from '../subscription/grant.ts'
import { offerIn } from '../subscription/offer.ts'
import type { Wording } from '../subscription/subscription.ts'
import { type Participant, type Subscription, wordingFor } from '../subscription/subscription.ts'
import { dateInVietnam, formatDate, formatInstant } from '../vietnam/dates.ts'
import { numberInWords } from '../vietnam/number-words.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import { capitalise } from '../vietnam/text.ts'
import { nationalHeading, placeAndDate, signature } from './administrative.ts'
import {
  type Block,
  bold,
  centred,
  type Document,
  dashed,
  heading,
  onSeparatePages,
  type Paragraph,
  paragraph,
  type Run,
} from './blocks.ts'
import { issuanceKind } from './dossier.ts'
import { nameOf } from './letter.ts'
import type { Voice } from './voice.ts'
import { DOTS, VIETNAMESE } from './voice.ts'

const titleOf = (isPaid: boolean, { say } = VIETNAMESE): string =>
  isPaid
    ? say('Đơn đăng ký mua cổ phiếu', 'Share subscription form')
    : say('Đơn đăng ký nhận cổ phiếu', 'Share acceptance form')
const CHANNEL_NAMES = { paper: 'Nhập từ đơn giấy', online: 'Gửi trực tuyến' }

/** Every form that these people signed, one to a page. */
export function signedForms(programme: Programme, participants: readonly Participant[]): Document {
  const forms = participants.flatMap((participant) =>
    participant.subscriptions
      .filter(({ form }) => form)
      .map((subscription) =>
        formBlocks(
          programme,
          VIETNAMESE,
          found(subscription.wording ?? undefined),
          participant,
          subscription,
        ),
      ),
  )
  return {
    title: titleOf(takesMoney(programme.terms)),
    compact: true,
    blocks: onSeparatePages(forms),
  }
}

export function blankForm(programme: Programme, voice: Voice, hosting: Text): Document {
  return {
    title: titleOf(takesMoney(programme.terms), voice),
    language: voice.language,
    compact: true,
    blocks: formBlocks(
      programme,
      voice,
      wordingFor(programme, Math.max(...pricesOf(programme.terms)), hosting),
    ),
  }
}

/** Why the sum to pay is for fewer shares than were requested. */
function restInWords({ shares, rest, isPending }: Grant, price: number): string {
  const confirmed = `Số tiền trên tính cho ${formatNumber(shares)} cổ phiếu đã được xác nhận.`
  const excess = `Còn ${formatNumber(rest)} cổ phiếu đăng ký vượt`
  if (!isPending) {
    return `${confirmed} ${excess} không được phân bổ và không phải nộp tiền.`
  }
  const toPay =
    price > 0
      ? `; chỉ nộp thêm cho phần được phân bổ, tối đa ${formatNumber(rest * price)} đồng`
      : ''
  return `${confirmed} ${excess} sẽ được xét khi chốt đăng ký${toPay}.`
}

function formBlocks(
  programme: Programme,
  voice: Voice,
  wording: Wording,
  participant?: Participant,
  subscription?: Subscription,
): Block[] {
  const { say, of, given } = voice
  const form = subscription?.form ?? undefined
  const offer = participant && subscription && offerIn(subscription.round, programme, participant)
  const prices = offer ? [offer.price] : pricesOf(programme.terms)
  const price = Math.max(...prices)
  const isPaid = price > 0
  const verb = isPaid ? 'mua' : 'nhận'
  const grant = participant && subscription && grantOf(programme, participant, subscription)
  const amount = grant && grant.shares * price
  const submittedAt = subscription && new Date(subscription.submittedAt)
  const signedOn = subscription?.signedOn ?? (submittedAt && dateInVietnam(submittedAt))

  // A blank form needs room to write, and a completed one only a mark where nothing was given.
  const filled = (value: string | number | undefined, dots = 3): Run =>
    value || value === 0 ? bold(given(value)) : { text: DOTS.repeat(form ? 1 : dots) }
  const line = (...runs: (string | Run)[]): Paragraph =>
    paragraph(runs, { align: 'left', space: form ? 0 : 0.25 })
  const inWords = (value: number | undefined, unit: string): Paragraph[] => {
    const words = value === undefined ? DOTS.repeat(3) : capitalise(numberInWords(value))
    // An empty marker indents the line to match the numbered one above it.
    return voice.language === 'vi'
      ? [paragraph(`(Bằng chữ: ${words} ${unit})`, { marker: '' })]
      : []
  }
  const round = subscription?.round ? `, đợt phân phối lại lần ${subscription.round}` : ''

  return [
    ...nationalHeading(voice),
    centred(bold(titleOf(isPaid, voice).toUpperCase()), { size: 'large', space: 0.5 }),
    centred(bold(`${issuanceKind(voice).toUpperCase()} (ESOP)`)),
    centred(
      `${say('Kính gửi: Hội đồng quản trị', 'To: the Board of Directors of')} ${nameOf({ issuer: programme.issuer, voice })}`,
      {
        space: 0.5,
      },
    ),
    paragraph([say('Tên tôi là: ', 'Full name: '), filled(participant?.name, 4)], { space: 0.5 }),
    line(
      say('Phòng/Ban/Bộ phận: ', 'Department: '),
      filled(participant?.details.department ?? form?.department, 4),
    ),
    line(say('Chức vụ: ', 'Position: '), filled(participant?.details.title ?? form?.title, 4)),
    line(
      say('Số CMND/CCCD/Hộ chiếu: ', 'ID or passport number: '),
      filled(form?.idNumber, 1),
      say(' Cấp ngày: ', ' Issued on: '),
      filled(form && formatDate(form.idIssuedOn), 2),
    ),
    line(say('Nơi cấp: ', 'Issued by: '), filled(form?.idIssuedBy, 4)),
    line(say('Địa chỉ: ', 'Address: '), filled(form?.address, 4)),
    line(say('Số điện thoại: ', 'Phone: '), filled(form?.phone)),
    line('Email: ', filled(form?.email)),
    line(
      say('Số tài khoản giao dịch chứng khoán: ', 'Securities account: '),
      filled(form?.securitiesAccount, 1),
      say(' Tại công ty: ', ' At: '),
      filled(form?.securitiesCompany, 1),
    ),
    paragraph(
      say(
        `Căn cứ ${of(wording.regulation)}, tôi đăng ký ${verb} cổ phiếu trong đợt “${programme.name}”${round}:`,
        `Under ${of(wording.regulation)}, I apply for shares in “${programme.name}”:`,
      ),
      { space: 0.5 },
    ),
    paragraph(
      [
        say(
          `Số lượng cổ phiếu được ${verb} theo Quy chế: `,
          'My allocation under the regulation: ',
        ),
        filled(offer?.shares, 2),
        say(' cổ phiếu', ' shares'),
      ],
      {
        marker: '1.',
      },
    ),
    paragraph(
      [
        say(`Số lượng cổ phiếu đăng ký ${verb}: `, 'I apply for: '),
        filled(form?.shares, 2),
        say(' cổ phiếu', ' shares'),
      ],
      {
        marker: '2.',
      },
    ),
    ...inWords(form?.shares, 'cổ phiếu'),
    ...(isPaid
      ? [
          paragraph(
            [
              `${say('Số tiền phải nộp', 'To pay')} (${given(prices.length > 1 ? null : price)} ${say('đồng/cổ phiếu', 'VND a share')}): `,
              filled(amount, 2),
              say(' đồng', ' VND'),
            ],
            { marker: '3.' },
          ),
          ...inWords(amount, 'đồng'),
        ]
      : [
          paragraph(
            say('Đây là cổ phiếu thưởng, không thu tiền.', 'These shares are free of charge.'),
            { marker: '3.' },
          ),
        ]),
    ...(grant?.rest ? [paragraph(restInWords(grant, price), { marker: '', size: 'small' })] : []),
    heading(say('Tôi xin cam kết:', 'I undertake as follows:')),
    ...dashed(wording.commitments.map(of)),
    paragraph(of(wording.consent), { size: 'small', space: 0.3 }),
    signature(
      [
        centred(placeAndDate(form?.place, signedOn, voice), {
          space: 0.3,
        }),
        centred(bold(say('NGƯỜI ĐĂNG KÝ', 'THE APPLICANT'))),
        centred(say('(Ký và ghi rõ họ tên)', '(Signature and full name)'), { size: 'small' }),
      ],
      form?.signedName,
      submittedAt
        ? [
            paragraph(`Mã đơn: ${participant?.reference}`, { size: 'small', space: 0.5 }),
            paragraph(`${CHANNEL_NAMES[subscription.channel]} lúc ${formatInstant(submittedAt)}`, {
              size: 'small',
            }),
            ...(wording.regulationVersion
              ? [
                  paragraph(`Bản Quy chế: ${shortVersion(wording.regulationVersion)}`, {
                    size: 'small',
                  }),
                ]
              : []),
          ]
        : [],
    ),
  ]
}
