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

export const forEmployees = {
  title: text('Người lao động được xem', 'What employees are shown'),
  generated: text(
    'Người lao động đọc bản quy chế do hệ thống soạn, kể cả các chỗ còn để trống. Hãy đính kèm bản đã ký (PDF, tối đa 10 MB) để thay thế.',
    'Employees read the regulation as it is drafted here, with any gaps. Attach the signed one (a PDF of at most 10 MB) to take its place.',
  ),
  attached: message(
    'Người lao động đọc bản quy chế đính kèm lúc {date} (bản {version}).',
    'Employees read the regulation that was attached at {date} (version {version}).',
  ),
  attach: text('Đính kèm quy chế đã ký', 'Attach the signed regulation'),
  read: text('Tải bản họ đọc', 'Download what they read'),
  remove: text('Gỡ bản đính kèm', 'Remove the attachment'),
  unpriced: text(
    'Chưa có giá thị trường để ước tính giá trị.',
    'There is no market price to estimate the value with.',
  ),
  priced: message(
    'Giá trị được ước tính theo giá {price} đồng ngày {date}.',
    'The value is estimated at {price} VND, as of {date}.',
  ),
  setPrice: text('Nhập giá thị trường', 'Enter a market price'),
  priceNote: text(
    'Để trống giá nếu không muốn hiện ước tính.',
    'Leave the price blank to show no estimate.',
  ),
  price: text('Giá một cổ phiếu (đồng)', 'Price of a share (VND)'),
  pricedOn: text('Ngày của giá', 'Date of the price'),
}
