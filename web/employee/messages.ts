import { message, text } from '../../shared/language.ts'

export const door = {
  brand: text('Đăng ký mua cổ phiếu ESOP', 'ESOP share subscription'),
  title: text('Xác nhận đúng là bạn', 'Confirm that it is you'),
  label: text(
    '4 ký tự cuối của số căn cước hoặc hộ chiếu',
    'The last 4 characters of your ID or passport number',
  ),
  hint: text('Theo giấy tờ mà bạn đã nộp cho bộ phận nhân sự.', 'From the document that you gave to HR.'),
  continue: text('Tiếp tục', 'Continue'),
  cannotOpen: text('Không mở được liên kết này', 'This link cannot be opened'),
  signedOut: text('Bạn đã thoát', 'You have signed out'),
  signedOutAdvice: text(
    'Dùng lại liên kết cá nhân của bạn bất cứ khi nào cần.',
    'Use your personal link again whenever you need it.',
  ),
  signOut: text('Thoát', 'Sign out'),
  contact: message('Cần hỗ trợ? {contact}', 'Need help? {contact}'),
}

export const offer = {
  title: text('Quyền mua cổ phiếu của bạn', 'Your share offer'),
  roundTitle: text('Bạn được mua thêm cổ phiếu', 'You are offered more shares'),
  round: message(
    'Đây là lần phân phối lại thứ {round} số cổ phiếu chưa bán hết.',
    'This is round {round} of redistributing unsold shares.',
  ),
  entitlement: text('Bạn được mua', 'You may buy'),
  price: text('Giá một cổ phiếu', 'Price of a share'),
  free: text('Miễn phí', 'Free'),
  total: text('Nếu mua hết', 'If you buy them all'),
  registerBy: text('Đăng ký đến hết ngày', 'Register by the end of'),
  payBy: text('Nộp tiền đến hết ngày', 'Pay by the end of'),
  demand: text(
    'Bạn có thể đăng ký nhiều hơn. Phần vượt chỉ được mua nếu tổng đăng ký của mọi người không vượt số phát hành, và bạn sẽ biết khi chốt đăng ký.',
    'You may request more. You get the excess only if everyone’s requests fit in the pool, and you will see the result when registration closes.',
  ),
  why: text('Vì sao là con số này?', 'Why this figure?'),
  conditions: text('Điều kiện kèm theo', 'The conditions'),
  personal: text(
    'Quyền mua này không được chuyển cho người khác. Bạn có thể mua một phần hoặc từ chối.',
    'This right to buy cannot be passed to anyone else. You may buy part, or decline.',
  ),
  start: text('Điền đơn đăng ký', 'Fill in the form'),
  decline: text('Tôi không mua', 'I do not want to buy'),
  early: message(
    'Đợt đăng ký mở từ ngày {date}. Hãy quay lại liên kết này vào ngày đó.',
    'Registration opens on {date}. Come back to this link then.',
  ),
}

export const form = {
  title: text('Đơn đăng ký mua cổ phiếu', 'Share subscription form'),
  to: message('Kính gửi: Hội đồng quản trị {issuer}', 'To the board of directors of {issuer}'),
  company: text('Công ty', 'the company'),
  kept: text(
    'Những gì bạn nhập được giữ trên máy này cho đến khi gửi.',
    'What you type is kept on this device until you submit.',
  ),
  about: text('Thông tin của bạn', 'About you'),
  name: text('Họ và tên', 'Full name'),
  department: text('Phòng/Ban/Bộ phận', 'Department'),
  jobTitle: text('Chức vụ', 'Job title'),
  idNumber: text('Số CMND/CCCD/Hộ chiếu', 'ID or passport number'),
  idIssuedOn: text('Ngày cấp', 'Date of issue'),
  dateHint: text('Ví dụ 15/08/2021 hoặc 15082021', 'For example 15/08/2021 or 15082021'),
  idIssuedBy: text('Nơi cấp', 'Issued by'),
  useIssuer: message('Điền “{issuer}”', 'Fill in “{issuer}”'),
  address: text('Địa chỉ', 'Address'),
  phone: text('Số điện thoại', 'Phone number'),
  email: text('Email', 'Email'),
  securitiesAccount: text('Số tài khoản giao dịch chứng khoán', 'Securities trading account'),
  securitiesCompany: text('Tại công ty chứng khoán', 'At the securities company'),
  purchase: text('Số lượng đăng ký', 'Your subscription'),
  entitlement: text('Số cổ phiếu được mua theo Quy chế', 'Shares you may buy under the regulation'),
  shares: text('Số cổ phiếu đăng ký mua', 'Shares you subscribe for'),
  amount: text('Số tiền phải nộp', 'Amount to pay'),
  sharesInWords: message('Bằng chữ: {words} cổ phiếu', 'In Vietnamese words: {words} cổ phiếu'),
  amountInWords: message('Bằng chữ: {words} đồng', 'In Vietnamese words: {words} đồng'),
  excess: message(
    'Trước mắt bạn nộp {amount} đồng cho {shares} cổ phiếu. Phần vượt chỉ nộp nếu được chấp nhận khi chốt đăng ký.',
    'For now you pay {amount} VND for {shares} shares. You pay for the excess only if it is granted when registration closes.',
  ),
  commitmentsTitle: text('Tôi xin cam kết', 'My commitments'),
  commitments: text('Tôi cam kết cả bốn điều trên.', 'I make all four commitments above.'),
  signing: text('Ký đơn', 'Sign the form'),
  place: text('Nơi ký (tỉnh, thành phố)', 'Place of signing (province or city)'),
  date: text('Ngày ký', 'Date of signing'),
  signedName: text('Người đăng ký (gõ đầy đủ họ tên)', 'Subscriber (type your full name)'),
  next: text('Kiểm tra lại đơn', 'Check your answers'),
  back: text('Quay lại', 'Back'),
}

export const review = {
  title: text('Kiểm tra trước khi gửi', 'Check before you submit'),
  change: text('Sửa lại đơn', 'Change your answers'),
  signedName: text('Người đăng ký', 'Subscriber'),
  irrevocable: text(
    'Sau khi gửi, bạn không thể sửa hay rút đơn.',
    'Once you submit, you cannot change or withdraw the form.',
  ),
  submit: message('Gửi đơn mua {shares} cổ phiếu', 'Submit for {shares} shares'),
  declineTitle: text('Bạn chắc chắn không mua?', 'Are you sure that you do not want to buy?'),
  declineWarning: message(
    'Bạn sẽ từ bỏ quyền mua {shares} cổ phiếu và không thể đổi ý. Số cổ phiếu này có thể được chia cho người khác.',
    'You give up the right to buy {shares} shares, and cannot change your mind. They may go to other people.',
  ),
  decline: text('Từ chối quyền mua', 'Decline the offer'),
}

export const result = {
  title: text('Đã nhận đơn của bạn', 'Your form has been received'),
  paidTitle: text('Bạn đã nộp đủ tiền', 'You have paid in full'),
  completedTitle: text('Đợt phát hành đã hoàn tất', 'The issuance is complete'),
  reference: text('Mã đơn', 'Reference'),
  submittedAt: text('Gửi lúc', 'Submitted at'),
  requested: text('Đã đăng ký', 'Requested'),
  confirmed: text('Được mua', 'Confirmed'),
  excessPending: message(
    '{shares} cổ phiếu đăng ký vượt sẽ được xét khi chốt đăng ký. Hãy quay lại trang này sau ngày {date}.',
    'The excess of {shares} shares will be decided when registration closes. Come back to this page after {date}.',
  ),
  fewer: text(
    'Số được mua thấp hơn số đăng ký, vì tổng đăng ký vượt số phát hành hoặc tiền chưa được nộp đủ trong hạn.',
    'You have fewer shares than you requested, because requests exceeded the pool or not all the money came in time.',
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
    'Tiền chỉ hiện ở đây sau khi công ty đối chiếu sao kê. Nếu đã chuyển, đừng chuyển lại.',
    'Money shows here only after the company checks its statement. If you have paid, do not pay again.',
  ),
  money: text('Tiền của bạn', 'Your money'),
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
  release: message('Giải tỏa từ {date}', 'Released on {date}'),
  owedBack: message(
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
