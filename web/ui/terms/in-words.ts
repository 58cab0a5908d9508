import { joinTexts, message, type Text, text } from '../../../shared/core/language.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import { policyFor } from '../../../shared/programme/leavers.ts'
import type { DepartureReason, Terms, Tranche } from '../../../shared/programme/terms.ts'

const policies = {
  keep: message(
    'được giữ cổ phiếu, và vẫn bị hạn chế đến hết hạn.',
    'the shares are kept, and stay locked until their date.',
  ),
  buyBack: message(
    'phải bán lại cho công ty số cổ phiếu còn bị hạn chế, giá {price} đồng một cổ phiếu.',
    'shares that are still locked must be sold back to the company at {price} VND each.',
  ),
  optionalBuyBack: message(
    'công ty có quyền mua lại số cổ phiếu còn bị hạn chế, giá {price} đồng một cổ phiếu.',
    'the company may buy back shares that are still locked, at {price} VND each.',
  ),
}

const lockedFor = message(
  'Không được chuyển nhượng trong {months} tháng kể từ ngày kết thúc đợt phát hành.',
  'The shares cannot be transferred for {months} months from the end of the issuance.',
)
const tranche = message('{percent}% sau {months} tháng', '{percent}% after {months} months')
const releasedIn = message(
  'Được chuyển nhượng dần, tính từ ngày kết thúc đợt phát hành: {tranches}.',
  'The shares are released in steps, counted from the end of the issuance: {tranches}.',
)
const unlocked = text('Không bị hạn chế chuyển nhượng.', 'The shares are not locked.')

export function lockUpInWords(lockUp: readonly Tranche[]): Text {
  const [first, second] = lockUp
  if (second) {
    return releasedIn({ tranches: joinTexts(lockUp.map(tranche)) })
  }
  return first?.months ? lockedFor(first) : unlocked
}

/** One line for each different policy, with the reasons that share it. */
export function leaversInWords(leavers: Terms['leavers'], issuePrice: number): Text[] {
  const groups = new Map<string, { policy: Text; names: Text[] }>()
  for (const [reason, name] of Object.entries(DEPARTURE_LABELS)) {
    const { action, price = issuePrice } = policyFor(leavers, reason as DepartureReason)
    const policy = policies[action]({ price })
    const group = groups.get(policy.en) ?? { policy, names: [] }
    group.names.push(
      group.names.length > 0 ? text(name.vi.toLowerCase(), name.en.toLowerCase()) : name,
    )
    groups.set(policy.en, group)
  }
  return [...groups.values()].map(({ policy, names }) =>
    joinTexts([joinTexts(names), policy], ': '),
  )
}
