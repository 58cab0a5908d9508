import { type Text, text } from '../core/language.ts'
import type { IsoDate } from '../vietnam/dates.ts'

function decree155(article: string): Text {
  return text(
    `Nghị định 155/2020, Điều ${article} (sửa đổi bởi Nghị định 245/2025)`,
    `Decree 155/2020 Art. ${article}, as amended by Decree 245/2025`,
  )
}

/** Every legal limit that the product knows, with its source. None of it is legal advice. */
export const LAW = {
  annualCap: { percent: 5, months: 12, citation: decree155('64') },
  lockUp: { months: 12, citation: decree155('64') },
  escrow: { citation: decree155('8, 64') },
  sourceOfFunds: { citation: decree155('64') },
  foreignOwnership: { citation: decree155('64') },
  interestedVoters: { citation: decree155('65') },
  insiders: {
    dongAtPar: 50_000_000,
    workingDaysBefore: 3,
    workingDaysAfter: 5,
    citation: text('Thông tư 96/2020, Điều 33', 'Circular 96/2020 Art. 33'),
  },
  notice: { workingDaysAfterAnswer: 7, workingDaysBeforeEnd: 7, citation: decree155('69') },
  issuance: { days: 45, citation: decree155('69') },
  resultReport: { days: 15, acknowledgedInWorkingDays: 3, citation: decree155('69') },
  listing: { days: 30, citation: decree155('117, 136') },
  proceedsReport: { months: 6, citation: decree155('9') },
  buyBack: {
    workingDaysAfterDisclosure: 7,
    reportDays: 10,
    citation: text(
      'Luật Chứng khoán, Điều 36; Thông tư 118/2020, Điều 9 và 10',
      'Securities Law Art. 36; Circular 118/2020 Art. 9 and 10',
    ),
  },
  tax: {
    from: '2026-07-01' as IsoDate,
    salePerThousand: 1,
    benefitPercent: 10,
    citation: text('Nghị định 253/2026', 'Decree 253/2026'),
  },
} as const

export const NOT_LEGAL_ADVICE = text(
  'Đây không phải là tư vấn pháp lý. Các giới hạn được cập nhật đến tháng 7/2026.',
  'This is not legal advice. The limits are current to July 2026.',
)
