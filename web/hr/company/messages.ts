import { error } from '../../../shared/core/findings.ts'
import { message, type Text, text } from '../../../shared/core/language.ts'

export const words = {
  tabsLabel: text('Các mục của công ty', 'Parts of the company'),
  tabs: {
    register: text('Người sở hữu', 'Holders'),
    buyBacks: text('Mua lại', 'Buy-backs'),
    records: text('Các ghi nhận', 'Records'),
    pairs: text('Hồ sơ nghi trùng', 'Doubtful pairs'),
    past: text('Nhập đợt đã phát hành', 'Past programmes'),
    details: text('Thông tin công ty', 'Company details'),
  },
  companies: text('Công ty', 'Companies'),
  unnamed: text('Công ty chưa đặt tên', 'Unnamed company'),
  none: text(
    'Chưa có công ty nào. Hãy thêm công ty, rồi nhập các đợt đã phát hành.',
    'There is no company yet. Add one, and then bring in its past programmes.',
  ),
  add: text('Thêm công ty', 'Add a company'),
  noHolders: text('Chưa có ai sở hữu cổ phiếu vào ngày này.', 'Nobody holds shares on this date.'),
  detailsLead: text(
    'Chương trình mới và các bản nháp lấy thông tin từ đây. Chương trình đã phê duyệt giữ thông tin của thời điểm đó.',
    'New programmes and drafts take these. An approved programme keeps the details of its time.',
  ),
  logo: text('Chọn logo', 'Choose a logo'),
  logoHint: text(
    'PNG, JPEG hoặc WebP, tối đa 200 KB. Người lao động thấy logo trên trang của họ.',
    'PNG, JPEG or WebP, up to 200 KB. Employees see it on their pages.',
  ),
  removeLogo: text('Bỏ logo', 'Remove the logo'),
  separate: text('Đây là người khác', 'This is somebody else'),
  separateNote: text(
    'Hồ sơ ở chương trình này được tách thành một người riêng.',
    'The record in this programme becomes a person of its own.',
  ),
  allProgrammes: text(
    'Áp dụng cho mọi chương trình của người này.',
    'It covers all of their programmes.',
  ),
}

export const past = {
  lead: text(
    'Mỗi đợt là một tệp, ghi số cổ phiếu từng người đã nhận khi đợt đó kết thúc. Hãy nhập các đợt trước, rồi ghi cổ tức và những người đã nghỉ việc.',
    'Each programme is one sheet of the shares that people had when it ended. Enter the programmes first, and then dividends and departures.',
  ),
  endedOn: text('Ngày kết thúc đợt phát hành', 'The day it ended'),
  enter: message(
    'Nhập đợt này: {people} người, {shares} cổ phiếu',
    'Enter it: {people} people, {shares} shares',
  ),
  entered: message('Đã nhập “{name}”.', '“{name}” is entered.'),
  invite: text('Mời người lao động xem cổ phiếu', 'Invite them to see their shares'),
  issued: text('Đã phát hành', 'Issued'),
}

export const pairs = {
  lead: text(
    'Mỗi cặp dưới đây có thể là một người. Chỉ gộp khi bạn chắc chắn, vì người này sẽ thấy cổ phiếu của hồ sơ kia.',
    'Each pair may be one person. Join them only if you are sure, since each would see the other’s shares.',
  ),
  none: text('Không có hồ sơ nào nghi trùng.', 'No pair is in doubt.'),
  one: text('Hồ sơ thứ nhất', 'One record'),
  other: text('Hồ sơ thứ hai', 'The other'),
  same: text('Là một người', 'One person'),
  different: text('Là hai người', 'Two people'),
  joinAll: message('Gộp cả {count} cặp trên trang này', 'Join all {count} pairs on this page'),
}

export const rounds = {
  waiting: text('Chưa thuộc đợt mua lại nào', 'In no round'),
  noneWaiting: text('Không có khoản mua lại nào đang chờ.', 'No buy-back is waiting.'),
  open: text('Lập đợt mua lại', 'Open a buy-back round'),
  noneChosen: error(
    'required',
    'Hãy chọn ít nhất một khoản mua lại.',
    'Choose at least one buy-back.',
  ),
  freed: message(
    '{shares} cổ phiếu được miễn mua lại ngày {date} đã quá ngày giải tỏa, nên cần đề nghị giải tỏa riêng.',
    '{shares} shares waived on {date} had missed their release, and need a request of their own.',
  ),
  buyer: text('Bên mua', 'Buyer'),
  waived: text('Số cổ phiếu được miễn', 'Shares waived'),
  isDisclosed: text('Phải công bố', 'To be disclosed'),
  chosen: message('{name}, {programme}: {shares} cổ phiếu', '{name}, {programme}: {shares} shares'),
  title: message(
    'Đợt mua lại theo Nghị quyết {number} ngày {date}',
    'Round under resolution {number} of {date}',
  ),
  lots: text('Giá (đồng)', 'Price (VND)'),
  documents: {
    'resolution.docx': text('Nghị quyết', 'Resolution'),
    'notice.docx': text('Thông báo', 'Notice'),
    'list.xlsx': text('Danh sách', 'List'),
    'result-report.docx': text('Báo cáo kết quả', 'Result report'),
  } as Record<string, Text>,
}
