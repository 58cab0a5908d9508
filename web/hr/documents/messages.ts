import { message, text } from '../../../shared/core/language.ts'

export const words = {
  lead: text(
    'Văn bản được điền từ chương trình. Văn bản còn thiếu thông tin có dấu dự thảo, và để dấu chấm ở chỗ thiếu. Số và ngày ban hành do văn thư điền khi ký. Các báo cáo không phải mẫu chính thức.',
    'Documents are filled from the programme. One that lacks a fact is marked as a draft, with dots in its place. The clerk adds the number and date at signing. Filings are not the official forms.',
  ),
  part: message('{format}, phần {part}', '{format}, part {part}'),
  missing: text('Còn thiếu:', 'Missing:'),
  toSign: text(
    'Bản để ký: bỏ dấu dự thảo ở văn bản đã đủ thông tin',
    'For signing: no draft mark on complete documents',
  ),
}
