import { warning } from '../core/findings.ts'
import { message, text } from '../core/language.ts'

export const checkWords = {
  finding: message('{title}: {detail} ({citation})', '{title}: {detail} ({citation})'),
  annualCap: message(
    'Tối đa {percent}% trong {months} tháng',
    'At most {percent}% in {months} months',
  ),
  annualCapDetail: message(
    'Đợt này {pool} cổ phiếu, các đợt khác {others}, tổng {total} ({ratio}% của {outstanding} cổ phiếu lưu hành). Giới hạn là {most} cổ phiếu.',
    'This issuance has {pool} shares and others have {others}, {total} in all ({ratio}% of {outstanding} outstanding). The limit is {most} shares.',
  ),
  outstandingUnknown: text(
    'Hãy nhập số cổ phiếu đang lưu hành để kiểm tra.',
    'Enter the outstanding shares to check this.',
  ),
  shareholderCap: message(
    'Mức {percent}% do đại hội đồng cổ đông duyệt',
    'The {percent}% that the shareholders approved',
  ),
  shareholderCapDetail: message(
    'Đợt này {pool} cổ phiếu. Giới hạn là {most} trên {outstanding} cổ phiếu lưu hành.',
    'This issuance has {pool} shares. The limit is {most} of {outstanding} outstanding.',
  ),
  shareholderResolution: text('Nghị quyết đại hội đồng cổ đông', 'The shareholders’ resolution'),
  lockUp: message(
    'Hạn chế chuyển nhượng ít nhất {months} tháng',
    'A lock-up of at least {months} months',
  ),
  lockUpDetail: message(
    'Đợt giải tỏa đầu tiên là sau {months} tháng.',
    'The first release comes after {months} months.',
  ),
  escrow: text('Tài khoản phong tỏa', 'An escrow account'),
  escrowFree: text(
    'Cổ phiếu phát hành miễn phí nên không cần.',
    'The shares are free, so none is needed.',
  ),
  escrowLater: message(
    'Cần một tài khoản để nhận {proceeds} đồng, tách khỏi tài khoản thanh toán và mở tại ngân hàng không có liên quan. Chưa có thì không mở đăng ký được.',
    'One is needed for the {proceeds} VND, apart from the payment account and at an unrelated bank. The programme cannot open without it.',
  ),
  escrowSet: message(
    'Tài khoản {account} nhận tối đa {proceeds} đồng.',
    'Account {account} takes up to {proceeds} VND.',
  ),
  escrowShared: message(
    'Tài khoản {account} cũng là tài khoản thanh toán của công ty.',
    'Account {account} is also the company’s payment account.',
  ),
  foreign: text('Tỷ lệ sở hữu nước ngoài', 'Foreign ownership'),
  foreignNone: text(
    'Không có người nước ngoài nào được nhận cổ phiếu.',
    'No foreign national receives shares.',
  ),
  nationalityUnknown: message(
    'Chưa rõ quốc tịch của những người nhận {shares} cổ phiếu. Hãy thêm cột Quốc tịch, hoặc xác nhận trong điều khoản rằng họ đều là người Việt Nam.',
    'The nationality of those who receive {shares} shares is unknown. Add a Nationality column, or confirm in the terms that they are all Vietnamese.',
  ),
  foreignAtMost: message(
    'Chưa rõ quốc tịch của những người nhận {shares} cổ phiếu, nhưng dù họ đều là người nước ngoài thì vẫn không vượt mức {cap}%.',
    'The nationality of those who receive {shares} shares is unknown, but the cap of {cap}% holds even if they are all foreign.',
  ),
  sourceOfFunds: text('Nguồn bù phần thấp hơn mệnh giá', 'What covers the gap to par'),
  fundedFrom: message('Nguồn: {source}.', 'The source: {source}.'),
  fundsUnknown: message(
    'Giá {price} đồng thấp hơn mệnh giá {par} đồng. Hãy ghi nguồn bù trong điều khoản, ví dụ thặng dư vốn cổ phần hoặc lợi nhuận chưa phân phối.',
    'The price of {price} VND is below the par of {par} VND. Say in the terms what covers the gap, such as share premium or retained profit.',
  ),
  onPresetFigures: message(
    '{detail} Kết quả này tính theo số liệu của quy chế mẫu. Hãy nhập số liệu của công ty bạn.',
    '{detail} This rests on the preset’s figures. Enter your company’s own.',
  ),
  foreignNoList: text(
    'Chỉ kiểm tra được khi có danh sách.',
    'This can be checked once there is a list.',
  ),
  foreignUnknown: message(
    'Người nước ngoài nhận {shares} cổ phiếu. Hãy nhập tỷ lệ tối đa, số cổ phiếu nước ngoài đang nắm và số lưu hành.',
    'Foreign nationals receive {shares} shares. Enter the cap, the shares now in foreign hands and the outstanding shares.',
  ),
  foreignDetail: message(
    'Sau phát hành, nước ngoài nắm {held} trên {total} cổ phiếu ({ratio}%). Mức tối đa là {cap}%.',
    'After the issuance, foreigners hold {held} of {total} shares ({ratio}%). The cap is {cap}%.',
  ),
  insiders: text('Người nội bộ phải công bố giao dịch', 'Insiders who must disclose'),
  insidersDetail: message(
    'Mua từ {threshold} đồng theo mệnh giá thì phải công bố trước {before} ngày làm việc và báo cáo trong {after} ngày làm việc: {names}',
    'Buying {threshold} VND or more at par means disclosing {before} working days before and within {after} after: {names}',
  ),
  voters: text(
    'Người có lợi ích liên quan không được biểu quyết',
    'People with an interest cannot vote',
  ),
  votersDetail: message(
    'Người được mua không biểu quyết về phương án và danh sách. Thành viên HĐQT có tên trong danh sách: {names}',
    'Recipients do not vote on the plan or the list. Board members on the list: {names}',
  ),
  nobody: text('không có ai, xét theo chức danh.', 'nobody, going by titles.'),
  andMore: message(' và {count} người khác', ' and {count} more'),
}

export const timelineWords = {
  answer: text('UBCKNN thông báo nhận đủ hồ sơ', 'The Commission confirms the filing'),
  notice: text('Công bố thông báo phát hành', 'Publish the issuance notice'),
  insidersBefore: text(
    'Người nội bộ công bố dự kiến giao dịch',
    'Insiders disclose their planned purchase',
  ),
  opening: text('Mở đăng ký', 'Registration opens'),
  registration: text('Hết hạn đăng ký', 'Registration ends'),
  end: text('Kết thúc đợt phát hành', 'The issuance ends'),
  latestEnd: text('Hạn cuối để kết thúc đợt phát hành', 'The last day to end the issuance'),
  insidersAfter: text('Người nội bộ báo cáo kết quả giao dịch', 'Insiders report their purchase'),
  report: text('Báo cáo và công bố kết quả phát hành', 'Report and disclose the result'),
  acknowledgement: text(
    'UBCKNN xác nhận; có thể giải tỏa tài khoản',
    'The Commission acknowledges, and escrow may be released',
  ),
  listing: text(
    'Nộp hồ sơ niêm yết hoặc đăng ký giao dịch bổ sung',
    'File the added listing or UPCoM registration',
  ),
  proceeds: text('Báo cáo sử dụng vốn lần đầu', 'The first use-of-proceeds report'),
}

export const timelineFaults = {
  endsLate: warning(
    'ends-too-late',
    'Đợt phát hành kết thúc ngày {end}, sau hạn {limit} ({days} ngày kể từ thông báo của UBCKNN; {citation}).',
    'The issuance ends on {end}, after the limit of {limit} ({days} days from the Commission’s answer; {citation}).',
  ),
  endsSoon: warning(
    'ends-too-soon',
    'Không còn đủ {days} ngày làm việc giữa thông báo phát hành và ngày kết thúc {end} ({citation}).',
    'There are not {days} working days left between the notice and the end on {end} ({citation}).',
  ),
  opensEarly: warning(
    'opens-too-soon',
    'Đăng ký mở ngày {opening}, trước thông báo của UBCKNN ngày {answer}.',
    'Registration opens on {opening}, before the Commission’s answer on {answer}.',
  ),
  noHolidays: warning(
    'no-holiday-table',
    'Chưa có bảng ngày nghỉ cho năm {years}, nên chỉ trừ thứ Bảy và Chủ nhật.',
    'There is no holiday table for {years}, so only weekends are skipped.',
  ),
}
