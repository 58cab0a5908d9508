import { message, text } from '../../shared/core/language.ts'

export const access = {
  brand: text('Đăng ký cổ phiếu ESOP', 'ESOP share subscription'),
  title: text('Xác nhận đúng là bạn', 'Confirm that it is you'),
  label: text(
    '4 ký tự cuối của số căn cước hoặc hộ chiếu',
    'The last 4 characters of your ID or passport number',
  ),
  hint: text(
    'Theo giấy tờ mà bạn đã nộp cho bộ phận nhân sự.',
    'From the document that you gave to HR.',
  ),
  continue: text('Tiếp tục', 'Continue'),
  cannotOpen: text('Không mở được liên kết này', 'This link cannot be opened'),
  signedOut: text('Bạn đã thoát', 'You have signed out'),
  signedOutAdvice: text(
    'Dùng lại liên kết cá nhân của bạn bất cứ khi nào cần.',
    'Use your personal link again whenever you need it.',
  ),
  sentBy: message(
    'Đây là trang cổ phiếu dành cho người lao động của {company}. Trang này không bao giờ hỏi mật khẩu hay mã OTP ngân hàng.',
    'This is the share page for employees of {company}. It never asks for a banking password or code.',
  ),
  hr: text('Hãy hỏi bộ phận nhân sự.', 'Ask HR.'),
  signOut: text('Thoát', 'Sign out'),
  contact: message('Cần hỗ trợ? {contact}', 'Need help? {contact}'),
}

export const offer = {
  title: text('Quyền mua cổ phiếu của bạn', 'Your share offer'),
  roundTitle: text('Bạn được mua thêm cổ phiếu', 'You are offered more shares'),
  round: message(
    'Đây là đợt phân phối lại lần {round} số cổ phiếu chưa bán hết.',
    'This is round {round} of redistributing unsold shares.',
  ),
  entitlement: text('Bạn được mua', 'You may buy'),
  price: text('Giá một cổ phiếu', 'Price of a share'),
  free: text('Miễn phí', 'Free'),
  total: text('Nếu mua hết', 'If you buy them all'),
  reopened: message(
    'Đơn của bạn đã được mở lại. Hãy trả lời lại trước khi hết ngày {date}. Tiền đã nộp, nếu có, vẫn được tính cho đơn mới.',
    'Your form has been reopened. Answer again by the end of {date}. Anything that you have paid counts toward the new form.',
  ),
  registerBy: text('Đăng ký đến hết ngày', 'Register by the end of'),
  payBy: text('Nộp tiền đến hết ngày', 'Pay by the end of'),
  demand: text(
    'Bạn có thể đăng ký nhiều hơn. Phần vượt chỉ được mua nếu tổng đăng ký của mọi người không vượt số phát hành, và bạn sẽ biết khi chốt đăng ký.',
    'You may request more. You get the excess only if everyone’s requests fit in the pool, and you will see the result when registration closes.',
  ),
  alreadyYours: message(
    '{shares} cổ phiếu đã xác nhận vẫn là của bạn, dù bạn trả lời thế nào.',
    'The {shares} shares already confirmed stay yours, whatever you answer.',
  ),
  surplusCounts: text(
    'Tiền bạn nộp thừa được tính trước cho số mua thêm.',
    'What you overpaid counts toward the extra shares first.',
  ),
  whole: text('Nếu nhận đủ số này', 'If you take them all'),
  accountChanged: message(
    'Công ty đã đổi tài khoản nhận tiền. Đừng chuyển vào tài khoản cũ ({accounts}) hay dùng mã QR đã lưu. Tiền đã chuyển vẫn được tính.',
    'The company has changed the account to pay. Do not use the old one ({accounts}), or a QR code that you saved. What you have sent still counts.',
  ),
  why: text('Vì sao là con số này?', 'Why this figure?'),
  conditions: text('Điều kiện kèm theo', 'The conditions'),
  personal: text(
    'Quyền mua này không được chuyển cho người khác. Bạn có thể mua một phần hoặc từ chối.',
    'This right to buy cannot be passed to anyone else. You may buy part, or decline.',
  ),
  automatic: text(
    'Bạn không cần làm gì để nhận số cổ phiếu này. Chỉ điền đơn nếu muốn bổ sung thông tin lưu ký.',
    'You need do nothing to receive these shares. Fill in the form only to add your details for the depository.',
  ),
  declineBy: text('Có thể từ chối đến hết ngày', 'You may decline by the end of'),
  addDetails: text('Bổ sung thông tin lưu ký', 'Add details for the depository'),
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
  suggestion: message('Điền “{value}”', 'Fill in “{value}”'),
  known: text(
    'Đây là thông tin công ty đã có. Nếu vẫn đúng, bạn không cần nhập lại.',
    'This is what the company has. If it is still right, you need not type it again.',
  ),
  editDetails: text('Sửa thông tin của tôi', 'Change my details'),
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

export const card = {
  lead: text(
    'Điền nhanh bằng mã QR trên thẻ căn cước. Ảnh được đọc ngay trên máy và không gửi đi.',
    'Fill this in from the QR code on your ID card. The picture is read on your phone, and is not sent.',
  ),
  camera: text('Chụp mã QR', 'Use the camera'),
  photo: text('Chọn ảnh', 'Choose a photo'),
  reading: text('Đang đọc ảnh…', 'Reading the picture…'),
  filled: text(
    'Đã điền từ thẻ. Hãy kiểm tra, nhất là địa chỉ.',
    'Filled in from the card. Check it, above all the address.',
  ),
  otherName: message(
    'Thẻ này mang tên {onCard}, còn danh sách ghi {name}. Vì vậy đơn chưa được điền.',
    'This card is in the name of {onCard}, and the list has {name}. So nothing was filled in.',
  ),
  useAnyway: text('Đây đúng là thẻ của tôi', 'It is my own card'),
  unread: text(
    'Không thấy mã QR của thẻ căn cước trong ảnh. Hãy chụp gần hơn và tránh lóa, hoặc tự nhập bên dưới.',
    'No ID card’s QR code was found. Take it closer and without glare, or type your details below.',
  ),
  unavailable: text(
    'Lúc này máy của bạn không đọc được mã. Hãy tự nhập bên dưới.',
    'Your phone cannot read the code just now. Type your details below.',
  ),
}

export const outlook = {
  unlocks: text('Dự kiến được chuyển nhượng từ', 'Expected to unlock'),
  estimate: text('Ước tính theo giá thị trường', 'An estimate at the market price'),
  marketPrice: message('Giá ngày {date}', 'Price on {date}'),
  discount: text('Giá của bạn thấp hơn', 'Your discount'),
  afterTax: text('Giá trị sau thuế', 'Value after tax'),
  gain: text('Hơn số tiền bỏ ra', 'More than you pay, by'),
  loss: text('Kém số tiền bỏ ra', 'Less than you pay, by'),
  caution: text(
    'Chỉ là ước tính, chưa trừ phí môi giới. Đến khi bạn được bán, giá có thể đã giảm.',
    'Only an estimate, before broker’s fees. The price may have fallen by the time that you can sell.',
  ),
}

export const files = {
  regulation: text('Đọc Quy chế (PDF)', 'Read the regulation (PDF)'),
  calendar: text('Thêm vào lịch', 'Add to my calendar'),
  cannotSave: text('Không lưu được?', 'Cannot save it?'),
  cannotSaveAdvice: text(
    'Trong Zalo hoặc Messenger, bấm dấu ba chấm ở góc màn hình và chọn mở bằng trình duyệt. Với mã QR, bạn cũng có thể chụp màn hình.',
    'In Zalo or Messenger, press the three dots in the corner and open the page in your browser. For a QR code, a screenshot works too.',
  ),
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

/** In place of the words above, where the shares are free. */
const award = {
  offer: {
    title: text('Cổ phiếu thưởng của bạn', 'Your share award'),
    roundTitle: text('Bạn được thưởng thêm cổ phiếu', 'You are awarded more shares'),
    entitlement: text('Bạn được nhận', 'You are awarded'),
    registerBy: text('Trả lời đến hết ngày', 'Answer by the end of'),
    personal: text(
      'Quyền này không được chuyển cho người khác. Bạn có thể nhận một phần hoặc từ chối.',
      'This award cannot be passed to anyone else. You may accept part, or decline.',
    ),
    decline: text('Tôi không nhận', 'I do not want them'),
  },
  form: {
    title: text('Đơn đăng ký nhận cổ phiếu', 'Form to accept shares'),
    entitlement: text('Số cổ phiếu được nhận theo Quy chế', 'Shares awarded under the regulation'),
    shares: text('Số cổ phiếu đăng ký nhận', 'Shares you accept'),
  },
  review: {
    submit: message('Gửi đơn nhận {shares} cổ phiếu', 'Accept {shares} shares'),
    declineTitle: text('Bạn chắc chắn không nhận?', 'Are you sure that you do not want them?'),
    declineWarning: message(
      'Bạn sẽ từ bỏ {shares} cổ phiếu thưởng và không thể đổi ý. Số cổ phiếu này có thể được chia cho người khác.',
      'You give up an award of {shares} shares, and cannot change your mind. They may go to other people.',
    ),
    decline: text('Từ chối nhận', 'Decline the award'),
  },
}
const purchase = { offer, form, review }

/** A page's words for an offer at this price. */
export function wordsFor<Page extends keyof typeof award>(
  page: Page,
  { price }: { price: number },
): (typeof purchase)[Page] {
  return price > 0 ? purchase[page] : { ...purchase[page], ...award[page] }
}
