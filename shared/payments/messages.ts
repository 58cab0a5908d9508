import { error, warning } from '../findings.ts'

export const memoFaults = {
  characters: error(
    'memo-characters',
    'Nội dung chuyển khoản chỉ được dùng chữ không dấu, chữ số, dấu cách và các ô {placeholders}.',
    'A memo may hold only unaccented letters, digits, spaces and the placeholders {placeholders}.',
  ),
  anonymous: error(
    'memo-anonymous',
    'Nội dung chuyển khoản cần có {placeholders} để nhận ra người nộp.',
    'A memo needs {placeholders}, so that the payer can be known.',
  ),
  tooLong: error(
    'memo-too-long',
    'Nội dung chuyển khoản có thể dài {length} ký tự, quá giới hạn {limit} của mã VietQR. Hãy dùng mẫu ngắn “{template}”.',
    'The memo can reach {length} characters, past the {limit} that a VietQR code holds. Use the short template “{template}”.',
  ),
  overStandard: warning(
    'memo-long',
    'Nội dung chuyển khoản có thể dài {length} ký tự. Chuẩn VietQR chỉ bảo đảm {limit}, nên một số ứng dụng ngân hàng có thể cắt bớt. Mẫu “{template}” luôn đủ ngắn.',
    'The memo can reach {length} characters. VietQR guarantees only {limit}, so some banking apps may cut it. The template “{template}” always fits.',
  ),
}
