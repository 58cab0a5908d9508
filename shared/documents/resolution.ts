import { filingFigures } from '../compliance/figures.ts'
import type { Recipients } from '../compliance/recipients.ts'
import type { Terms } from '../programme/terms.ts'
import { pricesOf, takesMoney } from '../programme/tiers.ts'
import { numberInWords } from '../vietnam/number-words.ts'
import { dateOrDots, orDots } from './administrative.ts'
import { type Block, bold, centred, type Document, dashed, numbered, paragraph } from './blocks.ts'
import type { Dossier } from './dossier.ts'
import { companyName, inDong, inPercent, inShares, PROGRAMME_KIND } from './dossier.ts'
import { letter } from './letter.ts'
import { plan } from './plan.ts'
import { DOTS } from './voice.ts'

function moneyLines({ programme: { terms }, circumstances }: Dossier): string[] {
  if (!takesMoney(terms)) {
    return []
  }
  const { proceeds, bookValue, discountPercent } = filingFigures(terms, circumstances.recipients)
  const discount = discountPercent ?? 0
  const direction = discount < 0 ? 'cao hơn' : 'thấp hơn'
  const comparison =
    pricesOf(terms).length > 1
      ? ''
      : ` Giá phát hành ${direction} ${inPercent(Math.abs(discount))}.`
  return [
    `Số tiền dự kiến thu: ${inDong(proceeds)} (${numberInWords(proceeds)} đồng).`,
    ...(bookValue ? [`Giá trị sổ sách: ${inDong(bookValue)}/cổ phiếu.${comparison}`] : []),
  ]
}

function unsoldShares(terms: Terms): string {
  const { redistribution, fromTreasury } = terms
  const staff = redistribution.domesticOnly ? 'người lao động trong nước' : 'người lao động'
  const listed = redistribution.originalListOnly ? ' thuộc danh sách ban đầu' : ''
  const relation = redistribution.price === 'same' ? 'bằng' : 'không thấp hơn'
  const price = takesMoney(terms) ? `, với giá ${relation} giá phát hành` : ''
  const rest =
    fromTreasury > 0 ? 'không được phát hành, và cổ phiếu quỹ vẫn thuộc Công ty' : 'bị hủy'
  return (
    `Cổ phiếu chưa ${takesMoney(terms) ? 'bán' : 'nhận'} hết được phân phối lại ` +
    `cho ${staff} đủ điều kiện${listed}${price}. Phần còn lại ${rest}.`
  )
}

function foreignOwnership(
  { foreignCapPercent }: Terms,
  { foreignShares, unknownShares }: Recipients,
): string {
  if (foreignShares + unknownShares === 0) {
    return 'Danh sách không có người nước ngoài, nên đợt phát hành không làm tăng tỷ lệ sở hữu nước ngoài.'
  }
  return (
    `Người nước ngoài được phân phối ${inShares(unknownShares > 0 ? null : foreignShares)}. ` +
    `Công ty bảo đảm sở hữu nước ngoài không quá ${inPercent(foreignCapPercent)}.`
  )
}

function legalGrounds({ publicCompany }: Terms): string[] {
  return publicCompany
    ? [
        'Căn cứ Luật Doanh nghiệp và Luật Chứng khoán;',
        'Căn cứ Nghị định số 155/2020/NĐ-CP, được sửa đổi bởi Nghị định số 245/2025/NĐ-CP;',
      ]
    : ['Căn cứ Luật Doanh nghiệp;']
}

export function resolution(dossier: Dossier): Document {
  const { programme, circumstances } = dossier
  const { terms, approval, result } = programme
  const figures = filingFigures(terms)
  const abstaining = circumstances.recipients.insiders
    .filter(({ onBoard }) => onBoard)
    .map(({ name }) => name)

  const article = (number: number, text: string): Block =>
    paragraph([bold(`Điều ${number}. `), text], { space: 0.4 })
  return letter(programme, {
    title: 'Nghị quyết',
    subject: `Về việc phát hành cổ phiếu ${PROGRAMME_KIND}`,
    number: approval?.resolutionNumber,
    date: approval?.resolutionDate,
    signedFor: 'board',
    copiesTo: ['Như Điều 5'],
    body: [
      centred(bold(`HỘI ĐỒNG QUẢN TRỊ ${companyName(programme).toUpperCase()}`), { space: 0.7 }),
      ...dashed([
        ...legalGrounds(terms),
        `Căn cứ Điều lệ Công ty và Nghị quyết Đại hội đồng cổ đông số ${DOTS} ngày ${DOTS};`,
        `Căn cứ biên bản họp Hội đồng quản trị ngày ${dateOrDots(approval?.resolutionDate)}.`,
      ]),
      centred(bold('QUYẾT NGHỊ:'), { space: 0.5, keepWithNext: true }),
      article(1, `Triển khai chương trình “${programme.name}” như sau:`),
      ...numbered([
        ...plan(dossier),
        ...moneyLines(dossier),
        `Vốn điều lệ dự kiến sau phát hành: ${inDong(figures.charterCapitalAfter)}.`,
      ]),
      article(
        2,
        'Ban hành Quy chế ESOP, và duyệt danh sách kèm theo ' +
          `gồm ${orDots(result.eligible)} người với ${inShares(result.allocated)}.`,
      ),
      ...(abstaining.length > 0
        ? [
            paragraph(
              `Các thành viên có lợi ích liên quan không biểu quyết: ${abstaining.join(', ')}.`,
            ),
          ]
        : []),
      paragraph(`Mã kiểm tra của quy tắc và danh sách (SHA-256): ${result.fingerprint}`, {
        size: 'small',
        align: 'left',
      }),
      article(3, unsoldShares(terms)),
      article(4, foreignOwnership(terms, circumstances.recipients)),
      article(
        5,
        'Nghị quyết có hiệu lực từ ngày ký. Hội đồng quản trị, Ban điều hành và những người có tên trong danh sách có trách nhiệm thực hiện.',
      ),
    ],
  })
}
