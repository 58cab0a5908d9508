import { addTo, noShares } from '../company/register.ts'
import type { Programme } from '../programme/programme.ts'
import { termsFor } from '../programme/tiers.ts'
import type { DetailedPurchase } from '../register/events.ts'
import type { Holding } from '../register/holder.ts'
import type { Portfolio } from '../subscription/holding.ts'
import type { Membership } from '../subscription/subscription.ts'
import { knownDetails } from '../subscription/subscription.ts'
import { formatDate, type IsoDate } from '../vietnam/dates.ts'
import {
  type Block,
  bold,
  type Document,
  heading,
  numbered,
  onSeparatePages,
  paragraph,
  type Table,
} from './blocks.ts'
import { issuanceKind } from './dossier.ts'
import { letter } from './letter.ts'
import { VIETNAMESE } from './voice.ts'

const { shares: inShares, dong: inDong, given } = VIETNAMESE

/** One page each. It gives the origin of the shares, which a seller must declare for tax. */
export function holdingStatements(
  programme: Programme,
  holders: readonly { buyer: DetailedPurchase; holding: Holding }[],
  on: IsoDate,
): Document {
  const { terms, completion, approval } = programme
  const pages = holders.map(({ buyer, holding }) => {
    const releases: Block = {
      kind: 'table',
      columns: [
        { title: 'Được chuyển nhượng từ ngày', width: 1 },
        { title: 'Số cổ phiếu', width: 1, align: 'right' },
      ],
      rows: holding.releases.map((release) => ({
        cells: [formatDate(release.on), release.shares],
      })),
    }
    const priceLabel =
      buyer.cost === buyer.shares * termsFor(terms, buyer.tier).price
        ? 'Giá mua'
        : 'Giá mua bình quân'
    return letter(programme, {
      title: 'Giấy xác nhận sở hữu cổ phiếu',
      subject: `Phát hành ${issuanceKind(VIETNAMESE)}`,
      date: on,
      isRecord: true,
      signedFor: 'company',
      copiesTo: ['Người sở hữu'],
      body: [
        paragraph(
          [
            'Ông/bà ',
            bold(buyer.name),
            `, mã nhân viên ${buyer.personId}, số giấy tờ ${given(buyer.details.idNumber)}.`,
          ],
          { space: 1 },
        ),
        ...holding.heirs.map((heir) =>
          paragraph(`Người thừa kế: ${heir.name}, ${inShares(heir.shares)}.`),
        ),
        heading('Nguồn gốc cổ phiếu'),
        ...numbered([
          `Chương trình: ${programme.name}, ` +
            `theo Nghị quyết số ${given(approval?.resolutionNumber)}.`,
          `Ngày kết thúc đợt phát hành: ${VIETNAMESE.date(completion?.endedOn)}.`,
          `Số lượng ${buyer.cost > 0 ? 'đã mua' : 'được thưởng'}: ${inShares(buyer.shares)}, ` +
            `mệnh giá ${inDong(terms.par)}/cổ phiếu.`,
          `${priceLabel}: ${inDong(Math.round(buyer.cost / buyer.shares))}/cổ phiếu. ` +
            `Tổng tiền đã trả: ${inDong(buyer.cost)}.`,
        ]),
        heading(`Tại ngày ${formatDate(on)}`),
        paragraph([
          'Sổ của Công ty ghi ',
          bold(inShares(holding.shares)),
          `, gồm ${inShares(holding.locked)} bị hạn chế ` +
            `và ${inShares(holding.free)} tự do chuyển nhượng.`,
        ]),
        ...(holding.sharesToSellBack > 0
          ? [paragraph(`Trong đó ${inShares(holding.sharesToSellBack)} phải bán lại cho Công ty.`)]
          : []),
        ...(holding.releases.length > 0 ? [releases] : []),
        paragraph('Sổ này không theo dõi việc bán cổ phiếu đã được giải tỏa.', { size: 'small' }),
      ],
    })
  })
  return {
    title: 'Giấy xác nhận sở hữu cổ phiếu',
    blocks: onSeparatePages(pages.map(({ blocks }) => blocks)),
  }
}

/** One statement of all that an employee holds in a company's programmes. */
export function portfolioStatement(
  { programme, participant }: Membership,
  holdings: Portfolio['holdings'],
  on: IsoDate,
): Document {
  const totals = holdings.reduce(addTo, noShares())
  const releases = holdings
    .flatMap((holding) =>
      holding.releases.map((release) => ({ ...release, programme: holding.programme })),
    )
    .sort((one, other) => one.on.localeCompare(other.on))
  const figures = (...titles: string[]): Table['columns'] =>
    titles.map((title) => ({ title, width: 2, align: 'right' }))
  const schedule: Block[] = [
    heading('Lịch giải tỏa'),
    {
      kind: 'table',
      columns: [
        { title: 'Được chuyển nhượng từ ngày', width: 3 },
        { title: 'Chương trình', width: 4 },
        ...figures('Số cổ phiếu'),
      ],
      rows: releases.map((release) => ({
        cells: [formatDate(release.on), release.programme, release.shares],
      })),
    },
  ]
  return letter(programme, {
    title: 'Giấy xác nhận sở hữu cổ phiếu',
    subject: `Phát hành ${issuanceKind(VIETNAMESE)}`,
    date: on,
    isRecord: true,
    signedFor: 'company',
    copiesTo: ['Người sở hữu'],
    body: [
      paragraph(
        [
          'Ông/bà ',
          bold(participant.name),
          `, mã nhân viên ${participant.id}, số giấy tờ ${given(knownDetails(participant).idNumber)}.`,
        ],
        { space: 1 },
      ),
      heading(`Tại ngày ${formatDate(on)}`),
      {
        kind: 'table',
        columns: [
          { title: 'Chương trình', width: 3 },
          { title: 'Ngày kết thúc', width: 2.2 },
          ...figures('Số đã nhận'),
          { title: 'Tiền đã trả (đồng)', width: 2.8, align: 'right' },
          ...figures('Hiện có', 'Bị hạn chế'),
        ],
        rows: [
          ...holdings.map((each) => ({
            cells: [
              each.programme,
              formatDate(each.endedOn),
              each.bought.shares,
              each.bought.cost,
              each.shares,
              each.locked,
            ],
          })),
          { bold: true, cells: ['Tổng cộng', '', '', '', totals.shares, totals.locked] },
        ],
      },
      ...(totals.sharesToSellBack > 0
        ? [
            paragraph(`Trong đó ${inShares(totals.sharesToSellBack)} phải bán lại theo quy chế.`, {
              space: 0.5,
            }),
          ]
        : []),
      ...(releases.length > 0 ? schedule : []),
      paragraph('Sổ này không theo dõi việc bán cổ phiếu đã được giải tỏa.', {
        size: 'small',
        space: 0.5,
      }),
    ],
  })
}
