import { error, warning } from '../core/findings.ts'
import { message, text } from '../core/language.ts'

/** Faults in a rule document. The compiler puts the part's name in front of each. */
export const faults = {
  badName: error(
    'bad-name',
    'Tên phải bắt đầu bằng chữ cái và chỉ gồm chữ không dấu, chữ số hoặc dấu gạch dưới.',
    'A name starts with a letter and holds only unaccented letters, digits and underscores.',
  ),
  tooLarge: error(
    'rules-too-large',
    'Bộ quy tắc vượt giới hạn {limit} ký tự.',
    'The rules pass the limit of {limit} characters.',
  ),
  duplicateName: error(
    'duplicate-name',
    'Tên “{name}” đã được dùng.',
    'The name “{name}” is already taken.',
  ),
  unknownName: error(
    'unknown-name',
    'Không có cột hay bước nào tên “{name}”.',
    'No column or step is named “{name}”.',
  ),
  unknownFunction: error(
    'unknown-function',
    'Không có hàm “{name}”. Các hàm dùng được: {known}.',
    'There is no function “{name}”. The functions are: {known}.',
  ),
  unknownOption: error(
    'unknown-option',
    '“{column}” không có lựa chọn “{option}”.',
    '“{column}” has no option “{option}”.',
  ),
  ambiguousSpelling: error(
    'ambiguous-spelling',
    '“{spelling}” trùng với nhiều lựa chọn.',
    '“{spelling}” stands for more than one option.',
  ),
  cycle: error(
    'cycle',
    'Các bước phụ thuộc vòng tròn: {path}.',
    'The steps depend on each other in a cycle: {path}.',
  ),
  tooManyStepLevels: error(
    'steps-too-deep',
    'Các bước lồng nhau quá giới hạn {limit} tầng.',
    'The steps build on one another past the limit of {limit} levels.',
  ),
  dependsOnTotal: error(
    'cycle',
    'Điều kiện không được dùng một tổng, vì tổng chỉ tính được sau khi biết ai đủ điều kiện.',
    'A condition cannot use a total, because totals depend on who is eligible.',
  ),
  wrongType: error(
    'wrong-type',
    'Cần {expected} nhưng lại gặp {found}.',
    'It needs {expected} but has {found}.',
  ),
  wrongArguments: error(
    'wrong-arguments',
    'Hàm phải được viết dạng {usage}.',
    'The function is written {usage}.',
  ),
  syntax: error(
    'formula-syntax',
    'Không đọc được công thức ở ký tự thứ {position}.',
    'The formula cannot be read at character {position}.',
  ),
  emptyFormula: error('formula-empty', 'Chưa có công thức.', 'The formula is missing.'),
  severalExpressions: error(
    'formula-syntax',
    'Công thức thiếu một phép tính, hoặc dùng dấu phẩy thập phân: hãy viết 1.5 thay cho 1,5.',
    'The formula lacks an operator, or has a decimal comma: write 1.5 for 1,5.',
  ),
  unsupported: error(
    'formula-syntax',
    'Công thức chỉ được dùng số, tên, hàm, + - * /, phép so sánh, and, or và not.',
    'A formula holds only numbers, names, functions, + - * /, comparisons, and, or and not.',
  ),
  misplacedQuote: error(
    'formula-syntax',
    "“{content}” không phải ngày dạng 'YYYY-MM-DD'. Để so với một lựa chọn, hãy viết is(cột, 'lựa chọn').",
    "“{content}” is not a date such as 'YYYY-MM-DD'. To test for an option, write is(column, 'option').",
  ),
  badNumber: error(
    'formula-number',
    'Số “{number}” không rõ nghĩa. Hãy viết liền phần nghìn và bỏ số 0 thừa: 2000, hoặc 2.5.',
    'The number “{number}” is unclear. Leave out thousands marks and trailing zeros: 2000, or 2.5.',
  ),
  formulaTooLong: error(
    'formula-too-long',
    'Công thức vượt giới hạn {limit} ký tự.',
    'The formula passes the limit of {limit} characters.',
  ),
  formulaTooDeep: error(
    'formula-too-deep',
    'Công thức vượt giới hạn {limit} tầng lồng nhau.',
    'The formula passes the limit of {limit} levels.',
  ),
  divisionByZero: error('division-by-zero', 'Có phép chia cho 0.', 'There is a division by zero.'),
  figureTooLarge: error(
    'figure-too-large',
    'Một số trung gian vượt giới hạn {limit} chữ số.',
    'An intermediate figure passes the limit of {limit} digits.',
  ),
  badMonths: error(
    'bad-months',
    'Số tháng cộng vào một ngày phải là số nguyên, không quá {limit}.',
    'Months added to a date must be a whole number of at most {limit}.',
  ),
  badEdges: error(
    'bad-edges',
    'Khoảng “{range}” rỗng, hoặc có hai cận cùng một phía.',
    'The range “{range}” is empty, or has two edges on one side.',
  ),
  bandGap: error(
    'band-gap',
    'Có khoảng trống giữa “{lower}” và “{upper}”.',
    'There is a gap between “{lower}” and “{upper}”.',
  ),
  bandOverlap: error(
    'band-overlap',
    'Hai khoảng “{lower}” và “{upper}” chồng lên nhau.',
    'The bands “{lower}” and “{upper}” overlap.',
  ),
  keysMismatch: error(
    'keys-mismatch',
    'Dòng {row} phải nêu lựa chọn cho đúng {count} cột tra cứu.',
    'Row {row} must name options for exactly {count} key columns.',
  ),
  duplicateRow: error(
    'duplicate-row',
    'Có nhiều dòng cho “{options}”.',
    'More than one row is for “{options}”.',
  ),
}

/** Faults in one person's figures. */
export const personFaults = {
  blank: error('missing-value', 'Cần điền “{column}”.', '“{column}” must be filled in.'),
  notANumber: error(
    'not-a-number',
    'Phép tính cần một số ở “{column}”.',
    'The calculation needs a number in “{column}”.',
  ),
  needsEquivalent: error(
    'needs-equivalent',
    '“{option}” không có hệ số riêng. Hãy nêu chức danh tương đương ở cột “{column}”.',
    '“{option}” has no coefficient of its own. Name the equivalent title in the column “{column}”.',
  ),
  noRow: error(
    'no-table-row',
    'Bảng không có dòng cho “{options}”.',
    'The table has no row for “{options}”.',
  ),
  noBand: error('no-band', '{value} không thuộc khoảng nào.', '{value} is in none of the bands.'),
  outOfRange: error(
    'out-of-range',
    '{value} nằm ngoài khung của “{option}”: {range}.',
    '{value} is outside the range of “{option}”: {range}.',
  ),
  ruleWarning: warning('rule-warning', '{label}', '{label}'),
  totalWarning: warning('rule-warning', '{label} ({totals})', '{label} ({totals})'),
}

export const words = {
  inPart: message('{label} ({name}): {fault}', '{label} ({name}): {fault}'),
  labelled: message('{label}: {fault}', '{label}: {fault}'),
  pool: text('Tổng số cổ phiếu phát hành', 'Shares in the pool'),
  referenceDate: text('Ngày chốt', 'Reference date'),
  yes: text('Có', 'Yes'),
  no: text('Không', 'No'),
  blank: text('Để trống', 'Blank'),
  and: text(' và ', ' and '),
  or: text(' hoặc ', ' or '),
  not: message('không phải ({test})', 'not ({test})'),
  is: message('{column} là {options}', '{column} is {options}'),
  isBlank: message('{column} để trống', '{column} is blank'),
  ifThenElse: message(
    'nếu {test} thì {yes}, nếu không thì {no}',
    'if {test} then {yes}, otherwise {no}',
  ),
  holds: message('{test}: đúng', '{test}: yes'),
  fails: message('{test}: không đúng', '{test}: no'),
  from: message('từ {edge}', 'from {edge}'),
  over: message('trên {edge}', 'over {edge}'),
  upTo: message('đến {edge}', 'up to {edge}'),
  under: message('dưới {edge}', 'under {edge}'),
  toUnder: message('đến dưới {edge}', 'to under {edge}'),
  condition: message('Điều kiện: {test}', 'Condition: {test}'),
  monthsAfter: message('ngày sau {date} {months} tháng', 'the date {months} months after {date}'),
  monthsBefore: message(
    'ngày trước {date} {months} tháng',
    'the date {months} months before {date}',
  ),
  anyValue: text('mọi giá trị', 'any value'),
  countedAs: message('Tính theo: {options}', 'Counted as: {options}'),
  tableRow: message('Dòng “{options}”: {value}', 'Row “{options}”: {value}'),
  band: message(
    '{label} {value} thuộc khoảng “{range}”',
    '{label} {value} is in the band “{range}”',
  ),
  servicePeriod: message(
    'Từ {start} đến {end}: {years} năm {months} tháng {days} ngày',
    'From {start} to {end}: {years} y {months} m {days} d',
  ),
  startsLater: message(
    'Bắt đầu ngày {start}, sau ngày chốt {end}',
    'Starts on {start}, after the reference date {end}',
  ),
  serviceStated: text('Theo số liệu trong danh sách', 'As stated in the list'),
  groupTotal: message(
    'Cộng của những người đủ điều kiện có {group}: {formula}',
    'Added up over those eligible whose {group}: {formula}',
  ),
  ofGroup: message('{label} ({group})', '{label} ({group})'),
  total: message(
    'Cộng của tất cả những người đủ điều kiện: {formula}',
    'Added up over everyone eligible: {formula}',
  ),
  groupOff: text('không áp dụng đợt này', 'not used this round'),
  notInGroup: text('không thuộc nhóm', 'not a member'),
  types: {
    number: text('một số', 'a number'),
    boolean: text('một điều kiện đúng/sai', 'a yes/no condition'),
    date: text('một ngày', 'a date'),
    choice: text('một cột lựa chọn', 'a choice column'),
    duration: text(
      'một cột ngày, hoặc cột số năm hay số tháng',
      'a date column, or a column of years or months',
    ),
  },
  functions: {
    min: text('số nhỏ nhất', 'least of'),
    max: text('số lớn nhất', 'greatest of'),
    floor: text('làm tròn xuống', 'round down'),
    ceil: text('làm tròn lên', 'round up'),
    round: text('làm tròn', 'round'),
  },
}
