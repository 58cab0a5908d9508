import { message, text } from '../../../shared/core/language.ts'

export const statements = {
  title: text('Sao kê', 'Statements'),
  lead: text(
    'Tải lên sao kê tài khoản phong tỏa của BIDV, Vietcombank, Techcombank, MB, ACB, VietinBank, VPBank, Sacombank hoặc ngân hàng khác. Dòng chắc chắn đã ghi sổ sẽ được bỏ qua, còn dòng nghi trùng chờ bạn quyết định.',
    'Upload a statement of the escrow account from BIDV, Vietcombank, Techcombank, MB, ACB, VietinBank, VPBank, Sacombank or any other bank. A line that is certainly booked already is skipped, and one that may be waits for you.',
  ),
  choose: text('Chọn tệp sao kê', 'Choose a statement'),
  preview: text('Xem trước sao kê', 'The statement’s preview'),
  book: text('Xác nhận ghi sổ', 'Confirm and book'),
  newCredits: text('Tiền về sẽ ghi sổ (đồng)', 'New credits (VND)'),
  booked: message('Đã ghi sổ đến ngày {date}.', 'Booked up to {date}.'),
  outcomes: {
    matched: text('Khớp', 'Matched'),
    review: text('Cần xem', 'To review'),
    late: text('Nộp muộn', 'Late'),
    duplicate: text('Đã có', 'Already booked'),
    ignored: text('Khoản ghi nợ', 'A debit'),
  },
  outcome: text('Kết quả', 'Outcome'),
  short: message('Còn thiếu {amount}', '{amount} short'),
  over: message('Thừa {amount}', '{amount} over'),
  memo: text('Nội dung', 'Memo'),
  record: text('Ghi tiền nộp thủ công', 'Record a payment by hand'),
  recordNote: text(
    'Khi dòng sao kê của khoản này về, hai khoản được nối với nhau và chỉ tính một lần.',
    'When its statement line arrives, the two are linked and count once.',
  ),
  paidOn: text('Ngày nộp', 'Paid on'),
  reference: text('Số tham chiếu', 'Bank reference'),
  additional: text(
    'Đây là một khoản khác, dù cùng ngày và cùng số tiền',
    'This is another payment, though of the same day and sum',
  ),
  movements: text('Các giao dịch', 'Movements'),
  noMovements: text('Chưa có giao dịch nào.', 'There are no movements yet.'),
  undo: text('Hoàn tác', 'Undo'),
  undoNote: text(
    'Một bút toán ngược được ghi thêm. Dòng sao kê trở lại hàng chờ, còn khoản ghi thủ công thì bị hủy.',
    'A reversing entry is added. A statement line returns to the queue, and a payment recorded by hand is voided.',
  ),
  undoReversalNote: text(
    'Khoản ghi nợ và khoản ghi có bị thu hồi đều trở lại hàng chờ.',
    'The debit and the credit that it took back both return to the queue.',
  ),
  strike: text('Gạch bỏ', 'Strike out'),
  strikeNote: text(
    'Dùng khi một giao dịch bị ghi sổ hai lần. Khoản này vẫn nằm trong danh sách, nhưng không được tính nữa.',
    'For a transfer that was booked twice. This record stays in the list, but no longer counts.',
  ),
  confirmed: message(
    'Sao kê đã xác nhận {setOff} trên {amount} đồng',
    'Statements confirm {setOff} of {amount} VND',
  ),
  wentBack: message('Đã trả lại {setOff} đồng', '{setOff} VND went back'),
  unconfirmed: text('Chưa có sao kê xác nhận', 'No statement confirms it yet'),
  otherProgramme: message('Thuộc chương trình {name}', 'In the programme {name}'),
}

export const queue = {
  title: message('Chờ xử lý ({total})', 'To review ({total})'),
  empty: text('Không còn giao dịch nào chờ xử lý.', 'Nothing awaits a decision.'),
  assign: message('Gán cho {name} ({personId})', 'Assign to {name} ({personId})'),
  because: message(
    'Khớp {evidence}. Người này cần nộp {amountDue} đồng.',
    'Agrees on {evidence}. They have {amountDue} VND to pay.',
  ),
  split: message('Chia cho {count} người', 'Split among {count} people'),
  splitBecause: message(
    'Vừa đúng số còn phải nộp của {parts}.',
    'It is exactly what is due from {parts}.',
  ),
  acceptFor: message('Chấp nhận cho {name}', 'Accept for {name}'),
  refuseLate: text('Từ chối và hoàn lại', 'Refuse and refund'),
  notSubscription: text('Không phải tiền mua', 'Not a subscription'),
  other: text('Gán cho người khác, chia nhỏ hoặc hoàn lại', 'Assign to another, split or refund'),
  purpose: text('Dùng để', 'It is'),
  purposes: {
    subscription: text('Mua cổ phiếu', 'For shares'),
    refund: text('Hoàn lại', 'To be refunded'),
    other: text('Không phải tiền mua', 'Not a subscription'),
  },
  addPart: text('Thêm một phần', 'Add a part'),
  assignElsewhere: message(
    'Gán cho {name} ({personId}) ở {programme}',
    'Assign to {name} ({personId}) in {programme}',
  ),
  sameTransfer: text('Cùng một giao dịch: gạch bỏ', 'The same transfer: strike it out'),
  anotherTransfer: text('Nếu là giao dịch khác:', 'If it is another transfer:'),
}

export const comparison = {
  thisRecord: text('Khoản này', 'This record'),
  booked: text('Khoản đã ghi sổ', 'Already booked'),
  credit: text('Khoản ghi có', 'The credit'),
  elsewhere: text('(ở chương trình khác)', '(in another programme)'),
  time: text('Giờ', 'Time'),
  balance: text('Số dư (đồng)', 'Balance (VND)'),
  source: text('Nguồn', 'Source'),
  sources: {
    statement: text('Sao kê', 'A statement'),
    manual: text('Ghi thủ công', 'Recorded by hand'),
    feed: text('SePay', 'SePay'),
  },
}

export const debits = {
  kind: text('Loại khoản ghi nợ', 'Kind of debit'),
  kinds: {
    reversal: text('Ngân hàng thu hồi', 'A reversal'),
    fee: text('Phí ngân hàng', 'A bank fee'),
    refund: text('Chi hoàn tiền', 'A refund paid out'),
    release: text('Giải tỏa tài khoản', 'The release of the escrow'),
  },
  reversesTwin: text('Thu hồi khoản ghi có này', 'It reverses this credit'),
  reversesAnother: text('Thu hồi khoản ghi có khác', 'It reverses another credit'),
  reversesOne: text('Thu hồi một khoản ghi có', 'It reverses a credit'),
  change: text('Phân loại lại', 'Change its kind'),
  credit: text('Khoản ghi có bị thu hồi', 'The credit taken back'),
  later: text('SAU khoản ghi nợ', 'AFTER the debit'),
  creditAmount: text('Số tiền của khoản ghi có', 'The credit’s sum'),
  creditAmountHint: text(
    'Lớn hơn khoản ghi nợ nếu chỉ một phần được trả lại, hoặc ngân hàng đã trừ phí.',
    'Larger than the debit if only part went back, or the bank kept a fee.',
  ),
  programme: text('Tìm trong chương trình', 'Look in the programme'),
  noCredit: text(
    'Chương trình này không có khoản ghi có nào với số tiền này. Có thể còn thiếu một kỳ sao kê.',
    'This programme has no credit of this sum. A statement may be missing.',
  ),
}

export const doubts = {
  title: message('Đã ghi sổ, cần kiểm tra lại ({count})', 'Booked, but in doubt ({count})'),
  lead: text(
    'Các khoản này được ghi sổ ở phiên bản trước. Số liệu giữ nguyên cho đến khi bạn xử lý.',
    'An earlier release booked these. No figure changes until you decide.',
  ),
  keep: text('Không phải: giữ nguyên', 'No: keep it as it is'),
}

export const refunds = {
  acceptDifference: text(
    'Lý do vẫn hoàn, nếu sao kê không có khoản nộp của người này',
    'Why refund all the same, if the statement lacks their payment',
  ),
  title: text('Hoàn tiền', 'Refunds'),
  none: text('Không có khoản nào phải hoàn.', 'Nothing is owed back.'),
  later: text(
    'Tiền trong tài khoản phong tỏa chỉ được hoàn sau khi đợt phát hành kết thúc. Trước đó các số này còn có thể đổi.',
    'Escrow money is refunded only after the issuance ends. Until then these figures can change.',
  ),
  markPaid: text('Đánh dấu đã hoàn', 'Mark as paid'),
  markAllPaid: text('Đánh dấu đã hoàn tiền cho tất cả', 'Mark all as refunded'),
  marking: message(
    'Ghi nhận đã hoàn {amount} đồng cho {people} người.',
    'This records {amount} VND as refunded. People: {people}.',
  ),
  forBank: text('Xuất danh sách gửi ngân hàng', 'Export the list for the bank'),
}
