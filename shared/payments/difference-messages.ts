import { error, warning } from '../core/findings.ts'

export const differenceFaults = {
  balanceDiffers: error(
    'bank-differs',
    'Số dư tài khoản {accountNumber} theo sao kê là {stated} đồng, còn theo sổ là {expected} đồng. Có thể thiếu một kỳ sao kê, hoặc có dòng bị ghi hai lần.',
    'Account {accountNumber} holds {stated} VND by its statement, and {expected} VND by the books. A statement may be missing, or a line booked twice.',
  ),
  claimMissing: error(
    'payment-not-on-statement',
    'Trong số tiền ghi thủ công cho “{personId}” ngày {date}, có {amount} đồng không có trên sao kê của ngày đó.',
    'Of what was recorded by hand for “{personId}” on {date}, {amount} VND is not on the statement that covers its day.',
  ),
  feedMissing: error(
    'payment-not-on-statement',
    'Khoản {amount} đồng do SePay báo ngày {date} không có trên sao kê của ngày đó.',
    'The {amount} VND that SePay reported on {date} is not on the statement that covers its day.',
  ),
  claimOfAnother: error(
    'possible-double-booking',
    'Khoản {amount} đồng ghi thủ công cho “{personId}” ngày {date} có số tham chiếu của một dòng sao kê đã ghi sổ riêng. Hãy gạch bỏ khoản ghi thủ công, và gán lại dòng đó nếu cần.',
    'The {amount} VND recorded by hand for “{personId}” on {date} has the reference of a bank line that is booked apart from it. Strike the entry out, and assign that line again if need be.',
  ),
  paidOut: error(
    'money-paid-out',
    'Đã có {amount} đồng rời tài khoản {accountNumber} mà vẫn được tính là tiền nộp. Nếu một khoản nộp đã được trả lại, hãy phân loại khoản ghi nợ là thu hồi khoản nộp đó.',
    '{amount} VND has left account {accountNumber} and still counts as paid. If a payment was sent back, record the debit as a reversal of that payment.',
  ),
  duplicate: error(
    'possible-double-booking',
    'Khoản {amount} đồng ngày {date} có thể đã được ghi sổ hai lần. Hãy xử lý ở mục Tiền nộp.',
    'The {amount} VND of {date} may have been booked twice. Decide it under Payments.',
  ),
  reversal: error(
    'possible-reversal',
    'Khoản ghi nợ {amount} đồng ngày {date} có thể là ngân hàng thu hồi tiền nộp. Hãy xử lý ở mục Tiền nộp.',
    'The debit of {amount} VND on {date} may have taken a payment back. Decide it under Payments.',
  ),
  claimUnconfirmed: warning(
    'payment-unconfirmed',
    'Chưa có sao kê nào xác nhận khoản {amount} đồng ghi thủ công cho “{personId}” ngày {date}.',
    'No statement has confirmed the {amount} VND recorded by hand for “{personId}” on {date}.',
  ),
  noStatement: warning(
    'no-statement',
    'Chưa ghi sổ sao kê nào, nên tiền nộp chưa được đối chiếu với ngân hàng.',
    'No statement has been booked, so the payments are not checked against the bank.',
  ),
  waitingElsewhere: warning(
    'waiting-elsewhere',
    'Một chương trình khác dùng tài khoản {accountNumber} còn {count} giao dịch chờ xử lý, có thể là tiền của chương trình này.',
    'Transfers that wait in another programme on account {accountNumber}, and may belong to this one: {count}.',
  ),
  gapBefore: warning(
    'statement-gap',
    'Sao kê này mở đầu với số dư {opening} đồng, nhưng sổ đang dừng ở {booked} đồng. Có thể thiếu một kỳ sao kê.',
    'This statement opens at {opening} VND, but the books end at {booked} VND. A statement may be missing.',
  ),
  gapRemains: warning(
    'statement-gap',
    'Sau khi ghi sao kê này, sổ có {expected} đồng, còn số dư mới nhất của ngân hàng là {stated} đồng. Có thể thiếu một kỳ sao kê.',
    'With this statement the books hold {expected} VND, and the bank’s latest balance is {stated} VND. A statement may be missing.',
  ),
}
