import { type Text, text } from '../core/language.ts'
import type { Issuer } from '../programme/programme.ts'
import { TERM_LABELS } from '../programme/term-labels.ts'
import type { Voice } from './voice.ts'

export const ISSUER_LABELS: Record<keyof Issuer, Text> = {
  name: text('Tên công ty', 'Company name'),
  englishName: text('Tên tiếng Anh', 'Name in English'),
  registrationNumber: text('Mã số doanh nghiệp', 'Business registration number'),
  contact: text('Người lao động cần hỏi thì liên hệ', 'Whom employees should ask'),
  address: text('Địa chỉ trụ sở', 'Head office address'),
  place: text('Địa danh ghi trên văn bản', 'City named on documents'),
  phone: text('Điện thoại', 'Phone'),
  email: text('Email', 'Email'),
  website: text('Website', 'Website'),
  ticker: text('Mã chứng khoán', 'Ticker'),
  exchange: text('Sàn giao dịch', 'Stock exchange'),
  paymentAccount: text('Tài khoản thanh toán', 'Payment account'),
  chair: text('Chủ tịch HĐQT', 'Chair of the board'),
  legalRepresentative: text('Người đại diện theo pháp luật', 'Legal representative'),
  purpose: text('Mục đích phát hành', 'Purpose of the issuance'),
  englishPurpose: text('Mục đích, bằng tiếng Anh', 'Purpose, in English'),
  useOfProceeds: text('Phương án sử dụng vốn', 'Use of proceeds'),
  englishUseOfProceeds: text(
    'Phương án sử dụng vốn, bằng tiếng Anh',
    'Use of proceeds, in English',
  ),
  englishSourceOfFunds: text(
    'Nguồn vốn bù hoặc thưởng, bằng tiếng Anh',
    'Source of funds, in English',
  ),
  meetingResolutionNumber: text('Số nghị quyết ĐHĐCĐ', 'General meeting’s resolution number'),
  meetingResolutionDate: text('Ngày nghị quyết ĐHĐCĐ', 'General meeting’s resolution date'),
}

/** Each with the part of the console where it is entered. */
const OTHER_FACTS = {
  outstandingShares: [TERM_LABELS.outstandingShares, 'terms'],
  foreignCapPercent: [TERM_LABELS.foreignCapPercent, 'terms'],
  sourceOfFunds: [TERM_LABELS.sourceOfFunds, 'terms'],
  earlierIssuances: [TERM_LABELS.earlierIssuances, 'terms'],
  nationality: [text('Quốc tịch của người lao động', 'Employees’ nationality'), 'terms'],
  earlierMeeting: [
    text(
      'Ngày nghị quyết ĐHĐCĐ không muộn hơn nghị quyết HĐQT',
      'A general meeting that is no later than the board’s resolution',
    ),
    'issuer',
  ],
  roster: [text('Danh sách người lao động', 'The list of employees'), 'roster'],
  schedule: [text('Thời hạn đăng ký và nộp tiền', 'The dates to register and pay'), 'opening'],
  escrow: [text('Tài khoản phong tỏa', 'The escrow account'), 'opening'],
  commissionAnsweredOn: [
    text('Ngày UBCKNN thông báo nhận đủ hồ sơ', 'The date of the Commission’s answer'),
    'legal',
  ],
} as const

export type Fact = keyof Issuer | keyof typeof OTHER_FACTS

export function describeFact(fact: Fact): { label: Text; tab: string } {
  const [label, tab] =
    fact in OTHER_FACTS
      ? OTHER_FACTS[fact as keyof typeof OTHER_FACTS]
      : [ISSUER_LABELS[fact as keyof Issuer], 'issuer']
  return { label, tab }
}

interface Noting {
  missing?: Set<Fact>
}

/** Gives the value, and notes it if nobody has entered it. */
export function needed<Value>({ missing }: Noting, fact: Fact, value: Value): Value {
  if (value === undefined || value === null || value === '') {
    missing?.add(fact)
  }
  return value
}

/** One of the issuer's details, or a gap. */
export function stated(
  sender: Noting & { issuer: Issuer; voice: Voice },
  fact: keyof Issuer,
): string {
  return sender.voice.given(needed(sender, fact, sender.issuer[fact]))
}

/** The English of what someone wrote. Until that is entered, the Vietnamese stands in. */
export function translated(
  sender: Noting & { issuer: Issuer; voice: Voice },
  english: keyof Issuer,
  vietnamese: string,
): string {
  return sender.voice.language === 'en'
    ? needed(sender, english, sender.issuer[english]) || vietnamese
    : vietnamese
}
