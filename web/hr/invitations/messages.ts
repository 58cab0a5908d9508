import { message, text } from '../../../shared/core/language.ts'

export const invitations = {
  lead: text(
    'Mỗi người có một liên kết riêng. Mời lại không làm hỏng liên kết đã gửi.',
    'Each person has a link of their own. Inviting again does not break links already sent.',
  ),
  withoutIdCheck: message(
    '{count} người không có số giấy tờ trong danh sách, nên ai có liên kết của họ cũng mở được. Có thể bổ sung ở Tiến độ › Sửa thông tin.',
    'People with no ID number on the roster: {count}. Anyone who has their link can open it. Add one under Progress › Correct their details.',
  ),
  listTitle: text('Danh sách liên kết', 'A list of links'),
  listLead: text(
    'Để gửi qua Zalo, tin nhắn hoặc trộn thư. Hãy giữ kín tệp này.',
    'To send by chat, text or mail merge. Keep the file private.',
  ),
  exportList: text('Xuất danh sách liên kết', 'Export the links'),
  link: text('Liên kết', 'Link'),
  slipsTitle: text('Phiếu in có mã QR', 'Printed slips with a QR code'),
  slipsLead: text(
    'Cho người không có email. Cắt rời và phát tận tay.',
    'For staff without email. Cut them apart and hand them out.',
  ),
  onlyWithoutEmail: text('Chỉ những người không có email', 'Only people without email'),
  makeSlips: text('Tạo phiếu', 'Make the slips'),
  print: text('In các phiếu này', 'Print these slips'),
  slipCode: message('QR: {name}', 'QR: {name}'),
  slipText: message(
    'Quét mã bằng điện thoại để xem quyền mua cổ phiếu. Hạn đăng ký: {date}. Đừng đưa phiếu này cho người khác.',
    'Scan this with your phone to see your share offer. Register by {date}. Do not give this slip to anyone else.',
  ),
  emailTitle: text('Email', 'Email'),
  noEmail: text(
    'Hệ thống chưa được cài đặt gửi email. Người quản trị máy chủ có thể bật theo hướng dẫn triển khai.',
    'Email is not set up here. Whoever runs the server can turn it on, as the deployment guide explains.',
  ),
  emailLead: text(
    'Ai chưa trả lời hoặc chưa nộp đủ sẽ được tự động nhắc hai ngày trước hạn.',
    'Anyone yet to answer or pay is reminded two days before the deadline.',
  ),
  send: text('Gửi email mời', 'Email the invitations'),
  remind: text('Nhắc ngay', 'Remind now'),
  retry: text('Gửi lại email lỗi', 'Retry the failures'),
  queuedNow: message(
    'Đã xếp {queued} email để gửi. {withoutEmail} người không có email.',
    'Emails queued: {queued}. People without email: {withoutEmail}.',
  ),
  willSend: message(
    'Sẽ gửi {queued} email như mẫu dưới đây. {withoutEmail} người không có email.',
    'Emails like this one to be sent: {queued}. People without email: {withoutEmail}.',
  ),
  message: text('Tin nhắn soạn sẵn', 'A ready message'),
  delayed: message(
    'Một số email đang chờ gửi lại, vì: {reason}',
    'Some emails wait for another try, because: {reason}',
  ),
  sent: text('Đã gửi', 'Sent'),
  queued: text('Đang chờ', 'Queued'),
  failed: text('Lỗi', 'Failed'),
}
