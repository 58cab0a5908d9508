import { text } from '../../../shared/core/language.ts'

export const termsWords = {
  addTranche: text('Thêm đợt giải tỏa', 'Add a tranche'),
  issuePriceIfBlank: text('Để trống là giá phát hành.', 'Blank means the issue price.'),
  payment: text('Nộp tiền và phân phối lại', 'Payment and redistribution'),
  company: text('Số liệu của công ty', 'The company’s figures'),
  addTier: text('Thêm nhóm', 'Add a tier'),
  tierHint: text('Như trong cột Nhóm của danh sách.', 'As in the list’s Nhóm column.'),
  ownLockUp: text('Có thời gian hạn chế riêng', 'It has its own lock-up'),
  awardFunds: text('Nguồn vốn để thưởng cổ phiếu', 'Source of funds for the award'),
  fundsHint: text(
    'Ví dụ: thặng dư vốn cổ phần, hoặc lợi nhuận sau thuế chưa phân phối.',
    'Such as share premium, or retained profit.',
  ),
  addEarlier: text('Thêm đợt trước', 'Add an earlier issuance'),
}
