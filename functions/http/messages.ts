import { error } from '../../shared/core/findings.ts'

export const messages = {
  noRoute: error(
    'not-found',
    'Không có đường dẫn này. Xem /api/openapi.json.',
    'There is no such route. See /api/openapi.json.',
  ),
  badJson: error('invalid-json', 'Nội dung không phải JSON hợp lệ.', 'The body is not valid JSON.'),
  bodyTooLarge: error(
    'file-too-large',
    'Nội dung vượt giới hạn {limit} MB.',
    'The body passes the limit of {limit} MB.',
  ),
  oneList: error(
    'list-required',
    'Hãy gửi đúng một trong hai: people hoặc file.',
    'Send exactly one of people and file.',
  ),
  oneLine: error(
    'file-is-one-line',
    'Tệp chỉ có một dòng. Với curl, hãy dùng --data-binary, vì -d bỏ các dấu xuống dòng.',
    'The file is a single line. With curl, use --data-binary, because -d drops line ends.',
  ),
  unknownParameter: error(
    'unknown-field',
    'Không có tham số “{name}”. Các tham số của đường dẫn này: {known}',
    'There is no query parameter “{name}”. This route’s parameters: {known}',
  ),
  noBody: error(
    'unknown-field',
    'Đường dẫn này không nhận trường “{name}” trong nội dung. Các tham số trên URL: {known}',
    'This route takes no field “{name}” in its body. Its query parameters: {known}',
  ),
  otherPart: error(
    'unknown-field',
    'Biểu mẫu chỉ được chứa một tệp. Hãy gửi “{name}” dưới dạng tham số trên URL.',
    'A form may hold only one file. Send “{name}” as a query parameter.',
  ),
  notAFile: error(
    'file-required',
    'Đường dẫn này nhận một tệp bảng tính, không nhận JSON.',
    'This route takes a spreadsheet file, and not JSON.',
  ),
  disagrees: error(
    'conflicting-values',
    '“{name}” trên URL khác với trong nội dung.',
    '“{name}” in the URL differs from the one in the body.',
  ),
  noVersion: error(
    'unknown-field',
    'Đường dẫn này không kiểm tra If-Match.',
    'This route does not check If-Match.',
  ),
  badVersion: error(
    'invalid-value',
    'If-Match cần một số phiên bản, ví dụ "3".',
    'If-Match needs a version, such as "3".',
  ),
  crossSite: error(
    'cross-site-request',
    'Yêu cầu đến từ một trang web khác nên bị từ chối.',
    'The request came from another site, and is refused.',
  ),
  rateLimited: error(
    'rate-limited',
    'Có quá nhiều yêu cầu. Hãy thử lại sau một phút.',
    'There are too many requests. Try again in a minute.',
  ),
  changedMeanwhile: error(
    'changed-meanwhile',
    'Người khác vừa thay đổi mục này. Hãy tải lại để xem bản mới rồi làm lại.',
    'Someone else has just changed this. Reload to see their version, then try again.',
  ),
  keyReused: error(
    'idempotency-key-reused',
    'Idempotency-Key này đã được dùng cho một yêu cầu khác.',
    'This Idempotency-Key was used for a different request.',
  ),
  missingSecret: error(
    'missing-secret',
    'Máy chủ chưa được đặt bí mật {name}. Hãy chạy “npm run deploy”.',
    'The secret {name} is not set. Run “npm run deploy”.',
  ),
  unmigrated: error(
    'database-not-migrated',
    'Cơ sở dữ liệu chưa được nâng cấp (migration). Hãy chạy “npm run deploy”.',
    'The database has not been migrated. Run “npm run deploy”.',
  ),
  wrongMethod: error(
    'wrong-method',
    'Đường dẫn này chỉ nhận {allowed}.',
    'This route takes only {allowed}.',
  ),
  storage: error(
    'storage-unavailable',
    'Cơ sở dữ liệu không phản hồi, nên chưa rõ thay đổi đã được lưu hay chưa. Hãy kiểm tra trước khi gửi lại, hoặc gửi lại với cùng Idempotency-Key.',
    'The database did not answer, so a change may or may not have been saved. Check before you send it again, or send it with the same Idempotency-Key.',
  ),
  storageBusy: error(
    'storage-unavailable',
    'Cơ sở dữ liệu đang quá tải. Hãy chờ nửa phút, và kiểm tra trước khi gửi lại.',
    'The database is overloaded. Wait half a minute, and check before you send this again.',
  ),
  storageFull: error(
    'storage-full',
    'Cơ sở dữ liệu đã đầy, nên không có gì được lưu. Hãy báo quản trị viên.',
    'The database is full, so nothing was saved. Tell an administrator.',
  ),
  tooLargeToStore: error(
    'too-large-to-store',
    'Dữ liệu quá lớn để lưu trong một lần. Hãy chia thành nhiều phần.',
    'This is too large for the database to take at once. Send it in parts.',
  ),
  internal: error(
    'internal-error',
    'Máy chủ gặp lỗi. Hãy thử lại, hoặc báo mã yêu cầu cho quản trị viên.',
    'The server failed. Try again, or give the request id to an administrator.',
  ),
}
