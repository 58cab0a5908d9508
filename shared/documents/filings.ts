import { filingFigures, newSharesIn, percentOf } from '../compliance/figures.ts'
import { LAW } from '../compliance/law.ts'
import type { Tranche } from '../programme/terms.ts'
import { takesMoney } from '../programme/tiers.ts'
import { releaseDates } from '../register/lock-up.ts'
import { bankWithBin } from '../vietnam/banks.ts'
import { addMonths, formatDate } from '../vietnam/dates.ts'
import { dateOrDots, orDots } from './administrative.ts'
import { type Block, centred, type Document, heading, numbered, paragraph } from './blocks.ts'
import {
  companyName,
  type Dossier,
  inDong,
  inPercent,
  inShares,
  PROGRAMME_KIND,
} from './dossier.ts'
import { letter } from './letter.ts'
import { byTier, COMMISSION, overseer, plan } from './plan.ts'

function issuerSection({ programme }: Dossier): Block[] {
  const { issuer, terms } = programme
  return [
    heading('I. Tổ chức phát hành'),
    ...numbered([
      `Tên: ${companyName(programme)}.`,
      `Địa chỉ trụ sở chính: ${orDots(issuer.address)}.`,
      `Điện thoại: ${orDots(issuer.phone)}. Email: ${orDots(issuer.email)}. ` +
        `Website: ${orDots(issuer.website)}.`,
      `Vốn điều lệ: ${inDong(filingFigures(terms).charterCapitalBefore)}.`,
      `Mã cổ phiếu: ${orDots(issuer.ticker)}.`,
      `Tài khoản thanh toán: ${orDots(issuer.paymentAccount)}.`,
      `Giấy chứng nhận đăng ký doanh nghiệp số: ${orDots(issuer.registrationNumber)}.`,
    ]),
  ]
}

function addressedTo(recipient: string): Block {
  return centred(`Kính gửi: ${recipient}`, { space: 0.7 })
}

export function filing(dossier: Dossier): Document {
  const { programme, circumstances } = dossier
  const { terms, issuer } = programme
  const { outstandingShares: outstanding, treasuryShares } = terms
  const since = addMonths(circumstances.endsOn, -LAW.annualCap.months)
  const recent = [...terms.earlierIssuances, ...(circumstances.otherIssuances ?? [])].filter(
    ({ endedOn }) => endedOn > since && endedOn <= circumstances.endsOn,
  )
  const described = recent.map(
    ({ endedOn, shares }) => `${inShares(shares)}, kết thúc ngày ${formatDate(endedOn)}`,
  )
  const recentIssuances = orDots(described.join('; '))
  return letter(programme, {
    title: 'Báo cáo',
    subject: `Phát hành cổ phiếu ${PROGRAMME_KIND}`,
    signedFor: 'company',
    copiesTo: ['Như trên'],
    body: [
      addressedTo(overseer(terms)),
      ...issuerSection(dossier),
      heading('II. Cổ phiếu của tổ chức phát hành'),
      ...numbered([
        `Đã phát hành: ${inShares(outstanding && outstanding + treasuryShares)}.`,
        `Đang lưu hành: ${inShares(outstanding)}.`,
        `Cổ phiếu quỹ: ${inShares(treasuryShares)}.`,
      ]),
      heading('III. Mục đích phát hành'),
      paragraph(orDots(issuer.purpose)),
      heading('IV. Phương án phát hành'),
      ...numbered([
        ...plan(dossier),
        `Các đợt phát hành cho người lao động trong 12 tháng gần nhất: ${recentIssuances}.`,
      ]),
      heading('V. Cam kết'),
      paragraph(
        'Công ty chịu trách nhiệm về tính đầy đủ và trung thực của tài liệu này, ' +
          `và sẽ phát hành đúng pháp luật${terms.publicCompany ? ' về chứng khoán' : ''}.`,
      ),
      heading('VI. Tài liệu kèm theo'),
      ...numbered([
        'Nghị quyết Đại hội đồng cổ đông duyệt phương án.',
        'Nghị quyết Hội đồng quản trị, Quy chế ESOP và danh sách người lao động.',
        'Phương án bảo đảm tỷ lệ sở hữu nước ngoài.',
        ...(takesMoney(terms) ? ['Xác nhận của ngân hàng về việc mở tài khoản phong tỏa.'] : []),
      ]),
    ],
  })
}

export function notice(dossier: Dossier): Document {
  const { programme } = dossier
  const { schedule, escrow, terms, issuer } = programme
  const answeredOn = dateOrDots(programme.milestones.commissionAnsweredOn)
  const opensOn = dateOrDots(schedule?.opensOn)
  const period = `từ ${opensOn} đến hết ${dateOrDots(schedule?.registrationEndsOn)}`
  const account =
    `số ${orDots(escrow?.accountNumber)}, chủ tài khoản ${orDots(escrow?.accountName)}, ` +
    `tại ${orDots(escrow && bankWithBin(escrow.bankBin)?.name)}`
  return letter(programme, {
    title: 'Thông báo',
    subject: `Phát hành cổ phiếu ${PROGRAMME_KIND}`,
    signedFor: 'company',
    copiesTo: [overseer(terms), 'Người lao động trong danh sách'],
    body: [
      ...issuerSection(dossier),
      heading('II. Mục đích phát hành'),
      paragraph(orDots(issuer.purpose)),
      heading('III. Phương án phát hành'),
      ...numbered(plan(dossier)),
      heading(takesMoney(terms) ? 'IV. Đăng ký và nộp tiền' : 'IV. Nhận cổ phiếu'),
      ...numbered([
        ...(terms.publicCompany
          ? [`${COMMISSION} thông báo nhận đủ tài liệu ngày ${answeredOn}.`]
          : []),
        terms.acceptance === 'automatic'
          ? `Người có tên trong danh sách được nhận mà không cần đơn, trừ khi từ chối ${period}.`
          : `Đăng ký ${period}.`,
        ...(takesMoney(terms)
          ? [
              `Nộp tiền từ ${opensOn} đến hết ${dateOrDots(schedule?.paymentEndsOn)}.`,
              `Tài khoản phong tỏa: ${account}.`,
            ]
          : ['Người lao động không phải nộp tiền.']),
      ]),
    ],
  })
}

export function resultReport(dossier: Dossier): Document {
  const { programme, outcome } = dossier
  const { terms, completion } = programme
  if (!completion) {
    throw new Error('Only a completed programme has a result to report')
  }
  const { issued, cancelled, endedOn } = completion
  const added = newSharesIn(issued, terms)
  const treasury = terms.treasuryShares - (issued - added)
  const outstanding = terms.outstandingShares && terms.outstandingShares + issued
  const all = outstanding && outstanding + treasury
  const unissued = terms.fromTreasury > 0 ? 'Không phân phối hết' : 'Bị hủy'
  const dates = releaseDates(programme, endedOn)
  const releases = (lockUp: readonly Tranche[]): string =>
    lockUp.map(({ months }) => dateOrDots(dates.get(months))).join('; ')
  return letter(programme, {
    title: 'Báo cáo',
    subject: `Kết quả phát hành cổ phiếu ${PROGRAMME_KIND}`,
    signedFor: 'company',
    copiesTo: ['Như trên'],
    body: [
      addressedTo(overseer(terms)),
      ...issuerSection(dossier),
      heading('II. Phương án phát hành'),
      ...numbered(plan(dossier)),
      heading('III. Kết quả'),
      ...numbered([
        `Ngày kết thúc đợt phát hành: ${formatDate(endedOn)}.`,
        `Đã phân phối: ${inShares(issued)}, ` +
          `bằng ${inPercent(percentOf(issued, terms.pool))} số dự kiến. ` +
          `${unissued}: ${inShares(cancelled)}.`,
        ...(terms.fromTreasury > 0
          ? [`Trong số đã phân phối có ${inShares(issued - added)} quỹ và ${inShares(added)} mới.`]
          : []),
        `Số người lao động được phân phối: ${orDots(outcome?.buyers)} người.`,
        ...(takesMoney(terms) || outcome?.balance.money.applied
          ? [`Số tiền thu được: ${inDong(outcome?.balance.money.applied ?? null)}.`]
          : []),
        `Sau phát hành: ${inShares(all)}, ` +
          `gồm ${inShares(outstanding)} lưu hành và ${inShares(treasury)} quỹ.`,
        `Vốn điều lệ sau phát hành: ${inDong(all && all * terms.par)}.`,
        byTier(
          terms,
          `Được chuyển nhượng từ ngày: ${releases(terms.lockUp)}`,
          ({ lockUp }) => lockUp && releases(lockUp),
        ),
      ]),
      heading('IV. Tài liệu kèm theo'),
      ...numbered([
        'Danh sách người lao động và số cổ phiếu từng người được phân phối.',
        ...(takesMoney(terms)
          ? ['Xác nhận của ngân hàng về số tiền trong tài khoản phong tỏa.']
          : []),
      ]),
    ],
  })
}
