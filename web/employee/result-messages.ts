// Apart from the rest, so that a phone loads them only with the result.
import { message, text } from '../../shared/core/language.ts'

export const result = {
  title: text('Đã nhận đơn của bạn', 'Your form has been received'),
  paidTitle: text('Bạn đã nộp đủ tiền', 'You have paid in full'),
  settledTitle: text('Kết quả mua cổ phiếu của bạn', 'The result of your subscription'),
  completedTitle: text('Đợt phát hành đã hoàn tất', 'The issuance is complete'),
  awarded: message('Bạn được thưởng {shares} cổ phiếu', 'You are awarded {shares} shares'),
  reference: text('Mã đơn', 'Reference'),
  submittedAt: text('Gửi lúc', 'Submitted at'),
  signedOn: text('Ngày ký đơn giấy', 'Signed on paper'),
  requested: text('Đã đăng ký', 'Requested'),
  confirmed: text('Được xác nhận', 'Confirmed'),
  excessPending: message(
    '{shares} cổ phiếu đăng ký vượt sẽ được xét khi chốt đăng ký. Hãy quay lại trang này sau ngày {date}.',
    'The excess of {shares} shares will be decided when registration closes. Come back to this page after {date}.',
  ),
  payForConfirmed: message(
    'Hiện số tiền phải nộp là {amount} đồng, cho {shares} cổ phiếu đã được xác nhận. Bạn chỉ nộp thêm khi được phân bổ thêm.',
    'For now the sum to pay is {amount} VND, for the {shares} shares confirmed. You pay more only if you are granted more.',
  ),
  oversubscribed: message(
    '{shares} cổ phiếu đăng ký vượt không được mua, vì tổng đăng ký vượt số phát hành.',
    'You did not get {shares} of the shares that you requested, because requests exceeded the pool.',
  ),
  forfeited: message(
    '{shares} cổ phiếu không được mua, vì tiền chưa được nộp đủ trong hạn.',
    'You did not get {shares} shares, because their money did not come in time.',
  ),
  wentBack: message(
    'Một khoản nộp của bạn không đến nơi hoặc đã bị ngân hàng thu hồi, nên bạn còn thiếu {amount} đồng. Hãy liên hệ bộ phận nhân sự.',
    'A payment of yours never arrived or was reversed by the bank, so you still owe {amount} VND. Contact HR.',
  ),
  free: text(
    'Cổ phiếu được phát hành miễn phí, nên bạn không phải nộp tiền.',
    'The shares are free, so there is nothing to pay.',
  ),
  next: text(
    'Khi đợt phát hành kết thúc, trang này sẽ cho biết số cổ phiếu của bạn và ngày được chuyển nhượng.',
    'When the issuance ends, this page will show your shares and when they are released.',
  ),
  copy: text('Bản đơn của bạn', 'Your copy of the form'),
  download: text('Tải đơn (PDF)', 'Download the form (PDF)'),
  downloadHint: text(
    'In khổ A4 và ký, nếu công ty cần bản giấy.',
    'Print it on A4 and sign it, if the company needs paper.',
  ),
  declined: text('Bạn đã từ chối quyền mua', 'You have declined the offer'),
  declinedAdvice: text(
    'Bạn không cần làm gì thêm. Nếu đây là nhầm lẫn, hãy báo ngay cho bộ phận nhân sự.',
    'There is nothing more to do. If this is a mistake, tell HR at once.',
  ),
  expired: text('Đã hết hạn đăng ký', 'Registration has ended'),
  expiredAdvice: text(
    'Chúng tôi không nhận được đơn của bạn trong hạn. Nếu bạn vẫn muốn mua, hãy hỏi bộ phận nhân sự xem có gia hạn hoặc phân phối lại không.',
    'No form came from you in time. If you still want to buy, ask HR whether there will be an extension or a redistribution.',
  ),
  endedAdvice: text(
    'Chúng tôi không nhận được đơn của bạn trong hạn, và đợt phát hành đã kết thúc.',
    'No form came from you in time, and the issuance has ended.',
  ),
  excluded: text('Bạn không thuộc danh sách được mua', 'You are not on the list to buy'),
  excludedAdvice: text(
    'Nếu bạn cho rằng có nhầm lẫn, hãy hỏi bộ phận nhân sự.',
    'If you think that this is a mistake, ask HR.',
  ),
  cancelled: text('Đợt phát hành đã bị hủy', 'The issuance has been cancelled'),
  cancelledAdvice: text(
    'Không có cổ phiếu nào được phát hành. Mọi khoản đã nộp sẽ được hoàn lại.',
    'No shares are issued. Anything that you paid will be refunded.',
  ),
}

export const pay = {
  title: text('Chuyển khoản', 'Make the transfer'),
  restTitle: text('Chuyển nốt phần còn thiếu', 'Transfer the rest'),
  lead: message(
    'Chuyển {amount} đồng trước khi hết ngày {date}.',
    'Transfer {amount} VND by the end of {date}.',
  ),
  late: message(
    'Hạn nộp tiền đã hết vào ngày {date}. Hãy hỏi bộ phận nhân sự trước khi chuyển tiền.',
    'The deadline passed on {date}. Ask HR before you transfer anything.',
  ),
  split: message(
    'Số tiền vượt hạn mức chuyển nhanh, nên được chia thành {count} lần. Bạn cũng có thể chuyển một lần bằng chuyển khoản thường, có thể mất một ngày làm việc.',
    'The amount is over the limit for an instant transfer, so it is split into {count}. You can instead make one ordinary transfer, which may take a working day.',
  ),
  which: text('Lần chuyển', 'Transfer'),
  part: message('Lần {number}/{count}: {amount} đồng', '{number} of {count}: {amount} VND'),
  qr: message('Mã VietQR chuyển {amount} đồng', 'VietQR code for {amount} VND'),
  saveQr: text('Lưu ảnh mã QR', 'Save the QR code'),
  qrHint: text(
    'Lưu ảnh, rồi trong ứng dụng ngân hàng chọn Quét QR và mở ảnh vừa lưu.',
    'Save the image. In your banking app, choose Scan QR and open it.',
  ),
  sameBeneficiary: message(
    'Ứng dụng ngân hàng phải hiện đúng người thụ hưởng {name}. Nếu hiện tên khác, đừng chuyển và hãy báo công ty.',
    'Your banking app must show {name} as the beneficiary. If it shows another name, do not pay, and tell the company.',
  ),
  beneficiary: text('Người thụ hưởng', 'Beneficiary'),
  bank: text('Ngân hàng', 'Bank'),
  account: text('Số tài khoản', 'Account number'),
  amount: text('Số tiền', 'Amount'),
  total: text('Tổng còn phải nộp', 'Total still due'),
  memo: text('Nội dung chuyển khoản', 'Transfer memo'),
  deadline: text('Hạn nộp', 'Deadline'),
  memoHint: text(
    'Giữ nguyên nội dung này, và kiểm tra ứng dụng ngân hàng không cắt bớt.',
    'Keep this memo as it is, and check that your banking app has not cut it short.',
  ),
  delay: text(
    'Tiền có thể chỉ hiện ở đây sau khi công ty đối chiếu sao kê. Nếu đã chuyển, đừng chuyển lại.',
    'Money may show here only after the company checks its statement. If you have paid, do not pay again.',
  ),
  summary: text('Tiền của bạn', 'Your money'),
  received: text('Đã nhận', 'Received'),
  due: text('Còn phải nộp', 'Still due'),
  refundOwed: text('Sẽ được hoàn lại', 'To be refunded'),
  refunded: text('Đã hoàn lại', 'Refunded'),
  refundHint: text(
    'Tiền được hoàn sau khi tài khoản phong tỏa được giải tỏa.',
    'Refunds are paid once the escrow account is released.',
  ),
}

export const holding = {
  title: text('Cổ phiếu của bạn', 'Your shares'),
  locked: text('Bị hạn chế', 'Locked'),
  free: text('Được chuyển nhượng', 'Free to transfer'),
  releases: text('Lịch giải tỏa', 'When they are released'),
  byProgramme: text('Theo chương trình', 'By programme'),
  otherOffer: message(
    'Bạn được mua {shares} cổ phiếu trong “{programme}”, đến hết ngày {date}.',
    'You are offered {shares} shares in “{programme}”, until the end of {date}.',
  ),
  openOffer: text('Xem quyền mua', 'See the offer'),
  pastTitle: text('Cổ phiếu ESOP của bạn', 'Your ESOP shares'),
  sharesToSellBack: message(
    'Bạn phải bán lại {shares} cổ phiếu cho công ty. Bộ phận nhân sự sẽ hướng dẫn thủ tục.',
    'You must sell {shares} shares back to the company. HR will tell you how.',
  ),
  untracked: text(
    'Sổ này không theo dõi việc bạn bán cổ phiếu đã được giải tỏa.',
    'This register does not follow sales of released shares.',
  ),
  download: text('Tải giấy xác nhận sở hữu (PDF)', 'Download a statement of holding (PDF)'),
  tax: text('Ước tính thuế khi bán', 'Estimate the tax on a sale'),
  sharesSold: text('Số cổ phiếu bán', 'Shares to sell'),
  salePrice: text('Giá bán một cổ phiếu (đồng)', 'Sale price of a share (VND)'),
  mostShares: message('Nhập một số từ 1 đến {most}.', 'Enter a number from 1 to {most}.'),
  onSale: text('Thuế chuyển nhượng (0,1%)', 'Tax on the sale (0.1%)'),
  onBenefit: text('Khấu trừ trên phần ưu đãi (10%)', 'Withheld on the benefit (10%)'),
  net: text('Còn lại, chưa trừ phí môi giới', 'Left, before broker’s fees'),
  basis: message(
    'Theo {citation}, tính phần ưu đãi là mệnh giá trừ số tiền bạn đã trả. Nếu công ty hạch toán số khác thì dùng số đó. Đây không phải tư vấn thuế hay pháp lý.',
    'Under {citation}, taking the benefit as par less what you paid. If the company booked another figure, that one counts. This is not tax or legal advice.',
  ),
}

export const refund = {
  title: text('Tài khoản nhận tiền hoàn', 'Your account for the refund'),
  lead: text(
    'Nên dùng chính tài khoản đã chuyển tiền, đứng tên bạn.',
    'The account that you paid from, in your own name, is best.',
  ),
  holder: text('Tên chủ tài khoản', 'Account holder'),
  save: text('Gửi tài khoản cho kế toán', 'Send it to the accountant'),
  change: text('Đổi tài khoản', 'Change the account'),
}

export const timeline = {
  title: text('Tiến trình', 'Where things stand'),
  received: message('Đã nhận đơn ngày {date}', 'Form received on {date}'),
  toPay: message('Nộp {amount} đồng, hạn {date}', 'Pay {amount} VND by {date}'),
  paid: message('Đã thanh toán {amount} đồng', '{amount} VND paid'),
  paidPart: message('Đã nhận {amount} đồng, chưa đủ', '{amount} VND received, which is short'),
  toIssue: message('Phát hành cổ phiếu, dự kiến sau {date}', 'Shares to be issued after {date}'),
  issued: message('Đã phát hành cổ phiếu ngày {date}', 'Shares issued on {date}'),
  toRefund: message('Chờ hoàn {amount} đồng', '{amount} VND to be refunded'),
  refunded: message('Đã hoàn {amount} đồng', '{amount} VND refunded'),
  expectedRelease: message('Giải tỏa, dự kiến từ {date}', 'Release expected from {date}'),
  release: message('Đợt giải tỏa tới: {date}', 'Next release: {date}'),
  released: text('Đã hết thời gian hạn chế', 'The lock-up has ended'),
}
