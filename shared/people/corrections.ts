import type { Difference } from '../audit/difference.ts'
import { difference } from '../audit/difference.ts'
import { attempt, Refusal } from '../core/findings.ts'
import { findingsFromIssues } from '../core/validation.ts'
import { requireStatus } from '../programme/programme.ts'
import type { Details } from '../roster/details.ts'
import { readName } from '../roster/read-identity.ts'
import { type Form, type FormContext, formContext, formSchema } from '../subscription/form.ts'
import type { Participant, Participation } from '../subscription/subscription.ts'
import { knownDetails, requireNotErased } from '../subscription/subscription.ts'
import type { IsoDate } from '../vietnam/dates.ts'

// Sound answers for the fields that a correction leaves alone, so that the form's schema can check
// the rest.
const FILLER: Form = {
  idNumber: '000000000000',
  idIssuedOn: '2000-01-01',
  idIssuedBy: 'x',
  address: 'x',
  phone: '0900000000',
  shares: 1,
  commitments: true,
  consent: true,
  place: 'x',
  signedName: 'x',
}

/** Checks and tidies corrected details by the form's own rules. A blank clears an optional one. */
function readCorrections(typed: Details, context: FormContext): Details {
  const result = formSchema(context).safeParse({ ...FILLER, ...typed })
  if (!result.success) {
    throw new Refusal(findingsFromIssues(result.error.issues))
  }
  return Object.fromEntries(
    Object.keys(typed).map((name) => [name, result.data[name as keyof Form]]),
  )
}

/** By the same rule as a name on a list. */
function readCorrectedName(typed: string): string {
  const name = attempt(() => readName(typed))
  if (name instanceof Refusal) {
    throw new Refusal(name.findings.map((finding) => ({ ...finding, field: 'name' })))
  }
  return name
}

export interface Correction {
  /** As they then stand. */
  participant: Participant
  /** The corrected details that a form has too. Undefined where one is cleared. */
  formDetails: Details
  changed: Difference
}

/**
 * Corrects a name or details on the roster and on every standing form. The name that they signed
 * and the inputs that the board approved stay. Undefined if nothing differs.
 */
export function correctDetails(
  participation: Participation,
  typed: { name?: string; details?: Details },
  today: IsoDate,
): Correction | undefined {
  const { programme, participant } = participation
  requireStatus(programme, 'approved', 'open', 'completed')
  requireNotErased(participant)
  const name = typed.name === undefined ? participant.name : readCorrectedName(typed.name)
  const { foreign, insider, ...typedOnForm } = typed.details ?? {}
  const nationality = foreign === undefined ? {} : { foreign }
  // The nationality decides which ID numbers are sound, so the corrected one counts.
  const context = formContext(
    programme,
    { ...participant.details, ...nationality },
    { mostShares: FILLER.shares, today },
  )
  const formDetails = readCorrections(typedOnForm, context)
  const details = { ...formDetails, ...nationality, ...(insider !== undefined && { insider }) }
  const changeTo = (earlier: Details): Difference | undefined =>
    difference({ ...earlier, name: participant.name }, { ...earlier, ...details, name })
  const onRoster = changeTo(participant.details)
  const asKnown = changeTo(knownDetails(participant))
  if (!onRoster && !asKnown) {
    return undefined
  }
  const subscriptions = participant.subscriptions.map((subscription) => ({
    ...subscription,
    form: subscription.form && { ...subscription.form, ...formDetails },
  }))
  return {
    participant: {
      ...participant,
      name,
      details: { ...participant.details, ...details },
      subscriptions,
    },
    formDetails,
    changed: {
      before: { ...onRoster?.before, ...asKnown?.before },
      after: { ...onRoster?.after, ...asKnown?.after },
    },
  }
}
