/** A guard failed because another request got in first. Nothing was written. */
export class LostRace extends Error {
  override readonly name = 'LostRace'
}

/** Any other constraint failed. The message names the constraint, and quotes no data. */
export class ConstraintFault extends Error {
  override readonly name = 'ConstraintFault'
}

/** The constraints that are there to stop the later of two requests, in SQLite's words. */
const GUARDS = [
  // A write that finds a newer version sets it to NULL.
  'NOT NULL constraint failed: companies.version',
  'NOT NULL constraint failed: programmes.version',
  'NOT NULL constraint failed: programmes.activity',
  'NOT NULL constraint failed: people.version',
  // Two requests each found the place free.
  'UNIQUE constraint failed: companies.registration_number',
  'UNIQUE constraint failed: settings.version',
  'UNIQUE constraint failed: user.email',
  'UNIQUE constraint failed: movements.feed_id',
  'UNIQUE constraint failed: idempotent_requests.key_hash',
  'UNIQUE constraint failed: emails.programme_id, emails.person_id, emails.kind, emails.occasion',
  // A reference is drawn at random, so running again draws another.
  'UNIQUE constraint failed: people.reference',
  // A password link works once.
  'CHECK constraint failed: uses <= 1',
]

// D1 puts SQLite's message between `D1_ERROR: ` and the name of its code.
const BROKEN_CONSTRAINT =
  /(?:[A-Z][A-Z ]+ constraint failed|cannot store|datatype mismatch).*?(?=: SQLITE_|$)/s

/** What a batch's failure means. One that is no broken constraint is given back as it is. */
export function classifyFailure(thrown: unknown): unknown {
  const [constraint] = BROKEN_CONSTRAINT.exec(String(thrown)) ?? []
  if (constraint === undefined) {
    return thrown
  }
  return GUARDS.includes(constraint) ? new LostRace(constraint) : new ConstraintFault(constraint)
}
