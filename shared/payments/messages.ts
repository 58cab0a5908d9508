import { error, warning } from '../core/findings.ts'
import { text } from '../core/language.ts'

export const faults = {
  partsDiffer: error(
    'parts-differ',
    'Các phần cộng lại là {parts} đồng, khác số tiền giao dịch {amount} đồng.',
    'The parts add up to {parts} VND, not the transfer’s {amount} VND.',
  ),
  personNeeded: error('person-required', 'Hãy chọn người nộp.', 'Choose the payer.'),
  alreadyDecided: error(
    'already-decided',
    'Giao dịch này đã được xử lý. Hãy hoàn tác trước nếu muốn đổi.',
    'This transfer has been decided. Undo that first to change it.',
  ),
  sharesFixed: error(
    'shares-fixed',
    'Đợt phát hành đã kết thúc, nên tiền không còn được tính vào hay rút khỏi cổ phiếu.',
    'The issuance has ended, so money can no longer be applied to shares or taken from them.',
  ),
  alreadyRefunded: error(
    'already-refunded',
    'Khoản này đã được hoàn, nên không thể hoàn tác.',
    'This has been refunded, so it cannot be undone.',
  ),
  alreadyPaid: error(
    'already-booked',
    'Đã có một khoản cùng số tiền, cùng ngày của người này do ngân hàng báo. Nếu đây là khoản khác, hãy đánh dấu như vậy.',
    'The bank has already reported this sum from this person on this day. If this is another, mark it as additional.',
  ),
  unknownRefund: error(
    'unknown-refund',
    'Không có khoản hoàn tiền “{id}”.',
    'There is no refund “{id}”.',
  ),
  earlyPayment: error(
    'date-too-early',
    'Ngày không được trước {date}, khi đợt phát hành bắt đầu.',
    'The date cannot be before {date}, when the issuance began.',
  ),
  cannotBuy: error(
    'not-eligible',
    '“{id}” không thuộc danh sách được mua. Nếu đúng là tiền của họ, hãy chọn hoàn lại (refund).',
    '“{id}” is not among those who may buy. If the money is theirs, refund it.',
  ),
  lastRecord: error(
    'last-record',
    'Bản ghi kia của giao dịch này đã bị gạch bỏ, nên bản này phải được giữ lại.',
    'The other record of this transfer is struck out, so this one must stay.',
  ),
  notADebit: error(
    'not-a-debit',
    'Giao dịch này không phải khoản ghi nợ.',
    'This movement is not a debit.',
  ),
  noCreditToReverse: error(
    'credit-required',
    'Hãy chọn khoản ghi có từ {amount} đồng trở lên trên cùng tài khoản mà ngân hàng đã thu hồi.',
    'Choose the credit that went back: one of at least {amount} VND, on the same account.',
  ),
  otherProgramme: error(
    'other-account',
    'Chỉ chuyển được một dòng sao kê sang chương trình dùng cùng tài khoản.',
    'Only a statement’s line can be moved, and only to a programme on the same account.',
  ),
  claimIsWhole: error(
    'claim-is-whole',
    'Khoản ghi thủ công chỉ có thể được chấp nhận nguyên vẹn cho người đó, hoặc gạch bỏ.',
    'A hand entry can only be accepted whole for its own person, or struck out.',
  ),
  futurePayment: error(
    'future-date',
    'Ngày không được sau hôm nay.',
    'The date cannot be after today.',
  ),
}

export const statementFaults = {
  noLines: error(
    'no-movements',
    'Sao kê không có giao dịch nào.',
    'The statement has no movements.',
  ),
  tooManyLines: error(
    'too-many-lines',
    'Sao kê vượt giới hạn {limit} giao dịch.',
    'The statement passes the limit of {limit} lines.',
  ),
  noDate: error('invalid-date', 'Giao dịch thiếu ngày.', 'The movement’s date is missing.'),
  badAmount: error(
    'invalid-amount',
    '“{value}” không phải một số tiền chẵn đồng.',
    '“{value}” is not a whole amount of đồng.',
  ),
  badDirection: error(
    'invalid-direction',
    'Không rõ “{value}” là ghi có hay ghi nợ.',
    '“{value}” is neither a credit nor a debit.',
  ),
  otherAccount: error(
    'other-account',
    'Đây là sao kê của tài khoản {found}, không phải tài khoản phong tỏa {escrow}.',
    'This statement is of account {found}, not the escrow account {escrow}.',
  ),
  secondAccount: error(
    'other-account',
    'Từ dòng này, tệp có giao dịch của tài khoản {found}. Hãy xuất sao kê riêng cho tài khoản phong tỏa {escrow}.',
    'From this row, the file holds movements of account {found}. Export a statement of the escrow account {escrow} alone.',
  ),
  otherCurrency: error(
    'other-currency',
    'Sao kê ghi bằng ngoại tệ ({currency}). Hãy dùng sao kê bằng đồng Việt Nam của tài khoản phong tỏa.',
    'This statement is in another currency ({currency}). Use the escrow account’s statement in đồng.',
  ),
  noAccount: warning(
    'account-not-stated',
    'Tệp không ghi số tài khoản. Hãy chắc rằng đây là sao kê của tài khoản {escrow}.',
    'The file names no account. Make sure that it is a statement of {escrow}.',
  ),
  totalDiffers: error(
    'totals-differ',
    '{total} trên sao kê là {stated}, nhưng các dòng cho ra {added}. Có dòng bị thiếu hoặc bị sửa: hãy tải lại sao kê từ ngân hàng.',
    '{total} on the statement is {stated}, but its lines give {added}. A line is missing or altered: download it from the bank again.',
  ),
  balancesBreak: warning(
    'balances-break',
    'Cột số dư không nối liền qua các dòng, nên có thể thiếu giao dịch.',
    'The running balance does not join up from line to line, so movements may be missing.',
  ),
  unchecked: warning(
    'totals-not-stated',
    'Sao kê không có số tổng hay số dư để đối chiếu.',
    'The statement has no totals or balances to check its lines against.',
  ),
  reversal: warning(
    'reversal',
    'Ngân hàng đã thu hồi một khoản ghi có. Khoản này sẽ chờ bạn xử lý.',
    'The bank took a credit back. It will wait for your decision.',
  ),
  oddDate: warning(
    'unexpected-date',
    'Ngày giao dịch trước ngày mở đăng ký hoặc sau hôm nay. Hãy kiểm tra thứ tự ngày và tháng.',
    'The date is before the opening or after today. Check the order of day and month.',
  ),
  stale: error(
    'preview-stale',
    'Sổ đã thay đổi sau khi xem trước. Hãy tải sao kê lên lại.',
    'The books have changed since this preview. Upload the statement again.',
  ),
  noEscrow: error(
    'no-escrow',
    'Chương trình này không có tài khoản phong tỏa.',
    'This programme has no escrow account.',
  ),
}

export const totalWords = {
  credit: text('Tổng ghi có', 'The total credit'),
  debit: text('Tổng ghi nợ', 'The total debit'),
  closing: text('Số dư cuối', 'The closing balance'),
}

/** Why a line has the outcome that it has. */
export const REASONS = {
  reference: text('Có mã đơn', 'The reference is in the memo'),
  'as-prescribed': text('Nội dung đúng mẫu', 'The memo is as prescribed'),
  'id-and-name': text('Số giấy tờ và họ tên cùng khớp', 'The ID number and the name agree'),
  'id-and-quantity': text(
    'Số giấy tờ, số lượng và số tiền cùng khớp',
    'The ID number, quantity and amount agree',
  ),
  conflict: text('Nội dung chỉ đến nhiều người khác nhau', 'The memo points to different people'),
  unconfirmed: text(
    'Có số giấy tờ, nhưng không có gì khác xác nhận',
    'An ID number, with nothing to confirm it',
  ),
  'name-only': text('Chỉ có họ tên', 'A name alone'),
  'code-only': text('Chỉ có mã nhân viên', 'A staff code alone'),
  nobody: text('Không nhận ra ai', 'Nobody is recognised'),
  'not-subscribed': text(
    'Người này không có đơn đang hiệu lực',
    'This person has no subscription in force',
  ),
  closed: text('Tiền nộp đã được chốt', 'Payments have been closed'),
  late: text('Nộp sau hạn', 'Paid after the deadline'),
  debit: text('Khoản ghi nợ', 'A debit'),
  'several-programmes': text(
    'Người này mua trong nhiều chương trình dùng tài khoản này',
    'This person is in several programmes on the account',
  ),
  'possible-duplicate': text('Có thể trùng với một khoản đã ghi sổ', 'It may be booked already'),
  'possible-reversal': text('Có thể là ngân hàng thu hồi tiền nộp', 'It may take a payment back'),
  reversal: text('Ngân hàng thu hồi một khoản ghi có', 'The bank took a credit back'),
  reversed: text('Đã bị ngân hàng thu hồi', 'Taken back by the bank'),
  'partly-reversed': text('Một phần đã được trả lại', 'Part of it went back'),
  fee: text('Phí ngân hàng', 'A bank fee'),
  refund: text('Chi hoàn tiền', 'A refund paid out'),
  release: text('Giải tỏa tài khoản', 'The release of the escrow'),
  struck: text('Đã gạch bỏ vì ghi trùng', 'Struck out as booked twice'),
  booked: text('Đã ghi sổ trước đây', 'Already booked'),
  linked: text(
    'Khớp với một khoản đã ghi thủ công, và thay cho khoản đó',
    'It is a payment that was recorded by hand, and takes its place',
  ),
  replaced: text('Đã được thay bằng dòng sao kê', 'Replaced by its statement line'),
  manual: text('Ghi thủ công', 'Recorded by hand'),
  decided: text('Do kế toán xử lý', 'Decided in review'),
  undone: text('Đã hoàn tác', 'Undone'),
}

export type Reason = keyof typeof REASONS

export const EVIDENCE = {
  identifier: text('số giấy tờ hoặc mã đơn', 'ID number or reference'),
  nearIdentifier: text('số gần giống', 'a similar number'),
  staffCode: text('mã nhân viên', 'staff code'),
  name: text('họ tên', 'name'),
  amount: text('số tiền', 'amount'),
}

export const REFUND_CAUSES = {
  over: text('Nộp thừa', 'Overpaid'),
  short: text('Tiền còn lại của khoản nộp thiếu', 'Left over from a short payment'),
  refused: text('Tiền không được chấp nhận', 'The money was not accepted'),
  withdrawn: text('Bị loại, hoặc đợt phát hành bị hủy', 'Excluded, or the issuance was cancelled'),
  stranger: text('Người chuyển không thuộc danh sách', 'The sender is not on the list'),
}

export const refundWords = {
  cause: text('Lý do', 'Reason'),
  paidFrom: text('Tài khoản đã chuyển', 'Paid from'),
  payTo: text('Tài khoản xin nhận lại', 'Account given for the refund'),
  elsewhere: text('Khác tài khoản đã chuyển: hãy hỏi lại', 'Not the account that paid: ask first'),
  bankList: text('DANH SÁCH CHUYỂN TIỀN HOÀN TRẢ', 'LIST OF REFUNDS TO PAY'),
  bankColumns: [
    text('STT', 'No.'),
    text('Tên người thụ hưởng', 'Beneficiary'),
    text('Số tài khoản', 'Account number'),
    text('Ngân hàng', 'Bank'),
    text('Số tiền (đồng)', 'Amount (VND)'),
    text('Nội dung', 'Memo'),
    text('Ghi chú', 'Remarks'),
  ],
  noAccount: text('Chưa có tài khoản', 'No account is known'),
  severalAccounts: text(
    'Đã chuyển từ nhiều tài khoản: hãy xác nhận',
    'Paid from several accounts. Confirm which',
  ),
  total: text('Tổng cộng', 'Total'),
  refunds: text('Hoàn tiền', 'Refunds'),
  payee: text('Người nhận, hoặc nội dung chuyển khoản', 'Payee, or the transfer’s memo'),
  owed: text('Còn phải hoàn (đồng)', 'Still owed (VND)'),
  refunded: text('Đã hoàn (đồng)', 'Refunded (VND)'),
  paidOn: text('Ngày hoàn', 'Refunded on'),
}
