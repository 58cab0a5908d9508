import { error } from '../../../shared/core/findings.ts'
import { text } from '../../../shared/core/language.ts'

export const TITLES = {
  proposal: text('Tờ trình ĐHĐCĐ', 'The proposal to the general meeting'),
  regulation: text('Quy chế ESOP', 'The regulation'),
  'round-resolution': text('Nghị quyết phân phối lại', 'The resolution on a redistribution'),
  'insider-notices': text('Thông báo giao dịch của người nội bộ', 'Insiders’ notices'),
  'insider-reports': text('Báo cáo kết quả giao dịch của người nội bộ', 'Insiders’ reports'),
  resolution: text('Nghị quyết HĐQT', 'The board’s resolution'),
  'allocation-article': text(
    'Điều khoản phân bổ của Quy chế',
    'The regulation’s article on allocation',
  ),
  filing: text('Báo cáo phát hành gửi UBCKNN', 'The filing to the Commission'),
  notice: text('Thông báo phát hành', 'The issuance notice'),
  'result-report': text('Báo cáo kết quả phát hành', 'The result report'),
  allocation: text('Bảng tính phân bổ, từng bước', 'The allocation, step by step'),
  'approved-list': text('Danh sách được duyệt, theo phòng ban', 'The approved list, by department'),
  'paid-list': text('Danh sách đã mua', 'The list of paid shares'),
  'holders-list': text(
    'Danh sách người sở hữu, gửi lưu ký',
    'The holders’ list for the depository',
  ),
  'blank-form': text('Mẫu đơn để trống', 'A blank form'),
  'subscription-forms': text('Tất cả đơn đăng ký', 'All subscription forms'),
  'holding-statements': text(
    'Giấy xác nhận sở hữu của từng người',
    'Each person’s statement of holding',
  ),
}

export const missingFact = error(
  'fact-missing',
  'Chưa thể bỏ dấu dự thảo vì còn thiếu: {label}.',
  'It stays a draft, since this is missing: {label}.',
)
