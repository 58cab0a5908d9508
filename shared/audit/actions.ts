import { text } from '../core/language.ts'

/** Everything that the audit trail records. */
export const AUDIT_ACTIONS = {
  'company.created': text('Tạo công ty', 'Company created'),
  'company.changed': text('Sửa thông tin công ty', 'Company changed'),
  'company.joined': text('Gộp hai hồ sơ thành một người', 'Two records joined as one person'),
  'company.separated': text('Xác nhận là hai người khác nhau', 'Confirmed as different people'),
  'programme.created': text('Tạo chương trình', 'Programme created'),
  'programme.changed': text('Sửa chương trình', 'Programme changed'),
  'programme.regulation-attached': text(
    'Đính kèm hoặc gỡ quy chế',
    'Regulation attached or removed',
  ),
  'programme.approved': text('Phê duyệt', 'Approved'),
  'programme.withdrawn': text('Rút phê duyệt', 'Approval withdrawn'),
  'programme.confirmation-asked': text(
    'Đề nghị người thứ hai xác nhận',
    'A second person is asked to confirm',
  ),
  'programme.confirmation-dismissed': text('Hủy đề nghị xác nhận', 'Request to confirm dismissed'),
  'programme.opened': text('Mở đăng ký', 'Opened'),
  'programme.extended': text('Gia hạn', 'Deadline extended'),
  'programme.escrow-changed': text('ĐỔI TÀI KHOẢN PHONG TỎA', 'ESCROW ACCOUNT CHANGED'),
  'programme.registration-closed': text('Chốt đăng ký', 'Registration closed'),
  'programme.payments-closed': text('Chốt tiền nộp', 'Payments closed'),
  'programme.redistributed': text('Mở đợt phân phối lại', 'Redistribution round opened'),
  'programme.completed': text('Hoàn tất', 'Completed'),
  'programme.entered': text('Nhập đợt đã phát hành', 'Past programme entered'),
  'programme.completed-early': text('HOÀN TẤT TRƯỚC HẠN', 'COMPLETED BEFORE THE DEADLINE'),
  'programme.difference-accepted': text(
    'HOÀN TẤT DÙ LỆCH VỚI NGÂN HÀNG',
    'COMPLETED AGAINST THE BANK’S RECORD',
  ),
  'programme.cancelled': text('HỦY CHƯƠNG TRÌNH', 'PROGRAMME CANCELLED'),
  'roster.imported': text('Nhập danh sách', 'Roster imported'),
  'roster.person-saved': text('Thêm hoặc sửa một người', 'Person added or edited'),
  'roster.person-removed': text('Xóa một người', 'Person removed'),
  'roster.adjusted': text('HĐQT điều chỉnh', 'Adjusted by the board'),
  'invitation.created': text('Tạo liên kết', 'Links created'),
  'invitation.fetched': text('Lấy liên kết', 'Links fetched'),
  'invitation.reissued': text('Cấp lại liên kết', 'Link reissued'),
  'invitation.revoked': text('Thu hồi liên kết', 'Link revoked'),
  'invitation.emailed': text('Gửi email', 'Emails queued'),
  'subscription.offered': text('Được mời mua trong đợt phân phối lại', 'Offered shares in a round'),
  'subscription.submitted': text('Gửi đơn', 'Form submitted'),
  'subscription.declined': text('Từ chối mua', 'Declined'),
  'subscription.corrected': text('Sửa thông tin', 'Details corrected'),
  'subscription.reopened': text('Mở lại đơn', 'Form reopened'),
  'subscription.excluded': text('Loại khỏi đợt phát hành', 'Excluded'),
  'subscription.exclusion-undone': text('Hủy việc loại khỏi đợt phát hành', 'Exclusion undone'),
  'payment.statement-booked': text('Ghi sổ sao kê', 'Statement booked'),
  'payment.recorded': text('Ghi tiền nộp thủ công', 'Payment recorded by hand'),
  'payment.decided': text('Xử lý giao dịch', 'Transfer decided'),
  'payment.undone': text('Hoàn tác giao dịch', 'Decision undone'),
  'payment.received': text('SePay báo giao dịch', 'Transfer reported by SePay'),
  'payment.reversed': text('Ngân hàng thu hồi tiền nộp', 'Payment reversed by the bank'),
  'payment.struck': text('Gạch bỏ khoản ghi trùng', 'Double booking struck out'),
  'payment.kept': text('Giữ nguyên khoản bị nghi trùng', 'Doubtful line kept'),
  'payment.refund-account-given': text('Khai tài khoản nhận tiền hoàn', 'Refund account given'),
  'payment.refunded': text('Đã hoàn tiền', 'Refund paid'),
  'register.departure': text('Ghi nhận nghỉ việc', 'Departure recorded'),
  'register.sell-back': text('Đề nghị bán lại', 'Sell-back requested'),
  'register.buy-back-step': text('Bước mua lại', 'Buy-back step'),
  'register.inheritance': text('Thừa kế', 'Inheritance'),
  'register.resale': text('Bán cổ phiếu đã mua lại', 'Bought-back shares resold'),
  'register.bonus-issue': text('Cổ tức bằng cổ phiếu', 'Stock dividend'),
  'register.split': text('Chia tách hoặc gộp cổ phiếu', 'Split or reverse split'),
  'register.buy-back-round': text('Đưa vào đợt mua lại', 'Taken into a buy-back round'),
  'register.voided': text('Hủy một ghi nhận', 'Record voided'),
  'privacy.exported': text('Xuất dữ liệu cá nhân', 'Personal data exported'),
  'privacy.erased': text('Xóa dữ liệu cá nhân', 'Personal data erased'),
  'staff.invited': text('Mời người dùng', 'User invited'),
  'staff.changed': text('Sửa người dùng', 'User changed'),
  'staff.reset': text('Tạo liên kết đặt lại', 'Reset link made'),
  'staff.password-set': text('Đặt mật khẩu', 'Password set'),
  'staff.totp-changed': text('Đổi xác thực hai bước', 'Two-step sign-in changed'),
  'staff.key-created': text('Tạo khóa API', 'API key created'),
  'staff.key-revoked': text('Thu hồi khóa API', 'API key revoked'),
  'staff.feed-enabled': text('Bật hoặc đổi khóa SePay', 'SePay turned on, or its secret changed'),
  'staff.feed-disabled': text('Tắt SePay', 'SePay turned off'),
  'staff.settings-changed': text('Đổi cài đặt', 'Settings changed'),
  'backup.restored': text('Khôi phục từ bản sao lưu', 'Restored from a backup'),
} as const

export type AuditAction = keyof typeof AUDIT_ACTIONS

export const PROMINENT_ACTIONS: readonly string[] = [
  'programme.escrow-changed',
  'programme.completed-early',
  'programme.difference-accepted',
  'programme.cancelled',
] satisfies AuditAction[]

/** Under the two-person rule, whoever did one of these to a draft cannot approve it. */
export function preparesDraft(action: AuditAction): boolean {
  return (
    action === 'programme.created' || action === 'programme.changed' || action.startsWith('roster.')
  )
}
