import { error } from '../../../shared/core/findings.ts'
import { message, text } from '../../../shared/core/language.ts'

export const balance = {
  unpaid: message(
    'Còn {unpaid} đồng chưa được nộp cho cổ phiếu đã phát hành, vì tiền đã bị thu hồi. Mục Tiến độ cho biết ai còn thiếu.',
    '{unpaid} VND is owed for shares already issued, since their money went back. Progress shows who owes it.',
  ),
  shares: text('Cổ phiếu', 'Shares'),
  confirmed: text('Đã xác nhận', 'Confirmed'),
  issued: text('Đã phát hành', 'Issued'),
  unsold: text('Chưa bán', 'Unsold'),
  cancelled: text('Bị hủy', 'Cancelled'),
  money: text('Tiền', 'Money'),
  received: text('Đã nhận', 'Received'),
  applied: text('Trả cho cổ phiếu', 'Applied to shares'),
  owedBack: text('Phải hoàn', 'Owed back'),
  refunded: text('Đã hoàn', 'Refunded'),
  unattributed: text('Chưa rõ của ai', 'Not yet attributed'),
  other: text('Không phải tiền mua', 'Not a subscription'),
  escrow: text('Tài khoản phong tỏa', 'The escrow account'),
  debits: text('Đã ghi nợ', 'Debits'),
  byHand: text('Ghi thủ công, chưa có trên sao kê', 'By hand, not yet on a statement'),
  expected: text('Số dư theo sổ', 'Balance by the books'),
  stated: text('Số dư theo sao kê', 'Balance by the statement'),
  balanced: text('Cổ phiếu và tiền cân đối', 'Shares and money balance'),
  unbalanced: text('Sổ không cân đối', 'The books do not balance'),
  agrees: text('Khớp với ngân hàng', 'Agrees with the bank'),
  disagrees: text(
    'Lệch với ngân hàng: có thể thiếu sao kê',
    'Differs from the bank: a statement may be missing',
  ),
}

export const closing = {
  title: text('Bước tiếp theo', 'What comes next'),
  phases: {
    registration: text(
      'Đang nhận đơn. Hết hạn đăng ký thì chốt đăng ký.',
      'Forms are being taken. Close registration after its deadline.',
    ),
    payment: text(
      'Đã chốt đăng ký. Hết hạn nộp tiền, hãy ghi sổ sao kê cuối rồi chốt tiền nộp.',
      'Registration is closed. After the payment deadline, book the last statement and close payments.',
    ),
    settled: text(
      'Đã chốt tiền nộp. Hãy phân phối lại số chưa bán, hoặc hoàn tất.',
      'Payments are closed. Redistribute what is unsold, or complete.',
    ),
    round: text(
      'Đang phân phối lại. Người được mời trả lời và nộp tiền trên liên kết riêng đã có.',
      'A round of redistribution is open. Those offered shares answer and pay through their own link.',
    ),
  },
  closeRegistration: text('Chốt đăng ký', 'Close registration'),
  closeRegistrationNote: text(
    'Sau bước này không nhận thêm đơn. Nếu được đăng ký vượt, phần vượt được xét ngay, và mỗi người thấy số cuối cùng của mình.',
    'No more forms are taken. Where more may be requested, the excess is settled now, and each person sees their final quantity.',
  ),
  closePayments: text('Chốt tiền nộp', 'Close payments'),
  closePaymentsNote: text(
    'Cổ phiếu chưa được trả tiền trở thành chưa bán. Tiền lẻ và tiền thừa phải hoàn lại.',
    'Shares that are not paid for become unsold. Odd money and overpayments are owed back.',
  ),
  complete: text('Hoàn tất đợt phát hành', 'Complete the issuance'),
  completeNote: text(
    'Mọi bước còn mở được chốt, số chưa bán bị hủy, và thời gian hạn chế bắt đầu tính từ ngày kết thúc. Không thể hoàn tác.',
    'Whatever is still open is closed, unsold shares are cancelled, and the lock-up runs from the end date. This cannot be undone.',
  ),
  endedOn: text('Ngày kết thúc', 'End date'),
  early: message(
    'Tôi xác nhận làm việc này trước khi hết hạn {date}',
    'I confirm doing this before the deadline of {date} has passed',
  ),
  completed: message('Đợt phát hành kết thúc ngày {date}.', 'The issuance ended on {date}.'),
  round: message(
    'Đợt phân phối lại lần {number}: Nghị quyết số {resolutionNumber}, giá {price} đồng, hạn {date}',
    'Round {number}: Resolution {resolutionNumber}, at {price} VND, until {date}',
  ),
}

export const bankCheck = {
  reason: text('Lý do vẫn hoàn tất', 'Reason for completing anyway'),
  reasonHint: text(
    'Nên xử lý các chênh lệch ở mục Tiền nộp trước. Lý do và từng chênh lệch được lưu vào nhật ký.',
    'It is better to settle the differences under Payments first. The audit trail keeps the reason and each difference.',
  ),
  reasonNeeded: error(
    'reason-required',
    'Sổ đang lệch với ngân hàng. Hãy xử lý chênh lệch, hoặc ghi lý do vẫn hoàn tất.',
    'The bank contradicts the books. Settle the differences, or give a reason for completing anyway.',
  ),
  withoutStatement: text(
    'Tôi xác nhận hoàn tất khi chưa đối chiếu sao kê',
    'I confirm completing with no statement to check against',
  ),
  tickNeeded: error(
    'confirmation-required',
    'Hãy ghi sổ sao kê, hoặc xác nhận hoàn tất khi chưa đối chiếu.',
    'Book a statement, or confirm completing without one.',
  ),
}

export const consequences = {
  awarded: message(
    '{people} người không từ chối sẽ được nhận cổ phiếu thưởng.',
    'Those who did not decline receive their award: {people}.',
  ),
  unanswered: message(
    '{people} người chưa trả lời sẽ không đăng ký được nữa.',
    'People who have not answered, and no longer can: {people}.',
  ),
  forfeited: message(
    '{people} người chưa nộp đủ sẽ mất {shares} cổ phiếu.',
    'People who have not paid in full: {people}. They lose {shares} shares.',
  ),
  unansweredList: text('Người chưa trả lời', 'Those who have not answered'),
  affected: text('Người bị ảnh hưởng', 'Those affected'),
  lost: text('Cổ phiếu bị mất', 'Shares lost'),
  kept: text('Cổ phiếu còn lại', 'Shares kept'),
  issued: text('Cổ phiếu sẽ phát hành', 'Shares to be issued'),
  cancelled: text('Cổ phiếu sẽ bị hủy', 'Shares to be cancelled'),
  refundsOwed: text('Tiền sẽ phải hoàn', 'To be refunded'),
}

export const redistribution = {
  title: message('Phân phối lại {unsold} cổ phiếu chưa bán', 'Redistribute {unsold} unsold shares'),
  lead: text(
    'Nhập danh sách của HĐQT từ tệp, hoặc chọn người rồi để hệ thống chia theo tiêu chí ban đầu.',
    'Import the board’s list, or choose people and have the shares divided by the original criteria.',
  ),
  choosePaid: text('Chọn những người đã mua', 'Choose those who bought'),
  chooseAll: text('Chọn tất cả', 'Choose everyone'),
  chooseNone: text('Bỏ chọn', 'Choose nobody'),
  propose: text('Chia theo tiêu chí ban đầu', 'Divide by the original criteria'),
  wants: text('Muốn mua tối đa', 'Wants at most'),
  offer: text('Được mời mua', 'Offered'),
  offered: message(
    'Mời {people} người mua {shares} cổ phiếu, còn lại {left}.',
    '{people} people are offered {shares} shares, leaving {left}.',
  ),
  importList: text('Nhập danh sách từ tệp', 'Import a list'),
  draft: text('Dự thảo nghị quyết', 'Draft the resolution'),
  told: text(
    'Người có email sẽ được báo ngay, nếu hệ thống gửi được email.',
    'Those with an email address are told at once, if email is set up.',
  ),
  sameNumber: error(
    'same-resolution',
    'Đây là số của nghị quyết phê duyệt ban đầu.',
    'That is the number of the resolution that approved the programme.',
  ),
  beforeOpening: error(
    'early-resolution',
    'Ngày này ở trước ngày mở đăng ký.',
    'That date is before registration opened.',
  ),
  silent: text('Chưa trả lời', 'No answer yet'),
  nobody: text('Hãy chọn ít nhất một người.', 'Choose at least one person.'),
  open: text('Mở đợt phân phối lại', 'Open the round'),
  endsOn: text('Hạn trả lời và nộp tiền', 'Deadline to answer and pay'),
}
