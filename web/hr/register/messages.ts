import { message, text } from '../../../shared/language.ts'

export const words = {
  on: text('Xem sổ tại ngày', 'Show the register on'),
  holders: text('Người sở hữu', 'Holders'),
  treasury: text('Công ty đã mua lại, chưa bán', 'Bought back, not resold'),
  releases: text('Các đợt giải tỏa sắp tới', 'Coming releases'),
  noReleases: text('Không còn cổ phiếu nào bị hạn chế vào ngày này.', 'No shares are locked on this date.'),
  release: message('{date}, {people} người', '{date}, {people} people'),
  correctDates: text('Sửa ngày giải tỏa', 'Correct the release dates'),
  correctDatesNote: text(
    'Nhập ngày đầu tiên được chuyển nhượng theo VSDC.',
    'Enter the first free day as the depository has it.',
  ),
  tranche: message('Đợt {percent}% sau {months} tháng', 'The {percent}% after {months} months'),
  holdingsHint: text(
    'Chọn một người để ghi nhận nghỉ việc, bán lại hoặc thừa kế.',
    'Choose a person to record a departure, a sell-back or an inheritance.',
  ),
  note: text('Ghi chú', 'Note'),
  heirIs: message('thừa kế: {heir}', 'heir: {heir}'),
  bonus: text('Ghi cổ tức bằng cổ phiếu', 'Record a stock dividend'),
  bonusLocked: text(
    'Theo điều khoản, cổ phiếu mới sinh từ cổ phiếu bị hạn chế cũng bị hạn chế.',
    'Under the terms, new shares on locked shares are locked too.',
  ),
  bonusFree: text(
    'Theo điều khoản, cổ phiếu mới được tự do chuyển nhượng.',
    'Under the terms, the new shares are free.',
  ),
  per: text('Cứ nắm số cổ phiếu', 'For every shares held'),
  gets: text('Được nhận thêm', 'New shares'),
  resale: text('Bán cổ phiếu đã mua lại', 'Resell bought-back shares'),
  price: text('Giá một cổ phiếu (đồng)', 'Price of a share (VND)'),
  buyBacks: text('Mua lại', 'Buy-backs'),
  request: text('Tự đề nghị', 'Own request'),
  steps: {
    owed: text('Quyết định mua', 'Take it up'),
    disclosed: text('Đã công bố', 'Disclosed'),
    settled: text('Đã mua lại', 'Settled'),
    reported: text('Đã báo cáo', 'Reported'),
    waived: text('Miễn', 'Waive'),
  },
  events: text('Các ghi nhận', 'Records'),
  void: text('Hủy ghi nhận', 'Void'),
  departure: text('Ghi nhận rời công ty', 'Record a departure'),
  owed: message(
    'Công ty phải mua lại {shares} cổ phiếu, tổng {amount} đồng.',
    'The company must buy back {shares} shares, for {amount} VND.',
  ),
  option: message(
    'Công ty có quyền mua lại {shares} cổ phiếu, tổng {amount} đồng.',
    'The company may buy back {shares} shares, for {amount} VND.',
  ),
  nothingOwed: text('Không phải mua lại cổ phiếu nào.', 'No shares are to be bought back.'),
  sellBack: text('Đề nghị bán lại', 'Request to sell back'),
  inheritance: text('Ghi thừa kế', 'Record the inheritance'),
  heir: text('Người thừa kế', 'Heir'),
}
