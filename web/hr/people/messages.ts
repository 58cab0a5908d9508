import { message, text } from '../../../shared/core/language.ts'

export const progress = {
  stages: {
    uninvited: text('Chưa mời', 'Not invited'),
    invited: text('Đã mời', 'Invited'),
    opened: text('Đã xem', 'Opened'),
    subscribed: text('Đã đăng ký', 'Subscribed'),
    paid: text('Đã nộp đủ', 'Paid'),
    declined: text('Từ chối', 'Declined'),
    excluded: text('Bị loại', 'Excluded'),
    ineligible: text('Không đủ điều kiện', 'Not eligible'),
  },
  entitlement: text('Được mua', 'Entitlement'),
  requested: text('Đăng ký', 'Requested'),
  confirmed: text('Số cổ phiếu được chấp thuận', 'Shares confirmed'),
  paid: text('Đã nộp (đồng)', 'Paid (VND)'),
  due: text('Còn thiếu (đồng)', 'Due (VND)'),
  idDiffers: text('Số giấy tờ khác', 'Another ID number'),
  onlyIdDiffers: message(
    'Chỉ hiện người ghi số giấy tờ khác với danh sách ({count})',
    'Show only those whose ID number differs from the roster’s ({count})',
  ),
  offered: text('Được phân phối lại', 'Offered in rounds'),
  paidShort: message('Nộp thiếu, mất {shares} cổ phiếu', 'Paid short, and lost {shares} shares'),
  unpaid: text('Không nộp tiền', 'Did not pay'),
}

export const person = {
  erased: text('Đã xóa dữ liệu cá nhân', 'Personal details erased'),
  excludedBecause: message('Bị loại: {reason}', 'Excluded: {reason}'),
  why: text('Giải thích', 'The explanation'),
  view: text('Xem như người lao động', 'See their page'),
  paperForm: text('Nhập đơn giấy', 'Enter a paper form'),
  paperDecline: text('Ghi nhận từ chối', 'Record a refusal'),
  signedOn: text('Ngày ký trên giấy', 'Date signed on paper'),
  correct: text('Sửa thông tin', 'Correct their details'),
  correctNote: text(
    'Sửa họ tên hay quốc tịch không làm thay đổi số cổ phiếu được mua và mã kiểm tra đã phê duyệt.',
    'Correcting a name or nationality changes neither their entitlement nor the approved fingerprint.',
  ),
  domestic: text('Việt Nam', 'Vietnamese'),
  unknownNationality: text('Chưa rõ', 'Unknown'),
  foreign: text('Người nước ngoài', 'Foreign'),
  reopen: text('Mở lại đơn', 'Reopen their form'),
  reopenNote: message(
    'Câu trả lời hiện tại bị hủy để họ trả lời lại. Họ có ít nhất {days} ngày, kể cả khi đã hết hạn đăng ký. Nếu chốt đăng ký hoặc chốt đợt này trước khi họ trả lời, họ mất số cổ phiếu đó. Tiền đã nộp được giữ nguyên, và hạn nộp tiền không đổi.',
    'Their answer is voided, so that they can give another. They have at least {days} days, even past the deadline. If registration or this round is closed before they answer, they lose those shares. Money that they paid stays on their account, and the payment deadline does not move.',
  ),
  exclude: text('Loại khỏi đợt phát hành', 'Exclude them'),
  excludeNote: text(
    'Dùng khi họ nghỉ việc hoặc bị kỷ luật trong đợt phát hành. Cổ phiếu của họ trở về số chưa bán, và tiền đã nộp phải hoàn lại.',
    'For someone who resigns or is disciplined during the issuance. Their shares become unsold, and what they paid is owed back.',
  ),
  undoExclusion: text('Hủy việc loại', 'Undo the exclusion'),
  undoExclusionNote: text(
    'Họ trở lại đợt phát hành và nhận lại số cổ phiếu bị thu hồi khi loại, nếu số đó vẫn chưa bán. Tiền đã nộp lại được tính vào số cổ phiếu này.',
    'They return to the issuance with the shares that the exclusion took, if those are still unsold. What they paid counts toward them again.',
  ),
  link: text('Lấy liên kết', 'Get their link'),
  theirLink: text('Liên kết riêng', 'Their personal link'),
  chatMessage: text('Tin nhắn soạn sẵn, để gửi qua Zalo', 'A ready message, for Zalo'),
  reissue: text('Cấp lại liên kết', 'Reissue their link'),
  reissueNote: text('Liên kết cũ ngừng hoạt động ngay.', 'The old link stops working at once.'),
  formPdf: text('Tải đơn (PDF)', 'Their form (PDF)'),
  holdingPdf: text('Giấy xác nhận sở hữu (PDF)', 'Statement of holding (PDF)'),
  exportData: text('Xuất dữ liệu cá nhân', 'Export their data'),
  erase: text('Xóa dữ liệu cá nhân', 'Erase their details'),
  eraseNote: text(
    'Họ tên, giấy tờ, liên hệ và nội dung chuyển khoản bị xóa vĩnh viễn khỏi mọi chương trình, kể cả trong nhật ký. Mã nhân viên và các con số được giữ lại.',
    'Their name, ID, contact details and memos are erased for good, from every programme and the audit trail. The staff code and the figures stay.',
  ),
}

export const editing = {
  addPerson: text('Thêm một người', 'Add one person'),
  editPerson: text('Sửa thông tin', 'Edit their row'),
  removePerson: text('Xóa khỏi danh sách', 'Remove from the roster'),
  contactDetails: text('Giấy tờ và liên hệ', 'ID and contact details'),
  needsCode: text('Nhập mã nhân viên.', 'Enter a staff code.'),
  adjust: text('HĐQT điều chỉnh', 'Adjust for the board'),
  admit: text('HĐQT cho tham gia', 'Admit for the board'),
  adjustNote: message(
    'Theo công thức là {shares} cổ phiếu. Để trống để trở về con số đó.',
    'The formula gives {shares} shares. Leave it blank to return to that.',
  ),
}
