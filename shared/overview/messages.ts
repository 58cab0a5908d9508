import { message, text } from '../core/language.ts'

export const STAGE_LABELS = {
  setup: text('Thiết lập', 'Set-up'),
  approved: text('Chờ mở đăng ký', 'Approved'),
  registration: text('Đăng ký', 'Registration'),
  payment: text('Nộp tiền', 'Payment'),
  closing: text('Phân phối lại, hoàn tất', 'Closing'),
  holding: text('Sau phát hành', 'After issuance'),
}

export const taskWords = {
  regulation: text(
    'Đính kèm quy chế đã ký để người lao động đọc',
    'Attach the signed regulation for employees to read',
  ),
  issuer: text('Nhập thông tin công ty', 'Enter the company’s details'),
  roster: text('Nhập danh sách người lao động', 'Import the list of employees'),
  mend: text('Sửa lỗi trong danh sách và quy chế', 'Mend the faults in the list and the rules'),
  approve: message(
    'Xem lại và phê duyệt {shares} cổ phiếu cho {people} người',
    'Review and approve {shares} shares for {people} people',
  ),
  papers: text(
    'Tải quy chế, nghị quyết và danh sách để ký',
    'Download the regulation, resolution and list to sign',
  ),
  answer: text(
    'Nhập ngày UBCKNN thông báo nhận đủ hồ sơ',
    'Enter the date of the Commission’s answer',
  ),
  open: text('Đặt thời hạn và mở đăng ký', 'Set the dates and open registration'),
  invite: message(
    'Gửi lời mời cho {people} người chưa được mời',
    'Invite the people who have no link: {people}',
  ),
  emails: message(
    'Xử lý {count} email không gửi được',
    'Deal with the emails that failed: {count}',
  ),
  review: message(
    'Xử lý {count} giao dịch chờ đối chiếu',
    'Decide on the transfers under review: {count}',
  ),
  statement: message(
    'Ghi sổ sao kê mới nhất: {people} người còn thiếu {amount} đồng',
    'Book the latest statement. {amount} VND is due, and people who owe it: {people}',
  ),
  remind: message(
    'Nhắc {people} người chưa trả lời',
    'Remind those who have not answered: {people}',
  ),
  followRound: message(
    'Theo dõi đợt phân phối lại: {people} người chưa trả lời',
    'Follow the round. Yet to answer: {people}',
  ),
  idDiffers: message(
    'Đối chiếu số giấy tờ của {people} người',
    'Check the ID numbers that differ: {people}',
  ),
  closeRegistration: text('Chốt đăng ký', 'Close registration'),
  closePayments: text('Chốt tiền nộp', 'Close payments'),
  redistribute: message(
    'Phân phối lại {shares} cổ phiếu chưa bán, hoặc hoàn tất',
    'Redistribute {shares} unsold shares, or complete',
  ),
  complete: text('Hoàn tất đợt phát hành', 'Complete the issuance'),
  refunds: message(
    'Hoàn {amount} đồng cho {people} người',
    'Refund {amount} VND. People owed: {people}',
  ),
  release: message('Lập hồ sơ giải tỏa ngày {date}', 'Prepare the release of {date}'),
  buyBacks: message('Xử lý {count} khoản mua lại', 'Carry on with the buy-backs: {count}'),
}
