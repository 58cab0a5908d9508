import { error } from '../../shared/findings.ts'

export const faults = {
  notEmpty: error(
    'deployment-not-empty',
    'Chỉ khôi phục được vào một hệ thống chưa có dữ liệu.',
    'A backup can be restored only into a deployment that has no data.',
  ),
  notRestoring: error('not-restoring', 'Chưa bắt đầu khôi phục.', 'No restore has been begun.'),
  restoring: error(
    'restore-unfinished',
    'Việc khôi phục chưa xong. Hãy chạy lại “esop-vn restore”.',
    'A restore is unfinished. Run “esop-vn restore” again.',
  ),
  unknownShape: error(
    'unknown-table',
    'Phiên bản này không có bảng hoặc cột “{name}”. Bản sao lưu có thể đến từ phiên bản mới hơn.',
    'This release has no table or column “{name}”. The backup may come from a newer one.',
  ),
  incomplete: error(
    'restore-incomplete',
    'Bảng “{name}” có {found} dòng, còn bản sao lưu có {rows}.',
    'The table “{name}” has {found} rows, and the backup has {rows}.',
  ),
}
