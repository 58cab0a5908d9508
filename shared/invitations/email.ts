import type { Round, Schedule } from '../programme/programme.ts'
import type { StoredTerms } from '../programme/terms.ts'
import { withDefaultTerms } from '../programme/terms.ts'
import { termsFor } from '../programme/tiers.ts'
import { formatDate } from '../vietnam/dates.ts'
import { emailWords } from './messages.ts'

export type EmailKind = 'invitation' | 'reminder'

export interface EmailContent {
  kind: EmailKind
  name: string
  programmeName: string
  schedule: Schedule
  rounds: Round[]
  terms: StoredTerms
  tier: string | null
}

/** Plain text in both languages, so that nothing a user typed can be taken for markup. */
export function composeEmail(
  { kind, name, programmeName: programme, schedule, rounds, terms, tier }: EmailContent,
  url: string,
): { subject: string; text: string } {
  const { price, acceptance } = termsFor(withDefaultTerms(terms), tier)
  const isAward = price === 0 && !rounds.at(-1)?.price
  const { subject, lead } = isAward ? emailWords.award : emailWords[kind]
  const howToAccept = rounds.length > 0 ? 'form' : acceptance
  const deadlines = emailWords.deadlines[isAward ? howToAccept : 'paid']
  // A round has one deadline, to answer and to pay.
  const roundEndsOn = rounds.at(-1)?.endsOn
  const body = emailWords.body({
    name,
    lead: lead({ programme }),
    deadlines: deadlines({
      registration: formatDate(roundEndsOn ?? schedule.registrationEndsOn),
      payment: formatDate(roundEndsOn ?? schedule.paymentEndsOn),
    }),
    url,
  })
  return { subject: subject({ programme }).vi, text: `${body.vi}\n\n----\n\n${body.en}\n` }
}
