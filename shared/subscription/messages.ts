import { error, info } from '../core/findings.ts'
import { message, text } from '../core/language.ts'

export const faults = {
  early: error('not-open-yet', 'Đợt đăng ký mở từ ngày {date}.', 'Registration opens on {date}.'),
  expired: error(
    'registration-ended',
    'Đã hết hạn đăng ký. Hãy liên hệ bộ phận nhân sự.',
    'Registration has ended. Contact HR.',
  ),
  noRound: error(
    'unknown-round',
    'Không có đợt {round}. Đợt đăng ký ban đầu là đợt 0.',
    'There is no round {round}. The first offer is round 0.',
  ),
  excluded: error(
    'not-eligible',
    'Bạn không thuộc danh sách được mua trong đợt này.',
    'You are not on the list for this issuance.',
  ),
  cancelled: error(
    'programme-cancelled',
    'Đợt phát hành đã bị hủy.',
    'The issuance has been cancelled.',
  ),
  answered: error(
    'already-answered',
    'Đơn đã được gửi và không thể thay đổi. Hãy liên hệ bộ phận nhân sự nếu có sai sót.',
    'An answer has already been given, and cannot be changed. Contact HR if it is wrong.',
  ),
  wordingChanged: error(
    'wording-changed',
    'Nội dung cam kết vừa được cập nhật. Hãy đọc lại rồi gửi.',
    'The wording has just changed. Read it again, then submit.',
  ),
  notAnswered: error(
    'not-answered',
    'Người này chưa gửi đơn.',
    'This person has not submitted a form.',
  ),
  signedLater: error(
    'future-date',
    'Ngày ký không được sau hôm nay.',
    'The date of signing cannot be after today.',
  ),
  noHolding: error(
    'no-holding',
    'Chưa có cổ phiếu nào được ghi sổ cho người này.',
    'No shares are registered for this person.',
  ),
  oldQr: error(
    'transfer-changed',
    'Số tiền hoặc tài khoản đã thay đổi. Hãy tải lại trang của bạn để lấy mã mới.',
    'The sum or the account has changed. Reload your page for the new code.',
  ),
  noRefund: error(
    'no-refund-owed',
    'Bạn không có khoản nào chờ hoàn.',
    'No refund is owed to you.',
  ),
  erased: error(
    'erased',
    'Dữ liệu cá nhân của người này đã được xóa.',
    'This person’s details have been erased.',
  ),
  registrationClosed: error(
    'registration-closed',
    'Việc đăng ký đã được chốt.',
    'Registration has been closed.',
  ),
}

export const wording = {
  company: text('Công ty', 'the Company'),
  regulation: message(
    'Quy chế ESOP (Nghị quyết số {number} ngày {date})',
    'the ESOP regulation (Resolution {number} of {date})',
  ),
  read: message(
    'Tôi đã đọc kỹ {regulation} và đăng ký mua hoàn toàn tự nguyện.',
    'I have read {regulation} with care, and I subscribe of my own free will.',
  ),
  comply: text(
    'Tôi sẽ chấp hành Điều lệ Công ty và làm tròn mọi nghĩa vụ của mình theo Quy chế ESOP.',
    "I will follow the Company's charter and meet all my duties under the ESOP regulation.",
  ),
  irrevocable: text(
    'Tôi hiểu rằng đơn này không thể hủy ngang, và tôi công nhận mọi quyền mà Quy chế ESOP dành cho Công ty.',
    'I understand that this subscription is irrevocable, and I accept every right that the ESOP regulation gives the Company.',
  ),
  pay: text(
    'Tôi sẽ hoàn tất thủ tục mua và nộp đủ tiền đúng như Quy chế ESOP yêu cầu.',
    'I will complete the purchase and pay in full, as the ESOP regulation requires.',
  ),
  consent: message(
    'Tôi đồng ý để {company} dùng dữ liệu cá nhân trong đơn này nhằm phát hành, đối chiếu tiền nộp, đăng ký lưu ký và báo cáo cơ quan nhà nước về cổ phiếu của tôi. Dữ liệu được lưu {place}, trong thời gian hạn chế chuyển nhượng (tối đa {months} tháng) và sau đó cho đến khi Công ty xóa. Tôi có quyền yêu cầu xem, sửa hoặc xóa dữ liệu theo pháp luật.',
    'I agree that {company} may use the personal data on this form to issue my shares, match my payment, register the shares with the depository and report to the authorities. It is held {place}, through the lock-up (at most {months} months) and then until the Company erases it. I may ask to see, correct or erase it as the law provides.',
  ),
}

/** For free shares, where nothing is bought or paid. */
export const awardWording = {
  read: message(
    'Tôi đã đọc kỹ {regulation} và nhận cổ phiếu thưởng hoàn toàn tự nguyện.',
    'I have read {regulation} with care, and I accept the award of my own free will.',
  ),
  pay: text(
    'Tôi sẽ hoàn tất thủ tục nhận cổ phiếu và tuân thủ thời gian hạn chế chuyển nhượng.',
    'I will complete the steps to receive the shares, and keep to their lock-up.',
  ),
  consent: message(
    'Tôi đồng ý để {company} dùng dữ liệu cá nhân trong đơn này nhằm phát hành, đăng ký lưu ký và báo cáo cơ quan nhà nước về cổ phiếu của tôi. Dữ liệu được lưu {place}, trong thời gian hạn chế chuyển nhượng (tối đa {months} tháng) và sau đó cho đến khi Công ty xóa. Tôi có quyền yêu cầu xem, sửa hoặc xóa dữ liệu theo pháp luật.',
    'I agree that {company} may use the personal data on this form to issue my shares, register the shares with the depository and report to the authorities. It is held {place}, through the lock-up (at most {months} months) and then until the Company erases it. I may ask to see, correct or erase it as the law provides.',
  ),
}

export const hostingWords = {
  cloudflare: text(
    'trên máy chủ của Cloudflare ở ngoài Việt Nam',
    'on Cloudflare’s servers outside Vietnam',
  ),
  own: text('trên máy chủ do Công ty quản lý', 'on a server that the Company runs'),
  named: message('trên máy chủ đặt tại {place}', 'on a server in {place}'),
}

export const calendarWords = {
  answer: message('Hạn đăng ký: {programme}', 'Last day to answer: {programme}'),
  pay: message('Hạn nộp tiền: {programme}', 'Last day to pay: {programme}'),
  expected: message(
    'Dự kiến giải tỏa {shares} cổ phiếu: {programme}',
    '{shares} shares are expected to unlock: {programme}',
  ),
  release: message(
    'Giải tỏa {shares} cổ phiếu: {programme}',
    '{shares} shares are released: {programme}',
  ),
}

export const notices = {
  earlyLink: info(
    'not-open-yet',
    'Đợt đăng ký mở từ ngày {date}. Bạn có thể xem trước quyền mua.',
    'Registration opens on {date}. You can read your offer before then.',
  ),
  lateLink: info(
    'registration-ended',
    'Hạn đăng ký đã hết vào ngày {date}.',
    'Registration ended on {date}.',
  ),
}
