import type { EventDetails } from '../register/events.ts'
import type { Holding } from '../register/holder.ts'
import type { Details } from '../roster/details.ts'
import type { Form } from '../subscription/form.ts'

/** A private field is hidden from viewers, and erased on request. A new one must be listed. */
type Privacy<Fields> = Record<keyof Fields, 'private' | 'open'>

const DETAILS: Privacy<Details> = {
  department: 'open',
  title: 'open',
  employer: 'open',
  tier: 'open',
  insider: 'open',
  idNumber: 'private',
  idIssuedOn: 'private',
  idIssuedBy: 'private',
  address: 'private',
  phone: 'private',
  email: 'private',
  securitiesAccount: 'private',
  securitiesCompany: 'open',
  foreign: 'open',
}

const FORM: Privacy<Omit<Form, keyof Details>> = {
  shares: 'open',
  commitments: 'open',
  consent: 'open',
  place: 'private',
  signedName: 'open',
}

const HOLDING: Privacy<Holding> = {
  personId: 'open',
  name: 'open',
  shares: 'open',
  locked: 'open',
  free: 'open',
  sharesToSellBack: 'open',
  releases: 'open',
  departure: 'open',
  heir: 'private',
  heirs: 'private',
}

const EVENTS: { [Event in EventDetails as Event['kind']]: Privacy<Omit<Event, 'kind'>> } = {
  departure: { reason: 'open' },
  sellBack: { shares: 'open', price: 'open' },
  step: { buyBackId: 'open', step: 'open' },
  round: {
    buyBackId: 'open',
    waived: 'open',
    resolutionNumber: 'open',
    buyer: 'open',
    isDisclosed: 'open',
  },
  inheritance: { heir: 'private', shares: 'open' },
  split: { per: 'open', gets: 'open' },
  bonus: { per: 'open', gets: 'open' },
  resale: { shares: 'open', price: 'open' },
}

/** The audit trail mixes these records, so a name that is private in one is hidden in all. */
export const PRIVATE_FIELDS: ReadonlySet<string> = new Set(
  [DETAILS, FORM, HOLDING, ...Object.values(EVENTS)]
    .flatMap((fields) => Object.entries(fields))
    .filter(([, privacy]) => privacy === 'private')
    .map(([name]) => name),
)

export function withoutPrivateFields<Fields extends object>(fields: Fields): Fields {
  const open = Object.entries(fields).filter(([name]) => !PRIVATE_FIELDS.has(name))
  return Object.fromEntries(open) as Fields
}
