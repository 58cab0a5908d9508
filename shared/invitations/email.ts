import type { Text } from '../core/language.ts'
import type { ProgrammeFacts } from '../programme/programme.ts'
import { termsFor } from '../programme/tiers.ts'
import type { Membership } from '../subscription/subscription.ts'
import { formatDate } from '../vietnam/dates.ts'
import { emailWords, newsWords } from './messages.ts'
import type { NewsKind } from './news.ts'
import { newsFor } from './news.ts'

export type EmailKind = 'invitation' | 'reminder' | 'offer' | 'release-due' | NewsKind

export interface Letter {
  subject: string
  text: string
}

/** Plain text in both languages, so that nothing a user typed can be taken for markup. */
function inBothLanguages(subject: Text, body: Text): Letter {
  return { subject: subject.vi, text: `${body.vi}\n\n----\n\n${body.en}\n` }
}

function signatureOf({ issuer: { name = '', englishName } }: ProgrammeFacts): Text {
  return { vi: name, en: englishName || name }
}

export function composeEmail(
  { programme, participant }: Membership,
  kind: 'invitation' | 'reminder' | 'offer',
  url: string,
): Letter {
  const { schedule, rounds, terms, completion } = programme
  const { name, details } = participant
  const about = { programme: programme.name }
  if (completion || !schedule) {
    const { subject, lead, advice } = emailWords.holding
    return inBothLanguages(
      subject(about),
      emailWords.body({
        name,
        lead: lead(about),
        deadlines: advice,
        url,
        company: signatureOf(programme),
      }),
    )
  }
  const { price, acceptance } = termsFor(terms, details.tier)
  const isAward = price === 0 && !rounds.at(-1)?.price
  const { subject, lead } = isAward ? emailWords.award : emailWords[kind]
  const howToAccept = rounds.length > 0 ? 'form' : acceptance
  // A round has one deadline, to answer and to pay.
  const roundEndsOn = rounds.at(-1)?.endsOn
  const deadlines = emailWords.deadlines[isAward ? howToAccept : 'paid']({
    registration: formatDate(roundEndsOn ?? schedule.registrationEndsOn),
    payment: formatDate(roundEndsOn ?? schedule.paymentEndsOn),
  })
  return inBothLanguages(
    subject(about),
    emailWords.body({
      name,
      lead: lead({ ...about, shares: participant.offers.at(-1)?.shares ?? 0 }),
      deadlines,
      url,
      company: signatureOf(programme),
    }),
  )
}

/** Someone who answered on paper may have no link. */
export function composeNews(
  membership: Membership,
  kind: NewsKind,
  occasion: string,
  url: string | undefined,
): Letter | undefined {
  const news = newsFor(membership, kind, occasion)
  const link = url ? newsWords.link({ url }) : newsWords.noLink
  return (
    news &&
    inBothLanguages(
      news.subject,
      newsWords.body({
        name: membership.participant.name,
        lead: news.lead,
        link,
        company: signatureOf(membership.programme),
      }),
    )
  )
}

/** To HR. The occasion starts with the date. */
export function composeReleaseReminder({ issuer, name }: ProgrammeFacts, occasion: string): Letter {
  const about = { company: issuer.name || name, date: formatDate(occasion.slice(0, 10)) }
  return inBothLanguages(emailWords.releaseDue.subject(about), emailWords.releaseDue.body(about))
}

export function composeTest(): Letter {
  return inBothLanguages(emailWords.test.subject, emailWords.test.body)
}
