import { message, text } from '../core/language.ts'

export const emailWords = {
  test: {
    subject: text('Thư thử từ esop-vn', 'A test from esop-vn'),
    body: text('Hệ thống đã gửi được email.', 'Email works.'),
  },
  deadLink: text('Liên kết không còn hiệu lực', 'The link no longer opens'),
  unreached: text(
    'Không kết nối được máy chủ thư. Hãy kiểm tra địa chỉ, cổng và chứng chỉ của nó',
    'The mail server was not reached. Check its name, port and certificate',
  ),
  invitation: {
    subject: message('Quyền mua cổ phiếu: {programme}', 'Your share offer: {programme}'),
    lead: message(
      'Bạn có tên trong danh sách mua cổ phiếu của chương trình “{programme}”.',
      'You are on the list to buy shares in “{programme}”.',
    ),
  },
  reminder: {
    subject: message('Sắp hết hạn: {programme}', 'The deadline is near: {programme}'),
    lead: message(
      'Bạn chưa hoàn tất đăng ký hoặc nộp tiền cho chương trình “{programme}”.',
      'You have yet to answer or to pay in “{programme}”.',
    ),
  },
  offer: {
    subject: message(
      'Bạn được mời mua thêm cổ phiếu: {programme}',
      'More shares are offered to you: {programme}',
    ),
    lead: message(
      'Trong đợt phân phối lại của “{programme}”, bạn được mời mua {shares} cổ phiếu.',
      'In the redistribution of “{programme}”, you are offered {shares} shares.',
    ),
  },
  award: {
    subject: message('Cổ phiếu thưởng của bạn: {programme}', 'Your share award: {programme}'),
    lead: message(
      'Bạn được thưởng cổ phiếu trong chương trình “{programme}”.',
      'You are awarded shares in “{programme}”.',
    ),
  },
  holding: {
    subject: message('Cổ phiếu của bạn: {programme}', 'Your shares: {programme}'),
    lead: message(
      'Bạn có thể xem cổ phiếu của mình trong “{programme}” và các chương trình khác của công ty.',
      'You can see your shares in “{programme}”, and in the company’s other programmes.',
    ),
    advice: text(
      'Trang này ghi số cổ phiếu và ngày giải tỏa. Bạn không phải nộp tiền.',
      'The page shows how many you have, and when they are released. There is nothing to pay.',
    ),
  },
  releaseDue: {
    subject: message(
      'Sắp giải tỏa cổ phiếu ESOP ngày {date}: {company}',
      'ESOP shares are released on {date}: {company}',
    ),
    body: message(
      'Cổ phiếu ESOP của {company} đến hạn giải tỏa ngày {date}. Hãy ghi nhận những người đã nghỉ việc, rồi tải văn bản đề nghị và danh sách ở Sổ cổ phiếu của công ty.',
      'ESOP shares of {company} are due for release on {date}. Record anyone who has left, and then download the request and its list from the company’s register.',
    ),
  },
  deadlines: {
    paid: message(
      'Hạn đăng ký: {registration}. Hạn nộp tiền: {payment}.',
      'Register by {registration}, and pay by {payment}.',
    ),
    form: message(
      'Hãy gửi đơn nhận đến hết ngày {registration}.',
      'Accept them by {registration}.',
    ),
    automatic: message(
      'Bạn không cần làm gì để nhận. Nếu muốn từ chối, hãy trả lời đến hết ngày {registration}.',
      'You need do nothing to receive them. To decline, answer by {registration}.',
    ),
  },
  body: message(
    'Chào {name},\n\n{lead}\n{deadlines}\n\nĐây là liên kết riêng của bạn, xin đừng chuyển cho người khác:\n{url}\n\n{company}',
    'Dear {name},\n\n{lead}\n{deadlines}\n\nThis link is yours alone. Please do not pass it on:\n{url}\n\n{company}',
  ),
}

export const newsWords = {
  subject: message('{title}: {programme}', '{title}: {programme}'),
  titles: {
    received: text('Đã nhận đơn của bạn', 'Your form has been received'),
    payment: text('Đã nhận tiền của bạn', 'Your money has been received'),
    'account-changed': text('Tài khoản nhận tiền đã thay đổi', 'The account to pay has changed'),
    issued: text('Kết quả phát hành cổ phiếu của bạn', 'The shares issued to you'),
    refunded: text('Công ty đã hoàn tiền cho bạn', 'Your refund has been sent'),
    released: text('Cổ phiếu của bạn đến ngày giải tỏa', 'Your shares are due for release'),
  },
  short: text('Bạn còn thiếu tiền mua cổ phiếu', 'Your payment is short'),
  due: message('Bạn còn phải nộp {due} đồng.', '{due} VND is still due.'),
  dueBy: message(
    'Bạn còn phải nộp {due} đồng, đến hết ngày {date}. Cổ phiếu chưa được trả tiền sẽ mất.',
    '{due} VND is still due, by the end of {date}. Shares that are not paid for are lost.',
  ),
  lost: message(
    '{lost} cổ phiếu không được mua, vì tiền chưa nộp đủ. ',
    '{lost} were lost, for want of payment. ',
  ),
  refund: message(
    'Bạn sẽ được hoàn {refund} đồng. Bạn khai hoặc xem lại tài khoản nhận tiền trên trang của mình.',
    '{refund} VND will be refunded. You can give or check your account for it on your page.',
  ),
  settled: text('Bạn không có khoản nào phải nộp.', 'You owe nothing.'),
  received: message(
    'Công ty đã nhận đơn {reference}, đăng ký {shares} cổ phiếu. {balance}',
    'The company has your form {reference}, for {shares} shares. {balance}',
  ),
  payment: message(
    'Đến nay, sổ của công ty ghi bạn đã nộp {paid} đồng. {balance}',
    'So far, the company’s books show {paid} VND from you. {balance}',
  ),
  hr: text('bộ phận nhân sự', 'HR'),
  accountChanged: message(
    'Công ty đã đổi tài khoản nhận tiền mua cổ phiếu. Đừng dùng tài khoản hay mã QR cũ. Tiền đã chuyển vẫn được tính. Tài khoản mới chỉ có trên trang riêng của bạn. Nếu thấy bất thường, hãy hỏi {contact} trước khi chuyển.',
    'The company has changed the account that takes payments. Do not use the old account or QR code. What you have sent still counts. The new account is only on your own page. If in doubt, ask {contact} before you pay.',
  ),
  issued: message(
    'Đợt phát hành đã hoàn tất, và bạn được phát hành {shares} cổ phiếu. {lost}{balance}',
    'The issuance is complete, and {shares} shares are issued to you. {lost}{balance}',
  ),
  refunded: message(
    'Công ty đã hoàn cho bạn tổng cộng {amount} đồng.',
    'The company has refunded {amount} VND to you in all.',
  ),
  released: message(
    'Từ ngày {date}, {shares} cổ phiếu của bạn hết thời gian hạn chế. Bạn bán được sau khi tổ chức lưu ký ghi nhận.',
    'From {date}, {shares} of your shares are out of their lock-up. You can sell them once the depository has recorded that.',
  ),
  body: message(
    'Chào {name},\n\n{lead}\n\n{link}\n\n{company}',
    'Dear {name},\n\n{lead}\n\n{link}\n\n{company}',
  ),
  link: message(
    'Trang riêng của bạn, xin đừng chuyển cho người khác:\n{url}',
    'Your own page, which you should not pass on:\n{url}',
  ),
  noLink: text('Bộ phận nhân sự có thể cho bạn biết thêm.', 'HR can tell you more.'),
}
