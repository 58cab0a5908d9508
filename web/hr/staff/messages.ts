import { message, text } from '../../../shared/core/language.ts'

export const words = {
  signIn: text('Đăng nhập', 'Sign in'),
  email: text('Email', 'Email'),
  password: text('Mật khẩu', 'Password'),
  newPassword: text('Mật khẩu mới', 'New password'),
  passwordHint: message('Ít nhất {length} ký tự.', 'At least {length} characters.'),
  code: text('Mã từ ứng dụng xác thực', 'Code from your authenticator app'),
  forgotten: text(
    'Quên mật khẩu? Hãy xin quản trị viên một liên kết đặt lại.',
    'Forgotten it? Ask an admin for a reset link.',
  ),
  firstAdmin: text('Tạo quản trị viên đầu tiên', 'Make the first admin'),
  adminKey: text('Khóa quản trị', 'Admin key'),
  adminKeyHint: text(
    'Người cài đặt hệ thống giữ khóa này: trong tệp local.json ở thư mục dữ liệu, hoặc .data/cloudflare-secrets-….json nếu dùng Cloudflare.',
    'Whoever set this site up has it: in local.json in the data folder, or in .data/cloudflare-secrets-….json for Cloudflare.',
  ),
  name: text('Họ và tên', 'Full name'),
  setPassword: text('Đặt mật khẩu', 'Set your password'),
  account: text('Tài khoản của bạn', 'Your account'),
  changePassword: text('Đổi mật khẩu', 'Change password'),
  totp: text('Xác thực hai bước', 'Two-step sign-in'),
  totpOn: text(
    'Đang bật. Mỗi lần đăng nhập cần thêm mã từ ứng dụng xác thực.',
    'It is on. Signing in also needs a code from your authenticator app.',
  ),
  totpOff: text(
    'Đang tắt. Bật lên để một mình mật khẩu không đủ để đăng nhập.',
    'It is off. Turn it on so that a password alone is not enough.',
  ),
  turnOn: text('Bật xác thực hai bước', 'Turn on two-step sign-in'),
  turnOff: text('Tắt xác thực hai bước', 'Turn off two-step sign-in'),
  scan: text(
    'Quét mã này bằng ứng dụng xác thực, rồi nhập mã 6 số mà ứng dụng hiện ra.',
    'Scan this with an authenticator app, then enter the 6-digit code that it shows.',
  ),
  secret: text('Hoặc nhập khóa này', 'Or type this key'),
  confirm: text('Xác nhận mã', 'Confirm the code'),
  users: text('Người dùng', 'Staff accounts'),
  rolesHint: text(
    'Nhân sự chạy chương trình. Kế toán xử lý sao kê. Người chỉ xem không thấy số giấy tờ hay địa chỉ. Quản trị làm được mọi việc.',
    'HR runs programmes. Accountants handle statements. Viewers see no ID numbers or addresses. Admins can do everything.',
  ),
  invite: text('Mời người dùng', 'Invite a member of staff'),
  role: text('Vai trò', 'Role'),
  link: text(
    'Liên kết dùng một lần, có hiệu lực 3 ngày. Hãy gửi riêng cho họ.',
    'A one-time link, valid for 3 days. Send it to them privately.',
  ),
  edit: text('Sửa', 'Edit'),
  disabled: text('Đã khóa', 'Disabled'),
  invited: text('Chưa đặt mật khẩu', 'No password yet'),
  active: text('Đang dùng', 'Active'),
  reset: text('Đặt lại', 'Reset'),
  resetNote: text(
    'Khi họ dùng liên kết này, mật khẩu cũ và xác thực hai bước của họ bị xóa.',
    'When they use this link, their old password and authenticator are removed.',
  ),
  keys: text('Khóa API', 'API keys'),
  noKeys: text(
    'Chưa có khóa nào. Chỉ cần khi một phần mềm khác gọi hệ thống này.',
    'There are none. You need one only if another program calls this one.',
  ),
  createKey: text('Tạo khóa API', 'Create an API key'),
  keyName: text('Tên khóa', 'Key name'),
  keyOnce: text('Khóa chỉ hiện một lần này', 'The key is shown only this once'),
  revoke: text('Thu hồi', 'Revoke'),
  revokeNote: text(
    'Phần mềm nào đang dùng khóa này sẽ ngừng hoạt động ngay.',
    'Any program that uses this key stops working at once.',
  ),
  revoked: text('Đã thu hồi', 'Revoked'),
  settings: text('Cài đặt', 'Settings'),
  twoPersonRule: text(
    'Quy tắc hai người: ai đã soạn bản nháp thì không được phê duyệt',
    'Two-person rule: whoever prepared a draft cannot approve it',
  ),
  secondPerson: text(
    'Cần người thứ hai xác nhận khi đặt hoặc đổi tài khoản phong tỏa, và khi mở đợt phân phối lại',
    'A second person confirms the escrow account, and each round of redistribution',
  ),
  requireAuthenticator: text(
    'Bắt buộc mọi người dùng bật xác thực hai bước',
    'Require two-step sign-in of all staff',
  ),
  totpRequired: text(
    'Quản trị viên yêu cầu xác thực hai bước. Hãy bật để tiếp tục.',
    'An admin requires two-step sign-in. Turn it on to go on.',
  ),
  keysStop: message(
    'Các khóa API do người này tạo sẽ ngừng hoạt động: {keys}.',
    'The API keys that they made will stop: {keys}.',
  ),
  strongerKeysStop: message(
    'Người này đã tạo các khóa API: {keys}. Khóa nào có quyền vượt vai trò mới sẽ ngừng hoạt động.',
    'They made the API keys {keys}. Any that can do more than the new role will stop.',
  ),
  otherSite: message(
    'Liên kết gửi cho người lao động dẫn tới {site}, khác với địa chỉ bạn đang mở. Nếu đó không phải địa chỉ của hệ thống, hãy nhờ bộ phận CNTT sửa ESOP_PUBLIC_URL trước khi gửi lời mời.',
    'Links for employees lead to {site}, which is not the address that you have open. If that is not the site’s address, ask IT to correct ESOP_PUBLIC_URL before you invite anyone.',
  ),
  createdBy: text('Người tạo', 'Made by'),
  stopped: message(
    '{name} đã bị khóa hoặc giảm quyền, nên khóa này ngừng hoạt động',
    '{name} is disabled or has a lesser role, so the key has stopped',
  ),
  testEmail: text('Gửi email thử', 'Send a test email'),
  testSent: text(
    'Máy chủ thư đã nhận. Hãy kiểm tra hộp thư, kể cả mục thư rác.',
    'The mail server has taken it. Look in the inbox, and among spam.',
  ),
  daysOff: text('Ngày nghỉ lễ', 'Public holidays'),
  workedWeekends: text('Thứ Bảy, Chủ nhật làm bù', 'Weekend days worked in exchange'),
  datesHint: text('Mỗi dòng một ngày, dạng 31/12/2026.', 'One date a line, such as 31/12/2026.'),
  badDate: message('“{line}” không phải một ngày.', '“{line}” is not a date.'),
}

export const roles = {
  admin: text('Quản trị', 'Admin'),
  hr: text('Nhân sự', 'HR'),
  accountant: text('Kế toán', 'Accountant'),
  viewer: text('Chỉ xem', 'Viewer'),
}

export const feed = {
  title: text('Nhận tiền nộp tức thời qua SePay', 'Payments as they arrive, through SePay'),
  on: text('Đang bật.', 'It is on.'),
  off: text('Đang tắt.', 'It is off.'),
  lead: text(
    'Trong SePay, tạo webhook tới địa chỉ dưới đây, xác thực bằng HMAC-SHA256, rồi nhập khóa bí mật của webhook đó.',
    'In SePay, make a webhook to the address below, signed with HMAC-SHA256. Then enter its secret here.',
  ),
  url: text('Địa chỉ webhook', 'The webhook’s address'),
  secret: text('Khóa bí mật', 'Secret'),
  enable: text('Bật SePay', 'Turn SePay on'),
  changeSecret: text('Đổi khóa bí mật', 'Change the secret'),
  disable: text('Tắt SePay', 'Turn SePay off'),
}
