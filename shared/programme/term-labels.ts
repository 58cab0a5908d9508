import { message, type Text, text } from '../core/language.ts'
import { DEPARTURE_LABELS } from './departure-labels.ts'
import type { LeaverPolicy, Terms } from './terms.ts'

/** What a term is called on screen, with the names of its parts or of its options. */
export interface TermLabel extends Text {
  parts?: Record<string, TermLabel>
  options?: Record<string, Text>
}

type Labels<Fields> = { [Name in keyof Required<Fields>]: LabelOf<NonNullable<Fields[Name]>> }

/** A list is labelled as its items are. The brackets keep a choice's options together. */
type LabelOf<Value> = [Value] extends [readonly (infer Item)[]]
  ? LabelOf<Item>
  : Text & PartLabels<Value> & OptionLabels<Value>

type PartLabels<Value> = [Value] extends [object] ? { parts: Labels<Value> } : unknown

/** Free text has no options. */
type OptionLabels<Value> = string extends Value
  ? unknown
  : [Value] extends [string]
    ? { options: Record<Value, Text> }
    : unknown

const buyBackPrice = message('Giá mua lại: {reason}', 'Buy-back price: {reason}')

function leaverLabels(reason: Text): LabelOf<LeaverPolicy> {
  return {
    ...reason,
    parts: {
      action: {
        ...text('Thao tác', 'Actions'),
        options: {
          keep: text('Được giữ', 'Keeps the shares'),
          buyBack: text('Phải bán lại', 'Must sell back'),
          optionalBuyBack: text('Công ty có quyền mua lại', 'The company may buy back'),
        },
      },
      price: buyBackPrice({ reason }),
    },
  }
}

const LOCK_UP = {
  ...text('Hạn chế chuyển nhượng', 'Lock-up'),
  parts: {
    months: text('Sau số tháng', 'After months'),
    percent: text('Giải tỏa (%)', 'Released (%)'),
  },
}

/** A term, a part of one or an option that is missing here fails to compile. */
export const TERM_LABELS: Labels<Terms> = {
  pool: text('Số cổ phiếu phát hành', 'Shares in the pool'),
  price: text('Giá phát hành (đồng)', 'Price (VND)'),
  par: text('Mệnh giá (đồng)', 'Par value (VND)'),
  subscriptionMode: {
    ...text('Cách đăng ký', 'Subscription mode'),
    options: {
      entitlement: text('Tối đa bằng số được mua', 'Up to the entitlement'),
      demand: text('Được đăng ký vượt, xét sau', 'More may be requested'),
    },
  },
  lockUp: LOCK_UP,
  tiers: {
    ...text('Giá hoặc thời gian hạn chế riêng theo nhóm', 'Tiers with their own price or lock-up'),
    parts: {
      name: text('Tên nhóm', 'Tier'),
      price: text('Giá của nhóm (đồng)', 'Its price (VND)'),
      lockUp: LOCK_UP,
    },
  },
  acceptance: {
    ...text('Cách nhận cổ phiếu thưởng', 'How free shares are accepted'),
    options: {
      form: text('Phải gửi đơn', 'By a form'),
      automatic: text('Tự động, trừ khi từ chối', 'Unless declined'),
    },
  },
  fromTreasury: text('Trong đó lấy từ cổ phiếu quỹ', 'Of those, from treasury'),
  sourceOfFunds: text('Nguồn bù phần thấp hơn mệnh giá', 'What covers the gap to par'),
  leavers: {
    ...text('Khi người lao động rời công ty', 'When someone leaves'),
    parts: {
      resigned: leaverLabels(DEPARTURE_LABELS.resigned),
      dismissed: leaverLabels(DEPARTURE_LABELS.dismissed),
      disciplined: leaverLabels(DEPARTURE_LABELS.disciplined),
      retired: leaverLabels(DEPARTURE_LABELS.retired),
      died: leaverLabels(DEPARTURE_LABELS.died),
      transferred: leaverLabels(DEPARTURE_LABELS.transferred),
      contractEnded: leaverLabels(DEPARTURE_LABELS.contractEnded),
      illness: leaverLabels(DEPARTURE_LABELS.illness),
    },
  },
  memoTemplate: text('Mẫu nội dung chuyển khoản', 'Memo template'),
  transferCeiling: text('Hạn mức chuyển nhanh (đồng)', 'Instant-transfer ceiling (VND)'),
  shortPayment: {
    ...text('Khi nộp thiếu', 'A short payment'),
    options: {
      partial: text('Mua phần đã trả đủ', 'Buys what it covers'),
      none: text('Không được mua', 'Buys nothing'),
    },
  },
  redistribution: {
    ...text('Phân phối lại', 'Redistribution'),
    parts: {
      originalListOnly: text(
        'Chỉ phân phối lại trong danh sách ban đầu',
        'Redistribute only within the original list',
      ),
      domesticOnly: text(
        'Chỉ phân phối lại cho người trong nước',
        'Redistribute only to domestic staff',
      ),
      price: {
        ...text('Giá phân phối lại', 'Redistribution price'),
        options: {
          same: text('Bằng giá phát hành', 'The issue price'),
          atLeast: text('Từ giá phát hành trở lên', 'The issue price or more'),
        },
      },
    },
  },
  bonusSharesLocked: text(
    'Cổ tức bằng cổ phiếu và cổ phiếu thưởng cũng bị hạn chế',
    'Dividend and bonus shares are locked too',
  ),
  publicCompany: text('Là công ty đại chúng', 'It is a public company'),
  outstandingShares: text('Số cổ phiếu đang lưu hành', 'Outstanding shares'),
  treasuryShares: text('Số cổ phiếu quỹ', 'Treasury shares'),
  shareholderCapPercent: text('Mức ĐHĐCĐ cho phép (%)', 'Shareholders’ cap (%)'),
  foreignCapPercent: text('Sở hữu nước ngoài tối đa (%)', 'Foreign-ownership cap (%)'),
  foreignOwnedShares: text('Số cổ phiếu nước ngoài đang nắm', 'Shares in foreign hands'),
  domesticUnlessStated: text(
    'Ai không ghi quốc tịch trong danh sách đều là người Việt Nam',
    'Everyone with no nationality on the list is Vietnamese',
  ),
  equity: text('Vốn chủ sở hữu (đồng)', 'Equity (VND)'),
  nonControllingInterests: text(
    'Lợi ích cổ đông không kiểm soát (đồng)',
    'Non-controlling interests (VND)',
  ),
  earlierIssuances: {
    ...text(
      'Các đợt ESOP trước đây, không chạy trên hệ thống này',
      'Earlier issuances to staff that were not run here',
    ),
    parts: { endedOn: text('Ngày kết thúc', 'Ended on'), shares: text('Cổ phiếu', 'Shares') },
  },
}

/** The label of what a path such as `lockUp.0.months` points at, if that is a term. */
export function termLabelAt(path: string): TermLabel | undefined {
  let label: TermLabel | undefined
  let parts: TermLabel['parts'] = TERM_LABELS
  for (const name of path.split('.').filter((each) => !/^\d+$/.test(each))) {
    label = parts && Object.hasOwn(parts, name) ? parts[name] : undefined
    parts = label?.parts
  }
  return label
}
