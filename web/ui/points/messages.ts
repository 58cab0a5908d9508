import { message, text } from '../../../shared/core/language.ts'
import { labels } from '../../../shared/points/messages.ts'

export const words = {
  pick: text('Những cột nào ảnh hưởng đến số cổ phiếu?', 'Which columns matter?'),
  needsList: text(
    'Chọn danh sách nhân viên trước. Các cột của nó sẽ hiện ở đây.',
    'Choose the staff list first. Its columns will show here.',
  ),
  noColumns: text(
    'Danh sách không có cột nào để tính điểm, như chức vụ, ngày vào làm hay xếp loại.',
    'The list has no column to give points for, such as a title, a start date or a rating.',
  ),
  equal: text(
    'Khi chưa chọn cột nào, mọi người được như nhau.',
    'With no column chosen, everyone gets the same.',
  ),
  role: text('Dùng cột này để', 'Use this column to'),
  roles: {
    factor: text('Tính điểm', 'Give points'),
    percent: text('Chia nhóm theo %', 'Split the pool by %'),
    quantity: text('Chia nhóm theo số cổ phiếu', 'Split the pool by shares'),
    filter: text('Chỉ loại trừ', 'Only exclude'),
  },
  figures: {
    factor: text('Hệ số hoặc điểm', 'Coefficient or points'),
    percent: text('Phần của nhóm (%)', 'The group’s part (%)'),
    quantity: text('Số cổ phiếu của nhóm', 'The group’s shares'),
  },
  about: message('{what}: {value}', '{what}: {value}'),
  people: message('{people} người', 'People: {people}'),
  blank: text('(để trống)', '(blank)'),
  exclude: text('Loại trừ', 'Exclude'),
  weight: text('Tỷ trọng (%)', 'Weight (%)'),
  scoring: text('Cách tính', 'Counted'),
  scorings: {
    itself: text('Lấy chính con số', 'As the figure itself'),
    from: text('Theo bậc, từ mốc trở lên', 'In bands, from each edge'),
    over: text('Theo bậc, trên mốc', 'In bands, over each edge'),
    values: text('Mỗi giá trị một hệ số', 'With a coefficient for each value'),
  },
  firstBand: text('Bậc thấp nhất', 'The lowest band'),
  edges: {
    service: { from: text('Từ số năm', 'From years'), over: text('Trên số năm', 'Over years') },
    number: { from: text('Từ', 'From'), over: text('Trên', 'Over') },
  },
  addBand: text('Thêm bậc', 'Add a band'),
  least: {
    service: text('Loại người dưới số năm', 'Exclude those with fewer years than'),
    number: text('Loại người dưới mức', 'Exclude those under'),
  },
  referenceDate: text('Tính thâm niên đến ngày', 'Count service to'),
  settings: text('Ghép điểm, mức tối đa và làm tròn', 'Combining, the cap and rounding'),
  combination: text('Ghép các cột', 'Combine the columns'),
  combinations: {
    multiply: text('Nhân các hệ số', 'Multiply them'),
    add: text('Cộng các điểm', 'Add them'),
    weigh: text('Mỗi cột một tỷ trọng', 'Weight each as a part of the pool'),
  },
  cap: text('Tối đa mỗi người (cổ phiếu)', 'At most for each (shares)'),
  capHint: text(
    'Phần vượt mức tối đa được chia cho tất cả những người còn lại, theo tỷ lệ.',
    'What passes the cap goes to all the others, in proportion.',
  ),
  unit: text('Làm tròn xuống đến bội số của', 'Round down to a multiple of'),
  remainder: text('Số cổ phiếu lẻ giao cho', 'The remainder goes to'),
  nobody: text('Không giao cho ai', 'Nobody'),
}

export const POINTS_START = {
  id: 'points',
  label: labels.rules,
  summary: text(
    'Chọn các cột trong danh sách nhân viên, rồi điền hệ số. Không cần gõ công thức.',
    'Pick the staff list’s columns, and fill in coefficients. Nobody types a formula.',
  ),
}
