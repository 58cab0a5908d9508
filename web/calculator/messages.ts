import { message, text } from '../../shared/core/language.ts'

export const front = {
  title: text(
    'Tính cổ phiếu ESOP, chính xác đến từng cổ phiếu',
    'Work out an ESOP, exact to the share',
  ),
  privacy: text(
    'Mọi phép tính chạy ngay trong trình duyệt của bạn. Danh sách nhân viên không rời khỏi máy này.',
    'Everything runs in your browser. A staff list never leaves this machine.',
  ),
  regulation: text(
    'Chọn cách chia, hoặc một quy chế đã công bố',
    'Choose how to divide, or a published regulation',
  ),
  own: text('Quy chế của bạn', 'Your own regulation'),
  ownSummary: message(
    'Sửa từ mẫu {preset}, và lưu trên máy này.',
    'Edited from {preset}, and kept on this machine.',
  ),
  replaceOwn: text(
    'Bản sửa này sẽ thay quy chế bạn đã lưu trên máy. Vẫn tiếp tục?',
    'This edit replaces the regulation that you kept on this machine. Go on?',
  ),
  uses: text('Cách dùng', 'Uses'),
  tabs: {
    one: text('Tôi được bao nhiêu?', 'What would I get?'),
    list: text('Cả danh sách', 'A whole list'),
    whatif: text('Nếu thay đổi thì sao?', 'What if?'),
    audit: text('Đối chiếu danh sách đã công bố', 'Audit a published list'),
  },
  invalid: text(
    'Quy chế hoặc điều khoản đang có lỗi. Hãy sửa ở mục “Nếu thay đổi thì sao?”.',
    'The rules or terms have a fault. Mend it under “What if?”.',
  ),
  readings: text(
    'Cách hiểu các điều khoản chưa rõ của quy chế này',
    'How this regulation’s unclear clauses were read',
  ),
}

export const one = {
  example: text(
    'Ví dụ có sẵn là của một người hư cấu. Hãy thay bằng thông tin của bạn.',
    'The example is of an invented person. Put in your own details.',
  ),
  about: text('Về bạn', 'About you'),
  asOf: message('Tính tại ngày chốt {date}.', 'As of the reference date, {date}.'),
  dependsOnOthers: text(
    'Kết quả còn tùy vào tất cả những người khác, nên đây là ước tính theo giả định sau. Bạn có thể sửa.',
    'The result depends on everyone else, so it is an estimate on this assumption, which you can change.',
  ),
  assumptionTooSmall: text(
    'Tổng giả định nhỏ hơn phần của riêng bạn. Hãy tăng lên.',
    'The assumed total is less than your own part of it. Raise it.',
  ),
  result: text('Kết quả', 'The result'),
  fillIn: text(
    'Điền thông tin của bạn để xem số cổ phiếu, số tiền và lời giải thích.',
    'Fill in the fields to see the shares, the cost and the explanation.',
  ),
  cost: message(
    '{cost} đồng, với giá {price} đồng một cổ phiếu',
    '{cost} VND, at {price} VND a share',
  ),
  ineligible: text('Không đủ điều kiện', 'Not eligible'),
  demand: text(
    'Nếu tổng đăng ký không vượt số phát hành, bạn được mua đủ số mình đăng ký.',
    'If requests fit in the pool, you get all that you request.',
  ),
  remainder: message('{label} còn nhận thêm số cổ phiếu lẻ.', '{label} also takes the remainder.'),
  link: text(
    'Liên kết tới phép tính này (không có tên hay số giấy tờ)',
    'A link to this calculation (with no name or ID number)',
  ),
  linkShown: text('Dùng để gửi hoặc lưu lại', 'To send or keep'),
}

export const whatIf = {
  list: text('Thử trên danh sách nào?', 'On which list?'),
  terms: text('Số lượng, giá và điều khoản', 'Pool, price and terms'),
  rules: text('Quy chế', 'The rules'),
  comparison: text('Ai được thêm, ai bị giảm', 'Who gains and who loses'),
  needsList: text(
    'Chọn một danh sách, hoặc thử danh sách mẫu, rồi sửa số lượng, giá hay bất kỳ bảng nào.',
    'Choose a list or try the sample, then change the pool, the price or any table.',
  ),
  needsBoth: text(
    'Danh sách phải tính được theo cả quy chế dùng làm mốc và quy chế đã sửa.',
    'The list must calculate under both the baseline and the edited rules.',
  ),
  against: message('So với mốc: {label}', 'Against the baseline: {label}'),
  pin: text('Lấy bản hiện tại làm mốc', 'Make this the baseline'),
  unchanged: text('Chưa ai thay đổi so với mốc.', 'Nobody differs from the baseline yet.'),
  gain: text('Được thêm', 'Gain'),
  lose: text('Bị giảm', 'Lose'),
  same: text('Không đổi', 'Unchanged'),
  allocated: text('Tổng phân bổ', 'Total allocated'),
  before: text('Trước', 'Before'),
  after: text('Sau', 'After'),
  change: text('Chênh lệch', 'Change'),
  costChange: text('Chênh lệch tiền', 'Change in cost'),
}

export const audit = {
  lead: text(
    'Chọn tệp có cột số cổ phiếu đã phân bổ. Từng người được so với quy chế, và từng dòng cộng được cộng lại.',
    'Choose a file with a column of allocated shares. Each person is compared with the rules, and each subtotal is added up again.',
  ),
  noColumn: text(
    'Danh sách này không có cột số cổ phiếu đã phân bổ. Nếu có, hãy chỉ ra cột đó ở “Cách đọc tệp”.',
    'This list has no column of allocated shares. If it does, point it out under “How the file is read”.',
  ),
  matching: message(
    '{matching} trên {people} người khớp với quy chế',
    '{matching} of {people} people match the rules',
  ),
  subtotals: message(
    '{right} trên {checked} dòng cộng khớp với các dòng chi tiết.',
    '{right} of {checked} subtotals add up.',
  ),
  differences: text('Những người không khớp', 'People who differ'),
  subtotalDifferences: text('Những dòng cộng không khớp', 'Subtotals that do not add up'),
  row: text('Dòng', 'Row'),
  heading: text('Mục', 'Heading'),
  published: text('Đã công bố', 'Published'),
  calculated: text('Theo quy chế', 'By the rules'),
  sumOfRows: text('Cộng các dòng', 'Sum of its rows'),
}
