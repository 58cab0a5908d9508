import { error } from '../../../shared/core/findings.ts'
import { message, text } from '../../../shared/core/language.ts'
import { ISSUER_LABELS } from '../../../shared/documents/facts.ts'

export const issuerWords = {
  lead: text(
    'Tên công ty hiện trên đơn của người lao động. Các mục khác chỉ cần cho văn bản, và có thể điền sau.',
    'The company’s name goes on employees’ forms. The rest is needed only for documents, and can wait.',
  ),
  ...ISSUER_LABELS,
  company: text('Thuộc công ty', 'Company'),
  newCompany: text('Công ty khác', 'Another company'),
  forDocuments: text('Thông tin cho văn bản của đợt này', 'For this issuance’s documents'),
}

export const rulesWords = {
  switchTo: text('Bắt đầu lại từ', 'Start again from'),
  replace: text(
    'Các quy tắc hiện tại sẽ bị thay thế. Vẫn tiếp tục?',
    'This replaces the present rules. Go on?',
  ),
  advanced: text('Chế độ nâng cao', 'Advanced mode'),
  simple: text('Về chế độ điền hệ số', 'Back to filling in coefficients'),
  savesList: text(
    'Danh sách này sẽ được lưu cùng, thay cho danh sách hiện có.',
    'This list is saved too, in place of the roster.',
  ),
}

export const termsWords = {
  followsList: text(
    'Số cổ phiếu phát hành bằng tổng của danh sách',
    'The pool is the list’s total',
  ),
  confirm: text('Xác nhận số liệu lấy từ mẫu', 'Confirm the preset’s figures'),
  fillBlanks: text('Bổ sung số liệu cho văn bản', 'Add figures for the documents'),
  asInTerms: text('Như ở mục Điều khoản', 'As under Terms'),
}

export const roster = {
  present: message(
    'Danh sách hiện có {people} người. Nhập tệp mới sẽ thay toàn bộ, và giữ các điều chỉnh của HĐQT.',
    'The roster has {people} people. A new file replaces it, and keeps the board’s adjustments.',
  ),
  preview: text('Tệp này sẽ thay đổi gì', 'What this file would change'),
  added: text('Thêm', 'Added'),
  removed: text('Bớt', 'Removed'),
  changed: text('Thay đổi', 'Changed'),
  fields: text('Nội dung thay đổi', 'What differs'),
  before: text('Cổ phiếu trước', 'Shares before'),
  after: text('Cổ phiếu sau', 'Shares after'),
  use: message('Dùng danh sách {people} người này', 'Use this list of {people}'),
}

export const approval = {
  empty: text('Chưa có ai trong danh sách.', 'There is nobody on the roster yet.'),
  toRoster: text('Nhập danh sách', 'Import the roster'),
  lead: text(
    'Xem lại phân bổ bên dưới. Chọn một người để xem giải thích, hoặc để HĐQT điều chỉnh.',
    'Review the allocation below. Choose a person to see their explanation, or to enter the board’s adjustment.',
  ),
  approve: text('Phê duyệt', 'Approve'),
  approveNote: message(
    '{allocated} cổ phiếu cho {eligible} người. Sau khi phê duyệt, quy chế, danh sách và kết quả được khóa lại.',
    '{allocated} shares for {eligible} people. Approval freezes the rules, the roster and the result.',
  ),
  withoutEmail: message(
    '{people} người không có email, nên phải mời bằng phiếu in hoặc tin nhắn.',
    'People with no email, who need a slip or a message: {people}.',
  ),
  withoutId: message(
    '{people} người không có số giấy tờ, nên ai có liên kết cũng mở được.',
    'People with no ID number, whose link opens for anyone: {people}.',
  ),
  resolutionNumber: text('Số nghị quyết', 'Resolution number'),
  resolutionDate: text('Ngày nghị quyết', 'Resolution date'),
  approved: message(
    'Đã phê duyệt theo Nghị quyết số {number} ngày {date}.',
    'Approved by Resolution {number} of {date}.',
  ),
  fingerprintLine: message('Mã kiểm tra: {fingerprint}', 'Fingerprint: {fingerprint}'),
  withdraw: text('Rút phê duyệt', 'Withdraw approval'),
  withdrawNote: text(
    'Chương trình trở lại bản nháp để sửa.',
    'The programme becomes a draft again.',
  ),
  toOpening: text('Tiếp tục: mở đăng ký', 'Next: open it'),
}

export const opening = {
  title: text('Thời hạn và tài khoản', 'Dates and account'),
  opensOn: text('Ngày mở đăng ký', 'Opens on'),
  registrationEndsOn: text('Hạn đăng ký', 'Registration deadline'),
  paymentEndsOn: text('Hạn nộp tiền', 'Payment deadline'),
  roundEndsOn: text('Hạn của đợt này', 'This round’s deadline'),
  bankBin: text('Ngân hàng', 'Bank'),
  accountNumber: text('Số tài khoản phong tỏa', 'Escrow account number'),
  accountName: text('Tên chủ tài khoản', 'Account name'),
  memoHint: text(
    '{name} là họ tên, {idNumber} số giấy tờ, {shares} số cổ phiếu, {reference} mã đơn, {staffCode} mã nhân viên.',
    'It can hold {name}, {idNumber}, {shares}, {reference} and {staffCode}.',
  ),
  useShort: text(
    'Dùng mẫu ngắn, luôn dưới 25 ký tự',
    'Use the short template, always under 25 characters',
  ),
  preview: text('Xem trước trang chuyển khoản', 'Preview the payment page'),
  previewTitle: text('Người lao động sẽ thấy', 'What an employee will see'),
  previewHint: text(
    'Hãy quét thử mã này bằng ứng dụng ngân hàng để kiểm tra tên chủ tài khoản, và đừng chuyển tiền.',
    'Scan this with a banking app to check the account’s name. Do not send anything.',
  ),
  open: text('Mở đăng ký', 'Open the programme'),
  extend: text('Gia hạn', 'Extend a deadline'),
  changeAccount: text('Đổi tài khoản phong tỏa', 'Change the escrow account'),
  changeAccountNote: text(
    'Mọi mã QR đổi theo ngay, còn ảnh mã đã lưu thì không. Việc này được đánh dấu nổi bật trong nhật ký.',
    'Every QR code changes at once, but images already saved do not. The audit trail marks this prominently.',
  ),
}

export const list = {
  none: text(
    'Chưa có chương trình nào. Hãy tạo chương trình đầu tiên: bạn chỉ cần danh sách nhân viên.',
    'There is no programme yet. Create the first: all you need is a staff list.',
  ),
  create: text('Tạo chương trình', 'Create a programme'),
  name: text('Tên chương trình', 'Programme name'),
  nameHint: text(
    'Người lao động sẽ thấy tên này, ví dụ “ESOP 2027”.',
    'Employees will see it, such as “ESOP 2027”.',
  ),
  startFrom: text(
    'Số cổ phiếu của từng người được xác định thế nào?',
    'How are each person’s shares decided?',
  ),
  startFromRules: text(
    'Hoặc dùng bảng và công thức có sẵn',
    'Or start from tables and formulas that exist',
  ),
  ruleFile: text('Tệp quy tắc', 'A rule file'),
  ruleFileSummary: text('Tệp JSON đã xuất từ esop-vn.', 'A JSON file exported from esop-vn.'),
  needsRuleFile: error('no-rules', 'Hãy chọn tệp quy tắc.', 'Choose the rule file.'),
  priceHint: text('Ghi 0 nếu là cổ phiếu thưởng.', 'Enter 0 for free shares.'),
  referenceDateHint: text('Thâm niên được tính đến ngày này.', 'Service is counted to this day.'),
  copySummary: text(
    'Dùng lại công ty, điều khoản và quy chế của chương trình này.',
    'Reuse this programme’s issuer, terms and rules.',
  ),
  people: text('Số người', 'People'),
  confirmed: text('Đã xác nhận', 'Confirmed'),
  created: text('Ngày tạo', 'Created'),
}

export const statuses = {
  draft: text('Bản nháp', 'Draft'),
  approved: text('Đã phê duyệt', 'Approved'),
  open: text('Đang mở', 'Open'),
  completed: text('Đã hoàn tất', 'Completed'),
  cancelled: text('Đã hủy', 'Cancelled'),
}

export const cancellation = {
  cancel: text('Hủy chương trình', 'Cancel the programme'),
  cancelNote: text(
    'Không cổ phiếu nào được phát hành, và mọi khoản đã nộp phải hoàn lại. Không thể hoàn tác.',
    'No shares are issued, and everything paid is owed back. This cannot be undone.',
  ),
}

export const deadlines = {
  daysLeft: message('{date}, còn {days} ngày', '{date}, {days} days left'),
  lastDay: message('{date}, hôm nay là ngày cuối', '{date}, the last day is today'),
  passed: message('{date}, đã hết hạn', '{date}, passed'),
}

/** What an open programme's badge says. */
export const phases = {
  registration: statuses.open,
  payment: text('Đang thu tiền', 'Taking payments'),
  settled: text('Chờ hoàn tất', 'Awaiting completion'),
  round: text('Đang phân phối lại', 'Redistributing'),
}

export const pending = {
  title: message('Chờ người thứ hai xác nhận: {action}', 'Awaiting a second person: {action}'),
  actions: {
    open: text('mở đăng ký', 'opening'),
    changeEscrow: text('đổi tài khoản phong tỏa', 'a change of escrow account'),
    openRound: text('mở đợt phân phối lại', 'a round of redistribution'),
  },
  askedBy: message(
    '{name} đề nghị lúc {at}. Hãy đối chiếu với văn bản gốc.',
    '{name} asked for this at {at}. Check it against the signed papers.',
  ),
  own: message(
    'Bạn đề nghị lúc {at}. Việc này chưa có hiệu lực cho đến khi một người khác xác nhận.',
    'You asked for this at {at}. It takes effect once someone else confirms it.',
  ),
  resolution: text('Số nghị quyết', 'Resolution number'),
  endsOn: text('Hạn trả lời và nộp tiền', 'Deadline to answer and pay'),
  reason: text('Lý do', 'Reason'),
  recipients: text('Được mời mua', 'Offered'),
  confirm: text('Tôi đã kiểm tra và xác nhận', 'I have checked it, and confirm'),
  dismiss: text('Hủy đề nghị', 'Dismiss it'),
}
