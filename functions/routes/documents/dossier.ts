import type { Language } from '../../../shared/core/language.ts'
import { found } from '../../../shared/core/not-found.ts'
import type { Dossier } from '../../../shared/documents/dossier.ts'
import type { DraftRound } from '../../../shared/documents/resolution.ts'
import { voiceOf } from '../../../shared/documents/voice.ts'
import { unconfirmedTerms, withOwnFigures } from '../../../shared/presets/borrowed.ts'
import { rulesOf } from '../../../shared/programme/compiled-rules.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import { priceInRound } from '../../../shared/subscription/offer.ts'
import { hostingOf } from '../../http/hosting.ts'
import type { Call } from '../../http/route.ts'
import { loadStandings } from '../../store/ledger.ts'
import type { RoundOffer } from '../../store/offers.ts'
import { loadCircumstances } from '../compliance/circumstances.ts'

export async function loadDossier(
  call: Call,
  programme: Programme,
  language: Language,
): Promise<Dossier> {
  return {
    programme: {
      ...programme,
      terms: withOwnFigures(programme.terms, unconfirmedTerms(programme)),
    },
    issuer: programme.issuer,
    voice: voiceOf(language),
    rules: rulesOf(programme).rules,
    hosting: hostingOf(call.env),
    circumstances: await loadCircumstances(call, programme),
    isDraft: programme.status === 'draft',
    missing: new Set(),
  }
}

/** A round's offers, each with its person's name and price. */
export async function withRecipients(
  db: D1Database,
  programme: Programme,
  round: Omit<DraftRound, 'offers'>,
  offers: readonly RoundOffer[],
): Promise<DraftRound> {
  const people = await loadStandings(
    db,
    programme.id,
    offers.map(({ personId }) => personId),
  )
  const byId = new Map(people.map((person) => [person.id, person]))
  return {
    ...round,
    offers: offers.map(({ personId, shares }) => {
      const { name, tier } = found(byId.get(personId))
      return { personId, name, shares, price: priceInRound(programme.terms, tier, round) }
    }),
  }
}
