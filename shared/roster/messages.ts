import { error, info, warning } from '../core/findings.ts'
import { message, text } from '../core/language.ts'

export const faults = {
  serviceDisagrees: warning(
    'service-disagrees',
    '“{used}” và “{dropped}” cho thâm niên lệch nhau hơn một năm. Hệ thống tính theo “{used}”; hãy để trống ô đó nếu cột kia mới đúng.',
    '“{used}” and “{dropped}” give service that differs by over a year. “{used}” counts: leave it blank if the other is right.',
  ),
  noPeople: error(
    'no-people',
    'Danh sách trống: không có người nào dưới dòng tiêu đề.',
    'The list is empty: there is nobody under the header.',
  ),
  tooManyPeople: error(
    'too-many-people',
    'Danh sách vượt giới hạn {limit} người.',
    'The list passes the limit of {limit} people.',
  ),
  badJson: error(
    'invalid-json',
    'Nội dung không phải JSON hợp lệ.',
    'The content is not valid JSON.',
  ),
  duplicateId: error(
    'duplicate-id',
    'Mã “{value}” đã dùng ở dòng {first}. Mỗi người cần một mã riêng.',
    'The staff code “{value}” is already on row {first}. Each person needs their own.',
  ),
  duplicateIdNumber: error(
    'duplicate-id-number',
    'Số giấy tờ này đã có ở dòng {first}. Mỗi người chỉ được có một dòng.',
    'This ID number is already on row {first}. A person can have only one row.',
  ),
  sameName: warning(
    'same-name',
    'Trùng họ tên với dòng {first}. Hai dòng được tính là hai người.',
    'The same name is on row {first}. They count as two people.',
  ),
  badId: error(
    'invalid-staff-code',
    '“{value}” không dùng được làm mã nhân viên. Mã cần có chữ hoặc số, tối đa 64 ký tự, và không bị Excel đổi thành ngày hay số mũ.',
    '“{value}” cannot be a staff code. A code has letters or digits, at most 64 characters, and must not have been turned into a date or exponent by Excel.',
  ),
  badName: error(
    'invalid-name',
    '“{value}” không phải họ tên, hoặc đã mất chữ do sai bảng mã. Hãy gõ lại và lưu thành .xlsx hoặc “CSV UTF-8”.',
    '“{value}” is not a name, or has lost letters to a wrong encoding. Type it again, and save as .xlsx or “CSV UTF-8”.',
  ),
  unknownOption: error(
    'unknown-value',
    'Quy chế không có “{value}”. Có phải là {suggestions}?',
    'The rules do not know “{value}”. Did you mean {suggestions}?',
  ),
  unknownCode: error(
    'unknown-code',
    'Không rõ mã quốc tịch “{value}” là Việt Nam hay nước ngoài. Hãy cho biết mã này nghĩa là gì.',
    'The nationality code “{value}” could be Vietnam or another country. Say what it means.',
  ),
  doubtful: error(
    'doubtful-row',
    'Không rõ dòng này là một người, hay là dòng tên đơn vị, dòng cộng hoặc chữ ký. Hãy chọn “Người” hoặc “Bỏ qua” cho từng dòng (mapping.rows).',
    'This row could be a person, or a heading, a total or a signature. Choose “Person” or “Skip” for each (mapping.rows).',
  ),
  leaver: warning(
    'possible-leaver',
    'Có vẻ đã nghỉ việc hoặc không thuộc diện ({sign}), nhưng vẫn được tính. Có thể bỏ tất cả những người này trong một bước (mapping.leavers).',
    'They seem to have left, or not to take part ({sign}), and are counted all the same. One step leaves all such people out (mapping.leavers).',
  ),
  totalDiffers: warning(
    'total-differs',
    'Dòng cộng ghi {printed} cổ phiếu, nhưng những người được đọc cộng lại là {sumOfRows}.',
    'The total says {printed} shares, but the people who were read add up to {sumOfRows}.',
  ),
  scaled: warning(
    'unit-applied',
    'Theo đơn vị tính này, số cổ phiếu đã được nhân với {times}.',
    'By this unit, the shares were multiplied by {times}.',
  ),
  mended: info(
    'cell-mended',
    'Ô đã được sửa theo yêu cầu của bạn.',
    'The cell was mended as you asked.',
  ),
  badFlag: error(
    'invalid-flag',
    'Không rõ “{value}” là có hay không. Hãy ghi “x” nếu có, và để trống nếu không.',
    '“{value}” is neither yes nor no. Write “x” for yes, and leave it blank for no.',
  ),
  lostDigits: error(
    'id-number-lost',
    'Excel đã đổi số này thành “{value}” và làm mất chữ số. Hãy định dạng cột là Text rồi gõ lại.',
    'Excel turned this number into “{value}”, and its digits are lost to scientific notation. Format the column as Text and type it again.',
  ),
  badIdNumber: error(
    'invalid-id-number',
    '“{value}” không phải số căn cước (12 chữ số), CMND (9 chữ số) hay hộ chiếu.',
    '“{value}” is not a personal ID number (12 digits), an old ID card (9 digits) or a passport.',
  ),
  idZeroRestored: warning(
    'leading-zero-restored',
    'Đã khôi phục số 0 ở đầu số giấy tờ mà Excel bỏ mất.',
    'The leading zero that Excel dropped from ID numbers was restored.',
  ),
  phoneZeroRestored: warning(
    'leading-zero-restored',
    'Đã khôi phục số 0 ở đầu số điện thoại mà Excel bỏ mất.',
    'The leading zero that Excel dropped from phone numbers was restored.',
  ),
  contactDropped: warning(
    'contact-not-used',
    '“{value}” không hợp lệ nên không được dùng. Người này sẽ tự điền trên đơn.',
    '“{value}” is not valid and is not used. The person will fill it in on the form.',
  ),
  readAsForeign: warning(
    'read-as-foreign',
    '“{value}” được hiểu là người nước ngoài.',
    '“{value}” was read as a foreign national.',
  ),
  mapped: info(
    'value-mapped',
    '“{value}” được tính là “{option}”.',
    '“{value}” counts as “{option}”.',
  ),
  hiddenRow: warning(
    'hidden-row',
    'Dòng bị ẩn trong tệp nhưng vẫn được tính.',
    'The row is hidden in the file, and is counted all the same.',
  ),
  numbered: info(
    'ids-generated',
    'Danh sách không có mã nhân viên, nên mọi người được đánh số theo thứ tự từ 1.',
    'The list has no staff codes, so people are numbered in order from 1.',
  ),
  namesJoined: info(
    'names-joined',
    'Họ và tên được ghép từ hai cột.',
    'Names were joined from two columns.',
  ),
  mergedDown: info(
    'merged-cells',
    'Ô gộp được áp dụng cho mọi dòng mà nó phủ.',
    'A merged cell was applied to every row that it covers.',
  ),
  absentColumns: info(
    'optional-columns-absent',
    'Danh sách không có các cột sau, nên coi như để trống với mọi người: {columns}.',
    'The list does not have these columns, so they count as blank for everyone: {columns}.',
  ),
  skipped: info('row-skipped', 'Bỏ qua {kind}: “{content}”.', 'Skipped {kind}: “{content}”.'),
}

export const words = {
  quoted: message('“{label}”', '“{label}”'),
  or: text(' hoặc ', ' or '),
  rowKinds: {
    title: text('dòng phía trên tiêu đề', 'a line above the header'),
    header: text('dòng tiêu đề lặp lại', 'a repeated header'),
    section: text('dòng tên đơn vị', 'a section heading'),
    total: text('dòng cộng', 'a total'),
    leaver: text('người đã nghỉ việc', 'someone who has left'),
    skip: text('dòng bạn đã chọn bỏ', 'a row that you left out'),
    note: text('dòng ghi chú hoặc chữ ký', 'a note or signature line'),
  },
}

export const leavingSigns = {
  cell: text('theo cột này', 'by this column'),
  under: message('thuộc mục “{name}”', 'they are under “{name}”'),
  date: text('có ngày nghỉ việc', 'they have a leaving date'),
  struck: text('tên bị gạch ngang', 'their name is struck through'),
}
