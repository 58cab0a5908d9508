import { error, warning } from '../../shared/core/findings.ts'

export const messages = {
  signInNeeded: error(
    'sign-in-required',
    'Hãy đăng nhập, hoặc gửi khóa API dạng “Authorization: Bearer KEY”.',
    'Sign in, or send an API key as “Authorization: Bearer KEY”.',
  ),
  badKey: error(
    'invalid-key',
    'Khóa không đúng, đã bị thu hồi hoặc đã ngừng hoạt động.',
    'The key is wrong, or has been revoked or stopped.',
  ),
  badSignature: error(
    'invalid-signature',
    'Chữ ký sai hoặc quá cũ, hoặc SePay chưa được bật.',
    'The signature is wrong or too old, or SePay is not turned on.',
  ),
  forbidden: error(
    'forbidden',
    'Vai trò của bạn không được làm việc này. Cần một trong các vai trò: {roles}.',
    'Your role may not do this. It needs one of: {roles}.',
  ),
  usersOnly: error(
    'forbidden',
    'Việc này chỉ dành cho tài khoản đăng nhập bằng mật khẩu.',
    'This is only for an account that signs in with a password.',
  ),
  badSignIn: error(
    'wrong-credentials',
    'Email, mật khẩu hoặc mã xác thực không đúng.',
    'The email, password or code is wrong.',
  ),
  badPassword: error(
    'wrong-credentials',
    'Mật khẩu hoặc mã không đúng.',
    'The password or code is wrong.',
  ),
  totpUnreadable: error(
    'authenticator-unreadable',
    'Ứng dụng xác thực của bạn được cài khi máy chủ dùng một ESOP_SECRET khác. Hãy nhờ quản trị viên đặt lại tài khoản.',
    'Your authenticator was set up under another ESOP_SECRET. Ask an admin to reset your account.',
  ),
  codeNeeded: error(
    'code-required',
    'Nhập mã 6 chữ số từ ứng dụng xác thực.',
    'Enter the 6-digit code from your authenticator app.',
  ),
  locked: error(
    'locked-out',
    'Đã nhập sai quá nhiều lần. Hãy thử lại sau {minutes} phút.',
    'There were too many wrong attempts. Try again in {minutes} minutes.',
  ),
  alreadySetUp: error(
    'already-set-up',
    'Đã có quản trị viên. Hãy đăng nhập, hoặc nhờ họ mời bạn.',
    'There is already an admin. Sign in, or ask them to invite you.',
  ),
  emailTaken: error(
    'email-taken',
    'Email này đã có tài khoản.',
    'This email already has an account.',
  ),
  ownAccount: error(
    'own-account',
    'Bạn không thể đổi vai trò hay khóa tài khoản của chính mình.',
    'You cannot change your own role or disable your own account.',
  ),
  badPasswordLink: error(
    'link-expired',
    'Liên kết đã hết hạn hoặc đã được dùng. Hãy xin quản trị viên một liên kết mới.',
    'The link has expired or has been used. Ask an admin for a new one.',
  ),
  preparer: error(
    'two-person-rule',
    'Bạn đã tham gia soạn bản nháp này, nên cần một người khác phê duyệt.',
    'You helped to prepare this draft, so someone else must approve it.',
  ),
  totpRequired: error(
    'authenticator-required',
    'Quản trị viên yêu cầu xác thực hai bước. Hãy bật trong trang tài khoản của bạn.',
    'An admin requires two-step sign-in. Turn it on in your account.',
  ),
  usedCode: error(
    'code-used',
    'Mã này đã được dùng. Hãy chờ mã tiếp theo.',
    'This code has been used. Wait for the next one.',
  ),
  awaitsSecond: warning(
    'awaits-second-person',
    'Việc này chưa có hiệu lực. Cần một người khác xác nhận.',
    'This has not taken effect. A second person must confirm it.',
  ),
  linkNeeded: error(
    'session-required',
    'Hãy mở lại liên kết cá nhân của bạn.',
    'Open your personal link again.',
  ),
  unknownLink: error(
    'link-unknown',
    'Liên kết này không đúng hoặc bị thiếu một phần. Hãy mở lại từ tin nhắn gốc, hoặc hỏi bộ phận nhân sự.',
    'This link is wrong or incomplete. Open it from the original message, or ask HR.',
  ),
  revokedLink: error(
    'link-revoked',
    'Liên kết này đã bị thu hồi. Hãy dùng liên kết mới nhất, hoặc hỏi bộ phận nhân sự.',
    'This link has been revoked. Use the newest one that you were sent, or ask HR.',
  ),
  checkNeeded: error(
    'check-required',
    'Nhập 4 ký tự cuối trong số căn cước hoặc hộ chiếu của bạn.',
    'Enter the last 4 characters of your ID or passport number.',
  ),
  wrongCheck: error(
    'wrong-check',
    '4 ký tự này không khớp. Bạn còn {left} lần thử.',
    'Those 4 characters do not match. Attempts left: {left}.',
  ),
}
