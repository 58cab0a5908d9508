import { text } from '../core/language.ts'
import { LIMITS } from '../core/limits.ts'
import { BOARD_LIST } from '../programme/list-total.ts'
import { SHORT_MEMO_TEMPLATE } from '../programme/memo.ts'
import { DEFAULT_TERMS } from '../programme/terms.ts'
import { COMMON_FIELDS } from '../roster/fields.ts'
import type { Preset } from './preset.ts'

const label = text('HĐQT đã có danh sách', 'The board has a list')

export const boardList: Preset = {
  id: BOARD_LIST,
  label,
  summary: text(
    'Số cổ phiếu của từng người đã có sẵn trong một cột. Không cần công thức.',
    'Each person’s shares are already a column of the list. There is no formula.',
  ),
  terms: { ...DEFAULT_TERMS, pool: 1, price: DEFAULT_TERMS.par, memoTemplate: SHORT_MEMO_TEMPLATE },
  rules: {
    version: 1,
    label: text('Danh sách do HĐQT quyết định', 'The board’s list'),
    // Nothing is counted to it.
    referenceDate: '2026-01-01',
    columns: [
      {
        name: 'published',
        type: 'number',
        label: COMMON_FIELDS.published.label,
        whole: true,
        min: 0,
        max: LIMITS.shares,
        // Beside those that any list may have. Here no other quantity competes for them.
        headers: [
          'Số lượng',
          'Số lượng cổ phần',
          'Cổ phiếu',
          'Cổ phần',
          'ESOP',
          'Cổ phiếu ESOP',
          'Số cổ phiếu ESOP',
          'Số lượng ESOP',
          'Số lượng cổ phiếu ESOP',
          'Số lượng được mua',
          'Số lượng được phân bổ',
          'Số lượng được phân phối',
          'Số lượng cổ phần được mua',
          'Số cổ phiếu được quyền mua',
          'Số lượng cổ phiếu được quyền mua',
          'Số cổ phiếu ESOP được mua',
          'Số lượng cổ phiếu ESOP được mua',
          'Số lượng cổ phiếu ESOP được phân phối',
          'Số lượng cổ phiếu ESOP được phân bổ',
          'Số cổ phiếu phân phối',
          'Số lượng cổ phiếu phân phối',
          'Số cổ phiếu phát hành',
          'Số lượng cổ phiếu phát hành',
          'Số cổ phiếu được phát hành',
          'Số lượng cổ phiếu được phát hành',
          'Số cổ phiếu thưởng',
          'Số lượng cổ phiếu thưởng',
          'Số cổ phiếu được thưởng',
          'Số lượng cổ phiếu được thưởng',
          'Số cổ phiếu được nhận',
          'Số lượng cổ phiếu được nhận',
          'Quantity',
          'Number of shares',
          'No. of shares',
          'ESOP shares',
          'Shares granted',
          'Shares awarded',
          'Shares offered',
          'Entitlement',
        ],
      },
    ],
    steps: [],
    checks: [],
    exclusions: [
      {
        name: 'noShares',
        label: text('Danh sách không phân bổ cổ phiếu.', 'The list gives no shares.'),
        when: 'published = 0',
      },
    ],
    shares: { label: text('Theo danh sách của HĐQT', 'By the board’s list'), formula: 'published' },
    rounding: { unit: 1 },
    readings: [],
  },
}
