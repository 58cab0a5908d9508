import type { Programme } from '../programme/programme.ts'
import { pricesOf, takesMoney } from '../programme/tiers.ts'
import { type Grant, grantOf } from '../subscription/grant.ts'
import { offerIn } from '../subscription/offer.ts'
import { type Participant, type Subscription, wordingFor } from '../subscription/subscription.ts'
import { dateInVietnam, formatDate, formatInstant } from '../vietnam/dates.ts'
import { numberInWords } from '../vietnam/number-words.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import { capitalise } from '../vietnam/text.ts'
import { NATIONAL_HEADING, orDots, placeAndDate, signature } from './administrative.ts'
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
import { DOTS } from './voice.ts'

const titleOf = (isPaid: boolean): string => `Đơn đăng ký ${isPaid ? 'mua' : 'nhận'} cổ phiếu`
const CHANNEL_NAMES = { paper: 'Nhập từ đơn giấy', online: 'Gửi trực tuyến' }

/** Every form that these people signed, one to a page. */
export function signedForms(programme: Programme, participants: readonly Participant[]): Document {
  const forms = participants.flatMap((participant) =>
    participant.subscriptions
      .filter(({ form }) => form)
      .map((subscription) => formBlocks(programme, participant, subscription)),
  )
  return { title: titleOf(takesMoney(programme.terms)), blocks: onSeparatePages(forms) }
}

export function blankForm(programme: Programme): Document {
  return { title: titleOf(takesMoney(programme.terms)), blocks: formBlocks(programme) }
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
  participant?: Participant,
  subscription?: Subscription,
): Block[] {
  const form = subscription?.form ?? undefined
  const offer = participant && subscription && offerIn(subscription.round, programme, participant)
  const prices = offer ? [offer.price] : pricesOf(programme.terms)
  const price = Math.max(...prices)
  const isPaid = price > 0
  const verb = isPaid ? 'mua' : 'nhận'
  const wording = subscription?.wording ?? wordingFor(programme, price)
  const grant = participant && subscription && grantOf(programme, participant, subscription)
  const amount = grant && grant.shares * price
  const submittedAt = subscription && new Date(subscription.submittedAt)
  const signedOn = subscription?.signedOn ?? (submittedAt && dateInVietnam(submittedAt))

  // A blank form needs room to write, and a completed one only a mark where nothing was given.
  const filled = (value: string | number | undefined, dots = 3): Run =>
    value || value === 0 ? bold(orDots(value)) : { text: DOTS.repeat(form ? 1 : dots) }
  const line = (...runs: (string | Run)[]): Paragraph => paragraph(runs, { space: form ? 0 : 0.25 })
  const inWords = (value: number | undefined, unit: string): Paragraph => {
    const words = value === undefined ? DOTS.repeat(5) : capitalise(numberInWords(value))
    // An empty marker indents the line to match the numbered one above it.
    return paragraph(`(Bằng chữ: ${words} ${unit})`, { marker: '' })
  }
  const round = subscription?.round ? `, lần phân phối lại thứ ${subscription.round}` : ''

  return [
    ...NATIONAL_HEADING,
    centred(bold(titleOf(isPaid).toUpperCase()), { size: 'large', space: 0.5 }),
    centred(bold('THEO CHƯƠNG TRÌNH LỰA CHỌN CHO NGƯỜI LAO ĐỘNG (ESOP)')),
    centred(`Kính gửi: Hội đồng quản trị ${programme.issuer.name || DOTS.repeat(2)}`, {
      space: 0.5,
    }),
    paragraph(['Tên tôi là: ', filled(participant?.name, 6)], { space: 0.5 }),
    line('Phòng/Ban/Bộ phận: ', filled(participant?.details.department ?? form?.department, 5)),
    line('Chức vụ: ', filled(participant?.details.title ?? form?.title, 6)),
    line(
      'Số CMND/CCCD/Hộ chiếu: ',
      filled(form?.idNumber, 2),
      ' Cấp ngày: ',
      filled(form && formatDate(form.idIssuedOn), 2),
    ),
    line('Nơi cấp: ', filled(form?.idIssuedBy, 6)),
    line('Địa chỉ: ', filled(form?.address, 6)),
    line('Số điện thoại: ', filled(form?.phone)),
    line('Email: ', filled(form?.email)),
    line(
      'Số tài khoản giao dịch chứng khoán: ',
      filled(form?.securitiesAccount, 2),
      ' Tại công ty: ',
      filled(form?.securitiesCompany, 2),
    ),
    paragraph(
      `Căn cứ ${wording.regulation.vi}, ` +
        `tôi đăng ký ${verb} cổ phiếu trong đợt “${programme.name}”${round}:`,
      { space: 0.5 },
    ),
    paragraph(
      [`Số lượng cổ phiếu được ${verb} theo Quy chế: `, filled(offer?.shares, 2), ' cổ phiếu'],
      {
        marker: '1.',
      },
    ),
    paragraph([`Số lượng cổ phiếu đăng ký ${verb}: `, filled(form?.shares, 2), ' cổ phiếu'], {
      marker: '2.',
    }),
    inWords(form?.shares, 'cổ phiếu'),
    ...(isPaid
      ? [
          paragraph(
            [
              `Số tiền phải nộp (${orDots(prices.length > 1 ? null : price)} đồng/cổ phiếu): `,
              filled(amount, 2),
              ' đồng',
            ],
            { marker: '3.' },
          ),
          inWords(amount, 'đồng'),
        ]
      : [paragraph('Đây là cổ phiếu thưởng, không thu tiền.', { marker: '3.' })]),
    ...(grant?.rest ? [paragraph(restInWords(grant, price), { marker: '', size: 'small' })] : []),
    heading('Tôi xin cam kết:'),
    ...dashed(wording.commitments.map(({ vi }) => vi)),
    paragraph(wording.consent.vi, { size: 'small', space: 0.3 }),
    signature(
      [
        centred(placeAndDate(form?.place, signedOn), {
          space: 0.3,
        }),
        centred(bold('NGƯỜI ĐĂNG KÝ')),
        centred('(Ký và ghi rõ họ tên)', { size: 'small' }),
      ],
      form?.signedName,
      submittedAt
        ? [
            paragraph(`Mã đơn: ${participant?.reference}`, { size: 'small', space: 0.5 }),
            paragraph(`${CHANNEL_NAMES[subscription.channel]} lúc ${formatInstant(submittedAt)}`, {
              size: 'small',
            }),
          ]
        : [],
    ),
  ]
}
