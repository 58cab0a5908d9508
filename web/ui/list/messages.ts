import { message, text } from '../../../shared/core/language.ts'

export const source = {
  stored: text('danh sách đã lưu', 'the saved roster'),
  drop: text(
    'Kéo tệp danh sách vào đây: Excel, CSV hoặc văn bản, tối đa 10 MB và 20.000 người.',
    'Drop a staff list here: Excel, CSV or text, up to 10 MB and 20,000 people.',
  ),
  chooseFile: text('Chọn tệp', 'Choose a file'),
  paste: text('Dán từ bảng tính', 'Paste cells'),
  pasteLabel: text(
    'Các ô đã sao chép, kể cả dòng tiêu đề',
    'The copied cells, with their header row',
  ),
  usePasted: text('Dùng các ô này', 'Use these cells'),
  pasted: text('Các ô đã dán', 'Pasted cells'),
  sample: text('Thử danh sách mẫu (hư cấu)', 'Try an invented sample'),
  sampleName: text(
    'Danh sách mẫu, mọi tên và số đều là hư cấu',
    'A sample list, with invented names and numbers',
  ),
  template: text('Tải mẫu Excel', 'Download the Excel template'),
  current: message('Đang dùng: {name}', 'In use: {name}'),
  stages: {
    reading: text('Đang đọc tệp…', 'Reading the file…'),
    checking: text('Đang kiểm tra từng dòng…', 'Checking each row…'),
    calculating: text('Đang tính…', 'Calculating…'),
    exporting: text('Đang tạo tệp…', 'Writing the file…'),
  },
}

export const mapping = {
  title: text('Cách đọc tệp', 'How the file is read'),
  unknownValues: text(
    'Chọn một lần, áp dụng cho mọi dòng có cùng giá trị.',
    'Pick once, for every row that has the same value.',
  ),
  countsAs: message('“{value}” được tính là', '“{value}” counts as'),
  columns: text('Mỗi cột trong tệp là gì?', 'What is each column of the file?'),
  column: message('Cột {letter}: {title}', 'Column {letter}: {title}'),
  unused: text('Không dùng', 'Not used'),
  sheet: text('Trang tính', 'Sheet'),
  headerRow: text('Dòng tiêu đề', 'Header row'),
  dateOrder: text('Thứ tự ngày tháng', 'Date order'),
  dateOrders: {
    'day-first': text('Ngày/tháng/năm', 'Day/month/year'),
    'month-first': text('Tháng/ngày/năm', 'Month/day/year'),
  },
  decimalMark: text('Dấu thập phân', 'Decimal mark'),
  decimalMarks: {
    ',': text('Dấu phẩy: 1.234,5', 'Comma: 1.234,5'),
    '.': text('Dấu chấm: 1,234.5', 'Point: 1,234.5'),
  },
  automatic: text('Tự nhận biết', 'Automatic'),
}

export const results = {
  pool: text('Số phát hành', 'Pool'),
  allocated: text('Đã phân bổ', 'Allocated'),
  unallocated: text('Chưa phân bổ', 'Unallocated'),
  over: text('Vượt số phát hành', 'Over the pool'),
  eligible: text('Đủ điều kiện', 'Eligible'),
  proceeds: text('Thành tiền (đồng)', 'Amount (VND)'),
  people: text('Từng người', 'Each person'),
  ineligible: text('Không đủ điều kiện', 'Not eligible'),
  adjusted: message('Công thức: {shares}', 'Formula: {shares}'),
  nobodyFound: text('Không có ai khớp với từ khóa.', 'Nobody matches the search.'),
  byTitle: text('Theo chức vụ', 'By title'),
  byEmployer: text('Theo công ty', 'By employer'),
  live: text('Kết quả của từng người', 'Each person’s result'),
  provisional: text('Kết quả tạm, chưa dùng được', 'A partial result, not yet for use'),
  liveNeedsList: text(
    'Chọn một danh sách để xem kết quả ngay khi bạn sửa.',
    'Choose a list to see the result as you edit.',
  ),
  liveNeedsMending: text(
    'Kết quả sẽ hiện khi hết lỗi.',
    'The result shows once the faults are mended.',
  ),
  byDepartment: text('Theo phòng ban', 'By department'),
  concentration: text('Mức độ tập trung', 'Concentration'),
  others: text('Còn lại', 'All others'),
  unnamed: text('Không ghi', 'Not given'),
  topTenth: message(
    '{people} người được nhiều nhất (trong {total} người) nắm {percent}% số cổ phiếu.',
    'The top {people} of {total} people have {percent}% of the shares.',
  ),
  curveAxis: text('Người, từ nhiều đến ít', 'People, largest first'),
  exportXlsx: text('Xuất Excel', 'Export to Excel'),
  exportCsv: text('Xuất CSV', 'Export as CSV'),
}
