import type { BuyBackRound } from '../company/buy-back-rounds.ts'
import { LAW } from '../compliance/law.ts'
import { DEPARTURE_LABELS } from '../programme/departure-labels.ts'
import type { Issuer } from '../programme/programme.ts'
import { sharesIn } from '../register/parcels.ts'
import type { Details } from '../roster/details.ts'
import type { Output } from '../tables/output.ts'
import { type Block, bold, centred, type Document, dashed, numbered, paragraph } from './blocks.ts'
import { addressedTo, article, letter, nameOf, signatureLines } from './letter.ts'
import type { Voice } from './voice.ts'

export interface RoundFile {
  issuer: Issuer
  voice: Voice
  round: BuyBackRound
}

function bought({ buyBacks }: BuyBackRound): BuyBackRound['buyBacks'] {
  return buyBacks.filter(({ status }) => status !== 'waived')
}

function subject({ voice: { say }, round }: RoundFile): string {
  return round.buyer === 'union'
    ? say(
        'Công đoàn mua lại cổ phiếu ESOP của người lao động',
        'the trade union’s purchase of employees’ ESOP shares',
      )
    : say('mua lại cổ phiếu ESOP của người lao động', 'the buy-back of employees’ ESOP shares')
}

function terms({ voice, round }: RoundFile): Block[] {
  const { say, shares, dong, given } = voice
  const people = new Set(bought(round).map(({ employeeId }) => employeeId)).size
  const byProgramme = [
    ...Map.groupBy(bought(round), ({ programmeId }) => programmeId).values(),
  ].flatMap((buyBacks) =>
    [
      ...Map.groupBy(
        buyBacks.flatMap(({ lots }) => lots),
        ({ price }) => price,
      ),
    ].map(
      ([price, lots]) =>
        `${buyBacks[0]?.programme}: ${shares(sharesIn(lots))}, ${dong(price)}${say('/cổ phiếu', ' a share')}.`,
    ),
  )
  return [
    ...numbered([
      say(
        'Loại cổ phiếu: cổ phiếu phổ thông, còn trong thời gian hạn chế chuyển nhượng.',
        'Class: ordinary shares, under a restriction on transfer.',
      ),
      round.buyer === 'union'
        ? say(
            'Bên mua: Công đoàn Công ty. Số cổ phiếu này không trở thành cổ phiếu quỹ.',
            'Buyer: the Company’s trade union. The shares do not become treasury shares.',
          )
        : say(
            'Bên mua: Công ty, theo các quy chế ESOP đã ban hành.',
            'Buyer: the Company, under its ESOP regulations.',
          ),
      say(
        `Số lượng: ${shares(round.shares)}, của ${given(people)} người lao động.`,
        `Quantity: ${shares(round.shares)}. Employees: ${given(people)}.`,
      ),
      say(
        `Tổng số tiền: ${dong(round.amount)}, gồm:`,
        `Total price: ${dong(round.amount)}, made up of:`,
      ),
    ]),
    ...dashed(byProgramme),
  ]
}

function decided({ voice: { say, date }, round }: RoundFile): string {
  return say(
    `Nghị quyết Hội đồng quản trị số ${round.resolutionNumber} ngày ${date(round.on)}`,
    `Board resolution No. ${round.resolutionNumber} of ${date(round.on)}`,
  )
}

function readers({ voice: { say }, round }: RoundFile): string {
  return round.isDisclosed
    ? say(
        'Ủy ban Chứng khoán Nhà nước và các cổ đông',
        'The State Securities Commission, and the shareholders',
      )
    : say(
        'Các cổ đông và người lao động có liên quan',
        'The shareholders, and the employees concerned',
      )
}

export function buyBackResolution(file: RoundFile): Document {
  const { voice, round } = file
  const { say, shares, date } = voice
  const waiver = say(
    ` Hội đồng quản trị miễn việc mua lại ${shares(round.waived)} khác, nêu trong danh sách. Số này được giải tỏa theo thời hạn ban đầu.`,
    ` The Board waives the buy-back of a further ${shares(round.waived)}, which the list shows. They are released as the original terms provide.`,
  )
  return letter(file, {
    title: say('Nghị quyết', 'Resolution'),
    subject: say(`Về việc ${subject(file)}`, `On ${subject(file)}`),
    number: round.resolutionNumber,
    date: round.on,
    signedFor: 'board',
    copiesTo: [say('Như Điều 4', 'As in Article 4')],
    body: [
      centred(
        bold(
          say(
            `HỘI ĐỒNG QUẢN TRỊ ${nameOf(file)}`,
            `THE BOARD OF DIRECTORS OF ${nameOf(file)}`,
          ).toUpperCase(),
        ),
        { space: 0.7 },
      ),
      ...dashed([
        say(
          'Căn cứ Luật Doanh nghiệp và Điều lệ Công ty;',
          'Under the Law on Enterprises and the Company’s charter;',
        ),
        ...(round.isDisclosed
          ? [`${say('Căn cứ', 'Under')} ${voice.of(LAW.buyBack.citation)};`]
          : []),
        say(
          `Căn cứ các quy chế ESOP của Công ty, và biên bản họp ngày ${date(round.on)}.`,
          `Under the Company’s ESOP regulations, and the minutes of ${date(round.on)}.`,
        ),
      ]),
      centred(bold(say('QUYẾT NGHỊ:', 'RESOLVES:')), { space: 0.5, keepWithNext: true }),
      article(
        1,
        say(`Thông qua việc ${subject(file)} như sau:`, `To approve ${subject(file)}, as follows:`),
        voice,
      ),
      ...terms(file),
      article(
        2,
        say(
          'Thông qua danh sách người bán lại kèm theo.',
          'To approve the attached list of sellers.',
        ) + (round.waived > 0 ? waiver : ''),
        voice,
      ),
      article(
        3,
        say(
          'Giao người đại diện theo pháp luật ký hồ sơ, thanh toán và làm thủ tục chuyển quyền sở hữu.',
          'The legal representative shall sign the papers, arrange payment and have the shares transferred.',
        ),
        voice,
      ),
      article(
        4,
        say(
          'Nghị quyết có hiệu lực từ ngày ký. Ban điều hành và những người có tên trong danh sách có trách nhiệm thi hành.',
          'This resolution takes effect when signed. Management and those listed shall carry it out.',
        ),
        voice,
      ),
    ],
  })
}

export function buyBackNotice(file: RoundFile): Document {
  const { voice, round } = file
  const { say } = voice
  const days = LAW.buyBack.workingDaysAfterDisclosure
  return letter(file, {
    title: say('Thông báo', 'Notice'),
    subject: say(`Về việc ${subject(file)}`, `Of ${subject(file)}`),
    signedFor: 'company',
    isFiling: true,
    copiesTo: [say('Như trên', 'As above')],
    body: [
      addressedTo(readers(file), voice),
      paragraph(
        say(
          `Theo ${decided(file)}, ${nameOf(file)} thông báo:`,
          `Under ${decided(file)}, ${nameOf(file)} gives notice:`,
        ),
        { space: 0.5 },
      ),
      ...terms(file),
      paragraph(
        round.isDisclosed
          ? say(
              `Việc mua lại được thực hiện sớm nhất sau ${days} ngày làm việc kể từ ngày công bố thông báo này.`,
              `The shares will be bought no sooner than ${days} working days after this notice is disclosed.`,
            )
          : say(
              `Thời gian thực hiện: ${voice.date(null)}.`,
              `Date of purchase: ${voice.date(null)}.`,
            ),
      ),
    ],
  })
}

export function buyBackReport(file: RoundFile): Document {
  const { voice, round } = file
  const { say, date } = voice
  const settledOn = bought(round)
    .map((buyBack) => buyBack.settledOn ?? '')
    .sort()
    .at(-1)
  return letter(file, {
    title: say('Báo cáo', 'Report'),
    subject: say(`Kết quả ${subject(file)}`, `On the result of ${subject(file)}`),
    signedFor: 'company',
    isFiling: true,
    copiesTo: [say('Như trên', 'As above')],
    body: [
      addressedTo(readers(file), voice),
      paragraph(
        say(
          `Thực hiện ${decided(file)}, việc mua lại đã hoàn tất ngày ${date(settledOn)}:`,
          `Under ${decided(file)}, the purchase was completed on ${date(settledOn)}:`,
        ),
        { space: 0.5 },
      ),
      ...terms(file),
      paragraph(
        say(
          'Danh sách người bán lại được gửi kèm báo cáo này.',
          'The list of sellers is attached.',
        ),
      ),
    ],
  })
}

export function buyBackList(
  file: RoundFile,
  detailsOf: (buyBack: BuyBackRound['buyBacks'][number]) => Details | undefined,
): Output {
  const {
    voice: { say, of },
    round,
  } = file
  const columns = [
    [say('STT', 'No.'), 6],
    [say('Mã NV', 'Staff code'), 11],
    [say('Họ và tên', 'Full name'), 24],
    [say('Số giấy tờ', 'ID number'), 16],
    [say('Chương trình', 'Programme'), 20],
    [say('Lý do', 'Reason'), 16],
    [say('Giá (đồng)', 'Price (VND)'), 20],
    [say('Được miễn', 'Waived'), 11],
    [say('Số cổ phiếu', 'Shares'), 12],
    [say('Số tiền (đồng)', 'Amount (VND)'), 17],
  ] as const
  const rows = round.buyBacks.map((buyBack, index) => {
    const { personId, name, programme, cause, lots, status, shares, amount } = buyBack
    const prices = lots
      .map((lot) => `${file.voice.given(lot.shares)} × ${file.voice.given(lot.price)}`)
      .join('; ')
    const figures =
      status === 'waived'
        ? ['', Math.max(shares, buyBack.round?.waived ?? 0), 0, 0]
        : [prices, buyBack.round?.waived || undefined, shares, amount]
    const reason =
      cause === 'request' ? say('Tự đề nghị', 'Own request') : of(DEPARTURE_LABELS[cause])
    return {
      cells: [
        index + 1,
        personId,
        name,
        detailsOf(buyBack)?.idNumber,
        programme,
        reason,
        ...figures,
      ],
    }
  })
  return {
    name: say('Danh sách', 'List'),
    signature: signatureLines(file, 'board'),
    titles: [
      say('DANH SÁCH NGƯỜI LAO ĐỘNG BÁN LẠI CỔ PHIẾU', 'LIST OF EMPLOYEES WHO SELL SHARES BACK'),
      nameOf(file),
      `${say('Kèm theo', 'Attached to')} ${decided(file)}`,
    ],
    columns: columns.map(([title, width]) => ({ title, width })),
    rows: [
      ...rows,
      {
        bold: true,
        cells: ['', '', say('Tổng cộng', 'Total'), '', '', '', '', '', round.shares, round.amount],
      },
    ],
  }
}
