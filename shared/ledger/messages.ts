import { error } from '../findings.ts'
import { message, text } from '../language.ts'

export const faults = {
  early: error(
    'deadline-not-passed',
    'Hạn {date} chưa hết. Để chốt sớm, hãy xác nhận rõ (early: true).',
    'The deadline of {date} has not passed. To close early, confirm it (early: true).',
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
    'Hạn của vòng này không được trước hôm nay.',
    'The round’s deadline cannot be before today.',
  ),
  unknownPerson: error(
    'unknown-person',
    'Danh sách không có mã “{id}”.',
    'The roster has nobody with the code “{id}”.',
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
  partsDiffer: error(
    'parts-differ',
    'Các phần cộng lại là {parts} đồng, khác số tiền giao dịch {amount} đồng.',
    'The parts add up to {parts} VND, not the transfer’s {amount} VND.',
  ),
  personNeeded: error('person-required', 'Hãy chọn người nộp.', 'Choose the payer.'),
  alreadyDecided: error(
    'already-decided',
    'Giao dịch này đã được xử lý. Hãy hoàn tác trước nếu muốn đổi.',
    'This transfer has been decided. Undo that first to change it.',
  ),
  sharesFixed: error(
    'shares-fixed',
    'Đợt phát hành đã kết thúc, nên tiền không còn được tính vào hay rút khỏi cổ phiếu.',
    'The issuance has ended, so money can no longer be applied to shares or taken from them.',
  ),
  alreadyRefunded: error(
    'already-refunded',
    'Khoản này đã được hoàn, nên không thể hoàn tác.',
    'This has been refunded, so it cannot be undone.',
  ),
  alreadyPaid: error(
    'already-booked',
    'Đã có một khoản cùng số tiền, cùng ngày của người này trong sao kê. Nếu đây là khoản khác, hãy xác nhận (additional: true).',
    'A statement already shows this sum from this person on this day. If this is another, confirm it (additional: true).',
  ),
  unknownRefund: error('unknown-refund', 'Không có khoản hoàn tiền “{id}”.', 'There is no refund “{id}”.'),
  earlyPayment: error(
    'date-too-early',
    'Ngày không được trước {date}, khi đợt phát hành bắt đầu.',
    'The date cannot be before {date}, when the issuance began.',
  ),
  cannotBuy: error(
    'not-eligible',
    '“{id}” không thuộc danh sách được mua. Nếu đúng là tiền của họ, hãy chọn hoàn lại (refund).',
    '“{id}” is not among those who may buy. If the money is theirs, refund it.',
  ),
  futurePayment: error('future-date', 'Ngày không được sau hôm nay.', 'The date cannot be after today.'),
}

export const exportWords = {
  refunds: text('Hoàn tiền', 'Refunds'),
  payee: text('Người nhận, hoặc nội dung chuyển khoản', 'Payee, or the transfer’s memo'),
  owed: text('Còn phải hoàn (đồng)', 'Still owed (VND)'),
  refunded: text('Đã hoàn (đồng)', 'Refunded (VND)'),
  paidOn: text('Ngày hoàn', 'Refunded on'),
  holdings: text('Sổ cổ phiếu', 'Holdings'),
  shares: text('Cổ phiếu', 'Shares'),
  locked: text('Bị hạn chế', 'Locked'),
  free: text('Tự do', 'Free'),
  releasedOn: message('Giải tỏa {date}', 'Released {date}'),
}

export const NEWCOMER = text(
  'Bổ sung sau phê duyệt, chỉ để phân phối lại',
  'Added after approval, for redistribution only',
)
