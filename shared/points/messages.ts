import { error } from '../core/findings.ts'
import { message, text } from '../core/language.ts'

export const faults = {
  unfinished: error(
    'unfinished-column',
    'Hãy điền đủ các ô của “{heading}” bằng số không âm. Kết quả chưa tính đến cột này.',
    'Fill in every box of “{heading}” with a number, 0 or more. The result leaves it out until then.',
  ),
  blankValues: error(
    'unfinished-column',
    '“{heading}” chưa có số cho: {values}. Kết quả chưa tính đến cột này.',
    '“{heading}” has no figure for: {values}. The result leaves the column out until then.',
  ),
  bandsOrder: error(
    'bands-order',
    'Các mốc của “{heading}” phải tăng dần.',
    'The edges of “{heading}” must rise.',
  ),
  overWhole: error(
    'over-whole',
    'Các nhóm của “{heading}” cộng lại là {percent}%, quá 100%.',
    'The groups of “{heading}” add up to {percent}%, over 100%.',
  ),
  weights: error(
    'weights-total',
    'Các tỷ trọng cộng lại là {percent}%, phải bằng 100%.',
    'The weights add up to {percent}%, and must make 100%.',
  ),
  notWhole: error(
    'not-whole',
    'Mức tối đa và bội số làm tròn phải là số nguyên dương.',
    'The cap and the rounding must be whole numbers above 0.',
  ),
  noDate: error(
    'invalid-date',
    'Hãy nhập ngày chốt thâm niên.',
    'Enter the date to which service is counted.',
  ),
}

/** The labels of the rule document, which employees read in their explanation. */
export const labels = {
  rules: text('Chia theo điểm', 'Divide by points'),
  service: text('Thâm niên', 'Service'),
  years: message('Số năm kể từ {heading}', 'Years since {heading}'),
  coefficient: message('Hệ số {heading}', 'Coefficient for {heading}'),
  score: message('Điểm {heading}', 'Points for {heading}'),
  ifBlank: message('{label} khi để trống', '{label} if blank'),
  table: message('{label} theo bảng', '{label} by the table'),
  percent: message('Tỷ lệ của nhóm theo {heading} (%)', 'The group’s part by {heading} (%)'),
  quantity: message('Số cổ phiếu của nhóm theo {heading}', 'The group’s shares by {heading}'),
  weight: message('Tỷ trọng {heading} (%)', 'Weight of {heading} (%)'),
  total: message('Tổng {heading}', 'Total {heading}'),
  points: text('Điểm', 'Points'),
  shares: text('Số cổ phiếu theo điểm', 'Shares by points'),
  cap: text('Mức tối đa mỗi người', 'The most for one person'),
  excluded: message(
    '{heading} thuộc diện không được tham gia: {values}.',
    '{heading} is one that does not take part: {values}.',
  ),
  below: message('{label} dưới {least}.', '{label} is under {least}.'),
}
