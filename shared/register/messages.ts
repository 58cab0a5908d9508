import { error, warning } from '../core/findings.ts'
import { message, text } from '../core/language.ts'

export const statusWords = {
  optional: text('Công ty có quyền mua', 'The company may buy'),
  owed: text('Phải mua lại', 'Owed'),
  disclosed: text('Đã công bố', 'Disclosed'),
  settled: text('Đã mua lại', 'Settled'),
  reported: text('Đã báo cáo', 'Reported'),
  waived: text('Đã miễn', 'Waived'),
}

export const faults = {
  beforeEnd: error(
    'before-completion',
    'Ngày không được trước ngày kết thúc đợt phát hành ({date}).',
    'The date cannot be before the end of the issuance ({date}).',
  ),
  alreadyLeft: error(
    'already-departed',
    'Người này đã được ghi nhận rời công ty. Hãy hủy ghi nhận đó trước nếu nó sai.',
    'This person’s departure is already recorded. Void that record first if it is wrong.',
  ),
  notLocked: error(
    'too-many-shares',
    'Vào ngày đó chỉ có {locked} cổ phiếu còn bị hạn chế để bán lại.',
    'On that date only {locked} locked shares can be sold back.',
  ),
  badStep: error(
    'step-out-of-order',
    'Vào ngày đó khoản mua lại đang ở bước “{from}”, nên không thể chuyển thẳng sang “{to}”.',
    'On that date the buy-back is “{from}”, and cannot go straight to “{to}”.',
  ),
  noBuyBack: error(
    'step-out-of-order',
    'Vào ngày đó chưa có khoản mua lại này.',
    'That buy-back does not exist on that date.',
  ),
  notDeceased: error(
    'not-deceased',
    'Hãy ghi nhận việc qua đời trước khi ghi thừa kế.',
    'Record the death before the inheritance.',
  ),
  overInherited: error(
    'too-many-shares',
    'Tổng số cổ phiếu của những người thừa kế vượt quá {held} cổ phiếu hiện có.',
    'The heirs’ shares add up to more than the {held} that are held.',
  ),
  notForRound: error(
    'step-out-of-order',
    'Khoản mua lại của {name} đã thuộc một đợt khác, hoặc đã được xử lý.',
    'The buy-back from {name} is in another round already, or has been dealt with.',
  ),
  overWaived: error(
    'too-many-shares',
    'Chỉ có thể miễn cho {name} tối đa {shares} cổ phiếu.',
    'At most {shares} shares can be waived for {name}.',
  ),
  releaseTooEarly: error(
    'release-too-early',
    'Công ty đại chúng không được giải tỏa đợt này trước ngày {date}. Hãy kiểm tra lại năm.',
    'A public company cannot release this tranche before {date}. Check the year.',
  ),
  releaseMoved: warning(
    'release-moved',
    'Ngày {date} lệch hơn một tháng so với ngày theo điều khoản ({usual}).',
    '{date} is over a month from the date by the terms ({usual}).',
  ),
  buyBackChanged: warning(
    'buy-back-changed',
    'Khoản mua lại của {name} đổi từ {before} thành {after} cổ phiếu.',
    'The buy-back from {name} changes from {before} to {after} shares.',
  ),
  notYet: warning('future-date', 'Ngày {date} chưa đến.', '{date} has not come yet.'),
  otherProgrammes: warning(
    'other-programmes',
    'Việc này chỉ áp dụng cho chương trình này. Các chương trình khác cũng liên quan: {names}. Hãy ghi tại sổ của công ty.',
    'This applies to this programme alone. Others are concerned too: {names}. Record it in the company’s register.',
  ),
  notHeld: error(
    'too-many-shares',
    'Vào ngày đó công ty chỉ nắm {held} cổ phiếu đã mua lại.',
    'On that date the company holds only {held} bought-back shares.',
  ),
  rewritesHistory: error(
    'rewrites-history',
    'Việc này sẽ làm đổi khoản mua lại của {name}, đã thanh toán ngày {date}. Nếu khoản đó sai, hãy hủy bước thanh toán trước.',
    'This would change the buy-back from {name}, settled on {date}. If that was wrong, void its settlement first.',
  ),
  tooManyShares: error(
    'too-many-shares',
    'Số cổ phiếu sẽ vượt giới hạn {limit}.',
    'A holding would pass the limit of {limit} shares.',
  ),
  releaseDates: error(
    'invalid-release-dates',
    'Cần đúng {count} ngày giải tỏa, theo thứ tự, không trước ngày kết thúc.',
    'There must be exactly {count} release dates, in order, and none before the end.',
  ),
  tooSoon: warning(
    'bought-too-soon',
    'Phải chờ {days} ngày làm việc sau khi công bố, tức là đến hết {date} ({citation}).',
    'The company must wait {days} working days after disclosing, to the end of {date} ({citation}).',
  ),
  reportDue: warning(
    'report-due',
    'Phải báo cáo kết quả mua lại trước hết ngày {date} ({citation}).',
    'The result must be reported by {date} ({citation}).',
  ),
  barred: warning(
    'buy-back-conditions',
    'Không được mua lại khi công ty đang phát hành để huy động vốn hoặc có nợ quá hạn ({citation}).',
    'A buy-back is barred during an issuance to raise capital, or with overdue debts ({citation}).',
  ),
  insider: warning(
    'insider-buy-back',
    'Đây là người nội bộ. Luật chưa rõ có được mua lại cổ phiếu của họ không, nên hãy hỏi tư vấn.',
    'This is an insider. The law is unclear on buying their shares back, so take advice.',
  ),
}

export const holdingWords = {
  holdings: text('Sổ cổ phiếu', 'Holdings'),
  shares: text('Cổ phiếu', 'Shares'),
  locked: text('Bị hạn chế', 'Locked'),
  free: text('Tự do chuyển nhượng', 'Free'),
  owed: text('Phải bán lại', 'Owed back'),
  freeColumn: text('Tự do', 'Free'),
  releasedOn: message('Giải tỏa {date}', 'Released {date}'),
}
