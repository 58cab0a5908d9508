import type { Circumstances } from '../compliance/checks.ts'
import type { Recipients } from '../compliance/recipients.ts'
import type { Balance } from '../ledger/balance.ts'
import type { Programme } from '../programme/programme.ts'
import type { Tranche } from '../programme/terms.ts'
import type { Rules } from '../rules/schema.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import { NATIONAL_HEADING, orDots, placeAndDate, signature } from './administrative.ts'
import { type Block, bold, centred, type Document, type Paragraph, paragraph } from './blocks.ts'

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

export function companyName({ issuer }: Programme): string {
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

interface Letter {
  title: string
  subject: string
  number?: string
  date?: string
  body: Block[]
  signedFor: 'board' | 'company'
  copiesTo: string[]
}

/** Decree 30/2020's layout: issuer and national heading, title, body, recipients and signature. */
export function letter(
  programme: Programme,
  { title, subject, number, date, body, signedFor, copiesTo }: Letter,
): Document {
  const { issuer } = programme
  const roles =
    signedFor === 'board'
      ? ['TM. HỘI ĐỒNG QUẢN TRỊ', 'CHỦ TỊCH']
      : ['NGƯỜI ĐẠI DIỆN THEO PHÁP LUẬT']
  const copies: Paragraph[] = [
    paragraph(bold('Nơi nhận:'), { size: 'small', space: 1 }),
    ...[...copiesTo.map((to) => `- ${to};`), '- Lưu: VT.'].map((line) =>
      paragraph(line, { size: 'small' }),
    ),
  ]
  return {
    title,
    footer: DRAFT_FOOTER,
    blocks: [
      {
        kind: 'sideBySide',
        left: [
          centred(bold(companyName(programme).toUpperCase())),
          centred(`Số: ${orDots(number)}`),
          centred(bold('DỰ THẢO'), { space: 0.3 }),
        ],
        right: [...NATIONAL_HEADING, centred(placeAndDate(issuer.place, date))],
      },
      centred(bold(title.toUpperCase()), { size: 'large', space: 1 }),
      centred(bold(subject)),
      ...body,
      signature(
        roles.map((role, index) => centred(bold(role), { space: index === 0 ? 1 : 0 })),
        signedFor === 'board' ? issuer.chair : undefined,
        copies,
      ),
    ],
  }
}
