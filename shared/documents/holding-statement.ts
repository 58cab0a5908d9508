import type { Programme } from '../programme/programme.ts'
import { termsFor } from '../programme/tiers.ts'
import type { DetailedPurchase } from '../register/events.ts'
import type { Holding } from '../register/holder.ts'
import { formatDate, type IsoDate } from '../vietnam/dates.ts'
import { dateOrDots, orDots } from './administrative.ts'
import {
  type Block,
  bold,
  type Document,
  heading,
  numbered,
  onSeparatePages,
  paragraph,
} from './blocks.ts'
import { inDong, inShares, letter, PROGRAMME_KIND } from './dossier.ts'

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
      subject: `Phát hành ${PROGRAMME_KIND}`,
      date: on,
      signedFor: 'company',
      copiesTo: ['Người sở hữu'],
      body: [
        paragraph(
          [
            'Ông/bà ',
            bold(buyer.name),
            `, mã nhân viên ${buyer.personId}, số giấy tờ ${orDots(buyer.details.idNumber)}.`,
          ],
          { space: 1 },
        ),
        ...(holding.heir ? [paragraph(`Người thừa kế: ${holding.heir}.`)] : []),
        heading('Nguồn gốc cổ phiếu'),
        ...numbered([
          `Chương trình: ${programme.name}, ` +
            `theo Nghị quyết số ${orDots(approval?.resolutionNumber)}.`,
          `Ngày kết thúc đợt phát hành: ${dateOrDots(completion?.endedOn)}.`,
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
