import { error, warning } from '../core/findings.ts'
import { text } from '../core/language.ts'

export const faults = {
  futurePrice: error(
    'future-price',
    'Ngày của giá thị trường chưa đến.',
    'The market price’s date is in the future.',
  ),
  notPdf: error(
    'not-a-pdf',
    'Tệp này không phải là một tệp PDF nguyên vẹn.',
    'This is not a whole PDF file.',
  ),
  tierTwice: error('duplicate-tier', 'Có hai nhóm trùng tên.', 'Two tiers have the same name.'),
  unknownTier: error(
    'unknown-tier',
    'Điều khoản không có nhóm “{value}”, chỉ có: {known}. Hãy thêm nhóm này, hoặc sửa cột Nhóm.',
    'The terms have no tier “{value}”, only: {known}. Add it, or correct the Nhóm column.',
  ),
  emptyTier: warning(
    'empty-tier',
    'Không ai thuộc nhóm “{name}”. Danh sách cần có cột Nhóm.',
    'Nobody is in the tier “{name}”. The list needs a Nhóm column.',
  ),
  tooManyFromTreasury: error(
    'too-many-from-treasury',
    'Số cổ phiếu lấy từ cổ phiếu quỹ không được vượt số phát hành, hay số cổ phiếu quỹ công ty đang có.',
    'The shares from treasury cannot exceed the pool, or the treasury shares that the company holds.',
  ),
  automaticNeedsFree: error(
    'automatic-needs-free',
    'Chỉ cổ phiếu thưởng, có giá bằng 0, mới được nhận mà không cần đơn.',
    'Only free shares, at a price of 0, can be accepted without a form.',
  ),
  tranchesTotal: error(
    'tranches-total',
    'Các đợt giải tỏa phải cộng lại đúng 100%.',
    'The lock-up tranches must add up to 100%.',
  ),
  tranchesOrder: error(
    'tranches-order',
    'Mỗi đợt giải tỏa phải muộn hơn đợt trước.',
    'Each lock-up tranche must come later than the one before.',
  ),
  proceedsTooLarge: error(
    'proceeds-too-large',
    'Số phát hành nhân với giá vượt giới hạn {limit} đồng.',
    'The pool times the price passes the limit of {limit} đồng.',
  ),
  unknownPreset: error(
    'unknown-preset',
    'Không có quy chế mẫu “{id}”. Các mẫu hiện có: {known}.',
    'There is no preset “{id}”. The presets are: {known}.',
  ),
  noRules: error(
    'rules-required',
    'Hãy chọn một quy chế mẫu (preset) hoặc gửi bộ quy tắc (rules).',
    'Name a preset, or send rules.',
  ),
  noPool: error('pool-required', 'Hãy nêu số cổ phiếu phát hành (pool).', 'Give the pool.'),
  wrongStatus: error(
    'wrong-status',
    'Chương trình {status}. Việc này chỉ làm được khi chương trình {allowed}.',
    'The programme is {status}. This can be done only when it is {allowed}.',
  ),
  noRoster: error(
    'no-roster',
    'Chương trình chưa có ai được phân bổ cổ phiếu. Hãy nhập danh sách trước.',
    'Nobody in the programme is allocated any shares. Import the roster first.',
  ),
  draftChanged: error(
    'draft-changed',
    'Bản nháp đã thay đổi từ lúc bạn xem. Hãy xem lại rồi phê duyệt.',
    'The draft has changed since you reviewed it. Review it again, then approve.',
  ),
  notLater: error(
    'not-an-extension',
    'Hạn mới phải muộn hơn hạn hiện tại ({date}).',
    'The new deadline must be later than the present one ({date}).',
  ),
  stepClosed: error(
    'step-closed',
    'Bước này đã được chốt nên không thể gia hạn.',
    'That step has been closed, and cannot be extended.',
  ),
  unknownPerson: error(
    'unknown-person',
    'Danh sách không có mã “{id}”.',
    'The roster has nobody with the code “{id}”.',
  ),
  codeTaken: error(
    'duplicate-id',
    'Danh sách đã có người mang mã “{id}”.',
    'The roster already has someone with the code “{id}”.',
  ),
  idNumberTaken: error(
    'duplicate-id-number',
    'Số giấy tờ này đã thuộc về người mang mã “{id}”.',
    'This ID number already belongs to the person with the code “{id}”.',
  ),
  notInvitable: error(
    'not-eligible',
    '“{id}” không có trong danh sách được mua.',
    '“{id}” is not among those who may buy.',
  ),
  noEmail: error(
    'email-not-set-up',
    'Hệ thống chưa được cài đặt gửi email. Hãy dùng danh sách liên kết hoặc phiếu in.',
    'Email is not set up here. Use the list of links or the printed slips.',
  ),
  emailRefused: error(
    'email-not-sent',
    'Không gửi được email: {reason}',
    'The email was not sent: {reason}',
  ),
  datesOrder: error(
    'dates-order',
    'Ngày mở, hạn đăng ký và hạn nộp tiền phải theo đúng thứ tự đó.',
    'The opening date, registration deadline and payment deadline must come in that order.',
  ),
  opensBeforeResolution: warning(
    'opens-before-resolution',
    'Ngày mở đăng ký trước ngày nghị quyết ({date}). Hãy kiểm tra lại.',
    'The opening date is before the resolution’s ({date}). Check it.',
  ),
  escrowRequired: error(
    'escrow-required',
    'Cổ phiếu có thu tiền cần một tài khoản phong tỏa.',
    'Paid shares need an escrow account.',
  ),
  unknownBank: error(
    'unknown-bank',
    'Không có ngân hàng nào mang mã BIN này.',
    'No bank has this BIN.',
  ),
  badAccount: error(
    'invalid-account',
    'Số tài khoản gồm 4 đến 19 chữ số hoặc chữ cái.',
    'An account number has 4 to 19 digits or letters.',
  ),
  noCommissionAnswer: warning(
    'no-commission-answer',
    'Chưa nhập ngày UBCKNN thông báo nhận đủ hồ sơ. Công ty đại chúng chỉ được phát hành sau thông báo đó. Hãy nhập ở mục Pháp lý.',
    'The date of the Commission’s answer is not entered. A public company may issue only after it. Enter it under Law.',
  ),
  issuerIncomplete: warning(
    'issuer-incomplete',
    'Chưa có tên tổ chức phát hành. Đơn đăng ký sẽ để trống chỗ này.',
    'The issuer has no name yet. The subscription form will leave it blank.',
  ),
}

export const statusWords = {
  draft: text('còn là bản nháp', 'a draft'),
  approved: text('đã được phê duyệt và chưa mở', 'approved and not yet open'),
  open: text('đang mở', 'open'),
  completed: text('đã hoàn tất', 'completed'),
  cancelled: text('đã bị hủy', 'cancelled'),
}

export const memoFaults = {
  characters: error(
    'memo-characters',
    'Nội dung chuyển khoản chỉ được dùng chữ không dấu, chữ số, dấu cách và các ô {placeholders}.',
    'A memo may hold only unaccented letters, digits, spaces and the placeholders {placeholders}.',
  ),
  anonymous: error(
    'memo-anonymous',
    'Nội dung chuyển khoản cần có {placeholders} để nhận ra người nộp.',
    'A memo needs {placeholders}, so that the payer can be known.',
  ),
  tooLong: error(
    'memo-too-long',
    'Nội dung chuyển khoản có thể dài {length} ký tự, quá giới hạn {limit} của mã VietQR. Hãy dùng mẫu ngắn “{template}”.',
    'The memo can reach {length} characters, past the {limit} that a VietQR code holds. Use the short template “{template}”.',
  ),
  codeOnly: warning(
    'memo-code-only',
    'Chỉ có mã nhân viên thì không đủ để tự khớp, nên mọi khoản nộp sẽ phải xử lý thủ công. Mẫu “{template}” tự khớp được.',
    'A staff code alone is not matched automatically, so every transfer will wait for review. The template “{template}” is matched.',
  ),
  overStandard: warning(
    'memo-long',
    'Nội dung chuyển khoản có thể dài {length} ký tự. Chuẩn VietQR chỉ bảo đảm {limit}, nên một số ứng dụng ngân hàng có thể cắt bớt. Mẫu “{template}” luôn đủ ngắn.',
    'The memo can reach {length} characters. VietQR guarantees only {limit}, so some banking apps may cut it. The template “{template}” always fits.',
  ),
}
