import { error, warning } from '../core/findings.ts'
import { message, text } from '../core/language.ts'

export const faults = {
  negative: error(
    'negative-shares',
    'Công thức cho ra số cổ phiếu âm: {value}.',
    'The formula gives a negative number of shares: {value}.',
  ),
  tooMany: error(
    'too-many-shares',
    'Công thức cho ra hơn giới hạn {limit} cổ phiếu.',
    'The formula gives more than the limit of {limit} shares.',
  ),
  overPool: error(
    'over-pool',
    'Tổng phân bổ {allocated} cổ phiếu, vượt {excess} so với {pool} cổ phiếu được phát hành.',
    'The allocation totals {allocated} shares, {excess} more than the pool of {pool}.',
  ),
  nobodyEligible: warning(
    'nobody-eligible',
    'Không ai trong danh sách đủ điều kiện.',
    'Nobody on the list is eligible.',
  ),
  noRecipient: error(
    'no-remainder-recipient',
    'Không có người đủ điều kiện nào là “{label}” để nhận số cổ phiếu lẻ. Hãy thêm người này vào danh sách, hoặc đổi người nhận ở phần làm tròn của quy chế.',
    'Nobody eligible is the “{label}” who takes the remainder. Add them to the list, or change who takes it under the rules’ rounding.',
  ),
  severalRecipients: error(
    'several-remainder-recipients',
    'Có {count} người là “{label}”, nhưng chỉ một người được nhận số cổ phiếu lẻ.',
    '{count} people are the “{label}”, but only one can take the remainder.',
  ),
}

export const words = {
  adjusted: text('Theo quyết định của HĐQT', 'As the board decided'),
  step: message('Bước {number}: {label}', 'Step {number}: {label}'),
  eligible: text('Đủ điều kiện', 'Eligible'),
  amount: text('Thành tiền (đồng)', 'Amount (VND)'),
  excluded: text('Không đủ điều kiện', 'Not eligible'),
  capped: text('Sau khi áp mức tối đa', 'After the cap'),
  withinCap: message('{figure} không vượt mức {limit}', '{figure} is within {limit}'),
  overCap: message(
    '{figure} vượt mức {limit}, nên phần vượt được chia cho những người khác',
    '{figure} passes {limit}, so the excess goes to the others',
  ),
  raised: message(
    'Phần vượt mức của người khác được chia theo tỷ lệ: {figure} × {level}',
    'What others had over the cap is shared in proportion: {figure} × {level}',
  ),
  raisedToCap: message(
    'Phần vượt mức của người khác được chia theo tỷ lệ, đến mức {limit}: {figure} × {level}',
    'What others had over the cap is shared in proportion, up to {limit}: {figure} × {level}',
  ),
  rounded: text('Sau khi làm tròn', 'After rounding'),
  toShare: message(
    '{figure} làm tròn xuống đến hàng đơn vị',
    '{figure} rounded down to a whole share',
  ),
  toUnit: message(
    '{figure} làm tròn xuống đến bội số của {unit}',
    '{figure} rounded down to a multiple of {unit}',
  ),
  withRemainder: text('Cộng số cổ phiếu lẻ', 'With the remainder'),
  remainder: message(
    '{label} nhận số cổ phiếu còn lại sau khi làm tròn: {rounded} + {remainder}',
    '{label} takes what is left after rounding: {rounded} + {remainder}',
  ),
  granted: text('Được mua theo đăng ký', 'Granted on request'),
  demandMet: message(
    'Tổng đăng ký {requested} không vượt số phát hành {pool}, nên mỗi người được mua đủ số đã đăng ký: {request}',
    'Requests total {requested}, within the pool of {pool}, so each gets their request: {request}',
  ),
  demandLimited: message(
    'Tổng đăng ký {requested} vượt số phát hành {pool}, nên lấy số nhỏ hơn giữa số đăng ký {request} và số được mua {entitlement}',
    'Requests total {requested}, over the pool of {pool}, so this is the lesser of the request of {request} and the entitlement of {entitlement}',
  ),
}
