import { error, info, warning } from '../core/findings.ts'

export const fileFaults = {
  empty: error('file-empty', 'Tệp trống, không có dữ liệu.', 'The file is empty.'),
  tooLarge: error(
    'file-too-large',
    'Tệp vượt giới hạn {limit} MB.',
    'The file passes the limit of {limit} MB.',
  ),
  unzipsTooLarge: error(
    'file-too-large',
    'Sau khi giải nén, tệp vượt giới hạn {limit} MB.',
    'Unzipped, the file passes the limit of {limit} MB.',
  ),
  tooManyRows: error(
    'too-many-rows',
    'Bảng vượt giới hạn {limit} dòng.',
    'The sheet passes the limit of {limit} rows.',
  ),
  tooManyColumns: error(
    'too-many-columns',
    'Bảng vượt giới hạn {limit} cột.',
    'The sheet passes the limit of {limit} columns.',
  ),
  tooManyCells: error(
    'too-many-cells',
    'Tệp vượt giới hạn {limit} ô. Hãy xóa các cột và trang tính không cần.',
    'The file passes the limit of {limit} cells. Delete the columns and sheets that are not needed.',
  ),
  tooMuchText: error(
    'too-much-text',
    'Tệp vượt giới hạn {limit} ký tự. Hãy xóa các cột và trang tính không cần.',
    'The file passes the limit of {limit} characters. Delete the columns and sheets that are not needed.',
  ),
  pdf: error(
    'file-is-pdf',
    'Đây là tệp PDF. Hãy dùng tệp Excel hoặc CSV gốc.',
    'This is a PDF. Use the Excel or CSV file that it was made from.',
  ),
  picture: error(
    'file-is-picture',
    'Đây là tệp hình ảnh. Hãy dùng tệp Excel hoặc CSV gốc.',
    'This is a picture (an image file). Use the original Excel or CSV file.',
  ),
  document: error(
    'file-is-document',
    'Đây là văn bản (.doc, .odt hoặc .rtf), không phải bảng tính. Hãy lưu thành .docx của Word, hoặc sao chép bảng và dán vào.',
    'This is a document (.doc, .odt or .rtf), not a spreadsheet. Save it as Word’s .docx, or copy the table and paste it.',
  ),
  noWordTable: error(
    'file-is-document',
    'Văn bản Word này không có bảng nào. Nếu danh sách là ảnh, hãy dùng tệp gốc.',
    'This Word document has no table. If the list is a picture, use the original file.',
  ),
  tooManyTables: error(
    'too-many-tables',
    'Tệp vượt giới hạn {limit} bảng.',
    'The file passes the limit of {limit} tables.',
  ),
  numbers: error(
    'file-is-numbers',
    'Đây là tệp của Apple Numbers hoặc Pages. Hãy mở tệp, rồi chọn Tệp › Xuất ra › Excel.',
    'This is an Apple Numbers or Pages file. Open it, and choose File › Export To › Excel.',
  ),
  converted: warning(
    'text-converted',
    'Chữ viết bằng mã {encoding} đã được chuyển sang Unicode. Hãy kiểm tra họ tên.',
    'Text in {encoding} codes was converted to Unicode. Check the names.',
  ),
  archive: error(
    'file-is-archive',
    'Đây là tệp nén không phải bảng tính. Hãy giải nén rồi chọn tệp Excel hoặc CSV.',
    'This is an archive, not a spreadsheet. Unpack it and choose the Excel or CSV file.',
  ),
  bankMessage: error(
    'file-is-bank-message',
    'Đây là sao kê điện tử dạng {format}, dành cho phần mềm kế toán. Hãy xuất sao kê dạng Excel hoặc CSV từ ngân hàng điện tử.',
    'This is a statement in the {format} format, meant for accounting software. Export it from online banking as Excel or CSV instead.',
  ),
  protected: error(
    'file-protected',
    'Tệp được bảo vệ bằng mật khẩu. Hãy lưu một bản không có mật khẩu.',
    'The file is protected by a password. Save a copy without one.',
  ),
  corrupt: error(
    'file-corrupt',
    'Tệp bị hỏng hoặc chưa tải hết. Hãy mở bằng Excel và lưu lại.',
    'The file is corrupt or cut short. Open it in Excel and save it again.',
  ),
  binary: error(
    'file-unreadable',
    'Tệp bị hỏng hoặc không phải bảng tính. Các định dạng đọc được: .xlsx, .xls, .ods, .docx, CSV, TSV.',
    'The file is corrupt or is not a spreadsheet. The formats read are .xlsx, .xls, .ods, .docx, CSV and TSV.',
  ),
  noTable: error(
    'file-has-no-table',
    'Trang web này không chứa bảng. Hãy mở bằng Excel và lưu thành .xlsx.',
    'This web page holds no table. Open it in Excel and save it as .xlsx.',
  ),
  mixedEncoding: error(
    'file-encoding',
    'Dòng {line} có ký tự không phải UTF-8 trong một tệp UTF-8. Hãy lưu lại thành “CSV UTF-8” hoặc .xlsx.',
    'Line {line} has bytes that are not UTF-8 in a UTF-8 file. Save it again as “CSV UTF-8” or .xlsx.',
  ),
  legacyFont: error(
    'file-encoding',
    'Tệp bị sai bảng mã, hoặc dùng bảng mã cũ không phải TCVN3 hay VNI (“{sample}”). Hãy chuyển sang Unicode, ví dụ bằng UniKey.',
    'The file’s encoding is garbled, or is an old one other than TCVN3 or VNI (“{sample}”). Convert it to Unicode, for instance with UniKey.',
  ),
  openQuote: error(
    'unclosed-quote',
    'Một dấu ngoặc kép (") đặt sai hoặc không được đóng, nên các dòng sau bị dính vào nhau.',
    'A quotation mark (") is misplaced or never closed, so the rows after it run together.',
  ),
}

export const headerFaults = {
  notFound: error(
    'header-not-found',
    'Không tìm thấy dòng tiêu đề. Bảng cần các cột: {columns}.',
    'No header row was found. The table needs the columns: {columns}.',
  ),
  unknownSheet: error(
    'unknown-sheet',
    'Tệp không có trang tính “{sheet}”.',
    'The file has no sheet “{sheet}”.',
  ),
  severalSheets: error(
    'several-sheets',
    'Nhiều trang tính cùng chứa bảng này: {sheets}. Hãy chọn một, hoặc nhiều trang để gộp lại.',
    'Several sheets hold such a table: {sheets}. Choose one, or several to combine.',
  ),
  otherSheet: warning(
    'sheet-skipped',
    'Trang tính “{sheet}” không được đọc.',
    'The sheet “{sheet}” was not read.',
  ),
  unknownField: error(
    'unknown-mapping',
    'Bảng ánh xạ nêu “{name}”, nhưng không có trường hay lựa chọn nào như vậy.',
    'The mapping names “{name}”, but there is no such field or option.',
  ),
  missing: error('missing-column', 'Thiếu cột “{label}”.', 'The column “{label}” is missing.'),
  duplicate: error(
    'duplicate-column',
    'Nhiều cột cùng có thể là “{label}”: {columns}. Hãy chọn một.',
    'Several columns could be “{label}”: {columns}. Choose one.',
  ),
  unknown: warning(
    'unknown-column',
    'Cột “{column}” không được dùng.',
    'The column “{column}” is not used.',
  ),
  unused: warning(
    'unknown-column',
    'Các cột sau không được dùng: {columns}.',
    'These columns are not used: {columns}.',
  ),
  preferred: warning(
    'column-chosen',
    'Nhiều cột cùng có thể là “{label}”: {columns}. Cột đầu tiên được dùng.',
    'Several columns could be “{label}”: {columns}. The first is used.',
  ),
  notForStatements: error(
    'unknown-mapping',
    '“{name}” chỉ dùng cho danh sách nhân viên, không dùng cho sao kê.',
    '“{name}” is for staff lists, and not for statements.',
  ),
  badPlace: error(
    'unknown-mapping',
    'Bảng ánh xạ nêu “{place}”, nhưng không có dòng hay ô như vậy dưới dòng tiêu đề. Khi gộp nhiều trang tính, hãy ghi dạng “Trang!7”.',
    'The mapping names “{place}”, but there is no such row or cell under the header. With several sheets, write “Sheet!7”.',
  ),
  recalled: info(
    'mapping-recalled',
    'Tệp có cùng các cột như lần trước, nên được đọc theo cách bạn đã chọn khi đó.',
    'The file has the same columns as before, so it is read as you chose then.',
  ),
  shifted: error(
    'extra-cells',
    'Dòng có nhiều ô hơn dòng tiêu đề. Có thể một giá trị chứa dấu phân cách mà không nằm trong ngoặc kép.',
    'The row has more cells than the header. A value may hold the separator without quotation marks.',
  ),
}

export const cellFaults = {
  spreadsheetError: error(
    'cell-error',
    'Ô chứa lỗi công thức {value}. Hãy sửa hoặc tính lại trong Excel rồi lưu.',
    'The cell holds the formula error {value}. Fix or recalculate it in Excel, and save.',
  ),
  tooLong: error(
    'cell-too-long',
    'Ô dài quá giới hạn {limit} ký tự.',
    'The cell passes the limit of {limit} characters.',
  ),
  notANumber: error(
    'invalid-number',
    '“{value}” không phải là số. Hãy ghi bằng chữ số, ví dụ 12 hoặc 0,75.',
    '“{value}” is not a number. Write it in digits, such as 12 or 0.75.',
  ),
  ambiguousNumber: error(
    'ambiguous-number',
    'Không rõ “{value}” là {whole} hay {decimal}. Hãy bỏ dấu phân cách hàng nghìn, hoặc chọn dấu thập phân của tệp.',
    '“{value}” could be {whole} or {decimal}. Leave out thousands marks, or choose the file’s decimal mark.',
  ),
  notWhole: error(
    'invalid-number',
    '“{value}” phải là số nguyên.',
    '“{value}” must be a whole number.',
  ),
  outOfRange: error(
    'out-of-range',
    '“{value}” nằm ngoài khoảng cho phép: {range}.',
    '“{value}” is outside the allowed range: {range}.',
  ),
  numberRepaired: info(
    'number-repaired',
    'Số có dấu %, số mũ, đơn vị hoặc dài hơn 15 chữ số đã được quy đổi.',
    'Numbers with a % sign, an exponent, a unit or over 15 digits were converted.',
  ),
  notADate: error(
    'invalid-date',
    '“{value}” không phải ngày có thật. Hãy ghi ngày/tháng/năm, ví dụ 31/12/2020.',
    '“{value}” is not a real date. Write day/month/year, such as 31/12/2020.',
  ),
  impossibleDate: error(
    'invalid-date',
    '“{value}” không thể là ngày ở cột này. Nếu ô chỉ ghi năm, hãy ghi đủ ngày/tháng/năm.',
    '“{value}” cannot be a date in this column. If the cell holds only a year, write day/month/year.',
  ),
  monthFirst: error(
    'month-first-date',
    '“{value}” có vẻ ghi tháng trước ngày. Hãy ghi ngày/tháng/năm, hoặc chọn đọc tệp theo tháng/ngày/năm.',
    '“{value}” seems to put the month first. Write day/month/year, or choose to read the file as month/day/year.',
  ),
  swappedDates: warning(
    'dates-swapped',
    'Có vẻ Excel đã đảo ngày và tháng ở những ngày từ 1 đến 12 của cột này, ví dụ {value}. Hãy đối chiếu, hoặc dùng tệp gốc chưa qua Excel.',
    'Excel seems to have swapped day and month in this column’s dates from the 1st to the 12th, such as {value}. Check them, or use the original file.',
  ),
  shortYear: warning(
    'date-repaired',
    'Năm ghi hai chữ số được hiểu là từ {first} đến {last}.',
    'Two-digit years were read as {first} to {last}.',
  ),
  serialDate: info(
    'date-repaired',
    'Số thứ tự ngày của Excel đã được đổi thành ngày.',
    'Excel day numbers were converted to dates.',
  ),
}
