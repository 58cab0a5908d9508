import { error } from '../../../shared/core/findings.ts'
import { message, text } from '../../../shared/core/language.ts'

export const source = {
  stored: text('danh sách đã lưu', 'the saved roster'),
  drop: text(
    'Kéo tệp danh sách vào đây: Excel, Word, CSV hoặc văn bản, tối đa 10 MB và 20.000 người.',
    'Drop a staff list here: Excel, Word, CSV or text, up to 10 MB and 20,000 people.',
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
  refused: message('Không đọc được: {name}', 'Could not be read: {name}'),
  forget: text('Đọc lại từ đầu', 'Read it afresh'),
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
  nationalities: {
    VN: text('Người Việt Nam', 'Vietnamese'),
    yes: text('Người nước ngoài', 'A foreign national'),
  },
  addToRules: text('Thêm vào quy chế', 'Add to the rules'),
  added: text('Đã thêm vào quy chế', 'Added to the rules'),
  like: text('Áp dụng giống như', 'Treat it like'),
  likeHint: text(
    'Dùng cho mọi điều kiện, và cho các số để trống bên dưới.',
    'For every condition, and for the figures left blank below.',
  ),
  likeNeeded: error(
    'required',
    'Hãy chọn một mục có sẵn, và chỉ nhập số vào các ô còn lại.',
    'Choose a known one, and enter only numbers in the other boxes.',
  ),
  leaveOut: message(
    'Bỏ {people} người đã nghỉ việc khỏi danh sách',
    'Leave out those who have left ({people})',
  ),
  leaversOut: text(
    'Những người đã nghỉ việc không được tính.',
    'Those who have left are not counted.',
  ),
  countLeavers: text('Tính lại những người này', 'Count them again'),
  sheets: text('Các trang tính được đọc thành một danh sách', 'The sheets to read as one list'),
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

export const grid = {
  title: text('Trang tính như đã đọc', 'The sheet as it was read'),
  lead: text(
    'Đổi ý nghĩa của cột ở trên cùng, và loại của dòng ở bên trái. Bấm vào một ô để sửa.',
    'Change a column’s meaning at its top, and a row’s kind at its left. Press a cell to mend it.',
  ),
  onlyMarked: text('Chỉ các dòng cần xem', 'Only the rows to look at'),
  row: text('Dòng', 'Row'),
  kinds: {
    title: text('Phía trên bảng', 'Above the table'),
    headings: text('Tiêu đề', 'Header'),
    header: text('Tiêu đề phụ', 'Further header'),
    person: text('Người', 'Person'),
    doubtful: text('Chưa rõ', 'Doubtful'),
    section: text('Tên đơn vị', 'Section'),
    total: text('Dòng cộng', 'Total'),
    note: text('Ghi chú', 'Note'),
    leaver: text('Đã nghỉ việc', 'Has left'),
    skip: text('Bỏ qua', 'Skip'),
  },
  mend: message('Sửa ô {cell}', 'Mend cell {cell}'),
  content: text('Nội dung', 'Content'),
  fileStays: text('Tệp của bạn không thay đổi.', 'Your file does not change.'),
  restore: text('Dùng lại nội dung trong tệp', 'Go back to what the file has'),
  useValue: text('Dùng nội dung này', 'Use this'),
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
