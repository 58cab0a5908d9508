import { message, text } from '../core/language.ts'

export const emailWords = {
  interrupted: text('Bị gián đoạn khi đang gửi', 'Interrupted while sending'),
  deadLink: text('Liên kết không còn hiệu lực', 'The link no longer opens'),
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
    'Chào {name},\n\n{lead}\n{deadlines}\n\nĐây là liên kết riêng của bạn, xin đừng chuyển cho người khác:\n{url}',
    'Dear {name},\n\n{lead}\n{deadlines}\n\nThis link is yours alone. Please do not pass it on:\n{url}',
  ),
}
