import { message, text } from '../../../shared/core/language.ts'

export const general = {
  programmes: text('Chương trình', 'Programmes'),
  register: text('Sổ cổ phiếu', 'Register'),
  preview: text('Xem trước', 'Preview'),
  programme: text('Chương trình', 'Programme'),
  staff: text('Người dùng và cài đặt', 'Staff and settings'),
  audit: text('Nhật ký', 'Audit trail'),
  signOut: text('Đăng xuất', 'Sign out'),
  save: text('Lưu', 'Save'),
  saved: text('Đã lưu.', 'Saved.'),
  saveAndContinue: text('Lưu và tiếp tục', 'Save and continue'),
  continue: text('Tiếp tục', 'Continue'),
  reason: text('Lý do', 'Reason'),
  status: text('Trạng thái', 'Status'),
  actions: text('Thao tác', 'Actions'),
  what: text('Việc gì', 'What'),
  person: text('Người', 'Person'),
  findPerson: text('Tìm người theo tên hoặc mã', 'Find a person by name or code'),
  unsaved: text(
    'Bạn có thay đổi chưa lưu. Vẫn rời khỏi bước này?',
    'You have unsaved changes. Leave this step anyway?',
  ),
}

/** The keys of the tabs are in URLs, so they keep their released names. */
export const tabs = {
  label: text('Các mục của chương trình', 'Parts of the programme'),
  step: message('{number}. {name}', '{number}. {name}'),
  issuer: text('Công ty', 'Issuer'),
  terms: text('Điều khoản', 'Terms'),
  approvedTerms: text('Điều khoản', 'Terms'),
  rules: text('Quy chế', 'Rules'),
  roster: text('Danh sách', 'Roster'),
  review: text('Phê duyệt', 'Approval'),
  opening: text('Mở đăng ký', 'Opening'),
  people: text('Tiến độ', 'Progress'),
  invitations: text('Mời', 'Invitations'),
  payments: text('Tiền nộp', 'Payments'),
  closing: text('Chốt và hoàn tất', 'Closing'),
  register: text('Sổ cổ phiếu', 'Register'),
  allocation: text('Phân bổ', 'Allocation'),
  legal: text('Pháp lý', 'Law'),
  documents: text('Văn bản', 'Documents'),
  audit: text('Nhật ký', 'Audit trail'),
}
