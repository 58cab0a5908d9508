import type { Issuer } from '../programme/programme.ts'
import { NATIONAL_HEADING, placeAndDate, signature } from './administrative.ts'
import {
  type Block,
  bold,
  centred,
  type Document,
  type Paragraph,
  paragraph,
  type SideBySide,
} from './blocks.ts'
import { DOTS, VIETNAMESE, type Voice } from './voice.ts'

/** Who writes, and in which language. */
export interface Sender {
  issuer: Issuer
  voice?: Voice
}

interface Letter {
  title: string
  subject: string
  number?: string
  date?: string
  body: Block[]
  signedFor: 'board' | 'company'
  copiesTo: string[]
  /** It states what the books hold, and is no draft. */
  isRecord?: boolean
}

export function nameOf({ issuer, voice = VIETNAMESE }: Sender): string {
  return (
    voice.say('', issuer.englishName ?? '') ||
    issuer.name ||
    voice.say(`Công ty ${DOTS}`, `${DOTS} Company`)
  )
}

export function draftFooter({ say }: Voice): string {
  return say(
    'DỰ THẢO. Không phải mẫu chính thức, và không phải tư vấn pháp lý.',
    'DRAFT. Not an official form, and not legal advice. The Vietnamese version prevails.',
  )
}

export function signedBy(
  { issuer, voice = VIETNAMESE }: Sender,
  signedFor: Letter['signedFor'],
  left: Paragraph[] = [],
): SideBySide {
  const { say } = voice
  const roles =
    signedFor === 'board'
      ? [say('TM. HỘI ĐỒNG QUẢN TRỊ', 'FOR THE BOARD OF DIRECTORS'), say('CHỦ TỊCH', 'CHAIR')]
      : [say('NGƯỜI ĐẠI DIỆN THEO PHÁP LUẬT', 'LEGAL REPRESENTATIVE')]
  return signature(
    roles.map((role, index) => centred(bold(role), { space: index === 0 ? 1 : 0 })),
    signedFor === 'board' ? issuer.chair : issuer.legalRepresentative,
    left,
  )
}

function nationalHeading(
  { issuer: { place }, voice = VIETNAMESE }: Sender,
  date: string | undefined,
): Paragraph[] {
  return voice.language === 'vi'
    ? [...NATIONAL_HEADING, centred(placeAndDate(place, date))]
    : [
        centred(bold('SOCIALIST REPUBLIC OF VIETNAM')),
        centred(bold('Independence - Freedom - Happiness')),
        ...NATIONAL_HEADING.slice(-1),
        centred(`${voice.given(place)}, ${voice.date(date)}`),
      ]
}

/** Decree 30/2020's layout: issuer and national heading, title, body, recipients and signature. */
export function letter(
  sender: Sender,
  { title, subject, number, date, body, signedFor, copiesTo, isRecord }: Letter,
): Document {
  const { voice = VIETNAMESE } = sender
  const { say, given, language } = voice
  const copies = [
    paragraph(bold(say('Nơi nhận:', 'Recipients:')), { size: 'small', space: 1 }),
    ...[...copiesTo.map((to) => `- ${to};`), say('- Lưu: VT.', '- Files.')].map((line) =>
      paragraph(line, { size: 'small' }),
    ),
  ]
  const last = body.at(-1)
  return {
    title,
    language,
    footer: isRecord ? undefined : draftFooter(voice),
    blocks: [
      {
        kind: 'sideBySide',
        left: [
          centred(bold(nameOf(sender).toUpperCase())),
          centred(`${say('Số', 'No.')}: ${given(number)}`),
        ],
        right: nationalHeading(sender, date),
      },
      centred(bold(title.toUpperCase()), { size: 'large', space: 1 }),
      centred(bold(subject)),
      // A signature must not stand alone on the last page.
      ...(last?.kind === 'paragraph' ? body.with(-1, { ...last, keepWithNext: true }) : body),
      signedBy(sender, signedFor, copies),
    ],
  }
}

export function addressedTo(recipient: string, { say }: Voice): Block {
  return centred(`${say('Kính gửi', 'To')}: ${recipient}`, { space: 0.7 })
}

export function article(number: number, words: string, { say }: Voice): Paragraph {
  return paragraph([bold(`${say('Điều', 'Article')} ${number}. `), words], { space: 0.4 })
}
