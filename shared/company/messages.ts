import { error, info, warning } from '../core/findings.ts'
import { text } from '../core/language.ts'

export const faults = {
  numberTaken: error(
    'company-exists',
    'Số đăng ký doanh nghiệp này đã thuộc về “{name}”.',
    'That registration number belongs to “{name}”.',
  ),
  otherNumber: error(
    'other-company',
    'Số đăng ký doanh nghiệp khác với số của công ty đã chọn ({number}).',
    'The registration number is not that of the chosen company ({number}).',
  ),
  cannotMove: error(
    'company-records',
    'Chương trình đã có ghi nhận chung với công ty, nên không chuyển được. Hãy hủy các ghi nhận đó trước.',
    'The programme shares records with its company, and cannot move. Void them first.',
  ),
  tooManyProgrammes: error(
    'too-many-programmes',
    'Một công ty có tối đa {limit} chương trình.',
    'A company takes at most {limit} programmes.',
  ),
  tooManyHoldings: error(
    'too-many-holdings',
    'Một công ty có tối đa {limit} lượt sở hữu trong tất cả các chương trình.',
    'A company takes at most {limit} holdings over all its programmes.',
  ),
  badLogo: error(
    'invalid-logo',
    'Logo phải là ảnh PNG, JPEG hoặc WebP, tối đa 200 KB.',
    'A logo is a PNG, JPEG or WebP picture of at most 200 KB.',
  ),
  notPast: error(
    'not-past',
    'Ngày kết thúc của đợt đã phát hành không được sau hôm nay.',
    'A past programme cannot end after today.',
  ),
  hasRecords: error(
    'has-records',
    'Sổ cổ phiếu đã có ghi nhận cho đợt này. Hãy hủy các ghi nhận đó trước.',
    'The register has records for this programme. Void them first.',
  ),
  laterRecords: warning(
    'later-records',
    'Công ty đã có ghi nhận sau ngày kết thúc đợt này (cổ tức, chia tách hoặc nghỉ việc). Hãy nhập lại chúng: chỉ những chương trình còn thiếu mới được ghi thêm.',
    'The company has records from after this programme ended: dividends, splits or departures. Enter them again, and only the programmes that lack them will change.',
  ),
  leaver: warning(
    'left-the-company',
    '{name} đã rời công ty ngày {date} ({reason}), nhưng có tên trong danh sách.',
    '{name} left on {date} ({reason}), but is on the list.',
  ),
  otherName: warning(
    'id-of-another',
    '{name} có cùng số giấy tờ với “{known}” ở chương trình khác, nên được coi là một người. Nếu không phải, hãy sửa số giấy tờ.',
    '{name} has the ID number of “{known}” in another programme, so they count as one person. If they are not, correct the number.',
  ),
  sharedNumber: warning(
    'id-of-another',
    '{name} có cùng số giấy tờ với “{known}” ở chương trình khác. Hãy sửa số giấy tờ, hoặc gộp tại mục Hồ sơ nghi trùng nếu là một người.',
    '{name} has the ID number of “{known}” in another programme. Correct the number or, if they are one person, join them under Doubtful pairs.',
  ),
  joinedLeaver: warning(
    'departure-incomplete',
    '{name} đã được ghi rời công ty ngày {date}, nhưng chỉ trên một hồ sơ. Hãy ghi lại việc nghỉ này để áp dụng cho mọi chương trình.',
    '{name} left on {date}, but only one of the records has that. Enter the departure again, so that every programme does.',
  ),
  separatedLeaver: warning(
    'departure-shared',
    'Việc {name} rời công ty ngày {date} vẫn được ghi cho cả hai người. Hãy hủy ghi nhận đó, rồi ghi lại cho đúng người.',
    'The departure of {name} on {date} still stands for both people. Void it, and enter it again for the one who left.',
  ),
  inRound: error(
    'step-out-of-order',
    'Khoản mua lại này đã thuộc một đợt. Hãy hủy đợt mua lại trước.',
    'Its buy-back is in a round. Void the round first.',
  ),
  wrongNumber: warning(
    'possible-holder',
    'Số giấy tờ ở dòng này là của {name}, nên dòng này không được ghi.',
    'The ID number in this row is that of {name}, so the row is not recorded.',
  ),
  detailsKnown: info(
    'details-known',
    'Thông tin còn trống của {people} người được lấy từ các chương trình trước.',
    'Blank details of {people} people were taken from earlier programmes.',
  ),
  unknownEmployee: error(
    'unknown-employee',
    'Công ty không có người lao động “{id}”.',
    'The company has no employee “{id}”.',
  ),
  sameProgramme: error(
    'same-programme',
    'Hai hồ sơ của {name} cùng có trong một chương trình, nên là hai người khác nhau.',
    'Both records of {name} are in one programme, so they are two people.',
  ),
  notAHolder: warning(
    'not-a-holder',
    'Không có người sở hữu nào trùng số giấy tờ, hoặc trùng cả mã và họ tên, nên dòng này không được ghi.',
    'No holder has this ID number, or both this code and this name, so the row is not recorded.',
  ),
  namesake: warning(
    'possible-holder',
    'Có người sở hữu tên {name}, nhưng mã và số giấy tờ không xác định được đúng một người, nên dòng này không được ghi. Nếu đúng là họ, hãy ghi nhận riêng.',
    'A holder is named {name}, but the code and ID number do not point to one person, so the row is not recorded. If it is them, record it by hand.',
  ),
  alreadyLeft: warning(
    'already-departed',
    '“{programme}” đã ghi {name} rời công ty ngày {date}, và giữ nguyên ghi nhận đó.',
    '“{programme}” has {name} as having left on {date}, and keeps that record.',
  ),
  endedLater: warning(
    'ended-later',
    '“{programme}” kết thúc sau ngày {name} rời công ty, nên không được ghi.',
    '“{programme}” ended after {name} left, so nothing is recorded there.',
  ),
  stillRunning: warning(
    'still-listed',
    '{name} còn có tên trong “{programme}”, chưa hoàn tất. Hãy loại họ tại chương trình đó.',
    '{name} is also listed in “{programme}”, which is not completed. Take them out there.',
  ),
  nothingHeld: error(
    'nothing-held',
    'Vào ngày đó chưa có cổ phiếu nào để ghi nhận.',
    'On that date there are no shares to record this for.',
  ),
  alreadyApplied: warning(
    'already-recorded',
    '“{programme}” đã ghi tỷ lệ này ngày {date}, nên không ghi lần nữa.',
    '“{programme}” recorded this ratio on {date}, and does not take it again.',
  ),
  anotherThatDay: warning(
    'another-that-day',
    '“{programme}” đã có một tỷ lệ khác vào ngày này. Tỷ lệ mới được tính thêm trên kết quả đó.',
    '“{programme}” has another ratio on that day. This one is applied on top of it.',
  ),
  noChange: error(
    'no-change',
    'Tỷ lệ này không làm đổi số cổ phiếu.',
    'That ratio changes nothing.',
  ),
  unknownBuyBack: error(
    'unknown-buy-back',
    'Công ty không có khoản mua lại “{id}”.',
    'The company has no buy-back “{id}”.',
  ),
  notYet: error(
    'future-date',
    'Không thể ghi bước này cho một ngày chưa đến.',
    'This step cannot be dated in the future.',
  ),
  hasSteps: error(
    'step-out-of-order',
    'Hãy hủy các bước của đợt mua lại trước, từ bước cuối cùng.',
    'Void the round’s steps first, from the last one back.',
  ),
  noSuchStep: error(
    'step-out-of-order',
    'Đợt mua lại chưa đến, hoặc đã qua bước này.',
    'The round has not reached that step, or has passed it.',
  ),
}

export const words = {
  departures: text('Danh sách nghỉ việc', 'Departures'),
  reason: text('Lý do', 'Reason'),
  programmes: text('Chương trình', 'Programmes'),
  buyers: { company: text('Công ty', 'The company'), union: text('Công đoàn', 'The trade union') },
}
