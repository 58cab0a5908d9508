import type { Issuer } from '../programme/programme.ts'
import { nationalHeading, placeAndDate, signature } from './administrative.ts'
import {
  type Block,
  bold,
  centred,
  type Document,
  type Paragraph,
  paragraph,
  type SideBySide,
} from './blocks.ts'
import type { Fact } from './facts.ts'
import { needed } from './facts.ts'
import { DOTS, VIETNAMESE, type Voice } from './voice.ts'

/** Who writes, and in which language. */
export interface Sender {
  issuer: Issuer
  voice?: Voice
  /** Marks it as a draft although nothing is missing. */
  isDraft?: boolean
  missing?: Set<Fact>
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
  /** The authorities have a form of their own for it. */
  isFiling?: boolean
}

export function nameOf(sender: Sender): string {
  const { issuer, voice = VIETNAMESE } = sender
  return (
    voice.say('', issuer.englishName ?? '') ||
    needed(sender, 'name', issuer.name) ||
    voice.say(`Công ty ${DOTS}`, `${DOTS} Company`)
  )
}

export function footerOf(
  { say }: Voice,
  { isDraft, isFiling }: { isDraft?: boolean; isFiling?: boolean },
): string {
  return [
    isDraft && say('DỰ THẢO. Không phải tư vấn pháp lý.', 'DRAFT. Not legal advice.'),
    isFiling && say('Không phải mẫu chính thức.', 'Not the official form.'),
    say('', 'The Vietnamese version prevails.'),
  ]
    .filter(Boolean)
    .join(' ')
}

function signerOf(sender: Sender, signedFor: Letter['signedFor']): string | undefined {
  const role = signedFor === 'board' ? 'chair' : 'legalRepresentative'
  return needed(sender, role, sender.issuer[role])
}

/** Decree 30/2020's layout: issuer and national heading, title, body, recipients and signature. */
export function letter(
  sender: Sender,
  { title, subject, number, date, body, signedFor, copiesTo, isRecord, isFiling }: Letter,
): Document {
  const { voice = VIETNAMESE } = sender
  const { say, given, language } = voice
  const copies = [
    paragraph(bold(say('Nơi nhận:', 'Recipients:')), { size: 'small', space: 1 }),
    ...[...copiesTo.map((to) => `- ${to};`), say('- Lưu: VT.', '- Files.')].map((line) =>
      paragraph(line, { size: 'small' }),
    ),
  ]
  const place = needed(sender, 'place', sender.issuer.place)
  const hasGaps = !signerOf(sender, signedFor) || !place || JSON.stringify(body).includes(DOTS)
  const isDraft = !isRecord && (sender.isDraft || hasGaps || Boolean(sender.missing?.size))
  return {
    title,
    language,
    footer: footerOf(voice, { isDraft, isFiling }),
    blocks: [
      {
        kind: 'sideBySide',
        left: [
          centred(bold(nameOf(sender).toUpperCase())),
          centred(`${say('Số', 'No.')}: ${given(number)}`),
        ],
        right: [...nationalHeading(voice), centred(placeAndDate(place, date, voice))],
      },
      centred(bold(title.toUpperCase()), { size: 'large', space: 1 }),
      centred(bold(subject)),
      ...body,
      signedBy(sender, signedFor, copies),
    ],
  }
}

export function addressedTo(recipient: string, { say }: Voice): Block {
  return centred(`${say('Kính gửi', 'To')}: ${recipient}`, { space: 0.7 })
}

export function article(number: number, words: string, { say }: Voice): Paragraph {
  return paragraph([bold(`${say('Điều', 'Article')} ${number}. `), words], {
    space: 0.4,
    keepWithNext: words.endsWith(':'),
  })
}

/** The signer's capacity, and last their name. */
export function signatureLines(sender: Sender, signedFor: Letter['signedFor']): string[] {
  const { say } = sender.voice ?? VIETNAMESE
  const roles =
    signedFor === 'board'
      ? [say('TM. HỘI ĐỒNG QUẢN TRỊ', 'FOR THE BOARD OF DIRECTORS'), say('CHỦ TỊCH', 'CHAIR')]
      : [say('NGƯỜI ĐẠI DIỆN THEO PHÁP LUẬT', 'LEGAL REPRESENTATIVE')]
  return [...roles, signerOf(sender, signedFor) ?? '']
}

export function signedBy(
  sender: Sender,
  signedFor: Letter['signedFor'],
  left: Paragraph[] = [],
): SideBySide {
  const lines = signatureLines(sender, signedFor)
  const roles = lines
    .slice(0, -1)
    .map((role, index) => centred(bold(role), { space: index === 0 ? 1 : 0 }))
  return signature(roles, lines.at(-1), left)
}
