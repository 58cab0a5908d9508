import type { Circumstances } from '../compliance/checks.ts'
import type { Recipients } from '../compliance/recipients.ts'
import type { Balance } from '../ledger/balance.ts'
import type { Programme } from '../programme/programme.ts'
import type { Tranche } from '../programme/terms.ts'
import type { Rules } from '../rules/schema.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import { orDots } from './administrative.ts'

/** What the company's own documents are filled from. */
export interface Dossier {
  /** Without the share and equity figures that are still a preset's. */
  programme: Programme
  rules: Rules
  circumstances: Circumstances & { recipients: Recipients }
  /** How many people hold shares at the end, and where the money is. */
  outcome?: { buyers: number; balance: Balance }
}

export const DRAFT_FOOTER = 'DỰ THẢO. Không phải mẫu chính thức, và không phải tư vấn pháp lý.'
export const PROGRAMME_KIND = 'theo chương trình lựa chọn cho người lao động'

export function companyName({ issuer }: Pick<Programme, 'issuer'>): string {
  return issuer.name || 'Công ty ………………'
}

export function inShares(count: number | null): string {
  return `${orDots(count)} cổ phiếu`
}

export function inDong(amount: number | null): string {
  return `${orDots(amount)} đồng`
}

export function inPercent(percent: number | null): string {
  return `${orDots(percent)}%`
}

export function restriction(lockUp: readonly Tranche[]): string {
  const [first, second] = lockUp
  if (!second) {
    return first?.months
      ? `${first.months} tháng kể từ ngày kết thúc đợt phát hành`
      : 'không hạn chế'
  }
  const tranches = lockUp.map(
    ({ months, percent }) => `${formatNumber(percent)}% sau ${months} tháng`,
  )
  return `giải tỏa ${tranches.join(', ')}, kể từ ngày kết thúc đợt phát hành`
}
