import { words as companyWords } from '../../../shared/company/messages.ts'
import { type Text, text } from '../../../shared/core/language.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import type { EventDetails } from '../../../shared/register/events.ts'
import { tools } from '../../ui/tool-messages.ts'
import { general } from '../common/messages.ts'
import { rounds } from '../company/messages.ts'
import { words } from '../company/register-messages.ts'
import { approval } from '../programme/messages.ts'

type EventFieldLabels = {
  [Event in EventDetails as Event['kind']]: Record<
    Exclude<keyof Event, 'kind'>,
    Text & { options?: Record<string, Text> }
  >
}

const buyBackId = text('Mã lần mua lại', 'Buy-back ID')

/** How the audit trail shows an event. A new kind or field fails to compile until it is here. */
export const EVENT_FIELD_LABELS: EventFieldLabels = {
  departure: { reason: { ...general.reason, options: DEPARTURE_LABELS } },
  sellBack: { shares: tools.shares, price: words.price },
  step: {
    buyBackId,
    step: { ...text('Bước', 'Step'), options: words.steps },
  },
  round: {
    buyBackId,
    waived: rounds.waived,
    resolutionNumber: approval.resolutionNumber,
    buyer: { ...rounds.buyer, options: companyWords.buyers },
    isDisclosed: rounds.isDisclosed,
  },
  inheritance: { heir: words.heir, shares: tools.shares },
  split: { per: words.per, gets: words.gets },
  bonus: { per: words.per, gets: words.gets },
  resale: { shares: tools.shares, price: words.price },
}
