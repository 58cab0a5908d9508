import { message, text } from '../../../shared/core/language.ts'

export const words = {
  stages: text('Giai đoạn', 'Stages'),
  next: text('Việc tiếp theo', 'Next'),
  toDo: text('Việc cần làm', 'To do'),
  attention: text('Cần xử lý', 'Needs attention'),
  nothing: text('Hiện không có việc nào chờ bạn.', 'Nothing is waiting for you.'),
  others: {
    hr: text('Việc của nhân sự', 'For HR'),
    accountant: text('Việc của kế toán', 'For the accountant'),
  },
  done: text('Đã xong', 'Done'),
  undo: text('Hiện lại các việc pháp lý đã đánh dấu', 'Bring back the duties that were ticked off'),
  deadline: text('Hạn của giai đoạn này', 'This stage’s deadline'),
  daysLeft: message('{date}, còn {days} ngày', '{date}, days left: {days}'),
  today: message('{date}, hôm nay', '{date}, today'),
  late: message('{date}, đã qua {days} ngày', '{date}, days past: {days}'),
  funnel: text('Từ lời mời đến nộp tiền', 'From invited to paid'),
  steps: {
    listed: text('Trong danh sách', 'On the list'),
    invited: text('Đã mời', 'Invited'),
    opened: text('Đã xem', 'Opened'),
    subscribed: text('Đã đăng ký', 'Subscribed'),
    paid: text('Đã nộp tiền', 'Paid'),
  },
  money: text('Tiền về theo ngày (đồng)', 'Money received by day (VND)'),
  noMoney: text('Chưa ghi sổ khoản tiền nào.', 'No money has been booked yet.'),
  received: text('Đã nhận (đồng)', 'Received (VND)'),
  due: text('Còn thiếu (đồng)', 'Due (VND)'),
  toRegister: text('Mở sổ cổ phiếu của công ty', 'Open the company’s register'),
}
