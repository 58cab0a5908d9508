import { isSame } from '../core/digest.ts'
import { Conflict, Refusal } from '../core/findings.ts'
import type { Language, Text } from '../core/language.ts'
import { parseOrRefuse } from '../core/validation.ts'
import type { ShareEntry } from '../ledger/account.ts'
import { lotOfRound, withdrawal } from '../ledger/account.ts'
import { requireStatus } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { formatDate } from '../vietnam/dates.ts'
import type { FormContext } from './form.ts'
import { formContext, formSchema } from './form.ts'
import { faults } from './messages.ts'
import { answerIn, awaitedOffer, offerIn, openRound, stageOf } from './offer.ts'
import { newReference } from './reference.ts'
import type { Participant, Participation, Subscription } from './subscription.ts'
import { wordingFor } from './subscription.ts'

/** A form or a refusal, from the employee or from paper. */
export interface Answer {
  /** Gives the form as it was sent. It is missing when the person declines. */
  readForm?: () => unknown
  channel: Subscription['channel']
  language: Language
  /** Where the data is held, for the consent. */
  hosting: Text
  submittedAt: string
  /** By default, the latest that the person was offered. */
  round?: number
  signedOn?: IsoDate
}

export interface AcceptedAnswer {
  /** As they then stand. */
  participant: Participant
  subscription: Subscription
  entries: ShareEntry[]
}

const MOST_SCHEMAS = 50
const schemas = new Map<string, ReturnType<typeof formSchema>>()

/** Building the schema costs far more than checking a form, and many people share one context. */
function schemaFor(context: FormContext): ReturnType<typeof formSchema> {
  const key = JSON.stringify(context)
  const schema = schemas.get(key) ?? formSchema(context)
  if (schemas.size === MOST_SCHEMAS) {
    schemas.clear()
  }
  schemas.set(key, schema)
  return schema
}

function requireAwaited(
  { programme, participant }: Participation,
  round: number,
  signedOn: IsoDate,
): void {
  const stage = stageOf(programme, participant, signedOn)
  if (stage === 'early') {
    const date = programme.schedule ? formatDate(programme.schedule.opensOn) : '……'
    throw new Conflict(faults.early({ date }))
  }
  if (stage === 'cancelled' || stage === 'excluded') {
    throw new Conflict(faults[stage]({}))
  }
  if (awaitedOffer(programme, participant, signedOn)?.round !== round) {
    throw new Conflict(faults.expired({}))
  }
}

/** Confirms the lesser of the request and the offer. Undefined if it repeats the answer given. */
export function acceptAnswer(
  participation: Participation,
  answer: Answer,
  today: IsoDate,
): AcceptedAnswer | undefined {
  const { programme, participant } = participation
  const { readForm, channel, submittedAt, signedOn = today } = answer
  const round = answer.round ?? Math.max(0, ...participant.offers.map((offer) => offer.round))
  if (signedOn > today) {
    throw new Refusal(faults.signedLater({}, { field: 'signedOn' }))
  }
  if (round > programme.rounds.length) {
    throw new Refusal(faults.noRound({ round }, { field: 'round' }))
  }
  const offer = offerIn(round, programme, participant)
  if (!offer) {
    throw new Conflict(faults.excluded({}))
  }
  const context = formContext(programme, participant.details, { ...offer, today })
  const form = readForm ? parseOrRefuse(schemaFor(context), readForm()) : null
  const earlier = answerIn(round, participant)
  if (earlier && isSame(earlier.form, form)) {
    return undefined
  }
  if (earlier) {
    throw new Conflict(faults.answered({}))
  }
  requireAwaited(participation, round, signedOn)

  const subscription: Subscription = {
    round,
    shares: form?.shares ?? 0,
    form,
    wording: form && wordingFor(programme, offer.price, answer.hosting),
    // The paper form is printed in Vietnamese.
    language: channel === 'paper' ? 'vi' : answer.language,
    channel,
    submittedAt,
    signedOn: channel === 'paper' ? signedOn : null,
  }
  const shares = Math.min(subscription.shares, offer.shares)
  const entries: ShareEntry[] =
    shares > 0 ? [{ lot: lotOfRound(round), kind: 'confirmed', shares, price: offer.price }] : []
  return {
    subscription,
    entries,
    participant: {
      ...participant,
      reference: participant.reference ?? (form && newReference()),
      subscriptions: [...participant.subscriptions, subscription],
      entries: [...participant.entries, ...entries],
    },
  }
}

/** Voids the answer in the open round, and takes back its shares. Undefined if there is none. */
export function reopenAnswer(
  { programme, participant }: Participation,
  at: string,
): AcceptedAnswer | undefined {
  requireStatus(programme, 'open')
  const round = openRound(programme)
  if (round === undefined) {
    throw new Conflict(faults.registrationClosed({}))
  }
  const subscription = answerIn(round, participant)
  if (!subscription) {
    return undefined
  }
  const entries = withdrawal(participant).filter(({ lot }) => lot === lotOfRound(round))
  return {
    subscription,
    entries,
    participant: {
      ...participant,
      subscriptions: participant.subscriptions.filter((each) => each !== subscription),
      reopenings: [...participant.reopenings, { round, at }],
      entries: [...participant.entries, ...entries],
    },
  }
}
