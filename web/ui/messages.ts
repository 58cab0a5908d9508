import { message, text } from '../../shared/core/language.ts'

export const common = {
  otherLanguage: text('English', 'Tiếng Việt'),
  loading: text('Đang tải…', 'Loading…'),
  reload: text('Tải lại trang', 'Reload the page'),
  retry: text('Thử lại', 'Try again'),
  problem: text('Lỗi', 'There is a problem'),
  optional: text('(không bắt buộc)', '(optional)'),
  copy: text('Sao chép', 'Copy'),
  copied: text('Đã chép', 'Copied'),
  offline: text(
    'Không kết nối được. Những gì bạn đã nhập vẫn còn nguyên. Hãy kiểm tra mạng rồi thử lại.',
    'There is no connection. What you entered is still here. Check your network and try again.',
  ),
  unexpected: text(
    'Hệ thống gặp lỗi, không phải do mạng của bạn. Hãy thử lại sau ít phút, hoặc tải lại trang.',
    'Something failed on our side, and not in your connection. Try again in a few minutes, or reload the page.',
  ),
  dong: message('{amount} đồng', '{amount} VND'),
  shares: message('{count} cổ phiếu', '{count} shares'),
  sharesUnit: text('cổ phiếu', 'shares'),
}
