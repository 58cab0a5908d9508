import { error, warning } from '../core/findings.ts'
import { text } from '../core/language.ts'

export const faults = {
  noTimeToPay: warning(
    'no-time-to-pay',
    '{people} người vừa được xác nhận thêm cổ phiếu, nhưng hạn nộp tiền là {date}. Hãy gia hạn để họ kịp nộp.',
    'People just granted more shares: {people}. The payment deadline is {date}, so extend it to give them time.',
  ),
  early: error(
    'deadline-not-passed',
    'Hạn {date} chưa hết. Để chốt sớm, hãy xác nhận việc làm trước hạn.',
    'The deadline of {date} has not passed. To close early, confirm that you mean to.',
  ),
  notListed: error(
    'unknown-person',
    'Danh sách của chương trình không có {name} với mã và số giấy tờ này. Hãy sửa dòng này, hoặc thêm người đó trước.',
    'The roster has no {name} with this code and ID number. Correct the row, or add them first.',
  ),
  namesakes: error(
    'ambiguous-person',
    'Có nhiều người tên {name}. Hãy thêm cột Mã NV hoặc số giấy tờ.',
    'Several people are named {name}. Add a column of staff codes or ID numbers.',
  ),
  queueNotEmpty: error(
    'review-queue-not-empty',
    'Còn {count} giao dịch chờ xử lý.',
    'Transfers still in the review queue: {count}.',
  ),
  endOutOfRange: error(
    'invalid-end-date',
    'Ngày kết thúc phải từ {first} (ngày mở, hoặc ngày nộp tiền cuối cùng) đến {last}.',
    'The end date must be from {first} (the opening, or the last payment) to {last}.',
  ),
  notSettled: error(
    'payments-not-closed',
    'Hãy chốt tiền nộp trước khi phân phối lại.',
    'Close payments before redistributing.',
  ),
  overUnsold: error(
    'over-pool',
    'Tổng {offered} cổ phiếu vượt số chưa bán là {unsold}.',
    'The {offered} shares offered are more than the {unsold} unsold.',
  ),
  priceFloor: error(
    'price-below-floor',
    'Giá không được thấp hơn {price} đồng.',
    'The price cannot be below {price} VND.',
  ),
  samePrice: error(
    'price-must-match',
    'Quy chế yêu cầu đúng giá {price} đồng.',
    'The regulation requires the same price, {price} VND.',
  ),
  pastDeadline: error(
    'deadline-passed',
    'Hạn của đợt này không được trước hôm nay.',
    'The round’s deadline cannot be before today.',
  ),
  listedTwice: error('duplicate-id', 'Người này được nêu hai lần.', 'This person is listed twice.'),
  notEligible: error(
    'not-eligible',
    'Người này không đủ điều kiện hoặc đã bị loại.',
    'This person is not eligible, or has been excluded.',
  ),
  notOnOriginalList: error(
    'not-on-original-list',
    'Quy chế chỉ cho phân phối lại trong danh sách ban đầu.',
    'The regulation allows redistribution only within the original list.',
  ),
  notDomestic: error(
    'not-domestic',
    'Quy chế chỉ cho phân phối lại cho người lao động trong nước.',
    'The regulation allows redistribution only to domestic staff.',
  ),
}

export const NEWCOMER = text(
  'Bổ sung sau phê duyệt, chỉ để phân phối lại',
  'Added after approval, for redistribution only',
)
